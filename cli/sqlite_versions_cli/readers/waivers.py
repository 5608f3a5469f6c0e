"""A table of waivers: id, package, reason and until."""
from __future__ import annotations

import csv
import datetime
import re
from typing import Iterator

from ..errors import quoted
from ..options import Options
from ..records import Record, Unreadable, Waiver, Waivers
from ..source import Source
from . import cells

_COLUMNS = {"id", "package", "reason", "until"}
# Any other column might narrow a waiver, so to ignore it would waive too much.
_REMARKS = {"", "author", "owner", "approver", "ticket", "link", "url", "comment", "note", "notes"}


def _header(source: Source) -> tuple[str, list[str]]:
    """The separator and the names of the columns."""
    line = re.search(r"^(?!#|sep=.$).*[^\s,;].*", source.head, re.M)
    separator = max(",;\t", key=(line[0] if line else "").count)
    return separator, [name.strip('"' + cells.SPACE).lower() for name in (line[0] if line else "").split(separator)]


def recognise(source: Source) -> bool:
    """A table of advisories may have a reason too, but it has a range, and a list has a version."""
    names = _header(source)[1]
    if "version" in names and "until" not in names:
        return False
    return {"id", "package", "reason"} <= set(names) and not any(re.search("range|affected|vulnerable", name) for name in names)


def _waiver(row: dict[str, str]) -> Waiver:
    if not row.get("id") and not row.get("package"):
        raise ValueError("a waiver needs an id or a package")
    until = row.get("until", "")
    try:
        if until and datetime.date.fromisoformat(until).isoformat() != until:
            raise ValueError
    except ValueError:
        raise ValueError(f"{quoted(until)} is not a date such as 2027-01-31") from None
    return Waiver(None, cells.name(row.get("id", "")) or None, cells.name(row.get("package", "")) or None,
                  row.get("reason") or None, until or None)


def read(source: Source, options: Options) -> Iterator[Record]:
    separator, names = _header(source)
    for name in names:
        if name not in _COLUMNS | _REMARKS or (name in _COLUMNS and names.count(name) > 1):
            raise ValueError(f"waivers have the columns id, package, reason and until, once each, and not {quoted(name)}")
    rows = csv.reader(source.lines(), delimiter=separator, strict=True)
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
                yield Unreadable(source.refusal(rows.line_num, str(error)))
    except csv.Error as error:
        raise source.refusal(rows.line_num, f"malformed CSV: {error}") from None
    yield Waivers(waivers)
