-- Each distinct requirement of the dependencies, so that it is judged once, with the version in
-- use: the one that it names, or else npm's `latest` if it admits that, or else the newest that it
-- admits. Without one it has a problem. :artifact narrows it to that one's dependencies.
--
-- Arguments: [artifact]
-- Columns: requires, requirement, provider, scheme, current, problem
WITH
provider AS MATERIALIZED (SELECT * FROM versions_step_provider),
tag AS MATERIALIZED (SELECT artifact AS provider, latest FROM versions_step_latest_tag),
-- Why a requirement can't be read.
checked AS MATERIALIZED (
  SELECT requires, requirement, provider, provider.scheme, CASE
           WHEN version_scheme(ifnull(artifact.scheme, 'MAVEN')) IS NULL
           THEN 'unknown scheme ' || quote(artifact.scheme)
           WHEN provider IS NULL
           THEN 'no version of it is known; import its versions, or its repository''s index'
           ELSE version_range_error(requirement, provider.scheme) END AS problem
    FROM (SELECT DISTINCT requires, requirement FROM dependency
           WHERE artifact = ifnull(:artifact, artifact))
    LEFT JOIN provider USING (requires) LEFT JOIN artifact ON artifact.name = requires),
asked AS MATERIALIZED (
  SELECT checked.*, iif(problem IS NULL, ifnull(
           version_named(requirement, scheme),
           iif(latest IS NOT NULL AND version_in_range(latest, requirement, scheme), latest, NULL)),
           NULL) AS named
    FROM checked LEFT JOIN tag USING (provider)),
admitted AS MATERIALIZED (
  SELECT * FROM versions_step_newest_admitted((
    SELECT json_group_array(
             json_object('provider', provider, 'scheme', scheme, 'requirement', requirement))
      FROM asked WHERE problem IS NULL AND named IS NULL)))
SELECT requires, requirement, provider, scheme, ifnull(named, version) AS current,
       iif(ifnull(named, version) IS NULL,
           ifnull(problem, 'no known version meets the requirement; import the missing versions'),
           NULL) AS problem
  FROM asked LEFT JOIN admitted USING (provider, requirement);
