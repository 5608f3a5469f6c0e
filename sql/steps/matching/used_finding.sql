-- The findings, for each inventory that has their item. :omit_dev never hides malware, which runs
-- on a developer's machine too.
--
-- Arguments: [inventory [, omit_dev [, max_age]]]
-- Columns: inventory, dev INTEGER, item INTEGER, name, ecosystem, package, version, scheme, id,
--   fixed, subject, cause, advice, problem
WITH
used AS MATERIALIZED (SELECT * FROM versions_step_used_package(:inventory)),
finding AS MATERIALIZED (
  SELECT * FROM versions_step_finding((SELECT json_group_array(item) FROM used), :max_age)),
malware AS MATERIALIZED (
  SELECT id FROM versions_step_malware((SELECT json_group_array(DISTINCT id) FROM finding)))
SELECT use.key AS inventory, use.value AS dev, item, name, ecosystem, package, version, scheme,
       finding.id, fixed, subject, cause, advice, finding.problem
  FROM used CROSS JOIN finding USING (item) CROSS JOIN json_each(uses) use
 WHERE NOT (ifnull(:omit_dev, false) AND use.value) OR finding.id IN malware;
