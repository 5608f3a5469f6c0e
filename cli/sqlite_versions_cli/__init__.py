"""The command sqlite-versions.

An import goes through these stages:

    survey/       turns a directory into a plan: what to read, and what is unchecked
    inputs.py     opens each file, and unpacks zips and compressed files
    formats.py    is the table of formats, which finds each file's reader
    readers/      turn a file into the plain records of records.py. They know no database
    store/        writes records to the catalogue

importer.py runs those, and account.py says what was read, replaced and passed over.
The reports are SQL, in sql/reports. reports.py runs one, and output.py prints its rows.
"""
