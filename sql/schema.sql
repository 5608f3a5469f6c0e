-- A catalogue in which every artifact has a scheme of its own.
--
-- Order is stored as plain text keys, so any SQLite client can read, sort, check
-- and vacuum the file. Only writing versions, and the views, need the extension.
--
-- It needs SQLite 3.38.0, and is harmless to run again. To bring an older
-- catalogue up to date, see migrate.sql.
--
-- Programs insert into the unprefixed tables by position, so those keep their
-- columns. Further facts go in tables whose names start with versions_. The extension
-- knows which of those an older catalogue lacks, so that the reports run there too.
SAVEPOINT catalogue_schema;

-- The version of this schema. An older catalogue counts as 1 until migrate.sql has run.
CREATE TABLE IF NOT EXISTS versions_schema (version INTEGER NOT NULL);

-- The version that this file makes. connect.sql and migrate.sql run apart, and so repeat it.
CREATE TEMP TABLE IF NOT EXISTS schema_found (
  version, known DEFAULT 4,
  CONSTRAINT "the catalogue is from a later release" CHECK (version <= known));
INSERT INTO schema_found DEFAULT VALUES;

INSERT INTO versions_schema
SELECT iif(EXISTS (SELECT 1 FROM sqlite_master WHERE name = 'scheme_definition'), 1, known)
  FROM schema_found
 WHERE NOT EXISTS (SELECT 1 FROM versions_schema);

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

-- Versions that their publishers have yanked, deprecated or unpublished. No report offers one.
CREATE TABLE IF NOT EXISTS withdrawn_version (
  artifact TEXT NOT NULL,
  version  TEXT NOT NULL,
  PRIMARY KEY (artifact, version)
) WITHOUT ROWID;

-- Releases on PyPI that have no file. They are not withdrawn, but pip can't install them.
CREATE TABLE IF NOT EXISTS versions_without_file (
  artifact TEXT NOT NULL,
  version  TEXT NOT NULL,
  PRIMARY KEY (artifact, version)
) WITHOUT ROWID;

-- All that no report offers.
CREATE VIEW IF NOT EXISTS versions_withdrawn AS
SELECT artifact, version FROM withdrawn_version
UNION ALL
SELECT artifact, version FROM versions_without_file;

-- The newest packument of each npm package.
CREATE TABLE IF NOT EXISTS versions_packument (
  artifact     TEXT PRIMARY KEY,
  modified_key TEXT,         -- in UTC, as text that sorts
  latest       TEXT,         -- the version that has that tag
  versions     TEXT NOT NULL -- a JSON array of all that it lists
);

-- The source package of a distribution's binary one, where that has another name.
CREATE TABLE IF NOT EXISTS versions_source (
  artifact TEXT NOT NULL, version TEXT NOT NULL,
  source TEXT NOT NULL, source_version TEXT NOT NULL,
  PRIMARY KEY (artifact, version)
) WITHOUT ROWID;

-- Versions that only an inventory or a download in ~/.m2 has named. They say nothing of what else
-- is published.
CREATE TABLE IF NOT EXISTS versions_only_used (
  artifact TEXT NOT NULL,
  version  TEXT NOT NULL,
  PRIMARY KEY (artifact, version)
) WITHOUT ROWID;

-- A requirement is a range, in the scheme of the artifact that is required.
CREATE TABLE IF NOT EXISTS dependency (
  artifact    TEXT NOT NULL,
  version     TEXT NOT NULL,
  requires    TEXT NOT NULL,
  requirement TEXT NOT NULL,
  PRIMARY KEY (artifact, version, requires)
) WITHOUT ROWID;

