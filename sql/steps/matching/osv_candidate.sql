-- The rows of OSV records that are about each item's package, in its release. With
-- :only_affecting, those that don't affect its version are left out.
--
-- Arguments: items [, only_affecting]
-- Columns: item INTEGER, version, id, scheme, range, fixed, problem, osv_row INTEGER
WITH
-- The items that records can be matched to. A redefined scheme would misread them.
checkable AS NOT MATERIALIZED (
  SELECT component.rowid AS item, purl, ecosystem, release, package, version
    FROM json_each(:items) CROSS JOIN component ON component.rowid = value
   WHERE problem IS NULL AND scheme IN (SELECT name FROM version_schemes WHERE builtin)),
-- The names that each may be filed under: its package; `*`, which is any; and in some distributions
-- its own name as well as its source's. EXISTS spares the last two where no record could match.
filed_by_either AS (SELECT name FROM version_ecosystems WHERE filed_by = 'either'),
filed AS (
  SELECT *, package AS filed_as FROM checkable
  UNION ALL
  SELECT *, '*' FROM checkable
   WHERE EXISTS (SELECT 1 FROM osv WHERE package = '*') AND package <> '*'
  UNION ALL
  SELECT checkable.*, installed_package FROM checkable CROSS JOIN version_item(purl)
   WHERE EXISTS (SELECT 1 FROM osv WHERE ecosystem IN filed_by_either)
     AND checkable.ecosystem IN filed_by_either AND installed_package <> checkable.package),
-- The packages for which their own release has a record. Its streams count only for the others.
in_main_line AS (
  SELECT * FROM (SELECT DISTINCT ecosystem, release, package FROM checkable) used
   WHERE EXISTS (SELECT 1 FROM osv INDEXED BY osv_by_package
                  WHERE (package, ecosystem) = (used.package, used.ecosystem)
                    AND release = used.release))
SELECT item, version, id, scheme, range, fixed, problem, osv.rowid AS osv_row
  FROM filed used CROSS JOIN osv INDEXED BY osv_by_package
    ON osv.package = filed_as AND osv.ecosystem = used.ecosystem
 WHERE (ifnull(osv.release = used.release, true)
        OR CASE version_release_match(osv.ecosystem, osv.release, used.release, version)
             WHEN 'same' THEN true
             WHEN 'stream'
             THEN iif((used.ecosystem, used.release, used.package) IN in_main_line, false, true)
           END)
   AND iif(:only_affecting, version_affected(version, range, ifnull(fixed, ''), scheme), true);
