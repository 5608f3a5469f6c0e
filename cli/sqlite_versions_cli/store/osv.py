"""Writing OSV records, in batches, by sql/inputs/osv.sql."""
from __future__ import annotations

import sqlite3
from typing import Sequence

from ..account import Account, counted
from ..errors import refusal_at
from ..records import Holds, OsvRecord
from ..source import Origin
from .inventory_names import storable
from .scripts import try_script
from .skips import Skips

BATCH_BYTES = 2 << 20


class OsvRecords:
    def __init__(self, db: sqlite3.Connection, skips: Skips, account: Account) -> None:
        self.db, self.skips, self.account = db, skips, account
        self._waiting: list[tuple[Origin, OsvRecord]] = []
        self._waiting_bytes = 0
        self._outdated = 0
        self._strays: list[tuple[Origin, OsvRecord]] = []
        self._has_strays = bool(db.execute("SELECT 1 FROM versions_osv_stray LIMIT 1").fetchall())
        db.execute("CREATE TEMP TABLE osv_input (json)")

    def add(self, record: OsvRecord, origin: Origin) -> None:
        self.account.counts["rows"] += 1
        if record.stray_id is None:
            self._wait(record, origin)
        else:
            self._strays.append((origin, record))

    def _wait(self, record: OsvRecord, origin: Origin) -> None:
        self._waiting.append((origin, record))
        self._waiting_bytes += len(record.json)
        if self._waiting_bytes >= BATCH_BYTES:
            self._flush()

    def finish(self) -> None:
        """A stray is a record that lay alone in a project's file. Strays are stored last, because
        one that an export also has counts as an ordinary record. They leave the date of each
        ecosystem's newest record as it was."""
        self._flush()
        if not self._strays:
            return
        self._has_strays = False
        newest = self.db.execute("SELECT * FROM versions_osv_newest").fetchall()
        for origin, record in self._strays:
            self.db.execute("INSERT OR IGNORE INTO versions_osv_stray SELECT ?1 WHERE NOT EXISTS ("
                            "SELECT 1 FROM osv_record WHERE id = ?1)",
                            (storable(record.stray_id or ""),))
            self._wait(record, origin)
        self._flush()
        self.db.execute("DELETE FROM versions_osv_newest")
        self.db.executemany("INSERT INTO versions_osv_newest VALUES (?, ?)", newest)

    def _flush(self) -> None:
        waiting, self._waiting, self._waiting_bytes = self._waiting, [], 0
        if not waiting or self._try([record for _, record in waiting]) is None:
            return
        for origin, record in waiting:  # to find those at fault
            if cause := self._try([record]):
                self.skips.add(refusal_at(origin.name, record.line, cause), origin,
                               Holds.ADVISORIES, "a line")
                self.account.counts["rows"] -= 1

    def _fill_input(self, records: Sequence[OsvRecord]) -> None:
        self.db.executemany("INSERT INTO osv_input VALUES (?)",
                            ((record.json.decode(),) for record in records))
        if self._has_strays:
            self.db.execute("DELETE FROM versions_osv_stray"
                            " WHERE id IN (SELECT trim(json ->> 'id') FROM osv_input)")

    def _try(self, records: Sequence[OsvRecord]) -> str | None:
        cause = try_script(self.db, "osv", lambda: self._fill_input(records))
        if cause is None:
            (outdated,) = self.db.execute("SELECT count(*) FROM osv_outdated").fetchone()
            self.account.counts["OSV records stored"] += len(records) - outdated
            self._outdated += outdated
        if self._outdated:
            self.account.note(f"passed over {counted(self._outdated, 'OSV record')} of which the catalogue has a later copy",
                              subject=self)
        return cause
