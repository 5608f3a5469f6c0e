"""The commands for scripts, which need no catalogue: sort, compare and satisfies."""
from __future__ import annotations

import argparse
import contextlib
import json
import re
import sqlite3
import sys
from typing import Iterator

from . import catalogue, inputs
from .account import counted
from .errors import Refusal, printable, quoted
from .options import Options
from .progress import Progress
from .store.names import Names

NOT_SATISFIED, BAD_INPUT = 1, 2
MAX_INPUT = 1 << 30

# The key of an invalid line starts with j, and that of an empty one is j!. A filter gives NULL for an invalid one.
_SORTED = """
SELECT group_concat(line, char(10)) FILTER (WHERE sort_key >= 'v' OR NOT :stable AND :range IS NULL AND sort_key <> 'j!'),
       count(*) FILTER (WHERE sort_key < 'u' AND sort_key <> 'j!'), min(line) FILTER (WHERE sort_key < 'u' AND sort_key <> 'j!')
  FROM (SELECT value AS line, version_key(value, :scheme) AS sort_key FROM json_each(:lines)
         WHERE (NOT :stable OR version_stable(value, :scheme) IS NOT false)
           AND (:range IS NULL OR version_in_range(value, :range, :scheme) IS NOT false) ORDER BY sort_key {})"""


@contextlib.contextmanager
def _with_scheme(name: str | None) -> Iterator[tuple[sqlite3.Connection, str]]:
    with catalogue.connected(":memory:") as db:
        (scheme,) = db.execute("SELECT version_scheme(?)", (name,)).fetchone()
        if name is not None and scheme is None:
            catalogue.check_library(f"to look for {quoted(name)} among the ecosystems")
            given = Names(db, Options(scheme=name)).given
            scheme = given and given.scheme
        try:
            yield db, scheme or "MAVEN"
        except sqlite3.OperationalError as error:
            if catalogue.is_interruption(error):
                raise
            raise Refusal(str(error)) from None


def _check_version(db: sqlite3.Connection, version: str, scheme: str) -> None:
    error, quality = db.execute("SELECT version_error(?1, ?2), version_quality(?1, ?2)", (version, scheme)).fetchone()
    if quality is None:
        raise Refusal(error or f"{quoted(version)} has no place in the order of {scheme}")


def _warn(message: str) -> None:
    print(f"sqlite-versions: {printable(message)}", file=sys.stderr)


def _warn_of_v(lines: str, scheme: str) -> None:
    if scheme == "MAVEN" and (with_v := re.search(r"\n([vV][0-9].*)", "\n" + lines)):
        _warn(f"under MAVEN the v of {quoted(with_v[1])} is a word, which sorts before any number:"
              " try --scheme generic")


def _lines_as_json(text: str) -> str:
    """A JSON array of the lines. Cutting one JSON string is much faster than making a Python string of each line."""
    string = json.dumps(text).replace(r"\\", r"\u005c")  # so that a backslash and an n are not taken for a newline
    return "[" + string.replace(r"\n", '","') + "]"


def run_sort(args: argparse.Namespace) -> int:
    with _with_scheme(args.scheme) as (db, scheme), \
            inputs.Opener(None, Progress()).opened(inputs.origin_of(args.file)) as source:
        if args.range is not None:
            db.execute("SELECT version_range_kind(?, ?)", (args.range, scheme))  # refuses a bad one, even without lines
        text = source.text(MAX_INPUT, "input")
        db.execute("PRAGMA cache_size = -1024")  # in KiB. SQLite sorts runs of this size, and small ones fit the CPU's cache
        kept, invalid, example = db.execute(_SORTED.format("DESC" if args.reverse else ""), {
            "lines": _lines_as_json(text), "scheme": scheme, "stable": args.stable, "range": args.range}).fetchone()
    if invalid:
        _warn(f"{scheme} finds {counted(invalid, 'line')} invalid, such as {quoted(example)}")
    _warn_of_v(text, scheme)
    if kept:
        print("\n".join(map(printable, kept.split("\n"))) if sys.stdout.isatty() else kept)
    return 0


def run_compare(args: argparse.Namespace) -> int:
    with _with_scheme(args.scheme) as (db, scheme):
        for version in (args.a, args.b):
            _check_version(db, version, scheme)
        _warn_of_v(f"{args.a}\n{args.b}", scheme)
        print(db.execute("SELECT version_compare(?, ?, ?)", (args.a, args.b, scheme)).fetchone()[0])
    return 0


def run_satisfies(args: argparse.Namespace) -> int:
    with _with_scheme(args.scheme) as (db, scheme):
        _check_version(db, args.version, scheme)
        _warn_of_v(args.version, scheme)
        (admitted,) = db.execute("SELECT version_in_range(?, ?, ?)", (args.version, args.range, scheme)).fetchone()
    return 0 if admitted else NOT_SATISFIED
