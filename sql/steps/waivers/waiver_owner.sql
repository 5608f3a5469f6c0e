-- The scopes of the files of waivers and VEX that were found in projects, and that the user never
-- named. Any other file holds everywhere.
--
-- Columns: real_path, scope
SELECT real_path,
       iif(folder IS NULL, 'project ' || project, 'folder ' || json_array(project, folder)) AS scope
  FROM versions_project_file LEFT JOIN versions_project_folder USING (project, real_path, inventory)
 WHERE inventory = '' AND real_path NOT IN (
         SELECT real_path FROM versions_project_file WHERE inventory = '' AND project = '');
