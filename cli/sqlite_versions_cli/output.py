"""Writing rows. In every format, a cell stays text."""
from __future__ import annotations

import csv
import functools
import itertools
import json
import re
import unicodedata
from typing import Any, Callable, Dict, Iterable, Iterator, Sequence, TextIO, TypeVar

from .errors import printable
from .spool import Batch

MOST_REMEMBERED = 20000  # values of one column

Result = TypeVar("Result")
Batches = Iterable[Batch]  # which a writer may go through twice. None of them is empty
Style = Callable[[Any], str]  # makes a cell of a value


def _text(value: Any) -> str:
    return "" if value is None else str(value)


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def cut_to_width(text: str, width: int) -> str:
    if _width(text) <= width:
        return text
    text = text[:width]
    while text and _width(text) > width - len("..."):
        text = text[:-1]
    return text.rstrip() + "..."


class _Remembered(Dict[Any, Result]):
    """Values repeat a lot, so each is styled once. A lookup here is quicker than lru_cache."""

    def __init__(self, style: Callable[[Any], Result]) -> None:
        self._style = style

    def __missing__(self, value: Any) -> Result:
        if len(self) == MOST_REMEMBERED:
            self.clear()
        return self.setdefault(value, self._style(value))


def _remembering(style: Callable[[Any], Result]) -> Callable[[Any], Result]:
    return _Remembered(style).__getitem__


def _cells(batch: Batch, styles: Sequence[Style]) -> Iterator[Sequence[str]]:
    """The rows, with a style for each column."""
    return zip(*(map(style, column) for style, column in zip(styles, zip(*batch))))


def _shown(value: Any) -> str:
    return printable(_text(value))


def _padded(width: int, value: Any) -> str:
    text = _shown(value)
    return text + " " * (width - _width(text))


def write_table(out: TextIO, names: Sequence[str], batches: Batches) -> None:
    widths = [_width(name) for name in names]
    width_of = _remembering(lambda value: _width(_shown(value)))
    for batch in batches:
        widths = [max(width, *map(width_of, set(column)))
                  for width, column in zip(widths, zip(*batch))]
    styles = [_remembering(functools.partial(_padded, width)) for width in widths]
    for batch in itertools.chain([[names, ["-" * width for width in widths]]], batches):
        out.write("\n".join(map(str.rstrip, map("  ".join, _cells(batch, styles)))) + "\n")


def _no_formula(text: str) -> str:
    return "'" + text if re.match(r"\s*[=+@-]|[\t\r]", text) else text


def _no_number(text: str) -> str:
    """A spreadsheet would make 1.1 of 1.10, and a date of 1.2.3. Such a cell has no quote to escape."""
    return f'="{text}"' if re.fullmatch(r"[0-9][0-9A-Za-z.:+-]{0,200}", text) else _no_formula(text)


def _write_separated(out: TextIO, names: Sequence[str], batches: Batches,
                     guard: Callable[[str], str]) -> None:
    text_of = _shown if out.isatty() else _text
    styles = [_remembering(lambda value: guard(text_of(value))) for _ in names]
    plain = csv.writer(out, lineterminator="\n")
    all_quoted = csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_ALL)
    # Where the list separator is a semicolon or a tab, one would start a new cell.
    is_risky = re.compile(r"[;\t\r]").search
    for batch in itertools.chain([[names]], batches):
        for row in _cells(batch, styles):
            (all_quoted if is_risky("".join(row)) else plain).writerow(row)


def write_csv(out: TextIO, names: Sequence[str], batches: Batches) -> None:
    _write_separated(out, names, batches, _no_formula)


def write_spreadsheet(out: TextIO, names: Sequence[str], batches: Batches) -> None:
    out.write("\ufeff")
    _write_separated(out, names, batches, _no_number)


def _json_member(name: str, value: Any) -> str:
    return f"{json.dumps(name)}: {json.dumps(str(value) if isinstance(value, bytes) else value)}"


def write_json(out: TextIO, names: Sequence[str], batches: Batches) -> None:
    styles = [_remembering(functools.partial(_json_member, name)) for name in names]
    out.write("[")
    for number, batch in enumerate(batches):
        objects = ("{" + ", ".join(members) + "}" for members in _cells(batch, styles))
        out.write((",\n " if number else "") + ",\n ".join(objects))
    out.write("]\n")


def _markdown_cell(value: Any) -> str:
    return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", _shown(value))


def write_markdown(out: TextIO, names: Sequence[str], batches: Batches) -> None:
    styles = [_remembering(_markdown_cell) for _ in names]
    for batch in itertools.chain([[names, ["---"] * len(names)]], batches):
        out.write("".join(f"| {' | '.join(row)} |\n" for row in _cells(batch, styles)))


FORMATS = {"table": write_table, "csv": write_csv, "spreadsheet": write_spreadsheet,
           "json": write_json, "markdown": write_markdown}
