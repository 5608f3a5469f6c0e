-- The form and the subject of each row of sbom_input (name, json), once it is unwrapped. The rows
-- of one name are the parts of one SBOM. `fault` is why it is refused: 'form' if we don't read that
-- form, 'list' if its components are not a list, and 'empty' if it says nothing of any.
-- CycloneDX that has vulnerabilities and no components is no SBOM, and its form is 'VEX'.
--
-- Columns: input INTEGER, sbom, form, subject, fault
WITH
-- LIMIT -1 keeps SQLite from working a column out again wherever it is used.
document AS (
  SELECT rowid AS input, name AS sbom, CAST(json AS TEXT) AS json FROM sbom_input LIMIT -1),
formed AS (
  SELECT *, CASE WHEN json ->> 'bomFormat' = 'CycloneDX' THEN 'CycloneDX'
                 WHEN json ->> 'spdxVersion' GLOB 'SPDX-2*' THEN 'SPDX 2'
                 WHEN json ->> '$."@context"' GLOB '*spdx.org/rdf/3*' THEN 'SPDX 3' END AS form
    FROM document LIMIT -1),
-- Its subject, and the JSON type of its list of components.
part AS MATERIALIZED (
  SELECT input, sbom, form, CASE form
           WHEN 'CycloneDX' THEN json ->> '$.metadata.component.name'
           WHEN 'SPDX 2' THEN json ->> 'name'
           WHEN 'SPDX 3' THEN (
             SELECT value ->> 'name' FROM json_each(formed.json, '$."@graph"')
              WHERE instr(formed.json, 'SpdxDocument') AND type = 'object'
                AND 'SpdxDocument' IN (value ->> 'type', value ->> '$."@type"')) END AS subject,
         json_type(json, CASE form WHEN 'CycloneDX' THEN '$.components'
                                   WHEN 'SPDX 2' THEN '$.packages' ELSE '$."@graph"' END) AS list,
         form = 'CycloneDX' AND json_array_length(json, '$.vulnerabilities') > 0 AS has_flaws,
         json_array_length(json, '$.components') > 0
           OR json_array_length(json, '$.metadata.component.components') > 0 AS has_components
    FROM formed),
whole AS (
  SELECT *, max(has_flaws) OVER parts AND max(has_components) OVER parts IS NOT true AS is_vex,
         -- CycloneDX may leave the list out if its subject is the only component.
         max(list IS NOT NULL OR (form = 'CycloneDX' AND subject IS NOT NULL)) OVER parts
           AS has_list
    FROM part WINDOW parts AS (PARTITION BY sbom))
SELECT input, sbom, iif(is_vex, 'VEX', form) AS form, subject, CASE
         WHEN form IS NULL THEN 'form'
         WHEN list NOT IN ('array', 'null') THEN 'list'
         WHEN NOT has_list AND is_vex IS NOT true THEN 'empty' END AS fault
  FROM whole;
