"""maven-metadata.xml."""
from __future__ import annotations

from typing import Iterator

from ..options import Options
from ..records import MAVEN_FILE, Name, Record, Releases, Unreadable
from ..source import Source
from . import cells, xmltree
from .xmltree import line_of, text_of


def recognise(source: Source) -> bool:
    return xmltree.root_tag(source) == "metadata" and "metadata/common" not in source.head[:1000]


def release(group: str, artifact: str, version: str, line: int) -> Releases:
    """Raises a ValueError if the coordinates are incomplete."""
    if not group or not artifact:
        raise ValueError("it lacks a groupId or an artifactId")
    return Releases(Name(cells.name(f"{group}:{artifact}"), MAVEN_FILE), [cells.published(version)], line, lacks_pom=True)


def read(source: Source, options: Options) -> Iterator[Record]:
    """A snapshot's metadata has one version, and a group's has none."""
    root = xmltree.parse(source)
    if root.tag != "metadata":
        raise source.refusal(line_of(root), f"its XML is <{root.tag}>, which is not what its name says")
    for version in root.findall("versioning/versions/version") or root.findall("version"):
        try:
            yield release(text_of(root, "groupId"), text_of(root, "artifactId"), (version.text or "").strip(), line_of(version))
        except ValueError as error:
            yield Unreadable(source.refusal(line_of(version), str(error)))
