"""Lines of group:artifact:version or of purls, mvn dependency:list, and Gradle's lock files."""
from __future__ import annotations

import re

from ..errors import quoted
from ..importer import Importer
from ..source import Source
from . import cells

SCOPES = {"compile", "provided", "runtime", "test", "system", "import"}
HEADING = "The following files have been resolved:"

_LEVEL = re.compile(r"\[(INFO|WARNING|WARN|DEBUG|ERROR)\]")
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_COORDINATES = re.compile(
    r"[|+\\ -]*"                                    # the branches of dependency:tree
    r"([\w.-]+(?::[^\s:=,;\"]+){2,5})"
    r"(?:=[\w,;\t.\"-]*|(?: \(optional\))?(?: +-- module .*)?)")  # Gradle's configurations, or Maven's notes


def _trimmed(line: str) -> str:
    """Without colours, or the quotes and empty cells of a spreadsheet."""
    return _COLOUR.sub("", line).strip(cells.SPACE).rstrip(",;\t").strip('"' + cells.SPACE)


def _is_purl(text: str) -> bool:
    return bool(re.fullmatch(r"pkg:[^\s,;]*/[^\s,;]*", text, re.I))


def recognise(head: str) -> bool:
    lines = [text for text in map(_trimmed, head.split("\n")) if text and not text.startswith("#")]
    if not lines or any(HEADING in text or _LEVEL.match(text) for text in lines[:100]):
        return bool(lines)
    return _is_purl(lines[0]) or lines[0].startswith("empty=") or bool(
        "\t" not in lines[0] and _COORDINATES.fullmatch(lines[0]))


def _version_among(parts: list[str]) -> str:
    """Maven has type[:classifier]:version[:scope] after the name, and Gradle version[:classifier]."""
    if len(parts) > 2 and parts[-1].lower() in SCOPES:
        return parts[-2]
    numbered = [part for part in parts if re.match("v?[0-9]", part)]
    if len(parts) > 1 and len(numbered) != 1:
        raise ValueError(f"can't tell which of {quoted(':'.join(parts))} is the version")
    return re.sub(r"@[a-z]+$", "", numbered[0] if len(parts) > 1 else parts[0])


def _add(source: Source, importer: Importer, line: int, text: str) -> None:
    text = source.mend(text).strip(cells.SPACE)
    if _is_purl(text):
        importer.add_version(source.name, line, *cells.from_purl(text, "", importer))
        return
    match = _COORDINATES.fullmatch(text)
    if not match:
        raise ValueError(f"expected group:artifact:version or a purl, not {quoted(text)}")
    group, artifact, *rest = match[1].split(":")
    importer.add_version(source.name, line, cells.name(f"{group}:{artifact}"), cells.version(_version_among(rest)),
                         importer.scheme)


def read(source: Source, importer: Importer) -> None:
    is_log = bool(_LEVEL.search(_COLOUR.sub("", source.head)))
    listing = False  # in the lines under the heading, of which none may be passed over
    for line, text in enumerate(map(_trimmed, source.lines()), 1):
        level = _LEVEL.match(text)
        text = text[level.end():].strip() if level else text
        if level and level[1] == "ERROR":
            importer.bad(source.refusal(line, "the build failed, so its list may be incomplete"))
        elif level and level[1] != "INFO":
            continue
        elif not text or text == HEADING or text.startswith("---"):
            listing = text == HEADING
        elif text.startswith(("#", "empty=")) or (listing and text == "none"):
            continue
        elif listing or not is_log or (_COORDINATES.fullmatch(text) and not text[0].isdigit()):
            try:
                _add(source, importer, line, text)
            except ValueError as error:
                importer.bad(source.refusal(line, str(error)))
