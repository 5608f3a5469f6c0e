"""maven-metadata.xml, and POMs."""
from __future__ import annotations

from typing import Iterator

from ..options import Options
from ..records import MAVEN_FILE, Name, Pom, Record, Releases, Unreadable
from ..source import Source
from . import cells, xmltree


def recognise_metadata(source: Source) -> bool:
    return xmltree.root_tag(source) == "metadata"


def recognise_pom(source: Source) -> bool:
    return xmltree.root_tag(source) == "project"


def _parse(source: Source, tag: str) -> xmltree.Element:
    root = xmltree.parse(source)
    if root.tag != tag:
        raise source.refusal(root.line, f"its XML is <{root.tag}>, which is not what its name says")
    return root


def release(group: str, artifact: str, version: str, line: int) -> Releases:
    """Raises a ValueError if the coordinates are incomplete."""
    if not group or not artifact:
        raise ValueError("it lacks a groupId or an artifactId")
    return Releases(Name(cells.name(f"{group}:{artifact}"), MAVEN_FILE), [cells.published(version)], line)


def read_metadata(source: Source, options: Options) -> Iterator[Record]:
    """A snapshot's metadata has one version, and a group's has none."""
    root = _parse(source, "metadata")
    for version in root.all("versioning/versions/version") or root.all("version"):
        try:
            yield release(root.get("groupId"), root.get("artifactId"), version.text, version.line)
        except ValueError as error:
            yield Unreadable(source.refusal(version.line, str(error)))


def read_pom(source: Source, options: Options) -> Iterator[Record]:
    yield Pom(_parse(source, "project"))
