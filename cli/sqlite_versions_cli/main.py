"""The command sqlite-versions."""
from __future__ import annotations

import argparse
import contextlib
import gc
import io
import os
import sys
from typing import Sequence

from . import arguments, catalogue, output, questions, reports
from .account import Account
from .audit import command as audit
from .audit.findings import Scope
from .errors import Refusal, naming_the_file, printable, quoted
from .importer import Importer
from .options import Options
from .store import inventories, inventory_names, skips, waivers

ERROR, INTERRUPTED = 1, 130

# Python counts each level of JSON as a call, and SQLite reads 2,000 levels.
RECURSION_LIMIT = 2200

# We make many objects and few cycles, so Python need not look for those as often as it would.
OBJECTS_BETWEEN_COLLECTIONS = 100000


def run_import(args: argparse.Namespace) -> int:
    options = Options.from_arguments(args)
    account = Account(options.skip_bad)
    try:
        with catalogue.opened(args.database, create=True, write=True) as db:
            importer = Importer(db, options, account)
            importer.read(args.paths)
            importer.finish()
    finally:
        account.progress.clear()
    for note in account.notes() + ([] if args.no_scheme_note else account.assumptions()):
        account.progress.say(note)
    print(account.summary())
    return 0


def run_forget(args: argparse.Namespace) -> int:
    with catalogue.opened(args.database, write=True) as db:
        if inventory_names.is_taken(db, args.name):
            inventories.prepare(db)
            inventories.forget(db, args.name)
            forgotten = [f"the inventory {args.name}"]
        elif skips.forget(db, args.name):
            forgotten = [f"that advisories of {args.name} were skipped"]
        elif paths := waivers.files_named(db, args.name):
            for path in paths:
                waivers.forget_file(db, path)
            forgotten = [f"the waivers of {path}" for path in paths]
        else:
            raise Refusal(f"{args.database} has no inventory {quoted(args.name)}, and no such file:"
                          " the report `contents` lists those it has")
    for each in forgotten:
        print(f"forgot {printable(each)}")
    return 0


def run_report(args: argparse.Namespace) -> int:
    if args.name is None:
        listed = [(report.name, " ".join(report.usage), report.summary) for report in reports.all_reports()]
        output.FORMATS[args.format](sys.stdout, ["report", "options", "answers"], [listed])
        return 0
    report, parameters = reports.find_report(args.name), dict(args.parameters)
    report.check(parameters)
    if report.name == "audit":
        scope = Scope(parameters.get("inventory"), "omit_dev" in parameters, args.max_age)
        with catalogue.opened(args.database) as db:
            result = audit.read(db, scope, args)
        return result.finish(args)
    with catalogue.opened(args.database) as db:
        rows = report.run(db, parameters)
    with contextlib.closing(rows):
        output.FORMATS[args.format](sys.stdout, rows.names, rows)
    return reports.HAS_ROWS if rows.has_rows and args.fail_on_rows else 0


def run_migrate(args: argparse.Namespace) -> int:
    with catalogue.opened(args.database, write=True):
        pass
    print(f"{printable(args.database)} is up to date")
    return 0


COMMANDS = {"audit": audit.run, "import": run_import, "report": run_report, "forget": run_forget,
            "migrate": run_migrate}
QUESTIONS = {"sort": questions.run_sort, "compare": questions.run_compare, "satisfies": questions.run_satisfies}


def main(argv: Sequence[str] | None = None) -> int:
    sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="backslashreplace")
    failure = ERROR
    try:
        args = arguments.parse(argv)
        if args.command in QUESTIONS:  # for which 1 is an answer
            failure = questions.BAD_INPUT
        with naming_the_file("standard output"):  # any other file has its name by now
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
