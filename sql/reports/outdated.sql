-- Dependencies that have an upgrade, with the newest patch, minor and major one.
-- In use is the version that is named, or else the newest that the range admits.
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
offer AS MATERIALIZED (
  SELECT requires, current,
         (SELECT json_array(version_newest(version, scheme) FILTER (WHERE step IN ('patch', 'other')),
                            version_newest(version, scheme) FILTER (WHERE step = 'minor'),
                            version_newest(version, scheme) FILTER (WHERE step = 'major'))
            FROM (SELECT version, version_upgrade(current, version, scheme) AS step
                    FROM version WHERE artifact = requires LIMIT -1)) AS newest
    FROM (SELECT DISTINCT requires, scheme, current FROM used WHERE current IS NOT NULL))
SELECT artifact, version, requires, requirement,
       newest ->> 0 AS patch, newest ->> 1 AS minor, newest ->> 2 AS major, problem
  FROM dependency JOIN used USING (requires, requirement) LEFT JOIN offer USING (requires, current)
 WHERE newest <> '[null,null,null]' OR problem IS NOT NULL
 ORDER BY artifact, version, requires;
