"""The plugin for Datasette and for sqlite-utils. Both find it by an entry point of the wheel."""
from __future__ import annotations

import importlib
import sqlite3
import warnings

from .library import load

# Both programs bring pluggy, and nothing else imports this module.
_hook_of = importlib.import_module("pluggy").HookimplMarker


def _load_if_possible(connection: sqlite3.Connection) -> None:
    """Our being installed must not stop a program whose queries may not need us."""
    try:
        load(connection)
    except sqlite3.NotSupportedError:
        warnings.warn("sqlite-versions is left out: this Python can't load SQLite extensions")


def _refuse_scheme(name: object, definition: object) -> None:
    raise PermissionError("a visitor may not define a scheme")


def prepare_for_sqlite_utils(conn: sqlite3.Connection) -> None:
    _load_if_possible(conn)


def prepare_for_datasette(conn: sqlite3.Connection) -> None:
    """Visitors share connections, so a scheme that one defined could change another's answers."""
    _load_if_possible(conn)
    conn.create_function("version_define_scheme", 2, _refuse_scheme)


_hook_of("sqlite_utils")(prepare_for_sqlite_utils, specname="prepare_connection")

# It comes last, so that a site's own plugin can still define schemes.
_hook_of("datasette")(prepare_for_datasette, specname="prepare_connection", trylast=True)
