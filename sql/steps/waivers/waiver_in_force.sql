-- The rows of table_waiver.sql that have not expired, with their ids in upper case.
--
-- Columns: label, scope, id, product, package, reason, is_from_vex INTEGER
SELECT label, scope, nullif(upper(id), '') AS id, product, package, reason, is_from_vex
  FROM versions_step_table_waiver WHERE NOT has_expired;
