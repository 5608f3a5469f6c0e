"""An audit, laid out for a person."""
from __future__ import annotations

import os
import shutil
import textwrap
from collections import Counter
from typing import Callable, Iterable, Sequence, TextIO, TypeVar

from ..account import counted, in_words
from ..errors import printable
from ..output import cut_to_width
from .findings import SEVERITIES, Finding
from .origins import Origins
from .totals import Totals

FITS_A_SCREEN = 20  # flaws. More than that get an overview first
IN_THE_OVERVIEW = 8
EXAMPLES = 3

_BOLD, _DIM = "1", "2"
_COLOURS = {"critical": "1;31", "high": "31", "medium": "33", "unknown": "35", "waived": _DIM}

Key = TypeVar("Key")


def _grouped(findings: Iterable[Finding], key: Callable[[Finding], Key]) -> dict[Key, list[Finding]]:
    """The groups keep the order of their first findings, which are the worst."""
    groups: dict[Key, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(key(finding), []).append(finding)
    return groups


def _by_package(findings: Iterable[Finding]) -> list[list[Finding]]:
    return list(_grouped(findings, lambda finding: finding.usage).values())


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

    def paragraph(self, text: str = "", indent: int = 0, style: str | None = None,
                  hanging: int = 2) -> None:
        """Text that must be shown in full. Lines after the first are indented by `hanging` more."""
        text = printable(text).rstrip()
        lines = [" " * indent + text]
        if len(lines[0]) > self.width:
            lines = textwrap.wrap(text, self.width, initial_indent=" " * indent,
                                  subsequent_indent=" " * (indent + hanging),
                                  break_on_hyphens=False)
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


def _write_overview(page: _Page, still_open: Sequence[Finding], origins: Origins) -> None:
    packages = _by_package(still_open)
    page.paragraph(f"{counted(len(still_open), 'open flaw')} in"
                   f" {counted(len(packages), 'package')}. Start with these:", style=_BOLD)
    worst = packages[:IN_THE_OVERVIEW]
    for inventory in dict.fromkeys(group[0].inventory for group in worst):
        page.paragraph(f"in {inventory}", 2)
        for group in (group for group in worst if group[0].inventory == inventory):
            first = group[0]
            origin = origins.get(first.usage)
            through = f" ({origin.phrase})" if origin and origin.phrase else ""
            page.paragraph(f"{first.severity:<8}  {first.item}{through}: {_advice(group)}", 4,
                           _COLOURS.get(str(first.severity)), hanging=10)
    page.paragraph()


def _some_of(names: Sequence[str]) -> str:
    more = f" and {len(names) - EXAMPLES:,} more" if names[EXAMPLES:] else ""
    return ", ".join(names[:EXAMPLES]) + more


def _write_unchecked(page: _Page, group: Sequence[Finding]) -> None:
    """The problems of one cause. Their details are given only if they all have the same."""
    first = group[0]
    is_uniform = all(finding.problem == first.problem for finding in group)
    reason = first.problem if is_uniform else f"{first.cause}; {first.advice}"
    names = list(dict.fromkeys(
        " ".join(filter(None, (finding.item, finding.id and f"({finding.id})")))
        for finding in group if finding.item))
    count = f": {counted(len(names), 'package')}" if names and first.subject == "item" else ""
    page.paragraph()
    page.paragraph(f"Not checked{count}, because {reason}", 2, _COLOURS["medium"])
    if names:
        page.paragraph(_some_of(names), 4)
    if inventories := _inventories_if_several(group):
        page.paragraph(f"in {_some_of(inventories)}", 4)


def _inventories_if_several(group: Sequence[Finding]) -> list[str]:
    inventories = list(dict.fromkeys(finding.inventory or "the catalogue" for finding in group))
    return inventories if len(inventories) > 1 else []


def _write_package(page: _Page, group: Sequence[Finding], origins: Origins) -> None:
    first = group[0]
    page.paragraph()
    page.paragraph(f"{first.item}{' (dev)' if first.dev else ''}: {_advice(group)}", 2, _BOLD)
    if origin := origins.get(first.usage):
        for text in filter(None, (origin.phrase, *origin.remarks)):
            page.paragraph(text, 4)
    id_width = max(len(_name_of(finding)) for finding in group)
    for finding in group:
        page.flaw(finding, id_width)


def _by_cause(findings: Iterable[Finding]) -> list[list[Finding]]:
    unchecked = (finding for finding in findings if finding.status == "unchecked")
    return list(_grouped(unchecked, lambda finding: (finding.cause, finding.advice)).values())


def _write_inventory(page: _Page, findings: Sequence[Finding], origins: Origins) -> None:
    page.paragraph(f"{findings[0].inventory or 'The catalogue'}:"
                   f" {_by_severity(findings) or 'no open flaw was found'}", style=_BOLD)
    for group in _by_package(finding for finding in findings if finding.status != "unchecked"):
        _write_package(page, group, origins)
    for group in _by_cause(findings):
        _write_unchecked(page, group)
    page.paragraph()


def _write_totals(page: _Page, still_open: Sequence[Finding], totals: Totals) -> None:
    severities = f" ({_by_severity(still_open)})" if still_open else ""
    page.paragraph(f"{counted(len(still_open), 'open flaw')}{severities},"
                   f" {totals.statuses['waived']:,} waived,"
                   f" {totals.statuses['unchecked']:,} not checked.", style=_BOLD)
    page.paragraph(f"{totals.checked:,} of {counted(totals.items, 'item')} checked against"
                   f" {counted(totals.records, 'record')}.")
    if totals.newest:
        days = (f"{day} for {in_words(ecosystems)}" for day, ecosystems in totals.newest.items())
        page.paragraph(f"The newest record is from {'; from '.join(days)}.")


def write(out: TextIO, findings: Sequence[Finding], origins: Origins, totals: Totals,
          notices: Sequence[str]) -> None:
    """A cause that several inventories have is said once, after them all."""
    page = _Page(out)
    still_open = [finding for finding in findings if finding.status == "open"]
    if len(still_open) > FITS_A_SCREEN:
        _write_overview(page, still_open, origins)
    shared = [group for group in _by_cause(findings) if _inventories_if_several(group)]
    said_later = {id(finding) for group in shared for finding in group}
    others = (finding for finding in findings if id(finding) not in said_later)
    for group in _grouped(others, lambda finding: finding.inventory).values():
        _write_inventory(page, group, origins)
    if shared:
        page.paragraph("In several inventories:", style=_BOLD)
        for group in shared:
            _write_unchecked(page, group)
        page.paragraph()
    _write_totals(page, still_open, totals)
    for line in notices:
        page.paragraph(line)
