-- What each VEX statement is about, in one form for both formats. A statement that can be meant in
-- several ways has a row for each.
--
-- `whole_kind` says which software it speaks of, and `whole` names that:
--   anywhere   any inventory
--   subject    a document that has this purl or name as its subject
--   component  what a component of an SBOM brings, which has this purl
--   document   the SBOM that the statement came in
--   link       the SBOM that has this BOM-Link
-- `part_kind` says which of its items, and `part` names them:
--   all        every one
--   package    those that have this purl or name
--   ref        the one that has this bom-ref
--
-- Columns: scope, ids, waives INTEGER, instant, reason, subject_group, subject_version, versions,
--   whole_kind, whole, part_kind, part
WITH
statement AS MATERIALIZED (
  SELECT row_number() OVER () AS number, *,
         coalesce(document, link, subject) IS NOT NULL AS is_cyclonedx
    FROM versions_step_vex_statement),
of_cyclonedx AS NOT MATERIALIZED (
  SELECT number, ref,
         CASE WHEN document IS NOT NULL THEN 'document'
              WHEN link IS NOT NULL THEN 'link' ELSE 'subject' END AS whole_kind,
         coalesce(document, link, subject) AS whole
    FROM statement WHERE is_cyclonedx),
of_openvex AS NOT MATERIALIZED (
  SELECT number, product, iif(package IS NULL, 'all', 'package') AS part_kind,
         ifnull(package, '') AS part
    FROM statement WHERE NOT is_cyclonedx),
target (number, whole_kind, whole, part_kind, part) AS (
  SELECT number, whole_kind, whole, iif(ref IS NULL, 'all', 'ref'), ifnull(ref, '')
    FROM of_cyclonedx
  UNION ALL
  -- In a BOM-Link the bom-ref may be percent-encoded. The version of a purl decodes it.
  SELECT number, whole_kind, whole, 'ref', version
    FROM of_cyclonedx CROSS JOIN version_purl(
           'pkg:any/any@' || replace(replace(replace(ref, '@', '%40'), '?', '%3F'), '#', '%23'))
   WHERE whole_kind = 'link' AND version <> ref
  UNION ALL
  SELECT number, iif(product IS NULL, 'anywhere', 'subject'), ifnull(product, ''), part_kind, part
    FROM of_openvex
  UNION ALL
  SELECT number, 'component', product, part_kind, part FROM of_openvex WHERE product LIKE 'pkg:%'
  UNION ALL
  -- A product without subcomponents may also be a package in use.
  SELECT number, 'anywhere', '', 'package', product
    FROM of_openvex WHERE product LIKE 'pkg:%' AND part_kind = 'all')
SELECT scope, ids, waives, key AS instant, reason, subject_group, subject_version, versions,
       whole_kind, CAST(whole AS TEXT) AS whole, part_kind, part
  FROM target CROSS JOIN statement USING (number) CROSS JOIN versions_step_instant(time);
