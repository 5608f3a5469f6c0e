"""What can't be read. If the import goes on, it leaves a trace that keeps an audit from passing."""
from __future__ import annotations

import sqlite3

from ..account import Account
from ..errors import Refusal
from ..options import Options
from ..records import Holds, Problem, Waivers
from ..source import Origin
from .inventories import Inventories
from .inventory_names import storable
from .waivers import WaiverFiles


def forget(db: sqlite3.Connection, name: str) -> bool:
    """Was there a file of this name with skipped advisories?"""
    query = "DELETE FROM versions_gap WHERE inventory IS NULL AND file = ?"
    return db.execute(query, (name,)).rowcount > 0


class Skips:
    def __init__(self, db: sqlite3.Connection, inventories: Inventories, waivers: WaiverFiles,
                 options: Options, account: Account) -> None:
        self.db, self.options, self.account = db, options, account
        self.inventories, self.waivers = inventories, waivers
        self._earlier = {path for (path,) in db.execute(
            "SELECT real_path FROM versions_gap WHERE inventory IS NULL AND real_path NOTNULL")}

    def read_advisories(self, origin: Origin) -> None:
        """A file is being read again, so what an earlier import skipped of it no longer counts."""
        real_path = self._earlier and storable((origin.archive or origin).real_path or "")
        if real_path and real_path in self._earlier:
            self._earlier.remove(real_path)
            self.db.execute("DELETE FROM versions_gap WHERE inventory IS NULL AND real_path = ?",
                            (real_path,))

    def add(self, refusal: Refusal, origin: Origin, holds: Holds, what: str) -> None:
        """Raises the refusal, unless the import is to go on. `what` is "it" or "a line"."""
        if self.options.is_audit and holds is Holds.INVENTORY and origin.directory is not None:
            self.account.records += 1
        else:
            self.account.refuse(refusal, origin)
        if holds is Holds.INVENTORY:
            cause = f"{what} was skipped"
            problem = Problem(cause, "correct it, and import it again", f"{cause}: {refusal}")
            self.inventories.add_problem(origin, problem)
        elif holds is Holds.WAIVERS:
            self.waivers.replace(Waivers(), origin)
        elif holds is Holds.ADVISORIES:
            self.read_advisories(origin)
            file = origin.archive or origin
            row = (file.base_name, file.real_path, str(refusal))
            self.db.execute("INSERT INTO versions_gap (file, real_path, detail) VALUES (?, ?, ?)",
                            [text and storable(text) for text in row])
