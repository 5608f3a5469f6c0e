"""Software versions for SQLite: collations, ranges and parts.

>>> import sqlite_versions
>>> db = sqlite_versions.connect(":memory:")
>>> db.execute("SELECT '1.9' < '1.10' COLLATE MAVEN").fetchone()
(1,)
"""
from .library import connect, load, loadable_path

__all__ = ["connect", "load", "loadable_path"]