-- What is known of a version's POM. A version that came from a table has no row. The state is
--   read        all is known
--   incomplete  a parent or a BOM was missing: see `problem`
--   invalid     Maven would ignore its dependencies: see `problem`
--   unsure      Maven may build this module of a project with other versions: see `problem`
--   unknown     the version is listed, and its POM has not been read
--   outdated    a release before 1.2.0 stored it, and kept no scopes, exclusions or order
CREATE TABLE IF NOT EXISTS versions_pom (
  artifact       TEXT NOT NULL,
  version        TEXT NOT NULL,
  state          TEXT NOT NULL,
  problem        TEXT,
  moved_artifact TEXT, -- if it is a relocation
  moved_version  TEXT,
  management     TEXT, -- its rows of versions_management
  PRIMARY KEY (artifact, version)
) WITHOUT ROWID;

-- The dependencies of each effective POM, in order. `exclusions` is group:artifact, with spaces
-- between them.
CREATE TABLE IF NOT EXISTS versions_declaration (
  artifact TEXT NOT NULL, version TEXT NOT NULL,
  in_dependency INTEGER NOT NULL, -- it is the one that has a row in `dependency`
  position INTEGER NOT NULL, requires TEXT NOT NULL, requirement TEXT NOT NULL,
  type TEXT, classifier TEXT, scope TEXT, exclusions TEXT, optional INTEGER,
  PRIMARY KEY (artifact, version, position)
) WITHOUT ROWID;

