-- What the inventories hold that has an upgrade or has been withdrawn, with the newest patch, minor
-- and major upgrade. Whatever could not be judged is listed too, with its problem. The parameters
-- are optional: :inventory names one, and :omit_dev leaves out what only development uses.
--
-- Arguments: [inventory [, omit_dev]]
-- Columns: inventory, package, version, patch, minor, major, withdrawn INTEGER, dev INTEGER,
--   problem
WITH
used AS (
  SELECT use.key AS inventory, package, version, scheme, patch, minor, major, withdrawn,
         use.value AS dev, problem
    FROM versions_step_upgradable_package(:inventory, :omit_dev) CROSS JOIN json_each(uses) use
  UNION ALL
  SELECT inventory, NULL, NULL, NULL, NULL, NULL, NULL, false, false, problem
    FROM versions_step_missing_inventory(:inventory))
-- A package is for development only if every use of it is. One sort both groups and orders.
SELECT inventory, package, version, patch, minor, major, withdrawn, min(dev) AS dev, problem
  FROM used
 GROUP BY inventory, package, version, scheme, problem
 ORDER BY inventory, package, version, scheme, problem;
