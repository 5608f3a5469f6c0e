-- Mercury's "dirty" tree under :artifact at :version. Each requirement is a range
-- and leads to every version in it. `candidate` is NULL if there is none, and
-- starts with "problem: " if that can't be told. Each edge is visited once, so
-- cycles end.
WITH RECURSIVE reached (artifact, version) AS (
  SELECT :artifact, CAST(:version AS TEXT)
  UNION
  SELECT v.artifact, v.version
    FROM reached CROSS JOIN dependency d USING (artifact, version)
   CROSS JOIN artifact a ON a.name = requires AND version_range_error(requirement, version_scheme(scheme)) IS NULL
   CROSS JOIN version v ON v.artifact = a.name AND version_in_range(v.version, requirement, version_scheme(scheme))),
edge AS MATERIALIZED (
  SELECT d.*, scheme, iif(version_scheme(scheme) IS NULL, 'unknown scheme ' || nullif(quote(scheme), 'NULL'),
                          version_range_error(requirement, scheme)) AS problem
    FROM reached CROSS JOIN dependency d USING (artifact, version) LEFT JOIN artifact ON name = requires)
SELECT e.artifact, e.version, requires, requirement, ifnull('problem: ' || problem, v.version) AS candidate
  FROM edge e
  LEFT JOIN version v
    ON v.artifact = iif(problem IS NULL, requires, NULL) AND version_in_range(v.version, requirement, scheme)
 ORDER BY e.artifact, e.version, requires, key, v.version;
