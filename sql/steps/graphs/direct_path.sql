-- A shortest path to each package from each direct dependency that brings it, in one document.
-- :nodes is a JSON object with a number for each package, and the array of its nodes.
--
-- Arguments: nodes
-- Columns: target INTEGER, direct, depth INTEGER, path
WITH
target_node AS MATERIALIZED (
  SELECT number AS target, CAST(value AS INTEGER) AS node FROM versions_step_keyed_element(:nodes)),
-- The search goes up the edges. It starts from a made-up node for each package, which has the
-- negative of its number, and leads to the package's own nodes.
upward AS (
  SELECT needed AS node, json_group_array(needer) AS next
    FROM versions_step_edge_above((SELECT json_group_array(node) FROM target_node)) GROUP BY needed
  UNION ALL
  SELECT -target, json_group_array(node) FROM target_node GROUP BY target),
graph AS (
  SELECT json_object('starts', json(starts), 'edges', json(edges)) AS json
    FROM (SELECT json_group_array(DISTINCT -target) AS starts FROM target_node),
         (SELECT json_group_object(CAST(node AS TEXT), json(next)) AS edges FROM upward)),
-- Beside min(), `way_back` comes from the row that has that value.
shortest AS (
  SELECT -start AS target, package AS direct, min(depth) AS depth, way_back
    FROM graph CROSS JOIN version_paths(json) found
   CROSS JOIN versions_node node ON node.id = found.node
   CROSS JOIN versions_step_node_label(node.id) label
   WHERE node.is_direct
   GROUP BY start, package, label.version)
SELECT target, direct, depth,
       (SELECT group_concat(package || ifnull(' ' || version, ''), ' > ')
          FROM json_each(way_back) CROSS JOIN versions_step_node_label(value)) AS path
  FROM shortest;
