-- mc-core's match of a dependency to a project in the workspace. That is the exact
-- version, or else the best in its narrow range. It is NULL if the project is there
-- but no version of it will do, and starts with "problem: " if that can't be told.
--
-- Columns: artifact, version, requires, requirement, project
WITH
-- The dependencies on projects of the workspace, each with the scheme that it is read in.
wanted AS (
  SELECT artifact, version, requires, requirement, ifnull(scheme, 'MAVEN') AS scheme
    FROM dependency LEFT JOIN artifact ON name = requires
   WHERE requires IN (SELECT artifact FROM workspace)),
-- Why one can't be read. MATERIALIZED finds that once for each.
checked AS MATERIALIZED (
  SELECT *, iif(version_scheme(scheme) IS NULL, 'unknown scheme ' || quote(scheme),
                version_range_error(requirement, scheme)) AS problem
    FROM wanted)
SELECT artifact, version, requires, requirement,
       ifnull('problem: ' || problem, (
         SELECT ifnull(
           version_max(version, scheme) FILTER (
             WHERE version_in_range(version, requirement, scheme, 'bare=exact')),
           version_max(version, scheme) FILTER (
             WHERE version_in_range(version, version_rangify(requirement, 'narrow', scheme),
                                    scheme)))
           FROM workspace WHERE artifact = requires)) AS project
  FROM checked
 ORDER BY artifact, version, requires;
