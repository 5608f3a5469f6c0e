"""package.json and pnpm-workspace.yaml."""
from __future__ import annotations

import re

from ..readers.documents import read_json, read_yaml
from ..readers.used.items import is_archive
from ..readers.used.npm import split_name, workspace_patterns
from ..records import Members
from ..source import Source
from .declared import SEMVER, Declaration, Declared, pin_in, table_at, text_at, texts_at

_FOLDER = re.compile(r"(file|link|portal|workspace):|\.\.?(/|$)|/|~/")


def _declaration(key: str, wanted: str, dev: bool, is_optional: bool) -> Declaration:
    name = key
    if re.match(r"npm:([@A-Za-z]|[^@]+@)", wanted):
        name, wanted = split_name(wanted[len("npm:"):])
    is_local = bool(_FOLDER.match(wanted)) and not is_archive(wanted)
    return Declaration(name, pin_in(wanted, f"=? *v?{SEMVER}"), key, dev, is_optional or is_local)


def read_package_json(source: Source) -> Declared:
    """An optional dependency stays so, though `dependencies` lists it too."""
    manifest = read_json(source)
    optional = table_at(manifest, "optionalDependencies")
    declarations = [
        _declaration(key, str(wanted), section == "devDependencies",
                     key in optional or section == "peerDependencies")
        for section in ("dependencies", "devDependencies", "optionalDependencies",
                        "peerDependencies")
        for key, wanted in table_at(manifest, section).items() if not key.startswith("//")]
    return Declared(declarations, name=text_at(manifest, "name"),
                    modules=Members(patterns=workspace_patterns(manifest)))


def read_pnpm_workspace(source: Source) -> Declared:
    patterns = [pattern for part in read_yaml(source) for pattern in texts_at(part, "packages")]
    return Declared(modules=Members(patterns=patterns))
