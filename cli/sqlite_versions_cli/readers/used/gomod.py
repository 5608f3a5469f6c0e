"""go.mod, which since Go 1.17 lists every module that a build needs."""
from __future__ import annotations

import re
from typing import Iterator

from ...errors import quoted
from ...records import Item, Problem, gap
from ...source import Source
from ..documents import read_text
from .items import item

LACKS_INDIRECT = Problem("before Go 1.17 it lacks indirect modules",
                         "run `go mod tidy -go=1.17`, and import it again")

_WORD = re.compile(r'"[^"]*"|`[^`]*`|//.*|=>|[()]|(?:(?!//|=>)[^\s()])+')
_NO_USES = ("exclude", "retract", "godebug", "tool", "ignore")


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


def read(source: Source) -> Iterator[Item]:
    settings: dict[str, str] = {}
    required: list[tuple[str, ...]] = []
    replaced: dict[tuple[str, ...], tuple[str, ...]] = {}
    for number, (verb, *words) in _directives(source):
        if verb in ("module", "go", "toolchain") and len(words) == 1:
            settings[verb] = words[0]
        elif verb == "require" and len(words) == 2:
            required.append(tuple(words))
        elif verb == "replace" and "=>" in words[1:3] and len(words) - words.index("=>") in (2, 3):
            replaced[tuple(words[:words.index("=>")])] = tuple(words[words.index("=>") + 1:])
        elif verb not in _NO_USES:
            raise source.refusal(number, f"can't read the directive {quoted(' '.join([verb, *words]))}")
    if "module" not in settings:
        raise ValueError("it has no `module` line")
    for module in required:
        used = replaced.get(module) or replaced.get(module[:1]) or module
        if len(used) == 2:  # without a version, it is a folder
            yield item("golang", used[0], used[1])
    toolchain = settings.get("toolchain", "")
    if go := toolchain[len("go"):].partition("-")[0] if toolchain.startswith("go") else settings.get("go"):
        yield item("golang", "stdlib", go)
    if [int(number) for number in re.findall(r"[0-9]{1,9}", settings.get("go", "1.16"))[:2]] < [1, 17]:
        yield gap("go.mod", LACKS_INDIRECT)
