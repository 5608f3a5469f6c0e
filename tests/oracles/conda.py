"""Answers for conda: see oracle.tcl."""
import sys

from conda.models.version import VersionOrder, VersionSpec


def answer(kind, a, b):
    if kind == "order":
        return (VersionOrder(a) > VersionOrder(b)) - (VersionOrder(a) < VersionOrder(b))
    VersionOrder(b)
    return int(VersionSpec(a).match(b))


for line in sys.stdin:
    try:
        print(answer(*line.rstrip("\n").split("\t")))
    except ValueError:
        print("error")
