"""What the reader of a manifest yields."""
from __future__ import annotations

import re
from typing import Any, NamedTuple, Sequence

from ..readers.documents import as_list, as_table
from ..records import Members


class Declaration(NamedTuple):
    """A dependency that a manifest names."""
    name: str  # as its registry has it
    pin: str = ""  # its version, if only one will do
    alias: str = ""  # by which the project knows it
    dev: bool = False
    is_excused: bool = False  # no lock file need have it, as with a local package
    is_conditional: bool = False  # it has a marker, or is in an extra or a group


class Declared(NamedTuple):
    """All that a manifest says."""
    declarations: Sequence[Declaration] = ()
    is_complete: bool = True  # false if it may have dependencies that we can't read
    name: str = ""  # of its own package
    version: str = ""
    modules: Members = Members()
    is_workspace: bool = False  # it is the root of one, and so a member of no other

    # Of Gradle.
    needs_runtime: bool = False  # it puts something on a runtime classpath
    passed_down: Declared | None = None  # to the projects below it
    build_files: Sequence[str] = ()  # the names that it gives them. Empty text is one it computes

    @property
    def has_dependencies(self) -> bool:
        return bool(self.declarations) or not self.is_complete


UNKNOWN = Declared(is_complete=False)


def at(table: dict[str, Any], *keys: str) -> Any:
    """The value under those keys, one within the other, or None."""
    for key in keys[:-1]:
        table = as_table(table.get(key), f"`{key}`")
    return table.get(keys[-1])


def table_at(table: dict[str, Any], *keys: str) -> dict[str, Any]:
    return as_table(at(table, *keys) or None, f"`{keys[-1]}`")


def texts_at(table: dict[str, Any], *keys: str) -> list[str]:
    return [str(each) for each in as_list(at(table, *keys), f"`{keys[-1]}`")]


def text_at(table: dict[str, Any], *keys: str) -> str:
    """Empty if it is no text."""
    value = at(table, *keys)
    return value if isinstance(value, str) else ""


def pin_in(requirement: object, pattern: str) -> str:
    """The group of the pattern, if the whole requirement matches it."""
    found = re.fullmatch(pattern, requirement.strip()) if isinstance(requirement, str) else None
    return found[1] if found else ""


SEMVER = r"([0-9]+\.[0-9]+\.[0-9]+(?:[-+][0-9A-Za-z.+-]+)?)"


def without_comments(text: str, comment: str) -> str:
    """Of a program whose strings stand in quotes, given the pattern of a comment."""
    string = r"""("(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?)"""
    return re.sub(f"{string}|{comment}", lambda found: found[1] or " ", text)
