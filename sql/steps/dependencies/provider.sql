-- For each name that a dependency requires, the artifact that has its versions. That is itself, or
-- else another spelling of it, if only one scheme has that.
--
-- Columns: requires, provider, scheme
WITH
-- The artifacts that have a version that can be ordered, with their names as their ecosystems
-- spell them.
listed AS MATERIALIZED (
  SELECT name, upper(scheme) AS scheme, version_package(name, version_scheme(scheme)) AS package
    FROM artifact
   WHERE EXISTS (SELECT 1 FROM version
                  WHERE artifact = name
                    AND version_quality(version, version_scheme(scheme)) IS NOT NULL)),
-- Each name that is required, with its scheme if it has one.
required AS MATERIALIZED (
  SELECT name, coalesce(upper(scheme), (SELECT scheme FROM version_purl(name))) AS scheme,
         name IN (SELECT name FROM listed) AS is_listed
    FROM (SELECT DISTINCT requires AS name FROM dependency) LEFT JOIN artifact USING (name))
SELECT name AS requires, name AS provider, scheme FROM required WHERE is_listed
UNION ALL
SELECT required.name, min(listed.name), listed.scheme
  FROM required
 CROSS JOIN (SELECT DISTINCT scheme FROM listed) possible
    ON possible.scheme = ifnull(required.scheme, possible.scheme)
 CROSS JOIN listed
    ON listed.scheme = possible.scheme
   AND listed.package = version_package(required.name, possible.scheme)
 WHERE NOT is_listed
 GROUP BY required.name HAVING count(DISTINCT listed.scheme) = 1;
