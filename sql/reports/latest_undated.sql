-- The latest release of each artifact, leaving out old date versions: Maven ranks
-- 20040616 over 3.2.2. An artifact that has only dates keeps them.
SELECT a.name AS artifact,
       ifnull(
         (SELECT version FROM catalogue
           WHERE artifact = a.name AND quality = 'release' AND NOT dated
           ORDER BY key DESC, version DESC LIMIT 1),
         (SELECT version FROM catalogue
           WHERE artifact = a.name AND quality = 'release'
           ORDER BY key DESC, version DESC LIMIT 1)) AS stable
  FROM artifact a
 ORDER BY a.name;
