-- The items that each of some names or purls stands for. A purl may narrow that to a version and a
-- release. Its other qualifiers play no part here. Both arguments are JSON arrays.
--
-- Arguments: items, names
-- Columns: item INTEGER, name
WITH
wanted AS MATERIALIZED (SELECT value AS wanted FROM json_each(:names) WHERE type = 'text'),
-- An item's `family` is its ecosystem, or else the start of its purl.
stored AS NOT MATERIALIZED (
  SELECT *, ifnull(ecosystem, substr(purl, 1, instr(purl, '/'))) AS family
    FROM versions_step_listed_item(iif(EXISTS (SELECT 1 FROM wanted), :items, NULL))),
-- An item may be named as it is checked, or as it is installed.
spelling AS MATERIALIZED (
  SELECT item, family, release, scheme, ifnull(package, name) AS name, package, version FROM stored
  UNION
  SELECT item, family, stored.release, stored.scheme, installed_package, installed_package,
         installed_version
    FROM stored CROSS JOIN version_item(purl, stored.version, name)),
by_purl AS MATERIALIZED (
  SELECT wanted, release, installed_package AS package, installed_version AS version,
         ifnull(ecosystem, substr(wanted, 1, instr(wanted, '/'))) AS family
    FROM wanted CROSS JOIN version_item(wanted) WHERE wanted LIKE 'pkg:%'),
-- A name, as each scheme spells it.
by_name AS MATERIALIZED (
  SELECT wanted, scheme, ifnull(version_package(wanted, version_scheme(scheme)), wanted) AS name
    FROM (SELECT DISTINCT scheme FROM spelling) CROSS JOIN wanted WHERE wanted NOT LIKE 'pkg:%')
SELECT item, wanted AS name
  FROM spelling CROSS JOIN by_purl USING (family, package)
 WHERE ifnull(by_purl.version, spelling.version) IS spelling.version
   AND ifnull(by_purl.release = spelling.release, true)
UNION ALL
SELECT item, wanted
  FROM spelling CROSS JOIN by_name
    ON by_name.name = spelling.name AND by_name.scheme IS spelling.scheme;
