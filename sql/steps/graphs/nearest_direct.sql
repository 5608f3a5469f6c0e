-- For some nodes of one document, the nearest few direct dependencies that bring each.
--
-- Arguments: nodes, most
-- Columns: node INTEGER, direct, depth INTEGER
WITH
edge AS MATERIALIZED (SELECT * FROM versions_step_edge_above(:nodes)),
-- Direct nodes of one package count once. So the search starts from a made-up node for each
-- package, which has the negative of its first node's number, and leads to them all.
start AS MATERIALIZED (
  SELECT -min(id) AS start, package AS direct, json_group_array(id) AS next
    FROM versions_node CROSS JOIN versions_step_node_label(id)
   WHERE id IN (SELECT needer FROM edge) AND versions_node.is_direct
   GROUP BY package),
downward AS (
  SELECT needer AS node, json_group_array(needed) AS next FROM edge GROUP BY needer
  UNION ALL
  SELECT start, next FROM start),
graph AS (
  SELECT json_object('starts', json(starts), 'edges', json(edges)) AS json
    FROM (SELECT json_group_array(start) AS starts FROM start),
         (SELECT json_group_object(CAST(node AS TEXT), json(next)) AS edges FROM downward))
SELECT node, (SELECT package FROM versions_step_node_label(-start)) AS direct, depth
  FROM graph CROSS JOIN version_paths(json, :most)
 WHERE node IN (SELECT value FROM json_each(:nodes));
