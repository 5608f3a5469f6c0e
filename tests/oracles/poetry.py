"""Answers for poetry-core: see oracle.tcl."""
import sys

from poetry.core.constraints.version import Version, parse_constraint


def answer(kind, a, b):
    if kind == "order":
        return (Version.parse(a) > Version.parse(b)) - (Version.parse(a) < Version.parse(b))
    return int(parse_constraint(a).allows(Version.parse(b)))


for line in sys.stdin:
    try:
        print(answer(*line.rstrip("\n").split("\t")))
    except (ValueError, AssertionError):
        print("error")
