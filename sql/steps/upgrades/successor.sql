-- Each version of some artifacts, with the next stable version on its line. A line is a flavour and
-- a style of numbering. :artifacts is a JSON object of their names and their schemes.
--
-- Arguments: artifacts
-- Columns: artifact, version, key, line, next_stable
WITH
listed AS (SELECT key AS artifact, value AS scheme FROM json_each(:artifacts)),
-- In a distribution all versions count as stable. A withdrawn one never does.
lined AS (
  SELECT artifact, scheme, version, version_key(version, scheme) AS key,
         version_series(version, 0, scheme) AS line,
         iif((version_stable(version, scheme)
              OR scheme IN (SELECT scheme FROM version_ecosystems WHERE is_distribution))
             AND NOT EXISTS (SELECT 1 FROM versions_withdrawn gone
                              WHERE gone.artifact = version.artifact
                                AND gone.version = version.version),
             version, NULL) AS if_stable
    FROM listed CROSS JOIN version USING (artifact))
SELECT artifact, version, key, line, version_min(if_stable, scheme) OVER higher AS next_stable
  FROM lined
WINDOW higher AS (PARTITION BY artifact, line ORDER BY key DESC
                  GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING);
