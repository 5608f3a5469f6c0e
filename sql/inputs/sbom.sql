-- Move SBOMs from a table sbom_input (name, json) into the catalogue. Each is
-- CycloneDX or SPDX 2, and replaces all that its name had.
SAVEPOINT sbom_input;

CREATE TEMP TABLE IF NOT EXISTS sbom_document (
  sbom TEXT PRIMARY KEY, json TEXT,
  CONSTRAINT "an SBOM must be CycloneDX or SPDX 2 JSON" CHECK (
    json ->> 'bomFormat' IS 'CycloneDX' OR ifnull(json ->> 'spdxVersion' GLOB 'SPDX-2*', 0)));

-- `source` is the name of the source package, then perhaps @ and its version.
CREATE TEMP TABLE IF NOT EXISTS sbom_item (sbom TEXT, name TEXT, version TEXT, purl TEXT, source TEXT);

INSERT OR ROLLBACK INTO sbom_document SELECT name, ltrim(json, char(65279)) FROM sbom_input;

-- CycloneDX. A version may be a JSON number, which only -> keeps as written.
WITH RECURSIVE item (sbom, json) AS (
  SELECT sbom, json -> '$.metadata.component' FROM sbom_document
   WHERE json ->> 'bomFormat' = 'CycloneDX' AND json_type(json, '$.metadata.component') <> 'null'
  UNION ALL
  SELECT sbom, c.value FROM sbom_document d, json_each(d.json, '$.components') c
   WHERE d.json ->> 'bomFormat' = 'CycloneDX' AND c.type <> 'null'
  UNION ALL
  SELECT sbom, c.value FROM item, json_each(item.json, '$.components') c WHERE c.type <> 'null')
INSERT INTO sbom_item
SELECT sbom, json ->> 'name',
       iif(json_type(json, '$.version') = 'real', json -> 'version', json ->> 'version'),
       nullif(json ->> 'purl', ''),
       (SELECT (trivy ->> 'SrcName') || ifnull('@' || ifnull(nullif(trivy ->> 'SrcEpoch', '0') || ':', '')
                 || (trivy ->> 'SrcVersion') || ifnull('-' || (trivy ->> 'SrcRelease'), ''), '')
          FROM (SELECT json_group_object(substr(value ->> 'name', 20), nullif(value ->> 'value', '')) AS trivy
                  FROM json_each(item.json, '$.properties')
                 WHERE value ->> 'name' GLOB 'aquasecurity:trivy:Src*'))
  FROM item
 WHERE json ->> 'purl' <> '' OR ifnull(json ->> 'type', '') NOT IN ('file', 'operating-system');

-- SPDX.
INSERT INTO sbom_item
SELECT sbom, p.value ->> 'name',
       iif(json_type(p.value, '$.versionInfo') = 'real', p.value -> 'versionInfo', p.value ->> 'versionInfo'),
       nullif(r.value ->> 'referenceLocator', ''),
       iif(p.value ->> 'sourceInfo' GLOB 'built package from: *',
           replace(trim(substr(p.value ->> 'sourceInfo', 21)), ' ', '@'), NULL)
  FROM sbom_document d CROSS JOIN json_each(d.json, '$.packages') p
  LEFT JOIN json_each(p.value, '$.externalRefs') r ON lower(r.value ->> 'referenceType') = 'purl'
 WHERE d.json ->> 'spdxVersion' IS NOT NULL AND p.type <> 'null';

DELETE FROM component WHERE sbom IN (SELECT sbom FROM sbom_document);

-- Trivy names the source apart, so it joins the purl as a last qualifier.
INSERT INTO component
SELECT i.sbom, i.name, i.purl, p.ecosystem, p.release, p.package,
       iif(i.purl IS NULL, i.version, p.version), p.scheme,
       iif(i.purl IS NULL, 'it has no package URL', p.problem)
  FROM sbom_item i
  LEFT JOIN version_purl(i.purl || ifnull(iif(instr(i.purl, '?'), '&', '?') || 'upstream='
              || replace(replace(replace(source, '%', '%25'), '&', '%26'), '#', '%23'), ''), i.version) p;

DELETE FROM sbom_item;
DELETE FROM sbom_document;
DELETE FROM sbom_input;
RELEASE sbom_input;
