-- The ways in which a statement may name each copy of an item, as vex_target.sql has them.
-- `version` is what the statement's `versions` are then about, and `scheme` is that version's.
-- `is_partial` is as vex_subpath.sql has it.
-- :uses is as item_node.sql takes it, and :packages is a JSON array of what statements name.
--
-- Arguments: uses, packages
-- Columns: inventory, item INTEGER, node INTEGER, part_kind, part, version, scheme,
--   is_partial INTEGER
WITH
copy AS MATERIALIZED (SELECT * FROM versions_step_vex_copy(:uses)),
named AS MATERIALIZED (
  SELECT * FROM versions_step_vex_package(
    (SELECT json_group_array(DISTINCT item) FROM copy), :packages))
SELECT inventory, item, node, 'all' AS part_kind, '' AS part, subject_version AS version,
       NULL AS scheme, false AS is_partial
  FROM copy
UNION ALL
SELECT inventory, item, node, 'ref', subject_ref, subject_version, NULL, false FROM copy
 WHERE subject_ref IS NOT NULL
UNION ALL
SELECT inventory, item, node, 'ref', ref, label.version, scheme, false
  FROM copy CROSS JOIN versions_step_node_label(node) label
 CROSS JOIN component ON component.rowid = item
 WHERE ref IS NOT NULL
UNION ALL
SELECT inventory, item, node, 'package', name, NULL, NULL, is_partial
  FROM copy CROSS JOIN named USING (item);
