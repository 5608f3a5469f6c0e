"""The command sqlite-versions."""
from __future__ import annotations

import argparse
import contextlib
import functools
import io
import os
import sys
from typing import Sequence

from . import arguments, catalogue, output, questions, reports
from .account import Account
from .audit import findings, sarif, table
from .errors import Refusal, printable, quoted
from .importer import Importer
from .options import Options
from .spool import Spool
from .store import inventories, inventory_names

ERROR, HAS_ROWS, INTERRUPTED = 1, 3, 130

# Python counts each level of JSON as a call, and SQLite reads 2,000 levels.
RECURSION_LIMIT = 2200


def run_import(args: argparse.Namespace) -> int:
    options = Options(**{name: getattr(args, name) for name in Options._fields})
    account = Account(options.skip_bad)
    try:
        with catalogue.opened(args.database, create=True, write=True) as db:
            Importer(db, options, account).run(args.paths)
    finally:
        account.progress.clear()
    for note in account.notes():
        account.progress.say(note)
    print(account.summary())
    return 0


def run_forget(args: argparse.Namespace) -> int:
    with catalogue.opened(args.database, write=True) as db:
        if not inventory_names.is_taken(db, args.name):
            raise Refusal(f"{args.database} has no inventory {quoted(args.name)}: the report `contents` lists those it has")
        inventories.forget(db, args.name)
    print(f"forgot the inventory {printable(args.name)}")
    return 0


def run_report(args: argparse.Namespace) -> int:
    if args.name is None:
        listed = [(report.name, " ".join(report.usage), report.summary) for report in reports.all_reports()]
        output.FORMATS[args.format](sys.stdout, ["report", "options", "answers"], [listed])
        return 0
    report, parameters = reports.find_report(args.name), dict(args.parameters)
    report.check(parameters)
    if report.name == "audit":
        return run_audit(args, parameters)
    with catalogue.opened(args.database) as db:
        rows = Spool(report.run(db, parameters))
    with contextlib.closing(rows):
        output.FORMATS[args.format](sys.stdout, rows.names, rows)
    return HAS_ROWS if rows.has_rows and args.fail_on_rows else 0


def run_audit(args: argparse.Namespace, parameters: dict[str, str]) -> int:
    """All is read before anything is written, so that a pager holds no lock."""
    scope = findings.Scope(parameters.get("inventory"), "omit_dev" in parameters)
    with catalogue.opened(args.database) as db:
        found = findings.read(db, scope)
        if args.format == "sarif":
            write = functools.partial(sarif.write, sys.stdout, found, sarif.read_context(db))
        elif args.format == "table":
            write = functools.partial(table.write, sys.stdout, found, table.read_totals(db, scope))
        else:
            rows = [finding[:len(findings.COLUMNS)] for finding in found]
            write = functools.partial(output.FORMATS[args.format], sys.stdout, findings.COLUMNS,
                                      [rows] if rows else [])
    write()
    if found and args.fail_on_rows:
        return HAS_ROWS
    return findings.gate(found, args.fail_on) if args.fail_on else 0


def run_migrate(args: argparse.Namespace) -> int:
    with catalogue.opened(args.database, write=True):
        pass
    print(f"{printable(args.database)} is up to date")
    return 0


COMMANDS = {"import": run_import, "report": run_report, "forget": run_forget, "migrate": run_migrate}
QUESTIONS = {"sort": questions.run_sort, "compare": questions.run_compare, "satisfies": questions.run_satisfies}


def main(argv: Sequence[str] | None = None) -> int:
    sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="backslashreplace")
    failure = ERROR
    try:
        args = arguments.parse(argv)
        if args.command in QUESTIONS:  # for which 1 is an answer
            failure = questions.BAD_INPUT
        status = {**COMMANDS, **QUESTIONS}[args.command](args)
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return ERROR
    except KeyboardInterrupt:
        return INTERRUPTED
    except MemoryError:
        cause = "out of memory. The catalogue is unchanged"
    except (Refusal, OSError, UnicodeError) as error:
        cause = f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else str(error)
    print(f"sqlite-versions: {printable(cause)}", file=sys.stderr)
    return failure
