"""The survey turns a directory into a plan, before anything is read into the catalogue.

    folders.py    walks the directory, and knows which folders are not the project's own
    project.py    has the project's manifests and lock files, and reads the manifests
    covers.py     says which lock files to look in for what a manifest declares
    coverage.py   looks there, as the import reads them
    left_out.py   lists what the project holds and we don't read
    plan.py       puts those together

It reads files, and knows no database.
"""
