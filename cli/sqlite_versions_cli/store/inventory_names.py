"""Choosing an inventory's name, so that a file replaces what it stored before and nothing else."""
from __future__ import annotations

import os
import sqlite3
from pathlib import PurePath
from typing import Container

from ..source import Origin


def is_taken(db: sqlite3.Connection, name: str) -> bool:
    query = "SELECT 1 FROM versions_inventory WHERE name = ?1 UNION ALL SELECT 1 FROM component WHERE sbom = ?1"
    return db.execute(query, (name,)).fetchone() is not None


def storable(path: str) -> str:
    """A file's name may have bytes that are not UTF-8."""
    return path.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")


def remembered(db: sqlite3.Connection, origin: Origin) -> str | None:
    """The name that this very file was given after its path."""
    row = db.execute("SELECT name FROM versions_inventory WHERE real_path = ?", (storable(origin.real_path or ""),)).fetchone()
    return str(row[0]) if row else None


def after_path(db: sqlite3.Connection, origin: Origin) -> str:
    """api/Cargo.lock, or under a directory that was given shop/api/Cargo.lock. If that is taken, more of the path."""
    path = PurePath(os.path.abspath(origin.name))
    folder = PurePath(os.path.abspath(origin.directory)) if origin.directory else path.parent
    parts = path.parts[1:]
    shortest = max(len(folder.parts) - 2, 0)
    names = [storable("/".join(parts[start:])) for start in range(shortest, -1, -1)]
    names += [storable(path.as_posix()), storable(origin.real_path or "")]
    return next((name for name in names if not is_taken(db, name)), names[-1])


def sbom_may_have_base_name(db: sqlite3.Connection, name: str, subject: str | None, just_stored: Container[str]) -> bool:
    """The next build's SBOM replaces the last, but another project's does not. One from 1.1.0 has no known subject."""
    holder = db.execute("SELECT is_sbom, subject FROM versions_inventory WHERE name = ?", (name,)).fetchone()
    return name not in just_stored and (holder is None or (bool(holder[0]) and holder[1] == subject))
