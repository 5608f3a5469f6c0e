"""Writing rows. In every format, a cell stays text."""
from __future__ import annotations

import csv
import json
import re
import unicodedata
from typing import Any, Callable, Sequence, TextIO

from .errors import printable

Rows = Sequence[Sequence[Any]]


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


def write_table(out: TextIO, names: Sequence[str], rows: Rows) -> None:
    cells = [[printable(_text(value)) for value in row] for row in (names, *rows)]
    widths = [max(_width(row[i]) for row in cells) for i in range(len(names))]
    cells.insert(1, ["-" * width for width in widths])
    for row in cells:
        print("  ".join(cell + " " * (width - _width(cell)) for cell, width in zip(row, widths)).rstrip(), file=out)


def _no_formula(text: str) -> str:
    return "'" + text if re.match(r"\s*[=+@-]|[\t\r]", text) else text


def _no_number(text: str) -> str:
    """A spreadsheet would make 1.1 of 1.10, and a date of 1.2.3. Such a cell has no quote to escape."""
    return f'="{text}"' if re.fullmatch(r"[0-9][0-9A-Za-z.:+-]{0,200}", text) else _no_formula(text)


def _write_separated(out: TextIO, rows: Rows, guard: Callable[[str], str]) -> None:
    on_terminal = out.isatty()
    for row in rows:
        cells = [guard(printable(_text(value)) if on_terminal else _text(value)) for value in row]
        # Where the list separator is a semicolon or a tab, one would start a new cell.
        risky = any(re.search(r"[;\t\r]", cell) for cell in cells)
        csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_ALL if risky else csv.QUOTE_MINIMAL).writerow(cells)


def write_csv(out: TextIO, names: Sequence[str], rows: Rows) -> None:
    _write_separated(out, [names, *rows], _no_formula)


def write_spreadsheet(out: TextIO, names: Sequence[str], rows: Rows) -> None:
    out.write("\ufeff")
    _write_separated(out, [names, *rows], _no_number)


def write_json(out: TextIO, names: Sequence[str], rows: Rows) -> None:
    objects = (json.dumps(dict(zip(names, row)), default=str) for row in rows)
    print("[" + ",\n ".join(objects) + "]", file=out)


def write_markdown(out: TextIO, names: Sequence[str], rows: Rows) -> None:
    def escaped(value: Any) -> str:
        return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", printable(_text(value)))

    for row in (names, ["---"] * len(names), *rows):
        print("| " + " | ".join(map(escaped, row)) + " |", file=out)


FORMATS = {"table": write_table, "csv": write_csv, "spreadsheet": write_spreadsheet,
           "json": write_json, "markdown": write_markdown}
