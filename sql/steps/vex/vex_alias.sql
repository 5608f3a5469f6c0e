-- Ids that VEX statements give together are one flaw, which goes by the least of them. All are in
-- upper case.
--
-- Columns: id, flaw
SELECT DISTINCT id, flaw FROM version_flaws((
  SELECT json_group_object(upper(value), json_array(upper(ids ->> 0)))
    FROM (SELECT DISTINCT ids FROM versions_step_vex_statement) CROSS JOIN json_each(ids)
   WHERE type = 'text'));
