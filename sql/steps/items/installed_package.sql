-- The distinct items in use, by the name and version that they are installed under. Only advisories
-- need the source package, so the problem that an inventory names no sources is left out here.
--
-- Arguments: [inventory [, omit_dev]]
-- Columns: package, version, scheme, problem, uses
WITH
used AS MATERIALIZED (SELECT * FROM versions_step_used_package(:inventory, :omit_dev)),
stored AS MATERIALIZED (
  SELECT * FROM versions_step_stored_problem(
    (SELECT json_group_array(item) FROM used WHERE problem IS NOT NULL)))
SELECT coalesce(installed_package, used.package, name) AS package,
       ifnull(installed_version, used.version) AS version, used.scheme, stored.problem, uses
  FROM used LEFT JOIN stored USING (item) LEFT JOIN version_item(purl, used.version, name)
 WHERE subject IS NOT 'sources';
