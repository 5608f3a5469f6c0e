"""Opening a catalogue, and bringing it up to date. The work is done by sql/."""
from __future__ import annotations

import contextlib
import functools
import hashlib
import itertools
import operator
import os
import sqlite3
import sys
import time
from pathlib import Path
from typing import Iterator, NamedTuple

from sqlite_versions.library import HOME, connect_with, find_library, loadable_path

from .errors import Refusal, printable

SQL = HOME / "sql"

LOCK_SECONDS = 30  # how long to wait for another program's lock
LOCK_STEP_SECONDS = 0.2  # Ctrl-C is noticed only between two such waits
SORTER_THREADS = 2  # which SQLite starts only for a sort that outgrows its cache
REPORT_CACHE_KIB = 16 << 10  # SQLite also sorts this much in memory
THROWN_AWAY_CACHE_KIB = 64 << 10  # a larger catalogue spills into a temporary file
STEPS_BETWEEN_SIGNALS = 2000  # of SQLite's virtual machine

# The SHA-256 of the words of the view `catalogue`, as release 1.0.0 made it.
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


def is_interruption(error: sqlite3.Error) -> bool:
    return str(error).endswith("interrupted")


def _execute_when_unlocked(db: sqlite3.Connection, path: str, statement: str) -> None:
    deadline = time.monotonic() + LOCK_SECONDS
    for attempt in itertools.count():
        try:
            db.execute(statement).fetchall()
            return
        except sqlite3.OperationalError as error:
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
        if attempt == 0:
            print(f"waiting up to {LOCK_SECONDS} seconds for another program's lock on"
                  f" {printable(path)}", file=sys.stderr, flush=True)


class _Object(NamedTuple):
    """A table, view, index or trigger."""
    type: str
    table: str
    sql: str


def _objects(db: sqlite3.Connection) -> dict[str, _Object]:
    rows = db.execute("SELECT lower(name), type, lower(tbl_name), sql FROM sqlite_master WHERE sql NOTNULL")
    return {row[0]: _Object(*row[1:]) for row in rows}


def _columns(db: sqlite3.Connection, table: str) -> list[str]:
    return [name for (name,) in db.execute("SELECT lower(name) FROM pragma_table_info(?)", (table,))]


class _Schema(NamedTuple):
    version: int
    objects: dict[str, _Object]
    columns: dict[str, set[str]]  # of each table


@functools.lru_cache(maxsize=None)
def _current_schema() -> _Schema:
    """What schema.sql makes, as an empty catalogue in memory shows it."""
    with contextlib.closing(sqlite3.connect(":memory:", isolation_level=None)) as model:
        run_script(model, "schema.sql")
        (version,) = model.execute("SELECT version FROM versions_schema").fetchone()
        objects = _objects(model)
        tables = [name for name, found in objects.items() if found.type == "table"]
        return _Schema(version, objects, {name: set(_columns(model, name)) for name in tables})


def _current_version() -> int:
    return _current_schema().version


def _schema_version(db: sqlite3.Connection, path: str) -> int | None:
    """None if the database is no catalogue yet. Releases 1.0.0 and 1.1.0 kept no number of their own, and count as 1."""
    objects = _objects(db)
    if "scheme_definition" not in objects or _columns(db, "scheme_definition")[:2] != ["name", "definition"]:
        return None
    if "versions_schema" not in objects or _columns(db, "versions_schema")[:1] != ["version"]:
        return 1
    (found,) = db.execute("SELECT ifnull(max(version), 1) FROM versions_schema").fetchone()
    if not isinstance(found, int) or found > _current_version():
        raise Refusal(f"{path} is a catalogue from a later release: its schema is version {found},"
                      f" and this release of sqlite-versions knows {_current_version()}")
    return found


def _check_names(db: sqlite3.Connection, path: str, is_catalogue: bool) -> bool:
    """Refuse a database in which something of the user's has one of our names. Does it have all of ours?"""
    found = _objects(db)
    expected = _current_schema().objects
    for name in filter(found.__contains__, expected):
        theirs, ours = found[name], expected[name]
        is_ours = is_catalogue and (theirs.type, theirs.table) == (ours.type, ours.table)
        if is_ours and ours.type == "table":
            is_ours = _current_schema().columns[name] <= set(_columns(db, name))
        if not is_ours:
            raise Refusal(f"{path}: a catalogue needs the name {name}, and your {theirs.type} has"
                          " it: rename that, or keep the catalogue in a database of its own")
    return expected.keys() <= found.keys()


