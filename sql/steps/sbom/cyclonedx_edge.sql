-- Who needs whom in a CycloneDX document, by their bom-refs.
--
-- Arguments: json
-- Columns: needer, needed
WITH
-- LIMIT -1 has SQLite read each `ref` only once.
entry AS (
  SELECT value ->> 'ref' AS ref, value -> 'dependsOn' AS needs
    FROM json_each(iif(instr(:json, '"dependsOn"'), :json, NULL), '$.dependencies')
   WHERE type = 'object' LIMIT -1)
SELECT ref AS needer, value AS needed FROM entry CROSS JOIN json_each(needs) WHERE type = 'text';
