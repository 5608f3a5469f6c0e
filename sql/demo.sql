-- The demo. From the top of the source tree: sqlite3 -cmd '.load ./versions' < sql/demo.sql
.read sql/schema.sql
.read sql/sample.sql
.mode box

.print Text order beside version order
WITH log4j AS (SELECT version FROM version WHERE artifact = 'log4j-core')
SELECT t.version AS "ORDER BY version", m.version AS "ORDER BY version COLLATE MAVEN"
  FROM (SELECT version, row_number() OVER (ORDER BY version) AS n FROM log4j) t
  JOIN (SELECT version, row_number() OVER (ORDER BY version COLLATE MAVEN) AS n FROM log4j) m
 USING (n) ORDER BY n;

.print
.print The latest of each artifact, under its own scheme (sql/reports/latest.sql)
.read sql/reports/latest.sql

.print
.print Advisory ranges, matched from an index (sql/reports/affected.sql)
.read sql/reports/affected.sql

.print
.print One version for each thing that shop 2.0 needs (sql/reports/resolve.sql)
.parameter set :artifact "'shop'"
.parameter set :version "'2.0'"
.read sql/reports/resolve.sql

.print
.print A classpath: till asks for log4j-core 2.14.1, but shop-orders insists on [2.3]
INSERT INTO version(artifact, version) VALUES ('till', '1.0');
INSERT INTO dependency
VALUES ('till', '1.0', 'log4j-core', '2.14.1'), ('till', '1.0', 'shop-orders', '1.0');
.parameter set :artifact "'till'"
.parameter set :version "'1.0'"
.read sql/reports/classpath.sql

.print
.print An audit of an SBOM against OSV records (sql/reports/audit.sql)
CREATE TEMP TABLE osv_input AS
SELECT value AS json FROM json_each(CAST(readfile('sql/sample/osv.json') AS TEXT));
.read sql/inputs/osv.sql
CREATE TEMP TABLE sbom_input AS SELECT 'shop' AS name, readfile('sql/sample/shop.cdx.json') AS json;
.read sql/inputs/sbom.sql
.mode line
.read sql/reports/audit.sql