def _migrate(db: sqlite3.Connection, path: str, version: int | None) -> None:
    """Create the catalogue, or bring it up to date."""
    has_all_names = _check_names(db, path, is_catalogue=version is not None)
    if has_all_names and version == _current_version():
        return
    view = _objects(db).get("catalogue")
    if view and hashlib.sha256(" ".join(view.sql.split()).encode()).hexdigest() == FIRST_VIEW:
        db.execute("DROP VIEW catalogue")
    for script in ("schema.sql", "connect.sql", "migrate.sql"):
        run_script(db, script)


def _library() -> str:
    return find_library(os.environ["VERSIONS"]) if os.environ.get("VERSIONS") else loadable_path()


@contextlib.contextmanager
def connected(path: str, uri: bool = False) -> Iterator[sqlite3.Connection]:
    """A connection with the extension, which Ctrl-C interrupts. SQLite's errors become refusals."""
    try:
        with contextlib.closing(connect_with(_library(), path, isolation_level=None, uri=uri,
                                             timeout=LOCK_STEP_SECONDS)) as db:
            db.text_factory = operator.methodcaller("decode", "utf-8", "backslashreplace")
            # Python handles a signal only while it runs code of its own. An exception in this ends the statement.
            db.set_progress_handler(lambda: 0, STEPS_BETWEEN_SIGNALS)
            db.execute(f"PRAGMA threads = {SORTER_THREADS}")
            yield db
    except sqlite3.Error as error:
        if is_interruption(error):
            raise KeyboardInterrupt from None
        raise Refusal(f"{path or 'the temporary catalogue'}: {error}") from error


def check_library(purpose: str) -> None:
    """Refuse a library that was built without the catalogue."""
    with connected(":memory:") as db:
        if ("version_ecosystems",) not in db.execute("PRAGMA module_list").fetchall():
            raise Refusal(f"{_library()} was built without the catalogue, which is needed"
                          f" {purpose}: build it again, without --without-catalogue or"
                          " VERSIONS_OMIT_CATALOGUE")


def _check_requirements() -> None:
    check_library("for imports, reports and audits")
    if sqlite3.sqlite_version_info < (3, 38):
        raise Refusal("a catalogue needs SQLite 3.38.0, but this Python has"
                      f" {sqlite3.sqlite_version}")


@contextlib.contextmanager
def thrown_away() -> Iterator[sqlite3.Connection]:
    """A new catalogue that leaves nothing behind. SQLite keeps it in memory, and if it outgrows
    that, in a file that has no name."""
    _check_requirements()
    with connected("", uri=True) as db:
        db.execute(f"PRAGMA cache_size = -{THROWN_AWAY_CACHE_KIB}")
        db.execute("BEGIN")
        run_script(db, "schema.sql")
        yield db


def attach(db: sqlite3.Connection, path: str, name: str) -> None:
    """Attach the catalogue at a path to a connection, read-only."""
    with opened(path):  # which refuses what is no catalogue, and waits for a lock
        db.execute(f"ATTACH ? AS {name}", (Path(path).resolve().as_uri() + "?mode=ro",))
        _execute_when_unlocked(db, path, f"SELECT count(*) FROM {name}.sqlite_master")


@contextlib.contextmanager
def opened(path: str, *, create: bool = False, write: bool = False) -> Iterator[sqlite3.Connection]:
    """A catalogue with its own schemes, in one transaction. To write to it first brings it up to date."""
    _check_requirements()
    if not create and not os.path.exists(path):
        raise Refusal(f"{path}: there is no such catalogue")
    with connected(path) as db:  # to close it undoes the transaction
        _execute_when_unlocked(db, path, "BEGIN IMMEDIATE" if write else "BEGIN")
        _execute_when_unlocked(db, path, "SELECT count(*) FROM sqlite_master")
        version = _schema_version(db, path)
        if version is None and not create:
            raise Refusal(f"{path} is not a catalogue: make one with sqlite-versions import")
        if write:
            _migrate(db, path, version)
        else:
            db.execute(f"PRAGMA cache_size = -{REPORT_CACHE_KIB}")
        run_script(db, "connect.sql")
        try:
            yield db
        except sqlite3.OperationalError as error:
            if "no such table" in str(error) and version != _current_version() and not write:
                raise Refusal(f"{path} is from an earlier release, and too old for this: run sqlite-versions migrate") from None
            raise
        _execute_when_unlocked(db, path, "COMMIT")
