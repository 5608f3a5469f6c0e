-- Why advisories could not have matched an artifact, or any artifact, so that to find none proves
-- nothing.
--
-- Columns: artifact, problem
WITH
known AS MATERIALIZED (SELECT * FROM versions_step_known_artifact),
other_scheme AS MATERIALIZED (
  SELECT DISTINCT scheme FROM version_ecosystems WHERE scheme <> 'MAVEN'),
-- The artifacts that may have the default scheme by mistake.
misfiled AS MATERIALIZED (
  SELECT name, other_scheme.scheme FROM known CROSS JOIN other_scheme
   WHERE known.scheme = 'MAVEN' AND NOT instr(known.package, ':')
     AND EXISTS (SELECT 1 FROM osv
                  WHERE osv.package = version_package(known.name, other_scheme.scheme)
                    AND +osv.scheme = other_scheme.scheme)),
-- Why there was nothing to check, if there was nothing.
nothing_checked AS (
  SELECT CASE
    WHEN NOT EXISTS (SELECT 1 FROM advisory) AND NOT EXISTS (SELECT 1 FROM osv)
    THEN 'there is no advisory; import OSV records, or a table of advisories'
    WHEN NOT EXISTS (SELECT 1 FROM known)
    THEN 'there are no versions; import a list or a repository'
    WHEN NOT EXISTS (SELECT 1 FROM advisory) AND NOT EXISTS (SELECT 1 FROM misfiled)
     AND NOT EXISTS (SELECT 1 FROM osv WHERE scheme IN (SELECT version_scheme(scheme) FROM known))
    THEN 'there is no advisory for the schemes of these artifacts;'
         || ' import the OSV records of their ecosystems' END AS problem)
SELECT name AS artifact, 'it is under MAVEN, but OSV records have this name under ' || scheme
         || '; if it is theirs, set its scheme in the table artifact' AS problem
  FROM misfiled
UNION ALL
SELECT NULL, problem FROM nothing_checked WHERE problem IS NOT NULL;
