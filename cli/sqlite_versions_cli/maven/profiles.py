"""Which of a POM's profiles are active."""
from __future__ import annotations

import copy
import functools
import os
import re
from typing import Iterator, Mapping
from xml.etree.ElementTree import Element

from ..readers.xmltree import text_of
from .model import Model, Unread
from .properties import Properties
from .sections import DECIDING, merged
from .settings import Settings


def _numbers(version: str) -> list[int]:
    return ([int(digits[:9]) for digits in re.findall("[0-9]+", version)] + [0, 0, 0])[:3]


def _jdk_fits(condition: str, version: str) -> bool:
    """A range such as [9,), or else the start of the version."""
    if condition.startswith("!"):
        return not version.startswith(condition[1:])
    if not condition.startswith(("[", "(")):
        return version.startswith(condition)
    lower, _, upper = condition.partition(",")
    upper = upper.partition(",")[0].strip()
    ours, least, most = _numbers(version), _numbers(lower), _numbers(upper)
    if re.search("[0-9]", lower) and ours <= least:
        return ours == least and lower.startswith("[")
    return not re.search("[0-9]", upper) or ours < most or (ours == most and upper.endswith("]"))


def _matches(pattern: str, version: str | None) -> bool | None:
    """None if we can't tell, since we don't know the version or can't read Java's pattern."""
    try:
        found = re.fullmatch(pattern, (version or "").lower())
    except (re.error, OverflowError):
        return None
    return bool(found) if version or (found and pattern == ".*") else None


def _os_fits(condition: Element, system: Mapping[str, str]) -> bool | None:
    name = system["os.name"].lower()
    families = {"windows", "dos", "winnt"} if "windows" in name else {"unix", "mac"} if "mac" in name else {"unix", name}
    facts = {"name": {name}, "family": families, "arch": {system["os.arch"].lower()}, "version": {system.get("os.version", "")}}
    wanted = {tag: text for tag in facts if (text := text_of(condition, tag).lower())}
    results = {_matches(text_of(condition, tag)[len("regex:"):], system.get("os.version"))
               if tag == "version" and text.startswith("regex:")
               else (text.lstrip("!") in facts[tag]) != text.startswith("!")
               for tag, text in wanted.items()}
    return False if False in results or not results else None if None in results else True


def _property_fits(condition: Element, system: Mapping[str, str]) -> bool:
    name, value = text_of(condition, "name"), text_of(condition, "value")
    actual = system.get(name.lstrip("!"), "")
    if value:
        return (actual == value.lstrip("!")) != value.startswith("!")
    return bool(actual) != name.startswith("!")


def _file_fits(condition: Element, model: Model, settings: Settings) -> bool | None:
    """Outside a source project it never does. None if the path depends on the machine, or is a
    pattern, which only some releases of Maven 4 expand."""
    written = text_of(condition, "exists") or text_of(condition, "missing")
    if settings.folder is None or not written:
        return False
    path = Properties([model], settings).expand(written).replace("\\", "/")
    if "${" in path or (model.is_of_maven_4 and re.search("[*?]", written)):
        return None
    is_in_java = "${java.home}" in written  # POMs look there for what Java 17 no longer has
    exists = not is_in_java and os.path.exists(os.path.join(settings.folder, path))
    return exists == bool(text_of(condition, "exists"))


def _interpolated(condition: Element, model: Model, settings: Settings) -> Element:
    if "${" in "".join(condition.itertext()):
        condition, properties = copy.deepcopy(condition), Properties([model], settings)
        for element in condition.iter():
            element.text = properties.expand(element.text or "")
    return condition


def _results(profile: Element, model: Model, settings: Settings) -> Iterator[bool | None]:
    """Of each condition. None if we can't tell. A POM's own properties activate nothing, but
    a condition may refer to them."""
    system = {**settings.system, "packaging": settings.packaging or model.packaging,
              **settings.properties}
    for condition in profile.iterfind("activation/*"):
        if condition.tag != "file":
            condition = _interpolated(condition, model, settings)
        if condition.tag == "jdk":
            yield _jdk_fits((condition.text or "").strip(), system["java.version"])
        elif condition.tag == "os":
            yield _os_fits(condition, system)
        elif condition.tag == "property":
            yield _property_fits(condition, system)
        elif condition.tag == "file":
            yield _file_fits(condition, model, settings)
        elif condition.tag == "packaging":  # of Maven 4
            yield (condition.text or "").strip() == (settings.packaging or model.packaging)
        elif condition.tag == "condition":  # Maven 4's expression
            yield None


def _may_decide(profile: Element) -> bool:
    return any(len(section) for section in profile if section.tag in DECIDING)


def active_profiles(model: Model, settings: Settings) -> tuple[list[Element], list[Unread]]:
    """Those that are turned on or whose conditions all hold, or if there are none, those that are
    active by default. And the ones of which we can't tell, which count as inactive."""
    active, by_default, unread = [], [], []
    for profile in model.profiles:
        name = text_of(profile, "id")
        if settings.profiles.get(name) is False:
            continue
        results = set(_results(profile, model, settings))
        if settings.profiles.get(name) or results == {True}:
            active.append(profile)
        elif None in results and False not in results and _may_decide(profile):
            unread.append(Unread(f"profile {name}", f"the condition of the profile {name}"))
        elif text_of(profile, "activation/activeByDefault").lower() == "true":
            by_default.append(profile)
    return active or by_default, unread


def inactive_profiles(model: Model, settings: Settings) -> list[str]:
    """The ids of those that have dependencies or modules."""
    active = active_profiles(model, settings)[0]
    return [text_of(profile, "id") for profile in model.profiles if profile not in active and any(
        profile.find(f"{tag}/*") is not None for tag in ("dependencies", "modules", "subprojects"))]


def with_profiles(model: Model, active: list[Element]) -> Model:
    return functools.reduce(merged, active, model)


def switching_properties(model: Model) -> set[str]:
    """The properties that can turn on a profile which has dependencies, or manages some."""
    return {text_of(profile, "activation/property/name").lstrip("!") for profile in model.profiles
            if profile.find(".//dependency") is not None}
