"""An SBOM in JSON. sql/inputs/sbom.sql takes it apart, so that the shell gets the same items."""
from __future__ import annotations

import base64
import binascii
import json
from typing import Iterator

from ..options import Options
from ..records import Record, Sbom
from ..source import Source
from . import jsontext, osv
from .unread import OTHER_SBOM

MAX_WRAPPERS = 5

# The members that hold an SBOM: in an in-toto statement, in cosign's predicate, in GitHub's export and in Docker's.
_WRAPPERS = ("predicate", "Data", "sbom", "SPDX")
_FORM_MEMBERS = ("bomFormat", "spdxVersion", "@context")


def _is_sbom(document: jsontext.Document) -> bool:
    return bool(document.members.keys() & {"bomFormat", "spdxVersion", "SPDXID"}) or _is_spdx_3(document)


def _is_spdx_3(document: jsontext.Document) -> bool:
    return "spdx.org/rdf/3" in str(document.member("@context"))


def _payload(envelope: jsontext.Document) -> jsontext.Document:
    try:
        text = str(envelope.member("payload")).replace("-", "+").replace("_", "/")
        data = base64.b64decode("".join(text.split()).rstrip("=") + "==")
    except (binascii.Error, ValueError):
        raise envelope.source.refusal(envelope.line, "the envelope's payload is not base64") from None
    envelope.source.warn(f"{envelope.source.name} is a signed envelope. No signature was checked")
    return jsontext.document_of(envelope.source, bytearray(data), envelope.line)


def _inside(wrapper: jsontext.Document) -> jsontext.Document | None:
    if {"payload", "payloadType"} <= wrapper.members.keys():
        return _payload(wrapper)
    for key in _WRAPPERS:
        place = wrapper.members.get(key)
        first = wrapper.data[place.start:place.start + 1] if place and place.stop else b""
        if place and first == b"{":
            return wrapper.inner(place)
        if first == b'"' and key == "Data":
            return jsontext.document_of(wrapper.source, bytearray(wrapper.member(key).encode(errors="replace")), wrapper.line)
    return None


def _unwrapped(source: Source) -> jsontext.Document:
    if "sbom" not in source.parsed:
        document = jsontext.first_document(source)
        for _ in range(MAX_WRAPPERS):
            if _is_sbom(document) or document.fault or not (inner := _inside(document)):
                break
            document = inner
        source.parsed["sbom"] = document
    found: jsontext.Document = source.parsed["sbom"]
    return found


def recognise(source: Source) -> bool:
    return bool(jsontext.keys(source)) and _is_sbom(_unwrapped(source))


def _subject(document: jsontext.Document) -> str | None:
    """What the SBOM is of."""
    if "spdxVersion" in document.members:
        name = document.member("name")
    elif "@graph" in document.members:
        graphs = (json.loads(part).get("@graph") or () for part in document.parts(()) if "SpdxDocument" in part)
        name = next((element.get("name") for graph in graphs for element in graph
                     if isinstance(element, dict) and "SpdxDocument" in (element.get("type"), element.get("@type"))), None)
    else:
        name = document.member("metadata")
        for key in ("component", "name"):
            name = name.get(key) if isinstance(name, dict) else None
    return name if isinstance(name, str) else None


def read(source: Source, options: Options) -> Iterator[Record]:
    document = _unwrapped(source)
    document.check()
    is_cyclonedx = document.member("bomFormat") == "CycloneDX"
    if not (is_cyclonedx or str(document.member("spdxVersion")).startswith("SPDX-2") or _is_spdx_3(document)):
        raise source.refusal(document.line, OTHER_SBOM)
    listed = [key for key in ("components", "packages", "@graph") if key in document.members]
    for key in listed:
        if document.data[document.members[key].start] not in b"[n":
            raise source.refusal(None, f"`{key}` is not a list")
    subject = _subject(document)
    if not listed and (subject is None or not is_cyclonedx):
        raise source.refusal(None, "the SBOM has no components")
    yield Sbom(document.parts(repeated=_FORM_MEMBERS), subject)
    yield from osv.read_further_lines(source)
