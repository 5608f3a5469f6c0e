"""A line on the terminal that shows how far an import has come."""
from __future__ import annotations

import shutil
import sys
import time

from .errors import printable

SECONDS_BETWEEN = 0.1


class Progress:
    def __init__(self) -> None:
        self.on_terminal = sys.stderr.isatty()
        self.due = 0.0

    def show(self, name: str, done: int, total: int | None) -> None:
        """`done` is in bytes if there is no total."""
        if not self.on_terminal or time.monotonic() < self.due:
            return
        self.due = time.monotonic() + SECONDS_BETWEEN
        amount = f"{100 * done // total}%" if total else f"{done >> 20} MiB"
        line = f"{amount} {printable(name)}"[:shutil.get_terminal_size().columns - 1]
        print(f"\r{line}\x1b[K", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self.on_terminal:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)

    def say(self, message: str) -> None:
        self.clear()
        print(printable(message), file=sys.stderr)
