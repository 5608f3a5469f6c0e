"""Gemfile and gemspecs. They are programs, so we read their literal declarations."""
from __future__ import annotations

import re
from typing import Iterator

from ..readers.documents import read_text
from ..source import Source
from .declared import Declaration, Declared, without_comments

_NAME = r"""[\s(]*(?:["']|%q[<({\[])([\w.-]+)["'>)}\]](.*)"""
_GEM = re.compile(r"(?:^|[{;|]|\b(?:then|do))\s*gem\b" + _NAME)
_DEPENDENCY = re.compile(r"\badd_(\w*)dependency\b" + _NAME)
_PIN = re.compile(r"""(?:\.freeze)?\s*,\s*\[?["'](?:= *)?([0-9][0-9A-Za-z.]*)["'](?!\s*,\s*["'])""")
_PLATFORMS = re.compile(
    r"\bplatforms?\b(?::|\s*=>)?[\s(]*(%[iw][\[(][^\])]*|\[[^\]]*|[:\"'][\w:\"', ]+)")
_OPENS_BLOCK = re.compile(r"^(if|unless|case|begin|def|while|class|module)\b|\bdo(\s*\|[^|]*\|)?$")


def _statements(source: Source) -> Iterator[str]:
    """A line that ends with a comma goes on."""
    text = re.sub(r"^=begin\b(?s:.*?)(^=end\b|\Z)|^__END__$(?s:.*)", "", read_text(source),
                  flags=re.M)
    text = re.sub(r"([,\[(])[ \t]*\n", r"\1 ", without_comments(text, "#.*"))
    return map(str.strip, text.split("\n"))


def _is_for_another_platform(statement: str) -> bool:
    found = _PLATFORMS.search(statement)
    return found is not None and not {"ruby", "mri"} & set(re.findall(r"\w+", found[1]))


def _declaration(name: str, rest: str) -> Declaration:
    """Bundler is no gem of its own lock file."""
    pin = _PIN.match(rest)
    is_from_elsewhere = re.search(r"\b(path|git|github)\b(:|\s*=>)", rest)
    is_local = is_from_elsewhere is not None and is_from_elsewhere[1] == "path"
    return Declaration(name, pin[1] if pin and not is_from_elsewhere else "",
                       is_excused=is_local or name == "bundler" or _is_for_another_platform(rest))


def read_gemfile(source: Source) -> Declared:
    declarations, is_complete = [], True
    excusing = [False]  # for each open block: is it, or one around it, for another platform?
    for statement in _statements(source):
        is_elsewhere = excusing[-1] or (statement.startswith("platform")
                                        and _is_for_another_platform(statement))
        if gem := _GEM.search(statement):
            found = _declaration(gem[1], gem[2])
            declarations.append(found._replace(is_excused=found.is_excused or is_elsewhere))
        elif re.search(r"\b(gem|gemspec|eval_gemfile|eval|instance_eval)\b", statement):
            is_complete = False
        if re.search(r"(^|;\s*)end\b", statement):
            if not _OPENS_BLOCK.search(statement) and len(excusing) > 1:
                excusing.pop()
        elif _OPENS_BLOCK.search(statement):
            excusing.append(is_elsewhere)
    return Declared(declarations, is_complete)


def read_gemspec(source: Source) -> Declared:
    calls = [statement for statement in _statements(source)
             if re.search(r"add_\w*dependency", statement)]
    found = list(filter(None, map(_DEPENDENCY.search, calls)))
    return Declared([_declaration(each[2], each[3])._replace(dev=each[1] == "development_")
                     for each in found], is_complete=len(found) == len(calls),
                    name=source.origin.base_name.rpartition(".")[0])
