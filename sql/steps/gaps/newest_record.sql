-- When the newest record of each ecosystem was modified, found by reading them all.
-- The table `versions_osv_newest` keeps the same.
--
-- Columns: ecosystem, newest
SELECT ecosystem, max(modified_key) AS newest
  FROM (SELECT id, min(ecosystem) AS ecosystem FROM osv
         GROUP BY id HAVING min(ecosystem) = max(ecosystem))
 CROSS JOIN versions_osv_detail USING (id)
 WHERE modified_key IS NOT NULL AND id NOT IN (SELECT id FROM versions_osv_stray)
 GROUP BY ecosystem;
