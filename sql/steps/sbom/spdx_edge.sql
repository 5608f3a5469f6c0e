-- Who needs whom in an SPDX document, by their ids. instr() spares the reading of long lists that
-- have no such entry.
--
-- Arguments: json
-- Columns: needer, needed
WITH
of_spdx2 AS MATERIALIZED (
  SELECT value ->> 'relationshipType' AS kind, value ->> 'spdxElementId' AS one,
         value ->> 'relatedSpdxElement' AS other
    FROM json_each(iif(instr(:json, 'DEPEND'), :json, NULL), '$.relationships')
   WHERE type = 'object' AND instr(value, 'DEPEND')),
of_spdx3 AS (
  SELECT value AS json FROM json_each(iif(instr(:json, 'dependsOn'), :json, NULL), '$."@graph"')
   WHERE type = 'object' AND value ->> 'relationshipType' = 'dependsOn')
SELECT one AS needer, other AS needed FROM of_spdx2 WHERE kind = 'DEPENDS_ON'
UNION ALL
SELECT other, one FROM of_spdx2 WHERE kind GLOB '*DEPENDENCY_OF'
UNION ALL
SELECT of_spdx3.json ->> 'from', value FROM of_spdx3 CROSS JOIN json_each(of_spdx3.json, '$.to');
