-- The versions that each advisory affects, and the first upgrade that it does not.
-- Whatever could not be checked is listed too, with its problem.
--
-- A step is MATERIALIZED so that it runs once, and so that SQLite can index it for a
-- join. CROSS JOIN keeps its left side outermost, so that the right one is a seek.
--
-- SQLite expands a step wherever it is named, and newer releases refuse more than
-- 1,000 tables in all. So take care to name `checked` and `hit` no more often.
WITH
-- The artifacts that have versions, each with its name as its ecosystem spells it.
known AS MATERIALIZED (
  SELECT name, upper(scheme) AS scheme, ifnull(version_package(name, version_scheme(scheme)), name) AS package
    FROM artifact WHERE EXISTS (SELECT 1 FROM version WHERE artifact = name)),
-- Their schemes.
scheme_in_use AS MATERIALIZED (SELECT DISTINCT version_scheme(scheme) AS scheme FROM known),
-- The rows of OSV records. An artifact has no release, so it is tested against those of every release.
record AS NOT MATERIALIZED (
  SELECT id, package, scheme, range, problem FROM version_osv_imported
  UNION ALL
  SELECT id, package, scheme, range, problem FROM versions_osv_of_releases),
-- Each name that your own advisories have, with its scheme if it has one.
advised AS MATERIALIZED (
  SELECT name, upper(scheme) AS scheme, ifnull(version_package(name, version_scheme(scheme)), name) AS package
    FROM (SELECT DISTINCT artifact AS name FROM advisory) LEFT JOIN artifact USING (name)),
-- The artifacts that such a name stands for: its own, other spellings of it, and those that are named by a purl.
meant AS MATERIALIZED (
  SELECT advised.name, known.name AS artifact FROM advised JOIN known USING (package)
   WHERE known.scheme = advised.scheme OR known.name = advised.name OR (advised.scheme IS NULL AND known.name LIKE 'pkg:%')),
-- The names that stand for none, and the artifact that they may be a slip for.
mistyped AS MATERIALIZED (
  SELECT name, CASE
           WHEN lower(name) IN (SELECT lower(name) FROM known) THEN 'the catalogue has this name only in another case'
           WHEN scheme IS NULL AND EXISTS (
             SELECT 1 FROM scheme_in_use used WHERE (used.scheme, version_package(name, used.scheme)) IN (SELECT scheme, package FROM known))
           THEN 'the catalogue has this name only in another spelling; import the advisory again with --scheme' END AS problem
    FROM advised WHERE name NOT IN (SELECT name FROM meant)),
-- Each range that an advisory or a record gives for an artifact, or for the source that it is built from.
claim AS (
  SELECT id, meant.artifact, '' AS source, range, NULL AS problem FROM advisory JOIN meant ON meant.name = advisory.artifact
  UNION ALL
  SELECT id, name, '', range, problem FROM advisory JOIN mistyped ON mistyped.name = advisory.artifact
  UNION ALL
  SELECT id, name, '', range, problem
    FROM known CROSS JOIN record ON record.package IN (known.package, '*') AND record.scheme = known.scheme
  UNION ALL
  SELECT id, name, source, range, problem
    FROM (SELECT DISTINCT artifact AS name, source FROM versions_source) CROSS JOIN artifact USING (name)
   CROSS JOIN record ON record.package = source AND record.scheme = upper(artifact.scheme)),
-- The same with its scheme, and why it can't be read.
checked AS MATERIALIZED (
  SELECT id, artifact, source, range, scheme, coalesce(problem,
           iif(version_scheme(scheme) IS NULL, 'unknown scheme ' || quote(scheme),
               version_range_error(range, scheme, 'notation=advisory'))) AS problem
    FROM (SELECT claim.*, ifnull(scheme, 'MAVEN') AS scheme FROM claim LEFT JOIN artifact ON name = artifact)),
-- The versions of those artifacts that a seek would miss: their key is NULL or stale, they can't be ordered,
-- or they have a local label, which may lie past the end of a range that holds them.
irregular AS MATERIALIZED (
  SELECT artifact, scheme, version
    FROM (SELECT DISTINCT artifact, scheme FROM checked WHERE problem IS NULL) CROSS JOIN version USING (artifact)
   WHERE key IS NOT version_key(version, scheme) OR key < 'v'
      OR (instr(version, '+') AND version_part(version, 'local', scheme) IS NOT NULL)),
-- The versions that are tested one by one: those, and each that is built from a source of another name.
unindexed AS MATERIALIZED (
  SELECT artifact, '' AS source, version, version AS tested FROM irregular WHERE version_quality(version, scheme) IS NOT NULL
  UNION ALL
  SELECT artifact, source, version, source_version FROM versions_source),
-- The versions that may be in each range, and what to test for each.
candidate AS (
  SELECT id, checked.artifact, range, scheme, version, version AS tested
    FROM checked CROSS JOIN version_range_intervals(iif(problem IS NULL AND source = '', range, NULL), scheme, 'notation=advisory')
   CROSS JOIN version ON version.artifact = checked.artifact AND key >= lower_key AND key < upper_key
  UNION ALL
  SELECT id, artifact, range, scheme, version, tested FROM unindexed JOIN checked USING (artifact, source) WHERE problem IS NULL),
-- The versions that are affected.
hit AS MATERIALIZED (
  SELECT DISTINCT id, artifact, scheme, version FROM candidate
   WHERE version_affected(tested, range, '', scheme, 'notation=advisory')),
