-- Why the dependencies that the catalogue has may not be all that there are.
--
-- Columns: artifact, version, problem
SELECT artifact, version, problem FROM versions_pom WHERE state = 'incomplete'
UNION ALL
SELECT NULL, NULL, 'there is no dependency; import a Maven project, or a table of dependencies'
 WHERE NOT EXISTS (SELECT 1 FROM dependency);
