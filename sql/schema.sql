-- A catalogue in which every artifact has a scheme of its own.
--
-- Order is stored as plain text keys, so any SQLite client can read, sort, check
-- and vacuum the file. Only writing versions, and the views, need the extension.
--
-- It needs SQLite 3.38.0, and is harmless to run again. To bring an older
-- catalogue up to date, see migrate.sql.
SAVEPOINT catalogue_schema;

-- The database's own schemes. connect.sql registers them.
CREATE TABLE IF NOT EXISTS scheme_definition (
  name       TEXT PRIMARY KEY COLLATE NOCASE,
  definition TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE IF NOT EXISTS artifact (
  name   TEXT PRIMARY KEY,
  scheme TEXT NOT NULL DEFAULT 'MAVEN'
) WITHOUT ROWID;

-- A version is unique by its spelling, so 1.0 and 1.0.0 may both exist.
CREATE TABLE IF NOT EXISTS version (
  artifact TEXT NOT NULL REFERENCES artifact,
  version  TEXT NOT NULL,
  key      TEXT, -- kept by the triggers below
  PRIMARY KEY (artifact, version)
) WITHOUT ROWID;

CREATE INDEX IF NOT EXISTS version_by_key ON version (artifact, key);

-- A requirement is a range, in the scheme of the artifact that is required.
CREATE TABLE IF NOT EXISTS dependency (
  artifact    TEXT NOT NULL,
  version     TEXT NOT NULL,
  requires    TEXT NOT NULL,
  requirement TEXT NOT NULL,
  PRIMARY KEY (artifact, version, requires)
) WITHOUT ROWID;

-- One advisory may take several rows, as it must in a scheme without unions.
CREATE TABLE IF NOT EXISTS advisory (
  id       TEXT NOT NULL,
  artifact TEXT NOT NULL,
  range    TEXT NOT NULL,
  PRIMARY KEY (id, artifact, range)
) WITHOUT ROWID;

-- The projects that are checked out, for reports/workspace.sql.
CREATE TABLE IF NOT EXISTS workspace (
  artifact TEXT NOT NULL,
  version  TEXT NOT NULL,
  PRIMARY KEY (artifact, version)
) WITHOUT ROWID;

-- What inputs/osv.sql makes of OSV records: the rows of version_osv.
CREATE TABLE IF NOT EXISTS osv (
  id TEXT NOT NULL, ecosystem TEXT, release TEXT, package TEXT, scheme TEXT,
  range TEXT NOT NULL, fixed TEXT, problem TEXT
);

CREATE INDEX IF NOT EXISTS osv_by_id ON osv (id);
CREATE INDEX IF NOT EXISTS osv_by_package ON osv (package, ecosystem);
CREATE INDEX IF NOT EXISTS osv_by_release ON osv (ecosystem, release);

CREATE TABLE IF NOT EXISTS osv_record (
  id       TEXT PRIMARY KEY,
  aliases  TEXT, -- JSON, as the record has it
  severity TEXT  -- the same
) WITHOUT ROWID;

-- Those that can be about an artifact. In a catalogue of user_version 0, which has
-- no such table, the extension answers to this name with no rows.
CREATE VIEW IF NOT EXISTS version_osv_imported AS
SELECT id, package, scheme, range, problem FROM osv WHERE release IS NULL;

-- What inputs/sbom.sql makes of SBOMs: each item, with its row of version_purl.
CREATE TABLE IF NOT EXISTS component (
  sbom TEXT NOT NULL, name TEXT, purl TEXT,
  ecosystem TEXT, release TEXT, package TEXT, version TEXT, scheme TEXT, problem TEXT
);

CREATE INDEX IF NOT EXISTS component_by_sbom ON component (sbom);

-- Keys. Each trigger makes them itself, since none can count on recursive_triggers.
-- A key is also made again whenever it is set to NULL. To insert a version with
-- its right key saves the work.
CREATE TRIGGER IF NOT EXISTS key_new_version AFTER INSERT ON version
WHEN new.key IS NULL OR new.key IS NOT (
  SELECT version_key(new.version, scheme) FROM artifact
   WHERE name = new.artifact AND scheme COLLATE NOCASE NOT IN (SELECT name FROM scheme_definition)) BEGIN
  INSERT INTO artifact (name) SELECT new.artifact
   WHERE NOT EXISTS (SELECT 1 FROM artifact WHERE name = new.artifact);
  UPDATE version
     SET key = version_key(version, (SELECT scheme FROM artifact WHERE name = new.artifact))
   WHERE artifact = new.artifact AND version = new.version;
END;

CREATE TRIGGER IF NOT EXISTS key_changed_version AFTER UPDATE ON version
WHEN new.key IS NULL OR new.artifact <> old.artifact OR new.version <> old.version BEGIN
  INSERT INTO artifact (name) SELECT new.artifact
   WHERE NOT EXISTS (SELECT 1 FROM artifact WHERE name = new.artifact);
  UPDATE version
     SET key = version_key(version, (SELECT scheme FROM artifact WHERE name = new.artifact))
   WHERE artifact = new.artifact AND version = new.version;
END;

CREATE TRIGGER IF NOT EXISTS key_new_artifact AFTER INSERT ON artifact BEGIN
  UPDATE version SET key = version_key(version, new.scheme) WHERE artifact = new.name;
END;

CREATE TRIGGER IF NOT EXISTS key_changed_artifact AFTER UPDATE ON artifact BEGIN
  UPDATE version SET key = version_key(version, new.scheme) WHERE artifact = new.name;
END;

-- A connection keeps the definitions that it was given, so its keys could be stale.
CREATE TRIGGER IF NOT EXISTS key_checked AFTER UPDATE OF key ON version
WHEN new.key IS NOT NULL AND EXISTS (SELECT 1 FROM scheme_definition) BEGIN
  SELECT RAISE(ABORT, 'this connection lacks the stored definition of the scheme: open a new one, and run connect.sql')
    FROM artifact a JOIN scheme_definition d ON d.name = a.scheme
   WHERE a.name = new.artifact AND version_scheme(d.name, d.definition) IS NULL;
END;

-- Each version with what is known and judged of it. The quality is NULL if it can't
-- be ordered. latest_by_flavour.sql takes the flavour from here, for you to adapt.
CREATE VIEW IF NOT EXISTS catalogue AS
SELECT v.artifact, a.scheme, v.version, v.key,
       version_quality(v.version, version_scheme(a.scheme)) AS quality,
       ifnull(version_dated(v.version, version_scheme(a.scheme)), 0) AS dated,
       ifnull(version_flavour(v.version, version_scheme(a.scheme)), '') AS flavour
  FROM version v JOIN artifact a ON a.name = v.artifact;

-- The check comes last, so that it undoes all this even where errors don't end a script.
CREATE TEMP TABLE schema_found (
  user_version CONSTRAINT "the catalogue is from a later release" CHECK (user_version <= 1));
CREATE TEMP TABLE schema_before AS SELECT user_version FROM pragma_user_version;
PRAGMA user_version = 1;
INSERT OR ROLLBACK INTO schema_found SELECT * FROM schema_before;
DROP TABLE IF EXISTS schema_found;
DROP TABLE IF EXISTS schema_before;
RELEASE catalogue_schema;
