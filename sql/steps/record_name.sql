-- The names that go with each record: its id, its aliases, and the CVEs that it refers to.
-- A CVE that is only referred to does not name the record, unless it is its only upstream.
--
-- Arguments: ids
-- Columns: id, name, names_it INTEGER
WITH
record AS MATERIALIZED (
  SELECT wanted.value AS record_id, iif(json_valid(aliases), aliases, NULL) AS aliases,
         upstream, related
    FROM json_each(:ids) wanted
    LEFT JOIN osv_record ON osv_record.id = wanted.value
    LEFT JOIN versions_osv_detail detail ON detail.id = wanted.value)
SELECT record_id AS id, record_id AS name, true AS names_it FROM record
UNION ALL
SELECT record_id, value, true FROM record CROSS JOIN json_each(aliases) WHERE type = 'text'
UNION ALL
SELECT record_id, value, json_array_length(upstream) = 1
  FROM record CROSS JOIN json_each(upstream) WHERE type = 'text' AND value GLOB 'CVE-*'
UNION ALL
SELECT record_id, value, false
  FROM record CROSS JOIN json_each(related) WHERE type = 'text' AND value GLOB 'CVE-*';
