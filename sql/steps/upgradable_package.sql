-- The distinct items in use that have an upgrade, have been withdrawn or can't be judged.
--
-- Arguments: [inventory [, omit_dev]]
-- Columns: package, version, scheme, patch, minor, major, withdrawn INTEGER, problem, uses
WITH
installed AS MATERIALIZED (
  SELECT *, scheme || ' ' || package AS provider
    FROM versions_step_installed_package(:inventory, :omit_dev)),
release AS MATERIALIZED (
  SELECT * FROM versions_step_release((SELECT json_group_array(DISTINCT provider) FROM installed))),
-- The providers that have releases, and those of them that may be offered.
known AS MATERIALIZED (
  SELECT provider, min(scheme) AS known_scheme,
         json_group_array(version) FILTER (WHERE NOT withdrawn) AS published
    FROM release GROUP BY provider),
-- Why a version in use can't be judged.
checked AS NOT MATERIALIZED (
  SELECT package, version, scheme, provider, known_scheme, uses, CASE
           WHEN problem IS NOT NULL THEN problem
           WHEN known_scheme IS NULL
           THEN 'no release of it is known;'
                || ' import its repository''s index, or a list of its versions'
           ELSE version_error(version, known_scheme) || '; check it by other means' END AS problem
    FROM installed LEFT JOIN known USING (provider)),
in_use AS (
  SELECT provider, json_group_array(DISTINCT version) AS in_use FROM checked
   WHERE problem IS NULL GROUP BY provider),
offer AS MATERIALIZED (
  SELECT * FROM versions_step_offer((
    SELECT json_group_object(provider, json_object(
             'scheme', known_scheme, 'published', json(published), 'in_use', json(in_use)))
      FROM in_use CROSS JOIN known USING (provider)))),
-- The keys of the withdrawn versions, which find them however they are spelled.
gone AS MATERIALIZED (
  SELECT DISTINCT provider, version_key(version, scheme) AS key FROM release WHERE withdrawn),
judged AS (
  SELECT package, version, scheme, patch, minor, major, gone.key IS NOT NULL AS withdrawn,
         problem, uses
    FROM checked
    LEFT JOIN offer ON offer.provider = checked.provider AND current = version AND problem IS NULL
    LEFT JOIN gone ON gone.provider = checked.provider
                  AND gone.key = version_key(current, known_scheme))
SELECT * FROM judged WHERE withdrawn OR coalesce(patch, minor, major, problem) IS NOT NULL;
