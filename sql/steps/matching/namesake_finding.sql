-- Syft repeats the artifact as the group if a jar names none. For such an item that no record
-- knows, these are the records that affect its version of that artifact in any group.
--
-- Arguments: items
-- Columns: item INTEGER, id, package
WITH
-- The items whose group looks guessed.
guessed AS MATERIALIZED (
  SELECT used.rowid AS item, ecosystem, version, scheme,
         substr(package, instr(package, ':') + 1) AS artifact
    FROM json_each(:items) CROSS JOIN component used ON used.rowid = value
   WHERE ecosystem IN (SELECT name FROM version_ecosystems WHERE has_groups)
     AND substr(package, 1, instr(package, ':') - 1) = artifact AND problem IS NULL
     AND NOT EXISTS (SELECT 1 FROM osv INDEXED BY osv_by_package
                      WHERE (package, ecosystem) = (used.package, used.ecosystem))),
-- The records of their artifacts.
namesake AS MATERIALIZED (
  SELECT id, ecosystem, package, range, substr(package, instr(package, ':') + 1) AS artifact
    FROM osv
   WHERE EXISTS (SELECT 1 FROM guessed) AND ecosystem IN (SELECT ecosystem FROM guessed)
     AND artifact IN (SELECT artifact FROM guessed))
SELECT item, id, package
  FROM guessed CROSS JOIN namesake USING (ecosystem, artifact)
 WHERE version_in_range(version, range, scheme);
