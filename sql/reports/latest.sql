-- The top version of each artifact in its scheme's order, and the newest stable one.
SELECT name AS artifact,
       -- The version with the highest key. Only the keys of versions that can be ordered start with v.
       (SELECT version FROM version WHERE artifact = name AND key >= 'v' ORDER BY key DESC, version DESC LIMIT 1) AS latest,
       -- The newest stable one. version_newest() is quickest if the highest comes first.
       iif(version_scheme(scheme) IS NULL,
           (SELECT 'problem: unknown scheme ' || quote(scheme) FROM version WHERE artifact = name),
           (SELECT version_newest(version, scheme)
              FROM (SELECT version FROM version
                     WHERE artifact = name AND version NOT IN (SELECT version FROM versions_withdrawn WHERE artifact = name)
                     ORDER BY key DESC))) AS stable
  FROM artifact
 ORDER BY name;
