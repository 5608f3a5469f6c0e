-- Move SBOMs from a table sbom_input (name, json) into the catalogue. Each is
-- CycloneDX, SPDX 2 or SPDX 3, and replaces all that its name had. A CycloneDX
-- VEX replaces only the statements that its name had.
--
-- An optional row of sbom_settings (keep_items, distro) says to add to what the name
-- has instead, and where packages are from that name no distribution.
--
-- SQLite needs several times a document's size to read it. So a large SBOM may come as
-- several rows of one name, each with some of its items.
--
-- The files of ../steps/sbom take each form apart. This script stores what they find.
SAVEPOINT sbom_input;

CREATE TEMP TABLE IF NOT EXISTS sbom_settings (keep_items, distro);

-- 1. Unwrap each document, and refuse what is no SBOM. The name of a constraint is its message.

CREATE TEMP TABLE IF NOT EXISTS sbom_part (
  input INTEGER PRIMARY KEY, sbom TEXT, form TEXT, subject TEXT, fault TEXT,
  is_migrated CONSTRAINT "the catalogue is from an earlier release: run sqlite-versions migrate"
    CHECK (is_migrated),
  CONSTRAINT "an SBOM must be CycloneDX, SPDX 2 or SPDX 3 JSON" CHECK (fault <> 'form'),
  CONSTRAINT "the SBOM's list of components is not a list" CHECK (fault <> 'list'),
  CONSTRAINT "the SBOM has no components" CHECK (fault <> 'empty'));

UPDATE sbom_input SET json = (SELECT json FROM versions_step_unwrapped_sbom(sbom_input.json));

INSERT OR ROLLBACK INTO sbom_part
SELECT *, EXISTS (SELECT 1 FROM pragma_table_info('versions_document'))
  FROM versions_step_sbom_part;

-- Read the analyses, and store those of each VEX, which is no inventory.
CREATE TEMP TABLE IF NOT EXISTS sbom_statement (
  sbom, ids,
  waives CONSTRAINT "the SBOM has an analysis whose state we don't know" CHECK (waives IS NOT NULL),
  time, reason, link, subject, subject_group, subject_version, ref, versions);

INSERT INTO sbom_statement SELECT * FROM versions_step_cyclonedx_statement;

DELETE FROM versions_statement WHERE real_path IN (SELECT sbom FROM sbom_part WHERE form = 'VEX');

INSERT INTO versions_statement (real_path, file, ids, waives, time, reason, link, subject,
                                subject_group, subject_version, ref, versions)
SELECT sbom, * FROM sbom_statement
 WHERE sbom IN (SELECT sbom FROM sbom_part WHERE form = 'VEX')
   AND ifnull(link, subject) IS NOT NULL AND ids <> '[]' AND ref IS NOT '';

DELETE FROM sbom_part WHERE form = 'VEX';

CREATE TEMP VIEW IF NOT EXISTS sbom_document AS
SELECT sbom, form, json FROM sbom_part CROSS JOIN sbom_input ON sbom_input.rowid = input;

-- 2. List the items of each.

CREATE TEMP TABLE IF NOT EXISTS sbom_item (
  sbom TEXT, name TEXT, version TEXT, purl TEXT,
  source   TEXT, -- the name of the source package, then perhaps @ and its version
  ref      TEXT, -- the SBOM's own name for the item
  kind     TEXT, -- system, subject, other (no package, unless it has a purl) or NULL
  trivy_id TEXT  -- Trivy's PkgID, such as LeftPad@1.0.0
);

INSERT INTO sbom_item
SELECT sbom, item.* FROM sbom_document CROSS JOIN versions_step_cyclonedx_item(json) item
 WHERE form = 'CycloneDX';

WITH package AS (
  SELECT sbom, item.* FROM sbom_document CROSS JOIN versions_step_spdx2_item(json) item
   WHERE form = 'SPDX 2'
  UNION ALL
  SELECT sbom, item.* FROM sbom_document CROSS JOIN versions_step_spdx3_item(json) item
   WHERE form = 'SPDX 3')
INSERT INTO sbom_item
SELECT sbom, name, version, purl,
       -- Trivy writes "built package from: NAME VERSION".
       iif(source_info GLOB 'built package from: *',
           replace(trim(replace(source_info, 'built package from: ', '')), ' ', '@'), NULL),
       ref, kind, trivy_id
  FROM package;

-- Trivy writes an npm name in lower case, though case counts there. Its id has the real name.
WITH
real_name AS (
  SELECT item, 'pkg:npm/' || replace(name, '@', '%40') || '@' AS start
    FROM (SELECT rowid AS item, substr(trivy_id, 1, instr(substr(trivy_id, 2), '@')) AS name
            FROM sbom_item WHERE trivy_id <> lower(trivy_id)))
