-- The problem of a package of which nothing is known to be published.
--
-- Columns: problem
SELECT 'no release of it is known; import its repository''s index, or a list of its versions'
         AS problem;
