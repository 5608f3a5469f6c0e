-- The user-defined schemes that the golden keys and the frozen database use.
CREATE TABLE scheme_definition (name TEXT, definition TEXT);
INSERT INTO scheme_definition VALUES
  ('HOUSE', '{"qualifiers": ["dev", ["QA", "test"], ["", "ga"], "hotfix"],
              "case_sensitive": true, "unknown": "before"}'),
  ('FLAT', '{"dash": "equal"}'),
  ('HEAVY', '{"dash": "stronger"}'),
  ('CALENDAR', '{"components": [
     {"name": "year", "type": "number"}, {"name": "month", "type": "number"},
     {"name": "channel", "type": "string", "prefix": "-", "optional": true}]}');
