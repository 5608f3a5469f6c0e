"""Writing the POMs of an import, once all of them have been read."""
from __future__ import annotations

import os
import re

from .. import effective_pom
from ..account import Account
from ..errors import refusal_at
from ..readers import maven
from ..readers.xmltree import Element
from ..records import Pom
from ..source import Origin
from .published import Published


def _placed(origin: Origin, written: effective_pom.Coordinates) -> effective_pom.Coordinates:
    """Maven finds a POM by its folders, so those name it where they can: GROUP/ARTIFACT/VERSION/ARTIFACT-*.pom."""
    *_, artifact, version, name = ["", "", *os.path.abspath(origin.name).split(os.sep)]
    if origin.directory and name.startswith(f"{artifact}-{re.sub('SNAPSHOT$', '', version)}"):
        return written[0], artifact, version
    return written


class Poms:
    def __init__(self, published: Published, account: Account) -> None:
        self.published, self.account = published, account
        self._roots: dict[effective_pom.Coordinates, Element] = {}
        self._origins: dict[effective_pom.Coordinates, Origin] = {}

    def add(self, pom: Pom, origin: Origin) -> None:
        coordinates = _placed(origin, effective_pom.written_coordinates(pom.root))
        self._roots[coordinates], self._origins[coordinates] = pom.root, origin

    def finish(self) -> None:
        resolver = effective_pom.Resolver(self._roots.get)
        for coordinates, root in self._roots.items():
            origin, project = self._origins[coordinates], resolver.resolve(root)
            group, artifact, version = _placed(origin, project.coordinates)
            try:
                self.published.add_releases(maven.release(group, artifact, version, root.line), origin)
            except ValueError as error:
                self.account.refuse(refusal_at(origin.name, root.line, str(error)))
                continue
            for requires, requirement in project.requirements:
                self.published.add_requirement(f"{group}:{artifact}", version, requires, requirement)
