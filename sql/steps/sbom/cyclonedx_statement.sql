-- What the analyses in the CycloneDX documents of sbom_input (name, json) say, with a row for each
-- thing that one `affects`. The columns are those of `versions_statement`. `waives` is NULL for a
-- state that we don't know. `link` and `subject` say which SBOM a VEX of its own is about.
--
-- Columns: sbom, ids, waives INTEGER, time, reason, link, subject, subject_group, subject_version,
--   ref, versions
WITH
-- LIMIT -1 keeps SQLite from working a column out again wherever it is used.
document AS (SELECT name AS sbom, CAST(json AS TEXT) AS json FROM sbom_input LIMIT -1),
flaw AS MATERIALIZED (
  SELECT sbom, value AS json, value ->> '$.analysis.state' AS state
    FROM document CROSS JOIN json_each(iif(instr(document.json, '"analysis"'), document.json, NULL),
                                       '$.vulnerabilities')
   WHERE type = 'object' AND state IS NOT NULL),
header AS MATERIALIZED (
  SELECT sbom, max(time) AS issued, max(ifnull(subject_purl, subject)) AS subject,
         max(iif(subject_purl IS NULL, subject_group, NULL)) AS subject_group,
         max(subject_version) AS subject_version, max(subject_ref) AS subject_ref
    FROM document CROSS JOIN versions_step_cyclonedx_header(json)
   WHERE sbom IN (SELECT sbom FROM flaw) GROUP BY sbom),
analysis AS (
  SELECT sbom, json -> 'affects' AS affects, state GLOB 'resolved*' AS is_resolved,
         -- Its `references` are other ids of the same flaw.
         (SELECT json_group_array(trim(name)) FROM (
            SELECT flaw.json ->> 'id' AS name
            UNION ALL
            SELECT value ->> 'id' FROM json_each(flaw.json, '$.references') WHERE type = 'object')
           WHERE typeof(name) = 'text' AND name <> '') AS ids,
         CASE WHEN state IN ('not_affected', 'false_positive', 'resolved', 'resolved_with_pedigree')
              THEN true
              WHEN state IN ('exploitable', 'in_triage') THEN false END AS waives,
         ifnull(json ->> '$.analysis.lastUpdated', json ->> '$.analysis.firstIssued') AS time,
         coalesce(json ->> '$.analysis.detail', json ->> '$.analysis.justification', state)
           AS reason
    FROM flaw LIMIT -1),
target AS (
  SELECT analysis.*, value ->> 'ref' AS ref, value ->> 'ref' LIKE 'urn:cdx:%#%' AS is_link,
         -- A version without a status is one that was affected, so no fix is claimed for it.
         CASE WHEN NOT ifnull(json_array_length(value, '$.versions'), 0) THEN NULL
              WHEN NOT is_resolved THEN value -> 'versions'
              ELSE (SELECT json_group_array(json(iif(ifnull(listed.value ->> 'status', '') = '',
                             json_set(listed.value, '$.status', 'affected'), listed.value)))
                      FROM json_each(affected.value, '$.versions') listed
                     WHERE listed.type = 'object') END AS versions
    FROM analysis LEFT JOIN json_each(affects) affected ON type = 'object')
SELECT sbom, ids, waives, ifnull(time, issued) AS time, reason,
       iif(is_link, lower(substr(ref, 1, instr(ref, '#') - 1)), NULL) AS link,
       iif(NOT is_link, subject, NULL) AS subject,
       iif(NOT is_link, subject_group, NULL) AS subject_group,
       iif(NOT is_link, subject_version, NULL) AS subject_version,
       -- NULL is for the whole subject. An analysis that names nothing has an empty one.
       iif(is_link, substr(ref, instr(ref, '#') + 1), nullif(ifnull(ref, ''), subject_ref)) AS ref,
       versions
  FROM target LEFT JOIN header USING (sbom);
