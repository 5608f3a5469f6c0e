-- Mercury's "dirty" tree under :artifact at :version. Each requirement is a range
-- and leads to every version in it; `candidate` is NULL if there is none. UNION
-- visits each edge once, so cycles end.
WITH RECURSIVE edge (artifact, version, requires, requirement, candidate) AS (
  SELECT NULL, NULL, :artifact, NULL, :version
  UNION
  SELECT d.artifact, d.version, d.requires, d.requirement, v.version
    FROM edge
    JOIN dependency d ON d.artifact = edge.requires AND d.version = edge.candidate
    LEFT JOIN artifact a ON a.name = d.requires
    LEFT JOIN version v
      ON v.artifact = d.requires AND version_in_range(v.version, d.requirement, a.scheme))
SELECT edge.* FROM edge LEFT JOIN artifact a ON a.name = requires
 WHERE artifact IS NOT NULL
 ORDER BY artifact, version, requires, version_key(candidate, scheme), candidate;
