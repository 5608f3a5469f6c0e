-- Each range that an advisory or an OSV record gives for an artifact, and why it can't be read.
-- `source` is empty, or else the package that the artifact is built from, which the range is about.
-- An artifact has no release, so it gets the records of every release.
--
-- Columns: id, artifact, source, range, scheme, problem
WITH
advised AS MATERIALIZED (SELECT * FROM versions_step_advised_artifact),
-- The plus before osv.scheme keeps SQLite from searching by that instead of by the package.
claim AS (
  SELECT id, advised.artifact, '' AS source, range, problem
    FROM advisory CROSS JOIN advised ON advised.name = advisory.artifact
  UNION ALL
  SELECT id, name, '', range, problem
    FROM versions_step_known_artifact known
   CROSS JOIN osv ON osv.package IN (known.package, '*') AND +osv.scheme = known.scheme
   WHERE EXISTS (SELECT 1 FROM osv)
  UNION ALL
  SELECT id, name, source, range, problem
    FROM (SELECT DISTINCT artifact AS name, source FROM versions_source)
   CROSS JOIN artifact USING (name)
   CROSS JOIN osv ON osv.package = source AND +osv.scheme = upper(artifact.scheme)),
with_scheme AS (
  SELECT claim.*, ifnull(scheme, 'MAVEN') AS scheme
    FROM claim LEFT JOIN artifact ON name = artifact)
SELECT id, artifact, source, range, scheme, CASE
         WHEN problem IS NOT NULL THEN problem
         WHEN version_scheme(scheme) IS NULL THEN 'unknown scheme ' || quote(scheme)
         ELSE version_range_error(range, scheme, 'notation=advisory') END AS problem
  FROM with_scheme;
