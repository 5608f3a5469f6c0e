-- The subject and the components of a CycloneDX document, nested to any depth.
-- ../inputs/sbom.sql describes the columns.
--
-- Arguments: json
-- Columns: name, version, purl, source, ref, kind, trivy_id
WITH RECURSIVE
nested (json, is_subject) AS (
  SELECT subject, true FROM (SELECT :json ->> '$.metadata.component' AS subject)
   WHERE subject IS NOT NULL
  UNION ALL
  SELECT value, false FROM json_each(:json, '$.components') WHERE type <> 'null'
  UNION ALL
  SELECT value, false FROM nested CROSS JOIN json_each(nested.json, '$.components')
   WHERE type <> 'null'),
-- Trivy's properties, as a JSON object. LIMIT -1 has SQLite make that only once.
annotated AS (
  SELECT json, is_subject, iif(instr(json, 'aquasecurity:trivy:'), (
           SELECT json_group_object(replace(value ->> 'name', 'aquasecurity:trivy:', ''),
                                    nullif(value ->> 'value', ''))
             FROM json_each(nested.json, '$.properties')
            WHERE value ->> 'name' GLOB 'aquasecurity:trivy:*'), NULL) AS trivy
    FROM nested LIMIT -1)
SELECT json ->> 'name' AS name,
       -- A version may be a JSON number, which only -> keeps as it is written.
       iif(json_type(json, '$.version') = 'real', json -> 'version', json ->> 'version') AS version,
       nullif(json ->> 'purl', '') AS purl,
       (trivy ->> 'SrcName') || ifnull(
         '@' || ifnull(nullif(trivy ->> 'SrcEpoch', '0') || ':', '') || (trivy ->> 'SrcVersion')
             || ifnull('-' || (trivy ->> 'SrcRelease'), ''), '') AS source,
       json ->> '$."bom-ref"' AS ref,
       CASE WHEN json ->> 'type' = 'operating-system' THEN 'system'
            WHEN is_subject THEN 'subject'
            -- Trivy gives each lock file a node of the class lang-pkgs.
            WHEN json ->> 'type' = 'file' OR trivy ->> 'Class' = 'lang-pkgs' THEN 'other'
       END AS kind,
       trivy ->> 'PkgID' AS trivy_id
  FROM annotated;