-- Each version of the artifacts that were tested, with its line: its flavour and its style of numbering. In a distribution, all count as stable.
lined AS (
  SELECT artifact, scheme, version, version_key(version, scheme) AS key, version_series(version, 0, scheme) AS line,
         iif((version_stable(version, scheme) OR scheme IN (SELECT scheme FROM version_ecosystems WHERE is_distribution))
             AND NOT EXISTS (SELECT 1 FROM versions_withdrawn gone WHERE (gone.artifact, gone.version) = (version.artifact, version.version)),
             version, NULL) AS if_stable
    FROM (SELECT DISTINCT artifact, scheme FROM checked WHERE problem IS NULL) CROSS JOIN version USING (artifact)),
-- For each, the next stable version on its line.
successor AS MATERIALIZED (
  SELECT artifact, version, key, line, version_min(if_stable, scheme) OVER (
           PARTITION BY artifact, line ORDER BY key DESC GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS next_stable
    FROM lined),
-- For each affected version, the first such successor from there on that the advisory does not affect.
way_out AS (
  SELECT hit.id, hit.artifact, hit.scheme, hit.version, key,
         version_min(iif(next_hit.id IS NULL, next_stable, NULL), hit.scheme) OVER (
           PARTITION BY hit.id, hit.artifact, line ORDER BY key DESC) AS unaffected
    FROM hit CROSS JOIN successor USING (artifact, version)
    LEFT JOIN hit next_hit ON (next_hit.id, next_hit.artifact, next_hit.version) = (hit.id, hit.artifact, next_stable)),
-- That is the fix, unless the scheme's order has misled us, as it does by sorting v2.0 before 1.0. Then search on.
finding AS (
  SELECT id, artifact, version, key, CASE
           WHEN unaffected IS NULL OR (id, artifact) IN (SELECT id, artifact FROM checked WHERE problem IS NOT NULL) THEN NULL
           WHEN version_step(version, unaffected, scheme) IS NOT NULL THEN unaffected
           ELSE (SELECT later.version FROM version later
                  WHERE later.artifact = way_out.artifact AND later.key > way_out.key
                    AND version_upgrade(way_out.version, later.version, scheme) IS NOT NULL
                    AND NOT EXISTS (SELECT 1 FROM versions_withdrawn gone WHERE (gone.artifact, gone.version) = (later.artifact, later.version))
                    AND iif((id, later.artifact, later.version) IN (SELECT id, artifact, version FROM hit), false, true)
                  ORDER BY later.key, later.version LIMIT 1) END AS fixed
    FROM way_out),
-- The schemes of OSV's ecosystems, but for Maven's.
other_scheme AS MATERIALIZED (SELECT DISTINCT scheme FROM version_ecosystems WHERE scheme <> 'MAVEN'),
-- What could not be checked.
unchecked AS MATERIALIZED (
  SELECT DISTINCT id, artifact, NULL AS version, problem FROM checked WHERE problem IS NOT NULL
  UNION ALL
  SELECT NULL, artifact, version, ifnull(version_error(version, scheme), quote(version) || ' has no place in the order')
                                  || '; check it against the advisories yourself'
    FROM irregular WHERE version_quality(version, scheme) IS NULL
  UNION ALL
  SELECT NULL, name, NULL, 'it is under MAVEN, but OSV records have this name under ' || other_scheme.scheme
                           || '; if it is theirs, set its scheme in the table artifact'
    FROM known CROSS JOIN other_scheme
   WHERE known.scheme = 'MAVEN' AND NOT instr(known.package, ':') AND EXISTS (
     SELECT 1 FROM record WHERE record.package = version_package(known.name, other_scheme.scheme) AND record.scheme = other_scheme.scheme)
  UNION ALL
  SELECT NULL, NULL, NULL, 'the records of distributions'' releases were not read; run sqlite-versions migrate'
   WHERE EXISTS (SELECT 1 FROM sqlite_master WHERE name = 'osv_record')
     AND NOT EXISTS (SELECT 1 FROM sqlite_master WHERE name = 'versions_osv_of_releases')
     AND EXISTS (SELECT 1 FROM scheme_in_use WHERE scheme IN (SELECT scheme FROM version_ecosystems WHERE is_distribution))),
-- Why there was nothing to check, if there was nothing.
nothing_checked AS (
  SELECT CASE
    WHEN NOT EXISTS (SELECT 1 FROM advisory) AND NOT EXISTS (SELECT 1 FROM record)
    THEN 'there is no advisory; import OSV records, or a table of advisories'
    WHEN NOT EXISTS (SELECT 1 FROM known) THEN 'there are no versions; import a list or a repository'
    WHEN NOT EXISTS (SELECT 1 FROM advisory) AND NOT EXISTS (SELECT 1 FROM unchecked)
     AND NOT EXISTS (SELECT 1 FROM record WHERE scheme IN scheme_in_use)
    THEN 'there is no advisory for the schemes of these artifacts; import the OSV records of their ecosystems' END AS problem)
SELECT id, artifact, version, fixed, problem FROM (
  SELECT id, artifact, version, key, fixed, NULL AS problem FROM finding
  UNION ALL
  SELECT id, artifact, version, NULL, NULL, problem FROM unchecked
  UNION ALL
  SELECT NULL, NULL, NULL, NULL, NULL, problem FROM nothing_checked WHERE problem IS NOT NULL)
 ORDER BY id IS NULL, id, artifact, key, version;
