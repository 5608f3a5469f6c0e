-- The last step in bringing a catalogue of an earlier release up to date:
--
--   sqlite3 -bail -cmd '.load ./versions' catalogue.db BEGIN \
--     '.read sql/schema.sql' '.read sql/connect.sql' '.read sql/migrate.sql' COMMIT
--
-- That keeps the view `catalogue`. If you never adapted it, drop it first to get
-- the new one. `sqlite-versions migrate` tells which, and does it all.

-- The triggers of 1.0.0.
DROP TRIGGER IF EXISTS version_rekeyed;
DROP TRIGGER IF EXISTS version_added;
DROP TRIGGER IF EXISTS version_changed;
DROP TRIGGER IF EXISTS artifact_added;
DROP TRIGGER IF EXISTS artifact_changed;

-- Those triggers could leave keys NULL or stale. The new ones make them again.
UPDATE version SET key = NULL
  FROM artifact
 WHERE name = version.artifact AND version_scheme(scheme) IS NOT NULL
   AND key IS NOT version_key(version, version_scheme(scheme));

-- Any group:artifact may have come from a POM, of which earlier releases kept too little for a classpath.
INSERT OR IGNORE INTO versions_pom (artifact, version, state)
SELECT artifact, version, 'outdated' FROM (SELECT artifact, version FROM version UNION SELECT artifact, version FROM dependency)
 WHERE instr(artifact, ':') AND artifact NOT LIKE 'pkg:%' AND (SELECT version FROM versions_schema) < 2;

UPDATE versions_schema SET version = 2 WHERE version < 2;
