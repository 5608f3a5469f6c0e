"""usage: distro.py dpkg|apt|rpm

Answers for the tools that Python can reach: see oracle.tcl.
"""
import subprocess
import sys

import apt_pkg
import rpm


def sign(a, b):
    return (a > b) - (a < b)


def dpkg(kind, a, b):
    for result, relation in ((-1, "lt"), (1, "gt")):
        done = subprocess.run(["dpkg", "--compare-versions", "--", a, relation, b], capture_output=True)
        if done.stderr:  # a warning counts too
            raise ValueError(a)
        if done.returncode == 0:
            return result
    return 0


def apt(kind, a, b):
    if kind == "order":
        return sign(apt_pkg.version_compare(a, b), 0)
    return int(all(apt_pkg.check_dep(b, *term.strip("()").split()) for term in a.split(", ")))


def red_hat(kind, a, b):
    if kind == "order":
        return sign(rpm.ver(a), rpm.ver(b))
    provided = rpm.ds(("p", "=", b), "provides")
    return int(all(provided.Compare(rpm.ds(("p", *term.split()), "requires")) for term in a.split(", ")))


apt_pkg.init()
answer = {"dpkg": dpkg, "apt": apt, "rpm": red_hat}[sys.argv[1]]
for line in sys.stdin:
    try:
        print(answer(*line.rstrip("\n").split("\t")))
    except ValueError:
        print("error")
