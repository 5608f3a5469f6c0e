"""Answers for packaging, which pip uses: see oracle.tcl."""
import sys

from packaging.specifiers import SpecifierSet
from packaging.version import Version


def answer(kind, a, b):
    if kind == "print":
        return Version(a)
    if kind == "order":
        return (Version(a) > Version(b)) - (Version(a) < Version(b))
    return int(SpecifierSet(a).contains(Version(b), prereleases=True))


for line in sys.stdin:
    try:
        print(answer(*line.rstrip("\n").split("\t")))
    except ValueError:
        print("error")
