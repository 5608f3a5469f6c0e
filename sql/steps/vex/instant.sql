-- A date and time of RFC 3339 in UTC, as text that sorts. It is NULL if it can't be read.
--
-- Arguments: time
-- Columns: key
WITH
-- SQLite would round the fraction of a second to a thousandth, so it is set aside.
split AS (
  SELECT iif(substr(:time, 20, 1) = '.', ltrim(substr(:time, 21), '0123456789'), substr(:time, 20))
           AS zone)
SELECT datetime(upper(substr(:time, 1, 19) || zone))
         || rtrim(substr(:time, 20, max(length(:time) - 19 - length(zone), 0)), '.0') AS key
  FROM split;
