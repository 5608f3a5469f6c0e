"""Opening a catalogue, and bringing it up to date. The work is done by sql/."""
from __future__ import annotations

import contextlib
import functools
import hashlib
import os
import sqlite3
from pathlib import Path
from typing import Iterator

from .errors import Refusal
from .library import HOME, connect_with, find_library, loadable_path

SQL = HOME / "sql"
USER_VERSION = 1

# The SHA-256 of the words of the view `catalogue`, as user_version 0 made it.
FIRST_VIEW = "76f0c152ebb0e3c788f89a1ee3601c09c5e7cbade4abea12b1197f07121ef1e3"


@functools.lru_cache(maxsize=None)
def statements(script: Path) -> list[str]:
    found = [""]
    for line in script.read_text(encoding="utf-8-sig").splitlines(keepends=True):
        found[-1] += line
        if sqlite3.complete_statement(found[-1]):
            found.append("")
    return found


def run_script(db: sqlite3.Connection, name: str) -> None:
    """Unlike executescript(), this stays within the open transaction."""
    for statement in statements(SQL / name):
        db.execute(statement).fetchall()


@contextlib.contextmanager
def transaction(db: sqlite3.Connection) -> Iterator[None]:
    db.execute("BEGIN IMMEDIATE")
    with db:
        yield


def _definition(db: sqlite3.Connection, name: str) -> str:
    row = db.execute("SELECT sql FROM sqlite_master WHERE name = ?", (name,)).fetchone()
    return str(row[0]) if row else ""


def _user_version(db: sqlite3.Connection, path: str) -> int:
    (found,) = db.execute("PRAGMA user_version").fetchone()
    if found > USER_VERSION:
        raise Refusal(f"{path} is a catalogue from a later release: its user_version is {found},"
                      f" and this release of sqlite-versions knows {USER_VERSION}")
    return int(found)


def _migrate(db: sqlite3.Connection, path: str) -> None:
    """Create the catalogue, or bring it up to date, in one transaction."""
    with transaction(db):
        # schema.sql may have been run on an older catalogue, without migrate.sql.
        if _user_version(db, path) == USER_VERSION and not _definition(db, "version_rekeyed"):
            if _definition(db, "osv_record"):
                return
        words = " ".join(_definition(db, "catalogue").split())
        if hashlib.sha256(words.encode()).hexdigest() == FIRST_VIEW:
            db.execute("DROP VIEW catalogue")
        for script in ("schema.sql", "connect.sql", "migrate.sql"):
            run_script(db, script)


@contextlib.contextmanager
def opened(path: str, *, create: bool = False, migrate: bool = False) -> Iterator[sqlite3.Connection]:
    """A connection to a catalogue, with its own schemes. SQLite's errors become refusals."""
    if sqlite3.sqlite_version_info < (3, 38):
        raise Refusal(f"a catalogue needs SQLite 3.38.0, but this Python has {sqlite3.sqlite_version}")
    if not create and not os.path.exists(path):
        raise Refusal(f"{path}: there is no such catalogue")
    library = find_library(os.environ["VERSIONS"]) if os.environ.get("VERSIONS") else loadable_path()
    try:
        with contextlib.closing(connect_with(library, path, isolation_level=None, timeout=30)) as db:
            db.text_factory = lambda text: text.decode("utf-8", "backslashreplace")
            _user_version(db, path)
            if not create and not _definition(db, "scheme_definition"):
                raise Refusal(f"{path} is not a catalogue: make one with sqlite-versions import")
            if migrate:
                _migrate(db, path)
            run_script(db, "connect.sql")
            yield db
    except sqlite3.Error as error:
        raise Refusal(f"{path}: {error}") from error
