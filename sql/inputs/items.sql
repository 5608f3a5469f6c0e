-- Add items to inventories, from a table
-- item_input (inventory, name, version, purl, dev, problem, scheme).
-- `problem` is why an item can't be checked. `scheme` is for one that has no purl.
SAVEPOINT item_input;

CREATE TEMP TABLE IF NOT EXISTS sbom_settings (keep_items, distro);

-- Read each item's purl.
CREATE TEMP TABLE item_read AS
SELECT item.inventory, item.name, item.purl, purl.ecosystem, purl.release,
       iif(item.scheme IS NULL, purl.package, version_package(item.name, item.scheme)) AS package,
       ifnull(purl.version, item.version) AS version, ifnull(purl.scheme, item.scheme) AS scheme,
       coalesce(item.problem, purl.problem, version_error(item.version, item.scheme)) AS problem,
       min(item.dev) AS dev, purl.names_source
  FROM item_input item
  LEFT JOIN version_item(item.purl, item.version, item.name, NULL,
                         (SELECT distro FROM sbom_settings)) purl
 GROUP BY item.inventory, item.name, item.purl, item.version, item.problem, item.scheme;

-- Reports find the mark `dev` by an item's inventory, name and purl, which several items may share.
-- So the mark must be true of them all. First, don't give it to what is already stored without it.
UPDATE item_read SET dev = false
 WHERE dev AND (inventory, name, ifnull(purl, '')) IN (
   SELECT stored.inventory, stored.name, ifnull(stored.purl, '')
     FROM (SELECT DISTINCT inventory FROM item_read WHERE dev) marked
    CROSS JOIN versions_step_used_item(marked.inventory) stored
    WHERE NOT stored.dev);

INSERT INTO versions_item (inventory, name, purl, version, dev)
SELECT inventory, name, purl, version, dev FROM item_read WHERE dev;

-- Then take it from whatever these items also use in production.
DELETE FROM versions_item WHERE rowid IN (
  SELECT marked.rowid FROM item_read item CROSS JOIN versions_item marked
      ON marked.inventory = item.inventory AND marked.name = item.name AND marked.purl IS item.purl
   WHERE NOT item.dev);

INSERT INTO component (sbom, name, purl, ecosystem, release, package, version, scheme, problem)
SELECT inventory, name, purl, ecosystem, release, package, version, scheme, problem FROM item_read;

INSERT INTO component (sbom, problem)
SELECT inventory, problem
  FROM (SELECT inventory, count(*) AS packages, max(names_source) AS names_source FROM item_read
         WHERE names_source IS NOT NULL GROUP BY inventory)
 CROSS JOIN versions_step_source_problem(packages, names_source) WHERE input = 'items';

DROP TABLE item_read;
DELETE FROM item_input;
RELEASE item_input;
