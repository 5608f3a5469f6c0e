-- What the inventories hold that has an upgrade or has been withdrawn, with the newest patch, minor and major upgrade.
-- Whatever could not be judged is listed too, with its problem. The parameters are
-- optional: :inventory names one, and :omit_dev leaves out what only development uses.
--
-- A step is MATERIALIZED so that it runs once, and so that SQLite can index it for a
-- join. LIMIT -1 keeps SQLite from computing a column again wherever it is used.
-- CROSS JOIN keeps its left side outermost, so that the right one is a seek.
WITH
-- Each item as it is installed. It is for development only if every use of it is.
installed AS MATERIALIZED (
  SELECT sbom AS inventory, coalesce(installed_package, component.package, name) AS package,
         ifnull(installed_version, component.version) AS version, component.scheme, component.problem,
         min(EXISTS (SELECT 1 FROM versions_item
                      WHERE inventory = sbom AND name IS component.name AND purl IS component.purl AND dev)) AS dev
    FROM component LEFT JOIN version_item(component.purl, component.version, component.name)
   WHERE ifnull(sbom = :inventory, true) AND ifnull(component.problem NOT LIKE 'no package names its source%', true)
   GROUP BY 1, 2, 3, 4, 5 HAVING NOT (dev AND ifnull(:omit_dev, false))),
-- The artifacts of those packages, which may be spelled otherwise or named by a purl. Maven's may have any scheme.
listed AS MATERIALIZED (
  SELECT name, scheme, kind || ' ' || package AS provider
    FROM (SELECT name, version_scheme(scheme) AS scheme, version_package(name, version_scheme(scheme)) AS package,
                 iif(instr(name, ':') AND name NOT LIKE 'pkg:%', 'MAVEN', upper(scheme)) AS kind FROM artifact)
   WHERE provider IN (SELECT scheme || ' ' || package FROM installed)),
-- Their releases. What an inventory itself has named says nothing of what is published.
release AS MATERIALIZED (
  SELECT provider, scheme, version,
         EXISTS (SELECT 1 FROM withdrawn_version gone WHERE (gone.artifact, gone.version) = (listed.name, version.version)) AS withdrawn
    FROM listed CROSS JOIN version ON artifact = name
   WHERE version_quality(version, scheme) IS NOT NULL
     AND NOT EXISTS (SELECT 1 FROM versions_only_used own WHERE (own.artifact, own.version) = (listed.name, version.version))),
published AS (SELECT provider, scheme, version FROM release WHERE NOT withdrawn),
-- The version in use, if it can be judged.
used AS MATERIALIZED (
  SELECT *, iif(problem IS NULL, version, NULL) AS current FROM (
    SELECT inventory, package, version, dev, provider, known.scheme, coalesce(problem,
             iif(provider IS NULL, 'no release of it is known; import its repository''s index, or a list of its versions', NULL),
             version_error(iif(problem IS NULL, version, NULL), known.scheme)) AS problem
      FROM installed LEFT JOIN (SELECT provider, min(scheme) AS scheme FROM release GROUP BY provider) known
        ON provider = installed.scheme || ' ' || package)),
-- The newest stable version and the highest of each series: of each 1.2.x, of each 1.x, and of each whole line.
newest_minor AS MATERIALIZED (
  SELECT provider, scheme, version_series(version, 2, scheme) AS series,
         version_newest(version, scheme) AS stable, version_max(version, scheme) AS highest
    FROM published GROUP BY provider, series),
newest_major AS MATERIALIZED (
  SELECT provider, scheme, version_series(highest, 1, scheme) AS series,
         version_newest(stable, scheme) AS stable, version_max(highest, scheme) AS highest
    FROM newest_minor GROUP BY provider, version_series(highest, 1, scheme)),
newest_of_line AS MATERIALIZED (
  SELECT provider, version_series(highest, 0, scheme) AS series,
         version_newest(stable, scheme) AS stable, version_max(highest, scheme) AS highest
    FROM newest_major GROUP BY provider, version_series(highest, 0, scheme)),
-- Whether stable versions alone are offered. They are not in a distribution, nor after a pre-release that no stable one follows.
judged AS (
  SELECT used.*, line.stable AS line_stable, line.highest AS line_highest,
         used.scheme NOT IN (SELECT scheme FROM version_ecosystems WHERE is_distribution)
         AND (version_stable(current, used.scheme) OR version_upgrade(current, line.stable, used.scheme) NOTNULL) AS only_stable
    FROM used LEFT JOIN newest_of_line line ON (line.provider, line.series) = (used.provider, version_series(current, 0, used.scheme))
   LIMIT -1),
-- The candidates in the three series of the version in use.
candidate AS (
  SELECT judged.*, iif(only_stable, same_minor.stable, same_minor.highest) AS in_minor,
         iif(only_stable, same_major.stable, same_major.highest) AS in_major, iif(only_stable, line_stable, line_highest) AS in_line
    FROM judged
    LEFT JOIN newest_minor same_minor
      ON (same_minor.provider, same_minor.series) = (judged.provider, version_series(current, 2, judged.scheme))
    LEFT JOIN newest_major same_major
      ON (same_major.provider, same_major.series) = (judged.provider, version_series(current, 1, judged.scheme))),
-- Those that are a step of that size.
offered AS MATERIALIZED (
  SELECT *, iif(version_step(current, in_minor, scheme) IN ('patch', 'other'), in_minor, NULL) AS patch,
         iif(version_step(current, in_major, scheme) = 'minor', in_major, NULL) AS minor,
         iif(version_step(current, in_line, scheme) = 'major', in_line, NULL) AS major
    FROM candidate),
-- The same, and whether the version in use has been withdrawn, however it is spelled.
marked AS (
  SELECT *, iif((provider, version_key(current, scheme)) IN (SELECT provider, version_key(version, scheme) FROM release WHERE withdrawn),
                true, false) AS withdrawn
    FROM offered)
SELECT inventory, package, version, patch, minor, major, withdrawn, dev,
       problem || iif(instr(problem, '; '), '', '; check it by other means') AS problem
  FROM marked WHERE withdrawn OR coalesce(patch, minor, major, problem) IS NOT NULL
UNION ALL
SELECT :inventory, NULL, NULL, NULL, NULL, NULL, false, false, iif(:inventory IS NULL,
         'there is no inventory; import an SBOM or a lock file, or a list with --inventory',
         'there is no inventory of this name; the report contents lists them')
 WHERE NOT EXISTS (SELECT 1 FROM component WHERE ifnull(sbom = :inventory, true))
   AND NOT EXISTS (SELECT 1 FROM versions_inventory WHERE ifnull(name = :inventory, true))
 ORDER BY inventory, package, version;
