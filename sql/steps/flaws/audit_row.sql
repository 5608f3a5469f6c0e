-- The rows of the report audit, in its order, with more columns for the command's table: the parts
-- of a problem, the number of items that a row is about, those items, with commas between them,
-- and the labels of the waivers that match it, one on each line. :max_age is in days.
--
-- Arguments: [inventory [, omit_dev [, max_age]]]
-- Columns: inventory, ecosystem, package, version, dev INTEGER, id, aliases, severity, score REAL,
--   summary, fixed, safe, status, reason, problem, subject, cause, advice, items INTEGER, members,
--   waivers
WITH
finding AS MATERIALIZED (
  SELECT row_number() OVER () AS number, *
    FROM versions_step_item_flaw(:inventory, :omit_dev, :max_age)),
waiver AS MATERIALIZED (
  SELECT * FROM versions_step_item_waiver((SELECT json_group_array(DISTINCT item) FROM finding))),
scope AS MATERIALIZED (
  SELECT * FROM versions_step_inventory_scope(
    (SELECT json_group_array(DISTINCT inventory) FROM finding))
   WHERE scope IN (SELECT scope FROM waiver)),
-- A waiver is for one item, or has a NULL item and is for all. An OR of the two would make SQLite
-- scan, so the join below looks up each kind in turn.
reach AS MATERIALIZED (SELECT DISTINCT item IS NOT NULL AS is_for_item FROM waiver),
-- The problems of unchecked manifests, which a table may waive by the manifest's path.
manifest_item AS MATERIALIZED (SELECT * FROM versions_step_manifest_waiver),
of_manifest AS MATERIALIZED (
  SELECT number, subject = 'inventory' AS is_the_manifest, reason, labels
    FROM finding CROSS JOIN component ON component.rowid = item
   CROSS JOIN manifest_item ON manifest_item.inventory = finding.inventory
     AND item_key = ifnull(purl, name || ': ' || component.problem)
   WHERE finding.problem IS NOT NULL AND EXISTS (SELECT 1 FROM manifest_item)),
-- The other findings that a table waives, by any of their names. No reason counts as an empty one.
by_table AS MATERIALIZED (
  SELECT number, min(ifnull(reason, '')) AS reason, group_concat(label, char(10)) AS labels
    FROM finding CROSS JOIN reach CROSS JOIN json_each(names) name
   CROSS JOIN scope USING (inventory) CROSS JOIN waiver
      ON waiver.scope = scope.scope AND waiver.id IS name.value
     AND waiver.item IS iif(is_for_item, finding.item, NULL)
   WHERE number NOT IN (SELECT number FROM of_manifest WHERE is_the_manifest)
   GROUP BY number),
-- The same for VEX, which is asked only about the flaws that it names.
in_vex AS MATERIALIZED (
  SELECT DISTINCT ifnull(upper(value), '') AS name
    FROM versions_step_vex_statement CROSS JOIN json_each(ids)),
by_vex AS MATERIALIZED (
  SELECT * FROM versions_step_vex_verdict((
    SELECT json_group_array(json_array(number, inventory, item, json(names))) FROM finding
     WHERE EXISTS (SELECT 1 FROM in_vex)
       AND EXISTS (SELECT 1 FROM json_each(names) WHERE ifnull(value, '') IN in_vex)))
   WHERE EXISTS (SELECT 1 FROM in_vex)),
judged AS (
  SELECT finding.*, coalesce(by_table.reason, of_manifest.reason, by_vex.reason) AS reason,
         coalesce(by_table.labels || char(10) || of_manifest.labels, by_table.labels,
                  of_manifest.labels) AS labels
    FROM finding LEFT JOIN by_table USING (number) LEFT JOIN of_manifest USING (number)
    LEFT JOIN by_vex USING (number)),
-- One row for each flaw or problem of a usage. It is waived only if it is for each of its items.
merged AS (
  SELECT inventory, ecosystem, package, version, min(dev) AS dev, id, aliases, rank, score, summary,
         iif(count(fixed) = count(*), version_max(fixed, iif(fixed IS NULL, NULL, scheme)), NULL)
           AS fixed,
         safe, iif(count(reason) = count(*), min(reason), NULL) AS reason,
         problem, subject, cause, advice, count(*) AS items, group_concat(item) AS members,
         group_concat(labels, char(10)) AS waivers
    FROM judged
   GROUP BY usage, id, problem
  UNION ALL
  SELECT inventory, NULL, file, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL,
         problem, 'inventory', cause, advice, 0, '', NULL
    FROM (SELECT * FROM versions_step_gap(:inventory)
          UNION ALL
          SELECT :inventory, NULL, 'the catalogue is too old', NULL,
                 'the catalogue is from an earlier release; run sqlite-versions migrate'
           WHERE NOT EXISTS (SELECT 1 FROM versions_schema WHERE version >= 2)))
SELECT inventory, ecosystem, package, version, dev, id, aliases,
       iif(problem IS NULL, CASE rank WHEN 4 THEN 'critical' WHEN 3 THEN 'high'
                                      WHEN 2 THEN 'medium' WHEN 1 THEN 'low' ELSE 'unknown' END,
           NULL) AS severity,
       score, summary, fixed, safe,
       CASE WHEN reason IS NOT NULL THEN 'waived'
            WHEN problem IS NOT NULL THEN 'unchecked' ELSE 'open' END AS status,
       nullif(reason, '') AS reason, problem, subject, cause, advice, items, members, waivers
  FROM merged
 ORDER BY status, rank DESC, score DESC, inventory, package, version, id, problem;
