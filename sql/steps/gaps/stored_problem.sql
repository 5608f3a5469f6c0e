-- The problems that items were stored with, in the parts that `versions_problem` describes.
--
-- Arguments: items
-- Columns: item INTEGER, subject, cause, advice, problem
WITH
troubled AS MATERIALIZED (
  SELECT component.rowid AS item, name, purl, version, scheme, problem
    FROM json_each(:items) CROSS JOIN component ON component.rowid = value
   WHERE problem IS NOT NULL),
of_sources AS MATERIALIZED (SELECT * FROM versions_step_source_problem),
-- A problem of the purl or of the version needs no description, since they give its cause.
undescribed AS (
  SELECT item, troubled.problem, CASE troubled.problem
           WHEN reread.problem THEN reread.cause
           WHEN version_error(troubled.version, version_scheme(troubled.scheme))
           THEN 'the version is invalid' END AS cause
    FROM troubled LEFT JOIN version_item(troubled.purl, troubled.version, troubled.name) reread
   WHERE troubled.problem NOT IN (SELECT problem FROM versions_problem)
     AND troubled.problem NOT IN (SELECT problem FROM of_sources))
SELECT item, subject, cause, advice, problem
  FROM troubled CROSS JOIN versions_problem USING (problem)
UNION ALL
SELECT item, subject, cause, advice, problem FROM troubled CROSS JOIN of_sources USING (problem)
UNION ALL
-- Any other is only a sentence, from the user's own SQL or an earlier release. It may have advice.
SELECT item, 'item', ifnull(cause, problem), advice, problem || ifnull('; ' || advice, '')
  FROM (SELECT *, iif(cause IS NULL AND instr(problem, '; '), NULL, 'check it by other means')
                    AS advice
          FROM undescribed);
