"""Running a script of sql/inputs on JSON that may be at fault."""
from __future__ import annotations

import sqlite3
from typing import Callable

from ..catalogue import is_interruption, run_script


def try_script(db: sqlite3.Connection, name: str, fill_input: Callable[[], object]) -> str | None:
    """Fill a script's table of input, and run it. If the input is at fault, undo all that and say why."""
    db.execute("SAVEPOINT attempt")
    try:
        fill_input()
        run_script(db, f"inputs/{name}.sql")
        cause = None
    except (sqlite3.OperationalError, sqlite3.IntegrityError) as error:
        cause = str(error).replace("CHECK constraint failed: ", "")
        if not db.in_transaction or is_interruption(error) or not any(word in cause for word in ("JSON", "OSV", "SBOM")):
            raise
        db.execute("ROLLBACK TO attempt")
    db.execute("RELEASE attempt")
    return cause
