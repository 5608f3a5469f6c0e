-- One row for each flaw of each package in use, the worst first, with the version to go to.
-- Whatever could not be checked is listed too, with its problem. The parameters are
-- optional: :inventory names one, and :omit_dev leaves out what only development uses.
--
-- The steps from `coverage` to `finding` are those of vulnerable.sql. A step is MATERIALIZED
-- so that it runs once. CROSS JOIN keeps its left side outermost, so that the right one is a seek.
--
-- SQLite expands a step wherever it is named, and newer releases refuse more than
-- 1,000 tables in all. So take care to name `placed`, and what reads it, no more often.
WITH
-- The items to check.
used AS NOT MATERIALIZED (
  SELECT rowid AS item, * FROM component
   WHERE (:inventory IS NULL OR sbom = :inventory) AND NOT (ifnull(:omit_dev, false) AND EXISTS (
     SELECT 1 FROM versions_item WHERE inventory = sbom AND name IS component.name AND purl IS component.purl AND dev))),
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
  SELECT item, NULL, NULL, problem || iif(instr(problem, '; '), '', '; check it by other means') FROM used WHERE problem IS NOT NULL),
-- The findings with their items. Those that are checked as the same package and version have the same `place`.
placed AS MATERIALIZED (
  SELECT item, id, fixed, finding.problem, sbom, ecosystem, ifnull(package, name) AS package, version, scheme,
         json_array(sbom, ecosystem, ifnull(package, name), version) AS place,
         EXISTS (SELECT 1 FROM versions_item WHERE inventory = sbom AND name IS component.name AND purl IS component.purl AND dev) AS dev
    FROM finding CROSS JOIN component ON component.rowid = item),
-- The flaw that each record of a place is about, named by its least id.
member AS MATERIALIZED (
  SELECT place, flaws.id, flaw
    FROM (SELECT place, json_group_object(id, json(iif(json_valid(aliases), aliases, '[]'))) AS aliases_by_id
            FROM (SELECT DISTINCT place, id FROM placed WHERE problem IS NULL) LEFT JOIN osv_record USING (id) GROUP BY place)
   CROSS JOIN version_flaws(aliases_by_id) flaws),
-- What each of those records says of itself.
record AS NOT MATERIALIZED (
  SELECT place, flaw, id, upstream, related, ratings,
         iif(json_valid(aliases), aliases, NULL) AS aliases, iif(json_valid(severity), severity, NULL) AS severity,
         iif(detail.id IS NULL AND osv_record.id IS NOT NULL, 'import this record again for its summary and rating', summary) AS summary
    FROM member LEFT JOIN osv_record USING (id) LEFT JOIN versions_osv_detail detail USING (id)),
-- Each of its vectors and words, or else one row with neither.
rating AS (
  SELECT place, flaw, record.id, summary, record.id GLOB 'MAL-*' OR instr(aliases, '"MAL-') AS is_malware,
         iif(rating.type = 'object', rating.value ->> 'score', rating.value) AS rating
    FROM record CROSS JOIN json_each('["severity", "ratings"]') list
    LEFT JOIN json_each(iif(list.value = 'severity', severity, ratings)) rating),
-- Each flaw at its worst, with a rank from 1 for low to 4 for critical, and its first record's summary, or else another's.
flaw AS MATERIALIZED (
  SELECT place, flaw, max(score) AS score, ifnull(max(iif(id = flaw, summary, NULL)), min(summary)) AS summary, max(CASE
           WHEN score >= 9 OR word = 'critical' OR is_malware THEN 4 WHEN score >= 7 OR word IN ('high', 'important') THEN 3
           WHEN score >= 4 OR word IN ('medium', 'moderate') THEN 2 WHEN score >= 0 OR word IN ('low', 'negligible') THEN 1 END) AS rank
    FROM (SELECT *, version_cvss(rating) AS score, lower(rating) AS word FROM rating LIMIT -1) GROUP BY place, flaw),