UPDATE sbom_item SET purl = start || substr(purl, length(start) + 1)
  FROM real_name WHERE sbom_item.rowid = item AND substr(purl, 1, length(start)) = lower(start);

-- The subject of an SPDX document is the package that it describes, if that is only one.
WITH described AS (
  SELECT DISTINCT sbom, ref FROM sbom_document CROSS JOIN versions_step_spdx_root(json)
   WHERE form <> 'CycloneDX'
     AND (form = 'SPDX 2' OR (sbom, ref) IN (SELECT sbom, ref FROM sbom_item)))
UPDATE sbom_item SET kind = 'subject'
 WHERE kind IS NULL
   AND (sbom, ref) IN (SELECT sbom, min(ref) FROM described GROUP BY sbom HAVING count(*) = 1);

-- 3. Replace the inventories.

-- To insert a name here clears that inventory. The command does so too, for any kind of file.
CREATE TEMP TABLE IF NOT EXISTS inventory_to_clear (name TEXT);

CREATE TEMP TRIGGER IF NOT EXISTS clear_inventory BEFORE INSERT ON inventory_to_clear BEGIN
  DELETE FROM component WHERE sbom = new.name;
  DELETE FROM versions_item WHERE inventory = new.name;
  DELETE FROM versions_waiver WHERE inventory = new.name AND real_path IS NULL;
  DELETE FROM versions_inventory WHERE name = new.name;
  SELECT RAISE(IGNORE);
END;

INSERT INTO inventory_to_clear
SELECT DISTINCT sbom FROM sbom_part WHERE NOT EXISTS (SELECT 1 FROM sbom_settings WHERE keep_items);

INSERT OR IGNORE INTO versions_inventory (name, is_sbom, subject)
SELECT sbom, true, max(subject) FROM sbom_part GROUP BY sbom;

UPDATE versions_inventory SET subject_purl = purl
  FROM sbom_item WHERE sbom = versions_inventory.name AND kind = 'subject';

-- Each SBOM is a new document. Its parts have the same header, or none.
CREATE TEMP TABLE IF NOT EXISTS sbom_stored (sbom TEXT PRIMARY KEY, document INTEGER, subject);

INSERT INTO sbom_stored
SELECT sbom, (SELECT ifnull(max(id), 0) FROM versions_document) + row_number() OVER (),
       max(subject)
  FROM sbom_part GROUP BY sbom;

INSERT INTO versions_document (id, inventory, is_sbom, subject)
SELECT document, sbom, true, subject FROM sbom_stored;

UPDATE versions_document
   SET (subject_version, subject_purl, subject_ref) = (version, purl, ref)
  FROM sbom_item JOIN sbom_stored USING (sbom) WHERE id = document AND kind = 'subject';

UPDATE versions_document SET (link, subject_group) = (header.link, header.subject_group)
  FROM (SELECT document, max(link) AS link, max(subject_group) AS subject_group
          FROM sbom_document CROSS JOIN versions_step_cyclonedx_header(json)
          JOIN sbom_stored USING (sbom)
         WHERE form = 'CycloneDX' GROUP BY document) AS header
 WHERE id = document;

-- 4. Read each item's purl, and store it.

CREATE TEMP TABLE IF NOT EXISTS sbom_read (
  sbom, name, purl, ecosystem, release, package, version, scheme, problem, names_source,
  written_version, ref, kind);

WITH
-- An operating system counts if it is the only one.
system AS MATERIALIZED (
  SELECT sbom, min(system) AS system
    FROM (SELECT DISTINCT sbom, name || '-' || ifnull(version, '') AS system FROM sbom_item
           WHERE kind = 'system')
   GROUP BY sbom HAVING count(system) = 1),
-- A source that was named apart joins the purl as its last qualifier, which is before any subpath.
split AS (
  SELECT *, substr(purl, 1, instr(purl || '#', '#') - 1) AS head,
         replace(replace(replace(source, '%', '%25'), '&', '%26'), '#', '%23') AS upstream
    FROM sbom_item),
item AS (
  SELECT *, iif(source IS NULL, purl, head || iif(instr(head, '?'), '&', '?') || 'upstream='
                                      || upstream || substr(purl, length(head) + 1)) AS full_purl
    FROM split)
