-- The nodes of items in inventories: one for each place where a file lists the item. An item that
-- was stored without any has one row of NULLs.
--
-- :uses is a JSON array of pairs, each an inventory and an item. The item may be a like one of
-- another inventory.
--
-- Arguments: uses
-- Columns: inventory, item INTEGER, document INTEGER, node INTEGER
WITH
used AS (
  SELECT DISTINCT value ->> 0 AS inventory, value ->> 1 AS item FROM json_each(:uses))
SELECT used.inventory, item, node.document, node.id AS node
  FROM used CROSS JOIN component ON component.rowid = item
  LEFT JOIN versions_node node
    ON node.document IN (SELECT id FROM versions_document WHERE inventory = used.inventory)
   AND node.name IS component.name AND node.purl IS component.purl
   AND ifnull(node.checked_version, component.version) IS component.version;
