-- The scopes that each inventory lies in: '' is everywhere, then itself, its projects, and their
-- folders. A waiver may also narrow one of those by a pattern for the inventory's name, or for the
-- end of that. :inventories is a JSON array of their names.
--
-- Arguments: inventories
-- Columns: inventory, scope
WITH
in_project AS MATERIALIZED (
  SELECT DISTINCT inventory, project
    FROM json_each(:inventories) CROSS JOIN versions_project_file ON inventory = value),
wide (inventory, scope) AS MATERIALIZED (
  SELECT value, '' FROM json_each(:inventories)
  UNION ALL
  SELECT value, 'inventory ' || value FROM json_each(:inventories)
  UNION ALL
  SELECT inventory, 'project ' || project FROM in_project
  UNION ALL
  SELECT inventory, 'folder ' || json_array(project, folder)
    FROM in_project CROSS JOIN versions_project_folder USING (project, inventory)),
owner AS MATERIALIZED (SELECT * FROM versions_step_waiver_owner),
narrow AS MATERIALIZED (
  SELECT DISTINCT ifnull(scope, '') AS scope, pattern
    FROM versions_narrow_waiver LEFT JOIN owner USING (real_path))
SELECT inventory, scope FROM wide
UNION ALL
SELECT inventory, json_array(scope, pattern) FROM narrow CROSS JOIN wide USING (scope)
 WHERE inventory GLOB pattern OR inventory GLOB '*/' || pattern;