-- Each flaw's names. A CVE that a record only refers to does not name it, unless it is the record's only upstream.
flaw_name AS MATERIALIZED (
  SELECT place, flaw, name.value AS name,
         max(list.value IN ('id', 'aliases') OR list.value = 'upstream' AND json_array_length(upstream) = 1) AS names_it
    FROM record CROSS JOIN json_each('["id", "aliases", "upstream", "related"]') list
   CROSS JOIN json_each(CASE list.value WHEN 'id' THEN json_array(record.id) WHEN 'aliases' THEN aliases
                                        WHEN 'upstream' THEN upstream ELSE related END) name
   WHERE name.type = 'text' AND (list.value IN ('id', 'aliases') OR name.value GLOB 'CVE-*')
   GROUP BY place, flaw, name.value),
flaw_aliases AS MATERIALIZED (
  SELECT place, flaw, group_concat(name, ' ') AS aliases FROM flaw_name WHERE name <> flaw GROUP BY place, flaw),
-- The findings with their flaws. A problem keeps the id that it has.
flawed AS MATERIALIZED (
  SELECT placed.*, iif(problem IS NULL, flaw, id) AS flaw FROM placed LEFT JOIN member USING (place, id)),
-- The version that is past every fix, for each place that has a fix.
safe AS MATERIALIZED (
  SELECT place, version_safe(version, range, fixed, scheme) AS safe
    FROM (SELECT DISTINCT place, item FROM placed WHERE fixed IS NOT NULL) CROSS JOIN osv_candidate USING (item)
   WHERE fixed IS NOT NULL GROUP BY place),
-- The waivers that have not expired. One for a product is for each inventory that has it as its subject.
in_force AS MATERIALIZED (
  SELECT upper(ifnull(id, '')) AS waived_id, package, reason, coalesce(versions_inventory.name, inventory, '') AS inventory
    FROM versions_waiver LEFT JOIN versions_inventory ON product IS NOT NULL AND (product IN (name, subject) OR EXISTS (
           SELECT 1 FROM version_purl(product) wanted, version_purl(subject_purl) own
            WHERE substr(product, 1, instr(product, '/')) = substr(subject_purl, 1, instr(subject_purl, '/'))
              AND (wanted.ecosystem, wanted.package) IS (own.ecosystem, own.package) AND ifnull(wanted.version, own.version) IS own.version))
   WHERE ifnull(until >= date('now'), true) AND (product IS NULL OR versions_inventory.name IS NOT NULL)),
-- What each is for, as a key: all packages; a purl, perhaps with a version; or a name as it is, and as each scheme spells it.
waiver AS MATERIALIZED (
  SELECT waived_id, json_array(inventory) AS key, NULL AS release, reason FROM in_force WHERE package IS NULL
  UNION ALL
  SELECT waived_id, json_array(inventory, ifnull(ecosystem, substr(arg_purl, 1, instr(arg_purl, '/'))), installed_package, installed_version),
         release, reason
    FROM in_force CROSS JOIN version_item(in_force.package) WHERE in_force.package LIKE 'pkg:%'
  UNION ALL
  SELECT waived_id, json_array(inventory, scheme, ifnull(version_package(package, version_scheme(scheme)), package)), NULL, reason
    FROM in_force CROSS JOIN (SELECT DISTINCT scheme FROM component) WHERE package NOT LIKE 'pkg:%'),
