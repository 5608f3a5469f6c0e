"""Cargo.toml."""
from __future__ import annotations

from typing import Any

from ..readers.documents import as_table, read_toml
from ..records import Members
from ..source import Source
from .declared import SEMVER, Declaration, Declared, pin_in, table_at, text_at, texts_at


def _shared_by(source: Source) -> dict[str, Any] | None:
    """What the members of its workspace may inherit, or None if it is the root of none."""
    manifest = read_toml(source)
    return table_at(manifest, "workspace", "dependencies") if "workspace" in manifest else None


def _inherited(source: Source, key: str) -> dict[str, Any]:
    for path in source.files_above("Cargo.toml"):
        if (shared := source.read_other(path, _shared_by)) is not None:
            return _as_details(shared.get(key))
    return {}


def _as_details(wanted: object) -> dict[str, Any]:
    return {"version": wanted} if isinstance(wanted, str) else as_table(wanted, "a dependency")


def _declaration(source: Source, key: str, wanted: object, dev: bool) -> Declaration:
    details = _as_details(wanted)
    if details.get("workspace"):
        details = _inherited(source, key)
    is_published = not details.keys() & {"path", "git", "registry", "registry-index"}
    return Declaration(text_at(details, "package") or key,
                       pin_in(details.get("version"), f"= *{SEMVER}") if is_published else "",
                       key, dev, is_excused="path" in details)


def read(source: Source) -> Declared:
    manifest = read_toml(source)
    declarations = [
        _declaration(source, key, wanted, dev=section.startswith("dev"))
        for table in (manifest, *table_at(manifest, "target").values())
        for section in as_table(table, "a target") if section.endswith("dependencies")
        for key, wanted in table_at(table, section).items()]
    return Declared(declarations, name=text_at(manifest, "package", "name"),
                    version=text_at(manifest, "package", "version"),  # unless it is inherited
                    modules=Members(patterns=texts_at(manifest, "workspace", "members")),
                    is_workspace="workspace" in manifest)
