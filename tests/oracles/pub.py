"""usage: pub.py DART FOLDER

Answers for Dart's pub: see oracle.tcl. It solves offline, from a cache that is made in the folder.

For each constraint there is a package `asks`. Its version 2 needs a package `has` by that
constraint, and its version 1 needs nothing. So the version that pub picks is the answer. A
constraint that pub refuses looks like one that does not match.
"""
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

DART, FOLDER = sys.argv[1], Path(sys.argv[2])
PAIRS_AT_ONCE = 200
HOST = "packages.invalid"


def write_package(folder, name, version, dependencies):
    folder.mkdir(parents=True)
    (folder / "pubspec.yaml").write_text(json.dumps({
        "name": name, "version": version, "environment": {"sdk": "^3.0.0"},
        "dependencies": dependencies}))


def solve(pairs):
    shutil.rmtree(FOLDER, ignore_errors=True)
    cache = FOLDER / "cache" / "hosted" / HOST
    for i, (constraint, version) in enumerate(pairs):
        write_package(cache / f"has{i}-{version}", f"has{i}", version, {})
        write_package(cache / f"asks{i}-1.0.0", f"asks{i}", "1.0.0", {})
        write_package(cache / f"asks{i}-2.0.0", f"asks{i}", "2.0.0", {f"has{i}": constraint})
    write_package(FOLDER / "app", "app", "1.0.0", {f"asks{i}": "any" for i in range(len(pairs))})
    settings = {"PUB_CACHE": str(FOLDER / "cache"), "PUB_HOSTED_URL": f"https://{HOST}",
                "HOME": str(FOLDER), "CI": "true"}
    printed = subprocess.run(
        [DART, "--suppress-analytics", "pub", "get", "--offline", "--dry-run"], cwd=FOLDER / "app",
        env={**os.environ, **settings}, check=True, stdout=subprocess.PIPE, text=True).stdout
    chosen = dict(re.findall(r"^\+ asks(\d+) (\d)", printed, re.MULTILINE))
    return [chosen[str(i)] == "2" for i in range(len(pairs))]


questions = [line.rstrip("\n").split("\t") for line in sys.stdin]
pairs = []
for kind, a, b in questions:
    pairs += [("<=" + b, a), (">=" + b, a)] if kind == "order" else [(a, b)]
results = (result for start in range(0, len(pairs), PAIRS_AT_ONCE)
           for result in solve(pairs[start:start + PAIRS_AT_ONCE]))
for kind, _, _ in questions:
    if kind == "order":
        at_most, at_least = next(results), next(results)
        print(at_least - at_most if at_most or at_least else "error")
    else:
        print(int(next(results)))
