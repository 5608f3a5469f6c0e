-- What a CycloneDX document says of itself. `link` is the start of a BOM-Link to it.
-- instr() spares the reading of a part that has only a list.
--
-- Arguments: json
-- Columns: link, time, subject, subject_group, subject_version, subject_purl, subject_ref
WITH
header AS MATERIALIZED (
  SELECT :json ->> 'serialNumber' AS serial, :json ->> 'version' AS revision,
         :json ->> '$.metadata.timestamp' AS time, :json -> '$.metadata.component' AS subject
   WHERE instr(:json, '"serialNumber"') OR instr(:json, '"metadata"'))
SELECT 'urn:cdx:' || replace(lower(serial), 'urn:uuid:', '') || '/' || ifnull(revision, 1) AS link,
       time, subject ->> 'name' AS subject, nullif(subject ->> 'group', '') AS subject_group,
       iif(json_type(subject, '$.version') = 'real', subject -> 'version',
           nullif(subject ->> 'version', '')) AS subject_version,
       nullif(subject ->> 'purl', '') AS subject_purl, subject ->> '$."bom-ref"' AS subject_ref
  FROM header;
