-- What is known to be published of some artifacts: the JSON array of the versions that may be
-- offered, the highest of all, and npm's tag `latest`. What only an inventory or a download has
-- named says nothing of that. :artifacts is a JSON array.
--
-- Arguments: artifacts
-- Columns: artifact, scheme, offered, highest, latest
WITH
tag AS MATERIALIZED (SELECT * FROM versions_step_latest_tag),
wanted AS (
  SELECT name, version_scheme(scheme) AS scheme FROM artifact
   WHERE name IN (SELECT value FROM json_each(:artifacts)) AND version_scheme(scheme) IS NOT NULL),
-- The two IN spare a look at each version of the many artifacts that have no such row.
listed AS MATERIALIZED (
  SELECT artifact, scheme, version_max(version, scheme) AS highest,
         json_group_array(version) FILTER (
           WHERE name NOT IN (SELECT artifact FROM versions_withdrawn)
              OR NOT EXISTS (SELECT 1 FROM versions_withdrawn gone
                              WHERE gone.artifact = name AND gone.version = version.version))
           AS offered
    FROM wanted CROSS JOIN version ON artifact = name
   WHERE name NOT IN (SELECT artifact FROM versions_only_used)
      OR NOT EXISTS (SELECT 1 FROM versions_only_used own
                      WHERE own.artifact = name AND own.version = version.version)
   GROUP BY name)
SELECT artifact, scheme, offered, highest, latest
  FROM listed LEFT JOIN tag USING (artifact) WHERE highest IS NOT NULL;
