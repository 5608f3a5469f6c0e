-- The flaws that the records of each package are about. Records that share a name are one flaw,
-- which goes by the least of their ids, and is as bad as the worst of them.
--
-- The arguments are those of record_rating.sql.
-- `ids` is the JSON array of the flaw's records, and `names` of all that a waiver may call it.
--
-- Arguments: records, items
-- Columns: usage INTEGER, flaw, ids, names, aliases, score REAL, rank INTEGER, summary
WITH
listed AS MATERIALIZED (
  SELECT number AS usage, value AS id FROM versions_step_keyed_element(:records)),
rating AS MATERIALIZED (SELECT * FROM versions_step_record_rating(:records, :items)),
name AS MATERIALIZED (
  SELECT * FROM versions_step_record_name((SELECT json_group_array(DISTINCT id) FROM listed))),
-- The flaw that each record is about.
member AS MATERIALIZED (
  SELECT usage, id, flaw
    FROM (SELECT usage,
                 json_group_object(id, json(iif(json_valid(aliases), aliases, '[]'))) AS aliases
            FROM listed LEFT JOIN osv_record USING (id) GROUP BY usage)
   CROSS JOIN version_flaws(aliases)),
-- Each flaw at its worst, with the summary of its first record, or else of another.
rated AS (
  SELECT usage, flaw, json_group_array(id) AS ids, max(score) AS score, max(rank) AS rank,
         ifnull(max(summary) FILTER (WHERE id = flaw), min(summary)) AS summary
    FROM member LEFT JOIN rating USING (usage, id) GROUP BY usage, flaw),
-- Each flaw's names, each once and in order.
named AS MATERIALIZED (
  SELECT usage, flaw, json_group_array(upper(name)) FILTER (WHERE names_it) AS names,
         group_concat(name, ' ') FILTER (WHERE name <> flaw AND is_shown) AS aliases
    FROM (SELECT usage, flaw, name, max(names_it) AS names_it, max(is_shown) AS is_shown
            FROM member CROSS JOIN name USING (id) GROUP BY usage, flaw, name)
   GROUP BY usage, flaw)
SELECT usage, flaw, ids, names, aliases, score, rank, summary
  FROM rated CROSS JOIN named USING (usage, flaw);
