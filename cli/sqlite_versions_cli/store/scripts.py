"""Running a script of sql/inputs on JSON that may be at fault."""
from __future__ import annotations

import sqlite3
from typing import Callable

from ..catalogue import is_interruption, run_script

_SQLITE_ERROR = 1  # the code of a bad value, unlike those of the disk or of a lock


def _may_be_of_input(error: sqlite3.Error) -> bool:
    """Python gives an error's code only from 3.11 on."""
    code: int = getattr(error, "sqlite_errorcode", _SQLITE_ERROR)
    return isinstance(error, sqlite3.IntegrityError) or (
        code == _SQLITE_ERROR and not is_interruption(error))


def try_script(db: sqlite3.Connection, name: str, fill_input: Callable[[], object]) -> str | None:
    """Fill a script's table of input, and run it. If the input is at fault, undo all that and say
    why. It is not at fault if the script also fails on no input."""
    db.execute("SAVEPOINT attempt")
    try:
        fill_input()
        run_script(db, f"inputs/{name}.sql")
        cause = None
    except (sqlite3.OperationalError, sqlite3.IntegrityError) as error:
        if not db.in_transaction or not _may_be_of_input(error):
            raise
        cause = str(error).replace("CHECK constraint failed: ", "")
        db.execute("ROLLBACK TO attempt")
        run_script(db, f"inputs/{name}.sql")
    db.execute("RELEASE attempt")
    return cause
