-- The versions that each advisory affects. A row with a problem is a range or a version that could
-- not be tested.
--
-- Columns: id, artifact, scheme, version, problem
WITH
advised AS MATERIALIZED (SELECT * FROM versions_step_advised_range),
-- The versions that a seek would miss: their key is NULL or stale, they can't be ordered, or they
-- have a local label, which may lie past the end of a range that holds them.
irregular AS MATERIALIZED (
  SELECT artifact, scheme, version, version_quality(version, scheme) IS NOT NULL AS is_ordered
    FROM (SELECT DISTINCT artifact, scheme FROM advised WHERE problem IS NULL)
   CROSS JOIN version USING (artifact)
   WHERE key IS NOT version_key(version, scheme) OR key < 'v'
      OR (instr(version, '+') AND version_part(version, 'local', scheme) IS NOT NULL)),
-- The versions that are tested one by one: those, and each that is built from a source.
unindexed AS MATERIALIZED (
  SELECT artifact, '' AS source, version, version AS tested FROM irregular WHERE is_ordered
  UNION ALL
  SELECT artifact, source, version, source_version FROM versions_source),
-- The versions that may be in each range, and what to test for each. A NULL range has no interval.
candidate AS (
  SELECT id, advised.artifact, range, scheme, version, version AS tested
    FROM advised
   CROSS JOIN version_range_intervals(
           iif(problem IS NULL AND source = '', range, NULL), scheme, 'notation=advisory')
   CROSS JOIN version
      ON version.artifact = advised.artifact AND key >= lower_key AND key < upper_key
  UNION ALL
  SELECT id, artifact, range, scheme, version, tested
    FROM unindexed JOIN advised USING (artifact, source) WHERE problem IS NULL)
SELECT DISTINCT id, artifact, scheme, version, NULL AS problem FROM candidate
 WHERE version_affected(tested, range, '', scheme, 'notation=advisory')
UNION ALL
SELECT DISTINCT id, artifact, scheme, NULL, problem FROM advised WHERE problem IS NOT NULL
UNION ALL
SELECT NULL, artifact, scheme, version,
       ifnull(version_error(version, scheme), quote(version) || ' has no place in the order')
         || '; check it against the advisories yourself'
  FROM irregular WHERE NOT is_ordered;
