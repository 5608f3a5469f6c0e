-- The files of waivers and VEX, and how many rows or statements each has. The analyses in an SBOM
-- go by the name of its inventory, and have no path.
--
-- Columns: file, real_path, count INTEGER
SELECT file, real_path, count(*) AS count
  FROM (SELECT file, real_path FROM versions_waiver
        UNION ALL
        SELECT file, real_path FROM versions_narrow_waiver
        UNION ALL
        SELECT file, real_path FROM versions_statement)
 GROUP BY file, real_path;
