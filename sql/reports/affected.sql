-- The versions that each advisory affects, and the first upgrade that it does not.
-- An advisory that can't be read gets a row with its problem, so that it cannot
-- pass for "nothing affected".
WITH known AS MATERIALIZED (
  SELECT name, upper(scheme) AS scheme, version_package(name, version_scheme(scheme)) AS package
    FROM artifact),
claim (id, artifact, range, problem) AS (
  SELECT id, artifact, range, NULL FROM advisory WHERE artifact IN (SELECT name FROM artifact)
  UNION ALL -- Any other name may be that of a purl, or a slip.
  SELECT id, ifnull(name, artifact), range,
         iif(name IS NULL AND lower(artifact) IN (SELECT lower(name) FROM artifact),
             'the catalogue has this name only in another case', NULL)
    FROM advisory LEFT JOIN known ON package = artifact AND name LIKE 'pkg:%'
   WHERE artifact NOT IN (SELECT name FROM artifact)
  UNION ALL
  SELECT id, name, range, problem
    FROM known k CROSS JOIN version_osv_imported o ON o.package IN (k.package, '*') AND o.scheme = k.scheme
   WHERE EXISTS (SELECT 1 FROM version_osv_imported)),
checked AS MATERIALIZED (
  SELECT id, artifact, range, scheme, coalesce(problem,
           iif(version_scheme(scheme) IS NULL, 'unknown scheme ' || quote(scheme),
               version_range_error(range, scheme, 'notation=advisory'))) AS problem
    FROM (SELECT claim.*, ifnull(scheme, 'MAVEN') AS scheme FROM claim LEFT JOIN artifact ON name = artifact)),
-- A seek would miss a version whose key is NULL or stale.
unkeyed AS MATERIALIZED (
  SELECT artifact, version FROM (SELECT DISTINCT artifact, scheme FROM checked WHERE problem IS NULL)
   CROSS JOIN version USING (artifact) WHERE key IS NOT version_key(version, scheme)),
hit AS MATERIALIZED (
  SELECT DISTINCT id, artifact, scheme, version, version_key(version, scheme) AS key FROM (
    SELECT a.*, version FROM checked a
     CROSS JOIN version_range_intervals(iif(problem IS NULL, range, NULL), scheme, 'notation=advisory') r
     CROSS JOIN version v ON v.artifact = a.artifact AND key >= r.lower_key AND key < r.upper_key
    UNION ALL
    SELECT a.*, version FROM unkeyed CROSS JOIN checked a USING (artifact) WHERE problem IS NULL)
   WHERE version_in_range(version, range, scheme, 'notation=advisory'))
SELECT id, artifact, version, fixed, problem FROM (
  SELECT id, artifact, version, key, NULL AS problem,
         (SELECT version FROM version v
           WHERE v.artifact = hit.artifact AND v.key > hit.key
             AND version_upgrade(hit.version, v.version, hit.scheme) IS NOT NULL
             AND NOT EXISTS (SELECT 1 FROM checked o WHERE o.id = hit.id AND o.artifact = hit.artifact
               AND iif(problem IS NULL, version_in_range(v.version, range, scheme, 'notation=advisory'), 1))
           ORDER BY v.key, v.version LIMIT 1) AS fixed
    FROM hit
  UNION ALL
  SELECT DISTINCT id, artifact, NULL, NULL, problem, NULL FROM checked WHERE problem IS NOT NULL)
 ORDER BY id, artifact, key, version;
