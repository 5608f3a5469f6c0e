-- What the inventories hold that OSV records or your own advisories call vulnerable.
-- Whatever could not be checked is listed too, with its problem.
--
-- A step is MATERIALIZED so that it runs once. CROSS JOIN keeps its left side
-- outermost, so that the right one is a seek.
WITH
-- The items to check.
used AS NOT MATERIALIZED (SELECT rowid AS item, * FROM component),
-- Each ecosystem and release in use, and why it can't be checked. It is loaded by a record that names no other
-- ecosystem, since one export also has a few records that it shares with another.
coverage AS MATERIALIZED (
  SELECT ecosystem, release, scheme, is_redefined, CASE
    WHEN is_redefined THEN 'the scheme ' || scheme || ' has been redefined; keep inventories in a catalogue that does not define it'
    WHEN ecosystem IS NULL THEN iif(
      EXISTS (SELECT 1 FROM advisory JOIN artifact ON artifact.name = advisory.artifact WHERE upper(artifact.scheme) = kind.scheme),
      NULL, 'it has no ecosystem, and no advisory of your own is in ' || scheme || '; import it with --scheme, or with its group')
    WHEN ecosystem IN ('Packagist', 'Hex', 'SwiftURL') AND EXISTS (SELECT 1 FROM osv WHERE ecosystem = kind.ecosystem AND scheme IS NULL)
    THEN 'an earlier release could not read the records of ' || ecosystem || '; import them again'
    WHEN NOT EXISTS (
      SELECT 1 FROM osv WHERE ecosystem = kind.ecosystem
         AND (ifnull(release = kind.release, true) OR version_release_match(ecosystem, release, kind.release, '') IS NOT NULL)
         AND NOT EXISTS (SELECT 1 FROM osv other INDEXED BY osv_by_id WHERE other.id = osv.id AND other.ecosystem <> osv.ecosystem))
    THEN 'no advisory is loaded for ' || ecosystem || ifnull(' ' || release, '') || '; import its OSV records' END AS problem
    FROM (SELECT DISTINCT ecosystem, release, scheme,
                 ecosystem IS NOT NULL AND scheme NOT IN (SELECT name FROM version_schemes WHERE builtin) AS is_redefined
            FROM used WHERE problem IS NULL) kind),
-- The items that can be matched. NOT MATERIALIZED spares a copy of them all.
checkable AS NOT MATERIALIZED (
  SELECT item, purl, used.ecosystem, used.release, package, version, used.scheme, coverage.problem, is_redefined
    FROM used CROSS JOIN coverage
      ON coverage.ecosystem IS used.ecosystem AND coverage.release IS used.release AND coverage.scheme IS used.scheme
   WHERE used.problem IS NULL),
-- The packages in use for which their own release has a record. Its streams count only for the others.
in_main_line AS (
  SELECT * FROM (SELECT DISTINCT ecosystem, release, package FROM used WHERE release IS NOT NULL) kind
   WHERE EXISTS (SELECT 1 FROM osv INDEXED BY osv_by_package
                  WHERE (package, ecosystem) = (kind.package, kind.ecosystem) AND release = kind.release)),
-- The rows of OSV records that are about each item's package, in its release. Wolfi and Chainguard file a package
-- under its own name or under its source's.
osv_candidate AS NOT MATERIALIZED (
  SELECT item, version, id, osv.scheme, range, fixed, osv.problem
    FROM checkable CROSS JOIN osv INDEXED BY osv_by_package
      ON osv.ecosystem = checkable.ecosystem AND osv.package IN (checkable.package, '*',
           iif(checkable.ecosystem IN ('Wolfi', 'Chainguard'), (SELECT installed_package FROM version_item(purl)), NULL))
   WHERE NOT is_redefined AND (ifnull(osv.release = checkable.release, true) OR
         CASE version_release_match(osv.ecosystem, osv.release, checkable.release, version)
           WHEN 'same' THEN true
           WHEN 'stream' THEN iif((checkable.ecosystem, checkable.release, checkable.package) IN in_main_line, false, true) END)),
-- Your own advisories, under each scheme in use that they could be meant for.
own_advisory AS MATERIALIZED (
  SELECT id, range, kind.scheme, version_package(advisory.artifact, kind.scheme) AS package,
         artifact.scheme IS NULL AND kind.scheme <> 'MAVEN' AS scheme_is_guessed,
         version_range_error(range, kind.scheme, 'notation=advisory') AS range_error
    FROM advisory LEFT JOIN artifact ON artifact.name = advisory.artifact
    JOIN (SELECT DISTINCT version_scheme(scheme) AS scheme FROM used WHERE problem IS NULL) kind
      ON kind.scheme = coalesce(upper(artifact.scheme), (SELECT scheme FROM version_purl(advisory.artifact)), kind.scheme)),
-- Syft repeats the artifact as the group if a jar names none. These are such items that no record knows.
guessed AS MATERIALIZED (
  SELECT item, version, substr(package, instr(package, ':') + 1) AS artifact FROM used
   WHERE ecosystem = 'Maven' AND problem IS NULL AND substr(package, 1, instr(package, ':') - 1) = substr(package, instr(package, ':') + 1)
     AND NOT EXISTS (SELECT 1 FROM osv INDEXED BY osv_by_package WHERE (package, ecosystem) = (used.package, 'Maven'))),
-- The records of those artifacts in any group.
namesake AS MATERIALIZED (
  SELECT id, package, range, substr(package, instr(package, ':') + 1) AS artifact FROM osv
   WHERE EXISTS (SELECT 1 FROM guessed) AND ecosystem = 'Maven' AND artifact IN (SELECT artifact FROM guessed)),
-- Each record that an item meets, and whatever was not checked. A problem says after a semicolon what to do.
finding AS (
  SELECT item, id, fixed, problem || '; read the record yourself' AS problem
    FROM osv_candidate WHERE version_affected(version, range, ifnull(fixed, ''), scheme)
  UNION ALL
  SELECT item, id, NULL, CASE WHEN range_error IS NOT NULL THEN range_error || '; correct the advisory'
                              WHEN scheme_is_guessed THEN 'the advisory names no scheme; import it again with --scheme' END
    FROM checkable JOIN own_advisory USING (package, scheme)
   WHERE EXISTS (SELECT 1 FROM advisory)
     AND iif(range_error IS NULL, version_affected(version, range, '', own_advisory.scheme, 'notation=advisory'), true)
  UNION ALL
  SELECT item, id, NULL, 'its group looks guessed, and this record affects ' || package || '; check whether it is that'
    FROM guessed CROSS JOIN namesake USING (artifact) WHERE version_in_range(version, range, 'MAVEN')
  UNION ALL
  SELECT item, NULL, NULL, problem FROM checkable WHERE problem IS NOT NULL
  UNION ALL
  SELECT item, NULL, NULL, problem || iif(instr(problem, '; '), '', '; check it by other means') FROM used WHERE problem IS NOT NULL)
SELECT sbom, name, package, version, id, fixed, finding.problem AS problem FROM finding CROSS JOIN component ON component.rowid = item
UNION
SELECT NULL, NULL, NULL, NULL, NULL, NULL, 'there is no inventory; import an SBOM or a lock file, or a list with --inventory'
 WHERE NOT EXISTS (SELECT 1 FROM component) AND NOT EXISTS (SELECT 1 FROM versions_inventory)
 ORDER BY sbom, name, package, version, id, fixed, problem;
