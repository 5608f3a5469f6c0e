-- What leaves the audit of one inventory, or of all, incomplete, and is about no item.
--
-- Arguments: [inventory]
-- Columns: inventory, file, cause, advice, problem
WITH
-- The files that named no package. An SBOM from the shell or an earlier release has no such row.
empty_file AS (
  SELECT inventory, file FROM versions_gap WHERE inventory = ifnull(:inventory, inventory)
  UNION ALL
  SELECT name, name FROM versions_inventory
   WHERE name = ifnull(:inventory, name) AND is_sbom
     AND NOT EXISTS (SELECT 1 FROM component WHERE sbom = versions_inventory.name)
     AND NOT EXISTS (SELECT 1 FROM versions_gap WHERE inventory = name)),
gap (inventory, file, cause, detail, advice) AS (
  SELECT inventory, file, 'it names no package, as if making it had failed', NULL,
         'make it again, or leave it out if there are none'
    FROM empty_file
  UNION ALL
  SELECT NULL, file, 'an advisory was skipped', 'an advisory was skipped: ' || detail,
         'import the whole file again, or forget it'
    FROM versions_gap WHERE inventory IS NULL)
SELECT inventory, file, cause, advice, ifnull(detail, cause) || '; ' || advice AS problem FROM gap
UNION ALL
SELECT inventory, NULL, problem, NULL, problem FROM versions_step_missing_inventory(:inventory);
