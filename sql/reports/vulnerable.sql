-- What the inventories hold that OSV records or your own advisories call vulnerable.
-- Whatever could not be checked is listed too, with its problem.
WITH
-- Each ecosystem and release in use, and why it can't be checked. It is loaded by a record that names no other
-- ecosystem, since one export also has a few records that it shares with another. MATERIALIZED asks that just once.
coverage AS MATERIALIZED (
  SELECT ecosystem, release, scheme, is_redefined, CASE
    WHEN is_redefined THEN 'the scheme ' || scheme || ' has been redefined; keep inventories in a catalogue that does not define it'
    WHEN ecosystem IS NULL THEN iif(
      EXISTS (SELECT 1 FROM advisory JOIN artifact ON artifact.name = advisory.artifact WHERE upper(artifact.scheme) = used.scheme),
      NULL, 'it has no ecosystem, and no advisory of your own is in ' || scheme || '; import it with --scheme, or with its group')
    WHEN NOT EXISTS (
      SELECT 1 FROM osv WHERE ecosystem = used.ecosystem AND ifnull(release = used.release, true)
         AND NOT EXISTS (SELECT 1 FROM osv other INDEXED BY osv_by_id WHERE other.id = osv.id AND other.ecosystem <> osv.ecosystem))
    THEN 'no advisory is loaded for ' || ecosystem || ifnull(' ' || release, '') || '; import its OSV records' END AS problem
    FROM (SELECT DISTINCT ecosystem, release, scheme,
                 ecosystem IS NOT NULL AND scheme NOT IN (SELECT name FROM version_schemes WHERE builtin) AS is_redefined
            FROM component WHERE problem IS NULL) used),
-- The items that can be matched. NOT MATERIALIZED spares a copy of them all.
item AS NOT MATERIALIZED (
  SELECT sbom, name, component.ecosystem, component.release, package, version, component.scheme, coverage.problem, is_redefined
    FROM component CROSS JOIN coverage
      ON coverage.ecosystem IS component.ecosystem AND coverage.release IS component.release AND coverage.scheme IS component.scheme
   WHERE component.problem IS NULL),
-- Your own advisories, under each scheme in use that they could be meant for.
own_advisory AS MATERIALIZED (
  SELECT id, range, used.scheme, version_package(advisory.artifact, used.scheme) AS package,
         artifact.scheme IS NULL AND used.scheme <> 'MAVEN' AS scheme_is_guessed,
         version_range_error(range, used.scheme, 'notation=advisory') AS range_error
    FROM advisory LEFT JOIN artifact ON artifact.name = advisory.artifact
    JOIN (SELECT DISTINCT version_scheme(scheme) AS scheme FROM coverage) used
      ON used.scheme = coalesce(upper(artifact.scheme), (SELECT scheme FROM version_purl(advisory.artifact)), used.scheme)),
-- The OSV records that each item meets. CROSS JOIN makes that one seek for each item.
osv_match AS (
  SELECT sbom, name, item.package, version, id, fixed, osv.problem || '; read the record yourself' AS problem
    FROM item CROSS JOIN osv INDEXED BY osv_by_package ON osv.package IN (item.package, '*') AND osv.ecosystem = item.ecosystem
   WHERE NOT is_redefined AND ifnull(osv.release = item.release, true) AND version_in_range(version, range, osv.scheme)),
-- The same for your own advisories.
own_match AS (
  SELECT sbom, name, item.package, version, id, NULL AS fixed, CASE
           WHEN range_error IS NOT NULL THEN range_error || '; correct the advisory'
           WHEN scheme_is_guessed THEN 'the advisory names no scheme; import it again with --scheme' END AS problem
    FROM item JOIN own_advisory USING (package, scheme)
   WHERE EXISTS (SELECT 1 FROM advisory)
     AND iif(range_error IS NULL, version_in_range(version, range, scheme, 'notation=advisory'), true)),
-- What was not checked. A problem says after a semicolon what to do.
unchecked AS (
  SELECT sbom, name, package, version, problem FROM item WHERE problem IS NOT NULL
  UNION ALL
  SELECT sbom, name, package, version, problem || iif(instr(problem, '; '), '', '; check it by other means')
    FROM component WHERE problem IS NOT NULL
  UNION ALL
  SELECT NULL, NULL, NULL, NULL, 'there is no inventory; import an SBOM or a lock file, or a list with --inventory'
   WHERE NOT EXISTS (SELECT 1 FROM component) AND NOT EXISTS (SELECT 1 FROM versions_inventory))
SELECT sbom, name, package, version, id, fixed, problem FROM osv_match
UNION
SELECT sbom, name, package, version, id, fixed, problem FROM own_match
UNION
SELECT sbom, name, package, version, NULL, NULL, problem FROM unchecked
 ORDER BY sbom, name, package, version, id, fixed, problem;
