"""The command line, and its help."""
from __future__ import annotations

import argparse
import re
import textwrap
from typing import Any, Sequence

from . import catalogue, output, reports
from .audit.findings import SEVERITIES
from .maven.settings import name_and_value

EXAMPLES = """examples:
  sqlite-versions audit . osv.zip
  sqlite-versions import shop.db ~/src/shop osv.zip
  sqlite-versions report shop.db audit --fail-on high
  sqlite-versions import host.db /var/lib/dpkg/status Packages.xz
  sqlite-versions report host.db upgrades
  git tag | sqlite-versions sort --scheme generic --stable

exit status:
  0  success                 3  --fail-on or --fail-on-rows found something
  1  an error, or "no"       4  --fail-on found only what was not checked
  2  wrong usage, or bad input to sort, compare or satisfies
"""

ABOUT = """Audit a project against advisories, keep a catalogue of software versions and
report on it, or sort and compare versions. It never uses the network."""

# What each command does, in a line. The manual page has the same lines.
PURPOSES = {
    "audit": "check a project against advisories, and store nothing",
    "import": "add lock files, SBOMs, advisories, indexes or lists to a catalogue",
    "report": "run a report on a catalogue, or list the reports",
    "forget": "remove an inventory, or a file of waivers, from a catalogue",
    "migrate": "bring a catalogue of an earlier release up to date",
    "sort": "sort lines by version",
    "compare": "print -1, 0 or 1 as A is less than, equal to or greater than B",
    "satisfies": "exit with 0 if a version is in a range, and with 1 if it is not",
}

AUDIT = """It fails if anything is vulnerable or was not checked: --fail-on is low unless
you give it. A path may be a catalogue, which is only read. It lends its
advisories, its POMs and its waivers that hold everywhere."""

IMPORT = """The catalogue is created if need be. All rows go in, or none. Each file's format
is told by its content. A directory is searched for all of them.

what you use        lock files of npm, Yarn, pnpm, Bun, Cargo, Go, pip, Pipenv,
                    Poetry, uv, PDM, Bundler, NuGet, Composer, Gradle, Pub,
                    Mix, renv, Cabal, Stack and Julia; Maven projects; dpkg's
                    status and apk's installed; CycloneDX and SPDX SBOMs
what is published   the indexes of apt, apk, RPM, npm, crates.io, PyPI and
                    RubyGems; Maven repositories; CSV, TSV, coordinates and
                    purls
what is wrong       OSV records; a table of advisories
what you accept     a table of waivers; OpenVEX and CycloneDX VEX"""

FORGET = """It also removes the problem of a file whose advisories were skipped. The report
`contents` has the names."""

MIGRATE = "Any import does the same. The earlier release can't open it after that."

SORT = """Each line is one version, and the lowest comes first. Lines that are not valid
in the scheme come before all others, with a warning."""

NEEDS_VALID_INPUT = "Input that is not valid in the scheme is an error, with the exit status 2."

HELP_WIDTH = 79


def days(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 7):
        raise argparse.ArgumentTypeError("it is not a number of days")
    return int(text)


def go_version(text: str) -> str:
    found = re.fullmatch(r"(?:go|v)?([0-9]+\.[0-9]+(\.[0-9]+|(rc|beta)[0-9]+)?)", text)
    if not found:
        raise argparse.ArgumentTypeError("it is not a version of Go, such as 1.23.1")
    return found[1]


def not_empty(text: str) -> str:
    """An unset shell variable must not pass for a name. To SQLite, an empty path is a database that is thrown away."""
    if not text.strip():
        raise argparse.ArgumentTypeError("it is empty")
    return text


def _list_of_reports() -> str:
    paragraphs = [
        textwrap.fill(report.summary, HELP_WIDTH, break_on_hyphens=False,
                      initial_indent=f"  {report.name:<19}", subsequent_indent=" " * 21)
        for report in reports.all_reports()]
    return "\n".join(["reports:", *paragraphs])


def _add_command(commands: Any, name: str, details: str,
                 epilog: str | None = None) -> argparse.ArgumentParser:
    purpose = PURPOSES[name]
    command: argparse.ArgumentParser = commands.add_parser(
        name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}.\n\n{details}",
        epilog=epilog, formatter_class=argparse.RawDescriptionHelpFormatter)
    return command


def _add_database(command: argparse.ArgumentParser, **settings: Any) -> None:
    command.add_argument("database", metavar="DATABASE", type=not_empty,
                         help="the catalogue's file", **settings)


def _add_inputs(command: argparse.ArgumentParser, what_a_path_is: str) -> None:
    command.add_argument("paths", metavar="PATH", nargs="+", help=what_a_path_is)
    command.add_argument("--scheme", help="a scheme, purl type or ecosystem, for artifacts that name no other"
                         " (default: the one they have, or else MAVEN)")
    command.add_argument("--inventory", metavar="NAME", type=not_empty, help="store what is in use under this name")
    command.add_argument("--artifact", metavar="NAME", type=not_empty, help="read one version of this artifact from each line")
    command.add_argument("--distro", help="the distribution to assume, such as debian-12")
    command.add_argument("--go-version", metavar="V", type=go_version,
                         help="the Go that builds the project, such as 1.23.1")
    command.add_argument("--property", dest="properties", metavar="NAME=VALUE", action="append", default=[], type=name_and_value,
                         help="set a property for POMs, as Maven's -D does: java.version=21, os.name=Windows, revision=1.0")
    command.add_argument("--profile", dest="profiles", metavar="ID", action="append", default=[],
                         type=not_empty,
                         help="turn on a profile of a Maven project, as -P does, or off with !ID")
    command.add_argument("--columns", metavar="ROLES", help="what a table's columns hold: group,artifact,-,version")
    command.add_argument("--encoding", help="of text without a byte-order mark, such as cp1251")
    command.add_argument("--skip-lines", metavar="N", type=int, default=0, help="ignore a table's first N lines")
    command.add_argument("--skip-bad", action="store_true", help="list the lines that can't be read, and go on")
    command.add_argument("--purl-names", action="store_true", help="name the artifact of a purl as pkg:npm/redis")
    command.add_argument("--exclude", metavar="GLOB", action="append", default=[], type=not_empty,
                         help="in a directory, don't read what has this name or this path")
    command.add_argument("--all-folders", action="store_true",
                         help="read a project's test data and vendor folders too")


