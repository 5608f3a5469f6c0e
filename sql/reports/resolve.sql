-- One version for each artifact that :artifact at :version needs, and who asked
-- for what. Of the versions that meet every hard requirement, the choice is the
-- highest that one of the nearest askers names, or else the newest, stable ones
-- first. So soft requirements yield to hard ones, and far ones to near ones. A
-- bare version is soft, except where a package manager would enforce it.
--
-- Only the requirements of chosen versions count, so the choice is made again
-- until it stands still. It never tries an older version to avoid a conflict.
-- The status is ok, conflict, missing (the catalogue has no version that fits),
-- unsettled (the choices go round in a circle) or problem (`asked` says which).
WITH RECURSIVE round (previous, choice) AS ( -- {artifact: [version, status, asked, depth]}
  SELECT NULL, '{}'
  UNION
  SELECT choice, (
    WITH RECURSIVE ask (asker, depth, requires, requirement) AS (
      SELECT 'the caller', 0, :artifact, '[' || :version || ']'
      UNION
      SELECT d.artifact || ' ' || d.version, (c.value ->> 3) + 1, d.requires, d.requirement
        FROM ask CROSS JOIN json_each(choice) c ON c.key = ask.requires
        CROSS JOIN dependency d
          ON d.artifact = c.key AND d.version = iif(c.key = :artifact, :version, c.value ->> 0)),
    checked AS (
      SELECT *, iif(problem IS NULL, requirement, NULL) AS range FROM (
        SELECT ask.*, version_scheme(ifnull(scheme, 'MAVEN')) AS scheme,
               iif(version_scheme(ifnull(scheme, 'MAVEN')) IS NULL, 'unknown scheme ' || quote(scheme),
                   version_range_error(requirement, ifnull(scheme, 'MAVEN'))) AS problem
          FROM ask LEFT JOIN artifact ON name = requires LIMIT -1)),
    judged AS (
      SELECT *, min(depth) OVER (PARTITION BY requires) AS nearest,
             version_range_kind(range, scheme) = 'soft' AND scheme NOT IN (
               'NPM', 'CARGO', 'GO', 'NUGET', 'PEP440', 'RUBYGEMS', 'DEBIAN', 'RPM', 'ALPINE') AS soft
        FROM checked ORDER BY requires, asker),
    wanted AS (
      SELECT requires, scheme, nearest,
             group_concat(asker || ' wants ' || requirement || ifnull(' (' || problem || ')', ''), '; ') AS asked,
             json_group_array(range) FILTER (WHERE NOT soft) AS hard,
             json_group_array(version_named(range, scheme)) FILTER (WHERE depth = nearest OR NOT soft) AS named,
             CASE WHEN count(problem) THEN 'problem'
                  WHEN NOT min(soft) AND version_range_common(range, scheme) FILTER (WHERE NOT soft) IS NULL
                  THEN 'conflict' END AS status
        FROM judged GROUP BY requires)
    SELECT json_group_object(requires, json_array(
      (SELECT version FROM (
         SELECT version, key, version_stable(version, scheme) AND NOT version_dated(version, scheme) AS stable,
                (SELECT max(value = version) FROM json_each(named)
                  WHERE version_key(value, scheme) = v.key) AS spelled -- NULL if not named
           FROM version v
          WHERE artifact = requires AND key >= 'v' AND status IS NULL AND NOT EXISTS (
            SELECT 1 FROM json_each(hard) WHERE NOT version_in_range(version, value, scheme)))
        ORDER BY spelled IS NULL, spelled IS NULL AND NOT stable, key DESC, spelled DESC,
                 version DESC LIMIT 1), status, asked, nearest))
      FROM wanted)
    FROM round)
SELECT c.key AS artifact, c.value ->> 0 AS version,
       CASE WHEN c.value ->> 1 IS NOT NULL THEN c.value ->> 1
            WHEN c.value ->> 0 IS NULL THEN 'missing'
            WHEN last.previous = last.choice THEN 'ok' ELSE 'unsettled' END AS status,
       c.value ->> 2 AS asked
  FROM (SELECT * FROM round ORDER BY previous IS choice DESC, length(choice) DESC, choice
         LIMIT 1) last, json_each(last.choice) c
 ORDER BY artifact;
