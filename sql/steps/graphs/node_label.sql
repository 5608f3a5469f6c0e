-- The package and the version of a node as they are installed, and whether it is direct.
--
-- Arguments: node
-- Columns: package, version, is_direct INTEGER
SELECT ifnull(installed_package, name) AS package,
       ifnull(installed_version, node.version) AS version, is_direct
  FROM versions_node node LEFT JOIN version_item(purl, node.version, name)
 WHERE id = :node;
