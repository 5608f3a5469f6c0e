"""The options of an import."""
from __future__ import annotations

from typing import NamedTuple, Sequence


class Options(NamedTuple):
    scheme: str | None = None
    columns: str | None = None
    encoding: str | None = None
    skip_lines: int = 0
    skip_bad: bool = False
    purl_names: bool = False
    inventory: str | None = None
    artifact: str | None = None
    distro: str | None = None
    properties: Sequence[tuple[str, str]] = ()  # as Maven's -D gives them
