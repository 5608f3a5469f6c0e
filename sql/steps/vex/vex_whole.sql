-- The wholes that each copy of an item lies in, as vex_target.sql names them. `is_sole` is false
-- if the copy might be there without that whole. :uses is as item_node.sql takes it. The other
-- arguments are JSON arrays of the products that statements name as subjects and as components.
--
-- Arguments: uses, subjects, components
-- Columns: inventory, item INTEGER, node INTEGER, whole_kind, whole, is_sole INTEGER
WITH
copy AS MATERIALIZED (SELECT * FROM versions_step_vex_copy(:uses)),
subject AS MATERIALIZED (SELECT * FROM versions_step_vex_subject(:uses, :subjects)),
brought AS MATERIALIZED (
  SELECT * FROM versions_step_vex_component(
    (SELECT json_group_array(DISTINCT document) FROM copy), :components))
SELECT inventory, item, node, 'anywhere' AS whole_kind, '' AS whole, true AS is_sole FROM copy
UNION ALL
SELECT inventory, item, node, 'document', CAST(document AS TEXT), true FROM copy WHERE is_sbom
UNION ALL
SELECT inventory, item, node, 'link', link, true FROM copy WHERE link IS NOT NULL
UNION ALL
SELECT inventory, item, node, 'subject', product, NOT is_partial
  FROM copy CROSS JOIN subject USING (inventory, document)
UNION ALL
SELECT inventory, item, node, 'component', product, is_sole
  FROM copy CROSS JOIN brought USING (node);
