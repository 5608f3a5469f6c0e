"""usage: opam.py FOLDER

Answers for opam: see oracle.tcl. In a repository in the folder, each question is a library that has
one version, and a package that depends on it by a formula. opam lists the libraries that fit.
"""
import shutil
import subprocess
import sys
from pathlib import Path


def add_package(folder, name, fields):
    (folder / "packages" / name).mkdir(parents=True)
    (folder / "packages" / name / "opam").write_text(f'opam-version: "2.0"\n{fields}\n')


def matching(folder, pairs):
    """The positions of the pairs of a formula and a version that match."""
    shutil.rmtree(folder, ignore_errors=True)
    for number, (_, version) in enumerate(pairs):
        add_package(folder, f"lib{number}.{version}", "")
    depends = (f'"lib{number}" {{{formula}}}' for number, (formula, _) in enumerate(pairs))
    add_package(folder, "app.1", f"depends: [{' '.join(depends)}]")
    (folder / "repo").write_text('opam-version: "2.0"\n')
    done = subprocess.run(["opam", "admin", "list", "--short", "--required-by", "app.1"],
                          cwd=folder, capture_output=True, text=True, check=True)
    return {int(name[3:].split(".")[0]) for name in done.stdout.split()}


def answers(folder, questions):
    pairs = []
    for kind, a, b in questions:
        pairs += [(f'>= "{b}"', a), (f'<= "{b}"', a)] if kind == "order" else [(a, b)]
    found = matching(folder, pairs)
    matches = (number in found for number in range(len(pairs)))
    for kind, _, _ in questions:
        yield next(matches) - next(matches) if kind == "order" else int(next(matches))


BATCH = 500
questions = [line.rstrip("\n").split("\t") for line in sys.stdin]
for start in range(0, len(questions), BATCH):
    print(*answers(Path(sys.argv[1]), questions[start:start + BATCH]), sep="\n")
