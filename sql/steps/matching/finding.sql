-- Each record or advisory that affects an item, and whatever could not be checked.
-- A problem has the parts that `versions_problem` describes, and here it also becomes a sentence.
--
-- Arguments: items [, max_age]
-- Columns: item INTEGER, id, fixed, subject, cause, advice, problem
WITH
found (item, id, fixed, subject, cause, detail, advice) AS (
  -- An OSV record that could not be read in full may not really affect the item.
  SELECT item, id, fixed, 'item', iif(problem IS NULL, NULL, 'the record can''t be read in full'),
         problem, iif(problem IS NULL, NULL, 'read the record yourself')
    FROM versions_step_osv_candidate(:items, true)
  UNION ALL
  SELECT item, id, NULL, 'item', cause, detail, advice FROM versions_step_own_finding(:items)
  UNION ALL
  SELECT item, id, NULL, 'item', 'its group looks guessed, and a record affects a namesake',
         'its group looks guessed, and this record affects ' || package, 'check whether it is that'
    FROM versions_step_namesake_finding(:items)
  UNION ALL
  SELECT item, NULL, NULL, 'item', cause, NULL, advice
    FROM versions_step_uncovered_item(:items, :max_age))
SELECT item, id, fixed, subject, cause, advice, ifnull(detail, cause) || '; ' || advice AS problem
  FROM found
UNION ALL
SELECT item, NULL, NULL, subject, cause, advice, problem FROM versions_step_stored_problem(:items);
