-- One row if the inventory does not exist, or if none does. An empty inventory exists.
--
-- Arguments: [inventory]
-- Columns: inventory, problem
SELECT :inventory AS inventory,
       iif(:inventory IS NULL,
           'there is no inventory; import an SBOM or a lock file, or a list with --inventory',
           'there is no inventory of this name; the report contents lists them') AS problem
 WHERE NOT EXISTS (SELECT 1 FROM versions_inventory WHERE name = :inventory)
   AND NOT EXISTS (SELECT 1 FROM versions_inventory WHERE :inventory IS NULL)
   AND NOT EXISTS (SELECT 1 FROM versions_step_used_item(:inventory));
