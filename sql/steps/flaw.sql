-- The flaws that the records of each package are about. Records that share a name are one flaw,
-- which goes by the least of their ids, and is as bad as the worst of them.
--
-- :records is a JSON object with a number for each package, and the array of its records' ids.
-- `ids` is the JSON array of the flaw's records, and `names` of all that a waiver may call it.
--
-- Arguments: records
-- Columns: place INTEGER, flaw, ids, names, aliases, score REAL, rank INTEGER, summary
WITH
listed AS MATERIALIZED (
  SELECT CAST(package.key AS INTEGER) AS place, record.value AS id
    FROM json_each(:records) package CROSS JOIN json_each(package.value) record),
all_ids AS MATERIALIZED (SELECT json_group_array(DISTINCT id) AS ids FROM listed),
rating AS MATERIALIZED (SELECT * FROM versions_step_record_rating((SELECT ids FROM all_ids))),
name AS MATERIALIZED (SELECT * FROM versions_step_record_name((SELECT ids FROM all_ids))),
-- The flaw that each record is about.
member AS MATERIALIZED (
  SELECT place, id, flaw
    FROM (SELECT place,
                 json_group_object(id, json(iif(json_valid(aliases), aliases, '[]'))) AS aliases
            FROM listed LEFT JOIN osv_record USING (id) GROUP BY place)
   CROSS JOIN version_flaws(aliases)),
-- Each flaw at its worst, with the summary of its first record, or else of another.
rated AS (
  SELECT place, flaw, json_group_array(id) AS ids, max(score) AS score, max(rank) AS rank,
         ifnull(max(summary) FILTER (WHERE id = flaw), min(summary)) AS summary
    FROM member LEFT JOIN rating USING (id) GROUP BY place, flaw),
-- Each flaw's names, each once and in order.
named AS MATERIALIZED (
  SELECT place, flaw, json_group_array(upper(name)) FILTER (WHERE names_it) AS names,
         group_concat(name, ' ') FILTER (WHERE name <> flaw) AS aliases
    FROM (SELECT place, flaw, name, max(names_it) AS names_it
            FROM member CROSS JOIN name USING (id) GROUP BY place, flaw, name)
   GROUP BY place, flaw)
SELECT place, flaw, ids, names, aliases, score, rank, summary
  FROM rated CROSS JOIN named USING (place, flaw);
