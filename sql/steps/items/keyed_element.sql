-- A row for each element of each array in a JSON object whose keys are numbers.
--
-- Arguments: arrays
-- Columns: number INTEGER, value
SELECT CAST(array.key AS INTEGER) AS number, element.value AS value
  FROM json_each(:arrays) array CROSS JOIN json_each(array.value) element;
