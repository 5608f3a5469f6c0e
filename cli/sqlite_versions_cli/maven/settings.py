"""What decides a build beside its POMs: the options, and a project's folder .mvn."""
from __future__ import annotations

import os
import shlex
from pathlib import Path
from typing import Iterator, Mapping, NamedTuple, Sequence

from ..errors import quoted
from ..readers import xmltree
from ..readers.documents import read_text
from ..source import Source
from . import unread
from .model import Model, Unread, pom_at

# Maven 3.9 and Java 17 on 64-bit Linux. --property changes them, and adds others.
JAVA_PROPERTIES = {
    "java.version": "17.0.15", "java.specification.version": "17",
    "java.vm.specification.version": "17", "java.class.version": "61.0", "java.home": "/java",
    "os.name": "Linux", "os.arch": "amd64", "sun.arch.data.model": "64",
    "file.separator": "/", "path.separator": ":", "maven.version": "3.9.16",
}

_OF_MAVEN, _OF_JAVA = ".mvn/maven.config", ".mvn/jvm.config"

_SHORT_OPTIONS = {"--define": "-D", "--activate-profiles": "-P", "--settings": "-s",
                  "--global-settings": "-s", "-gs": "-s", "--project-settings": "-s", "-ps": "-s",
                  "--file": "-f"}

_NO_FILE = ("-fae", "-ff", "-fn", "-fos")  # options that only start like -f


class Settings(NamedTuple):
    properties: Mapping[str, str]  # as -D gives them. They beat those of a POM
    system: Mapping[str, str] = JAVA_PROPERTIES  # a POM's own beat these
    profiles: Mapping[str, bool] = {}  # which are turned on or off, by their ids
    folder: str | None = None  # of a source project, in which its file conditions are tested
    root: str | None = None  # of that project, if something marks it
    unread: Sequence[Unread] = ()
    packaging: str | None = None  # of that project, which the profiles of its parents test too
    start: str | None = None  # the POM at which -f starts the build


def name_and_value(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    return name.strip(), value if equals else "true"


def profiles_named(lists: Sequence[str]) -> dict[str, bool]:
    """Each is as -P takes it, such as `a,!b`. To turn a profile off beats to turn it on."""
    names = [name.strip() for listed in lists for name in listed.split(",") if name.strip()]
    return {**{name.lstrip("+?"): True for name in names if name[0] not in "!-"},
            **{name.lstrip("!-?"): False for name in names if name[0] in "!-"}}


def _words(source: Source, line: str) -> list[str]:
    """As Maven 3.8 splits a line: at any space. Quotes keep a value together."""
    lexer = shlex.shlex(line, posix=True)
    lexer.whitespace_split, lexer.commenters, lexer.escape, lexer.quotes = True, "", "", '"'
    try:
        return list(lexer)
    except ValueError:
        raise source.refusal(None, "a quote is never closed") from None


def _options(words: list[str]) -> Iterator[tuple[str, str]]:
    """Those that may decide a build, each by its short name and with its value."""
    rest = iter(words)
    for word in rest:
        name, _, value = word.partition("=")
        if name in _SHORT_OPTIONS:
            yield _SHORT_OPTIONS[name], value or next(rest, "")
        elif word[:2] in ("-D", "-P", "-s", "-f") and word not in _NO_FILE:
            yield word[:2], word[2:].lstrip("=") or next(rest, "")


def _is_read_in_two_ways(line: str, words: list[str]) -> bool:
    """Maven 3.9 takes a whole line for one word. It trims a value, so `-P a` is the same to both.
    """
    whole = [(option, value.strip()) for option, value in _options([line])]
    return len(words) > 1 and '"' not in line and whole != list(_options(words))


class _Config(NamedTuple):
    options: list[tuple[str, str]] = []
    ambiguous_lines: list[str] = []

    def values(self, wanted: str) -> list[str]:
        return [value for option, value in self.options if option == wanted]


def _read_config(source: Source) -> _Config:
    lines = [(line, _words(source, line)) for line in map(str.strip, read_text(source).split("\n"))
             if not line.startswith("#")]
    return _Config(list(_options([word for _, words in lines for word in words])),
                   [line for line, words in lines if _is_read_in_two_ways(line, words)])


def of_folder(source: Source, root: Path) -> Settings:
    """What the folder .mvn in a project's root says."""
    configs = {file: source.read_other(str(root / file), _read_config)
               if (root / file).is_file() else _Config() for file in (_OF_MAVEN, _OF_JAVA)}
    maven, java = configs.values()
    doubts = [each for file, config in configs.items()
              for each in unread.in_options(source, root, file, config.options)]
    doubts += [Unread(_OF_MAVEN,
                      f"its line {quoted(line)}, which Maven 3.8 and 3.9 read differently,")
               for line in maven.ambiguous_lines]
    start = next((pom_at(str(root), path) for path in maven.values("-f")), None)
    return Settings(dict(map(name_and_value, maven.values("-D"))),
                    {**JAVA_PROPERTIES, **dict(map(name_and_value, java.values("-D")))},
                    profiles_named(maven.values("-P")), root=str(root),
                    unread=[*doubts, *unread.in_folder(source, root)], start=start)


def _is_root(source: Source, folder: Path, model: Model) -> bool:
    """It has a folder .mvn. For Maven 4, its POM may say so instead."""
    if (folder / ".mvn").is_dir():
        return True
    if not (model.is_of_maven_4 and (folder / "pom.xml").is_file()):
        return False
    with source.open_other(str(folder / "pom.xml")) as other:
        return xmltree.parse_pom(other).get("root") == "true"


def of_project(source: Source, model: Model, properties: Mapping[str, str],
               profiles: Sequence[str]) -> Settings:
    """For the POM at which a build starts. The nearest root counts, and the given options beat
    what it says."""
    found = Settings({})
    if source.origin.real_path is not None:  # a pipe is in no folder
        folder = Path(os.path.abspath(source.name)).parent
        roots = (each for each in (folder, *folder.parents) if _is_root(source, each, model))
        if root := next(roots, None):
            found = of_folder(source, root)
        found = found._replace(folder=str(folder))
    return found._replace(properties={**found.properties, **properties}, packaging=model.packaging,
                          profiles={**found.profiles, **profiles_named(profiles)})


def of_module(build: Settings, source: Source, model: Model) -> Settings:
    """For another POM of a build. Its own folder .mvn plays no part."""
    return build._replace(folder=os.path.dirname(os.path.abspath(source.name)),
                          packaging=model.packaging)
