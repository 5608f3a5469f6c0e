-- The distinct items in use, by the name and version that they are installed under. Advisories may
-- know them by their source's instead, so that to lack one is no problem here.
--
-- Arguments: [inventory [, omit_dev]]
-- Columns: package, version, scheme, problem, uses
WITH
used AS MATERIALIZED (SELECT * FROM versions_step_used_package(:inventory, :omit_dev)),
stored AS MATERIALIZED (
  SELECT item, subject, ifnull(detail, cause) || ifnull('; ' || advice, '') AS problem
    FROM versions_step_stored_problem(
           (SELECT json_group_array(item) FROM used WHERE problem IS NOT NULL)))
SELECT coalesce(installed_package, used.package, name) AS package,
       ifnull(installed_version, used.version) AS version, used.scheme, stored.problem, uses
  FROM used LEFT JOIN stored USING (item) LEFT JOIN version_item(purl, used.version, name)
 WHERE subject IS NOT 'sources';
