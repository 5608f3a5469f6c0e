-- The rows of `versions_left_out`, which an older catalogue lacks.
--
-- Columns: project, inventory, path, kind, reason
SELECT DISTINCT project, inventory, path, kind, reason FROM versions_left_out;
