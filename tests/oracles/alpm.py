"""usage: alpm.py FOLDER

Answers for pacman: see oracle.tcl. A package in a database in the folder provides each version,
and `pacman --deptest` lists the dependencies that it does not meet.
"""
import subprocess
import sys
from pathlib import Path

BATCH = 2000


def unmet(folder, provisions, dependencies):
    package = folder / "local" / "all-1-1"
    package.mkdir(parents=True, exist_ok=True)
    (folder / "local" / "ALPM_DB_VERSION").write_text("9\n")
    (package / "desc").write_text(
        "%NAME%\nall\n\n%VERSION%\n1-1\n\n%PROVIDES%\n" + "\n".join(provisions) + "\n\n")
    command = ["pacman", "--config", "/dev/null", "--dbpath", folder, "--deptest", *dependencies]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    assert done.returncode in (0, 127)
    return set(done.stdout.split())


def answers(folder, questions):
    provisions, asked = [], []
    for number, (kind, a, b) in enumerate(questions):
        provisions.append(f"p{number}={a if kind == 'order' else b}")
        terms = [f">={b}", f"<={b}"] if kind == "order" else a.split()
        asked.append([f"p{number}{term}" for term in terms])
    missing = unmet(folder, provisions, [term for terms in asked for term in terms])
    for (kind, _, _), terms in zip(questions, asked):
        met = [term not in missing for term in terms]
        yield met[0] - met[1] if kind == "order" else int(all(met))


questions = [line.rstrip("\n").split("\t") for line in sys.stdin]
for start in range(0, len(questions), BATCH):
    print(*answers(Path(sys.argv[1]), questions[start:start + BATCH]), sep="\n")
