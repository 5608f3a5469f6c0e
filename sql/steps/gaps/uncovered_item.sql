-- The items that no advisory could have matched, so that to find none proves nothing.
-- With :max_age, so are those whose ecosystem has no record from that many days.
--
-- Arguments: items [, max_age]
-- Columns: item INTEGER, cause, advice
WITH
checkable AS NOT MATERIALIZED (
  SELECT component.rowid AS item, ecosystem, release, scheme
    FROM json_each(:items) CROSS JOIN component ON component.rowid = value WHERE problem IS NULL),
-- What is lacking for each ecosystem and release. An ecosystem is loaded by a record that names no
-- other, since one export also has a few records that it shares with another. A project's own
-- record loads none.
verdict AS MATERIALIZED (
  SELECT ecosystem, release, scheme, CASE
    WHEN ecosystem IS NULL THEN iif(
      EXISTS (SELECT 1 FROM advisory JOIN artifact ON artifact.name = advisory.artifact
               WHERE upper(artifact.scheme) = kind.scheme), NULL, 'own advisories')
    WHEN scheme NOT IN (SELECT name FROM version_schemes WHERE builtin) THEN 'built-in scheme'
    WHEN EXISTS (SELECT 1 FROM osv WHERE ecosystem = kind.ecosystem AND scheme IS NULL)
    THEN 'ranges'
    WHEN NOT EXISTS (
      SELECT 1 FROM osv
       WHERE ecosystem = kind.ecosystem
         AND (ifnull(release = kind.release, true)
              OR version_release_match(ecosystem, release, kind.release, '') IS NOT NULL)
         AND id NOT IN (SELECT id FROM versions_osv_stray)
         AND NOT EXISTS (SELECT 1 FROM osv other INDEXED BY osv_by_id
                          WHERE other.id = osv.id AND other.ecosystem <> osv.ecosystem))
    THEN 'records'
    WHEN :max_age IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM versions_step_ecosystem_age(kind.ecosystem)
       WHERE julianday(date('now')) - julianday(newest) <= :max_age)
    THEN 'recent records' END AS lacks
    FROM (SELECT DISTINCT ecosystem, release, scheme FROM checkable) kind),
-- The same in words.
gap (ecosystem, release, scheme, cause, advice) AS MATERIALIZED (
  SELECT ecosystem, release, scheme,
         'it has no ecosystem, and no advisory of your own is in ' || scheme,
         'import it with --scheme, or with its group'
    FROM verdict WHERE lacks = 'own advisories'
  UNION ALL
  SELECT ecosystem, release, scheme, 'the scheme ' || scheme || ' has been redefined',
         'keep inventories in a catalogue that does not define it'
    FROM verdict WHERE lacks = 'built-in scheme'
  UNION ALL
  SELECT ecosystem, release, scheme,
         'an earlier release could not read the records of ' || ecosystem, 'import them again'
    FROM verdict WHERE lacks = 'ranges'
  UNION ALL
  SELECT ecosystem, release, scheme,
         'no advisory is loaded for ' || ecosystem || ifnull(' ' || release, ''),
         'import its OSV records'
    FROM verdict WHERE lacks = 'records'
  UNION ALL
  SELECT ecosystem, release, scheme,
         'no record of ' || ecosystem || ' is from the last ' || :max_age || ' days',
         'import its OSV records again'
    FROM verdict WHERE lacks = 'recent records')
SELECT item, cause, advice
  FROM checkable CROSS JOIN gap
    ON (gap.ecosystem, gap.release, gap.scheme)
       IS (checkable.ecosystem, checkable.release, checkable.scheme)
 WHERE EXISTS (SELECT 1 FROM gap);
