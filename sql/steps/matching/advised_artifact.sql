-- The artifacts that each name in the user's own advisories stands for. A name that stands for none
-- is given as its own artifact, with a problem if it may be a slip for one.
--
-- Columns: name, artifact, problem
WITH
known AS MATERIALIZED (
  SELECT * FROM versions_step_known_artifact WHERE EXISTS (SELECT 1 FROM advisory)),
-- Each name, with its scheme if it has one.
advised AS MATERIALIZED (
  SELECT name, upper(scheme) AS scheme,
         ifnull(version_package(name, version_scheme(scheme)), name) AS package
    FROM (SELECT DISTINCT artifact AS name FROM advisory) LEFT JOIN artifact USING (name)),
-- It stands for its own artifact, other spellings of it, and those that are named by a purl.
meant AS MATERIALIZED (
  SELECT advised.name, known.name AS artifact FROM advised JOIN known USING (package)
   WHERE known.scheme = advised.scheme OR known.name = advised.name
      OR (advised.scheme IS NULL AND known.name LIKE 'pkg:%')),
scheme_in_use AS MATERIALIZED (SELECT DISTINCT version_scheme(scheme) AS scheme FROM known)
SELECT name, artifact, NULL AS problem FROM meant
UNION ALL
SELECT name, name, CASE
         WHEN lower(name) IN (SELECT lower(name) FROM known)
         THEN 'the catalogue has this name only in another case'
         WHEN scheme IS NULL AND EXISTS (
           SELECT 1 FROM scheme_in_use used
            WHERE (used.scheme, version_package(name, used.scheme))
                  IN (SELECT scheme, package FROM known))
         THEN 'the catalogue has this name only in another spelling;'
              || ' import the advisory again with --scheme' END
  FROM advised WHERE name NOT IN (SELECT name FROM meant);
