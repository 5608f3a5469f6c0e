-- Run this first on every connection: it registers the database's own schemes.
-- A SELECT can't raise an error of its own, so a bad JSON path carries the message.
SELECT count(version_define_scheme(name, definition)) AS schemes_defined
  FROM scheme_definition
 LIMIT ifnull((
   SELECT json_extract('{}',
            'the catalogue is from a later release: its schema is version ' || version)
     FROM versions_schema WHERE version > 4), 1);
