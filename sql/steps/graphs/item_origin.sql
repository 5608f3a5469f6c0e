-- What the audit says of how each item came: the nearest direct dependencies that bring it, unless
-- it is direct itself, or a remark. :uses is as item_node.sql takes it.
--
-- Arguments: uses, most
-- Columns: inventory, item INTEGER, is_direct INTEGER, direct, depth INTEGER, remark
WITH
listed AS MATERIALIZED (
  SELECT inventory, item, node, copy.document, is_direct, remark
    FROM versions_step_item_node(:uses) copy CROSS JOIN versions_node ON id = node),
indirect AS (
  SELECT json_group_array(node) AS nodes FROM listed WHERE NOT is_direct GROUP BY document)
SELECT inventory, item, is_direct, NULL AS direct, 0 AS depth, remark FROM listed
 WHERE is_direct OR remark IS NOT NULL
UNION ALL
SELECT inventory, item, false, direct, depth, NULL
  FROM indirect CROSS JOIN versions_step_nearest_direct(nodes, :most) CROSS JOIN listed USING (node)
 ORDER BY depth, direct;
