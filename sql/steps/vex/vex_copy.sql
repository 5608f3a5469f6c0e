-- The copies of items that VEX decides on, each with its document. A copy is a node. An item that
-- has none is one copy, whose node and document are 0, and whose subject is its inventory's.
-- :uses is as item_node.sql takes it.
--
-- Arguments: uses
-- Columns: inventory, item INTEGER, node INTEGER, ref, document INTEGER, is_sbom INTEGER, link,
--   subject, subject_group, subject_version, subject_purl, subject_ref
WITH
listed AS (
  SELECT copy.inventory, item, node, ref, copy.document, document.is_sbom, link,
         iif(node IS NULL, inventory.subject, document.subject) AS subject, subject_group,
         subject_version, subject_ref,
         iif(node IS NULL, inventory.subject_purl, document.subject_purl) AS subject_purl
    FROM versions_step_item_node(:uses) copy
    LEFT JOIN versions_node ON versions_node.id = node
    LEFT JOIN versions_document document ON document.id = copy.document
    LEFT JOIN versions_inventory inventory ON inventory.name = copy.inventory)
SELECT inventory, item, ifnull(node, 0) AS node, ref, ifnull(document, 0) AS document, is_sbom,
       link, subject, subject_group,
       ifnull(subject_version, (SELECT version FROM version_purl(subject_purl))) AS subject_version,
       subject_purl, subject_ref
  FROM listed;
