"""XML as a small tree. No entity is expanded or fetched."""
from __future__ import annotations

import re
from xml.parsers import expat

from ..source import Source, as_windows_1252

MAX_SIZE = 16 << 20
MAX_DEPTH = 100


class Element:
    def __init__(self, tag: str, line: int) -> None:
        self.tag, self.line = tag, line
        self.children: list[Element] = []
        self.pieces: list[str] = []

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def all(self, path: str) -> list[Element]:
        """The elements at a path of tags, such as versioning/versions/version."""
        found = [self]
        for tag in path.split("/"):
            found = [child for parent in found for child in parent.children if child.tag == tag]
        return found

    def get(self, path: str) -> str:
        return next((element.text for element in self.all(path)), "")


def is_xml(source: Source) -> bool:
    return bool(re.match(r"\s*<[?!A-Za-z]", source.head))


def root_tag(source: Source) -> str | None:
    """The name of the first element, without its prefix, if the file is XML."""
    if not is_xml(source):
        return None
    tags = re.finditer(r"<!--.*?-->|<(?:[\w.-]+:)?([A-Za-z][\w.-]*)", source.head, re.S)
    return next((tag[1] for tag in tags if tag[1]), None)


def parse(source: Source) -> Element:
    parser = expat.ParserCreate()
    parser.UseForeignDTD(True)  # so that the &oslash; of an old POM is skipped, and no error
    stack = [Element("", 0)]

    def start(tag: str, attributes: object) -> None:
        if len(stack) > MAX_DEPTH:
            raise source.refusal(parser.CurrentLineNumber, f"it nests too deep: the limit is {MAX_DEPTH}")
        element = Element(tag.rpartition(":")[2], parser.CurrentLineNumber)
        stack[-1].children.append(element)
        stack.append(element)

    def refuse_entity(name: str, *details: object) -> None:
        raise source.refusal(parser.CurrentLineNumber, f"it declares the entity {name}, and we expand none")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: stack.pop()
    parser.CharacterDataHandler = lambda text: stack[-1].pieces.append(text)
    parser.SkippedEntityHandler = lambda name, is_parameter: stack[-1].pieces.append(f"&{name};")
    parser.EntityDeclHandler = refuse_entity

    lines, size = [], 0
    for line in source.lines(MAX_SIZE):
        lines.append(line)
        size += len(line)
        if size > MAX_SIZE:
            raise source.refusal(len(lines), f"the XML is too long: the limit is {MAX_SIZE >> 20} MiB")
    # The text is decoded already, and white space may have come before its declaration.
    text = re.sub(r"\A(\s*)<\?xml\s[^>\n]*>", r"\1", as_windows_1252("".join(lines)))
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise source.refusal(error.lineno, f"malformed XML: {expat.ErrorString(error.code)}") from None
    return stack[0].children[0]
