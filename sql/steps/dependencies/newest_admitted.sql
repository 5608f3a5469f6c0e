-- The newest version that each range admits, stable ones first, or NULL.
-- :ranges is a JSON array of objects with a provider, its scheme and a requirement.
--
-- Arguments: ranges
-- Columns: provider, requirement, version
WITH
-- The keys at which each range starts and ends.
ranged AS MATERIALIZED (
  SELECT provider, scheme, requirement, min(lower_key) AS lower_key, max(upper_key) AS upper_key
    FROM (SELECT value ->> 'provider' AS provider, value ->> 'scheme' AS scheme,
                 value ->> 'requirement' AS requirement FROM json_each(:ranges))
   CROSS JOIN version_range_intervals(requirement, scheme)
   GROUP BY provider, requirement),
-- The ends of the ranges, among the versions of their providers.
milestone AS (
  SELECT provider, scheme, requirement, lower_key, upper_key AS key, NULL AS version FROM ranged
  UNION ALL
  SELECT provider, scheme, NULL, NULL, version_key(version, scheme), version
    FROM (SELECT DISTINCT provider, scheme FROM ranged) CROSS JOIN version ON artifact = provider),
-- One walk up those finds the newest stable version and the highest before the end of every range.
walk AS (
  SELECT provider, scheme, requirement, lower_key,
         version_newest(version, scheme) OVER so_far AS newest,
         version_max(version, scheme) OVER so_far AS highest
    FROM milestone
  WINDOW so_far AS (PARTITION BY provider ORDER BY key, version ROWS UNBOUNDED PRECEDING))
-- Only if the range does not admit the walk's version are all of them tried.
SELECT provider, requirement, CASE
         WHEN version_in_range(ifnull(newest, highest), requirement, scheme)
         THEN ifnull(newest, highest)
         WHEN version_key(highest, scheme) >= lower_key
         THEN (SELECT ifnull(version_newest(version, scheme), version_max(version, scheme))
                 FROM version
                WHERE artifact = provider AND version_in_range(version, requirement, scheme))
       END AS version
  FROM walk WHERE requirement IS NOT NULL;
