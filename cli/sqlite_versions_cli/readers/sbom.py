"""An SBOM in JSON. sql/inputs/sbom.sql takes it apart, so that the shell gets the same items."""
from __future__ import annotations

from typing import Iterator

from ..options import Options
from ..records import Record, Sbom
from ..source import Source
from . import jsontext, osv
from .unread import OTHER_SBOM


def recognise(source: Source) -> bool:
    return bool(jsontext.keys(source) & {"bomFormat", "spdxVersion", "SPDXID"})


def _subject(document: jsontext.Document) -> str | None:
    """What the SBOM is of."""
    if "spdxVersion" in document.members:
        name = document.member("name")
    else:
        name = document.member("metadata")
        for key in ("component", "name"):
            name = name.get(key) if isinstance(name, dict) else None
    return name if isinstance(name, str) else None


def read(source: Source, options: Options) -> Iterator[Record]:
    document = jsontext.first_document(source)
    document.check()
    if document.member("bomFormat") != "CycloneDX" and not str(document.member("spdxVersion")).startswith("SPDX-2"):
        raise source.refusal(document.line, OTHER_SBOM)
    subject = _subject(document)
    listed = [key for key in ("components", "packages") if key in document.members]
    if not listed and (subject is None or "spdxVersion" in document.members):
        raise source.refusal(None, "the SBOM has no components")
    for key in listed:
        if document.data[document.members[key].start] not in b"[n":
            raise source.refusal(None, f"`{key}` is not a list")
    yield Sbom(document.parts(repeated=("bomFormat", "spdxVersion")), subject)
    yield from osv.read_further_lines(source)
