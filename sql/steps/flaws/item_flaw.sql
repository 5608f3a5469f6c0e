-- The flaws and the problems of each item in each inventory.
-- `names` is a JSON array of the ids by which a row may be waived. A null there stands for a waiver
-- without an id.
--
-- Arguments: [inventory [, omit_dev [, max_age]]]
-- Columns: usage INTEGER, inventory, ecosystem, package, version, scheme, item INTEGER,
--   dev INTEGER, id, fixed, names, aliases, score REAL, rank INTEGER, summary, safe,
--   subject, cause, advice, problem
WITH
-- A `usage` numbers an inventory with the package and version that an item is checked as. Several
-- items may have one usage, as the binaries of one source do.
finding AS MATERIALIZED (
  SELECT dense_rank() OVER (ORDER BY inventory, ecosystem, ifnull(package, name), version) AS usage,
         inventory, ecosystem, ifnull(package, name) AS package, version, scheme, item, dev, id,
         fixed, subject, cause, advice, problem
    FROM versions_step_used_finding(:inventory, :omit_dev, :max_age)),
-- Usages that have the same items have the same flaws, so only the first of them is judged.
item_set AS (
  SELECT min(usage) AS judged_usage, json_group_array(usage) AS usages
    FROM (SELECT usage, json_group_array(DISTINCT item) AS items FROM finding
           WHERE id IS NOT NULL GROUP BY usage)
   GROUP BY items),
alike AS MATERIALIZED (
  SELECT CAST(value AS INTEGER) AS usage, judged_usage FROM item_set CROSS JOIN json_each(usages)),
judged AS MATERIALIZED (
  SELECT usage, json_group_array(DISTINCT id) FILTER (WHERE problem IS NULL) AS ids,
         json_group_array(DISTINCT item) AS items,
         json_group_array(DISTINCT item) FILTER (WHERE fixed IS NOT NULL) AS items_with_fix
    FROM finding WHERE usage IN (SELECT judged_usage FROM alike) GROUP BY usage),
flaw AS MATERIALIZED (
  SELECT * FROM versions_step_flaw((SELECT json_group_object(usage, json(ids)) FROM judged),
                                   (SELECT json_group_object(usage, json(items)) FROM judged))),
safe AS MATERIALIZED (
  SELECT * FROM versions_step_safe_version(
    (SELECT json_group_object(usage, json(items_with_fix)) FROM judged))),
-- The flaw that each record is about.
member AS MATERIALIZED (
  SELECT usage AS judged_usage, CAST(record.value AS TEXT) AS id, flaw
    FROM flaw CROSS JOIN json_each(ids) record),
-- An item's flaw is fixed by the last of its records' fixes, if each has one.
flawed AS (
  SELECT usage, judged_usage, inventory, ecosystem, package, version, scheme, item, dev, flaw,
         iif(count(fixed) = count(*), version_max(fixed, scheme), NULL) AS fixed
    FROM finding CROSS JOIN alike USING (usage) CROSS JOIN member USING (judged_usage, id)
   WHERE problem IS NULL
   GROUP BY usage, item, flaw)
SELECT flawed.usage, inventory, ecosystem, package, version, scheme, item, dev, flaw.flaw AS id,
       fixed, names, aliases, score, rank, summary, safe,
       NULL AS subject, NULL AS cause, NULL AS advice, NULL AS problem
  FROM flawed CROSS JOIN flaw ON (flaw.usage, flaw.flaw) = (judged_usage, flawed.flaw)
  LEFT JOIN safe ON safe.usage = judged_usage
UNION ALL
SELECT usage, inventory, ecosystem, package, version, scheme, item, dev, id,
       fixed, json_array(NULL, upper(id)), NULL, NULL, NULL, NULL, NULL,
       subject, cause, advice, problem
  FROM finding WHERE problem IS NOT NULL;
