-- The rows of the report outdated, for all artifacts or for one.
--
-- Arguments: [artifact]
-- Columns: artifact, version, requires, requirement, patch, minor, major, problem
WITH
used AS MATERIALIZED (SELECT * FROM versions_step_requirement(:artifact)),
in_use AS MATERIALIZED (
  SELECT provider, json_group_array(DISTINCT current) AS in_use
    FROM used WHERE current IS NOT NULL GROUP BY provider),
upgrade AS MATERIALIZED (
  SELECT provider, current, patch, minor, major, problem
    FROM versions_step_published((SELECT json_group_array(provider) FROM in_use))
   CROSS JOIN in_use ON provider = artifact
   CROSS JOIN versions_step_upgrade(json_object(
           'versions', json(offered), 'highest', highest, 'latest', latest,
           'in_use', json(in_use)), scheme)),
judged AS MATERIALIZED (
  SELECT * FROM (
    SELECT requires, requirement, patch, minor, major, coalesce(
             used.problem, upgrade.problem,
             iif(upgrade.provider IS NULL, (SELECT problem FROM versions_step_no_release), NULL))
             AS problem
      FROM used LEFT JOIN upgrade USING (provider, current))
   WHERE coalesce(patch, minor, major, problem) IS NOT NULL)
SELECT artifact, version, requires, requirement, patch, minor, major, problem
  FROM dependency CROSS JOIN judged USING (requires, requirement)
 WHERE artifact = ifnull(:artifact, artifact)
   AND iif((artifact, version, requires) IN versions_step_awaited_version, false, true)
UNION ALL
SELECT artifact, version, NULL, NULL, NULL, NULL, NULL, problem
  FROM versions_step_dependency_problem(:artifact)
 ORDER BY artifact, version, requires;