-- Effective dependency management. Many POMs have the same, so each list is stored once, under its
-- hash.
CREATE TABLE IF NOT EXISTS versions_management (
  management TEXT NOT NULL,
  position INTEGER NOT NULL, requires TEXT NOT NULL, requirement TEXT NOT NULL,
  type TEXT, classifier TEXT, scope TEXT, exclusions TEXT, optional INTEGER,
  PRIMARY KEY (management, position)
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
CREATE INDEX IF NOT EXISTS versions_osv_unread ON osv (ecosystem) WHERE scheme IS NULL;

CREATE TABLE IF NOT EXISTS osv_record (
  id       TEXT PRIMARY KEY,
  aliases  TEXT, -- JSON, as the record has it
  severity TEXT  -- the same
) WITHOUT ROWID;

-- More about each record. A withdrawn one stays here, so that an older copy can't come back.
CREATE TABLE IF NOT EXISTS versions_osv_detail (
  id           TEXT PRIMARY KEY,
  modified     TEXT, -- as the record has it
  modified_key TEXT, -- the same in UTC, as text that sorts
  summary      TEXT, -- the record's, or the start of its details
  upstream     TEXT, -- JSON, as the record has it
  related      TEXT, -- the same
  ratings      TEXT  -- a JSON list of the words and vectors that it has outside `severity`
) WITHOUT ROWID;

-- The same ratings with their packages, as `osv` names those. The package is empty if the rating is
-- for all. A record has rows here only if it rates some package apart.
CREATE TABLE IF NOT EXISTS versions_osv_rating (
  id TEXT NOT NULL, ecosystem TEXT, release TEXT, package TEXT, rating TEXT NOT NULL
);

CREATE INDEX IF NOT EXISTS versions_osv_rating_by_id ON versions_osv_rating (id, package, release);

-- Records that came only in files of their own within projects. Such a record is the project's own
-- advisory, and does not show that its ecosystem's have been imported.
CREATE TABLE IF NOT EXISTS versions_osv_stray (id TEXT PRIMARY KEY) WITHOUT ROWID;

-- When the newest record of each ecosystem was modified, so that no report has to read them all.
-- A record that names several may have come with another's export, and does not count.
CREATE TABLE IF NOT EXISTS versions_osv_newest (
  ecosystem    TEXT PRIMARY KEY,
  modified_key TEXT NOT NULL
) WITHOUT ROWID;

CREATE TRIGGER IF NOT EXISTS versions_osv_dated AFTER INSERT ON versions_osv_detail
WHEN new.modified_key IS NOT NULL BEGIN
  INSERT INTO versions_osv_newest
  SELECT min(ecosystem), new.modified_key FROM osv WHERE id = new.id
   GROUP BY id HAVING min(ecosystem) = max(ecosystem)
      ON CONFLICT (ecosystem) DO UPDATE SET modified_key = excluded.modified_key
   WHERE excluded.modified_key > modified_key;
END;

-- The rows of `osv` without a release and with one. Report files of earlier releases read these.
CREATE VIEW IF NOT EXISTS version_osv_imported AS
SELECT id, package, scheme, range, problem FROM osv WHERE release IS NULL;

CREATE VIEW IF NOT EXISTS versions_osv_of_releases AS
SELECT id, package, scheme, range, problem FROM osv WHERE release IS NOT NULL;

-- The items of each inventory, with their rows of version_purl. `sbom` is the inventory's name.
CREATE TABLE IF NOT EXISTS component (
  sbom TEXT NOT NULL, name TEXT, purl TEXT,
  ecosystem TEXT, release TEXT, package TEXT, version TEXT, scheme TEXT, problem TEXT
);

CREATE INDEX IF NOT EXISTS component_by_sbom ON component (sbom);

-- The inventories, which may be empty. One that 1.1.0 stored has no row here.
CREATE TABLE IF NOT EXISTS versions_inventory (
  name      TEXT PRIMARY KEY,
  is_sbom   INTEGER NOT NULL,
  subject   TEXT, -- what an SBOM says that it is of
  real_path TEXT, -- if it was named after its path: the file that replaces it
  file      TEXT, -- where it was read from
  subject_purl TEXT
) WITHOUT ROWID;

CREATE INDEX IF NOT EXISTS versions_inventory_by_path ON versions_inventory (real_path);

-- More about the rows of `component` that have the first four columns. Most have no row here.
CREATE TABLE IF NOT EXISTS versions_item (
  inventory TEXT NOT NULL, name TEXT, purl TEXT, version TEXT,
  dev INTEGER NOT NULL DEFAULT 0 -- only development uses it
);

CREATE INDEX IF NOT EXISTS versions_item_by_name ON versions_item (inventory, name, purl, version);

-- The files that each inventory was read from. One that a release before 1.3.0 stored has none.
CREATE TABLE IF NOT EXISTS versions_document (
  id        INTEGER PRIMARY KEY,
  inventory TEXT NOT NULL,
  is_sbom   INTEGER NOT NULL,
  has_graph INTEGER NOT NULL DEFAULT 0, -- it says who needs whom
  link      TEXT, -- by which CycloneDX names it, as urn:cdx:SERIAL/VERSION
  -- What it says that it is of. `subject_ref` is an SBOM's own name for that.
  subject TEXT, subject_group TEXT, subject_version TEXT, subject_purl TEXT, subject_ref TEXT
);

CREATE INDEX IF NOT EXISTS versions_document_by_inventory ON versions_document (inventory);

-- Each place where a document lists an item. One row of `component` may stand for several. That is
-- the row with the same inventory, name and purl, and with `checked_version` if that is not NULL.
CREATE TABLE IF NOT EXISTS versions_node (
  id       INTEGER PRIMARY KEY,
  document INTEGER NOT NULL,
  name TEXT, version TEXT, purl TEXT, checked_version TEXT,
  ref       TEXT, -- an SBOM's own name for it
  is_direct INTEGER NOT NULL DEFAULT 0, -- the project itself needs it
  remark    TEXT  -- that the audit makes beside its flaws
);

CREATE INDEX IF NOT EXISTS versions_node_by_name ON versions_node (document, name);
CREATE INDEX IF NOT EXISTS versions_node_explained ON versions_node (document)
 WHERE is_direct OR remark IS NOT NULL;

-- Which node needs which, within one document.
CREATE TABLE IF NOT EXISTS versions_edge (
  needed INTEGER NOT NULL,
  needer INTEGER NOT NULL,
  PRIMARY KEY (needed, needer)
) WITHOUT ROWID;

CREATE TRIGGER IF NOT EXISTS versions_documents_gone AFTER DELETE ON versions_inventory BEGIN
  DELETE FROM versions_document WHERE inventory = old.name;
END;

CREATE TRIGGER IF NOT EXISTS versions_graph_gone AFTER DELETE ON versions_document BEGIN
  DELETE FROM versions_edge
   WHERE needed IN (SELECT id FROM versions_node WHERE document = old.id);
  DELETE FROM versions_node WHERE document = old.id;
END;

-- The parts of the sentences in component.problem. The sentence is most often the detail, or else
-- the cause, then a semicolon and the advice. One cause is one paragraph. The subject is
--   item       the row is a package that can't be checked
--   inventory  the row is no package. It says that the inventory may lack some
--   sources    the row is no package. It says that the inventory names no source packages
CREATE TABLE IF NOT EXISTS versions_problem (
  problem TEXT PRIMARY KEY,
  subject TEXT NOT NULL,
  cause   TEXT NOT NULL,
  detail  TEXT,
  advice  TEXT NOT NULL
) WITHOUT ROWID;

CREATE INDEX IF NOT EXISTS versions_component_by_problem ON component (problem)
 WHERE problem IS NOT NULL;

CREATE TRIGGER IF NOT EXISTS versions_problem_gone AFTER DELETE ON component
WHEN old.problem IS NOT NULL BEGIN
  DELETE FROM versions_problem
   WHERE problem = old.problem AND NOT EXISTS (SELECT 1 FROM component WHERE problem = old.problem);
END;

-- The rows of tables of waivers. NULL stands for any inventory, product or package, and for no end.
-- Release 1.2.0 also stored here what it had made of VEX.
CREATE TABLE IF NOT EXISTS versions_waiver (
  file      TEXT NOT NULL, -- that gave it
  real_path TEXT,          -- of that file, which replaces it. NULL if it came with an inventory
  inventory TEXT,
  product   TEXT,          -- the subject of the inventories that it is for: a purl or a name
  id        TEXT,          -- any id of the flaw. NULL waives the package's problems
  package   TEXT,          -- a name, or a purl, which may have a version
  reason    TEXT,
  until     TEXT CHECK (until IS date(until)) -- its last day, in UTC
);

CREATE INDEX IF NOT EXISTS versions_waiver_by_inventory ON versions_waiver (inventory, real_path);

-- The rows of those tables that are only for some inventories. `pattern` is a glob for an
-- inventory's name, or for the end of that.
CREATE TABLE IF NOT EXISTS versions_narrow_waiver (
  file TEXT NOT NULL, real_path TEXT NOT NULL, pattern TEXT NOT NULL,
  id TEXT, package TEXT, reason TEXT, until TEXT CHECK (until IS date(until))
);

CREATE INDEX IF NOT EXISTS versions_narrow_waiver_by_file ON versions_narrow_waiver (real_path);

-- What VEX says of a flaw, as it was written. The audit decides which statement counts.
CREATE TABLE IF NOT EXISTS versions_statement (
  file      TEXT NOT NULL, -- that gave it
  real_path TEXT,          -- of that file, which replaces it. NULL if it came in an SBOM
  ids       TEXT NOT NULL, -- of the flaw, as a JSON array
  waives    INTEGER NOT NULL,
  time      TEXT,
  reason    TEXT,

  -- OpenVEX names a product, and perhaps one of its subcomponents. Each is a purl or a name.
  product TEXT, package TEXT,

  -- CycloneDX is about the SBOM that it came in, one that it links to, or those with its subject.
  -- That is a purl, or else a name.
  document INTEGER, link TEXT, subject TEXT, subject_group TEXT, subject_version TEXT,
  ref      TEXT, -- the bom-ref within that SBOM. NULL is for all of it
  versions TEXT  -- JSON, as the analysis has it
);

CREATE INDEX IF NOT EXISTS versions_statement_by_file ON versions_statement (real_path, document);

CREATE TRIGGER IF NOT EXISTS versions_statements_gone AFTER DELETE ON versions_document BEGIN
  DELETE FROM versions_statement WHERE real_path IS NULL AND document = old.id;
END;

-- The project that each inventory and each file of waivers came from. A project is the real path of
-- its directory, or else "--inventory NAME". It is empty for a file that the user named. Unless the
-- user named it, a file's waivers hold only for the inventories of its projects.
CREATE TABLE IF NOT EXISTS versions_project_file (
  project   TEXT NOT NULL,
  real_path TEXT NOT NULL,
  inventory TEXT NOT NULL, -- empty for a file of waivers
  PRIMARY KEY (project, real_path, inventory)
) WITHOUT ROWID;

CREATE INDEX IF NOT EXISTS versions_project_file_by_inventory
    ON versions_project_file (inventory, real_path);

-- A file of waivers that holds only in one folder of its project has a row here, with that folder.
-- So has each inventory whose files all lie in such a folder. Its `real_path` is then empty.
CREATE TABLE IF NOT EXISTS versions_project_folder (
  project   TEXT NOT NULL,
  real_path TEXT NOT NULL,
  inventory TEXT NOT NULL,
  folder    TEXT NOT NULL,
  PRIMARY KEY (project, inventory, real_path, folder)
) WITHOUT ROWID;

-- The items of each manifest, or other file of a project, that is unchecked. `item_key` is an
-- item's purl, or else its name, a colon, a space and its problem.
CREATE TABLE IF NOT EXISTS versions_manifest (
  inventory TEXT NOT NULL,
  path      TEXT NOT NULL, -- within its project
  base_name TEXT NOT NULL,
  item_key  TEXT NOT NULL,
  PRIMARY KEY (inventory, path, item_key)
) WITHOUT ROWID;

-- What each project holds that was not read. `kind` is for a heading, and `reason` is a clause.
CREATE TABLE IF NOT EXISTS versions_left_out (
  project   TEXT NOT NULL,
  inventory TEXT, -- of the POM that it is a part of, if it is one
  path      TEXT NOT NULL,
  kind      TEXT NOT NULL,
  reason    TEXT NOT NULL
);

CREATE INDEX IF NOT EXISTS versions_left_out_by_project ON versions_left_out (project);
CREATE INDEX IF NOT EXISTS versions_left_out_by_inventory ON versions_left_out (inventory);

CREATE TRIGGER IF NOT EXISTS versions_survey_gone AFTER DELETE ON versions_inventory BEGIN
  DELETE FROM versions_manifest WHERE inventory = old.name;
  DELETE FROM versions_left_out WHERE inventory = old.name;
END;

-- Files that leave an audit incomplete, and have no item to carry the problem. With an inventory,
-- the file named no package. Without one, advisories in it were skipped, which concerns them all.
CREATE TABLE IF NOT EXISTS versions_gap (
  inventory TEXT,
  file      TEXT NOT NULL,
  real_path TEXT,
  detail    TEXT
);

CREATE INDEX IF NOT EXISTS versions_gap_by_inventory ON versions_gap (inventory);

CREATE TRIGGER IF NOT EXISTS versions_gap_gone AFTER DELETE ON versions_inventory BEGIN
  DELETE FROM versions_gap WHERE inventory = old.name;
END;

-- Keys. Each trigger makes them itself, since none can count on recursive_triggers.
-- A key is also made again whenever it is set to NULL. To insert a version with
-- its right key saves the work.
CREATE TRIGGER IF NOT EXISTS key_new_version AFTER INSERT ON version
WHEN new.key IS NULL OR new.key IS NOT (
  SELECT version_key(new.version, scheme) FROM artifact
   WHERE name = new.artifact
     AND scheme COLLATE NOCASE NOT IN (SELECT name FROM scheme_definition)) BEGIN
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
  SELECT RAISE(ABORT,
  'this connection lacks the stored definition of the scheme: open a new one, and run connect.sql')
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
INSERT OR ROLLBACK INTO schema_found (version) SELECT version FROM versions_schema;
DROP TABLE IF EXISTS schema_found;
RELEASE catalogue_schema;
