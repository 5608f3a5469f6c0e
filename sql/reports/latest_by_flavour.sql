-- The same for each flavour: -jre apart from -android, .jre8 apart from .jre11.
SELECT artifact, flavour,
       version_max(version, scheme) AS latest,
       version_max(version, scheme) FILTER (WHERE quality = 'release') AS stable
  FROM catalogue
 WHERE quality IS NOT NULL
 GROUP BY artifact, flavour
 ORDER BY artifact, flavour;
