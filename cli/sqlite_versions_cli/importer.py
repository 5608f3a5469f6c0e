"""An import: each file goes to its reader, and each record to the store."""
from __future__ import annotations

import os
import sqlite3
from typing import Iterator, Sequence

from . import formats, inputs
from .account import Account, with_ways_out
from .errors import Refusal, refusal_at
from .options import Options
from .readers import osv
from .records import Holds, Inventory, Item, OsvRecord, Record, Waivers, gap
from .source import HEAD_SIZE, Origin, Source
from .store import Store
from .survey.coverage import Coverage
from .survey.plan import survey


def _records_of(source: Source, found: formats.Format, options: Options) -> Iterator[Record]:
    try:
        for record in found.read(source, options):
            # What looked like an SBOM may be a VEX, or have records after it.
            if not ((isinstance(record, OsvRecord) and source.origin.is_in_tests)
                    or (isinstance(record, Waivers) and not source.origin.may_waive)):
                yield record
    except ValueError as error:
        raise source.refusal(None, str(error)) from None
    except RecursionError:
        raise source.refusal(None, "it nests deeper than we can read") from None


class Importer:
    def __init__(self, db: sqlite3.Connection, options: Options, account: Account) -> None:
        self.options, self.account = options, account
        self.store = Store(db, options, account)
        self._opener = inputs.Opener(options.encoding, account.progress)
        self._coverage: Coverage | None = None  # of the directory that is being read

    def read(self, paths: Sequence[str]) -> None:
        account = self.account
        for path in paths:
            before = account.records + account.counts["skipped"]
            if os.path.isdir(path):
                self._read_directory(path)
            else:
                self._read_file(inputs.origin_of(path))
            if account.records + account.counts["skipped"] == before:
                causes = ["it has no versions or records, from the first line to the last",
                          *account.passed_over()]
                raise refusal_at(path, None, "; ".join(causes))

    def finish(self) -> None:
        self.store.finish()
        if not self.account.counts["rows"] and self.account.counts["skipped"]:
            raise Refusal("nothing was imported: --skip-bad skipped every line")

    def _read_directory(self, directory: str) -> None:
        plan = survey(directory, self.options, self._opener)
        project = self.store.projects.start(directory, plan.is_project)
        if project is not None:
            self.account.records += 1  # even if it has come to use nothing
            self.store.projects.leave_out(project, None, plan.left_out)
        for folder, contents in plan.not_entered.items():
            self.account.leave_out(folder, contents)
        for path in plan.passed_over:
            self.account.pass_over(path)
        for origin, problem in plan.unchecked:
            self._add_unchecked(origin._replace(project=project), [gap(origin.base_name, problem)])
        self._coverage = plan.coverage
        for done, origin in enumerate(plan.to_read):
            self.account.progress.show(directory, done, len(plan.to_read))
            self._read_file(origin._replace(project=project))
        self._coverage = None
        for manifest, items in plan.coverage.unchecked():
            self._add_unchecked(manifest.origin._replace(project=project), items)

    def _add_unchecked(self, origin: Origin, items: Sequence[Item]) -> None:
        names = "" if items[0].is_gap else f" {items[0].name}:"
        self.account.note(f"{origin.name}:{names} {items[0].problem}")
        self.store.inventories.add_unchecked(origin, items)
        self.account.records += 1

    def _read_file(self, origin: Origin) -> None:
        with self._opener.opened(origin) as source:
            if not inputs.is_zip(source):
                self._read_source(source)
            elif origin.is_in_tests:
                self.account.pass_over(origin.name)
            else:
                for member in inputs.zip_members(source, self.account):
                    self._read_member(member)

    def _read_member(self, member: inputs.Member) -> None:
        is_whole = len(member.head) < HEAD_SIZE and self.options.encoding is None
        if is_whole and (record := osv.lone_record(member.head)):
            self._add(record, member.origin, Holds.ADVISORIES)
        else:
            self._read_source(member.as_source(self.options.encoding))

    def _is_unwanted(self, origin: Origin, found: formats.Format | None) -> bool:
        """A project's tests are read only for what they use, and others' code for no waivers."""
        if origin.may_waive:
            return False
        holds = formats.holds(origin, found, self.options)
        return holds is not Holds.INVENTORY if origin.is_in_tests else holds is Holds.WAIVERS

    def _read_source(self, source: Source) -> None:
        origin, before = source.origin, self.account.records
        if not source.head.strip() and self.store.waivers.is_their_file(origin):
            self._add(Waivers(), origin, Holds.WAIVERS)
            return
        found = None
        try:
            found = formats.find(source, self.options)
            if found is None or self._is_unwanted(origin, found):
                self.account.pass_over(source.name)
                return
            for record in _records_of(source, found, self.options):
                self._add(record, origin, found.holds)
        except Refusal as refusal:
            self._refuse(refusal, origin, found, is_half_read=self.account.records > before)
        for warning in source.warnings:
            self.account.note(warning)

    def _add(self, record: Record, origin: Origin, holds: Holds) -> None:
        self.store.add(record, origin, holds)
        self.account.records += 1
        if self._coverage and isinstance(record, Inventory):
            self._coverage.show(origin, record)

    def _refuse(self, refusal: Refusal, origin: Origin, found: formats.Format | None,
                is_half_read: bool) -> None:
        if self._is_unwanted(origin, found):
            self.account.pass_over(origin.name)
        elif origin.directory and origin.plain_name.lower().endswith(".pom"):
            # A repository has other people's POMs. Whoever needs this one finds it missing.
            self.account.note(f"passed over a malformed POM: {refusal}")
            self.account.records += 1
        elif is_half_read:  # half a file can't be skipped
            raise with_ways_out(refusal, origin)
        else:
            self.store.skips.add(refusal, origin, formats.holds(origin, found, self.options), "it")
