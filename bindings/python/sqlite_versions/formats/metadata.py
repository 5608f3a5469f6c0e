"""maven-metadata.xml, or a lone POM."""
from __future__ import annotations

from ..errors import quoted, refusal_at
from ..importer import Importer
from ..source import Source
from . import cells, pom, xmltree
from .documents import OTHER_SBOM


def read(source: Source, importer: Importer) -> None:
    root = xmltree.parse(source)
    if root.tag == "metadata":
        add_versions(source.name, root, importer)
    elif root.tag == "project":
        add_project(source.name, pom.Resolver(lambda coordinates: None).resolve(root), importer)
    elif root.tag in ("bom", "RDF", "Document"):
        raise source.refusal(root.line, OTHER_SBOM)
    else:
        raise source.refusal(root.line, f"the XML is {quoted(root.tag)}, not Maven's metadata or a POM")


def _add_version(file: str, line: int, coordinates: pom.Coordinates, importer: Importer) -> bool:
    group, artifact, version = coordinates
    try:
        if not group or not artifact:
            raise ValueError("it lacks a groupId or an artifactId")
        importer.add_version(file, line, cells.name(f"{group}:{artifact}"), cells.published(version), importer.scheme)
        return True
    except ValueError as error:
        importer.bad(refusal_at(file, line, str(error)))
        return False


def add_versions(file: str, root: xmltree.Element, importer: Importer) -> None:
    """A snapshot's metadata has one version, and a group's has none."""
    for version in root.all("versioning/versions/version") or root.all("version"):
        _add_version(file, version.line, (root.get("groupId"), root.get("artifactId"), version.text), importer)


def add_project(file: str, project: pom.Project, importer: Importer) -> None:
    group, artifact, version = project.coordinates
    if _add_version(file, project.line, project.coordinates, importer):
        for requires, requirement in project.requirements:
            importer.add_dependency(f"{group}:{artifact}", version, requires, requirement)
