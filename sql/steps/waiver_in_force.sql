-- The waivers that have not expired, with their ids in upper case and their scopes as
-- inventory_scope.sql has them. A NULL package stands for any.
--
-- Columns: scope, id, package, reason
WITH
-- The files that were found in projects and that the user never named. Any other holds everywhere.
owned AS MATERIALIZED (
  SELECT real_path, project FROM versions_project_file
   WHERE inventory = '' AND real_path NOT IN (
           SELECT real_path FROM versions_project_file WHERE inventory = '' AND project = '')),
unexpired AS MATERIALIZED (
  SELECT inventory, project, product, nullif(upper(id), '') AS id, package, reason
    FROM versions_waiver LEFT JOIN owned USING (real_path)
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
SELECT coalesce('inventory ' || inventory, 'project ' || project, '') AS scope, id, package, reason
  FROM unexpired WHERE product IS NULL
UNION ALL
SELECT 'inventory ' || of_product.inventory, id, package, reason
  FROM unexpired JOIN of_product USING (product)
 WHERE project IS NULL OR EXISTS (
         SELECT 1 FROM versions_project_file file
          WHERE file.inventory = of_product.inventory AND file.project = unexpired.project);
