-- Move SBOMs from a table sbom_input (name, json) into the catalogue. Each is
-- CycloneDX, SPDX 2 or SPDX 3, and replaces all that its name had.
--
-- An optional row of sbom_settings (keep_items, distro) says to add to what the name
-- has instead, and where packages are from that name no distribution.
--
-- SQLite needs several times a document's size to read it. So a large SBOM may come as
-- several rows of one name, each with some of its items.
SAVEPOINT sbom_input;

CREATE TEMP TABLE IF NOT EXISTS sbom_settings (keep_items, distro);

CREATE TEMP TABLE IF NOT EXISTS sbom_form (
  sbom TEXT, input INTEGER PRIMARY KEY,
  form TEXT CONSTRAINT "an SBOM must be CycloneDX, SPDX 2 or SPDX 3 JSON" CHECK (form IS NOT NULL),
  subject TEXT, subject_json TEXT);

-- `source` is the name of the source package, then perhaps @ and its version. `ref` is the SBOM's own name for the item.
-- `kind` is system, other (for what is no package, unless it has a purl), subject or NULL.
CREATE TEMP TABLE IF NOT EXISTS sbom_item (sbom TEXT, name TEXT, version TEXT, purl TEXT, source TEXT, ref TEXT, kind TEXT);

-- Drop a byte-order mark.
UPDATE sbom_input SET json = ltrim(json, char(65279)) WHERE CAST(substr(json, 1, 3) AS TEXT) GLOB char(65279) || '*';

-- Unwrap a DSSE envelope, whose signature we don't check; an in-toto statement, as cosign writes it; GitHub's export; and
-- the output of docker buildx imagetools.
UPDATE sbom_input SET json = (
  WITH RECURSIVE layer (depth, json) AS (
    SELECT 0, CAST(sbom_input.json AS TEXT)
    UNION ALL
    SELECT depth + 1, coalesce(version_unbase64(json ->> 'payload'), json ->> 'predicate', json ->> 'Data', json ->> 'sbom', json ->> 'SPDX')
      FROM layer WHERE depth < 5 AND json_valid(json))
  SELECT json FROM layer WHERE json IS NOT NULL ORDER BY depth DESC)
 WHERE json_extract(CAST(json AS TEXT), '$.bomFormat', '$.spdxVersion', '$."@graph"[0]') = '[null,null,null]';

-- Find the form and the subject of each. LIMIT -1 keeps SQLite from extracting the members again and again.
WITH top (sbom, input, members) AS (
  SELECT name, rowid, json_extract(CAST(json AS TEXT), '$.bomFormat', '$.spdxVersion', '$.metadata.component', '$.name', '$."@context"')
    FROM sbom_input LIMIT -1),
named AS (
  SELECT sbom, input, members ->> 0 AS bom_format, members ->> 1 AS spdx_version,
         members ->> 2 AS component, members ->> 3 AS name, members ->> 4 AS context
    FROM top)
INSERT OR ROLLBACK INTO sbom_form
SELECT sbom, input, CASE WHEN bom_format = 'CycloneDX' THEN 'CycloneDX' WHEN spdx_version GLOB 'SPDX-2*' THEN 'SPDX 2'
                         WHEN context GLOB '*spdx.org/rdf/3*' THEN 'SPDX 3' END,
       iif(bom_format = 'CycloneDX', component ->> 'name', name), component
  FROM named;

-- CycloneDX: the subject and the components, nested to any depth. CROSS JOIN reads an SBOM only if it has this form.
CREATE TEMP TABLE IF NOT EXISTS sbom_component (sbom TEXT, json TEXT, is_subject INTEGER);

INSERT INTO sbom_component
SELECT sbom, subject_json, true FROM sbom_form WHERE form = 'CycloneDX' AND subject_json IS NOT NULL;

INSERT INTO sbom_component
SELECT sbom, component.value, false
  FROM sbom_form CROSS JOIN sbom_input ON sbom_input.rowid = input
 CROSS JOIN json_each(CAST(sbom_input.json AS TEXT), '$.components') component
 WHERE form = 'CycloneDX' AND component.type <> 'null';