-- The keys that would be for each item, as it is checked and as it is installed.
item_key AS MATERIALIZED (
  SELECT DISTINCT item, place, release, key FROM (
    SELECT item, json_array(sbom, component.ecosystem, ifnull(component.package, name), component.version) AS place, component.release, CASE way.value
             WHEN 1 THEN json_array(scope.value)
             WHEN 2 THEN json_array(scope.value, component.scheme, ifnull(component.package, name))
             WHEN 3 THEN json_array(scope.value, component.scheme, installed_package)
             ELSE json_array(scope.value, ifnull(component.ecosystem, substr(purl, 1, instr(purl, '/'))),
                             iif(way.value < 6, component.package, installed_package),
                             CASE way.value WHEN 5 THEN component.version WHEN 7 THEN installed_version END) END AS key
      FROM (SELECT * FROM used WHERE EXISTS (SELECT 1 FROM versions_waiver) LIMIT -1) component
      LEFT JOIN version_item(purl, component.version, name)
     CROSS JOIN json_each(json_array('', sbom)) scope CROSS JOIN json_each('[1, 2, 3, 4, 5, 6, 7]') way)
   WHERE key IN (SELECT key FROM waiver)),
-- The waivers that meet each item's flaws, by any of their names, and its problems, by their own ids or by none.
waiver_met AS (
  SELECT item, flaw, NULL AS problem, reason, waiver.release = item_key.release AS is_in_release
    FROM (SELECT place, flaw, upper(name) AS waived_id FROM flaw_name WHERE names_it AND EXISTS (SELECT 1 FROM versions_waiver))
   CROSS JOIN item_key USING (place) CROSS JOIN waiver USING (waived_id, key)
  UNION ALL
  SELECT item, placed.id, problem, reason, waiver.release = item_key.release
    FROM placed CROSS JOIN item_key USING (item) CROSS JOIN json_each(json_array('', upper(placed.id))) name
   CROSS JOIN waiver ON (waived_id, waiver.key) = (name.value, item_key.key)
   WHERE problem IS NOT NULL AND EXISTS (SELECT 1 FROM versions_waiver)),
waived AS MATERIALIZED (
  SELECT json_array(item, flaw, problem) AS finding, min(ifnull(reason, '')) AS reason
    FROM waiver_met WHERE ifnull(is_in_release, true) GROUP BY 1),
-- One row for each place and flaw. It is waived only if it is for each of its items.
merged AS (
  SELECT iif(problem IS NULL, place, NULL) AS place, flaw, problem, sbom, ecosystem, package, version, min(dev) AS dev,
         iif(count(fixed) = count(*), version_max(fixed, iif(fixed IS NULL, NULL, scheme)), NULL) AS fixed,
         iif(count(reason) = count(*), min(reason), NULL) AS reason
    FROM flawed LEFT JOIN waived ON waived.finding = iif(EXISTS (SELECT 1 FROM versions_waiver), json_array(item, flaw, problem), NULL)
   GROUP BY flawed.place, flaw, problem)
SELECT inventory, ecosystem, package, version, dev, id, aliases, severity, score, summary, fixed, safe, status, reason, problem FROM (
  SELECT sbom AS inventory, ecosystem, package, version, dev, merged.flaw AS id, aliases, rank, score, summary, fixed,
         safe, nullif(reason, '') AS reason, problem,
         CASE WHEN problem IS NOT NULL THEN NULL WHEN rank = 4 THEN 'critical' WHEN rank = 3 THEN 'high'
              WHEN rank = 2 THEN 'medium' WHEN rank = 1 THEN 'low' ELSE 'unknown' END AS severity,
         CASE WHEN reason IS NOT NULL THEN 'waived' WHEN problem IS NOT NULL THEN 'unchecked' ELSE 'open' END AS status
    FROM merged LEFT JOIN flaw USING (place, flaw) LEFT JOIN flaw_aliases USING (place, flaw) LEFT JOIN safe USING (place)
  UNION ALL
  SELECT :inventory, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, iif(:inventory IS NULL,
           'there is no inventory; import an SBOM or a lock file, or a list with --inventory',
           'there is no inventory of this name; the report contents lists them'), NULL, 'unchecked'
   WHERE NOT EXISTS (SELECT 1 FROM component WHERE ifnull(sbom = :inventory, true))
     AND NOT EXISTS (SELECT 1 FROM versions_inventory WHERE ifnull(name = :inventory, true)))
 ORDER BY status, rank DESC, score DESC, inventory, package, version, id, problem;
