-- Mercury's "dirty" tree under :artifact at :version. Each requirement is a range
-- and leads to every version in it. `candidate` is NULL if there is none, and
-- starts with "problem: " if that can't be told.
--
-- For options such as Mercury's quality range, first run
--   CREATE TEMP TABLE versions_options AS SELECT 'quality=release' AS options;
--
-- CROSS JOIN keeps its left side outermost, so that the right one is a seek.
WITH RECURSIVE
-- The options for every range.
settings AS MATERIALIZED (SELECT ifnull((SELECT options FROM versions_options), '') AS options),
-- The root: the version as it was given, or else an equal spelling of it.
root AS MATERIALIZED (
  SELECT artifact, version FROM (
    SELECT artifact, version FROM dependency WHERE artifact = :artifact
    UNION
    SELECT artifact, version FROM version WHERE artifact = :artifact)
    LEFT JOIN artifact ON name = artifact
   WHERE version = CAST(:version AS TEXT) OR version_compare(version, :version, version_scheme(scheme)) = 0
   ORDER BY version <> CAST(:version AS TEXT), version LIMIT 1),
-- The versions whose key is NULL or stale, which a seek would miss. MATERIALIZED finds them once.
unkeyed AS MATERIALIZED (
  SELECT artifact, version FROM artifact CROSS JOIN version ON artifact = name
   WHERE name IN (SELECT requires FROM dependency) AND key IS NOT version_key(version, version_scheme(scheme))),
-- The walk. A row is a version that was reached, with the requirement that led to it; or a requirement of such a
-- version that is yet to be followed. UNION takes each row once, so cycles end, and no range is followed twice.
walk (artifact, requirement, version) AS (
  SELECT artifact, NULL, version FROM root
  UNION
  SELECT requires, dependency.requirement, NULL FROM walk CROSS JOIN dependency USING (artifact, version)
  UNION
  SELECT walk.artifact, requirement, version.version
    FROM walk CROSS JOIN artifact ON name = walk.artifact
   CROSS JOIN version_range_intervals(
           iif(walk.version IS NULL AND version_range_error(requirement, version_scheme(scheme), (SELECT options FROM settings)) IS NULL,
               requirement, NULL), version_scheme(scheme), (SELECT options FROM settings))
   CROSS JOIN version ON version.artifact = name AND key >= lower_key AND key < upper_key
   WHERE version_in_range(version.version, arg_range, arg_scheme, arg_options)
  UNION
  SELECT walk.artifact, requirement, unkeyed.version
    FROM walk CROSS JOIN artifact ON name = walk.artifact CROSS JOIN unkeyed ON unkeyed.artifact = name
   WHERE walk.version IS NULL AND walk.artifact IN (SELECT artifact FROM unkeyed)
     AND iif(version_range_error(requirement, version_scheme(scheme), (SELECT options FROM settings)) IS NULL,
             version_in_range(unkeyed.version, requirement, version_scheme(scheme), (SELECT options FROM settings)), false)),
-- The versions that each requirement leads to. Without the CAST, SQLite can't index the requirement for the last join.
candidate AS MATERIALIZED (
  SELECT artifact AS requires, CAST(requirement AS TEXT) AS requirement, version FROM walk WHERE version IS NOT NULL),
-- The requirements of the versions that were reached, and why one can't be read.
edge AS MATERIALIZED (
  SELECT artifact, version, dependency.requires, dependency.requirement, version_scheme(scheme) AS scheme,
         iif(version_scheme(scheme) IS NULL, 'unknown scheme ' || nullif(quote(scheme), 'NULL'),
             version_range_error(dependency.requirement, scheme, (SELECT options FROM settings))) AS problem
    FROM (SELECT DISTINCT requires AS artifact, version FROM candidate)
   CROSS JOIN dependency USING (artifact, version) LEFT JOIN artifact ON name = dependency.requires)
SELECT artifact, version, requires, requirement, candidate FROM (
  SELECT artifact, edge.version, requires, requirement, ifnull('problem: ' || problem, candidate.version) AS candidate,
         version_key(candidate.version, scheme) AS key
    FROM edge LEFT JOIN candidate USING (requires, requirement)
  UNION ALL
  SELECT artifact, version, NULL, NULL, 'problem: ' || ifnull(problem, 'its dependencies are not known; import its POM'), NULL
    FROM (SELECT DISTINCT requires AS artifact, version FROM candidate) CROSS JOIN versions_pom USING (artifact, version)
   WHERE state IN ('incomplete', 'unknown')
  UNION ALL
  SELECT :artifact, :version, NULL, NULL, 'problem: the catalogue lacks this version; check its name, or import it', NULL
   WHERE NOT EXISTS (SELECT 1 FROM root))
 ORDER BY artifact, version, requires, key, candidate;
