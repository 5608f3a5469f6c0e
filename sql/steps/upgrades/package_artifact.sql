-- The artifacts that have the releases of packages. A `provider` is a scheme, a space and a package
-- as its ecosystem spells it, and :providers is a JSON array of those. An artifact may be spelled
-- otherwise or named by a purl, and a group:artifact may have any scheme.
--
-- Arguments: providers
-- Columns: provider, artifact
SELECT iif(instr(name, ':') AND name NOT LIKE 'pkg:%', 'MAVEN', upper(scheme))
         || ' ' || version_package(name, version_scheme(scheme)) AS provider,
       name AS artifact
  FROM artifact
 WHERE provider IN (SELECT value FROM json_each(:providers));
