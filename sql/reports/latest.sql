-- The top version of each artifact in its scheme's order, and the newest stable one.
--
-- Columns: artifact, latest, stable
SELECT name AS artifact,
       -- Only the keys of versions that can be ordered start with v.
       (SELECT version FROM version WHERE artifact = name AND key >= 'v'
         ORDER BY key DESC, version DESC LIMIT 1) AS latest,
       stable
  FROM (SELECT artifact AS name, stable FROM version_report_latest_undated);
