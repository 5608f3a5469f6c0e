"""SBOMs, which sql/inputs/sbom.sql takes apart. Each run of that script has a fixed cost, so small
SBOMs are stored in batches."""
from __future__ import annotations

import itertools
import sqlite3
from typing import Iterable, NamedTuple, Sequence

from ..account import Account
from ..errors import refusal_at
from ..options import Options
from ..records import Holds, Sbom
from ..source import Origin
from .inventories import Inventories
from .scripts import try_script
from .skips import Skips

BATCH_SIZE = 1 << 19  # in characters


class _Document(NamedTuple):
    origin: Origin
    inventory: str
    parts: Iterable[str]


class Sboms:
    def __init__(self, db: sqlite3.Connection, inventories: Inventories, skips: Skips,
                 options: Options, account: Account) -> None:
        self.db, self.inventories, self.skips = db, inventories, skips
        self.options, self.account = options, account
        self._waiting: dict[str, _Document] = {}  # by their inventories
        self._waiting_size = 0

    def add(self, sbom: Sbom, origin: Origin) -> None:
        name = self.inventories.start_sbom(origin, sbom)
        if name is None:
            return
        if name in self._waiting:  # the script would take the two for parts of one
            self.flush()
        rest, parts = iter(sbom.parts), []
        while self._waiting_size < BATCH_SIZE and (part := next(rest, None)):
            parts.append(part)
            self._waiting_size += len(part)
        # With --inventory, other files add to the same inventory, in their order.
        if self._waiting_size < BATCH_SIZE and self.options.inventory is None:
            self._waiting[name] = _Document(origin, name, parts)
            return
        self.flush()
        if cause := self._try([_Document(origin, name, itertools.chain(parts, rest))]):
            raise refusal_at(origin.name, None, cause)

    def flush(self) -> None:
        waiting, self._waiting, self._waiting_size = list(self._waiting.values()), {}, 0
        if not waiting or self._try(waiting) is None:
            return
        for document in waiting:
            if cause := self._try([document]):
                refusal = refusal_at(document.origin.name, None, cause)
                self.skips.add(refusal, document.origin, Holds.INVENTORY, "it")

    def _try(self, documents: Sequence[_Document]) -> str | None:
        """Store them all. Or store none, and say why."""
        before = [self.inventories.count(each.inventory) for each in documents]
        rows = ((each.inventory, part) for each in documents for part in each.parts)
        if cause := try_script(self.db, "sbom", lambda: self.db.executemany(
                "INSERT INTO sbom_input VALUES (?, ?)", rows)):
            return cause
        for document, earlier in zip(documents, before):
            added = self.inventories.count(document.inventory) - earlier
            if not added:
                self.inventories.note_empty(document.origin)
            self.account.counts.update({"rows": added, "components stored": added})
        return None
