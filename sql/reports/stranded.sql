-- Dependencies on a line that has fallen behind. Another flavour, or another style
-- of numbering, has a stable release with higher numbers than any upgrade has.
-- The first two steps are those of outdated.sql, since each report stands alone.
WITH asked AS (
  SELECT d.*, scheme, iif(version_scheme(scheme) IS NULL, 'unknown scheme ' || quote(scheme),
                          version_range_error(requirement, scheme)) AS problem
    FROM (SELECT requires, requirement, json_group_array(json_array(artifact, version)) AS askers
            FROM dependency GROUP BY requires, requirement) d
   CROSS JOIN artifact ON name = requires LIMIT -1),
used AS (
  SELECT *, iif(problem IS NOT NULL, NULL, ifnull(version_named(requirement, scheme),
           (SELECT ifnull(version_newest(version, scheme), version_max(version, scheme)) FROM version
             WHERE artifact = requires AND version_in_range(version, requirement, scheme)))) AS current
    FROM asked LIMIT -1),
reached AS (
  SELECT *, (SELECT version_numbers_key(ifnull(version_newest(version, scheme), current), scheme) FROM version
              WHERE artifact = requires AND version_upgrade(current, version, scheme) IS NOT NULL) AS own
    FROM used LIMIT -1),
behind AS (
  SELECT *, ifnull('problem: ' || problem, (SELECT version_newest(version, scheme) FROM version
              WHERE artifact = requires AND version_numbers_key(version, scheme) > own)) AS newest
    FROM reached LIMIT -1)
SELECT value ->> 0 AS artifact, value ->> 1 AS version, requires, requirement, newest
  FROM behind, json_each(askers)
 WHERE newest IS NOT NULL
 ORDER BY artifact, version, requires;
