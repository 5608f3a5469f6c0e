"""What an import read, stored, replaced and passed over."""
from __future__ import annotations

import re
from collections import Counter

from .errors import Refusal, quoted
from .progress import Progress

MOST_LISTED = 10

_DATA_FILE = re.compile(r".*\.(jsonl?|xml|csv|tsv|xlsx?|ods|zip)(\.(gz|xz|bz2|lz4|zst))?", re.I)


class Account:
    def __init__(self, skip_bad: bool = False) -> None:
        self.skip_bad = skip_bad
        self.progress = Progress()
        self.counts: Counter[str] = Counter()  # for the summary line
        self.records = 0  # of any kind, even an empty inventory
        self._notes: dict[object, str] = {}
        self._listed: list[str] = []
        self._unlisted = 0
        self._assumed: list[str] = []
        self._assumed_count = 0

    def refuse(self, refusal: Refusal) -> None:
        """End the import for one line or file, or with --skip-bad list it."""
        if not self.skip_bad:
            raise refusal
        self.counts["skipped"] += 1
        self.progress.say(f"skipped {refusal}")

    def note(self, message: str, subject: object = None) -> None:
        """Say this once the import has succeeded. A later note on the same subject takes its place."""
        self._notes[subject or message] = message

    def pass_over(self, path: str) -> None:
        if _DATA_FILE.fullmatch(path) and len(self._listed) < MOST_LISTED:
            self._listed.append(path)
        else:
            self._unlisted += 1

    def assume_maven(self, artifacts: list[str]) -> None:
        self._assumed = (self._assumed + artifacts)[:1]
        self._assumed_count += len(artifacts)

    def passed_over(self) -> list[str]:
        lines = [f"passed over {path}" for path in self._listed]
        if lines:
            lines.append("to read such a file, give its own path")
        if self._unlisted:
            lines.append(f"passed over {counted(self._unlisted, 'other file')}")
        return lines

    def notes(self) -> list[str]:
        lines = [*self._notes.values(), *self.passed_over()]
        if self._assumed:
            lines.append(f"assumed the scheme MAVEN for {counted(self._assumed_count, 'new artifact')}, such as"
                         f" {quoted(self._assumed[0])}. --scheme names another")
        return lines

    def summary(self) -> str:
        parts = [f"{self.counts['rows']} rows read", f"{self.counts['versions added']} versions added"]
        others = (f"{count} {what}" for what, count in self.counts.items() if what not in ("rows", "versions added"))
        return ", ".join([*parts, *others])


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
