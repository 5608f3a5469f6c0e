"""pip's requirements files, and the output of pip freeze."""
from __future__ import annotations

import os
import re
from typing import Iterator, NamedTuple

from ...errors import quoted
from ...records import Item, Problem, gap
from ...source import Source
from ..coordinates import first_lines
from ..documents import read_text
from .items import FROM_GIT, FROM_URL, NOT_PINNED, is_archive, item
from .python_locks import normal_name

_BY_URL = Problem("it includes a file by its URL", "download that, and import it")
_NO_CONSTRAINTS = Problem("its file of constraints is missing", "put that beside it")

_NAME = r"(?P<name>[A-Za-z0-9][\w.-]*) *(?:\[[^\]]*\] *)?"
_SPECIFIER = re.compile(r"(===?|[!~<>]=|[<>]) *([^\s,=<>()]+)")
_BY_NAME = re.compile(_NAME + r"(?:@ *(?P<url>\S+) *|\(?(?P<specifiers>(?:[=!~<>][^;()]*)?)\)? *)(?:;.*)?")
_PINNED = re.compile(_NAME + r"===? *[\w.!+-]+(\s*[;\\#].*|\s+--.*)?")
_INCLUDE = re.compile(r"(-[rc]|--requirement[= ]|--constraint[= ]) *(.+?)(?: --?[A-Za-z].*)?")
_EDITABLE = re.compile(r"(?:-e *|--editable[= ] *)(.+)")
_OTHER_OPTION = re.compile(
    r"-[if]|--((extra-)?index-url|find-links|trusted-host|(no|only|prefer)-binary|no-index"
    r"|pre|require-hashes|use-feature|(all|only)-(releases|final))\b")


def recognise(source: Source) -> bool:
    named = [line for line in first_lines(source) if not re.match(r"-|[\w.-]+ @ ", line)]
    return bool(named and _PINNED.fullmatch(named[0]))


def is_prose(source: Source) -> bool:
    """It has text, and no line of that is an option or a requirement."""
    written = first_lines(source)
    return bool(written) and not any(re.match(r"-\S|\./", line) or _BY_NAME.fullmatch(line)
                                     or _PINNED.fullmatch(line) for line in written)


def lines(source: Source) -> Iterator[tuple[int, str]]:
    """Joined where they end in a backslash, and without comments."""
    pieces: list[str] = []
    for number, line in enumerate(read_text(source).split("\n") + [""], 1):
        if line.endswith("\\") and not line.lstrip().startswith("#"):
            pieces.append(line[:-1])
            continue
        text = " ".join(re.split(r"(?:^|\s)#", "".join(pieces) + (" " if line.startswith("#") else "") + line)[0].split())
        if text:
            yield number - len(pieces), text
        pieces = []


def _from_location(name: str | None, location: str) -> Iterator[Item]:
    is_remote = re.match(r"(?!file:)[\w+]+://|git[+@]", location)
    if is_remote or is_archive(location.partition(";")[0].strip()):
        egg = re.search(r"[#&]egg=([\w.-]+)", location)
        in_file = re.match(r"[\w.]+(-[A-Za-z][\w.]*)*", re.split("[#?]", location)[0].rstrip("/").rpartition("/")[2])
        name = name or (egg[1] if egg else in_file[0] if in_file else "unnamed")
        yield item("pypi", name, "", problem=FROM_GIT if re.match(r"(git|hg|svn|bzr)[+@:]", location) else FROM_URL)


def _items_of(line: str) -> Iterator[Item]:
    editable = _EDITABLE.fullmatch(line)
    text = re.split(r" --?[A-Za-z]", editable[1] if editable else line)[0]  # without options such as --hash
    named = None if is_archive(text) and "@" not in text and "=" not in text else _BY_NAME.fullmatch(text)
    if named and named["url"] and named["url"].startswith("file:") and not editable:  # as conda's packages look to pip freeze
        yield item("pypi", named["name"], "", problem=FROM_URL)
    elif named and named["url"]:
        yield from _from_location(named["name"], named["url"])
    elif named and not editable and not _SPECIFIER.sub("", named["specifiers"]).strip(", "):
        pins = [version for sign, version in _SPECIFIER.findall(named["specifiers"]) if sign[:2] == "==" and "*" not in version]
        yield item("pypi", named["name"], pins[0] if pins else "", problem=None if pins else NOT_PINNED)
    elif editable or re.match(r"\.|[^\s=<>]*[/\\]", text) or is_archive(text):
        yield from _from_location(None, text)
    else:
        raise ValueError(f"expected a requirement, not {quoted(line)}")


def _without_leading_options(line: str) -> str:
    """On a line of options, pip obeys -e, or else -r, or else -c, wherever it stands."""
    if line.startswith("-"):
        for option in (r"-e|--editable\b", r"-r|--requirement\b", r"-c|--constraint\b"):
            if found := re.search(f"(?:^| )((?:{option}).*)", line):
                return found[1]
    return line


class _Included(NamedTuple):
    path: str
    is_constraint: bool


def _read_one(source: Source, included: list[_Included]) -> Iterator[Item]:
    for number, whole_line in lines(source):
        line = _without_leading_options(whole_line)
        try:
            if include := _INCLUDE.fullmatch(line):
                option = "-c" if "c" in include[1][:3] else "-r"
                folder = os.path.dirname(source.name) if source.origin.real_path else ""
                path = os.path.join(folder, include[2].strip("\"'"))
                if "://" in include[2]:
                    yield gap(option, _BY_URL)
                elif option == "-c" and not os.path.isfile(path):
                    yield gap(option, _NO_CONSTRAINTS)
                else:
                    included.append(_Included(path, option == "-c"))
            elif not _OTHER_OPTION.match(line):
                yield from _items_of(line)
        except ValueError as error:
            raise source.refusal(number, str(error)) from None


def read(source: Source) -> list[Item]:
    """The pins of a file of constraints are items too, and settle what is otherwise not pinned."""
    included: list[_Included] = []
    seen = {(source.origin.real_path, False)}
    items, constraints = list(_read_one(source, included)), []
    for path, is_constraint in included:  # which grows as we go
        if (os.path.realpath(path), is_constraint) not in seen:
            seen.add((os.path.realpath(path), is_constraint))
            with source.open_other(path) as other:
                if is_constraint:
                    constraints += [each for each in _read_one(other, included)
                                    if each.problem != NOT_PINNED]
                else:
                    items += _read_one(other, included)
    settled = {normal_name(each.name) for each in constraints}
    return [*(each for each in items
              if each.problem != NOT_PINNED or normal_name(each.name) not in settled), *constraints]
