-- Why no path leads to an item of a document. A NULL document is that of an item without a node.
--
-- Arguments: document
-- Columns: problem
SELECT CASE
         WHEN :document IS NULL THEN 'it was stored without a graph; import it again'
         WHEN NOT (SELECT has_graph FROM versions_document WHERE id = :document)
         THEN 'its file does not say who needs whom; import a lock file or an SBOM that does'
         WHEN NOT EXISTS (SELECT 1 FROM versions_node WHERE document = :document AND is_direct)
         THEN 'its file does not say what is direct; import it again with its manifest beside it'
         ELSE 'no direct dependency leads to it; make its file again, in case that is stale'
       END AS problem;
