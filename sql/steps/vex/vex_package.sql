-- The items that each purl or name in a VEX statement stands for. An item must have each qualifier
-- that the purl has. `is_partial` is as vex_subpath.sql has it. Both arguments are JSON arrays.
--
-- Arguments: items, names
-- Columns: item INTEGER, name, is_partial INTEGER
SELECT DISTINCT item, called.name,
       called.name LIKE 'pkg:%#%'
       AND (SELECT is_partial FROM versions_step_vex_subpath(called.name, purl)) AS is_partial
  FROM versions_step_called_item(:items, :names) called
 CROSS JOIN component ON component.rowid = item
 WHERE called.name NOT LIKE 'pkg:%?%' OR version_has_qualifiers(purl, called.name);
