"""setup.py. It is a program, so we read its literal lists of requirements, and never run it."""
from __future__ import annotations

import ast
import re
import warnings
from collections import Counter
from typing import Any, Iterator

from ..readers.documents import read_text
from ..source import Source
from .declared import Declaration, Declared
from .python import declarations_in_lines

_KEYWORDS = ("install_requires", "extras_require", "tests_require")
_MENTION = re.compile("|".join(_KEYWORDS))


def _parsed(source: Source, text: str) -> ast.Module:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(text)
    except SyntaxError as error:
        raise source.refusal(error.lineno, f"malformed Python: {error.msg}") from None
    except MemoryError:
        raise RecursionError from None


def _constants(program: ast.Module) -> dict[str, ast.expr]:
    """The names that get a value at the top, and are used once. Nothing else can change those."""
    uses = Counter(node.id for node in ast.walk(program) if isinstance(node, ast.Name))
    return {target.id: statement.value for statement in program.body
            if isinstance(statement, ast.Assign) for target in statement.targets
            if isinstance(target, ast.Name) and uses[target.id] == 2}


def _literals(node: ast.expr, constants: dict[str, ast.expr]) -> Iterator[str | None]:
    """The texts that an expression surely has, and None for each part that must be computed."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.Name) and node.id in constants:
        yield from _literals(constants.pop(node.id), constants)
    elif isinstance(node, (ast.List, ast.Tuple, ast.Set, ast.Dict)):
        for part in node.values if isinstance(node, ast.Dict) else node.elts:
            is_sum = isinstance(part, ast.BinOp) and not isinstance(node, ast.Dict)  # of texts
            yield from [None] if is_sum else _literals(part, constants)
    elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
        for part in (node.left, node.right):
            yield from [None] if isinstance(part, ast.Constant) else _literals(part, constants)
    else:
        yield None


def _arguments(program: ast.Module) -> Iterator[ast.keyword]:
    for node in ast.walk(program):
        called: Any = getattr(node, "func", None)
        if isinstance(node, ast.Call) and "setup" in (getattr(called, "id", None),
                                                      getattr(called, "attr", None)):
            yield from node.keywords


def read(source: Source) -> Declared:
    text = read_text(source)
    if not _MENTION.search(text) and not ("**" in text and re.search(r"setup\s*\(", text)):
        return Declared()
    program = _parsed(source, text)
    constants, arguments = _constants(program), list(_arguments(program))
    declarations: list[Declaration] = []
    lists = [each for each in arguments if each.arg in _KEYWORDS]
    is_complete = all(each.arg for each in arguments) and bool(arguments)  # else it has **more
    for argument in lists:
        for literal in _literals(argument.value, constants):
            is_complete &= literal is not None
            group = None if argument.arg == "install_requires" else argument.arg
            declarations += declarations_in_lines(literal or "", group)
    names = [next(_literals(each.value, constants), "") for each in arguments if each.arg == "name"]
    return Declared(declarations, is_complete, name=next(filter(None, names), ""))
