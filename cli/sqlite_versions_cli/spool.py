"""The rows of a report, set aside. The catalogue can then be closed before anything is written, so
that a pager holds no lock. Many rows go to a temporary file, and take little memory."""
from __future__ import annotations

import marshal
import sqlite3
import tempfile
from typing import Any, Iterator, Sequence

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
