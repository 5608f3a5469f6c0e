"""XML as a tree whose tags have no namespaces. No entity is ever fetched, and none nests."""
from __future__ import annotations

import re
from typing import Any
from xml.etree import ElementTree
from xml.parsers import expat

from ..source import Source, as_windows_1252

MAX_SIZE = 16 << 20
MAX_DEPTH = 100


class _Located(ElementTree.Element):
    line = 1


def line_of(element: ElementTree.Element) -> int:
    return element.line if isinstance(element, _Located) else 1


def text_of(parent: ElementTree.Element, tag: str) -> str:
    """The text of the first child with this tag. It is empty if there is none."""
    return parent.findtext(tag, "").strip()


def is_xml(source: Source) -> bool:
    return bool(re.match(r"\s*<[?!A-Za-z]", source.head))


def root_tag(source: Source) -> str | None:
    """The name of the first element, without its prefix, if the file is XML."""
    if not is_xml(source):
        return None
    tags = re.finditer(r"<!--.*?-->|<(?:[\w.-]+:)?([A-Za-z][\w.-]*)", source.head, re.S)
    return next((tag[1] for tag in tags if tag[1]), None)


def _decoded(text: str) -> str:
    """Without the declaration, since the text is decoded already and white space may have come before it."""
    return re.sub(r"\A(\s*)<\?xml\s[^>\n]*>", r"\1", text if text.isascii() else as_windows_1252(text))


def new_parser(source: Source, character_entities: bool = False) -> Any:
    """A parser of expat's that refuses entities, or all but those that stand for one character."""
    parser = expat.ParserCreate()
    parser.buffer_text = True

    def check_entity(name: str, is_parameter: bool, value: str | None, *details: object) -> None:
        if not character_entities or is_parameter or value is None or len(value) != 1 or value in "&<":
            raise source.refusal(parser.CurrentLineNumber, f"it declares the entity {name}, and we expand none"
                                 + (" but a single character" if character_entities else ""))

    parser.EntityDeclHandler = check_entity
    return parser


def feed(source: Source, parser: Any, text: str, is_first: bool, is_last: bool) -> None:
    try:
        parser.Parse(_decoded(text) if is_first else as_windows_1252(text), is_last)
    except expat.ExpatError as error:
        raise source.refusal(error.lineno, f"malformed XML: {expat.ErrorString(error.code)}") from None


def _parse_with_lines(source: Source, text: str, character_entities: bool) -> ElementTree.Element:
    parser = new_parser(source, character_entities)
    parser.UseForeignDTD(True)  # so that the &oslash; of an old POM is skipped, and no error
    builder = ElementTree.TreeBuilder(_Located)
    depth = 0

    def start(tag: str, attributes: dict[Any, Any]) -> None:
        nonlocal depth
        depth += 1
        if depth > MAX_DEPTH:
            raise source.refusal(parser.CurrentLineNumber, f"it nests too deep: the limit is {MAX_DEPTH}")
        setattr(builder.start(tag.rpartition(":")[2], attributes), "line", parser.CurrentLineNumber)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2])

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, builder.data
    parser.SkippedEntityHandler = lambda name, is_parameter: builder.data(f"&{name};")
    feed(source, parser, text, is_first=True, is_last=True)
    return builder.close()


def parse(source: Source, limit: int = MAX_SIZE) -> ElementTree.Element:
    return _parse_with_lines(source, source.text(limit, "XML"), character_entities=False)


def parse_pom(source: Source) -> ElementTree.Element:
    """A repository has thousands. ElementTree reads an ordinary one in C, several times as fast, but knows no lines."""
    text = source.text(MAX_SIZE, "XML")
    if "<!DOCTYPE" not in text and len(text) < 1 << 20:
        try:
            root = ElementTree.fromstring(re.sub(r"\sxmlns\s*=\s*(\"[^\"]*\"|'[^']*')", "", _decoded(text)))
            if root.tag == "project" and not _nests_too_deep(root):
                return root
        except ElementTree.ParseError:
            pass
    return _parse_with_lines(source, text, character_entities=True)


def _nests_too_deep(root: ElementTree.Element) -> bool:
    level = [root]
    for _ in range(MAX_DEPTH - 1):
        level = [child for parent in level for child in parent if len(child)]
        if not level:
            return False
    return True
