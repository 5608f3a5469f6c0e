-- The dependencies that a missing parent or BOM may have given their versions. A report says that
-- it is missing, and does not also call their requirements invalid.
--
-- Columns: artifact, version, requires
SELECT artifact, version, requires
  FROM versions_pom CROSS JOIN dependency USING (artifact, version)
 WHERE state = 'incomplete' AND (requirement = '' OR instr(requirement, '$'));
