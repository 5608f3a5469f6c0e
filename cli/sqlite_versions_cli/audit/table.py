"""An audit, laid out for a person."""
from __future__ import annotations

import os
import shutil
import sqlite3
import textwrap
from collections import Counter
from typing import Callable, Iterable, NamedTuple, Sequence, TextIO, TypeVar

from ..account import counted
from ..errors import printable
from ..output import cut_to_width
from .findings import SEVERITIES, Finding, Scope

FITS_A_SCREEN = 20  # flaws. More than that get an overview first
IN_THE_OVERVIEW = 8
EXAMPLES = 3

_BOLD, _DIM = "1", "2"
_COLOURS = {"critical": "1;31", "high": "31", "medium": "33", "unknown": "35", "waived": _DIM}

_USED = """
SELECT count(*), json_group_array(DISTINCT ecosystem) FILTER (WHERE ecosystem IS NOT NULL)
  FROM {}"""
_RECORDS = "SELECT (SELECT count(*) FROM osv_record) + (SELECT count(DISTINCT id) FROM advisory)"
_NEWEST = """
SELECT value, ifnull(newest, 'an unknown day')
  FROM json_each(?) CROSS JOIN versions_step_ecosystem_age(value)
 WHERE EXISTS (SELECT 1 FROM osv WHERE ecosystem = value) ORDER BY lower(value)"""


class Totals(NamedTuple):
    rows: int  # of the inventories. A few may be problems of a whole inventory, which are no items
    records: int
    newest: dict[str, str]  # the day of the newest record of each ecosystem in use


def read_totals(db: sqlite3.Connection, scope: Scope) -> Totals:
    if scope.inventory is None and not scope.omit_dev:  # nothing to leave out, which is quicker
        used = db.execute(_USED.format("component"))
    else:
        used = db.execute(_USED.format("versions_step_used_item(?, ?)"), scope[:2])
    rows, ecosystems = used.fetchone()
    (records,) = db.execute(_RECORDS).fetchone()
    return Totals(rows, records, dict(db.execute(_NEWEST, (ecosystems,))))


Key = TypeVar("Key")


