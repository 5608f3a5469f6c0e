-- mc-core's match of a dependency to a project in the workspace: the exact
-- version, or else the best in its narrow range. NULL if the project is there
-- but no version of it will do.
SELECT d.artifact, d.version, d.requires, d.requirement,
       ifnull(
         version_max(w.version, scheme)
           FILTER (WHERE version_in_range(w.version, requirement, scheme, 'bare=exact')),
         version_max(w.version, scheme)
           FILTER (WHERE version_in_range(w.version,
                           version_rangify(requirement, 'narrow', scheme), scheme))) AS project
  FROM (SELECT dependency.*, ifnull(scheme, 'MAVEN') AS scheme
          FROM dependency LEFT JOIN artifact ON name = requires) d
  JOIN workspace w ON w.artifact = d.requires
 GROUP BY d.artifact, d.version, d.requires
 ORDER BY d.artifact, d.version, d.requires;
