-- Whether a statement that names a package by the purl :named speaks of only a part of it. It does
-- if it has a subpath that the package's own :purl lacks. A subpath such as Go's #v2 belongs to the
-- package's name, and is no part.
--
-- Arguments: named, purl
-- Columns: is_partial INTEGER
WITH
split AS (
  SELECT substr(:named, 1, instr(:named || '#', '#') - 1) AS without_subpath,
         trim(substr(:named, instr(:named || '#', '#') + 1), '/') AS subpath,
         trim(substr(:purl, instr(:purl || '#', '#') + 1), '/') AS own_subpath)
SELECT subpath <> '' AND subpath IS NOT own_subpath
       AND (SELECT package FROM version_purl(without_subpath))
           IS (SELECT package FROM version_purl(:named)) AS is_partial
  FROM split;
