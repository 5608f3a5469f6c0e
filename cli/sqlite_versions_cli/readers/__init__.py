"""A reader turns a file into records, and knows no database. formats.py lists the readers."""
