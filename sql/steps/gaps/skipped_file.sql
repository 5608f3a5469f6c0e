-- The files of which advisories were skipped, and how many of those we know of.
--
-- Columns: file, count INTEGER
SELECT file, count(*) AS count FROM versions_gap WHERE inventory IS NULL GROUP BY file;
