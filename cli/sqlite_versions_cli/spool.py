"""The rows of a report, set aside. The catalogue can then be closed before anything is written, so
that a pager holds no lock. Many rows go to a temporary file, and take little memory."""
from __future__ import annotations

import marshal
import sqlite3
import tempfile
from typing import Any, Iterator, Sequence

from .catalogue import is_interruption
from .errors import naming_the_file

ROWS_IN_A_BATCH = 5000
BYTES_IN_MEMORY = 8 << 20

Batch = Sequence[Sequence[Any]]


class Spool:
    """Batches of rows, which may be gone through several times."""

    def __init__(self, cursor: sqlite3.Cursor) -> None:
        self.names = [column[0] for column in cursor.description]
        self._file = tempfile.SpooledTemporaryFile(BYTES_IN_MEMORY)
        self._sizes: list[int] = []
        while batch := cursor.fetchmany(ROWS_IN_A_BATCH):
            with naming_the_file(f"a file in {tempfile.gettempdir()}"):
                self._sizes.append(self._file.write(marshal.dumps(batch)))

    @property
    def has_rows(self) -> bool:
        return bool(self._sizes)

    def __iter__(self) -> Iterator[Batch]:
        self._file.seek(0)
        for size in self._sizes:
            yield marshal.loads(self._file.read(size))

    def close(self) -> None:
        self._file.close()


def spooled(db: sqlite3.Connection, query: str, values: Sequence[Any]) -> Spool:
    """Python's own decoding is much quicker, but fails on text that is not UTF-8. So after a
    failure the query runs again with the connection's. Any other error just comes again."""
    lenient, db.text_factory = db.text_factory, str
    try:
        return Spool(db.execute(query, values))
    except sqlite3.OperationalError as error:
        if is_interruption(error):
            raise
    finally:
        db.text_factory = lenient
    return Spool(db.execute(query, values))
