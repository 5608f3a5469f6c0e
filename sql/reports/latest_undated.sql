-- The newest stable version of each artifact, leaving out old date versions. Maven
-- ranks 20040616 over 3.2.2. An artifact that has only dates keeps them.
SELECT name AS artifact,
       iif(version_scheme(scheme) IS NULL,
           (SELECT 'problem: unknown scheme ' || quote(scheme) FROM version WHERE artifact = name),
           (SELECT version_newest(version, scheme) -- quickest with the highest first
              FROM (SELECT version FROM version WHERE artifact = name ORDER BY key DESC))) AS stable
  FROM artifact
 ORDER BY name;
