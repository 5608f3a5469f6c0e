-- What a CycloneDX document's own analysis says of each flaw, for each item that it names.
-- `versions` is the JSON array of the versions of that item that it is about, if it lists any.
--
-- Arguments: json
-- Columns: id, state, reason, ref, versions
SELECT flaw.value ->> 'id' AS id,
       flaw.value ->> '$.analysis.state' AS state,
       coalesce(flaw.value ->> '$.analysis.detail', flaw.value ->> '$.analysis.justification',
                flaw.value ->> '$.analysis.state') AS reason,
       target.value ->> 'ref' AS ref,
       target.value -> 'versions' AS versions
  FROM json_each(iif(instr(:json, '"analysis"'), :json, NULL), '$.vulnerabilities') flaw
  LEFT JOIN json_each(flaw.value, '$.affects') target ON target.type = 'object'
 WHERE flaw.type = 'object';
