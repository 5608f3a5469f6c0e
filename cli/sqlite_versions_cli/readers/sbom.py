"""An SBOM in JSON, or a CycloneDX VEX. We only tell it from other files and split it. The SQL that
the shell runs unwraps it, checks it and takes it apart, so that both get the same rows."""
from __future__ import annotations

import contextlib
import sqlite3
import weakref
from typing import Callable, Iterable, Iterator

from .. import catalogue
from ..options import Options
from ..records import Record, Sbom, Statement, Waivers
from ..source import Source
from . import jsontext, osv

OTHER_SBOM = "an SBOM must be CycloneDX in JSON or XML, or SPDX in JSON: convert it"

_FORM_MEMBERS = ("bomFormat", "spdxVersion", "@context")

# By the column `fault` of sql/steps/sbom/sbom_part.sql.
_FAULTS = {"form": OTHER_SBOM, "list": "the SBOM's list of components is not a list",
           "empty": "the SBOM has no components"}

_STATEMENTS = """
SELECT ids, waives, time, reason, link, subject, subject_group, subject_version, ref, versions
  FROM versions_step_cyclonedx_statement"""


def _looks_like_an_sbom(document: jsontext.Document) -> bool:
    return (bool(document.members.keys() & {"bomFormat", "spdxVersion", "SPDXID"})
            or "spdx.org/rdf/3" in str(document.member("@context")))


class _Scratch:
    """A database in memory, which is closed when nothing refers to this."""

    def __init__(self) -> None:
        stack = contextlib.ExitStack()
        weakref.finalize(self, stack.close)
        self.db = stack.enter_context(catalogue.connected(":memory:"))
        self.db.execute("CREATE TEMP TABLE sbom_input (name DEFAULT '', json)")


@contextlib.contextmanager
def _scratch_database(source: Source) -> Iterator[sqlite3.Connection]:
    db = source.shared(_Scratch).db
    try:
        yield db
    except sqlite3.Error as error:  # Python takes some JSON that SQLite does not
        if catalogue.is_interruption(error):
            raise
        raise source.refusal(None, str(error)) from None
    finally:
        db.execute("DELETE FROM sbom_input")


def _unwrap(source: Source, document: jsontext.Document) -> jsontext.Document:
    with _scratch_database(source) as db:
        wrapped = db.execute("SELECT CAST(json AS BLOB), is_signed"
                             " FROM versions_step_unwrapped_sbom(?) WHERE wrappers > 0",
                             (document.data,)).fetchone()
    if wrapped is None:
        return document
    inside, is_signed = wrapped
    if inside is None:
        raise source.refusal(document.line, "the envelope's payload is not base64")
    if is_signed:
        source.warn(f"{source.name} is a signed envelope. No signature was checked")
    return jsontext.document_of(source, bytearray(inside), document.line)


def _unwrapped(source: Source) -> jsontext.Document:
    if "sbom" not in source.parsed:
        document = jsontext.first_document(source)
        is_bare = document.fault or _looks_like_an_sbom(document)
        source.parsed["sbom"] = document if is_bare else _unwrap(source, document)
    found: jsontext.Document = source.parsed["sbom"]
    return found


def recognise(source: Source) -> bool:
    return bool(jsontext.keys(source)) and _looks_like_an_sbom(jsontext.first_document(source))


def recognise_wrapped(source: Source) -> bool:
    return bool(jsontext.keys(source)) and _looks_like_an_sbom(_unwrapped(source))


def _vex(source: Source, db: sqlite3.Connection) -> Waivers:
    statements = [Statement(*row) for row in db.execute(_STATEMENTS)]
    if any(statement.waives is None for statement in statements):
        raise source.refusal(None, "the VEX has an analysis whose state we don't know")
    usable = [each for each in statements
              if (each.link or each.subject) and each.ids != "[]" and each.ref != ""]
    if len(usable) < len(statements):
        source.warn(f"{source.name}: an analysis applies to nothing. It needs an id, and a"
                    " BOM-Link in `affects` or a subject in metadata.component")
    return Waivers(statements=usable)


def checked(source: Source, line: int | None,
            parts: Callable[[], Iterable[str]]) -> Sbom | Waivers:
    """The record of an SBOM or a VEX that has these parts, unless it is to be refused."""
    with _scratch_database(source) as db:
        db.executemany("INSERT INTO sbom_input (json) VALUES (?)", ((part,) for part in parts()))
        subject, fault, is_vex = db.execute(
            "SELECT max(CAST(subject AS TEXT)), min(fault), max(form = 'VEX')"
            " FROM versions_step_sbom_part").fetchone()
        if fault:
            raise source.refusal(line, _FAULTS[fault])
        return _vex(source, db) if is_vex else Sbom(parts(), subject)


def read(source: Source, options: Options) -> Iterator[Record]:
    document = _unwrapped(source)
    document.check()
    yield checked(source, document.line, lambda: document.parts(repeated=_FORM_MEMBERS))
    yield from osv.read_further_lines(source)
