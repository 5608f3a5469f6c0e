"""The survey turns a directory into a plan, before anything is read into the catalogue.

    folders.py     walks the directory, and knows which folders are not the project's own
    manifests.py   is the table of manifests, and says what each declares
    covers.py      has the ways in which a lock file covers a manifest
    plan.py        puts those together

It reads files, and knows no database.
"""
