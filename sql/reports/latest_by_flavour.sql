-- The latest and the newest stable version of each flavour: -android apart from
-- the plain build, and .jre8 apart from .jre11.
SELECT artifact, flavour, version_max(version, scheme) AS latest, version_newest(version, scheme) AS stable
  FROM catalogue
 WHERE version_scheme(scheme) IS NOT NULL AND key >= 'v' -- it can be ordered
 GROUP BY artifact, flavour
 ORDER BY artifact, flavour;
