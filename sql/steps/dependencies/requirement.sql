-- Each distinct requirement of the dependencies, so that it is judged once, with the version in
-- use: the one that it names, or else npm's `latest` if it admits that, or else the newest that it
-- admits. Without one it has a problem. :artifact narrows it to that one's dependencies.
--
-- Arguments: [artifact]
-- Columns: requires, requirement, provider, scheme, current, problem
WITH
tag AS MATERIALIZED (SELECT artifact AS provider, latest FROM versions_step_latest_tag),
provider AS MATERIALIZED (
  SELECT requires, provider, scheme, latest
    FROM versions_step_provider LEFT JOIN tag USING (provider)),
-- Why a requirement can't be read.
checked AS MATERIALIZED (
  SELECT requires, requirement, provider, provider.scheme, latest, CASE
           WHEN version_scheme(ifnull(artifact.scheme, 'MAVEN')) IS NULL
           THEN 'unknown scheme ' || quote(artifact.scheme)
           WHEN provider IS NULL
           THEN 'no version of it is known; import its versions, or its repository''s index'
           ELSE version_range_error(requirement, provider.scheme) END AS problem
    FROM (SELECT requires, requirement FROM dependency
           WHERE artifact = ifnull(:artifact, artifact) GROUP BY requires, requirement)
    LEFT JOIN provider USING (requires) LEFT JOIN artifact ON artifact.name = requires),
asked AS MATERIALIZED (
  SELECT requires, requirement, provider, scheme, problem, iif(problem IS NULL, ifnull(
           version_named(requirement, scheme),
           iif(latest IS NOT NULL AND version_in_range(latest, requirement, scheme), latest, NULL)),
           NULL) AS named
    FROM checked),
-- The requirements whose version depends on what is published.
ranged AS (
  SELECT requires, provider, scheme, json_group_array(requirement) AS requirements
    FROM asked WHERE problem IS NULL AND named IS NULL GROUP BY requires)
SELECT requires, requirement, provider, scheme, named AS current, problem
  FROM asked WHERE problem IS NOT NULL OR named IS NOT NULL
UNION ALL
SELECT requires, requirement, provider, scheme, version,
       iif(version IS NULL, 'no known version meets the requirement; import the missing versions',
           NULL)
  FROM ranged CROSS JOIN versions_step_newest_admitted(json_object(
         'versions',
         json((SELECT json_group_array(version) FROM version WHERE artifact = provider)),
         'requirements', json(requirements)), scheme);
