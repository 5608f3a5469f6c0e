-- The VEX statements, with the columns of `versions_statement`, and their scopes as
-- inventory_scope.sql has them. What release 1.2.0 made of VEX counts as undated.
--
-- Columns: scope, ids, waives INTEGER, time, reason, product, package, document INTEGER, link,
--   subject, subject_group, subject_version, ref, versions
WITH
owner AS MATERIALIZED (SELECT * FROM versions_step_waiver_owner)
SELECT ifnull(scope, '') AS scope, ids, waives, time, reason, product, package,
       document, link, subject, subject_group, subject_version, ref, versions
  FROM versions_statement LEFT JOIN owner USING (real_path)
UNION ALL
SELECT scope, json_array(id), true, NULL, reason, product, package,
       NULL, NULL, NULL, NULL, NULL, NULL, NULL
  FROM versions_step_waiver_in_force WHERE is_from_vex;
