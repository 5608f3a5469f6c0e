-- The rows of tables of waivers that are for each item. One for every package has a NULL item.
--
-- Arguments: items
-- Columns: item INTEGER, scope, id, reason, label
WITH
waiver AS MATERIALIZED (SELECT * FROM versions_step_waiver_in_force WHERE NOT is_from_vex)
SELECT NULL AS item, scope, id, reason, label FROM waiver WHERE package IS NULL
UNION ALL
SELECT item, scope, id, reason, label
  FROM versions_step_called_item(:items, (SELECT json_group_array(DISTINCT package) FROM waiver))
 CROSS JOIN waiver ON package = name;
