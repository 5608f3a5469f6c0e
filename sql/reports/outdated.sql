-- Dependencies that have an upgrade, with the newest patch, minor and major one.
-- In use is the version that is named, or else the newest that the range admits.
-- Each requirement is judged once, and LIMIT -1 keeps SQLite from repeating a step.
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
offered AS (
  SELECT *, (SELECT json_array(version_newest(version, scheme) FILTER (WHERE step IN ('patch', 'other')),
                               version_newest(version, scheme) FILTER (WHERE step = 'minor'),
                               version_newest(version, scheme) FILTER (WHERE step = 'major'))
               FROM (SELECT version, version_upgrade(current, version, scheme) AS step
                       FROM version WHERE artifact = requires LIMIT -1)) AS newest
    FROM used LIMIT -1)
SELECT value ->> 0 AS artifact, value ->> 1 AS version, requires, requirement,
       newest ->> 0 AS patch, newest ->> 1 AS minor, newest ->> 2 AS major, problem
  FROM offered, json_each(askers)
 WHERE newest <> '[null,null,null]' OR problem IS NOT NULL
 ORDER BY artifact, version, requires;
