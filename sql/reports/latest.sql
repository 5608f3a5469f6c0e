-- The top version of each artifact in its scheme's order, and the newest stable one.
SELECT name AS artifact,
       (SELECT version FROM version WHERE artifact = name AND key >= 'v' -- it can be ordered
         ORDER BY key DESC, version DESC LIMIT 1) AS latest,
       iif(version_scheme(scheme) IS NULL,
           (SELECT 'problem: unknown scheme ' || quote(scheme) FROM version WHERE artifact = name),
           (SELECT version_newest(version, scheme) -- quickest with the highest first
              FROM (SELECT version FROM version WHERE artifact = name ORDER BY key DESC))) AS stable
  FROM artifact
 ORDER BY name;
