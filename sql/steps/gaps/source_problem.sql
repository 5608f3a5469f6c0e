-- The problem of an inventory in which no package names its source, for each way that it came in.
-- The scripts that store it and the reports that read it both take it from here.
-- Given how many packages an inventory has, and whether any names its source, there are rows only
-- if it has the problem. A few packages may well all be their own sources.
--
-- Arguments: [packages [, names_source]]
-- Columns: input, problem, subject, cause, advice
WITH
way (input, advice) AS (
  VALUES ('items', 'import the package database, or an SBOM'),
         ('sbom', 'make the SBOM with a tool that does, such as Syft'),
         ('migration', 'import the SBOM again')),
described AS (
  SELECT input, 'no package names its source, by which advisories are filed' AS cause, advice
    FROM way)
SELECT input, cause || '; ' || advice AS problem,
       'sources' AS subject, cause, advice
  FROM described WHERE :packages IS NULL OR (:packages >= 10 AND NOT :names_source);
