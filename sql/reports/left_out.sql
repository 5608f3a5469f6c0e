-- What the projects hold that the audit did not read. `path` is within the project.
--
-- Columns: project, path, reason
SELECT project, path, reason FROM versions_step_left_out
UNION ALL
SELECT NULL, NULL, NULL FROM version WHERE false -- so that a database with no catalogue is an error
 ORDER BY project, path, reason;
