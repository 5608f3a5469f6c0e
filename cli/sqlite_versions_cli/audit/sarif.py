"""An audit as SARIF 2.1.0, as GitHub's code scanning takes it."""
from __future__ import annotations

import hashlib
import json
import os
import re
import sqlite3
import sys
from pathlib import Path
from typing import Any, NamedTuple, Sequence, TextIO
from urllib.parse import quote

from ..errors import printable
from . import origins
from .findings import Finding
from .notices import Notice

UNCHECKED_RULE = "unchecked"
MOST_RESULTS = 25000  # that GitHub takes in one run

# GitHub makes its own word from the number: critical over 9.0, high from 7.0, medium from 4.0.
_SCORE_RANGES = {"critical": (9.1, 10.0), "high": (7.0, 8.9), "medium": (4.0, 6.9), "low": (0.1, 3.9), "unknown": (7.0, 7.0)}
_LEVELS = {"critical": "error", "high": "error", "unknown": "error", "medium": "warning", "low": "note"}


def _message(text: str) -> dict[str, str]:
    """In SARIF, square brackets make a link and braces a placeholder."""
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", printable(text)).replace("{", "{{").replace("}", "}}")}


def _rule(finding: Finding) -> dict[str, Any]:
    if finding.problem:
        text = _message("An item could not be checked for vulnerabilities.")
        return {"id": UNCHECKED_RULE, "shortDescription": text, "fullDescription": text,
                "help": _message("Each result says why, and what to do about it.")}
    least, most = _SCORE_RANGES[str(finding.severity)]
    title = ": ".join(filter(None, (next(iter(finding.cves), finding.id), finding.summary)))
    return {"id": finding.id, "shortDescription": _message(title[:200]), "fullDescription": _message(title[:1000]),
            "help": _message(f"See the advisory {finding.id}" + (f", also known as {finding.aliases}." if finding.aliases else ".")),
            "properties": {"tags": ["security"], "security-severity": f"{min(max(finding.score or least, least), most):.1f}"}}


def _uri(file: str | None, inventory: str | None) -> str:
    """Code scanning wants a path within the repository, which is where a build runs."""
    here = os.path.join(os.path.realpath("."), "")
    if file and not file.startswith(here):
        return Path(file).as_uri()
    return quote(file[len(here):].replace(os.sep, "/") if file else (inventory or "catalogue").lstrip("/"), errors="replace")


def _result(finding: Finding, context: Context) -> dict[str, Any]:
    if finding.problem:
        text = f"{finding.item or 'The inventory'} was not checked{f' against {finding.id}' if finding.id else ''}: {finding.problem}."
    else:
        text = (f"{finding.item} has {finding.id}, whose severity is {finding.severity}. "
                + (f"Upgrade to {finding.safe}." if finding.fixed else "No fix is known."))
    if origin := context.origins.get(finding.usage):
        text += f" It comes {origin.phrase}." if origin.phrase else ""
        text += "".join(f" Note that {remark}." for remark in origin.remarks)
    file = context.files.get(finding.inventory)
    identity = json.dumps([*finding.usage, finding.id, finding.problem])
    location = {"artifactLocation": {"uri": _uri(file, finding.inventory)}, "region": {"startLine": 1}}
    result: dict[str, Any] = {
        "ruleId": UNCHECKED_RULE if finding.problem else finding.id, "level": _LEVELS.get(str(finding.severity), "warning"),
        "message": _message(text), "locations": [{"physicalLocation": location}],
        "partialFingerprints": {"primaryLocationLineHash": hashlib.sha256(identity.encode()).hexdigest()[:32]}}
    if finding.status == "waived":
        result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": printable(finding.reason or "waived")}]
    return result


class Context(NamedTuple):
    files: dict[str | None, str | None]  # of the inventories
    origins: origins.Origins
    library_version: str


def read_context(db: sqlite3.Connection, findings: Sequence[Finding]) -> Context:
    return Context(dict(db.execute("SELECT name, file FROM versions_inventory")),
                   origins.read(db, findings),
                   db.execute("SELECT version_lib_version()").fetchone()[0])


def write(out: TextIO, findings: Sequence[Finding], context: Context,
          notices: Sequence[Notice]) -> None:
    if len(findings) > MOST_RESULTS:
        print(f"sqlite-versions: GitHub takes at most {MOST_RESULTS:,} results, and this has"
              f" {len(findings):,}: narrow it with --inventory, --omit-dev or --omit-waived",
              file=sys.stderr)
    version = context.library_version
    rules: dict[str, dict[str, Any]] = {}
    for rule in map(_rule, findings):  # the worst comes first
        rules.setdefault(rule["id"], rule)
    results = [_result(finding, context) for finding in findings]
    if any("suppressions" in result for result in results):  # then SARIF wants them in all
        results = [{"suppressions": [], **result} for result in results]
    notifications = [{"level": "note", "message": _message(each.sentence)} for each in notices]
    json.dump({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [{
        "tool": {"driver": {"name": "sqlite-versions", "semanticVersion": version, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": True, "toolExecutionNotifications": notifications}],
        "results": results}]}, out, indent=1)
    print(file=out)
