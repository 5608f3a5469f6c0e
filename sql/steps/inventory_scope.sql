-- The scopes that each inventory lies in: '' is everywhere, then itself, and then its projects.
-- :inventories is a JSON array of their names.
--
-- Arguments: inventories
-- Columns: inventory, scope
SELECT value AS inventory, '' AS scope FROM json_each(:inventories)
UNION ALL
SELECT value, 'inventory ' || value FROM json_each(:inventories)
UNION ALL
SELECT DISTINCT value, 'project ' || project
  FROM json_each(:inventories) CROSS JOIN versions_project_file ON inventory = value;
