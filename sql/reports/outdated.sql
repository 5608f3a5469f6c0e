-- Dependencies for which a newer release of the same flavour exists, with the
-- newest that changes only the patch, the minor or the major number. Date
-- versions count only for those who use one. A malformed requirement is listed
-- with its problem.
WITH asked AS MATERIALIZED (
  SELECT requires, requirement, scheme, version_range_error(requirement, scheme) AS problem
    FROM (SELECT DISTINCT requires, requirement FROM dependency)
    JOIN artifact ON name = requires),
-- In use is the version that is named, or else the newest in the range.
used AS MATERIALIZED (
  SELECT *, CASE
    WHEN problem IS NOT NULL THEN NULL
    WHEN version_range_kind(requirement, scheme) IN ('soft', 'hard')
    THEN (SELECT lower FROM version_range_intervals(requirement, scheme))
    ELSE (SELECT version_max(version, scheme) FROM version
           WHERE artifact = requires AND version_in_range(version, requirement, scheme))
    END AS current
    FROM asked),
-- A version that the catalogue lacks has no known flavour, so any will do.
known AS MATERIALIZED (
  SELECT *, ifnull(version_part(current, 'major', scheme), 0) > 9999999 AS dated,
         (SELECT flavour FROM catalogue WHERE artifact = requires AND version = current) AS flavour
    FROM used),
updates AS MATERIALIZED (
  SELECT requires, requirement,
         version_max(version, scheme) FILTER (WHERE step IN ('patch', 'other')) AS patch,
         version_max(version, scheme) FILTER (WHERE step = 'minor') AS minor,
         version_max(version, scheme) FILTER (WHERE step = 'major') AS major
    FROM (SELECT requires, requirement, k.scheme, c.version,
                 version_diff(current, c.version, k.scheme) AS step
            FROM known k CROSS JOIN catalogue c
              ON c.artifact = requires AND c.key > version_key(current, k.scheme)
           WHERE c.quality = 'release' AND c.dated <= k.dated
             AND ifnull(c.flavour = k.flavour, 1))
   GROUP BY requires, requirement)
SELECT artifact, version, requires, requirement, patch, minor, major, problem
  FROM dependency
  JOIN asked USING (requires, requirement)
  LEFT JOIN updates USING (requires, requirement)
 WHERE coalesce(patch, minor, major, problem) IS NOT NULL
 ORDER BY artifact, version, requires;
