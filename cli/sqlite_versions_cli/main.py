"""The command sqlite-versions."""
from __future__ import annotations

import argparse
import io
import os
import sys
from typing import Sequence

from . import catalogue, output, reports
from .account import Account
from .errors import Refusal, printable, quoted
from .importer import Importer
from .options import Options
from .store import inventories, inventory_names

ERROR, HAS_ROWS, INTERRUPTED = 1, 3, 130

# Python counts each level of JSON as a call, and SQLite reads 2,000 levels.
RECURSION_LIMIT = 2200

EXAMPLES = """examples:
  sqlite-versions import shop.db versions.csv ~/.m2/repository
  sqlite-versions import shop.db osv.zip shop.cdx.json
  sqlite-versions report shop.db vulnerable --fail-on-rows
  sqlite-versions report shop.db resolve --artifact shop --version 1.0 --format json
"""

INPUTS = """Add to a catalogue, which is created if need be. All rows go in, or none.

Each input's format is told by its content: CSV or TSV, lines of coordinates or
purls, the output of mvn dependency:list, a Gradle lock file, maven-metadata.xml,
a Maven repository, OSV records (JSON, JSON Lines, a directory or a zip), or a
CycloneDX or SPDX SBOM in JSON."""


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
        names = ["report", "options", "answers"]
        rows = [(report.name, " ".join(report.usage), report.summary)
                for report in reports.all_reports()]
    else:
        report = reports.find_report(args.name)
        with catalogue.opened(args.database) as db:
            cursor = report.run(db, dict(args.parameters))
            names, rows = [column[0] for column in cursor.description], cursor.fetchall()
    output.FORMATS[args.format](sys.stdout, names, rows)
    return HAS_ROWS if rows and args.fail_on_rows else 0


def run_migrate(args: argparse.Namespace) -> int:
    with catalogue.opened(args.database, write=True):
        pass
    print(f"{printable(args.database)} is up to date")
    return 0


def not_empty(text: str) -> str:
    """An unset shell variable must not pass for a name. To SQLite, an empty path is a database that is thrown away."""
    if not text.strip():
        raise argparse.ArgumentTypeError("it is empty")
    return text


def name_and_value(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    return name, value if equals else "true"


def make_parser() -> argparse.ArgumentParser:
    layout = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(prog="sqlite-versions", epilog=EXAMPLES, formatter_class=layout,
                                     description="Keep a catalogue of software versions, and report on it.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    command = commands.add_parser("import", help="add lists, repositories, advisories or SBOMs",
                                  description=INPUTS, epilog=EXAMPLES, formatter_class=layout)
    command.set_defaults(run=run_import)
    command.add_argument("database", metavar="DATABASE", type=not_empty)
    command.add_argument("paths", metavar="PATH", nargs="+", help="a file, a directory, or - for standard input")
    command.add_argument("--scheme", help="a scheme, purl type or ecosystem, for artifacts that name no other"
                         " (default: the one they have, or else MAVEN)")
    command.add_argument("--inventory", metavar="NAME", type=not_empty, help="store what is in use under this name")
    command.add_argument("--artifact", metavar="NAME", type=not_empty, help="read one version of this artifact from each line")
    command.add_argument("--distro", help="where packages are from that name no distribution, such as debian-12")
    command.add_argument("--property", dest="properties", metavar="NAME=VALUE", action="append", default=[], type=name_and_value,
                         help="set a property for POMs, as Maven's -D does: java.version=21, os.name=Windows, revision=1.0")
    command.add_argument("--columns", metavar="ROLES", help="what a table's columns hold: group,artifact,-,version")
    command.add_argument("--encoding", help="of text without a byte-order mark, such as cp1251")
    command.add_argument("--skip-lines", metavar="N", type=int, default=0, help="ignore a table's first N lines")
    command.add_argument("--skip-bad", action="store_true", help="list the lines that can't be read, and go on")
    command.add_argument("--purl-names", action="store_true", help="name the artifact of a purl as pkg:npm/redis")

    command = commands.add_parser("report", help="run a report, or list them", epilog=EXAMPLES, formatter_class=layout,
                                  description="Run a report. Without a NAME, list them.")
    command.set_defaults(run=run_report, parameters=[])
    command.add_argument("database", metavar="DATABASE", type=not_empty, nargs="?")
    command.add_argument("name", metavar="NAME", nargs="?")
    command.add_argument("--format", choices=list(output.FORMATS), default="table",
                         help="spreadsheet is CSV in which 1.10 stays 1.10")
    command.add_argument("--fail-on-rows", action="store_true", help=f"exit with {HAS_ROWS} if there are rows")
    for name in sorted({name for report in reports.all_reports() for name in report.parameters}):
        if name in reports.SWITCHES:
            command.add_argument(reports.option_of(name), dest="parameters", action="append_const", const=(name, "1"),
                                 help=reports.MEANINGS.get(name))
        else:
            command.add_argument(reports.option_of(name), dest="parameters", action="append", metavar=name.upper(),
                                 type=Parameter(name), help=reports.MEANINGS.get(name))

    command = commands.add_parser("forget", help="remove an inventory")
    command.set_defaults(run=run_forget)
    command.add_argument("database", metavar="DATABASE", type=not_empty)
    command.add_argument("name", metavar="NAME")

    command = commands.add_parser("migrate", help="bring an older catalogue up to date, as import does")
    command.set_defaults(run=run_migrate)
    command.add_argument("database", metavar="DATABASE", type=not_empty)
    return parser


class Parameter:
    """Pairs the value of an option with its name."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __call__(self, value: str) -> tuple[str, str]:
        return self.name, value


def main(argv: Sequence[str] | None = None) -> int:
    parser = make_parser()
    args = parser.parse_args(argv)
    if args.run is run_report and args.name is None:
        if args.fail_on_rows or args.parameters:
            parser.error("these options need a DATABASE and a NAME")
        if args.database and reports.lookup(args.database):
            parser.error(f"the database comes before the report: sqlite-versions report DATABASE {args.database}")
    sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="backslashreplace")
    try:
        status: int = args.run(args)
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
    return ERROR
