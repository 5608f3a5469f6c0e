-- The versions that each advisory affects, and the first later release that it
-- does not. A malformed range gets a row with its problem, so that it cannot
-- pass for "nothing affected".
WITH checked AS MATERIALIZED (
  SELECT id, artifact, range, scheme, version_range_error(range, scheme) AS problem
    FROM (SELECT advisory.*, ifnull(scheme, 'MAVEN') AS scheme
            FROM advisory LEFT JOIN artifact ON name = artifact)),
hit AS MATERIALIZED (
  SELECT DISTINCT a.id, v.artifact, v.version, v.key, v.dated
    FROM checked a
    CROSS JOIN version_range_intervals(iif(problem IS NULL, range, NULL), a.scheme) r
    CROSS JOIN catalogue v
      ON v.artifact = a.artifact AND v.key >= r.lower_key AND v.key < r.upper_key
   WHERE version_in_range(v.version, range, a.scheme)) -- for SLS matchers
SELECT id, artifact, version, fixed, problem FROM (
  SELECT hit.*, NULL AS problem,
         (SELECT version FROM catalogue c
           WHERE c.artifact = hit.artifact AND c.key > hit.key AND quality = 'release'
             AND dated <= hit.dated
             AND NOT EXISTS (SELECT 1 FROM advisory o
               WHERE o.id = hit.id AND o.artifact = hit.artifact AND iif(
                 version_range_error(o.range, c.scheme) IS NULL,
                 version_in_range(c.version, o.range, c.scheme), 1))
           ORDER BY key, version LIMIT 1) AS fixed
    FROM hit
  UNION ALL
  SELECT id, artifact, NULL, NULL, NULL, problem, NULL FROM checked WHERE problem IS NOT NULL)
 ORDER BY id, artifact, key, version;
