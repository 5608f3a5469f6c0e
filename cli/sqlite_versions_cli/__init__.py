"""The command sqlite-versions.

An import goes through four stages:

    inputs.py     turns each path into files: it walks directories, and unpacks zips and compressed files
    formats.py    is the table of formats, which finds each file's reader
    readers/      turn a file into the plain records of records.py. They know no database
    store/        writes records to the catalogue

importer.py runs those, and account.py says what was read, replaced and passed over.
The reports are SQL, in sql/reports. reports.py runs one, and output.py prints its rows.
"""
