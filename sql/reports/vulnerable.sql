-- What the inventories hold that OSV records or your own advisories call vulnerable.
-- Whatever could not be checked is listed too, with its problem.
--
-- Columns: sbom, name, package, version, id, fixed, problem
SELECT inventory AS sbom, name, package, version, id, fixed, problem FROM versions_step_used_finding
UNION
SELECT NULL, NULL, NULL, NULL, NULL, NULL, problem FROM versions_step_missing_inventory
 ORDER BY sbom, name, package, version, id, fixed, problem;