WITH RECURSIVE nested (sbom, json) AS (
  SELECT sbom, child.value FROM sbom_component parent, json_each(parent.json, '$.components') child WHERE child.type <> 'null'
  UNION ALL
  SELECT sbom, child.value FROM nested parent, json_each(parent.json, '$.components') child WHERE child.type <> 'null')
INSERT INTO sbom_component SELECT sbom, json, false FROM nested;

-- A version may be a JSON number, which only -> keeps as written. Trivy names the source package in properties, and
-- gives each lock file a node of the class lang-pkgs.
INSERT INTO sbom_item
SELECT sbom, json ->> 'name',
       iif(json_type(json, '$.version') = 'real', json -> 'version', json ->> 'version'),
       nullif(json ->> 'purl', ''),
       (SELECT (trivy ->> 'SrcName') || ifnull('@' || ifnull(nullif(trivy ->> 'SrcEpoch', '0') || ':', '')
                 || (trivy ->> 'SrcVersion') || ifnull('-' || (trivy ->> 'SrcRelease'), ''), '')
          FROM (SELECT json_group_object(substr(value ->> 'name', 20), nullif(value ->> 'value', '')) AS trivy
                  FROM json_each(sbom_component.json, '$.properties')
                 WHERE value ->> 'name' GLOB 'aquasecurity:trivy:Src*')),
       json ->> '$."bom-ref"',
       CASE WHEN json ->> 'type' = 'operating-system' THEN 'system'
            WHEN is_subject THEN 'subject'
            WHEN json ->> 'type' = 'file' THEN 'other'
            WHEN instr(json, 'lang-pkgs') AND EXISTS (
              SELECT 1 FROM json_each(sbom_component.json, '$.properties')
               WHERE value ->> 'name' = 'aquasecurity:trivy:Class' AND value ->> 'value' = 'lang-pkgs') THEN 'other' END
  FROM sbom_component;

-- SPDX 2: each package, by each of its purls. Trivy names the source package in sourceInfo, and the class in a comment.
INSERT INTO sbom_item
SELECT sbom, package.value ->> 'name',
       iif(json_type(package.value, '$.versionInfo') = 'real', package.value -> 'versionInfo', package.value ->> 'versionInfo'),
       nullif(reference.value ->> 'referenceLocator', ''),
       iif(package.value ->> 'sourceInfo' GLOB 'built package from: *',
           replace(trim(substr(package.value ->> 'sourceInfo', 21)), ' ', '@'), NULL),
       package.value ->> 'SPDXID',
       CASE WHEN package.value ->> 'primaryPackagePurpose' GLOB 'OPERATING[-_]SYSTEM' THEN 'system'
            WHEN package.value ->> 'primaryPackagePurpose' = 'FILE' OR instr(package.value, '"Class: lang-pkgs"') THEN 'other' END
  FROM sbom_form CROSS JOIN sbom_input ON sbom_input.rowid = input
 CROSS JOIN json_each(CAST(sbom_input.json AS TEXT), '$.packages') package
  LEFT JOIN json_each(package.value, '$.externalRefs') reference ON lower(reference.value ->> 'referenceType') = 'purl'
 WHERE form = 'SPDX 2' AND package.type <> 'null';

-- SPDX 3: each package of the graph, by its own purl and by those among its identifiers.
CREATE TEMP TABLE IF NOT EXISTS sbom_element (sbom TEXT, type TEXT, json TEXT);

INSERT INTO sbom_element
SELECT sbom, ifnull(element.value ->> 'type', element.value ->> '$."@type"'), element.value
  FROM sbom_form CROSS JOIN sbom_input ON sbom_input.rowid = input
 CROSS JOIN json_each(CAST(sbom_input.json AS TEXT), '$."@graph"') element
 WHERE form = 'SPDX 3' AND element.type <> 'null';

