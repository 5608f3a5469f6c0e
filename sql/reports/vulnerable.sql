-- What the inventories hold that OSV records or your own advisories call vulnerable.
-- Whatever could not be checked is listed too, with its problem.
--
-- Columns: sbom, name, package, version, id, fixed, problem
SELECT sbom, name, package, version, id, fixed, finding.problem AS problem
  FROM versions_step_finding((SELECT json_group_array(rowid) FROM component)) finding
 CROSS JOIN component ON component.rowid = item
UNION
SELECT inventory, file, NULL, NULL, NULL, NULL, problem FROM versions_step_gap
 ORDER BY sbom, name, package, version, id, fixed, problem;
