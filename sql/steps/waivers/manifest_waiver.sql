-- Each item of an unchecked manifest, with the reason if a table waives that manifest. A waiver
-- names it by its path, or by its base name if no other in the waiver's scope has that.
-- `item_key` is as `versions_manifest` describes it, and `labels` has a waiver's on each line.
--
-- Columns: inventory, item_key, reason, labels
WITH
waiver AS MATERIALIZED (
  SELECT * FROM versions_step_waiver_in_force WHERE id IS NULL AND NOT is_from_vex),
manifest AS MATERIALIZED (SELECT DISTINCT inventory, path, base_name FROM versions_manifest),
in_scope AS MATERIALIZED (
  SELECT scope, inventory, path, base_name
    FROM versions_step_inventory_scope((SELECT json_group_array(DISTINCT inventory) FROM manifest
                                         WHERE EXISTS (SELECT 1 FROM waiver)))
   CROSS JOIN manifest USING (inventory)
   WHERE scope IN (SELECT scope FROM waiver)),
called AS MATERIALIZED (
  SELECT scope, inventory, path, path AS package FROM in_scope
  UNION
  SELECT scope, inventory, path, base_name FROM in_scope
   GROUP BY scope, base_name HAVING count(*) = 1),
waived AS MATERIALIZED (
  SELECT inventory, path, min(ifnull(reason, '')) AS reason, group_concat(label, char(10)) AS labels
    FROM called CROSS JOIN waiver USING (scope, package) GROUP BY inventory, path)
-- With --inventory, one item may be from several manifests. Each of them must be waived.
SELECT inventory, item_key, iif(count(reason) = count(*), min(reason), NULL) AS reason,
       group_concat(labels, char(10)) AS labels
  FROM versions_manifest LEFT JOIN waived USING (inventory, path)
 GROUP BY inventory, item_key;
