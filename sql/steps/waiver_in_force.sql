-- The waivers that have not expired, with their ids in upper case. One for a product is for each
-- inventory that has that as its subject. A NULL inventory or package stands for any.
--
-- Columns: inventory, id, package, reason
WITH
unexpired AS NOT MATERIALIZED (
  SELECT inventory, product, nullif(upper(id), '') AS id, package, reason FROM versions_waiver
   WHERE ifnull(until >= date('now'), true)),
-- The inventories of each product. A purl without a version is for every version of the subject.
of_product AS MATERIALIZED (
  SELECT product, name AS inventory
    FROM (SELECT DISTINCT product FROM unexpired WHERE product IS NOT NULL)
   CROSS JOIN versions_inventory
   WHERE product IN (name, subject) OR EXISTS (
           SELECT 1 FROM version_purl(product) wanted, version_purl(subject_purl) own
            WHERE substr(product, 1, instr(product, '/'))
                  = substr(subject_purl, 1, instr(subject_purl, '/'))
              AND (wanted.ecosystem, wanted.package) IS (own.ecosystem, own.package)
              AND ifnull(wanted.version, own.version) IS own.version))
SELECT inventory, id, package, reason FROM unexpired WHERE product IS NULL
UNION ALL
SELECT of_product.inventory, id, package, reason FROM unexpired JOIN of_product USING (product);
