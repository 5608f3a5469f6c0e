-- The documents that each product is the subject of: by its name, by the name of their inventory,
-- or by its purl. A purl without a version is for every version, and the subject must have each of
-- its qualifiers. `is_partial` is as vex_subpath.sql has it. :uses is as item_node.sql takes it,
-- and :products is a JSON array.
--
-- Arguments: uses, products
-- Columns: inventory, document INTEGER, product, is_partial INTEGER
WITH
wanted AS MATERIALIZED (
  SELECT CAST(value AS TEXT) AS product, lower(substr(value, 1, instr(value, '/'))) AS type,
         ecosystem, package, version
    FROM json_each(:products) LEFT JOIN version_purl(value)),
document AS MATERIALIZED (
  SELECT DISTINCT inventory, document, subject, subject_version, subject_purl
    FROM versions_step_vex_copy(:uses))
SELECT inventory, document, product, false AS is_partial
  FROM document CROSS JOIN wanted ON product = inventory
UNION
-- A subject that is a path, as Syft and Trivy may give, identifies nothing.
SELECT inventory, document, product, false FROM document CROSS JOIN wanted ON product = subject
 WHERE subject NOT GLOB '[./]*'
UNION
SELECT inventory, document, product,
       (SELECT is_partial FROM versions_step_vex_subpath(product, subject_purl))
  FROM document CROSS JOIN version_purl(subject_purl, subject_version) own
 CROSS JOIN wanted ON wanted.package = own.package
 WHERE wanted.type = lower(substr(subject_purl, 1, instr(subject_purl, '/')))
   AND wanted.ecosystem IS own.ecosystem AND ifnull(wanted.version, own.version) IS own.version
   AND version_has_qualifiers(subject_purl, product);
