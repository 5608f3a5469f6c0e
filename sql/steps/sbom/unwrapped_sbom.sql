-- The document inside its wrappers, if it has any. Those are a DSSE envelope, whose signature we
-- don't check; an in-toto statement and cosign's predicate; GitHub's export; and the output of
-- docker buildx imagetools. `json` is NULL if an envelope's payload is not base64.
--
-- Arguments: json
-- Columns: json, wrappers INTEGER, is_signed INTEGER
WITH RECURSIVE
layer (json, wrappers, is_signed) AS (
  SELECT ltrim(CAST(:json AS TEXT), char(65279)), 0, false
  UNION ALL
  SELECT ltrim(iif(key = 'payload', version_unbase64(value), value), char(65279)),
         wrappers + 1, is_signed OR key = 'payload'
    -- What is an SBOM itself wraps nothing.
    FROM layer CROSS JOIN json_each(iif(
           iif(json_valid(layer.json),
               json_extract(layer.json, '$.bomFormat', '$.spdxVersion', '$."@graph"[0]'), NULL)
           = '[null,null,null]', layer.json, NULL))
   WHERE wrappers < 5
     AND CASE WHEN key = 'payload' THEN layer.json ->> 'payloadType' IS NOT NULL
              WHEN key = 'Data' THEN type IN ('object', 'text')
              WHEN key IN ('predicate', 'sbom', 'SPDX') THEN type = 'object' END)
SELECT json, wrappers, is_signed FROM layer ORDER BY wrappers DESC LIMIT 1;
