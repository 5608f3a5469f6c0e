"""apt's Packages, apk's APKINDEX and RPM's primary.xml. All are streamed."""
from __future__ import annotations

import re
import tarfile
from typing import Iterator

from ...options import Options
from ...records import IndexEntry, Record
from ...source import HEAD_SIZE, MAX_LINE, Origin, Source
from .. import stanzas, xmltree


def recognise_apt(source: Source) -> bool:
    """An index of sources has `Binary`, and one of translations no `Version`."""
    return stanzas.is_debian(source) and bool(re.search("^Version: ", source.head, re.M)) and "\nBinary: " not in source.head


def read_apt(source: Source, options: Options) -> Iterator[Record]:
    for fields in stanzas.debian(source):
        name, version = stanzas.debian_source(fields)
        yield IndexEntry("deb/debian", fields.get("package", ""), fields.get("version", ""), source=name, source_version=version)


def _is_tar(source: Source) -> bool:
    return source.head_bytes[257:262] == b"ustar"


def recognise_apk(source: Source) -> bool:
    return b"APKINDEX\0" in source.head_bytes if _is_tar(source) else stanzas.is_alpine(source)


def _apk_entries(source: Source) -> Iterator[Record]:
    for fields in stanzas.alpine(source):
        yield IndexEntry("apk/alpine", fields.get("P", ""), fields.get("V", ""), source=fields.get("o"))


def read_apk(source: Source, options: Options) -> Iterator[Record]:
    if not _is_tar(source):
        yield from _apk_entries(source)
        return
    try:
        with tarfile.open(fileobj=source.bytes, mode="r|") as archive:
            for member in archive:
                if member.name == "APKINDEX" and member.isfile() and (content := archive.extractfile(member)):
                    yield from _apk_entries(Source(Origin(f"{source.name}/APKINDEX"), content))
                    return
    except tarfile.TarError as error:
        raise ValueError(f"cannot read the tar archive: {error}") from None
    raise ValueError("the archive has no APKINDEX")


def recognise_rpm(source: Source) -> bool:
    return xmltree.root_tag(source) == "metadata" and bool(
        "/metadata/common" in source.head or re.search(r"<package type=.rpm", source.head))


class _Primary:
    """Handlers for expat, which collect each package's own name, version and source."""

    def __init__(self) -> None:
        self.entries: list[Record] = []
        self.path: list[str] = []
        self.fields: dict[str, str] = {}

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.path.append(tag.rpartition(":")[2])
        if len(self.path) > xmltree.MAX_DEPTH:
            raise ValueError(f"it nests too deep: the limit is {xmltree.MAX_DEPTH}")
        if len(self.path) == 3 and self.path[2] == "version":
            epoch, version, release = (attributes.get(key, "") for key in ("epoch", "ver", "rel"))
            self.fields["version"] = version and (f"{epoch}:" if epoch.strip("0") else "") + version + (release and f"-{release}")

    def text(self, text: str) -> None:
        if self.path[2:] in (["name"], ["format", "sourcerpm"]):
            self.fields[self.path[-1]] = (self.fields.get(self.path[-1], "") + text)[:MAX_LINE]

    def end(self, tag: str) -> None:
        if self.path.pop() == "package" and len(self.path) == 1:
            name, version, source = (self.fields.get(key, "").strip() for key in ("name", "version", "sourcerpm"))
            self.entries.append(IndexEntry("rpm", name, version, source=source.rsplit("-", 2)[0] or None))
            self.fields = {}


def read_rpm(source: Source, options: Options) -> Iterator[Record]:
    primary, parser = _Primary(), xmltree.new_parser(source)
    parser.StartElementHandler, parser.CharacterDataHandler, parser.EndElementHandler = primary.start, primary.text, primary.end
    for number, piece in enumerate(source.pieces(HEAD_SIZE)):
        xmltree.feed(source, parser, piece, is_first=number == 0, is_last=False)
        yield from primary.entries
        primary.entries.clear()
    xmltree.feed(source, parser, "", is_first=False, is_last=True)
    yield from primary.entries
