"""usage: lists.py OLD_CHECKOUT

Property: a list that the importer of 1.0.0 read is read the same today, or differs for one of the stated reasons.
"""
import collections
import contextlib
import io
import os
import random
import sqlite3
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "bindings/python"))

from sqlite_versions import cli  # noqa: E402

SEED, LISTS = 1, 600

NAMES = ["cart", "org.shop:till", "2048", "log4j-core", "a b", "@shop/cart", "o'é", "x_1"]
VERSIONS = ["1.0", "1.10", "2.0-rc1", "3.x", "1.0 beta", "v2", "20040616", "1.0.0.Final", "1:2.0-1~b", "8 Update 201", "r09", "1.0+b5"]
NOT_VERSIONS = ["N/A", "${v}", "[1.0]", "1.0 or later", "1-Feb"]
OTHER_COLUMNS = {"module": "web", "component": "backend", "library": "yes", "cve": "CVE-1", "affected": "yes", "id": "7",
                 "organization": "Acme Ltd", "requires": "java 17", "license": "MIT", "fixed version": "9.9", "range": "wide",
                 "latest version": "9.9", "constraint": "none", "project": "shop", "note": "", "dependency": "direct",
                 "namespace": "prod", "ecosystem": "CRAN", "artifactId": "other"}

# Each difference that is meant: a test of the titles and the rows, and the reason.
REASONS = (
    (lambda titles, rows: any(version in NOT_VERSIONS for _, version in rows),
     "refused: 1.0.0 stored a placeholder, a range or a date as if it were a version"),
    (lambda titles, rows: "namespace" in titles, "a namespace joins the name, as a group does"),
    (lambda titles, rows: "ecosystem" in titles, "refused: the rows name an ecosystem that has no scheme, until --scheme gives one"),
    (lambda titles, rows: "artifactId" in titles, "a column called artifact beats one called name or package, and two are ambiguous"),
    (lambda titles, rows: {"dependency", "requires"} & set(titles) and {"range", "constraint"} & set(titles),
     "a dependency and its range make a table of dependencies"),
    (lambda titles, rows: not titles and rows[0][0].isdigit() and "." not in rows[0][1].split(":")[0],
     "refused: without a header, the number that comes first could be the version"),
)


def generated(chance):
    """The text of a list, its titles and its rows."""
    rows = [(chance.choice(NAMES), chance.choice(VERSIONS if chance.randrange(25) else NOT_VERSIONS)) for _ in range(3)]
    lines, titles = [list(row) for row in rows], []
    if chance.randrange(5):
        artifact, version = chance.choice(["artifact", "name", "Package", "Package Name"]), chance.choice(["version", "Ver", "V"])
        titles = [artifact, version, *chance.sample(list(OTHER_COLUMNS), chance.randrange(3))]
        chance.shuffle(titles)
        lines = [titles, *([{**OTHER_COLUMNS, artifact: row[0], version: row[1]}[title] for title in titles] for row in rows)]
    separator, quote = chance.choice(",;\t"), chance.choice(["", "", '"'])
    return chance.choice(["\n", "\r\n"]).join(separator.join(quote + cell + quote for cell in line) for line in lines), titles, rows


def stored(path):
    with contextlib.closing(sqlite3.connect(path)) as db, contextlib.suppress(sqlite3.OperationalError):
        return db.execute("SELECT artifact, version FROM version ORDER BY 1, 2").fetchall()


def main(old):
    chance, outcomes, failed = random.Random(SEED), collections.Counter(), 0
    for _ in range(LISTS):
        text, titles, rows = generated(chance)
        with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()), \
                contextlib.redirect_stderr(io.StringIO()) as errors:
            Path(folder, "list").write_bytes(text.encode())
            subprocess.run([f"{old}/sql/import", f"{folder}/old.db", f"{folder}/list"], capture_output=True,
                           env={**os.environ, "VERSIONS": f"{old}/versions"})
            cli.main(["import", f"{folder}/new.db", f"{folder}/list"])
            before, now = stored(f"{folder}/old.db"), stored(f"{folder}/new.db")
        if before != sorted(set(rows)):
            outcomes["1.0.0 refused or misread it"] += 1
        elif now == before:
            outcomes["the same"] += 1
        elif reason := next((reason for applies, reason in REASONS if applies(titles, rows)), None):
            outcomes[reason] += 1
        else:
            failed += 1
            print(f"FAILED with the seed {SEED}: {text!r}\n  1.0.0: {before}\n  now: {now} {errors.getvalue()}")
    for outcome, count in outcomes.most_common():
        print(f"{count:4} {outcome}")
    print(f"{LISTS - failed} passed, {failed} failed")
    return 1 if failed or outcomes["the same"] < LISTS // 2 else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
