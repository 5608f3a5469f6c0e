-- The names that go with each record: its id, its aliases, and the CVEs that it refers to.
-- A CVE that is only referred to does not name the record, unless it is its only upstream. A
-- distribution's id for a CVE, such as DEBIAN-CVE-1, counts as that CVE, and is not shown.
--
-- Arguments: ids
-- Columns: id, name, names_it INTEGER, is_shown INTEGER
WITH
record AS MATERIALIZED (
  SELECT wanted.value AS record_id, iif(json_valid(aliases), aliases, NULL) AS aliases,
         upstream, related,
         (SELECT count(DISTINCT substr(value, instr(value, '-CVE-') + 1)) = 1
            FROM json_each(upstream)) AS has_one_upstream
    FROM json_each(:ids) wanted
    LEFT JOIN osv_record ON osv_record.id = wanted.value
    LEFT JOIN versions_osv_detail detail ON detail.id = wanted.value)
SELECT record_id AS id, record_id AS name, true AS names_it, true AS is_shown FROM record
UNION ALL
SELECT record_id, value, true, true FROM record CROSS JOIN json_each(aliases) WHERE type = 'text'
UNION ALL
SELECT record_id, value, has_one_upstream, value GLOB 'CVE-*'
  FROM record CROSS JOIN json_each(upstream)
 WHERE type = 'text' AND (value GLOB 'CVE-*' OR value GLOB '*-CVE-*')
UNION ALL
SELECT record_id, value, false, true
  FROM record CROSS JOIN json_each(related) WHERE type = 'text' AND value GLOB 'CVE-*';
