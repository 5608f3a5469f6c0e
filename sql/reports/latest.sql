-- The latest version of each artifact, and the latest that is a release.
SELECT a.name AS artifact,
       (SELECT version FROM catalogue WHERE artifact = a.name AND quality IS NOT NULL
         ORDER BY key DESC, version DESC LIMIT 1) AS latest,
       (SELECT version FROM catalogue WHERE artifact = a.name AND quality = 'release'
         ORDER BY key DESC, version DESC LIMIT 1) AS stable
  FROM artifact a
 ORDER BY a.name;
