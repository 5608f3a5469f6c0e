-- Every version that an artifact's requirements could lead to, with the requirement that does.
-- The root is among them, without a requirement, if the catalogue has it.
--
-- Arguments: artifact, version, options
-- Columns: artifact, requirement, version
WITH RECURSIVE
-- The root: the version as it was given, or else an equal spelling of it.
root AS MATERIALIZED (
  SELECT artifact, version
    FROM (SELECT artifact, version FROM dependency WHERE artifact = :artifact
          UNION
          SELECT artifact, version FROM version WHERE artifact = :artifact)
    LEFT JOIN artifact ON name = artifact
   WHERE version = CAST(:version AS TEXT)
      OR version_compare(version, :version, version_scheme(scheme)) = 0
   ORDER BY version <> CAST(:version AS TEXT), version LIMIT 1),
-- The versions whose key is NULL or stale, which a seek would miss.
unkeyed AS MATERIALIZED (
  SELECT artifact, version FROM artifact CROSS JOIN version ON artifact = name
   WHERE name IN (SELECT requires FROM dependency)
     AND key IS NOT version_key(version, version_scheme(scheme))),
-- A row is a version that was reached, or else a requirement that is yet to be followed, with a
-- NULL version. UNION takes each row once, so cycles end, and no range is followed twice.
walk (artifact, requirement, version) AS (
  SELECT artifact, NULL, version FROM root
  UNION
  SELECT requires, dependency.requirement, NULL
    FROM walk CROSS JOIN dependency USING (artifact, version)
  UNION
  -- Follow a requirement by a seek. A NULL range has no interval.
  SELECT walk.artifact, requirement, version.version
    FROM walk CROSS JOIN artifact ON name = walk.artifact
   CROSS JOIN version_range_intervals(
           iif(walk.version IS NULL
               AND version_range_error(requirement, version_scheme(scheme), :options) IS NULL,
               requirement, NULL),
           version_scheme(scheme), :options)
   CROSS JOIN version ON version.artifact = name AND key >= lower_key AND key < upper_key
   WHERE version_in_range(version.version, arg_range, arg_scheme, arg_options)
  UNION
  -- And by testing the versions that the seek misses.
  SELECT walk.artifact, requirement, unkeyed.version
    FROM walk CROSS JOIN artifact ON name = walk.artifact
   CROSS JOIN unkeyed ON unkeyed.artifact = name
   WHERE walk.version IS NULL AND walk.artifact IN (SELECT artifact FROM unkeyed)
     AND iif(version_range_error(requirement, version_scheme(scheme), :options) IS NULL,
             version_in_range(unkeyed.version, requirement, version_scheme(scheme), :options),
             false))
SELECT artifact, requirement, version FROM walk WHERE version IS NOT NULL;
