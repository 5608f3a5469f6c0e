"""What the command does with the rows of the report audit: a gate, a table for a person, and SARIF."""
