"""The commands for scripts, which need no catalogue: sort, compare and satisfies."""
from __future__ import annotations

import argparse
import contextlib
import json
import re
import sqlite3
import sys
from collections import Counter
from typing import Iterator

from . import catalogue, inputs
from .account import Account, counted
from .errors import Refusal, printable, quoted
from .options import Options
from .readers.cells import SPACE
from .store.names import Names

NOT_SATISFIED, BAD_INPUT = 1, 2
MAX_INPUT = 1 << 30

# The key of an invalid line starts with j. A valid one that is filtered out gets an empty key. Keys have no spaces.
_KEYS = """
SELECT group_concat(iif((NOT :stable OR version_stable(value, :scheme))
                        AND (:range IS NULL OR version_in_range(value, :range, :scheme)) OR NOT version_valid(value, :scheme),
                        version_key(value, :scheme), ''), ' ')
  FROM json_each(:lines)"""


@contextlib.contextmanager
def _with_scheme(name: str | None) -> Iterator[tuple[sqlite3.Connection, str]]:
    with catalogue.connected(":memory:") as db:
        given = Names(db, Options(scheme=name)).given
        try:
            yield db, given.scheme if given else "MAVEN"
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


def _warn_of_v(versions: list[str], scheme: str) -> None:
    if scheme == "MAVEN" and (with_v := re.search(r"^[vV][0-9].*", "\n".join(versions), re.M)):
        _warn(f"under MAVEN the v of {quoted(with_v[0])} is a word, which sorts before any number: try --scheme semver")


def run_sort(args: argparse.Namespace) -> int:
    with _with_scheme(args.scheme) as (db, scheme), inputs.opened(inputs.origin_of(args.file), None, Account()) as source:
        if args.range is not None:
            db.execute("SELECT version_range_kind(?, ?)", (args.range, scheme))  # refuses a bad one, even without lines
        counts = Counter(source.text(MAX_INPUT, "input").split("\n"))
        lines = [line for line in counts if line.strip(SPACE)]
        parameters = {"lines": json.dumps(lines), "scheme": scheme, "stable": args.stable, "range": args.range}
        keys = dict(zip(lines, (db.execute(_KEYS, parameters).fetchone()[0] or "").split(" ")))
    if invalid := [line for line, key in keys.items() if key.startswith("j")]:
        _warn(f"{scheme} finds {counted(len(invalid), 'line')} invalid, such as {quoted(invalid[0])}")
        if args.stable or args.range is not None:
            keys.update(dict.fromkeys(invalid, ""))
    _warn_of_v(lines, scheme)
    kept = sorted(filter(keys.__getitem__, lines), key=keys.__getitem__, reverse=args.reverse)
    shown = map(printable, kept) if sys.stdout.isatty() else kept
    sys.stdout.write("".join([f"{text}\n" * counts[line] for text, line in zip(shown, kept)]))
    return 0


def run_compare(args: argparse.Namespace) -> int:
    with _with_scheme(args.scheme) as (db, scheme):
        for version in (args.a, args.b):
            _check_version(db, version, scheme)
        _warn_of_v([args.a, args.b], scheme)
        print(db.execute("SELECT version_compare(?, ?, ?)", (args.a, args.b, scheme)).fetchone()[0])
    return 0


def run_satisfies(args: argparse.Namespace) -> int:
    with _with_scheme(args.scheme) as (db, scheme):
        _check_version(db, args.version, scheme)
        _warn_of_v([args.version], scheme)
        (admitted,) = db.execute("SELECT version_in_range(?, ?, ?)", (args.version, args.range, scheme)).fetchone()
    return 0 if admitted else NOT_SATISFIED
