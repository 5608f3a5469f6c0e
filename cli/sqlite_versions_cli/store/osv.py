"""Writing OSV records, in batches, by sql/inputs/osv.sql."""
from __future__ import annotations

import sqlite3
from typing import Sequence

from ..account import Account, counted
from ..errors import refusal_at
from ..records import Holds, OsvRecord
from ..source import Origin
from .scripts import try_script
from .skips import Skips

BATCH_BYTES = 2 << 20


class OsvRecords:
    def __init__(self, db: sqlite3.Connection, skips: Skips, account: Account) -> None:
        self.db, self.skips, self.account = db, skips, account
        self._waiting: list[tuple[Origin, OsvRecord]] = []
        self._waiting_bytes = 0
        self._outdated = 0
        db.execute("CREATE TEMP TABLE osv_input (json)")

    def add(self, record: OsvRecord, origin: Origin) -> None:
        self._waiting.append((origin, record))
        self._waiting_bytes += len(record.json)
        self.account.counts["rows"] += 1
        if self._waiting_bytes >= BATCH_BYTES:
            self.flush()

    def flush(self) -> None:
        waiting, self._waiting, self._waiting_bytes = self._waiting, [], 0
        if not waiting or self._try([record for _, record in waiting]) is None:
            return
        for origin, record in waiting:  # to find those at fault
            if cause := self._try([record]):
                self.skips.add(refusal_at(origin.name, record.line, cause), origin,
                               Holds.ADVISORIES, "a line")
                self.account.counts["rows"] -= 1

    def _try(self, records: Sequence[OsvRecord]) -> str | None:
        cause = try_script(self.db, "osv", lambda: self.db.executemany(
            "INSERT INTO osv_input VALUES (?)", ((record.json.decode(),) for record in records)))
        if cause is None:
            (outdated,) = self.db.execute("SELECT count(*) FROM osv_outdated").fetchone()
            self.account.counts["OSV records stored"] += len(records) - outdated
            self._outdated += outdated
        if self._outdated:
            self.account.note(f"passed over {counted(self._outdated, 'OSV record')} of which the catalogue has a later copy",
                              subject=self)
        return cause
