-- The releases of packages. A `provider` is a scheme, a space and a package as its ecosystem spells
-- it, and :providers is a JSON array of those. What only an inventory has named is no release.
--
-- Arguments: providers
-- Columns: provider, scheme, version, withdrawn INTEGER
WITH
-- An artifact may be spelled otherwise or named by a purl. A group:artifact may have any scheme.
listed AS MATERIALIZED (
  SELECT name, version_scheme(scheme) AS scheme,
         iif(instr(name, ':') AND name NOT LIKE 'pkg:%', 'MAVEN', upper(scheme))
           || ' ' || version_package(name, version_scheme(scheme)) AS provider
    FROM artifact
   WHERE provider IN (SELECT value FROM json_each(:providers)))
SELECT provider, scheme, version,
       EXISTS (SELECT 1 FROM withdrawn_version gone
                WHERE gone.artifact = name AND gone.version = version.version) AS withdrawn
  FROM listed CROSS JOIN version ON artifact = name
 WHERE version_quality(version, scheme) IS NOT NULL
   AND NOT EXISTS (SELECT 1 FROM versions_only_used own
                    WHERE own.artifact = name AND own.version = version.version);
