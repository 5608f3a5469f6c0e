-- What the inventories hold that OSV records or your own advisories call vulnerable.
-- Whatever could not be checked is listed too, with its problem.
--
-- Columns: sbom, name, package, version, id, fixed, problem
WITH RECURSIVE
-- The items are judged in batches, since a step keeps the list of them in memory several times.
batch (first) AS (
  SELECT min(rowid) FROM component
  UNION ALL
  SELECT (SELECT min(rowid) FROM component WHERE rowid >= first + 100000) FROM batch
   WHERE first IS NOT NULL)
SELECT sbom, name, package, version, id, fixed, finding.problem AS problem
  FROM batch CROSS JOIN versions_step_finding((
         SELECT json_group_array(rowid) FROM component
          WHERE rowid >= first AND rowid < first + 100000)) finding
 CROSS JOIN component ON component.rowid = item
UNION
SELECT inventory, file, NULL, NULL, NULL, NULL, problem FROM versions_step_gap
 ORDER BY sbom, name, package, version, id, fixed, problem;
