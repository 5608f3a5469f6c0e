-- The day on which the newest record of an ecosystem was modified, or NULL if that is not known.
--
-- Arguments: ecosystem
-- Columns: newest
SELECT date(iif(EXISTS (SELECT 1 FROM versions_osv_newest),
                (SELECT modified_key FROM versions_osv_newest WHERE ecosystem = :ecosystem),
                -- A catalogue that has not been migrated.
                (SELECT newest FROM versions_step_newest_record WHERE ecosystem = :ecosystem)))
         AS newest;
