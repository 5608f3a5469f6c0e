-- Why the dependencies that the catalogue has may not be all that there are: those of all
-- artifacts, or of one.
--
-- Arguments: [artifact]
-- Columns: artifact, version, problem
SELECT artifact, version, problem FROM versions_pom
 WHERE state IN ('incomplete', 'unsure') AND artifact = ifnull(:artifact, artifact)
UNION ALL
SELECT NULL, NULL, 'there is no dependency; import a Maven project, or a table of dependencies'
 WHERE :artifact IS NULL AND NOT EXISTS (SELECT 1 FROM dependency)
UNION ALL
-- Only a POM can show that an artifact has none.
SELECT :artifact, NULL, 'no dependency of it is known; check its name, or import its POM'
 WHERE :artifact IS NOT NULL AND NOT EXISTS (SELECT 1 FROM dependency WHERE artifact = :artifact)
   AND NOT EXISTS (SELECT 1 FROM versions_pom
                    WHERE artifact = :artifact AND state IN ('read', 'incomplete', 'unsure'));
