-- The words and vectors that an OSV record has outside its own `severity`. One in an `affected`
-- entry is for that entry's package. One for the whole record has an empty package.
--
-- Arguments: json
-- Columns: ecosystem, release, package, rating
WITH
entry AS (
  SELECT value AS json FROM json_each(:json, '$.affected') WHERE type = 'object'),
-- LIMIT -1 has SQLite work a rating out only once.
rated_entry AS (
  SELECT entry.json -> 'package' AS named, rated.value ->> 'score' AS rating
    FROM entry CROSS JOIN json_each(entry.json, '$.severity') rated WHERE rated.type = 'object'
  UNION ALL
  SELECT entry.json -> 'package', word.value
    FROM entry CROSS JOIN json_each(json_array(
           entry.json ->> '$.ecosystem_specific.ubuntu_priority',
           entry.json ->> '$.ecosystem_specific.severity',
           entry.json ->> '$.database_specific.severity',
           -- RustSec's records of crates that have no known flaw.
           iif(entry.json ->> '$.database_specific.informational' IN ('unmaintained', 'notice'),
               'low', NULL))) word
   LIMIT -1),
-- GitHub rates a record in database_specific, and gives malware the weakness CWE-506.
of_record AS (
  SELECT :json ->> '$.database_specific.severity' AS rating
  UNION ALL
  SELECT 'malware' WHERE instr(:json -> '$.database_specific.cwe_ids', '"CWE-506"'))
SELECT NULL AS ecosystem, NULL AS release, '' AS package, rating FROM of_record
 WHERE rating IS NOT NULL
UNION ALL
-- A record of just that package gives its name and release as the table `osv` has them.
SELECT ecosystem, release, package, rating
  FROM rated_entry CROSS JOIN version_osv(json_object('id', 'any', 'affected', json_array(
         json_object('package', json(named), 'versions', json_array('1')))))
 WHERE rating IS NOT NULL;
