-- The rows of tables of waivers, with their scopes as inventory_scope.sql has them. A NULL package
-- stands for any. `label` tells one row from another.
--
-- Release 1.2.0 also stored in `versions_waiver` what it had made of VEX. Such a row is from an
-- SBOM's own analysis, or from a file that names products. It can be taken back, as a table's row
-- can't.
--
-- Columns: label, file, scope, id, product, package, reason, until, has_expired INTEGER,
--   is_from_vex INTEGER
WITH
owner AS MATERIALIZED (SELECT * FROM versions_step_waiver_owner),
waiver AS (
  SELECT file, real_path, NULL AS pattern, coalesce('inventory ' || inventory, scope, '') AS scope,
         id, product, package, reason, until,
         product IS NOT NULL OR file IS inventory
           OR ifnull(real_path IN (SELECT real_path FROM versions_waiver WHERE product IS NOT NULL),
                     false) AS is_from_vex
    FROM versions_waiver LEFT JOIN owner USING (real_path)
  UNION ALL
  SELECT file, real_path, pattern, json_array(ifnull(scope, ''), pattern),
         id, NULL, package, reason, until, false
    FROM versions_narrow_waiver LEFT JOIN owner USING (real_path))
SELECT json_array(real_path, pattern, id, package) AS label, file, scope, id, product, package,
       reason, until, ifnull(until < date('now'), false) AS has_expired, is_from_vex
  FROM waiver;
