"""JSON: an OSV record, JSON Lines of them, or an SBOM. SQLite reads them, by sql/inputs."""
from __future__ import annotations

import itertools
import json
import re

from ..errors import Refusal
from ..importer import Importer
from ..source import Source

MAX_SIZE = 64 << 20
OTHER_SBOM = "an SBOM must be CycloneDX or SPDX 2, in JSON: convert it"

_IS_SBOM = """SELECT CASE WHEN NOT json_valid(?1) THEN 'malformed'
  WHEN ?1 ->> 'bomFormat' = 'CycloneDX' OR ?1 ->> 'spdxVersion' GLOB 'SPDX-2*' THEN 'sbom'
  WHEN coalesce(?1 -> 'spdxVersion', ?1 -> 'bomFormat', ?1 -> '$."@graph"', ?1 -> 'artifacts', ?1 -> 'sbom',
                ?1 -> 'predicate') IS NOT NULL THEN 'other'
  WHEN json_type(?1) = 'array' THEN 'list' END"""


def is_member(name: str) -> bool:
    """macOS puts a ._name beside each file of an archive."""
    return name.lower().endswith((".json", ".jsonl")) and not name.startswith("._")


def _decoded(source: Source, text: str, line: int) -> str:
    try:
        return text if text.isascii() else source.mend(text).lstrip("\ufeff")
    except ValueError as error:
        raise source.refusal(line, str(error)) from None


def _malformed(source: Source, text: str, first_line: int) -> Refusal:
    """Python can say where it is malformed."""
    try:
        json.loads(text)
    except json.JSONDecodeError as error:
        return source.refusal(first_line + error.lineno - 1, f"malformed JSON: {error.msg}")
    except (RecursionError, ValueError):
        pass
    return source.refusal(first_line, "the JSON is malformed, or nests deeper than SQLite can read")


def _add_document(source: Source, importer: Importer, text: str, line: int) -> None:
    may_be_other = not text.lstrip().startswith("{") or re.search(r'"(bomFormat|spdxVersion|@graph|artifacts)"', text)
    query = _IS_SBOM if may_be_other else "SELECT iif(json_valid(?1), NULL, 'malformed')"
    (kind,) = importer.db.execute(query, (text,)).fetchone()
    if kind == "sbom":
        importer.add_sbom(source.name, source.base_name, text)
    elif kind == "other":
        raise source.refusal(line, OTHER_SBOM)
    elif kind == "malformed":
        importer.bad(_malformed(source, text, line))
    elif kind == "list":
        for (record,) in importer.db.execute("SELECT json_quote(value) FROM json_each(?)", (text,)).fetchall():
            importer.add_record(source.name, line, record)
    else:
        importer.add_record(source.name, line, text)


def read(source: Source, importer: Importer) -> None:
    lines = itertools.dropwhile(lambda numbered: numbered[1].isspace(), enumerate(source.lines(MAX_SIZE), 1))
    start, first = next(lines, (1, ""))
    # In JSON Lines, the first line is a whole object.
    if first.rstrip().endswith("}") and (first.count("{") == first.count("}") or importer.db.execute(
            "SELECT json_valid(?)", (_decoded(source, first, start),)).fetchone()[0]):
        _add_document(source, importer, _decoded(source, first, start), start)
        for line, text in lines:
            if not text.isspace():
                importer.add_record(source.name, line, _decoded(source, text, line))
        return
    pieces, size = [first], len(first)
    for line, text in lines:
        pieces.append(text)
        size += len(text)
        if size > MAX_SIZE:
            raise source.refusal(line, f"the JSON is too long: the limit is {MAX_SIZE >> 20} MiB")
    _add_document(source, importer, _decoded(source, "".join(pieces), start), start)
