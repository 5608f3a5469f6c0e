-- Dependencies on a line that has fallen behind. Another flavour, or another style
-- of numbering, has a stable release with higher numbers than any upgrade has.
WITH asked AS MATERIALIZED (
  SELECT requires, requirement, scheme,
         iif(version_scheme(scheme) IS NULL, 'unknown scheme ' || quote(scheme),
             version_range_error(requirement, scheme)) AS problem
    FROM (SELECT DISTINCT requires, requirement FROM dependency) JOIN artifact ON name = requires),
used AS MATERIALIZED (
  SELECT *, iif(problem IS NULL, ifnull(version_named(requirement, scheme),
           (SELECT ifnull(version_newest(version, scheme), version_max(version, scheme)) FROM version
             WHERE artifact = requires AND version_in_range(version, requirement, scheme))), NULL) AS current
    FROM asked),
reach AS MATERIALIZED (
  SELECT *, (SELECT version_numbers_key(ifnull(version_newest(version, scheme), current), scheme) FROM version
              WHERE artifact = requires AND version_upgrade(current, version, scheme) IS NOT NULL) AS own
    FROM used WHERE current IS NOT NULL),
behind AS MATERIALIZED (
  SELECT requires, requirement,
         (SELECT version_newest(version, scheme) FROM version
           WHERE artifact = requires AND version_numbers_key(version, scheme) > own) AS newest
    FROM reach
  UNION ALL
  SELECT requires, requirement, 'problem: ' || problem FROM asked WHERE problem IS NOT NULL)
SELECT artifact, version, requires, requirement, newest
  FROM dependency JOIN behind USING (requires, requirement)
 WHERE newest IS NOT NULL
 ORDER BY artifact, version, requires;
