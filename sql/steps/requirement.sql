-- Each distinct requirement of the dependencies, so that it is judged once, with the version in
-- use: the one that it names, or else the newest that it admits. Without one it has a problem.
--
-- Columns: requires, requirement, provider, scheme, current, problem
WITH
provider AS MATERIALIZED (SELECT * FROM versions_step_provider),
-- Why a requirement can't be read.
checked AS MATERIALIZED (
  SELECT requires, requirement, provider, provider.scheme, CASE
           WHEN version_scheme(ifnull(artifact.scheme, 'MAVEN')) IS NULL
           THEN 'unknown scheme ' || quote(artifact.scheme)
           WHEN provider IS NULL
           THEN 'no version of it is known; import its versions, or its repository''s index'
           ELSE version_range_error(requirement, provider.scheme) END AS problem
    FROM (SELECT DISTINCT requires, requirement FROM dependency)
    LEFT JOIN provider USING (requires) LEFT JOIN artifact ON artifact.name = requires),
asked AS MATERIALIZED (
  SELECT *, iif(problem IS NULL, version_named(requirement, scheme), NULL) AS named FROM checked),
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
