-- Each package in the graph of an SPDX 3 document, by its own purl and by those among its
-- identifiers. The columns are those of spdx2_item.sql.
--
-- Arguments: json
-- Columns: name, version, purl, source_info, ref, kind, trivy_id
WITH
element AS (SELECT value AS json FROM json_each(:json, '$."@graph"') WHERE type <> 'null'),
package AS (
  SELECT json, (
    SELECT json_group_array(DISTINCT purl)
      FROM (SELECT element.json ->> 'software_packageUrl' AS purl
            UNION ALL
            SELECT value ->> 'identifier' FROM json_each(element.json, '$.externalIdentifier')
             WHERE value ->> 'externalIdentifierType' = 'packageUrl')
     WHERE purl <> '') AS purls
    FROM element WHERE ifnull(json ->> 'type', json ->> '$."@type"') GLOB '*Package')
SELECT package.json ->> 'name' AS name,
       iif(json_type(package.json, '$.software_packageVersion') = 'real',
           package.json -> 'software_packageVersion',
           package.json ->> 'software_packageVersion') AS version,
       purl.value AS purl,
       package.json ->> 'software_sourceInfo' AS source_info,
       ifnull(package.json ->> 'spdxId', package.json ->> '$."@id"') AS ref,
       CASE package.json ->> 'software_primaryPurpose'
         WHEN 'operatingSystem' THEN 'system' WHEN 'file' THEN 'other' END AS kind,
       NULL AS trivy_id
  FROM package LEFT JOIN json_each(purls) purl;
