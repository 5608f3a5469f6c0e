-- The nodes that each product brings, in SBOMs of which it is a component. `is_sole` says that no
-- path leads to the node but through the product. It is also false if the product's subpath names
-- only a part of the component. Both arguments are JSON arrays.
--
-- Arguments: documents, products
-- Columns: product, node INTEGER, is_sole INTEGER
WITH RECURSIVE
document AS MATERIALIZED (
  SELECT id, inventory FROM versions_document
   WHERE id IN (SELECT value FROM json_each(:documents)) AND is_sbom AND has_graph),
named AS MATERIALIZED (
  SELECT item, name AS product, is_partial FROM versions_step_vex_package(
    (SELECT json_group_array(rowid) FROM component WHERE sbom IN (SELECT inventory FROM document)),
    :products)),
-- The nodes of each product.
own AS MATERIALIZED (
  SELECT product, node
    FROM versions_step_item_node((SELECT json_group_array(json_array(sbom, item))
                                    FROM named CROSS JOIN component ON component.rowid = item))
   CROSS JOIN named USING (item)
   WHERE document IN (SELECT id FROM document)),
edge AS MATERIALIZED (
  SELECT needer, needed FROM versions_node CROSS JOIN versions_edge ON needed = id
   WHERE document IN (SELECT id FROM document) AND EXISTS (SELECT 1 FROM own)),
-- Those, and all that they need. UNION takes each row once, so cycles end.
brought (product, node) AS (
  SELECT product, node FROM own
  UNION
  SELECT product, needed FROM brought CROSS JOIN edge ON needer = node),
below AS MATERIALIZED (SELECT * FROM brought EXCEPT SELECT * FROM own),
-- Of what they need, all that the project or something else needs too, and all that this needs.
shared (product, node) AS (
  SELECT product, node FROM below CROSS JOIN versions_node ON id = node WHERE is_direct
  UNION
  SELECT product, node FROM below CROSS JOIN versions_edge ON needed = node
   WHERE iif((product, needer) IN brought, false, true)
  UNION
  SELECT product, needed FROM shared CROSS JOIN edge ON needer = node
   WHERE (product, needed) IN below)
SELECT product, node,
       iif((product, node) IN shared OR product IN (SELECT product FROM named WHERE is_partial),
           false, true) AS is_sole
  FROM below;