WITH package AS (
  SELECT sbom, json, (
    SELECT json_group_array(DISTINCT purl) FROM (
      SELECT sbom_element.json ->> 'software_packageUrl' AS purl
      UNION ALL
      SELECT value ->> 'identifier' FROM json_each(sbom_element.json, '$.externalIdentifier')
       WHERE value ->> 'externalIdentifierType' = 'packageUrl') WHERE purl <> '') AS purls
    FROM sbom_element WHERE type GLOB '*Package')
INSERT INTO sbom_item
SELECT sbom, package.json ->> 'name',
       iif(json_type(package.json, '$.software_packageVersion') = 'real',
           package.json -> 'software_packageVersion', package.json ->> 'software_packageVersion'),
       purl.value,
       iif(package.json ->> 'software_sourceInfo' GLOB 'built package from: *',
           replace(trim(substr(package.json ->> 'software_sourceInfo', 21)), ' ', '@'), NULL),
       ifnull(package.json ->> 'spdxId', package.json ->> '$."@id"'),
       CASE package.json ->> 'software_primaryPurpose' WHEN 'operatingSystem' THEN 'system' WHEN 'file' THEN 'other' END
  FROM package LEFT JOIN json_each(purls) purl;

UPDATE sbom_form SET subject = json ->> 'name' FROM sbom_element WHERE sbom_element.sbom = sbom_form.sbom AND type = 'SpdxDocument';

-- The subject of an SPDX document is the package that it describes, if that is only one.
WITH described (sbom, ref) AS (
  SELECT sbom, id.value FROM sbom_form CROSS JOIN sbom_input ON sbom_input.rowid = input
   CROSS JOIN json_each(CAST(sbom_input.json AS TEXT), '$.documentDescribes') id WHERE form = 'SPDX 2'
  UNION
  SELECT sbom, link.value ->> 'relatedSpdxElement' FROM sbom_form CROSS JOIN sbom_input ON sbom_input.rowid = input
   CROSS JOIN json_each(iif(form = 'SPDX 2' AND instr(sbom_input.json, 'DESCRIBES'), CAST(sbom_input.json AS TEXT), NULL), '$.relationships') link
   WHERE link.value ->> 'relationshipType' = 'DESCRIBES'
  UNION
  SELECT sbom, root.value FROM sbom_element, json_each(sbom_element.json, '$.rootElement') root
   WHERE (sbom, root.value) IN (SELECT sbom, ref FROM sbom_item))
UPDATE sbom_item SET kind = 'subject'
 WHERE kind IS NULL AND (sbom, ref) IN (SELECT sbom, min(ref) FROM described GROUP BY sbom HAVING count(*) = 1);

-- Remove what the names had.
CREATE TEMP TABLE IF NOT EXISTS sbom_replaced (sbom TEXT);
INSERT INTO sbom_replaced SELECT sbom FROM sbom_form WHERE NOT EXISTS (SELECT 1 FROM sbom_settings WHERE keep_items);
DELETE FROM component WHERE sbom IN sbom_replaced;
DELETE FROM versions_item WHERE inventory IN sbom_replaced;
DELETE FROM versions_waiver WHERE inventory IN sbom_replaced AND real_path IS NULL;
DELETE FROM versions_inventory WHERE name IN sbom_replaced;
INSERT OR IGNORE INTO versions_inventory (name, is_sbom, subject) SELECT sbom, true, max(subject) FROM sbom_form GROUP BY sbom;
UPDATE versions_inventory SET subject_purl = purl FROM sbom_item WHERE sbom = versions_inventory.name AND kind = 'subject';

-- Read each purl. A source that was named apart joins it as a last qualifier. An operating system counts if it is the only one.
CREATE TEMP TABLE IF NOT EXISTS sbom_read (sbom, name, purl, ecosystem, release, package, version, scheme, problem, names_source);

WITH system AS MATERIALIZED (
  SELECT sbom, min(name || '-' || ifnull(version, '')) AS system FROM sbom_item
   WHERE kind = 'system' GROUP BY sbom HAVING count(DISTINCT name || '-' || ifnull(version, '')) = 1)
