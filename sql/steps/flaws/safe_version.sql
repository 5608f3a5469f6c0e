-- The version of each package that is past every fix.
-- :items is a JSON object with a number for each package, and the array of its items.
--
-- Arguments: items
-- Columns: usage INTEGER, safe
WITH
member AS MATERIALIZED (
  SELECT number AS usage, CAST(value AS INTEGER) AS item FROM versions_step_keyed_element(:items))
SELECT usage, version_safe(version, range, fixed, scheme) AS safe
  FROM versions_step_osv_candidate((SELECT json_group_array(DISTINCT item) FROM member))
 CROSS JOIN member USING (item)
 WHERE fixed IS NOT NULL
 GROUP BY usage;
