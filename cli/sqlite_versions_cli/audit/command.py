"""Running an audit: on a catalogue, or on files by way of one that is thrown away."""
from __future__ import annotations

import argparse
import functools
import sqlite3
import sys
from typing import Callable, NamedTuple

from .. import catalogue, output, reports
from ..account import Account
from ..errors import printable
from ..importer import Importer
from ..options import Options
from . import findings, lending, notices, origins, sarif, table, totals


class Audit(NamedTuple):
    """All is read before anything is written, so that a pager holds no lock."""
    found: list[findings.Finding]
    write: Callable[[], None]
    warnings: list[str]  # for which the format has no place

    def finish(self, args: argparse.Namespace) -> int:
        """Write it, and return the exit status."""
        self.write()
        for warning in self.warnings:
            print(printable(warning), file=sys.stderr)
        if self.found and args.fail_on_rows:
            return reports.HAS_ROWS
        return findings.gate(self.found, args.fail_on) if args.fail_on else 0


def read(db: sqlite3.Connection, scope: findings.Scope, args: argparse.Namespace) -> Audit:
    found = findings.read(db, scope)
    shown = [each for each in found if each.status != "waived"] if args.omit_waived else found
    noticed = notices.read(db, scope, found)
    warnings = []
    if args.format == "sarif":
        write = functools.partial(sarif.write, sys.stdout, shown, sarif.read_context(db, shown),
                                  noticed)
    elif args.format == "table":
        write = functools.partial(table.write, sys.stdout, shown, origins.read(db, shown),
                                  totals.read(db, scope, found), notices.lines(noticed))
    else:
        rows = [finding[:len(findings.COLUMNS)] for finding in shown]
        write = functools.partial(output.FORMATS[args.format], sys.stdout, findings.COLUMNS,
                                  [rows] if rows else [])
        warnings = notices.lines(noticed)
    return Audit(shown, write, warnings)


def _fill(db: sqlite3.Connection, paths: list[str], options: Options, account: Account) -> None:
    catalogues = [path for path in dict.fromkeys(paths) if lending.is_catalogue(path)]
    lenders = [lending.Lender(db, path, number) for number, path in enumerate(catalogues)]
    for lender in lenders:
        lender.lend_advisories_and_waivers()
    importer = Importer(db, options, account)
    importer.read([path for path in paths if path not in catalogues])
    if importer.store.poms.has_modules:
        for lender in lenders:
            lender.lend_poms()
    importer.finish()
    lending.lend_records(db, lenders)


def run(args: argparse.Namespace) -> int:
    options = Options.from_arguments(args)._replace(is_audit=True)
    account = Account(options.skip_bad)
    with catalogue.thrown_away() as db:
        try:
            _fill(db, args.paths, options, account)
        finally:
            account.progress.clear()
        audit = read(db, findings.Scope(None, args.omit_dev, args.max_age), args)
    for warning in account.warnings():
        account.progress.say(warning)
    return audit.finish(args)
