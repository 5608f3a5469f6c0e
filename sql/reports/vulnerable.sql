-- What the imported SBOMs ship that the imported OSV records call vulnerable.
-- Whatever could not be checked is listed too, with its problem.
WITH unserved AS MATERIALIZED (
  SELECT ecosystem, release, CASE
    WHEN scheme NOT IN (SELECT name FROM version_schemes WHERE builtin)
    THEN 'the scheme ' || scheme || ' has been redefined'
    WHEN NOT EXISTS (SELECT 1 FROM osv WHERE ecosystem = c.ecosystem AND (c.release IS NULL OR release IS NULL))
     AND NOT EXISTS (SELECT 1 FROM osv WHERE ecosystem = c.ecosystem AND release = c.release)
    THEN 'no advisory is loaded for ' || ecosystem || ifnull(' ' || release, '') END AS problem
    FROM (SELECT DISTINCT ecosystem, release, scheme FROM component WHERE problem IS NULL) c),
checked AS NOT MATERIALIZED (
  SELECT sbom, name, c.ecosystem, c.release, package, version, ifnull(c.problem, u.problem) AS problem
    FROM component c LEFT JOIN unserved u ON u.ecosystem = c.ecosystem AND u.release IS c.release)
SELECT sbom, name, c.package, version, id, fixed, o.problem
  FROM checked c
 CROSS JOIN osv o INDEXED BY osv_by_package ON o.package IN (c.package, '*') AND o.ecosystem = c.ecosystem
 WHERE c.problem IS NULL AND ifnull(o.release = c.release, 1) AND version_in_range(version, range, o.scheme)
UNION
SELECT sbom, name, package, version, NULL, NULL, problem FROM checked WHERE problem IS NOT NULL
 ORDER BY 1, 2, 3, 4, 5, 6, 7;
