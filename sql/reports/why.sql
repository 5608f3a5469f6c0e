-- Why a package is there: a shortest path to it from each direct dependency that brings it. A
-- direct dependency is its own path. :artifact is the package, and :inventory is optional.
--
-- Arguments: artifact [, inventory]
-- Columns: inventory, package, version, direct, path, problem
WITH
named AS MATERIALIZED (SELECT * FROM versions_step_named_package(:artifact, :inventory)),
-- Each place where a file lists it.
listed AS MATERIALIZED (
  SELECT * FROM versions_step_item_node(
    (SELECT json_group_array(json_array(inventory, item)) FROM named))),
by_document AS MATERIALIZED (
  SELECT target, inventory, package, version, document, json_group_array(DISTINCT node) AS nodes
    FROM named CROSS JOIN listed USING (inventory, item) GROUP BY target, document),
found AS MATERIALIZED (
  SELECT document, target, direct, depth, path
    FROM (SELECT document, json_group_object(target, json(nodes)) AS nodes FROM by_document
           WHERE document IS NOT NULL GROUP BY document)
   CROSS JOIN versions_step_direct_path(nodes)),
answer AS (
  SELECT DISTINCT inventory, package, version, direct, depth, path,
         iif(path IS NULL, (SELECT problem FROM versions_step_graph_problem(document)), NULL)
           AS problem
    FROM by_document LEFT JOIN found USING (document, target)
  UNION ALL
  SELECT inventory, NULL, NULL, NULL, NULL, NULL, problem
    FROM versions_step_missing_inventory(:inventory))
SELECT inventory, package, version, direct, path, problem FROM answer
 ORDER BY inventory, package, version, depth, direct, path;
