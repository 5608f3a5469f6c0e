"""OpenVEX. Every statement is kept, and the audit decides which of them counts."""
from __future__ import annotations

import datetime
import json
import re
from typing import Any, Iterator

from ..errors import quoted
from ..options import Options
from ..records import Record, Statement, Waivers
from ..source import Source
from . import cells, jsontext
from .documents import as_list, as_table, as_tables, read_json, text_in

WAIVES = {"not_affected": True, "fixed": True, "affected": False, "under_investigation": False}


def recognise(source: Source) -> bool:
    return "statements" in jsontext.keys(source) and "openvex" in source.head


def _time_of(statement: dict[str, Any], document: dict[str, Any]) -> str | None:
    """A statement inherits the document's `timestamp`. A change to the document is none to it."""
    text = (text_in(statement, "last_updated") or text_in(statement, "timestamp")
            or text_in(document, "timestamp") or text_in(document, "last_updated"))
    # Before 3.11, Python takes no Z, and only six digits of a second.
    padded = re.sub(r"\.(\d+)", lambda fraction: f".{fraction[1]:0<6.6}",
                    text.upper().replace("Z", "+00:00"))
    try:
        return datetime.datetime.fromisoformat(padded).isoformat() if text else None
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a date and a time") from None


def _names(source: Source, component: object) -> list[str]:
    """Its purl and its @id. Before version 0.2, a component is just its identifier."""
    table = {"@id": component} if isinstance(component, str) else as_table(component, "a product")
    identifiers = as_table(table.get("identifiers"), "`identifiers`")
    found = [name.strip() for name in (text_in(identifiers, "purl"), text_in(table, "@id")) if name]
    if not (found or identifiers or table.get("hashes")):
        raise ValueError("a product has no purl and no @id")
    names = [cells.name(name) for name in dict.fromkeys(found)
             if not name.lower().startswith("cpe:")]
    if not names:
        source.warn(f"{source.name}: a product that is known only by a CPE or a hash applies to"
                    " nothing. Give it a purl")
    return names


def _targets(source: Source, statement: dict[str, Any]) -> Iterator[tuple[str, str | None]]:
    """Each product, with each of its subcomponents if it has any."""
    products = as_list(statement.get("products"), "`products`")
    if not products:
        raise ValueError("a statement names no product")
    for product in products:
        holder = product if isinstance(product, dict) else statement
        parts = [_names(source, part)
                 for part in as_list(holder.get("subcomponents"), "`subcomponents`")]
        for name in _names(source, product):
            yield from ((name, each) for part in parts for each in part)
            if not parts:
                yield name, None


def _ids(statement: dict[str, Any]) -> list[str]:
    flaw = statement.get("vulnerability")
    table = {"name": flaw} if isinstance(flaw, str) else as_table(flaw, "`vulnerability`")
    if not text_in(table, "name"):
        raise ValueError("a statement names no vulnerability")
    names = (table["name"], *as_list(table.get("aliases"), "`aliases`"))
    return [cells.name(str(name).strip()) for name in names if name]


def _statements(source: Source, written: dict[str, Any],
                document: dict[str, Any]) -> list[Statement]:
    time, status = _time_of(written, document), text_in(written, "status")
    if status not in WAIVES:
        raise ValueError(f"a statement has the status {quoted(status)}, which we don't know")
    reason = text_in(written, "impact_statement") or text_in(written, "justification") or status
    statement = Statement(json.dumps(_ids(written)), WAIVES[status], time,
                          reason.encode(errors="replace").decode())
    return [statement._replace(product=product, package=package)
            for product, package in _targets(source, written)]


def read(source: Source, options: Options) -> Iterator[Record]:
    document = read_json(source)
    listed = as_tables(document["statements"], "`statements`")
    yield Waivers(statements=[statement for written in listed
                              for statement in _statements(source, written, document)])
