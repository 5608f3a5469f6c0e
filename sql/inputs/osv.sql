-- Move OSV records from a table osv_input (json), as TEXT or UTF-8 BLOBs, into the
-- catalogue. A record replaces all that its id had, so a withdrawal removes that.
SAVEPOINT osv_input;

CREATE TEMP TABLE IF NOT EXISTS osv_latest (
  id TEXT PRIMARY KEY, input INTEGER, aliases TEXT, severity TEXT, withdrawn TEXT);

INSERT OR REPLACE INTO osv_latest
SELECT trim(json ->> 'id'), input, json ->> 'aliases', json ->> 'severity', json ->> 'withdrawn'
  FROM (SELECT rowid AS input, ltrim(json, char(65279)) AS json FROM osv_input ORDER BY 1 LIMIT -1);

DELETE FROM osv WHERE id IN (SELECT id FROM osv_latest);
DELETE FROM osv_record WHERE id IN (SELECT id FROM osv_latest);

INSERT INTO osv
SELECT o.* FROM osv_latest CROSS JOIN osv_input i ON i.rowid = input CROSS JOIN version_osv(i.json) o;

INSERT INTO osv_record
SELECT id, aliases, severity FROM osv_latest l
 WHERE withdrawn IS NULL OR EXISTS (SELECT 1 FROM osv WHERE id = l.id);

DELETE FROM osv_latest;
DELETE FROM osv_input;
RELEASE osv_input;
