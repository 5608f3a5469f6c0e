-- The artifacts that have versions, each with its name as its ecosystem spells it.
--
-- Columns: name, scheme, package
SELECT name, upper(scheme) AS scheme,
       ifnull(version_package(name, version_scheme(scheme)), name) AS package
  FROM artifact WHERE EXISTS (SELECT 1 FROM version WHERE artifact = name);
