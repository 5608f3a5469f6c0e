-- The user's own advisories that affect each item. A row with a cause is a problem: the
-- advisory may affect the item, but we can't tell.
--
-- Arguments: items
-- Columns: item INTEGER, id, cause, detail, advice
WITH
checkable AS NOT MATERIALIZED (
  SELECT item, package, version, scheme
    FROM versions_step_listed_item(iif(EXISTS (SELECT 1 FROM advisory), :items, NULL))
   WHERE problem IS NULL),
-- Each advisory, under each scheme in use that it could be meant for.
own_advisory AS MATERIALIZED (
  SELECT id, range, used.scheme,
         CAST(version_package(advisory.artifact, used.scheme) AS TEXT) AS package,
         artifact.scheme IS NULL AND used.scheme <> 'MAVEN' AS scheme_is_guessed,
         version_range_error(range, used.scheme, 'notation=advisory') AS range_error
    FROM (SELECT DISTINCT CAST(version_scheme(scheme) AS TEXT) AS scheme FROM checkable) used
   CROSS JOIN advisory LEFT JOIN artifact ON artifact.name = advisory.artifact
   WHERE used.scheme = coalesce(upper(artifact.scheme),
                                (SELECT scheme FROM version_purl(advisory.artifact)), used.scheme))
SELECT item, id,
       CASE WHEN range_error IS NOT NULL THEN 'the advisory''s range is invalid'
            WHEN scheme_is_guessed THEN 'the advisory names no scheme' END AS cause,
       range_error AS detail,
       CASE WHEN range_error IS NOT NULL THEN 'correct the advisory'
            WHEN scheme_is_guessed THEN 'import it again with --scheme' END AS advice
  FROM checkable CROSS JOIN own_advisory USING (package, scheme)
 WHERE iif(range_error IS NULL,
           version_affected(version, range, '', own_advisory.scheme, 'notation=advisory'), true);
