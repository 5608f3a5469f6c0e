"""OSV records: one, a list, osv.dev's {"vulns": [...]}, or JSON Lines. sql/inputs/osv.sql takes them apart."""
from __future__ import annotations

import itertools
import json
import re
from typing import Container, Iterator

from ..options import Options
from ..records import OsvRecord, Record, Unreadable
from ..source import Source
from . import jsontext


def _is_record(keys: Container[str]) -> bool:
    return "id" in keys and any(key in keys for key in ("modified", "affected", "withdrawn"))


def lone_record(data: bytes) -> OsvRecord | None:
    """A fast path for a file that is one well-formed record in UTF-8, as those of an export are."""
    try:
        value = json.loads(data.decode()) if data.startswith(b"{") else ()
    except (ValueError, RecursionError):
        return None
    return OsvRecord(data, 1) if _is_record(value) else None


def recognise(source: Source) -> bool:
    if not jsontext.is_json(source):
        return False
    document = jsontext.first_document(source)
    if _is_record(document.members) or "vulns" in document.members:
        return True
    if document.elements and _is_record(document.inner(document.elements[0]).members):
        return True
    # A broken record, or a good one behind a bad one.
    return bool(re.search(r'"id"\s*:', source.head) and re.search(r'"affected"\s*:\s*\[\s*\{|"schema_version"\s*:', source.head)
                and (document.fault or document.elements or re.search(r"\}\s*\n\s*\{", source.head)))


def read(source: Source, options: Options) -> Iterator[Record]:
    records = _records(source)
    first = list(itertools.islice(records, 2))
    is_in_project = source.origin.project is not None and source.origin.archive is None
    if is_in_project and len(first) == 1 and isinstance(first[0], OsvRecord):
        record = jsontext.document_of(source, bytearray(first[0].json), first[0].line)
        first = [first[0]._replace(stray_id=str(record.member("id")).strip(" "))]
    yield from first
    yield from records


def _records(source: Source) -> Iterator[Record]:
    document = jsontext.first_document(source)
    if "vulns" in document.members and not _is_record(document.members) and not document.fault:
        if document.member("next_page_token"):
            source.warn(f"{source.name} is one page of a longer reply: import the other pages too")
        document = document.inner(document.members["vulns"])
        if document.members:
            raise source.refusal(document.line, "`vulns` is not a list")
    if document.fault:
        yield Unreadable(document.fault, is_advisory=True)
    elif document.members:
        yield OsvRecord(bytes(document.data), document.line)
    else:
        line, counted_to = document.line, 0
        for span in document.elements:
            line += document.data.count(b"\n", counted_to, span.start)
            counted_to = span.start
            yield OsvRecord(bytes(document.data[span]), line)
    yield from read_further_lines(source)


def read_further_lines(source: Source) -> Iterator[Record]:
    for line, data in jsontext.further_lines(source):
        yield OsvRecord(data, line)
