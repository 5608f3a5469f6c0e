"""A table of waivers: id, package, reason, until and inventory."""
from __future__ import annotations

import csv
import itertools
import re
from typing import Iterator, NamedTuple

from ..errors import quoted
from ..options import Options
from ..records import Record, Unreadable, Waiver, Waivers
from ..source import Source
from . import cells, columns, dates, jsontext, xmltree

MOST_TITLE_LINES = 20

_COLUMNS = {"id", "package", "reason", "until", "inventory"}
# Any other column might narrow a waiver, so to ignore it would waive too much.
_REMARKS = {"", "author", "owner", "approver", "ticket", "link", "url", "comment", "note", "notes"}


class _Header(NamedTuple):
    lines_above: int
    separator: str
    names: list[str]


def _header(source: Source) -> _Header | None:
    """The first line that names an id and a package, unless another table's header is above it."""
    lines = re.finditer(r"^(?!#|sep=.$).*[^\s,;].*", source.head, re.M)
    above: list[list[str]] = []
    for line in itertools.islice(lines, MOST_TITLE_LINES):
        separator = max(",;\t", key=line[0].count)
        names = [name.strip('"' + cells.SPACE).lower() for name in line[0].split(separator)]
        if {"id", "package"} <= set(names) and not any(map(columns.is_header, above)):
            return _Header(source.head.count("\n", 0, line.start()), separator, names)
        above.append(names)
    return None


def recognise(source: Source) -> bool:
    """A table of advisories may have a reason too, but it has a range, and a list has a version."""
    is_table = not jsontext.is_json(source) and not xmltree.is_xml(source)
    header = _header(source) if is_table else None
    if header is None or any(re.search("range|affected|vulnerable", name) for name in header.names):
        return False
    names = set(header.names)
    return ("until" in names or ("reason" in names and "version" not in names)
            or names <= _COLUMNS | _REMARKS)


def _waiver(row: dict[str, str]) -> Waiver:
    if not row.get("id") and not row.get("package"):
        raise ValueError("a waiver needs an id or a package")
    until = row.get("until")
    return Waiver(cells.name(row.get("id", "")) or None, cells.name(row.get("package", "")) or None,
                  row.get("reason") or None, dates.read(until) if until else None,
                  cells.name(row.get("inventory", "")) or None)


def read(source: Source, options: Options) -> Iterator[Record]:
    lines_above, separator, names = _header(source) or (0, ",", [])
    for name in names:
        if name not in _COLUMNS | _REMARKS or (name in _COLUMNS and names.count(name) > 1):
            raise ValueError("waivers have the columns id, package, reason, until and inventory,"
                             f" once each, and not {quoted(name)}")
    rows = csv.reader(itertools.islice(source.lines(), lines_above, None), delimiter=separator,
                      strict=True)
    waivers = []
    try:
        for row in rows:
            try:
                row = [cells.clean(source.decode_stray_bytes(cell)) for cell in row]
                if any(row) and not row[0].startswith(("#", "sep=")) and [cell.lower() for cell in row] != names:
                    if any(row[len(names):]):
                        raise ValueError("it has more cells than the header: put a reason with a comma in quotes")
                    waivers.append(_waiver(dict(zip(names, row))))
            except ValueError as error:
                yield Unreadable(source.refusal(lines_above + rows.line_num, str(error)))
    except csv.Error as error:
        line = lines_above + rows.line_num
        raise source.refusal(line, f"malformed CSV: {error}") from None
    yield Waivers(waivers)
