-- Add what a repository's index lists. The entries wait in
-- index_entry (purl_type, name, version, withdrawn, variant, source, source_version),
-- and the one row of index_input (purl_type, scheme) says which of them to take.

-- A package is named by its purl if the catalogue has it so, or has its name under another scheme.
CREATE TEMP TABLE index_release AS
SELECT iif(EXISTS (SELECT 1 FROM artifact WHERE name = 'pkg:' || purl_type || '/' || entry.name)
           OR EXISTS (SELECT 1 FROM artifact
                       WHERE name = entry.name AND upper(scheme) <> index_input.scheme),
           'pkg:' || purl_type || '/' || entry.name, entry.name) AS artifact,
       scheme, version, min(withdrawn) AS withdrawn,
       nullif(source, entry.name) AS source, nullif(source_version, version) AS source_version
  FROM index_input CROSS JOIN index_entry entry USING (purl_type)
 GROUP BY entry.name, version;

INSERT OR IGNORE INTO artifact (name, scheme) SELECT artifact, scheme FROM index_release;
INSERT OR IGNORE INTO version (artifact, version, key)
SELECT artifact, version, version_key(version, scheme) FROM index_release;

DELETE FROM withdrawn_version
 WHERE (artifact, version) IN (SELECT artifact, version FROM index_release WHERE NOT withdrawn);
INSERT OR IGNORE INTO withdrawn_version SELECT artifact, version FROM index_release WHERE withdrawn;

INSERT OR REPLACE INTO versions_source
SELECT artifact, version, source, ifnull(source_version, version) FROM index_release
 WHERE source IS NOT NULL;

DROP TABLE index_release;
DELETE FROM index_input;
