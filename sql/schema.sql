-- A catalogue in which every artifact has a scheme of its own.
--
-- Order is stored as plain text keys, so any SQLite client can read, sort, check
-- and vacuum the file. Only writing versions, and the views, need the extension.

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

-- A key is made again whenever it is set to NULL.
CREATE TRIGGER IF NOT EXISTS version_rekeyed AFTER UPDATE OF key ON version
WHEN new.key IS NULL BEGIN
  INSERT INTO artifact (name) SELECT new.artifact
   WHERE NOT EXISTS (SELECT 1 FROM artifact WHERE name = new.artifact);
  UPDATE version
     SET key = version_key(version, (SELECT scheme FROM artifact WHERE name = new.artifact))
   WHERE artifact = new.artifact AND version = new.version;
END;

CREATE TRIGGER IF NOT EXISTS version_added AFTER INSERT ON version BEGIN
  UPDATE version SET key = NULL WHERE artifact = new.artifact AND version = new.version;
END;

CREATE TRIGGER IF NOT EXISTS version_changed AFTER UPDATE OF artifact, version ON version BEGIN
  UPDATE version SET key = NULL WHERE artifact = new.artifact AND version = new.version;
END;

CREATE TRIGGER IF NOT EXISTS artifact_added AFTER INSERT ON artifact BEGIN
  UPDATE version SET key = NULL WHERE artifact = new.name AND key IS NOT NULL;
END;

CREATE TRIGGER IF NOT EXISTS artifact_changed AFTER UPDATE ON artifact BEGIN
  UPDATE version SET key = NULL WHERE artifact = new.name;
END;

-- Each version with what the reports ask about it. Adapt the last two columns
-- to the habits of your publishers.
CREATE VIEW IF NOT EXISTS catalogue AS
SELECT v.artifact, a.scheme, v.version, v.key,
       -- NULL for a version that cannot be ordered
       version_quality(v.version, a.scheme) AS quality,
       -- a date in place of a major number: 20040616
       ifnull(version_part(v.version, 'major', a.scheme), 0) > 9999999 AS dated,
       -- jre, android, jre11: the words, with a number attached to them, that
       -- are no quality, counter or piece of a commit hash
       (SELECT ifnull(group_concat(lower(w.text) || ifnull(n.text, ''), '-'), '')
          FROM version_components(v.version, a.scheme) w
          LEFT JOIN version_components(v.version, a.scheme) n
            ON n.position = w.position + 1 AND n.separator = ''
         WHERE w.kind = 'word' AND w.value <> '' AND length(w.text) > 1
           AND version_quality(w.text) = 'release'
           AND version_quality(w.text, a.scheme) IS NOT 'dev'
           AND lower(ltrim(w.text, '+_')) NOT IN
               ('final', 'ga', 'release', 'sp', 'build', 'patch', 'hotfix')
           AND ltrim(lower(w.text), '+vg') GLOB '*[^0-9a-f_]*') AS flavour
  FROM version v JOIN artifact a ON a.name = v.artifact;
