"""Formats that we know and do not read. Each is named, with the way out."""
from __future__ import annotations

import os
import re
from typing import Container, NoReturn

from ..errors import quoted
from ..records import Problem
from ..source import Origin, Source
from . import jsontext, xmltree

MAKE_AN_SBOM = "make an SBOM of the project, with Syft, Trivy or cdxgen, and import that"
OTHER_SBOM = "an SBOM must be CycloneDX in JSON or XML, or SPDX in JSON: convert it"

# The names of lock files, and whose they are.
LOCK_FILES = {
    r"mix\.lock": "Mix", r"rebar\.lock": "Rebar", r"pubspec\.lock": "Dart", r"Podfile\.lock": "CocoaPods",
    r"Package\.resolved": "Swift", r"Cartfile\.resolved": "Carthage", r"bun\.lockb?": "Bun", r"deno\.lock": "Deno",
    r"Pipfile\.lock": "Pipenv", r"pdm\.lock": "PDM", r"conda-lock\.yml": "Conda", r"pixi\.lock": "Pixi",
    r"conan\.lock": "Conan", r"paket\.lock": "Paket", r"packages\.config": "NuGet", r"Gopkg\.lock": "dep",
    r"renv\.lock": "renv", r"stack\.yaml\.lock": "Stack", r"cabal\.project\.freeze": "Cabal",
}

# The names of manifests, which have ranges and not versions, and the lock files that may go with each.
MANIFESTS = {
    r"package\.json": ("package-lock.json", "npm-shrinkwrap.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock", "bun.lockb",
                       "deno.lock"),
    r"Cargo\.toml": ("Cargo.lock",),
    r"pyproject\.toml|setup\.py": ("uv.lock", "poetry.lock", "pylock.toml", "requirements.txt", "pdm.lock",
                                   "Pipfile.lock", "pixi.lock"),
    r"Pipfile": ("Pipfile.lock",),
    r"Gemfile|gems\.rb": ("Gemfile.lock", "gems.locked"),
    r"composer\.json": ("composer.lock",),
    r"build\.gradle(\.kts)?": ("gradle.lockfile",),
    r".*\.(cs|fs|vb)proj": ("packages.lock.json", "packages.config", "paket.lock"),
    r"mix\.exs": ("mix.lock",),
    r"pubspec\.yaml": ("pubspec.lock",),
    r"Podfile": ("Podfile.lock",),
    r"Package\.swift": ("Package.resolved",),
}

_PROJECT_FILE = re.compile("|".join([*LOCK_FILES, *MANIFESTS]))


def is_project_file(name: str) -> bool:
    return bool(_PROJECT_FILE.fullmatch(name))


def _lock_file_problem(name: str) -> Problem | None:
    tool = next((tool for pattern, tool in LOCK_FILES.items() if re.fullmatch(pattern, name)), None)
    cause = f"it is a lock file of {tool}, which we don't read"
    return Problem(cause, MAKE_AN_SBOM) if tool else None


def _lock_files_of(name: str) -> tuple[str, ...]:
    return next((locks for pattern, locks in MANIFESTS.items() if re.fullmatch(pattern, name)), ())


def is_manifest(name: str) -> bool:
    return is_project_file(name) and bool(_lock_files_of(name))


def problem_in_directory(origin: Origin, neighbours: Container[str]) -> Problem | None:
    """Why a project's file in a directory leaves something unchecked, if it does."""
    if not is_project_file(origin.base_name):
        return None
    locks = _lock_files_of(origin.base_name)
    if not locks:
        return _lock_file_problem(origin.base_name)
    folder = origin.name
    while folder != (folder := os.path.dirname(folder)):
        if any(os.path.join(folder, lock) in neighbours for lock in locks):
            return None
    return Problem("it has no lock file",
                   f"make one, such as {locks[0]}, and import the directory again")


def refuse_known(source: Source) -> None:
    """Raise a refusal if the file is of a format that we know and do not read."""
    name = source.origin.plain_name
    if problem := _lock_file_problem(name):
        raise source.refusal(None, str(problem))
    if source.origin.directory is not None:
        return
    if locks := _lock_files_of(name):
        raise source.refusal(None, f"it is a manifest, which has no exact versions; import its lock file, such as {locks[0]}")
    if name == "go.sum":
        raise source.refusal(None, "it lists modules that are not in use too; import go.mod")
    if source.head_bytes.startswith(b"\xd0\xcf\x11\xe0"):
        raise source.refusal(None, "it is a workbook; save it as CSV")
    if source.head_bytes.startswith(b"SQLite format 3"):
        raise source.refusal(None, "it is a database; the catalogue comes first, and then the files to import")
    if re.search(r"^spdxVersion: *.?SPDX-", source.head, re.I | re.M):
        raise source.refusal(1, OTHER_SBOM)
    if re.match(r"\s*%\{", source.head):
        raise source.refusal(None, str(_lock_file_problem("mix.lock")))


def refuse_document(source: Source) -> NoReturn:
    """Refuse JSON or XML that no format has recognised."""
    if xmltree.is_xml(source):
        root = xmltree.parse(source)
        if root.tag in ("bom", "RDF", "Document"):
            raise source.refusal(xmltree.line_of(root), OTHER_SBOM)
        if root.tag == "Workbook":
            raise source.refusal(None, "it is a workbook; save it as CSV")
        raise source.refusal(xmltree.line_of(root), f"the XML is {quoted(root.tag)}, not Maven's metadata or a POM")
    document = jsontext.first_document(source)
    document.check()
    if document.members.keys() & {"spdxVersion", "bomFormat", "@graph", "artifacts", "sbom", "predicate", "payload"}:
        raise source.refusal(document.line, OTHER_SBOM)
    if document.members.keys() & {"dependencies", "devDependencies", "require"}:
        raise source.refusal(None, "it looks like a manifest, which has no exact versions; import its lock file")
    if not document.members and not document.elements:
        raise source.refusal(None, "it has no versions or records")
    raise source.refusal(document.line, "the JSON is no OSV record, which has an id and `modified`, `affected` or"
                         " `withdrawn`, and is of no other format that we read")
