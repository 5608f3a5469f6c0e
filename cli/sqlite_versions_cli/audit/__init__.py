"""The subcommand audit, and what is made of the report: a gate, a table and SARIF."""
