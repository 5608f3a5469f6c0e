-- What the other reports cannot judge, and what they would find ambiguous.
WITH ranges (source, target, range) AS (
  SELECT 'advisory ' || id, artifact, range FROM advisory
  UNION ALL
  SELECT artifact || ' ' || version, requires, requirement FROM dependency)
SELECT iif(version_valid(version, scheme), 'unorderable version', 'invalid version') AS kind,
       artifact, ifnull(version_error(version, scheme), version) AS detail
  FROM catalogue
 WHERE quality IS NULL
UNION ALL
SELECT 'malformed range', target, source || ': ' || reason
  FROM (SELECT *, version_range_error(range, ifnull(scheme, 'MAVEN')) AS reason
          FROM ranges LEFT JOIN artifact ON name = target)
 WHERE reason IS NOT NULL
UNION ALL
SELECT 'equal spellings', artifact, group_concat(version, ' = ')
  FROM version INDEXED BY version_by_key
 GROUP BY artifact, key HAVING count(*) > 1
 ORDER BY 1, 2, 3;
