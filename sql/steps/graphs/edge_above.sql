-- The edges that lead to some nodes, directly or not. UNION takes each node once, so cycles end.
--
-- Arguments: nodes
-- Columns: needer INTEGER, needed INTEGER
WITH RECURSIVE
above (node) AS (
  SELECT value FROM json_each(:nodes)
  UNION
  SELECT needer FROM above CROSS JOIN versions_edge ON needed = node)
SELECT needer, needed FROM above CROSS JOIN versions_edge ON needed = node;
