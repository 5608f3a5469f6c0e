"""What the columns of a table hold, by its header."""
from __future__ import annotations

import re
from typing import Dict, Iterable, Sequence

from ..errors import quoted

Columns = Dict[str, int]

_PART = "(module|library|lib|component|dependency|crate|gem)"
_BARE_PART = f"{_PART}s?(id)?|libraries|dependencies"
_COORDINATES = re.compile(r"[A-Za-z][\w.-]*:[\w.-]+")
_THING = f"(art[ie]fact|package|pkg|{_PART})"

# For each role, the titles that have it, in lower case and without marks. An earlier pattern beats a later one.
TITLES = {
    "purl": ["purl|packageurl"],
    "requirement": ["requirement|constraint|versionconstraint|requiredversion"],
    "requires": ["requires|dependson"],
    "range": ["range|versionrange|(affected|vulnerable)(versions?)?(range)?"],
    "id": ["(advisory|vulnerability|cve|ghsa)(id)?", "id"],
    "fix": [".*(fix|patched|remediat|resolution|unaffected|safe|secure).*versions?|versions?(fixed|patched).*|fixedin"],
    "group": ["group(id|name)?|namespace"],
    "organisation": ["organi[sz]ation"],
    "scheme": ["scheme", "ecosystem|packagemanager|p(ackage|url)type"],
    "version": [f"v|ver|{_THING}?versions?(no|nr|number|string|info)?",
                "(current|installed|resolved|used)(version)?|versioninuse", ".*version"],
    "artifact": ["art[ie]facts?(id|name)?|coordinates?", "(package|pkg)s?(id|name)?", f"{_PART}name", "name",
                 _BARE_PART, "(product|project)(name)?|(artifact|package|name).*"],
}

# The kinds of table, by the roles that they need. The first that fits is the one.
KINDS = {
    "dependency": {"artifact", "version", "requires", "requirement"},
    "advisory": {"id", "artifact", "range"},
    "purl": {"purl"},
    "version": {"artifact", "version"},
}

ADVICE = "name the columns with --columns, such as --columns group,artifact,-,version"


def kind_of(columns: Columns) -> str | None:
    return next((kind for kind, roles in KINDS.items() if roles <= columns.keys()), None)


def from_option(option: str) -> Columns:
    roles = [role.strip().lower() for role in option.split(",")]
    named = [role for role in roles if role not in ("", "-")]
    columns = {role: roles.index(role) for role in named}
    if len(columns) < len(named) or not columns.keys() <= TITLES.keys() or not kind_of(columns):
        needs = "; ".join(",".join(sorted(roles)) for roles in KINDS.values())
        raise ValueError(f"--columns {quoted(option)} must have one of: {needs}. It may add group, scheme and -")
    return columns


def _titles(cells: Sequence[str]) -> dict[int, str]:
    return {i: re.sub(r"\(.*\)|[\W_]", "", cell.lower()) for i, cell in enumerate(cells)
            if len(cell) < 100 and "$" not in cell}


def _candidates(cells: Sequence[str], without: int | None = None) -> dict[str, list[int]]:
    """The columns that could have each role."""
    titles = {i: title for i, title in _titles(cells).items() if i != without}
    found = {}
    for role, patterns in TITLES.items():
        for pattern in patterns:
            matches = [i for i, title in titles.items() if re.fullmatch(pattern, title)]
            if matches:
                found[role] = matches
                titles = {i: title for i, title in titles.items() if i not in matches}
                break
    return found


def is_header(cells: Sequence[str]) -> bool:
    """It names the versions, and has none. A lone cell is a title, unless it is `purl`."""
    roles = _candidates(cells).keys()
    if any(re.fullmatch(r"v?[0-9][\w.+~:-]*", cell) for cell in cells):
        return False
    return "purl" in roles or (sum(map(bool, cells)) > 1 and bool(roles & {"version", "range", "fix"}))


def names_artifacts(cells: Sequence[str]) -> bool:
    return bool(_candidates(cells).keys() & {"artifact", "purl"})


def _as_dependencies(cells: Sequence[str]) -> dict[str, list[int]] | None:
    """The roles in a header such as project,version,dependency,range, whose version is not the dependency's."""
    required = next((i for i, title in _titles(cells).items() if re.fullmatch("dependency(name)?|requires|dependson", title)), None)
    found = _candidates(cells, without=required)
    ranges = found.get("requirement") or found.get("range")
    if required is None or not {"artifact", "version"} <= found.keys():
        return None
    if ranges and max(found["artifact"] + found["version"]) < required:
        return {**found, "requires": [required], "requirement": ranges}
    if found["artifact"][0] < found["version"][0] < required and _candidates(cells)["artifact"] == [required]:
        raise ValueError(f"the version could be that of {quoted(cells[found['artifact'][0]])} or of"
                         f" {quoted(cells[required])}: {ADVICE}")
    return None


def from_header(cells: Sequence[str]) -> Columns:
    found = _as_dependencies(cells) or _candidates(cells)
    filled = [i for i, cell in enumerate(cells) if cell]
    if len(filled) == 2 and "artifact" not in found and len(found.get("version", ())) == 1:
        found = {"version": found["version"], "artifact": [i for i in filled if i not in found["version"]]}
    columns = {role: matches[0] for role, matches in found.items()}
    kind = kind_of(columns)
    if kind is None and "fix" in found and not found.keys() & {"version", "range"}:
        raise ValueError(f"{quoted(cells[columns['fix']])} is not a version in use. A table of advisories needs an id, an"
                         f" artifact and a range, such as `< 1.10`. For any other table, {ADVICE}")
    if kind is None:
        missing = "id" if "range" in found and "artifact" in found else "artifact"
        raise ValueError(f"the header has no column named {missing}: {ADVICE}")
    for role in KINDS[kind] | {"group", "scheme"}:
        if len(found.get(role, ())) > 1:
            rivals = " and ".join(quoted(cells[i]) for i in found[role])
            raise ValueError(f"{rivals} could each be the {role}: {ADVICE}")
    if kind == "advisory" and "version" in found and _titles(cells)[columns["version"]] not in ("v", "ver", "version", "versions"):
        del columns["version"]
    return columns


def with_coordinates(columns: Columns, header: Sequence[str], rows: Iterable[list[str]]) -> Columns:
    """Beside `name`, a column such as `library` is the artifact if only it holds group:artifact."""
    titles = _titles(header)
    rivals = [i for i, title in titles.items()
              if re.fullmatch(_BARE_PART, title) and i not in columns.values()]
    if not rivals or titles.get(columns.get("artifact", -1)) != "name":
        return columns
    holders = {i for row in rows for i, cell in enumerate(row)
               if _COORDINATES.fullmatch(cell.strip())}
    if columns["artifact"] in holders:
        return columns
    return {**columns, "artifact": next((i for i in rivals if i in holders), columns["artifact"])}
