-- The items that have a name, as it is written or as their ecosystem spells it. Those that are one
-- package and version in one inventory have the same `target`.
--
-- Arguments: name [, inventory]
-- Columns: target INTEGER, inventory, item INTEGER, package, version
WITH
spelling AS MATERIALIZED (
  SELECT name AS scheme, version_package(:name, name) AS package FROM version_schemes),
-- A row that has no purl and no version stands for a file, and is no package.
named AS (
  SELECT inventory, item, coalesce(installed_package, used.package, name) AS package,
         ifnull(installed_version, used.version) AS version
    FROM versions_step_used_item(:inventory) used
    LEFT JOIN version_item(purl, used.version, name)
   WHERE (name = :name OR (used.scheme, used.package) IN spelling)
     AND ifnull(purl, used.version) IS NOT NULL)
SELECT dense_rank() OVER (ORDER BY inventory, package, version) AS target, * FROM named;
