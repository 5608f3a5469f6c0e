-- The upgrades of each version in use, or why it can't be called up to date.
--
-- :providers is a JSON object with a member for each provider. Each has what published.sql gives,
-- and the array of the versions that are `in_use`.
--
-- Arguments: providers
-- Columns: provider, current, patch, minor, major, problem
WITH
provider AS MATERIALIZED (
  SELECT key AS provider, value ->> 'scheme' AS scheme, value -> 'offered' AS offered,
         value ->> 'highest' AS highest, value ->> 'latest' AS latest, value -> 'in_use' AS in_use
    FROM json_each(:providers)),
-- Those who are at or under the tag `latest` choose only among the versions that are too.
choice AS (
  SELECT 'above' AS side, provider, scheme, highest, offered, iif(latest IS NULL, in_use, (
           SELECT json_group_array(value) FROM json_each(in_use)
            WHERE ifnull(version_compare(value, latest, scheme) > 0, true))) AS in_use
    FROM provider
  UNION ALL
  SELECT 'under', provider, scheme, highest,
         (SELECT json_group_array(value) FROM json_each(offered)
           WHERE version_compare(value, latest, scheme) <= 0),
         (SELECT json_group_array(value) FROM json_each(in_use)
           WHERE version_compare(value, latest, scheme) <= 0)
    FROM provider WHERE latest IS NOT NULL)
SELECT substr(provider, instr(provider, ' ') + 1) AS provider, current, patch, minor, major,
       iif(is_later AND coalesce(patch, minor, major) IS NULL,
           'it is later than every known release; import a newer index, or a list of its versions',
           NULL) AS problem
  FROM versions_step_offer((
    SELECT json_group_object(side || ' ' || provider, json_object(
             'scheme', scheme, 'published', json(offered), 'highest', highest,
             'in_use', json(in_use)))
      FROM choice WHERE in_use <> '[]'));
