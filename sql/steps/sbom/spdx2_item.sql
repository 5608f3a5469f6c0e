-- Each package of an SPDX 2 document, by each of its purls. Trivy's facts are in comments.
-- ../inputs/sbom.sql describes the columns, but `source_info` is the package's own text.
--
-- Arguments: json
-- Columns: name, version, purl, source_info, ref, kind, trivy_id
WITH package AS (SELECT value AS json FROM json_each(:json, '$.packages') WHERE type <> 'null')
SELECT package.json ->> 'name' AS name,
       iif(json_type(package.json, '$.versionInfo') = 'real',
           package.json -> 'versionInfo', package.json ->> 'versionInfo') AS version,
       nullif(reference.value ->> 'referenceLocator', '') AS purl,
       package.json ->> 'sourceInfo' AS source_info,
       package.json ->> 'SPDXID' AS ref,
       CASE WHEN package.json ->> 'primaryPackagePurpose' GLOB 'OPERATING[-_]SYSTEM' THEN 'system'
            WHEN package.json ->> 'primaryPackagePurpose' = 'FILE'
              OR instr(package.json, '"Class: lang-pkgs"') THEN 'other' END AS kind,
       iif(instr(package.json, '"PkgID: '),
           (SELECT substr(atom, length('PkgID: ') + 1) FROM json_tree(package.json)
             WHERE atom GLOB 'PkgID: *'), NULL) AS trivy_id
  FROM package LEFT JOIN json_each(package.json, '$.externalRefs') reference
    ON lower(reference.value ->> 'referenceType') = 'purl';
