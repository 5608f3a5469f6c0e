-- The inventories of whose items item_origin.sql can say anything.
--
-- Columns: inventory
SELECT DISTINCT inventory FROM versions_document
 WHERE EXISTS (SELECT 1 FROM versions_node
                WHERE document = versions_document.id AND (is_direct OR remark IS NOT NULL));
