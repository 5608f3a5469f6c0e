-- A small catalogue for the demo and the tests. Read schema.sql first.

-- Published versions of well-known artifacts. Most lists are excerpts.
WITH published (artifact, versions) AS (VALUES
  ('log4j-core', '["2.0-alpha1", "2.0-beta8", "2.0-beta9", "2.0-rc1", "2.0", "2.3",
     "2.3.1", "2.9.1", "2.10.0", "2.12.1", "2.12.2", "2.14.1", "2.15.0", "2.17.1",
     "3.0.0-beta1"]'),
  ('guava', '["r09", "19.0", "30.1-android", "30.1-jre", "31.1-android", "31.1-jre",
     "32.0.0-android", "32.0.0-jre", "32.1.3-android", "32.1.3-jre"]'),
  ('spring-beans', '["4.3.9.RELEASE", "4.3.16.RELEASE", "4.3.30.RELEASE", "5.0.0.RC4",
     "5.0.0.RELEASE", "5.2.20.RELEASE", "5.3.17", "5.3.18", "6.0.0"]'),
  ('commons-collections', '["2.1", "3.2", "3.2.1", "3.2.2", "20030418.083655",
     "20040616"]'),
  ('mssql-jdbc', '["9.4.1.jre8", "9.4.1.jre11", "12.4.2.jre8", "12.4.2.jre11"]'),
  ('json', '["20090211", "20231013"]'))
INSERT INTO version (artifact, version)
SELECT artifact, value FROM published, json_each(versions);

INSERT INTO advisory VALUES
  ('CVE-2021-44228', 'log4j-core', '[2.0-beta9,2.3.1),[2.4,2.12.2),[2.13.0,2.15.0)'),
  ('CVE-2022-22965', 'spring-beans', '(,5.2.20.RELEASE),[5.3.0,5.3.18)'),
  ('CVE-2015-6420', 'commons-collections', '< 3.2.2');

-- The rest is made up: artifacts under other schemes, one of them defined here.
INSERT INTO scheme_definition VALUES
  ('HOUSE', '{"qualifiers": ["dev", ["qa", "test"], ["", "live"], "hotfix"]}');
SELECT 1 FROM scheme_definition WHERE version_define_scheme(name, definition) IS NULL;

INSERT INTO artifact VALUES
  ('shop-model', 'MCCORE'), ('shop-gateway', 'SLS'), ('shop-theme', 'HOUSE');

WITH made_up (artifact, versions) AS (VALUES
  ('shop', '["1.0", "1.0.0", "2.0"]'),
  ('shop-orders', '["1.0", "1.1"]'),
  ('shop-codec', '["2.0.0-9", "2.0.0-11", "2.0.1-1", "2.1.0-1"]'),
  ('shop-model', '["1.0.15", "1.0.16-pc", "1.0.16"]'),
  ('shop-gateway', '["1.9.0", "1.10.0-rc1", "1.10.0", "1.10.0-3-gabc1234",
     "1.11.0.dirty", "v2"]'),
  ('shop-theme', '["1.0-dev", "1.0-qa", "1.0", "1.0-hotfix", "1.1-qa"]'))
INSERT INTO version (artifact, version)
SELECT artifact, value FROM made_up, json_each(versions);

INSERT INTO dependency VALUES
  ('shop', '1.0', 'shop-orders', '[1.0,2.0)'),
  ('shop', '1.0', 'shop-model', '1.0.15'),
  ('shop', '1.0', 'log4j-core', '2.14.1'),
  ('shop', '1.0', 'spring-beans', '4.3.16.RELEASE'),
  ('shop', '2.0', 'shop-orders', '[1.1]'),
  ('shop', '2.0', 'log4j-core', '[2.12.1]'),
  ('shop-orders', '1.0', 'log4j-core', '[2.3]'),
  ('shop-orders', '1.0', 'commons-collections', '3.2.1'),
  ('shop-orders', '1.1', 'log4j-core', '[2.15,3-!)'),
  ('shop-orders', '1.1', 'guava', '30.1-android'),
  ('shop-orders', '1.1', 'shop-codec', '2.0.0-11'),
  ('shop-codec', '2.0.0-11', 'shop-orders', '1.0'),
  ('shop-theme', '1.0', 'shop-gateway', '1.x');

INSERT INTO workspace VALUES
  ('shop-model', '1.0.17-pc'), ('shop-model', '1.1.1-pc'), ('shop-orders', '1.1');
