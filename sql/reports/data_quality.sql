-- What the other reports cannot judge, and what they would find ambiguous.
WITH mention (source, target, range, options) AS (
  SELECT 'advisory ' || id, artifact, range, 'notation=advisory' FROM advisory
  UNION ALL
  SELECT artifact || ' ' || version, requires, requirement, '' FROM dependency),
flawed AS MATERIALIZED (
  SELECT * FROM (
    SELECT source, target, name,
           version_range_error(range, version_scheme(ifnull(scheme, 'MAVEN')), options) AS reason
      FROM mention LEFT JOIN artifact ON name = target)
   WHERE name IS NULL OR reason IS NOT NULL),
spelling AS MATERIALIZED (SELECT lower(name) AS lower, name FROM artifact)
SELECT CASE WHEN key IS NULL THEN 'missing key'
            WHEN key <> version_key(version, scheme) THEN 'stale key'
            WHEN version_valid(version, scheme) THEN 'unorderable version'
            ELSE 'invalid version' END AS kind,
       artifact, ifnull(version_error(version, scheme), version) AS detail
  FROM (SELECT * FROM artifact WHERE version_scheme(scheme) IS NOT NULL LIMIT -1)
 CROSS JOIN version ON artifact = name
 WHERE key IS NOT version_key(version, scheme) OR key < 'v' -- under all that can be ordered
UNION ALL
SELECT 'unknown scheme', name, scheme FROM artifact WHERE version_scheme(scheme) IS NULL
UNION ALL
SELECT 'malformed range', target, source || ': ' || reason FROM flawed WHERE reason IS NOT NULL
UNION ALL
SELECT 'unknown artifact', target, source || ifnull(': the catalogue has ' || s.name, '')
  FROM (SELECT source, target FROM flawed WHERE name IS NULL
        UNION ALL
        SELECT 'its versions', artifact FROM (SELECT DISTINCT artifact FROM version)
         WHERE artifact NOT IN (SELECT name FROM artifact))
  LEFT JOIN spelling s ON lower = lower(target)
UNION ALL
SELECT 'equal spellings', artifact,
       (SELECT group_concat(version, ' = ') FROM version WHERE artifact = v.artifact AND key = v.key)
  FROM version v INDEXED BY version_by_key
 GROUP BY artifact, key HAVING count(key) > 1
 ORDER BY 1, 2, 3;
