"""Writing waivers."""
from __future__ import annotations

import sqlite3

from ..account import Account
from ..errors import quoted
from ..records import Waivers
from ..source import Origin
from .inventory_names import storable


def replace(db: sqlite3.Connection, record: Waivers, origin: Origin, account: Account) -> None:
    """A file replaces the waivers that it gave before. Raises a ValueError."""
    for package in {waiver.package for waiver in record.waivers if (waiver.package or "").lower().startswith("pkg:")}:
        name, problem = db.execute("SELECT package, problem FROM version_purl(?)", (package,)).fetchone()
        if name is None:
            raise ValueError(f"{quoted(str(package))}: {problem}")
    file, real_path = storable(origin.base_name), storable(origin.real_path or origin.name)
    db.execute("DELETE FROM versions_waiver WHERE inventory IS NULL AND real_path = ?", (real_path,))
    db.executemany("INSERT INTO versions_waiver (file, real_path, product, id, package, reason, until) VALUES (?, ?, ?, ?, ?, ?, ?)",
                   ((file, real_path, *waiver) for waiver in record.waivers))
    account.counts.update({"rows": len(record.waivers), "waivers stored": len(record.waivers)})
