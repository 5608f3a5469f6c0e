-- Run this first on every connection: it registers the database's own schemes.
SELECT count(version_define_scheme(name, definition)) AS schemes_defined
  FROM scheme_definition;
