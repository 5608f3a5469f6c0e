"""Formats that we know and do not read. Each is named, with the way out."""
from __future__ import annotations

import re
from typing import NamedTuple, NoReturn

from . import manifests
from .errors import quoted
from .readers import jsontext, xmltree
from .readers.sbom import OTHER_SBOM
from .records import Problem
from .source import Source

_KEYS_OF_SBOMS = {"spdxVersion", "bomFormat", "@graph", "artifacts", "sbom", "predicate", "payload"}
_TAGS_OF_SBOMS = ("bom", "RDF", "Document")


class LockFile(NamedTuple):
    """One that we don't read. A format that has the same name comes before it."""
    file_names: str  # a pattern, for any case
    tool: str
    manifests: str  # the same, for those beside it that need no problem of their own

    @property
    def problem(self) -> Problem:
        return Problem(f"it is a lock file of {self.tool}, which we don't read",
                       manifests.way_out(self.tool))


LOCK_FILES = (
    LockFile(r"rebar\.lock", "Rebar", r"rebar\.config"),
    LockFile(r"Podfile\.lock", "CocoaPods", "Podfile"),
    LockFile(r"Package\.resolved", "Swift", r"Package\.swift"),
    LockFile(r"Cartfile\.resolved", "Carthage", "Cartfile"),
    LockFile(r"bun\.lockb", "Bun", r"package\.json"),
    LockFile(r"deno\.lock", "Deno", r"package\.json|deno\.jsonc?"),
    LockFile(r"conda-lock\.yml", "Conda", r"environment\.ya?ml"),
    LockFile(r"pixi\.lock", "Pixi", r"pixi\.toml|pyproject\.toml"),
    LockFile(r"conan\.lock", "Conan", r"conanfile\.(txt|py)"),
    LockFile(r"paket\.lock", "Paket", r"paket\.dependencies|.*proj"),
    LockFile(r"Gopkg\.lock", "dep", r"Gopkg\.toml"),
)

_ANY_LOCK_FILE = re.compile("|".join(each.file_names for each in LOCK_FILES), re.I)


def lock_file_named(name: str) -> LockFile | None:
    if not _ANY_LOCK_FILE.fullmatch(name):
        return None
    return next(each for each in LOCK_FILES if re.fullmatch(each.file_names, name, re.I))


def only_ends_like_an_sbom(source: Source) -> bool:
    """Such as has-bom.json, if it is well formed and no kind of SBOM."""
    if not re.fullmatch(r".+([._-]s?bom|[_-](cdx|cyclonedx|spdx))\.(json|xml)",
                        source.origin.plain_name, re.I):
        return False
    if xmltree.is_xml(source):
        return xmltree.root_tag(source) not in _TAGS_OF_SBOMS
    if re.match(r"\s*\[", source.head):
        return True
    return (jsontext.is_json(source) and not jsontext.first_document(source).fault
            and not jsontext.keys(source) & _KEYS_OF_SBOMS)


def refuse_known(source: Source, as_lock_file: Problem | None) -> None:
    """Raise a refusal if the file is of a format that we know and do not read."""
    name = source.origin.plain_name
    if as_lock_file:
        raise source.refusal(None, str(as_lock_file))
    if source.origin.directory is not None:
        return
    kind = manifests.kind_of(name)
    if kind and kind.lock_file:
        raise source.refusal(None, "it is a manifest, which has no exact versions;"
                                   f" import its lock file, such as {kind.lock_file}")
    if kind and kind is not manifests.POM:
        raise source.refusal(None, str(kind.problem))
    if name == "go.sum":
        raise source.refusal(None, "it lists modules that are not in use too; import go.mod")
    if source.head_bytes.startswith(b"\xd0\xcf\x11\xe0"):
        raise source.refusal(None, "it is a workbook; save it as CSV")
    if source.head_bytes.startswith(b"SQLite format 3"):
        raise source.refusal(None, "it is a database; the catalogue comes first, and then the files to import")
    if re.search(r"^spdxVersion: *.?SPDX-", source.head, re.I | re.M):
        raise source.refusal(1, OTHER_SBOM)


def refuse_document(source: Source) -> NoReturn:
    """Refuse JSON or XML that no format has recognised."""
    if xmltree.is_xml(source):
        root = xmltree.parse(source)
        if root.tag in _TAGS_OF_SBOMS:
            raise source.refusal(xmltree.line_of(root), OTHER_SBOM)
        if root.tag == "Workbook":
            raise source.refusal(None, "it is a workbook; save it as CSV")
        raise source.refusal(xmltree.line_of(root), f"the XML is {quoted(root.tag)}, not Maven's metadata or a POM")
    document = jsontext.first_document(source)
    document.check()
    if document.members.keys() & _KEYS_OF_SBOMS:
        raise source.refusal(document.line, OTHER_SBOM)
    if document.members.keys() & {"dependencies", "devDependencies", "require"}:
        raise source.refusal(None, "it looks like a manifest, which has no exact versions; import its lock file")
    if not document.members and not document.elements:
        raise source.refusal(None, "it has no versions or records")
    raise source.refusal(document.line, "the JSON is no OSV record, which has an id and `modified`, `affected` or"
                         " `withdrawn`, and is of no other format that we read")
