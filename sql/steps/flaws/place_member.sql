-- A row for each element of each array in a JSON object whose keys are the numbers of places.
--
-- Arguments: arrays
-- Columns: place INTEGER, value
SELECT CAST(array.key AS INTEGER) AS place, element.value AS value
  FROM json_each(:arrays) array CROSS JOIN json_each(array.value) element;
