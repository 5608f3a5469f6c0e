-- The rows of OSV records that are about each item's package, in its release. They may or may not
-- affect its version.
--
-- Arguments: items
-- Columns: item INTEGER, version, id, scheme, range, fixed, problem
WITH
-- The items that records can be matched to. A redefined scheme would misread them.
checkable AS NOT MATERIALIZED (
  SELECT item, purl, ecosystem, release, package, version FROM versions_step_listed_item(:items)
   WHERE problem IS NULL AND scheme IN (SELECT name FROM version_schemes WHERE builtin)),
-- The packages for which their own release has a record. Its streams count only for the others.
in_main_line AS (
  SELECT * FROM (SELECT DISTINCT ecosystem, release, package FROM checkable) used
   WHERE EXISTS (SELECT 1 FROM osv INDEXED BY osv_by_package
                  WHERE (package, ecosystem) = (used.package, used.ecosystem)
                    AND release = used.release))
SELECT item, version, id, scheme, range, fixed, problem
  FROM checkable used CROSS JOIN osv INDEXED BY osv_by_package
    ON osv.ecosystem = used.ecosystem
   -- Some distributions file a package under its own name as well as under its source's.
   AND osv.package IN (used.package, '*', iif(
         used.ecosystem IN (SELECT name FROM version_ecosystems WHERE filed_by = 'either'),
         (SELECT installed_package FROM version_item(purl)), NULL))
 WHERE ifnull(osv.release = used.release, true)
    OR CASE version_release_match(osv.ecosystem, osv.release, used.release, version)
         WHEN 'same' THEN true
         WHEN 'stream'
         THEN iif((used.ecosystem, used.release, used.package) IN in_main_line, false, true) END;
