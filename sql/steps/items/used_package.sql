-- The distinct items in use, so that each is judged once however many inventories have it.
-- `item` is the first of those that are alike. `uses` is a JSON object with a member for each of
-- them: its inventory, and whether it is `dev` there.
--
-- Arguments: [inventory [, omit_dev]]
-- Columns: item INTEGER, name, purl, ecosystem, package, version, scheme, problem, uses
WITH
-- One text sorts much faster than eight columns.
alike AS (
  SELECT min(item) AS item, json_group_object(inventory, dev) AS uses
    FROM versions_step_used_item(:inventory, :omit_dev)
   GROUP BY json_array(purl, name, ecosystem, release, package, version, scheme, problem))
SELECT item, name, purl, ecosystem, package, version, scheme, problem, uses
  FROM alike CROSS JOIN component ON component.rowid = item;
