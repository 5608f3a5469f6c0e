-- The newest stable version of each artifact, leaving out old date versions. Maven
-- sorts 20040616 after 3.2.2. An artifact that has only dates keeps them.
--
-- Columns: artifact, stable
SELECT name AS artifact,
       iif(version_scheme(scheme) IS NULL,
           (SELECT 'problem: unknown scheme ' || quote(scheme) FROM version WHERE artifact = name),
           -- version_newest() is quickest if the highest comes first.
           (SELECT version_newest(version, scheme)
              FROM (SELECT version FROM version
                     WHERE artifact = name
                       AND version NOT IN (SELECT version FROM versions_withdrawn
                                            WHERE artifact = name)
                     ORDER BY key DESC))) AS stable
  FROM artifact
 ORDER BY name;
