-- Move OSV records from a table osv_input (json), as TEXT or UTF-8 BLOBs, into the
-- catalogue. A record replaces all that its id had, so a withdrawal removes that.
-- But no record replaces one that was modified later: osv_outdated lists such ids.
SAVEPOINT osv_input;

CREATE TEMP TABLE IF NOT EXISTS osv_outdated (id TEXT PRIMARY KEY);
CREATE TEMP TABLE IF NOT EXISTS osv_latest (
  id TEXT PRIMARY KEY, input INTEGER, modified TEXT, modified_key TEXT, withdrawn TEXT,
  aliases TEXT, severity TEXT,
  is_record CONSTRAINT "it is no OSV record, which has an id and modified, affected or withdrawn"
    CHECK (is_record));

-- Of the copies of each id, keep the one that was modified last, or else the last in the input.
WITH
-- Each record as text. LIMIT -1 keeps SQLite from converting it again for each of its members.
record AS (
  SELECT rowid AS input, ltrim(json, char(65279)) AS json FROM osv_input ORDER BY input LIMIT -1),
-- Its members.
member AS (
  SELECT input, trim(json ->> 'id') AS id,
         ifnull(json ->> 'modified', json ->> 'withdrawn') AS modified,
         json ->> 'withdrawn' AS withdrawn, json ->> 'aliases' AS aliases,
         json ->> 'severity' AS severity, json_type(json, '$.affected') IS NOT NULL AS has_affected
    FROM record LIMIT -1),
-- Its time without the fraction of a second, which SQLite would round to a thousandth.
timed AS (
  SELECT *, iif(substr(modified, 20, 1) = '.', ltrim(substr(modified, 21), '0123456789'),
                substr(modified, 20)) AS zone
    FROM member)
INSERT INTO osv_latest
SELECT id, input, modified,
       datetime(upper(substr(modified, 1, 19) || zone))
         || rtrim(substr(modified, 20, max(length(modified) - 19 - length(zone), 0)), '.0'),
       withdrawn, aliases, severity, id IS NOT NULL AND (modified IS NOT NULL OR has_affected)
  FROM timed WHERE true
    ON CONFLICT DO UPDATE
   SET (input, modified, modified_key, withdrawn, aliases, severity) =
       (excluded.input, excluded.modified, excluded.modified_key, excluded.withdrawn,
        excluded.aliases, excluded.severity)
 WHERE ifnull(excluded.modified_key >= modified_key, true);

-- Leave out those of which the catalogue has a later copy.
DELETE FROM osv_outdated;
INSERT INTO osv_outdated
SELECT id FROM osv_latest new CROSS JOIN versions_osv_detail stored USING (id)
 WHERE stored.modified_key > new.modified_key;
DELETE FROM osv_latest WHERE id IN osv_outdated;

-- Replace what the others had.
DELETE FROM osv WHERE id IN (SELECT id FROM osv_latest);
DELETE FROM osv_record WHERE id IN (SELECT id FROM osv_latest);

INSERT INTO osv
SELECT affected.* FROM osv_latest
 CROSS JOIN osv_input ON osv_input.rowid = osv_latest.input
 CROSS JOIN version_osv(osv_input.json) affected;

INSERT INTO osv_record
SELECT id, aliases, severity FROM osv_latest
 WHERE withdrawn IS NULL OR EXISTS (SELECT 1 FROM osv WHERE osv.id = osv_latest.id);

-- Keep what `audit` shows.
WITH
record AS (
  SELECT id, modified, modified_key, ltrim(json, char(65279)) AS json
    FROM osv_latest CROSS JOIN osv_input ON osv_input.rowid = input LIMIT -1)
INSERT OR REPLACE INTO versions_osv_detail
       (id, modified, modified_key, summary, upstream, related, ratings)
SELECT id, modified, modified_key,
       ifnull(nullif(trim(json ->> 'summary'), ''),
              substr(trim(replace(json ->> 'details', char(10), ' ')), 1, 200)),
       nullif(json -> 'upstream', 'null'), nullif(json -> 'related', 'null'),
       iif(instr(json, '"severity"') OR instr(json, '"ubuntu_priority"')
           OR instr(json, 'CWE-506'), (
         SELECT json_group_array(DISTINCT rating) FROM (
           -- GitHub rates a record in database_specific, and gives malware the weakness CWE-506.
           SELECT record.json ->> '$.database_specific.severity' AS rating
           UNION ALL
           SELECT 'critical' WHERE instr(record.json -> '$.database_specific.cwe_ids', '"CWE-506"')
           UNION ALL
           -- Ubuntu and others rate each package.
           SELECT coalesce(rated.value ->> 'score',
                           entry.value ->> '$.ecosystem_specific.ubuntu_priority',
                           entry.value ->> '$.ecosystem_specific.severity',
                           entry.value ->> '$.database_specific.severity')
             FROM json_each(record.json, '$.affected') entry
             LEFT JOIN json_each(iif(entry.type = 'object', entry.value, NULL), '$.severity') rated
               ON rated.type = 'object'
            WHERE entry.type = 'object')
          WHERE rating IS NOT NULL), NULL)
  FROM record;

DELETE FROM osv_latest;
DELETE FROM osv_input;
RELEASE osv_input;
