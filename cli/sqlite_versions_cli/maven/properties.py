"""Filling in ${properties}."""
from __future__ import annotations

import re
from typing import Mapping, Sequence

from .model import Declaration, Model

MAX_CHAIN = 50  # of parents, of imports, or of properties that name each other
MAX_VALUE = 4096

REFERENCE = re.compile(r"\$\{([^{}]*)\}")


class Properties:
    """Those of a POM and its parents, nearest first. One that can't be resolved stays as written."""

    def __init__(self, lineage: Sequence[Model], given: Mapping[str, str]) -> None:
        model, tags = lineage[0], ("groupId", "artifactId", "version")
        own = {"packaging": model.packaging, **dict(zip(tags, model.coordinates)),
               **{f"parent.{tag}": value for tag, value in zip(tags, model.parent or ())}}
        prefixed = {f"{prefix}.{name}": value for prefix in ("project", "pom") for name, value in own.items() if value}
        self._sources = [prefixed, given, *(each.properties for each in lineage), own]
        self._known: dict[str, str] = {}

    def value(self, name: str, depth: int = 0) -> str:
        if name not in self._known:
            self._known[name] = "${" + name + "}"  # for a cycle to find
            written = next((source[name] for source in self._sources if name in source), None)
            if written is not None and depth < MAX_CHAIN:
                self._known[name] = self.expand(written, depth + 1)
        return self._known[name]

    def expand(self, text: str, depth: int = 0) -> str:
        if "${" not in text or len(text) > MAX_VALUE:
            return text
        expanded = REFERENCE.sub(lambda reference: self.value(reference[1], depth), text)
        return expanded if len(expanded) <= MAX_VALUE else text

    def expand_declaration(self, declaration: Declaration) -> Declaration:
        return Declaration._make(map(self.expand, declaration)) if "${" in "".join(declaration) else declaration
