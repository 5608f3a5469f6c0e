"""CycloneDX as XML. We turn what we need of it into CycloneDX's JSON, so that one script reads both."""
from __future__ import annotations

import json
from typing import Iterator
from xml.etree.ElementTree import Element

from ..options import Options
from ..records import Record
from ..source import Source
from . import jsontext, sbom, xmltree
from .xmltree import text_of

COMPONENTS_IN_A_PART = 500


def recognise(source: Source) -> bool:
    return xmltree.root_tag(source) == "bom" and "cyclonedx" in source.head.lower()


def _component(element: Element) -> dict[str, object]:
    return {
        "type": element.get("type"), "bom-ref": element.get("bom-ref"),
        **{tag: text_of(element, tag) or None for tag in ("name", "version", "purl")},
        "properties": [{"name": each.get("name"), "value": each.text} for each in element.iterfind("properties/property")],
        "components": [_component(each) for each in element.iterfind("components/component")]}


def _vulnerability(element: Element) -> dict[str, object]:
    return {"id": text_of(element, "id") or None,
            "analysis": {tag: text_of(element, f"analysis/{tag}") or None for tag in ("state", "justification", "detail")},
            "affects": [{"ref": text_of(target, "ref"),
                         "versions": [{"version": text_of(each, "version")} for each in target.iterfind("versions/version")]}
                        for target in element.iterfind("affects/target")]}


def _parts(bom: Element) -> Iterator[str]:
    subject = bom.find("metadata/component")
    yield json.dumps({"bomFormat": "CycloneDX", "metadata": {} if subject is None else {"component": _component(subject)},
                      "vulnerabilities": [_vulnerability(each) for each in bom.iterfind("vulnerabilities/vulnerability")]})
    components = bom.findall("components/component")
    if not components and bom.find("components") is not None:  # an empty list is not a missing one
        yield json.dumps({"bomFormat": "CycloneDX", "components": []})
    for start in range(0, len(components), COMPONENTS_IN_A_PART):
        yield json.dumps({"bomFormat": "CycloneDX",
                          "components": [_component(each) for each in components[start:start + COMPONENTS_IN_A_PART]]})


def read(source: Source, options: Options) -> Iterator[Record]:
    bom = xmltree.parse(source, jsontext.MAX_SIZE)
    yield sbom.checked(source, xmltree.line_of(bom), lambda: _parts(bom))
