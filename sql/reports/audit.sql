-- One row for each flaw of each package in use, the worst first, with the version to go to.
-- Whatever could not be checked is listed too, with its problem. The parameters are
-- optional: :inventory names one, and :omit_dev leaves out what only development uses.
--
-- The work is done by these files of ../steps, each of which reads those before it:
--
--   used_package   the distinct packages and versions of the inventories
--   finding        the records that affect each of them, and what could not be checked
--   used_finding   the same, for each inventory
--   item_flaw      records gathered into flaws, with their ratings and the safe version
--   audit_row      waivers applied, and one row for each package and flaw
--
-- Arguments: [inventory [, omit_dev]]
-- Columns: inventory, ecosystem, package, version, dev INTEGER, id, aliases, severity, score REAL,
--   summary, fixed, safe, status, reason, problem
SELECT inventory, ecosystem, package, version, dev, id, aliases, severity, score, summary,
       fixed, safe, status, reason, problem
  FROM versions_step_audit_row(:inventory, :omit_dev);
