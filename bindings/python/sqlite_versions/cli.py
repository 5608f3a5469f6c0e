"""The command sqlite-versions."""
from __future__ import annotations

import argparse
import io
import os
import sys
from typing import Sequence

from . import catalogue, formats, output, reports
from .errors import Refusal, printable
from .importer import Importer, Settings

ERROR, HAS_ROWS, INTERRUPTED = 1, 3, 130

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
    settings = Settings(args.scheme, args.columns, args.encoding, args.skip_lines, args.skip_bad, args.purl_names)
    with catalogue.opened(args.database, create=True, migrate=True) as db:
        with catalogue.transaction(db), Importer(db, settings) as importer:
            for path in args.paths:
                formats.read_path(path, importer)
        print(importer.summary())
    return 0


def run_report(args: argparse.Namespace) -> int:
    if args.name is None:
        names = ["report", "options", "answers"]
        rows = [(report.name, " ".join(f"--{name}" for name in report.parameters), report.summary)
                for report in reports.all_reports()]
    else:
        report = reports.find_report(args.name)
        with catalogue.opened(args.database) as db:
            cursor = report.run(db, dict(args.parameters))
            names, rows = [column[0] for column in cursor.description], cursor.fetchall()
    output.FORMATS[args.format](sys.stdout, names, rows)
    return HAS_ROWS if rows and args.fail_on_rows else 0


def run_migrate(args: argparse.Namespace) -> int:
    with catalogue.opened(args.database, migrate=True):
        print(f"{printable(args.database)} is up to date")
    return 0


def make_parser() -> argparse.ArgumentParser:
    layout = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(prog="sqlite-versions", epilog=EXAMPLES, formatter_class=layout,
                                     description="Keep a catalogue of software versions, and report on it.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    command = commands.add_parser("import", help="add lists, repositories, advisories or SBOMs",
                                  description=INPUTS, epilog=EXAMPLES, formatter_class=layout)
    command.set_defaults(run=run_import)
    command.add_argument("database", metavar="DATABASE")
    command.add_argument("paths", metavar="PATH", nargs="+", help="a file, a directory, or - for standard input")
    command.add_argument("--scheme", help="of artifacts that name no other (default: MAVEN, or the one they have)")
    command.add_argument("--columns", metavar="ROLES", help="what a table's columns hold: group,artifact,-,version")
    command.add_argument("--encoding", help="of text without a byte-order mark, such as cp1251")
    command.add_argument("--skip-lines", metavar="N", type=int, default=0, help="ignore a table's first N lines")
    command.add_argument("--skip-bad", action="store_true", help="list the lines that can't be read, and go on")
    command.add_argument("--purl-names", action="store_true", help="name the artifact of a purl as pkg:npm/redis")

    command = commands.add_parser("report", help="run a report, or list them", epilog=EXAMPLES, formatter_class=layout,
                                  description="Run a report. Without a NAME, list them.")
    command.set_defaults(run=run_report, parameters=[])
    command.add_argument("database", metavar="DATABASE", nargs="?")
    command.add_argument("name", metavar="NAME", nargs="?")
    command.add_argument("--format", choices=list(output.FORMATS), default="table",
                         help="spreadsheet is CSV in which 1.10 stays 1.10")
    command.add_argument("--fail-on-rows", action="store_true", help=f"exit with {HAS_ROWS} if there are rows")
    for name in sorted({name for report in reports.all_reports() for name in report.parameters}):
        command.add_argument(f"--{name}", dest="parameters", action="append", metavar=name.upper(),
                             type=Parameter(name), help="a parameter of some reports")

    command = commands.add_parser("migrate", help="bring an older catalogue up to date, as import does")
    command.set_defaults(run=run_migrate)
    command.add_argument("database", metavar="DATABASE")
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
    if args.run is run_report and args.name is None and args.fail_on_rows:
        parser.error("--fail-on-rows needs a DATABASE and a NAME")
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
    except (Refusal, OSError, UnicodeError) as error:
        cause = f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else str(error)
        print(f"sqlite-versions: {printable(cause)}", file=sys.stderr)
        return ERROR
