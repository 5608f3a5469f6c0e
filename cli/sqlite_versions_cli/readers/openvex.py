"""OpenVEX. Of the statements about one flaw in one product, the latest counts."""
from __future__ import annotations

import datetime
import re
from typing import Any, Iterator, Optional, Tuple

from ..errors import quoted
from ..options import Options
from ..records import Record, Waiver, Waivers
from ..source import Source
from . import cells, jsontext
from .documents import as_list, as_table, as_tables, read_json, text_in

WAIVING = ("not_affected", "fixed")
NOT_WAIVING = ("affected", "under_investigation")

Scope = Tuple[Optional[str], Optional[str]]  # a product and a package


def recognise(source: Source) -> bool:
    return "statements" in jsontext.keys(source) and "openvex" in source.head


def _time_of(statement: dict[str, Any], document: dict[str, Any]) -> datetime.datetime:
    text = text_in(statement, "timestamp") or text_in(document, "timestamp") or "0001-01-02"
    try:
        # Before 3.11, Python takes no Z, and only six digits of a second.
        padded = re.sub(r"\.(\d+)", lambda fraction: f".{fraction[1]:0<6.6}", text.upper().replace("Z", "+00:00"))
        time = datetime.datetime.fromisoformat(padded)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a date and a time") from None
    return time if time.tzinfo else time.replace(tzinfo=datetime.timezone.utc)


def _identifier(component: object) -> str:
    """Before version 0.2, a component is just its identifier."""
    table = {"@id": component} if isinstance(component, str) else as_table(component, "a product")
    found = text_in(as_table(table.get("identifiers"), "`identifiers`"), "purl") or text_in(table, "@id")
    if not found:
        raise ValueError("a product has no purl and no @id")
    return cells.name(found)


def _scopes(statement: dict[str, Any]) -> Iterator[Scope]:
    """Each product and package. A product alone may be a package in any inventory, or the subject of one."""
    products = as_list(statement.get("products"), "`products`")
    if not products:
        raise ValueError("a statement names no product")
    for product in products:
        name = _identifier(product)
        parts = as_list((product if isinstance(product, dict) else statement).get("subcomponents"), "`subcomponents`")
        yield from ((name, _identifier(part)) for part in parts)
        if not parts:
            yield name, None
        if not parts and name.startswith("pkg:"):
            yield None, name


def _ids(statement: dict[str, Any]) -> list[str]:
    flaw = statement.get("vulnerability")
    table = {"name": flaw} if isinstance(flaw, str) else as_table(flaw, "`vulnerability`")
    if not text_in(table, "name"):
        raise ValueError("a statement names no vulnerability")
    return [cells.name(str(name)) for name in (table["name"], *as_list(table.get("aliases"), "`aliases`")) if name]


def _overlap(a: str | None, b: str | None) -> bool:
    """Could two purls or names mean the same thing? One without a version means every version."""
    if a is None or b is None:
        return a == b
    (a_name, *a_version), (b_name, *b_version) = (re.split("(?<!/)@", text.partition("?")[0]) for text in (a, b))
    return a_name == b_name and (a_version == b_version or not a_version or not b_version)


def _is_taken_back(old: Scope, new: Scope) -> bool:
    """A waiver for all of a product does not outlast a later statement that a part of it is affected."""
    return _overlap(old[0], new[0]) and (None in (old[1], new[1]) or _overlap(old[1], new[1]))


def read(source: Source, options: Options) -> Iterator[Record]:
    document = read_json(source)
    waivers: dict[str, dict[Scope, Waiver]] = {}  # by the id of the flaw, in upper case
    same_flaw: dict[str, set[str]] = {}  # for each of those ids, all that a statement has given together with it
    for statement in sorted(as_tables(document["statements"], "`statements`"), key=lambda each: _time_of(each, document)):
        status = text_in(statement, "status")
        if status not in WAIVING + NOT_WAIVING:
            raise ValueError(f"a statement has the status {quoted(status)}, which we don't know")
        reason = text_in(statement, "impact_statement") or text_in(statement, "justification") or status
        ids, scopes = {flaw.upper(): flaw for flaw in _ids(statement)}, list(_scopes(statement))
        for key in ids:
            same_flaw.setdefault(key, set()).update(ids)
        if status in WAIVING:
            for key, flaw in ids.items():
                waivers.setdefault(key, {}).update(
                    (scope, Waiver(scope[0], flaw, scope[1], reason.encode(errors="replace").decode())) for scope in scopes)
            continue
        # Any id of a flaw waives it, so the waivers of all its ids have to go.
        for key in {other for key in ids for other in same_flaw[key] if other in waivers}:
            waivers[key] = {old: waiver for old, waiver in waivers[key].items()
                            if not any(_is_taken_back(old, scope) for scope in scopes)}
    yield Waivers([waiver for by_scope in waivers.values() for waiver in by_scope.values()])
