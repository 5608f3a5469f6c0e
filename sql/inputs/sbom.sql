-- Move SBOMs from a table sbom_input (name, json) into the catalogue. Each is
-- CycloneDX or SPDX 2, and replaces all that its name had.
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
  form TEXT CONSTRAINT "an SBOM must be CycloneDX or SPDX 2 JSON" CHECK (form IS NOT NULL),
  subject TEXT, subject_json TEXT);

-- `source` is the name of the source package, then perhaps @ and its version.
CREATE TEMP TABLE IF NOT EXISTS sbom_item (sbom TEXT, name TEXT, version TEXT, purl TEXT, source TEXT);

-- Drop a byte-order mark.
UPDATE sbom_input SET json = ltrim(json, char(65279)) WHERE CAST(substr(json, 1, 3) AS TEXT) GLOB char(65279) || '*';

-- Find the form and the subject of each. LIMIT -1 keeps SQLite from extracting the members again and again.
WITH top (sbom, input, members) AS (
  SELECT name, rowid, json_extract(CAST(json AS TEXT), '$.bomFormat', '$.spdxVersion', '$.metadata.component', '$.name')
    FROM sbom_input LIMIT -1),
named AS (
  SELECT sbom, input, members ->> 0 AS bom_format, members ->> 1 AS spdx_version,
         members ->> 2 AS component, members ->> 3 AS name
    FROM top)
INSERT OR ROLLBACK INTO sbom_form
SELECT sbom, input, CASE WHEN bom_format = 'CycloneDX' THEN 'CycloneDX' WHEN spdx_version GLOB 'SPDX-2*' THEN 'SPDX 2' END,
       iif(bom_format = 'CycloneDX', component ->> 'name', name), component
  FROM named;

-- CycloneDX: the subject and the components, nested to any depth. CROSS JOIN reads an SBOM only if it has this form.
CREATE TEMP TABLE IF NOT EXISTS sbom_component (sbom TEXT, json TEXT);

INSERT INTO sbom_component
SELECT sbom, subject_json FROM sbom_form WHERE form = 'CycloneDX' AND subject_json IS NOT NULL;

INSERT INTO sbom_component
SELECT sbom, component.value
  FROM sbom_form CROSS JOIN sbom_input ON sbom_input.rowid = input
 CROSS JOIN json_each(CAST(sbom_input.json AS TEXT), '$.components') component
 WHERE form = 'CycloneDX' AND component.type <> 'null';

WITH RECURSIVE nested (sbom, json) AS (
  SELECT sbom, child.value FROM sbom_component parent, json_each(parent.json, '$.components') child WHERE child.type <> 'null'
  UNION ALL
  SELECT sbom, child.value FROM nested parent, json_each(parent.json, '$.components') child WHERE child.type <> 'null')
INSERT INTO sbom_component SELECT sbom, json FROM nested;

-- A version may be a JSON number, which only -> keeps as written. Trivy names the source package in properties.
INSERT INTO sbom_item
SELECT sbom, json ->> 'name',
       iif(json_type(json, '$.version') = 'real', json -> 'version', json ->> 'version'),
       nullif(json ->> 'purl', ''),
       (SELECT (trivy ->> 'SrcName') || ifnull('@' || ifnull(nullif(trivy ->> 'SrcEpoch', '0') || ':', '')
                 || (trivy ->> 'SrcVersion') || ifnull('-' || (trivy ->> 'SrcRelease'), ''), '')
          FROM (SELECT json_group_object(substr(value ->> 'name', 20), nullif(value ->> 'value', '')) AS trivy
                  FROM json_each(sbom_component.json, '$.properties')
                 WHERE value ->> 'name' GLOB 'aquasecurity:trivy:Src*'))
  FROM sbom_component
 WHERE json ->> 'purl' <> '' OR ifnull(json ->> 'type', '') NOT IN ('file', 'operating-system');

-- SPDX 2: each package, by each of its purls. Trivy names the source package in sourceInfo.
INSERT INTO sbom_item
SELECT sbom, package.value ->> 'name',
       iif(json_type(package.value, '$.versionInfo') = 'real', package.value -> 'versionInfo', package.value ->> 'versionInfo'),
       nullif(reference.value ->> 'referenceLocator', ''),
       iif(package.value ->> 'sourceInfo' GLOB 'built package from: *',
           replace(trim(substr(package.value ->> 'sourceInfo', 21)), ' ', '@'), NULL)
  FROM sbom_form CROSS JOIN sbom_input ON sbom_input.rowid = input
 CROSS JOIN json_each(CAST(sbom_input.json AS TEXT), '$.packages') package
  LEFT JOIN json_each(package.value, '$.externalRefs') reference ON lower(reference.value ->> 'referenceType') = 'purl'
 WHERE form = 'SPDX 2' AND package.type <> 'null';

-- Remove what the names had.
CREATE TEMP TABLE IF NOT EXISTS sbom_replaced (sbom TEXT);
INSERT INTO sbom_replaced SELECT sbom FROM sbom_form WHERE NOT EXISTS (SELECT 1 FROM sbom_settings WHERE keep_items);
DELETE FROM component WHERE sbom IN sbom_replaced;
DELETE FROM versions_item WHERE inventory IN sbom_replaced;
DELETE FROM versions_inventory WHERE name IN sbom_replaced;
INSERT OR IGNORE INTO versions_inventory (name, is_sbom, subject) SELECT sbom, true, max(subject) FROM sbom_form GROUP BY sbom;

-- Read each purl. A source that was named apart joins it as a last qualifier.
INSERT INTO component (sbom, name, purl, ecosystem, release, package, version, scheme, problem)
SELECT item.sbom, item.name, item.purl, purl.ecosystem, purl.release, purl.package,
       iif(item.purl IS NULL, item.version, purl.version), purl.scheme,
       iif(item.purl IS NULL, 'it has no package URL', purl.problem)
  FROM sbom_item item
  LEFT JOIN version_purl(item.purl || ifnull(iif(instr(item.purl, '?'), '&', '?') || 'upstream='
              || replace(replace(replace(source, '%', '%25'), '&', '%26'), '#', '%23'), ''), item.version) purl;

DELETE FROM sbom_replaced;
DELETE FROM sbom_item;
DELETE FROM sbom_component;
DELETE FROM sbom_form;
DELETE FROM sbom_input;
RELEASE sbom_input;
