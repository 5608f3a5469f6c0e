-- How bad each record is at its worst, with a rank from 1 for low to 4 for critical, and its
-- summary. :ids is a JSON array. An id of the user's own advisories has neither.
--
-- Arguments: ids
-- Columns: id, score REAL, rank INTEGER, summary
WITH
-- What each record says of itself. Release 1.1.0 kept no details.
record AS MATERIALIZED (
  SELECT osv_record.id, ratings, iif(json_valid(severity), severity, NULL) AS severity,
         instr(aliases, '"MAL-') AS has_malware_alias,
         iif(detail.id IS NULL, 'import this record again for its summary and rating', summary)
           AS summary
    FROM osv_record LEFT JOIN versions_osv_detail detail USING (id)
   WHERE osv_record.id IN (SELECT value FROM json_each(:ids))),
-- Its vectors and words.
rating AS (
  SELECT record.id, iif(type = 'object', value ->> 'score', value) AS rating
    FROM record CROSS JOIN json_each(severity)
  UNION ALL
  SELECT record.id, value FROM record CROSS JOIN json_each(ratings)
  UNION ALL
  SELECT value, 'critical' FROM json_each(:ids) WHERE value GLOB 'MAL-*'
  UNION ALL
  SELECT id, iif(has_malware_alias, 'critical', NULL) FROM record),
scored AS MATERIALIZED (
  SELECT id, version_cvss(rating) AS score, lower(rating) AS word FROM rating),
worst AS (
  SELECT id, max(score) AS score,
         max(CASE WHEN score >= 9 OR word = 'critical' THEN 4
                  WHEN score >= 7 OR word IN ('high', 'important') THEN 3
                  WHEN score >= 4 OR word IN ('medium', 'moderate') THEN 2
                  WHEN score >= 0 OR word IN ('low', 'negligible') THEN 1 END) AS rank
    FROM scored GROUP BY id)
SELECT id, score, rank, summary FROM worst LEFT JOIN record USING (id);
