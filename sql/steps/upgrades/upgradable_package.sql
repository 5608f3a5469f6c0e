-- The distinct items in use that have an upgrade, have been withdrawn or can't be judged.
--
-- Arguments: [inventory [, omit_dev]]
-- Columns: package, version, scheme, patch, minor, major, withdrawn INTEGER, problem, uses
WITH
-- A `provider` is a scheme, a space and a package as its ecosystem spells it.
installed AS MATERIALIZED (
  SELECT *, scheme || ' ' || package AS provider
    FROM versions_step_installed_package(:inventory, :omit_dev)),
-- The artifacts that have their releases. One may be spelled otherwise or named by a purl, and a
-- group:artifact may have any scheme.
providing AS MATERIALIZED (
  SELECT * FROM (
    SELECT iif(instr(name, ':') AND name NOT LIKE 'pkg:%', 'MAVEN', upper(scheme))
             || ' ' || version_package(name, version_scheme(scheme)) AS provider,
           name AS artifact
      FROM artifact)
   WHERE provider IN (SELECT provider FROM installed)),
published AS MATERIALIZED (
  SELECT * FROM versions_step_published((SELECT json_group_array(artifact) FROM providing))
   CROSS JOIN providing USING (artifact)),
-- The providers that have releases. One may have several artifacts, which spell it differently.
known AS MATERIALIZED (
  SELECT provider, min(scheme) AS known_scheme, max(latest) AS latest,
         json_group_array(value) FILTER (WHERE value IS NOT NULL) AS offered
    FROM published LEFT JOIN json_each(offered) GROUP BY provider),
highest AS MATERIALIZED (
  SELECT provider, version_max(highest, known_scheme) AS highest
    FROM published CROSS JOIN known USING (provider) GROUP BY provider),
-- Why a version in use can't be judged.
checked AS NOT MATERIALIZED (
  SELECT package, version, scheme, provider, known_scheme, uses, CASE
           WHEN problem IS NOT NULL THEN problem
           WHEN known_scheme IS NULL THEN (SELECT problem FROM versions_step_no_release)
           ELSE version_error(version, known_scheme) || '; check it by other means' END AS problem
    FROM installed LEFT JOIN known USING (provider)),
in_use AS (
  SELECT provider, json_group_array(DISTINCT version) AS in_use FROM checked
   WHERE problem IS NULL GROUP BY provider),
upgrade AS MATERIALIZED (
  SELECT provider, current, patch, minor, major, problem
    FROM in_use CROSS JOIN known USING (provider) CROSS JOIN highest USING (provider)
   CROSS JOIN versions_step_upgrade(json_object(
           'versions', json(offered), 'highest', highest, 'latest', latest,
           'in_use', json(in_use)), known_scheme)),
-- The keys of the withdrawn versions, which find them however they are spelled.
gone AS MATERIALIZED (
  SELECT DISTINCT provider, version_key(version, scheme) AS key
    FROM published CROSS JOIN withdrawn_version USING (artifact)
   CROSS JOIN version USING (artifact, version)),
judged AS (
  SELECT package, version, scheme, patch, minor, major, gone.key IS NOT NULL AS withdrawn,
         ifnull(checked.problem, upgrade.problem) AS problem, uses
    FROM checked
    LEFT JOIN upgrade ON upgrade.provider = checked.provider AND current = version
                     AND checked.problem IS NULL
    LEFT JOIN gone ON gone.provider = checked.provider
                  AND gone.key = version_key(current, known_scheme))
SELECT * FROM judged WHERE withdrawn OR coalesce(patch, minor, major, problem) IS NOT NULL;