def _grouped(findings: Iterable[Finding], key: Callable[[Finding], Key]) -> dict[Key, list[Finding]]:
    """The groups keep the order of their first findings, which are the worst."""
    groups: dict[Key, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(key(finding), []).append(finding)
    return groups


def _by_package(findings: Iterable[Finding]) -> list[list[Finding]]:
    return list(_grouped(findings, lambda finding: finding[:4]).values())


def _by_severity(findings: Iterable[Finding]) -> str:
    counts = Counter(finding.severity for finding in findings if finding.status == "open")
    return ", ".join(f"{counts[severity]:,} {severity}" for severity in (*SEVERITIES, "unknown") if counts[severity])


def _advice(findings: Sequence[Finding]) -> str:
    """Which version to go to, for the findings of one package."""
    still_open = [finding for finding in findings if finding.status == "open"]
    unfixed = sum(finding.fixed is None for finding in still_open)
    if not still_open:
        return "all waived"
    if unfixed == len(still_open):
        return "no fix is known"
    return f"upgrade to {still_open[0].safe}" + (f" (no fix for {unfixed})" if unfixed else "")


class _Page:
    def __init__(self, out: TextIO) -> None:
        self.out = out
        self.width = max(shutil.get_terminal_size((80, 24)).columns, 40)
        self.has_colour = out.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"

    def _styled(self, text: str, style: str | None) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if style and self.has_colour else text

    def paragraph(self, text: str = "", indent: int = 0, style: str | None = None) -> None:
        """Text that must be shown in full."""
        text = printable(text).rstrip()
        lines = [" " * indent + text]
        if len(lines[0]) > self.width:
            lines = textwrap.wrap(text, self.width, initial_indent=" " * indent,
                                  subsequent_indent=" " * (indent + 2), break_on_hyphens=False)
        for line in lines:
            self.out.write(self._styled(line, style) + "\n")

    def flaw(self, finding: Finding, id_width: int) -> None:
        """One line, cut to fit. The other formats have the whole of it."""
        word = "waived" if finding.status == "waived" else str(finding.severity)
        name = printable(_name_of(finding))
        start = f"    {word:<8} {finding.score or '':>4}  "
        rest = f"{name:<{id_width}}  {printable(finding.summary or '')}".rstrip()
        self.out.write(self._styled(start, _COLOURS.get(word))
                       + cut_to_width(rest, self.width - len(start)) + "\n")
        if finding.reason:
            self.paragraph(f"reason: {finding.reason}", len(start), _DIM)


def _name_of(finding: Finding) -> str:
    """The CVE, which is what people search for. A record about several goes by its own id."""
    cves = finding.cves
    return cves[0] if len(cves) == 1 else finding.id or "not checked"


def _write_overview(page: _Page, still_open: Sequence[Finding]) -> None:
    packages = _by_package(still_open)
    page.paragraph(f"{counted(len(still_open), 'open flaw')} in {counted(len(packages), 'package')}. Start with these:", style=_BOLD)
    for inventory, worst in _grouped((group[0] for group in packages[:IN_THE_OVERVIEW]), lambda finding: finding.inventory).items():
        page.paragraph(f"in {inventory}", 2)
        for group in (group for group in packages if group[0] in worst):
            page.paragraph(f"{group[0].severity:<8}  {group[0].item}: {_advice(group)}", 4, _COLOURS.get(str(group[0].severity)))
    page.paragraph()


def _write_unchecked(page: _Page, group: Sequence[Finding]) -> None:
    """The problems of one cause. Their details are given only if they all have the same."""
    first = group[0]
    is_uniform = all(finding.problem == first.problem for finding in group)
    reason = first.problem if is_uniform else f"{first.cause}; {first.advice}"
    names = [" ".join(filter(None, (finding.item, finding.id and f"({finding.id})")))
             for finding in group if finding.item]
    count = f": {counted(len(names), 'package')}" if names and first.subject == "item" else ""
    page.paragraph()
    page.paragraph(f"Not checked{count}, because {reason}", 2, _COLOURS["medium"])
    if names:
        more = f" and {len(names) - EXAMPLES:,} more" if names[EXAMPLES:] else ""
        page.paragraph(", ".join(names[:EXAMPLES]) + more, 4)


def _write_inventory(page: _Page, inventory: str | None, findings: Sequence[Finding]) -> None:
    page.paragraph(f"{inventory or 'The catalogue'}: {_by_severity(findings) or 'no open flaw was found'}", style=_BOLD)
    for group in _by_package(finding for finding in findings if finding.status != "unchecked"):
        page.paragraph()
        page.paragraph(f"{group[0].item}{' (dev)' if group[0].dev else ''}: {_advice(group)}", 2, _BOLD)
        id_width = max(len(_name_of(finding)) for finding in group)
        for finding in group:
            page.flaw(finding, id_width)
    unchecked = (finding for finding in findings if finding.status == "unchecked")
    for group in _grouped(unchecked, lambda finding: (finding.cause, finding.advice)).values():
        _write_unchecked(page, group)
    page.paragraph()


def write(out: TextIO, findings: Sequence[Finding], totals: Totals) -> None:
    page = _Page(out)
    statuses = _grouped(findings, lambda finding: finding.status)
    still_open, waived, unchecked = (statuses.get(status, []) for status in ("open", "waived", "unchecked"))
    if len(still_open) > FITS_A_SCREEN:
        _write_overview(page, still_open)
    for inventory, group in _grouped(findings, lambda finding: finding.inventory).items():
        _write_inventory(page, inventory, group)

    page.paragraph(f"{counted(len(still_open), 'open flaw')}{f' ({_by_severity(findings)})' if still_open else ''},"
                   f" {len(waived):,} waived, {len(unchecked):,} not checked.", style=_BOLD)
    problems = [finding for finding in findings if finding.problem and finding.id is None]
    items = totals.rows - sum(finding.items for finding in problems if finding.subject != "item")
    checked = totals.rows - sum(finding.items for finding in problems)
    page.paragraph(f"{checked:,} of {counted(items, 'item')} checked against"
                   f" {counted(totals.records, 'record')}.")
    if totals.newest:
        days = (f"{day} for {ecosystem}" for ecosystem, day in totals.newest.items())
        page.paragraph(f"The newest record is from {', '.join(days)}.")