INSERT INTO sbom_read
SELECT sbom, name, purl, ecosystem, release, package,
       iif(purl IS NULL, item.version, read.version), scheme,
       iif(purl IS NULL, 'it has no package URL', problem), names_source, item.version, ref, kind
  FROM item LEFT JOIN system USING (sbom)
  LEFT JOIN version_item(full_purl, item.version, name, system, (SELECT distro FROM sbom_settings))
            AS read
 WHERE kind IS NULL OR iif(kind = 'subject', ecosystem, purl) IS NOT NULL;

INSERT INTO component (sbom, name, purl, ecosystem, release, package, version, scheme, problem)
SELECT sbom, name, purl, ecosystem, release, package, version, scheme, problem FROM sbom_read;

-- A lock file in the same inventory may have marked an item as `dev`. An SBOM does not say so.
DELETE FROM versions_item WHERE rowid IN (
  SELECT marked.rowid FROM sbom_read item CROSS JOIN versions_item marked
      ON marked.inventory = item.sbom AND marked.name IS item.name AND marked.purl IS item.purl);

INSERT INTO component (sbom, problem)
SELECT sbom, problem
  FROM (SELECT sbom, count(*) AS packages, max(names_source) AS names_source FROM sbom_read
         WHERE names_source IS NOT NULL GROUP BY sbom)
 CROSS JOIN versions_step_source_problem(packages, names_source) WHERE input = 'sbom';

-- 5. Store who needs whom.

INSERT INTO versions_node (document, name, version, purl, checked_version, ref, is_direct)
SELECT document, name, written_version, purl, version, ref, kind IS 'subject'
  FROM sbom_read JOIN sbom_stored USING (sbom);

CREATE TEMP TABLE IF NOT EXISTS sbom_edge (document INTEGER, needer TEXT, needed TEXT);

INSERT INTO sbom_edge
SELECT document, edge.* FROM sbom_document CROSS JOIN sbom_stored USING (sbom)
 CROSS JOIN versions_step_cyclonedx_edge(json) edge WHERE form = 'CycloneDX'
UNION ALL
SELECT document, edge.* FROM sbom_document CROSS JOIN sbom_stored USING (sbom)
 CROSS JOIN versions_step_spdx_edge(json) edge WHERE form <> 'CycloneDX';

CREATE TEMP TABLE IF NOT EXISTS sbom_node (
  document INTEGER, ref TEXT, node INTEGER, is_subject, PRIMARY KEY (document, ref, node))
WITHOUT ROWID;

INSERT INTO sbom_node
SELECT document, ref, id, is_direct FROM versions_node
 WHERE document IN (SELECT document FROM sbom_edge) AND ref IS NOT NULL;

-- The same edges by their nodes. The needer is NULL if it is the subject, or is no package, as a
-- lock file or an operating system is not. What those need is direct.
CREATE TEMP TABLE IF NOT EXISTS sbom_link (document INTEGER, needer INTEGER, needed INTEGER);

INSERT INTO sbom_link
SELECT edge.document, needer.node, needed.node
  FROM sbom_edge edge
 CROSS JOIN sbom_node needed ON (needed.document, needed.ref) = (edge.document, edge.needed)
  LEFT JOIN sbom_node needer
    ON (needer.document, needer.ref) = (edge.document, edge.needer) AND NOT needer.is_subject;

INSERT OR IGNORE INTO versions_edge (needed, needer)
SELECT needed, needer FROM sbom_link WHERE needer IS NOT NULL;

UPDATE versions_document SET has_graph = true WHERE id IN (SELECT document FROM sbom_link);

-- If an SBOM names nothing as direct, its tops are: they need others, and nothing needs them.
UPDATE versions_node SET is_direct = true WHERE id IN (
  SELECT needed FROM sbom_link WHERE needer IS NULL
  UNION ALL
  SELECT needer FROM sbom_link
   WHERE document NOT IN (SELECT document FROM sbom_link WHERE needer IS NULL)
     AND needer NOT IN (SELECT needed FROM sbom_link));

-- 6. An SBOM's own analyses hold for it alone.

INSERT INTO versions_statement (file, document, ids, waives, time, reason, ref, versions)
SELECT sbom, document, ids, waives, time, reason, ref, versions
  FROM sbom_statement analysis JOIN sbom_stored USING (sbom)
  JOIN versions_document own ON own.id = document
 WHERE ifnull(analysis.link, own.link) IS own.link AND ids <> '[]' AND ref IS NOT '';

DELETE FROM sbom_statement;
DELETE FROM sbom_read;
DELETE FROM sbom_item;
DELETE FROM sbom_part;
DELETE FROM sbom_input;
DELETE FROM sbom_link;
DELETE FROM sbom_node;
DELETE FROM sbom_edge;
DELETE FROM sbom_stored;
DROP VIEW IF EXISTS sbom_document;
RELEASE sbom_input;
