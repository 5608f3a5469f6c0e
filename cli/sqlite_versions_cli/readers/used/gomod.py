"""go.mod, which since Go 1.17 lists every module that a build needs."""
from __future__ import annotations

import contextlib
import os
import re
from typing import Dict, Iterator, NamedTuple, Tuple

from ...errors import Refusal, quoted
from ...options import Options
from ...records import Inventory, Item, Members, Problem, gap
from ...source import Source
from .. import purls
from ..documents import read_text
from .items import item

LACKS_INDIRECT = Problem("before Go 1.17 it lacks indirect modules",
                         "run `go mod tidy -go=1.17`, and import it again")
OUTSIDE = Problem("it is replaced by a folder outside the project",
                  "audit a directory that has both")
ONLY_THE_LEAST = ("without a `toolchain` line, the `go` line of go.mod is only the least version:"
                  " the Go that builds it may be later, as --go-version can say")

_WORD = re.compile(r'"[^"]*"|`[^`]*`|//.*|=>|[()]|(?:(?!//|=>)[^\s()])+')
_NO_USES = ("exclude", "retract", "godebug", "tool", "ignore")

Module = Tuple[str, ...]  # a path, and perhaps a version
Replacements = Dict[Module, Module]


def recognise(source: Source) -> bool:
    first = re.search(r"^(?![ \t]*(//|$)).*", source.head, re.M)
    return bool(first and re.fullmatch(r"module +[^\s,;]+ *(//.*)?", first[0]) and re.search(r"^(go|require) ", source.head, re.M))


def _directives(source: Source) -> Iterator[tuple[int, list[str]]]:
    """Each line's words. Those of a block start with the block's verb."""
    block: list[str] = []
    for number, line in enumerate(read_text(source).split("\n"), 1):
        words = [word.strip('"`') for word in _WORD.findall(line) if not word.startswith("//")]
        if block and words == [")"]:
            block = []
        elif not block and words[1:] == ["("]:
            block = words[:1]
        elif words and words[1:] != ["(", ")"]:
            yield number, block + words
    if block:
        raise ValueError(f"the block of {quoted(block[0])} is never closed")


def _replacement(verb: str, words: list[str]) -> Replacements:
    """Empty if the directive is no well-formed `replace`."""
    arrow = words.index("=>") if verb == "replace" and "=>" in words[1:3] else 0
    is_whole = arrow and len(words) - arrow in (2, 3)
    return {tuple(words[:arrow]): tuple(words[arrow + 1:])} if is_whole else {}


def _absolute(replaced: Replacements, source: Source) -> Replacements:
    """Without a version, what replaces a module is a folder, from that of the file."""
    folder = os.path.dirname(os.path.abspath(source.name))
    return {module: used if len(used) == 2 else (os.path.normpath(os.path.join(folder, used[0])),)
            for module, used in replaced.items()}


def _read_workspace(source: Source) -> tuple[list[str], Replacements]:
    """The folders that a go.work uses, and what it replaces."""
    folders: list[str] = []
    replaced: Replacements = {}
    for number, (verb, *words) in _directives(source):
        if verb == "use" and len(words) == 1:
            folders += words
        elif replacement := _replacement(verb, words):
            replaced.update(replacement)
        elif verb not in ("go", "toolchain", "godebug"):
            raise source.refusal(number, f"can't read the directive {quoted(verb)}")
    return folders, _absolute(replaced, source)


def workspace_members(source: Source) -> Members:
    return Members(_read_workspace(source)[0])


class _Workspace(NamedTuple):
    folders: set[str]  # of the modules that it uses, without links
    replaced: Replacements
    replaced_by_modules: Replacements  # which hold for all of them


def _whole_workspace(source: Source) -> _Workspace:
    """A module that is missing or malformed is refused where it is read itself."""
    used, replaced = _read_workspace(source)
    folders = [os.path.join(os.path.dirname(source.name), each) for each in used]
    by_modules: Replacements = {}
    for folder in folders:
        with contextlib.suppress(Refusal, ValueError), \
                source.open_other(os.path.join(folder, "go.mod")) as module:
            for _, (verb, *words) in _directives(module):
                by_modules.update(_absolute(_replacement(verb, words), module))
    return _Workspace({os.path.realpath(each) for each in folders}, replaced, by_modules)


def _workspace_of(source: Source) -> _Workspace:
    """Go takes the nearest go.work, which counts only for the modules that it uses."""
    if path := next(source.files_above("go.work"), None):
        workspace = source.read_other(path, _whole_workspace)
        if os.path.realpath(os.path.dirname(source.name)) in workspace.folders:
            return workspace
    return _Workspace(set(), {}, {})


def _is_outside_project(folder: str, source: Source) -> bool:
    """A go.mod that the user has named is no project."""
    project = source.origin.directory
    return project is not None and not os.path.join(folder, "").startswith(
        os.path.join(os.path.abspath(project), ""))


def _in_place_of(module: Module, replaced: Replacements) -> Module | None:
    return replaced.get(module) or replaced.get(module[:1])


def _standard_library(settings: dict[str, str], given: str | None) -> Iterator[Item]:
    toolchain = f"go{given}" if given else settings.get("toolchain", "")
    if toolchain.startswith("go"):
        if version := toolchain[len("go"):].partition("-")[0]:
            yield item("golang", "stdlib", version)
    elif version := settings.get("go", ""):
        yield item("golang", "stdlib", version)._replace(remark=ONLY_THE_LEAST)


def read(source: Source, options: Options) -> list[Inventory]:
    settings: dict[str, str] = {}
    required: list[Module] = []
    replaced: Replacements = {}
    for number, (verb, *words) in _directives(source):
        if verb in ("module", "go", "toolchain") and len(words) == 1:
            settings[verb] = words[0]
        elif verb == "require" and len(words) == 2:
            required.append(tuple(words))
        elif replacement := _replacement(verb, words):
            replaced.update(replacement)
        elif verb not in _NO_USES:
            raise source.refusal(number, f"can't read the directive {quoted(' '.join([verb, *words]))}")
    if "module" not in settings:
        raise ValueError("it has no `module` line")
    workspace, replaced = _workspace_of(source), _absolute(replaced, source)
    items = []
    for module in required:
        used = (_in_place_of(module, workspace.replaced) or _in_place_of(module, replaced)
                or _in_place_of(module, workspace.replaced_by_modules) or module)
        if len(used) == 2:
            items.append(item("golang", used[0], used[1]))
        elif _is_outside_project(used[0], source):
            items.append(item("golang", module[0], "", problem=OUTSIDE))
    items += _standard_library(settings, options.go_version)
    language = re.findall(r"[0-9]{1,9}", settings.get("go", "1.16"))
    if [int(number) for number in language[:2]] < [1, 17]:
        items.append(gap("go.mod", LACKS_INDIRECT))
    name = settings["module"]
    subject = Item(name, None, purls.purl("golang", name, None))
    return [Inventory(items, may_be_empty=True, subject=subject)]
