-- Dependencies on a line that has fallen behind. Another flavour, or another style
-- of numbering, has a stable release with higher numbers than any upgrade has.
-- The steps up to `used` are those of outdated.sql, since each report stands alone.
--
-- A step is MATERIALIZED so that it runs once, and so that SQLite can index it for a
-- join. LIMIT -1 keeps SQLite from computing a column again wherever it is used.
-- CROSS JOIN keeps its left side outermost, so that the right one is a seek.
WITH
-- The artifacts that have a version that can be ordered, each with its name as its ecosystem spells it.
listed AS MATERIALIZED (
  SELECT name, upper(scheme) AS scheme, version_package(name, version_scheme(scheme)) AS package FROM artifact
   WHERE EXISTS (SELECT 1 FROM version WHERE artifact = name AND version_quality(version, version_scheme(scheme)) NOTNULL)),
-- Each name that is required, with its scheme if it has one.
required AS MATERIALIZED (
  SELECT name, coalesce(upper(scheme), (SELECT scheme FROM version_purl(name))) AS scheme,
         name IN (SELECT name FROM listed) AS is_listed
    FROM (SELECT DISTINCT requires AS name FROM dependency) LEFT JOIN artifact USING (name)),
-- The artifact that has its versions: itself, or else another spelling, if only one scheme has that.
provided AS MATERIALIZED (
  SELECT name AS requires, name AS provider, scheme FROM required WHERE is_listed
  UNION ALL
  SELECT required.name, min(listed.name), listed.scheme
    FROM required
   CROSS JOIN (SELECT DISTINCT scheme FROM listed) possible ON possible.scheme = ifnull(required.scheme, possible.scheme)
   CROSS JOIN listed ON (listed.scheme, listed.package) = (possible.scheme, version_package(required.name, possible.scheme))
   WHERE NOT is_listed
   GROUP BY required.name HAVING count(DISTINCT listed.scheme) = 1),
-- Each distinct requirement, so that it is judged once, and why it can't be.
asked AS MATERIALIZED (
  SELECT requires, requirement, provider, provided.scheme, CASE
           WHEN version_scheme(ifnull(artifact.scheme, 'MAVEN')) IS NULL THEN 'unknown scheme ' || quote(artifact.scheme)
           WHEN provider IS NULL THEN 'no version of it is known; import its versions, or its repository''s index'
           ELSE version_range_error(requirement, provided.scheme) END AS problem
    FROM (SELECT DISTINCT requires, requirement FROM dependency)
    LEFT JOIN provided USING (requires) LEFT JOIN artifact ON artifact.name = requires),
-- The versions of those artifacts that may be offered.
published AS NOT MATERIALIZED (
  SELECT provider, scheme, version FROM (SELECT DISTINCT provider, scheme FROM provided) CROSS JOIN version ON artifact = provider
   WHERE NOT EXISTS (SELECT 1 FROM versions_withdrawn gone WHERE (gone.artifact, gone.version) = (provider, version.version))),
-- The requirements that name no version, and the keys at which their ranges start and end.
ranged AS MATERIALIZED (
  SELECT provider, scheme, requirement, min(lower_key) AS lower_key, max(upper_key) AS upper_key
    FROM asked CROSS JOIN version_range_intervals(iif(problem IS NULL, requirement, NULL), scheme)
   WHERE iif(problem IS NULL, version_named(requirement, scheme), NULL) IS NULL
   GROUP BY provider, requirement),
-- One walk up each artifact's versions finds the newest stable one and the highest before the end of every range.
walk AS (
  SELECT provider, scheme, requirement, lower_key,
         version_newest(version, scheme) OVER so_far AS newest, version_max(version, scheme) OVER so_far AS highest
    FROM (SELECT provider, scheme, requirement, lower_key, upper_key AS key, NULL AS version FROM ranged
          UNION ALL
          SELECT provider, scheme, NULL, NULL, version_key(version, scheme), version
            FROM (SELECT DISTINCT provider, scheme FROM ranged) CROSS JOIN version ON artifact = provider)
  WINDOW so_far AS (PARTITION BY provider ORDER BY key, version ROWS UNBOUNDED PRECEDING)),
-- The newest version that each range admits, stable ones first. Only if the walk's is not in it are all tried.
admitted AS MATERIALIZED (
  SELECT provider, requirement, CASE
           WHEN version_in_range(ifnull(newest, highest), requirement, scheme) THEN ifnull(newest, highest)
           WHEN version_key(highest, scheme) >= lower_key
           THEN (SELECT ifnull(version_newest(version, scheme), version_max(version, scheme)) FROM version
                  WHERE artifact = provider AND version_in_range(version, requirement, scheme)) END AS version
    FROM walk WHERE requirement IS NOT NULL),
-- The version in use: the one that is named, or else that one.
used AS MATERIALIZED (
  SELECT requires, requirement, provider, scheme, current,
         iif(current IS NULL, ifnull(problem, 'no known version meets the requirement; import the missing versions'), NULL) AS problem
    FROM (SELECT asked.*, iif(problem IS NULL, ifnull(version_named(requirement, scheme), admitted.version), NULL) AS current
            FROM asked LEFT JOIN admitted USING (provider, requirement) LIMIT -1)),
-- The newest stable version of each line.
newest_of_line AS MATERIALIZED (
  SELECT provider, scheme, version_series(version, 0, scheme) AS series, version_newest(version, scheme) AS version
    FROM published GROUP BY provider, series),
-- The newest of all, among the lines with plain numbers and among those with dates.
newest_of_artifact AS MATERIALIZED (
  SELECT provider, version_newest(version, scheme) FILTER (WHERE series GLOB 'plain/*') AS undated,
         version_newest(version, scheme) FILTER (WHERE series GLOB 'dated/*') AS dated
    FROM newest_of_line GROUP BY provider),
-- The highest numbers that each dependency can reach on its own line.
reached AS (
  SELECT used.*, version_numbers_key(iif(version_upgrade(current, own.version, used.scheme) IS NULL, current, own.version),
                                     used.scheme) AS numbers
    FROM used
    LEFT JOIN newest_of_line own ON (own.provider, own.series) = (used.provider, version_series(current, 0, used.scheme))),
-- The newest version that has higher numbers than that.
behind AS MATERIALIZED (
  SELECT requires, requirement, CASE
           WHEN problem IS NOT NULL THEN 'problem: ' || problem
           WHEN version_numbers_key(undated, scheme) > numbers THEN undated
           WHEN version_numbers_key(dated, scheme) > numbers THEN dated END AS newest
    FROM reached LEFT JOIN newest_of_artifact USING (provider))
SELECT artifact, version, requires, requirement, newest
  FROM dependency CROSS JOIN behind USING (requires, requirement)
 WHERE newest IS NOT NULL
UNION ALL
SELECT artifact, version, NULL, NULL, 'problem: ' || problem FROM versions_pom WHERE state = 'incomplete'
UNION ALL
SELECT NULL, NULL, NULL, NULL, 'problem: there is no dependency; import a Maven project, or a table of dependencies'
 WHERE NOT EXISTS (SELECT 1 FROM dependency)
 ORDER BY artifact, version, requires;
