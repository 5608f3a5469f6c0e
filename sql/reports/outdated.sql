-- Dependencies that have an upgrade, with the newest patch, minor and major one.
-- In use is the version that is named, or else the newest that the range admits.
-- Whatever could not be judged is listed too, with its problem.
--
-- Columns: artifact, version, requires, requirement, patch, minor, major, problem
WITH
used AS MATERIALIZED (SELECT * FROM versions_step_requirement),
-- Each provider's versions in use, and those that may be offered.
provider AS (
  SELECT provider, scheme, json_group_array(DISTINCT current) AS in_use,
         (SELECT json_group_array(version) FROM version
           WHERE artifact = provider
             AND version NOT IN (SELECT version FROM versions_withdrawn WHERE artifact = provider))
           AS published
    FROM used WHERE current IS NOT NULL GROUP BY provider),
offer AS MATERIALIZED (
  SELECT * FROM versions_step_offer((
    SELECT json_group_object(provider, json_object(
             'scheme', scheme, 'published', json(published), 'in_use', json(in_use)))
      FROM provider))),
judged AS MATERIALIZED (
  SELECT requires, requirement, patch, minor, major, problem
    FROM used LEFT JOIN offer USING (provider, current)
   WHERE coalesce(patch, minor, major, problem) IS NOT NULL)
SELECT artifact, version, requires, requirement, patch, minor, major, problem
  FROM dependency CROSS JOIN judged USING (requires, requirement)
UNION ALL
SELECT artifact, version, NULL, NULL, NULL, NULL, NULL, problem
  FROM versions_step_dependency_problem
 ORDER BY artifact, version, requires;
