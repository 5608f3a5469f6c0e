-- The newest patch, minor and major upgrade of each version in use.
--
-- :providers is a JSON object with a member for each provider. Each has its `scheme`, the array of
-- the versions that are `published`, the `highest` that is known, and the array of those `in_use`.
--
-- Arguments: providers
-- Columns: provider, current, patch, minor, major, is_later INTEGER
WITH
provider AS MATERIALIZED (
  SELECT key AS provider, value ->> 'scheme' AS scheme, value -> 'published' AS published,
         value ->> 'highest' AS highest, value -> 'in_use' AS in_use
    FROM json_each(:providers)),
-- The newest stable version and the highest of each series: of each 1.2.x, then of each 1.x, and
-- then of each whole line.
newest_minor AS MATERIALIZED (
  SELECT provider, scheme, version_series(value, 2, scheme) AS series,
         version_newest(value, scheme) AS stable, version_max(value, scheme) AS highest
    FROM provider CROSS JOIN json_each(published) GROUP BY provider, series),
newest_major AS MATERIALIZED (
  SELECT provider, scheme, version_series(highest, 1, scheme) AS series,
         version_newest(stable, scheme) AS stable, version_max(highest, scheme) AS highest
    FROM newest_minor GROUP BY provider, version_series(highest, 1, scheme)),
newest_of_line AS MATERIALIZED (
  SELECT provider, version_series(highest, 0, scheme) AS series,
         version_newest(stable, scheme) AS stable, version_max(highest, scheme) AS highest
    FROM newest_major GROUP BY provider, version_series(highest, 0, scheme)),
used AS (
  SELECT provider, scheme, value AS current, version_compare(value, highest, scheme) > 0 AS is_later
    FROM provider CROSS JOIN json_each(in_use)),
-- Whether stable versions alone are offered. They are not in a distribution, nor after a
-- pre-release that no stable one follows. LIMIT -1 keeps SQLite from working that out again
-- wherever it is used.
judged AS (
  SELECT used.*, line.stable AS line_stable, line.highest AS line_highest,
         scheme NOT IN (SELECT scheme FROM version_ecosystems WHERE is_distribution)
         AND (version_stable(current, scheme)
              OR version_upgrade(current, line.stable, scheme) IS NOT NULL) AS only_stable
    FROM used LEFT JOIN newest_of_line line
      ON line.provider = used.provider AND line.series = version_series(current, 0, scheme)
   LIMIT -1),
-- The candidates in the three series of the version in use.
candidate AS (
  SELECT judged.provider, judged.scheme, current, is_later,
         iif(only_stable, minor.stable, minor.highest) AS in_minor,
         iif(only_stable, major.stable, major.highest) AS in_major,
         iif(only_stable, line_stable, line_highest) AS in_line
    FROM judged
    LEFT JOIN newest_minor minor
      ON minor.provider = judged.provider
     AND minor.series = version_series(current, 2, judged.scheme)
    LEFT JOIN newest_major major
      ON major.provider = judged.provider
     AND major.series = version_series(current, 1, judged.scheme))
-- Each is offered if it is a step of that size.
SELECT provider, current,
       iif(version_step(current, in_minor, scheme) IN ('patch', 'other'), in_minor, NULL) AS patch,
       iif(version_step(current, in_major, scheme) = 'minor', in_major, NULL) AS minor,
       iif(version_step(current, in_line, scheme) = 'major', in_line, NULL) AS major,
       is_later
  FROM candidate;
