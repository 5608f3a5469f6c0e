-- The findings with a number for their `usage`: an inventory, and the package and version that
-- their item is checked as. Several items may have one usage, as the binaries of one source do.
--
-- Arguments: [inventory [, omit_dev [, max_age]]]
-- Columns: usage INTEGER, inventory, ecosystem, package, version, scheme, item INTEGER,
--   dev INTEGER, id, fixed, subject, cause, advice, problem
SELECT dense_rank() OVER (ORDER BY inventory, ecosystem, ifnull(package, name), version) AS usage,
       inventory, ecosystem, ifnull(package, name) AS package, version, scheme, item, dev, id,
       fixed, subject, cause, advice, problem
  FROM versions_step_used_finding(:inventory, :omit_dev, :max_age);
