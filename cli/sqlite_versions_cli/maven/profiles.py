"""Which of a POM's profiles are active."""
from __future__ import annotations

import re
from typing import Mapping
from xml.etree.ElementTree import Element

from ..readers.xmltree import text_of

# Java 17 on 64-bit Linux. --property changes them, and adds others. A POM's own properties activate nothing.
SYSTEM_PROPERTIES = {"java.version": "17.0.15", "java.specification.version": "17", "os.name": "Linux", "os.arch": "amd64",
                     "sun.arch.data.model": "64"}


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


def _os_fits(condition: Element, system: Mapping[str, str]) -> bool:
    name = system["os.name"].lower()
    families = {"windows", "dos", "winnt"} if "windows" in name else {"unix", "mac"} if "mac" in name else {"unix", name}
    facts = {"name": {name}, "family": families, "arch": {system["os.arch"].lower()}, "version": {system.get("os.version", "")}}
    wanted = {tag: text for tag in facts if (text := text_of(condition, tag).lower())}
    return bool(wanted) and all((text.lstrip("!") in facts[tag]) != text.startswith("!") for tag, text in wanted.items())


def _property_fits(condition: Element, system: Mapping[str, str]) -> bool:
    name, value = text_of(condition, "name"), text_of(condition, "value")
    actual = system.get(name.lstrip("!"), "")
    if value:
        return (actual == value.lstrip("!")) != value.startswith("!")
    return bool(actual) != name.startswith("!")


def _conditions_hold(activation: Element, system: Mapping[str, str]) -> bool:
    """It needs a condition, and all must hold. One about a file never does."""
    results = []
    for condition in activation:
        if condition.tag == "jdk":
            results.append(_jdk_fits((condition.text or "").strip(), system["java.version"]))
        elif condition.tag == "os":
            results.append(_os_fits(condition, system))
        elif condition.tag == "property":
            results.append(_property_fits(condition, system))
        elif condition.tag == "file":
            results.append(False)
    return bool(results) and all(results)


def active_profiles(project: Element, given: Mapping[str, str]) -> list[Element]:
    """Those whose conditions hold, or if there are none, those that are active by default."""
    system = {**SYSTEM_PROPERTIES, **given}
    profiles = [(profile, activation) for profile in project.iterfind("profiles/profile")
                if (activation := profile.find("activation")) is not None]
    return ([profile for profile, activation in profiles if _conditions_hold(activation, system)]
            or [profile for profile, activation in profiles if text_of(activation, "activeByDefault").lower() == "true"])
