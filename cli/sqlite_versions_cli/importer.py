"""An import: each file goes to its reader, and each record to the store."""
from __future__ import annotations

import os
import sqlite3
from typing import Iterator, Sequence

from . import formats, inputs
from .account import Account
from .errors import Refusal, refusal_at
from .options import Options
from .readers import unread
from .records import Record, skipped
from .source import Origin, Source
from .store import Store


def _records_of(source: Source, found: formats.Format, options: Options) -> Iterator[Record]:
    try:
        yield from found.read(source, options)
    except ValueError as error:
        raise source.refusal(None, str(error)) from None
    except RecursionError:
        raise source.refusal(None, "it nests deeper than we can read") from None


class Importer:
    def __init__(self, db: sqlite3.Connection, options: Options, account: Account) -> None:
        self.options, self.account = options, account
        self.store = Store(db, options, account)

    def run(self, paths: Sequence[str]) -> None:
        account = self.account
        for path in paths:
            before = account.records + account.counts["skipped"]
            if os.path.isdir(path):
                self._read_directory(path)
            else:
                self._read_file(inputs.origin_of(path))
            if account.records + account.counts["skipped"] == before:
                causes = ["it has no versions or records, from the first line to the last", *account.passed_over()]
                raise refusal_at(path, None, "; ".join(causes))
        self.store.finish()
        if not account.counts["rows"] and account.counts["skipped"]:
            raise Refusal("nothing was imported: --skip-bad skipped every line")

    def _read_directory(self, directory: str) -> None:
        files = inputs.walk(directory)
        names = {origin.name for origin in files}
        for done, origin in enumerate(files):
            self.account.progress.show(directory, done, len(files))
            if problem := unread.problem_in_directory(origin, names):
                self.account.note(f"{origin.name}: {problem}")
                self.store.inventories.add_problem(origin, problem)
                self.account.records += 1
            elif unread.is_manifest(origin.base_name):  # which has a lock file now, if it had none before
                self.store.inventories.forget_file(origin)
            elif formats.is_picked(origin, names) and (os.path.isfile(origin.name) or not os.path.exists(origin.name)):
                self._read_file(origin)  # a broken link is an error
            else:
                self.account.pass_over(origin.name)

    def _read_file(self, origin: Origin) -> None:
        with inputs.opened(origin, self.options.encoding, self.account) as source:
            if not inputs.is_zip(source):
                self._read_source(source)
                return
            for member in inputs.zip_members(source, self.options.encoding, self.account):
                self._read_source(member)

    def _read_source(self, source: Source) -> None:
        before = self.account.records
        found = None
        try:
            found = formats.find(source, self.options)
            if found is None:
                self.account.pass_over(source.name)
                return
            for record in _records_of(source, found, self.options):
                self.account.records += 1
                self.store.add(record, source.origin, found.holds)
        except Refusal as refusal:
            if self.account.records > before:  # half a file can't be skipped
                raise
            self.account.refuse(refusal)
            if formats.is_inventory(source.origin, found, self.options):
                self.store.inventories.add_problem(source.origin, skipped("it", refusal))
        for warning in source.warnings:
            self.account.note(warning)
