-- The waivers in force that are for each item. One that is for every package has a NULL item.
--
-- Arguments: items
-- Columns: item INTEGER, scope, id, reason
WITH
waiver AS MATERIALIZED (SELECT * FROM versions_step_waiver_in_force),
-- An item's `family` is its ecosystem, or else the start of its purl.
stored AS NOT MATERIALIZED (
  SELECT *, ifnull(ecosystem, substr(purl, 1, instr(purl, '/'))) AS family
    FROM versions_step_listed_item(iif(EXISTS (SELECT 1 FROM waiver), :items, NULL))),
-- A waiver may name an item as it is checked, or as it is installed.
spelling AS MATERIALIZED (
  SELECT item, family, release, scheme, ifnull(package, name) AS name, package, version FROM stored
  UNION
  SELECT item, family, stored.release, stored.scheme, installed_package, installed_package,
         installed_version
    FROM stored CROSS JOIN version_item(purl, stored.version, name)),
-- The waivers that give a purl, which may have a version and a release.
by_purl AS MATERIALIZED (
  SELECT scope, id, reason, release, installed_package AS package, installed_version AS version,
         ifnull(ecosystem, substr(waiver.package, 1, instr(waiver.package, '/'))) AS family
    FROM waiver CROSS JOIN version_item(waiver.package) WHERE waiver.package LIKE 'pkg:%'),
-- The waivers that give a name, as each scheme spells it.
by_name AS MATERIALIZED (
  SELECT scope, id, reason, scheme,
         ifnull(version_package(package, version_scheme(scheme)), package) AS name
    FROM (SELECT DISTINCT scheme FROM spelling) CROSS JOIN waiver WHERE package NOT LIKE 'pkg:%')
SELECT NULL AS item, scope, id, reason FROM waiver WHERE package IS NULL
UNION ALL
SELECT item, scope, id, reason
  FROM spelling CROSS JOIN by_purl USING (family, package)
 WHERE ifnull(by_purl.version, spelling.version) IS spelling.version
   AND ifnull(by_purl.release = spelling.release, true)
UNION ALL
SELECT item, scope, id, reason
  FROM spelling CROSS JOIN by_name
    ON by_name.name = spelling.name AND by_name.scheme IS spelling.scheme;
