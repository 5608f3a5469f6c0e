"""Finding the extension, and getting it into a connection."""
from __future__ import annotations

import ctypes
import importlib
import os
import sqlite3
import threading
from pathlib import Path
from typing import Any

SUFFIXES = (".so", ".dylib", ".dll")

# A wheel keeps its files in the package, and a checkout at its top.
_PACKAGE = Path(__file__).resolve().parent
HOME = _PACKAGE if (_PACKAGE / "sql").is_dir() else _PACKAGE.parents[2]

_auto_extension_lock = threading.Lock()


def find_library(stem: str) -> str:
    """The file of the extension, from its path with or without a suffix."""
    for suffix in ("", *SUFFIXES):
        if os.path.isfile(stem + suffix):
            return os.path.abspath(stem + suffix)
    raise FileNotFoundError(f"the extension is not at {stem}: in a checkout, build it with ./run demo")


def loadable_path() -> str:
    """The path of the extension, for any driver's load_extension()."""
    return find_library(str(HOME / "versions"))


def load(connection: sqlite3.Connection) -> None:
    """Add the extension to a connection, whose leave to load others stays as it is."""
    _load_file(connection, loadable_path())


def connect(*args: Any, **kwargs: Any) -> sqlite3.Connection:
    """sqlite3.connect() with the extension, even on a Python that can't load one."""
    return connect_with(loadable_path(), *args, **kwargs)


def connect_with(path: str, *args: Any, **kwargs: Any) -> sqlite3.Connection:
    if not hasattr(sqlite3.Connection, "enable_load_extension"):
        return _connect_by_auto_extension(path, *args, **kwargs)
    connection: sqlite3.Connection = sqlite3.connect(*args, **kwargs)
    try:
        _load_file(connection, path)
    except BaseException:
        connection.close()
        raise
    return connection


def _load_file(connection: sqlite3.Connection, path: str) -> None:
    if not hasattr(connection, "enable_load_extension"):
        raise sqlite3.NotSupportedError(
            "this Python can't load an extension into an open connection: use sqlite_versions.connect()")
    # A connection of pysqlite3, which Datasette prefers, has errors of its own.
    operational_error = getattr(connection, "OperationalError", sqlite3.OperationalError)
    try:
        connection.load_extension(path)
    except operational_error as error:
        if "not authorized" not in str(error):
            raise
        connection.enable_load_extension(True)
        try:
            connection.load_extension(path)
        finally:
            connection.enable_load_extension(False)


def _connect_by_auto_extension(path: str, *args: Any, **kwargs: Any) -> sqlite3.Connection:
    """For that moment, any connection that another thread opens gets the extension too."""
    module = getattr(importlib.import_module("_sqlite3"), "__file__", None)
    sqlite = ctypes.CDLL("sqlite3.dll" if os.name == "nt" else module)
    if not hasattr(sqlite, "sqlite3_auto_extension"):
        raise sqlite3.NotSupportedError("this Python hides its SQLite, and can't load an extension")
    entry = ctypes.CDLL(path).sqlite3_versions_init
    with _auto_extension_lock:
        sqlite.sqlite3_auto_extension(entry)
        try:
            connection: sqlite3.Connection = sqlite3.connect(*args, **kwargs)
        finally:
            sqlite.sqlite3_cancel_auto_extension(entry)
    return connection
