"""A directory in Maven's repository layout."""
from __future__ import annotations

import functools
import os
import re

from ..errors import Refusal, refusal_at
from ..importer import Importer
from ..source import Source
from . import metadata, pom, xmltree

CACHED_POMS = 256


def is_member(name: str) -> bool:
    return bool(re.fullmatch(r"[^.].*\.pom|maven-metadata(-.*)?\.xml", name))


def _placed(file: str, written: pom.Coordinates) -> pom.Coordinates:
    """Maven finds a POM by its folders, so those name it where they can: GROUP/ARTIFACT/VERSION/ARTIFACT-*.pom."""
    *_, artifact, version, name = ["", "", *os.path.abspath(file).split(os.sep)]
    if name.startswith(f"{artifact}-{re.sub('SNAPSHOT$', '', version)}"):
        return written[0], artifact, version
    return written


def read(directory: str, files: list[str], importer: Importer) -> None:
    @functools.lru_cache(CACHED_POMS)
    def parse(file: str) -> xmltree.Element:
        with open(file, "rb") as stream:
            return xmltree.parse(Source(file, stream, None))

    index: dict[pom.Coordinates, str] = {}
    for done, file in enumerate(files):
        importer.progress.show(directory, done, 2 * len(files))
        try:
            root = parse(file)
            if root.tag != ("project" if file.endswith(".pom") else "metadata"):
                raise refusal_at(file, root.line, f"its XML is <{root.tag}>, which is not what its name says")
        except Refusal as refusal:
            importer.bad(refusal)
            continue
        if root.tag == "project":
            index[_placed(file, pom.written_coordinates(root))] = file
        else:
            metadata.add_versions(file, root, importer)

    resolver = pom.Resolver(lambda coordinates: parse(index[coordinates]) if coordinates in index else None)
    for done, file in enumerate(index.values()):
        importer.progress.show(directory, len(index) + done, 2 * len(index))
        project = resolver.resolve(parse(file))
        metadata.add_project(file, project._replace(coordinates=_placed(file, project.coordinates)), importer)
