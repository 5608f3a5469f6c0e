"""A project of MSBuild, with the files that it imports. Conditions are not tested, so whatever
one guards counts as declared."""
from __future__ import annotations

import glob
import os
import re
from typing import Iterator
from xml.etree.ElementTree import Element

from ..readers import xmltree
from ..source import Source
from .declared import Declaration, Declared, pin_in

MAX_VALUE = 4096

_REFERENCES = ("PackageReference", "GlobalPackageReference", "PackageDownload")
_OF_THE_SDK = ("microsoft.netcore.app", "microsoft.aspnetcore.app", "netstandard.library")
_FILE_ABOVE = re.compile(r"FileAbove\(.*?([\w.-]+\.(?:props|targets))")


class _Evaluation:
    """The elements of a project and of all that it imports, in order."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._seen: set[str] = set()
        folder = os.path.dirname(os.path.abspath(source.name))
        self._properties = {"msbuildprojectdirectory": folder}
        self.elements: list[Element] = []
        self._add_nearest("Directory.Build.props")
        self._add_nearest("Directory.Packages.props")
        self._add(xmltree.parse(source), folder)
        self._add_nearest("Directory.Build.targets")

    def expand(self, text: str) -> str:
        """An unknown property stays as it is written."""
        expanded = re.sub(r"\$\((\w+)\)",
                          lambda name: self._properties.get(name[1].lower(), name[0]), text)
        return (expanded if len(expanded) <= MAX_VALUE else text).strip()

    def _add_nearest(self, name: str, folder: str | None = None) -> None:
        if path := next(self._source.files_above(name, folder), None):
            self._add_file(path)

    def _add_file(self, path: str) -> None:
        if os.path.realpath(path) not in self._seen and os.path.isfile(path):
            self._seen.add(os.path.realpath(path))
            self._add(self._source.read_other(path, xmltree.parse), os.path.dirname(path))

    def _add_import(self, written: str, folder: str) -> None:
        """One whose path has an unknown property is taken for a file of the SDK."""
        if above := _FILE_ABOVE.search(written):
            self._add_nearest(above[1], os.path.dirname(folder))
            return
        path = os.path.join(folder, self.expand(written).replace("\\", "/"))
        pattern = glob.escape(path).replace("[*]", "*")
        for each in sorted(glob.glob(pattern)):
            self._add_file(os.path.normpath(each))

    def _add(self, project: Element, folder: str) -> None:
        for element in project.iter():
            self._properties["msbuildthisfiledirectory"] = os.path.join(folder, "")
            if element.tag == "PropertyGroup":
                for child in element:
                    self._properties[child.tag.lower()] = self.expand(child.text or "")
            elif element.tag == "Import":
                self._add_import(element.get("Project", ""), folder)
            self.elements.append(element)

    def names(self, element: Element, attribute: str) -> Iterator[str]:
        return filter(None, map(str.strip, self.expand(element.get(attribute, "")).split(";")))

    def version(self, element: Element) -> str:
        written = (element.get(key) or xmltree.text_of(element, key)
                   for key in ("VersionOverride", "Version"))
        return self.expand(next(filter(None, written), ""))


def read(source: Source) -> Declared:
    """NuGet takes the least version that a reference admits, so a plain one is a pin."""
    project = _Evaluation(source)
    wanted: dict[str, tuple[str, str]] = {}  # each name and version, by the name in lower case
    central: dict[str, str] = {}
    is_complete = True
    for element in project.elements:
        if element.tag in _REFERENCES:
            version = project.version(element)
            for name in project.names(element, "Include"):
                wanted[name.lower()] = name, version
            for name in project.names(element, "Update"):
                if version and name.lower() in wanted:
                    wanted[name.lower()] = name, version
            if "Condition" not in element.attrib:
                for name in project.names(element, "Remove"):
                    wanted.pop(name.lower(), None)
        elif element.tag == "PackageVersion":
            central.update((name.lower(), project.version(element))
                           for name in project.names(element, "Include"))
        elif element.tag == "Import" and "paket" in element.get("Project", "").lower():
            is_complete = False
    declarations = [
        Declaration(name, pin_in(version or central.get(key), r"\[?([0-9][0-9A-Za-z.+-]*)\]?"),
                    is_excused=key in _OF_THE_SDK)
        for key, (name, version) in wanted.items() if re.fullmatch(r"[\w.-]+", name)]
    return Declared(declarations, is_complete and len(declarations) == len(wanted))
