-- Whether a CycloneDX analysis waives one version, given its `versions` and what it says of them.
-- The result is NULL if it says nothing of that version. One that it calls affected or unknown is
-- not waived. An entry that can't be tested counts against a waiver, and never for one.
--
-- Arguments: versions, waives, version, scheme
-- Columns: waives INTEGER
WITH
entry AS MATERIALIZED (
  SELECT iif(json_type(value, '$.version') = 'text', value ->> 'version', NULL) AS listed,
         iif(json_type(value, '$.range') = 'text', value ->> 'range', NULL) AS range,
         CASE ifnull(value ->> 'status', '') WHEN '' THEN :waives
              WHEN 'unaffected' THEN nullif(:waives, false) ELSE false END AS waives
    FROM json_each(:versions) WHERE type = 'object'),
tested AS (
  SELECT waives, CASE
           WHEN listed IS NOT NULL
           THEN listed = :version
                OR version_compare(listed, :version, version_scheme(:scheme)) IS 0
           WHEN range LIKE 'vers:%' AND version_range_error(range) IS NULL
           THEN version_in_range(:version, range) END AS holds
    FROM entry)
SELECT min(waives) AS waives FROM tested WHERE ifnull(holds, NOT waives);
