-- The findings that VEX waives. For each copy of an item, the latest statement that applies
-- decides. A finding is waived if it is for every copy.
--
-- :findings is a JSON array of arrays: a number, an inventory, an item, and the flaw's names.
--
-- Arguments: findings
-- Columns: number INTEGER, reason
WITH
finding AS MATERIALIZED (
  SELECT CAST(value ->> 0 AS INTEGER) AS number, CAST(value ->> 1 AS TEXT) AS inventory,
         CAST(value ->> 2 AS INTEGER) AS item, value -> 3 AS names
    FROM json_each(:findings)),
uses AS MATERIALIZED (SELECT json_group_array(json_array(inventory, item)) AS uses FROM finding),
target AS MATERIALIZED (SELECT * FROM versions_step_vex_target),
alias AS MATERIALIZED (SELECT * FROM versions_step_vex_alias),
-- A statement that waives is filed under each of its ids. One that does not is filed under their
-- flaw, so that it takes back a waiver by any id that statements give for that.
filed AS MATERIALIZED (
  SELECT target.*, CAST(upper(value) AS TEXT) AS filed_as
    FROM target CROSS JOIN json_each(ids) WHERE waives
  UNION ALL
  SELECT target.*, flaw FROM target CROSS JOIN alias ON id = upper(ids ->> 0) WHERE NOT waives),
copy AS MATERIALIZED (SELECT * FROM versions_step_vex_copy((SELECT uses FROM uses))),
-- For each finding and copy, what a statement that waives it or not would be filed under.
named AS MATERIALIZED (
  SELECT number, inventory, item, node, subject_group, subject_version, CAST(value AS TEXT) AS name
    FROM copy CROSS JOIN finding USING (inventory, item) CROSS JOIN json_each(names)),
sought AS MATERIALIZED (
  SELECT *, true AS waives, name AS filed_as FROM named
  UNION ALL
  SELECT named.*, false, flaw FROM named CROSS JOIN alias ON alias.id = name),
scope AS MATERIALIZED (
  SELECT * FROM versions_step_inventory_scope(
    (SELECT json_group_array(DISTINCT inventory) FROM finding))
   WHERE scope IN (SELECT scope FROM target)),
part AS MATERIALIZED (
  SELECT * FROM versions_step_vex_part(
    (SELECT uses FROM uses),
    (SELECT json_group_array(DISTINCT part) FROM target WHERE part_kind = 'package'))
   WHERE (part_kind, part) IN (SELECT part_kind, part FROM target)),
-- To find what a component brings takes a walk of the graph. So take only the components for which
-- a statement names a flaw that something else has too.
in_all AS MATERIALIZED (
  SELECT waives, filed_as, count(*) AS copies FROM sought GROUP BY waives, filed_as),
in_package AS MATERIALIZED (
  SELECT waives, filed_as, part AS whole, count(*) AS own_copies
    FROM (SELECT DISTINCT inventory, item, node, part FROM part WHERE part_kind = 'package')
   CROSS JOIN sought USING (inventory, item, node)
   GROUP BY waives, filed_as, part),
bringing AS (
  SELECT whole FROM filed CROSS JOIN in_all USING (waives, filed_as)
    LEFT JOIN in_package USING (waives, filed_as, whole)
   WHERE whole_kind = 'component' AND copies > ifnull(own_copies, 0)),
whole AS MATERIALIZED (
  SELECT * FROM versions_step_vex_whole(
    (SELECT uses FROM uses),
    (SELECT json_group_array(DISTINCT whole) FROM target WHERE whole_kind = 'subject'),
    (SELECT json_group_array(DISTINCT whole) FROM bringing))
   WHERE (whole_kind, whole) IN (SELECT whole_kind, whole FROM target)),
-- The statements that apply to each copy. One about a component does not waive what others bring
-- too, and one about a part of a package does not waive the package. Both can take a waiver back.
applied AS MATERIALIZED (
  SELECT number, node, instant, reason,
         iif(versions IS NULL, waives, (
           SELECT listed.waives
             FROM versions_step_vex_listed_version(versions, filed.waives, version, scheme) listed))
           AS waives
    FROM sought CROSS JOIN scope USING (inventory)
   CROSS JOIN whole USING (inventory, item, node) CROSS JOIN part USING (inventory, item, node)
   CROSS JOIN filed USING (waives, scope, whole_kind, whole, part_kind, part)
   WHERE filed.filed_as IS sought.filed_as AND ((is_sole AND NOT is_partial) OR NOT filed.waives)
     AND ifnull(filed.subject_group, sought.subject_group) IS sought.subject_group
     AND ifnull(filed.subject_version, sought.subject_version) IS sought.subject_version),
-- The latest comes first. If two are equally late, or one is undated, the one that does not waive.
ranked AS (
  SELECT *, row_number() OVER (PARTITION BY number, node
                               ORDER BY instant IS NULL AND NOT waives DESC, instant DESC, waives,
                                        reason) AS rank
    FROM applied WHERE waives IS NOT NULL),
waived AS MATERIALIZED (SELECT number, node, reason FROM ranked WHERE rank = 1 AND waives)
SELECT finding.number, min(ifnull(reason, '')) AS reason
  FROM copy CROSS JOIN finding USING (inventory, item)
  LEFT JOIN waived ON (waived.number, waived.node) = (finding.number, copy.node)
 GROUP BY finding.number HAVING count(waived.number) = count(*);
