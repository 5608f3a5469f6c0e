-- How bad each record is for each package, at its worst, with a rank from 1 for low to 4 for
-- critical, and its summary. An id of the user's own advisories has neither.
--
-- :records and :items are JSON objects with a number for each package. One has the array of its
-- records' ids, and the other that of its items.
--
-- Arguments: records, items
-- Columns: usage INTEGER, id, score REAL, rank INTEGER, summary
WITH
listed AS MATERIALIZED (
  SELECT number AS usage, value AS id FROM versions_step_keyed_element(:records)),
usage_item AS MATERIALIZED (
  SELECT number AS usage, CAST(value AS INTEGER) AS item FROM versions_step_keyed_element(:items)),
-- What each record says of itself. Release 1.1.0 kept no details.
record AS MATERIALIZED (
  SELECT osv_record.id, ratings, iif(json_valid(severity), severity, NULL) AS severity,
         osv_record.id IN (SELECT id FROM versions_osv_rating) AS rates_packages,
         iif(detail.id IS NULL, 'import this record again for its summary and rating', summary)
           AS summary
    FROM osv_record LEFT JOIN versions_osv_detail detail USING (id)
   WHERE osv_record.id IN (SELECT id FROM listed)),
-- Its vectors and words for all its packages.
of_record AS MATERIALIZED (
  SELECT record.id, iif(type = 'object', value ->> 'score', value) AS rating
    FROM record CROSS JOIN json_each(severity)
  UNION ALL
  SELECT record.id, value FROM record CROSS JOIN json_each(ratings) WHERE NOT rates_packages
  UNION ALL
  SELECT id, rating FROM record CROSS JOIN versions_osv_rating USING (id) WHERE package = ''
  UNION ALL
  SELECT id, 'malware'
    FROM versions_step_malware((SELECT json_group_array(DISTINCT id) FROM listed))
  UNION ALL
  SELECT id, NULL FROM record),
-- Those for the package under which it met an item.
of_package AS MATERIALIZED (
  SELECT item, osv.id, rating
    FROM versions_step_osv_candidate(iif(EXISTS (SELECT 1 FROM record WHERE rates_packages),
                                         (SELECT json_group_array(DISTINCT item) FROM usage_item),
                                         NULL), true)
   CROSS JOIN osv ON osv.rowid = osv_row
   CROSS JOIN versions_osv_rating rated
      ON (rated.id, rated.package, rated.ecosystem) = (osv.id, osv.package, osv.ecosystem)
     AND rated.release IS osv.release),
rating AS (
  SELECT usage, id, rating FROM listed CROSS JOIN of_record USING (id)
  UNION ALL
  SELECT usage, id, rating FROM of_package CROSS JOIN usage_item USING (item)),
scored AS MATERIALIZED (
  SELECT usage, id, ifnull(version_cvss(rating), version_cvss4(rating)) AS score,
         lower(rating) AS word
    FROM rating),
worst AS (
  SELECT usage, id, max(score) AS score,
         max(CASE WHEN score >= 9 OR word IN ('critical', 'malware') THEN 4
                  WHEN score >= 7 OR word IN ('high', 'important') THEN 3
                  WHEN score >= 4 OR word IN ('medium', 'moderate') THEN 2
                  WHEN score >= 0 OR word IN ('low', 'negligible') THEN 1 END) AS rank
    FROM scored GROUP BY usage, id)
SELECT usage, id, score, rank, summary FROM worst LEFT JOIN record USING (id);
