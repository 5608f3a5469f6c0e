-- The projects that are checked out: the rows of the user's table `workspace`, and the modules of
-- the Maven projects that have been imported.
--
-- Columns: artifact, version
SELECT artifact, version FROM workspace
UNION
SELECT subject, subject_version FROM versions_document
 WHERE NOT is_sbom AND subject_purl LIKE 'pkg:maven/%';