def _add_outputs(command: argparse.ArgumentParser) -> None:
    command.add_argument("--format", choices=[*output.FORMATS, "sarif"], default="table",
                         help="spreadsheet is CSV in which 1.10 stays 1.10. sarif is for audit")
    command.add_argument("--fail-on", type=str.lower, choices=SEVERITIES,
                         help="for audit: exit with 3 if an open flaw is this severe or unknown, else with 4 if anything is unchecked")
    command.add_argument("--fail-on-rows", action="store_true", help="exit with 3 if there are rows")
    command.add_argument("--omit-waived", action="store_true",
                         help="for audit: leave out the findings that are waived")
    command.add_argument("--max-age", metavar="DAYS", type=days,
                         help="for audit: an ecosystem whose newest record is older is unchecked")


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="sqlite-versions", description=ABOUT, epilog=EXAMPLES,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--version", action=PrintVersion, nargs=0, dest="print_version",
                        help="print the version")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    command = _add_command(commands, "audit", AUDIT, EXAMPLES)
    _add_inputs(command, "whatever import takes, or a catalogue")
    _add_outputs(command)
    command.add_argument("--omit-dev", action="store_true", help=reports.MEANINGS["omit_dev"])
    command.set_defaults(fail_on="low")

    command = _add_command(commands, "import", IMPORT, EXAMPLES)
    _add_database(command)
    _add_inputs(command, "a file, a directory, or - for standard input")
    command.add_argument("--no-scheme-note", action="store_true", help=argparse.SUPPRESS)

    command = _add_command(commands, "report", _list_of_reports(), EXAMPLES)
    command.set_defaults(parameters=[])
    _add_database(command, nargs="?")
    command.add_argument("name", metavar="NAME", nargs="?",
                         help="the report. Without one, they are listed with their options")
    _add_outputs(command)
    for name in sorted({name for report in reports.all_reports() for name in report.parameters}):
        if name in reports.SWITCHES:
            command.add_argument(reports.option_of(name), dest="parameters", action="append_const", const=(name, "1"),
                                 help=reports.MEANINGS.get(name))
        else:
            command.add_argument(reports.option_of(name), dest="parameters", action="append", metavar=name.upper(),
                                 type=Parameter(name), help=reports.MEANINGS.get(name))

    command = _add_command(commands, "forget", FORGET)
    _add_database(command)
    command.add_argument("name", metavar="NAME", help="of the inventory or the file")

    _add_database(_add_command(commands, "migrate", MIGRATE))
    _add_questions(commands)
    return parser


def _add_questions(commands: Any) -> None:
    sort = _add_command(commands, "sort", SORT)
    sort.add_argument("file", metavar="FILE", nargs="?", default="-",
                      help="(default: standard input)")
    sort.add_argument("--reverse", action="store_true", help="put the highest first")
    sort.add_argument("--stable", action="store_true", help="keep only stable versions")
    sort.add_argument("--range", help="keep only the versions in this range")
    compare = _add_command(commands, "compare", NEEDS_VALID_INPUT)
    compare.add_argument("a", metavar="A")
    compare.add_argument("b", metavar="B")
    satisfies = _add_command(commands, "satisfies", NEEDS_VALID_INPUT)
    satisfies.add_argument("version", metavar="VERSION")
    satisfies.add_argument("range", metavar="RANGE")
    for command in (sort, compare, satisfies):
        command.add_argument("--scheme", help="a scheme, purl type or ecosystem (default: MAVEN)")


class PrintVersion(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *unused: Any, **also_unused: Any) -> None:
        with catalogue.connected(":memory:") as db:
            print(parser.prog, db.execute("SELECT version_lib_version()").fetchone()[0])
        parser.exit()


class Parameter:
    """Pairs the value of an option with its name."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __call__(self, value: str) -> tuple[str, str]:
        return self.name, value


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = make_parser()
    args = parser.parse_args(argv)
    if args.command != "report":
        return args
    if args.name is None and args.database and reports.lookup(args.database):
        parser.error(f"the database comes before the report: sqlite-versions report DATABASE {args.database}")
    if args.name is None and (args.fail_on_rows or args.parameters):
        parser.error("these options need a DATABASE and a NAME")
    is_for_audit = (args.fail_on or args.format == "sarif" or args.max_age is not None
                    or args.omit_waived)
    if is_for_audit and args.name not in ("audit", "audit.sql"):
        parser.error("--fail-on, --max-age, --omit-waived and --format sarif are for the report"
                     " audit")
    return args
