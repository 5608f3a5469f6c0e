-- The ids of what an SPDX document says that it describes. In SPDX 3 those may be no packages.
-- instr() spares the reading of long lists that have no such entry.
--
-- Arguments: json
-- Columns: ref
SELECT value AS ref FROM json_each(:json, '$.documentDescribes')
UNION ALL
SELECT value ->> 'relatedSpdxElement'
  FROM json_each(iif(instr(:json, 'DESCRIBES'), :json, NULL), '$.relationships')
 WHERE value ->> 'relationshipType' = 'DESCRIBES'
UNION ALL
SELECT root.value
  FROM json_each(iif(instr(:json, 'rootElement'), :json, NULL), '$."@graph"') element
 CROSS JOIN json_each(element.value, '$.rootElement') root;
