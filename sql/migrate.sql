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

-- Any group:artifact may have come from a POM, of which releases before 1.2.0 kept too little for
-- a classpath.
INSERT OR IGNORE INTO versions_pom (artifact, version, state)
SELECT artifact, version, 'outdated'
  FROM (SELECT artifact, version FROM version UNION SELECT artifact, version FROM dependency)
 WHERE instr(artifact, ':') AND artifact NOT LIKE 'pkg:%'
   AND (SELECT version FROM versions_schema) < 2;

-- Read the purls that those releases stored again, by today's rules. Trivy names a source outside
-- the purl, so one that was found stays.
CREATE TEMP TABLE IF NOT EXISTS component_read (
  id, sbom, ecosystem, release, package, version, scheme, problem,
  names_source, keeps_source, has_source);

INSERT INTO component_read
SELECT component.rowid, sbom, item.ecosystem, item.release, item.package, item.version, item.scheme,
       item.problem, item.names_source,
       item.names_source IS false AND component.ecosystem IS NOT NULL,
       item.names_source
         OR iif(component.ecosystem IS NULL, false, component.package <> item.package)
  FROM component, version_item(component.purl, component.version, component.name) item
 WHERE (SELECT version FROM versions_schema) < 2;

UPDATE component SET release = ifnull(new.release, component.release)
  FROM component_read new WHERE component.rowid = id;

UPDATE component
   SET (ecosystem, package, version, scheme, problem) =
       (new.ecosystem, new.package, new.version, new.scheme, new.problem)
  FROM component_read new WHERE component.rowid = id AND NOT keeps_source;

INSERT INTO component (sbom, problem)
SELECT sbom, problem
  FROM (SELECT sbom, count(*) AS packages, max(has_source) AS has_source FROM component_read
         WHERE names_source IS NOT NULL GROUP BY sbom)
 CROSS JOIN versions_step_source_problem(packages, has_source) WHERE input = 'migration';

DELETE FROM component_read;

INSERT OR REPLACE INTO versions_osv_newest
SELECT ecosystem, newest FROM versions_step_newest_record
 WHERE (SELECT version FROM versions_schema) < 3;

-- In release 1.2.0 this view had only the first of its tables.
DROP VIEW versions_withdrawn;
CREATE VIEW versions_withdrawn AS
SELECT artifact, version FROM withdrawn_version
UNION ALL
SELECT artifact, version FROM versions_without_file;

UPDATE versions_schema SET version = 4 WHERE version < 4;
