-- A short tour. From the top of the source tree: sqlite3 -cmd '.load ./versions' < sql/demo.sql
.read sql/schema.sql
.read sql/sample.sql

CREATE TEMP TABLE example (kind TEXT, v TEXT);
INSERT INTO example
SELECT column1, value
  FROM (VALUES ('maven', '["2.10.0", "2.0", "2.0-rc1", "2.9.1", "2.0-beta9"]'),
               ('mccore', '["1.0.16", "1.0.16-pc", "1.0.9", "1.0.16-sp", "1.1-alpha"]'),
               ('versible', '["1.0.0", "1.0", "1.0+build", "1.0-alpha", "1.0a"]'),
               ('sls', '["1.10.0-3-gabc1234", "1.10.0", "1.10.0-rc1", "1.9.0"]'),
               ('tag', '["v1.10.0", "v1.9.2", "2.0", "v2.0-preview.7", "1_1_1k"]')),
       json_each(column2);

-- Each query below prints its rows on one line. The row separator is two spaces.
.mode list
.separator "" "  "
.print -- 1. Each ordering, or scheme, is a collation: ORDER BY v COLLATE MAVEN
SELECT '   MAVEN   ';
SELECT v FROM example WHERE kind = 'maven' ORDER BY v COLLATE MAVEN;
.print
SELECT '   MCCORE  ';
SELECT v FROM example WHERE kind = 'mccore' ORDER BY v COLLATE MCCORE;
.print
SELECT '   VERSIBLE';
SELECT v FROM example WHERE kind = 'versible' ORDER BY v COLLATE VERSIBLE;
.print
SELECT '   SLS     ';
SELECT v FROM example WHERE kind = 'sls' ORDER BY v COLLATE SLS;
.print
.print
.print -- 2. GENERIC is the scheme for git tags, which plain text gets wrong.
SELECT '   as text ';
SELECT v FROM example WHERE kind = 'tag' ORDER BY v;
.print
SELECT '   GENERIC ';
SELECT v FROM example WHERE kind = 'tag' ORDER BY v COLLATE GENERIC;
.print
.print

-- A table such as a user has. The versions of its artifacts are in the catalogue of sample.sql.
CREATE TEMP TABLE deployed (team TEXT, artifact TEXT, v TEXT);
INSERT INTO deployed VALUES ('payments', 'log4j-core', '2.14.1'),
                            ('search', 'spring-beans', '5.3.18');

-- From here on, the shell prints each line, and then a statement's rows.
.mode box
.echo on
-- 3. Functions match a range, make one, and take a version apart.
SELECT version_in_range('2.14.1', '[2.0-beta9,2.15.0)') AS in_range,
       version_rangify('2.14.1') AS series;

SELECT text, kind, role FROM version_components('2.0-rc');

-- 4. Sets compute: what is allowed, less what is vulnerable, written for npm.
SELECT safe, version_range_format(safe, 'native') AS for_package_json
  FROM (SELECT version_set_subtract('^1.4.1', '>=1.5.0 <1.6.0', 'npm') AS safe);

-- 5. A report is a table. Join it to your own, here one called "deployed".
SELECT team, artifact, v, stable, version_diff(v, stable) AS behind_by
  FROM deployed LEFT JOIN version_report_latest USING (artifact);

-- To try it, start sqlite3 and type ".load ./versions". docs/tour.md goes on.