INSERT INTO sbom_read
SELECT item.sbom, item.name, item.purl, purl.ecosystem, purl.release, purl.package,
       iif(item.purl IS NULL, item.version, purl.version), purl.scheme,
       iif(item.purl IS NULL, 'it has no package URL', purl.problem), purl.names_source
  FROM sbom_item item LEFT JOIN system USING (sbom)
  LEFT JOIN version_item(item.purl || ifnull(iif(instr(item.purl, '?'), '&', '?') || 'upstream='
                           || replace(replace(replace(source, '%', '%25'), '&', '%26'), '#', '%23'), ''),
                         item.version, item.name, system, (SELECT distro FROM sbom_settings)) purl
 WHERE kind IS NULL OR iif(kind = 'subject', purl.ecosystem, item.purl) IS NOT NULL;

INSERT INTO component (sbom, name, purl, ecosystem, release, package, version, scheme, problem)
SELECT sbom, name, purl, ecosystem, release, package, version, scheme, problem FROM sbom_read;

-- A lock file in the same inventory may have marked an item as `dev`. An SBOM does not say that it is.
DELETE FROM versions_item WHERE rowid IN (
  SELECT marked.rowid FROM sbom_read item CROSS JOIN versions_item marked
      ON marked.inventory = item.sbom AND marked.name IS item.name AND marked.purl IS item.purl);

INSERT INTO component (sbom, problem)
SELECT sbom, 'no package names its source, by which advisories are filed; make the SBOM with a tool that does, such as Syft'
  FROM sbom_read WHERE names_source IS NOT NULL GROUP BY sbom HAVING count(*) >= 10 AND NOT max(names_source);

-- CycloneDX's own analysis waives a flaw in the items that it names, or in all of them if it names the subject.
CREATE TEMP TABLE IF NOT EXISTS sbom_analysis (
  sbom TEXT, id TEXT, reason TEXT, affects TEXT,
  state TEXT CONSTRAINT "the SBOM has an analysis whose state we don't know"
    CHECK (state IN ('not_affected', 'false_positive', 'resolved', 'resolved_with_pedigree', 'exploitable', 'in_triage')));

INSERT INTO sbom_analysis
SELECT sbom, flaw.value ->> 'id',
       coalesce(flaw.value ->> '$.analysis.detail', flaw.value ->> '$.analysis.justification', flaw.value ->> '$.analysis.state'),
       flaw.value -> 'affects', flaw.value ->> '$.analysis.state'
  FROM sbom_form CROSS JOIN sbom_input ON sbom_input.rowid = input
 CROSS JOIN json_each(iif(instr(sbom_input.json, '"analysis"'), CAST(sbom_input.json AS TEXT), NULL), '$.vulnerabilities') flaw
 WHERE form = 'CycloneDX' AND flaw.type = 'object';

-- A purl without a version would waive every version, so it gets its item's.
WITH target AS MATERIALIZED (
  SELECT sbom, sbom_analysis.id, reason, value ->> 'ref' AS ref, value -> 'versions' AS versions FROM sbom_analysis, json_each(affects)
   WHERE state IN ('not_affected', 'false_positive', 'resolved') AND sbom_analysis.id <> '' AND type = 'object')
INSERT INTO versions_waiver (file, inventory, id, package, reason)
SELECT sbom, sbom, target.id,
       CASE WHEN kind = 'subject' THEN NULL
            WHEN (SELECT version FROM version_purl(purl)) IS NULL AND version IS NOT NULL
            THEN substr(purl, 1, instr(replace(purl, '#', '?') || '?', '?') - 1) || '@' || version ELSE purl END, reason
  FROM target JOIN sbom_item USING (sbom, ref)
 WHERE (kind = 'subject' OR purl IS NOT NULL) AND (ifnull(json_array_length(versions), 0) = 0 OR EXISTS (
         SELECT 1 FROM json_each(versions) WHERE type = 'object' AND value ->> 'version' = version));

DELETE FROM sbom_analysis;
DELETE FROM sbom_read;
DELETE FROM sbom_replaced;
DELETE FROM sbom_item;
DELETE FROM sbom_element;
DELETE FROM sbom_component;
DELETE FROM sbom_form;
DELETE FROM sbom_input;
RELEASE sbom_input;
