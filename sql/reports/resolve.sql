-- One version for each artifact that :artifact at :version needs, and who asked
-- for what. Of the versions that meet every hard requirement, the choice is the
-- highest that one of the nearest askers names, or else the newest, releases
-- first. So soft requirements yield to hard ones, and far ones to near ones.
--
-- Only the requirements of chosen versions count, so the choice is made again
-- until it stands still. It never tries an older version to avoid a conflict.
-- The status is ok, conflict, missing (the catalogue has no version that fits)
-- or unsettled (the choices go round in a circle).
WITH RECURSIVE round (previous, choice) AS ( -- {artifact: [version, agreed, asked, depth]}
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
    judged AS (
      SELECT ask.*, ifnull(scheme, 'MAVEN') AS scheme,
             version_range_kind(requirement, ifnull(scheme, 'MAVEN')) AS kind,
             min(depth) OVER (PARTITION BY requires) AS nearest
        FROM ask LEFT JOIN artifact ON name = requires
       ORDER BY requires, asker),
    wanted AS (
      SELECT requires, nearest, group_concat(asker || ' wants ' || requirement, '; ') AS asked,
             json_group_array(requirement) FILTER (WHERE kind <> 'soft') AS hard,
             json_group_array(trim(requirement, '[]= '))
               FILTER (WHERE kind IN ('soft', 'hard') AND depth = nearest) AS named,
             min(kind = 'soft') OR version_range_common(requirement, scheme)
               FILTER (WHERE kind <> 'soft') IS NOT NULL AS agreed
        FROM judged GROUP BY requires)
    SELECT json_group_object(requires, json_array(
      (SELECT version FROM (
         SELECT version, key, quality = 'release' AND NOT dated AS stable,
                (SELECT max(value = version) FROM json_each(named)
                  WHERE version_key(value, scheme) = c.key) AS spelled -- NULL if not named
           FROM catalogue c
          WHERE artifact = requires AND quality IS NOT NULL AND NOT EXISTS (
            SELECT 1 FROM json_each(hard) WHERE NOT version_in_range(version, value, scheme)))
        ORDER BY spelled IS NULL, spelled IS NULL AND NOT stable, key DESC, spelled DESC,
                 version DESC LIMIT 1), agreed, asked, nearest))
      FROM wanted)
    FROM round)
SELECT c.key AS artifact, c.value ->> 0 AS version,
       CASE WHEN NOT c.value ->> 1 THEN 'conflict'
            WHEN c.value ->> 0 IS NULL THEN 'missing'
            WHEN last.previous = last.choice THEN 'ok' ELSE 'unsettled' END AS status,
       c.value ->> 2 AS asked
  FROM (SELECT * FROM round ORDER BY previous IS choice DESC, length(choice) DESC, choice
         LIMIT 1) last, json_each(last.choice) c
 ORDER BY artifact;
