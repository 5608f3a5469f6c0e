"""Importing POMs and finding a classpath, beside the real Maven; and the resolver as a graph grows."""
import random
import sys
from pathlib import Path

from measure import growth, least, mebibytes, show

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "oracles"))

from classpaths import ask_maven  # noqa: E402
from random_poms import coordinates, tag, write_pom  # noqa: E402

# A POM is mostly about building, which we don't read.
PLUGINS = tag("build", tag("plugins", "".join(
    tag("plugin", coordinates("p", f"plugin{n}", "1") + tag("configuration", tag("setting", "on") * 8)) for n in range(8))))

# In layers of 20 artifacts, each with two versions that need three of the next layer. One requirement in 11 is a range.
GRAPH = """
CREATE TEMP TABLE n AS SELECT a.value AS n, v.value AS v FROM generate_series(0, {count} - 1) a, generate_series(1, 2) v;
INSERT INTO version (artifact, version) SELECT 'n' || n, v FROM n UNION ALL SELECT 'app', 1;
INSERT OR IGNORE INTO dependency
SELECT 'n' || n, v, 'n' || (n / 20 * 20 + 20 + (n * value + v + value) % 20), iif(n % 11 = value, '[1,2]', (n + value) % 2 + 1)
  FROM n, generate_series(1, 3) WHERE n < {count} - 20;
INSERT INTO dependency SELECT 'app', 1, 'n' || value, 1 FROM generate_series(0, 19)
"""


def write_repository(repository, count):
    """Artifacts of three versions each, under a parent that manages a hundred of them. Returns a project."""
    chance = random.Random(1)

    def needs(numbers):
        return tag("dependencies", "".join(tag("dependency", coordinates("g", f"a{n}", chance.choice("123"))) for n in numbers))

    write_pom(repository, "g", "parent", "1", "<packaging>pom</packaging>" + tag("dependencyManagement", needs(range(100))) + PLUGINS)
    body = tag("parent", coordinates("g", "parent", "1")) + PLUGINS
    for n in range(count):
        for version in "123":
            write_pom(repository, "g", f"a{n}", version, body + needs(chance.sample(range(n), min(n, chance.randrange(4)))))
    return write_pom(repository, "g", "app", "1", body + needs(range(count - 40, count)))


def run(builds, folder, args):
    repository, db = folder / "repository", folder / "db"
    project = write_repository(repository, 1000)
    poms = sorted(repository.rglob("*.pom"))
    costs = [build.imported(db, repository) for build in reversed(builds)][::-1]
    reading = float(ask_maven(repository, poms, "2")[0].split()[0])
    show(f"import {len(poms):,} POMs; Maven reads them in {reading:.2f} s",
         *(f"{cost}: {cost.seconds / reading:.2f} times" for cost in costs))

    # The time of 101 classpaths less that of one, so that starting the shell doesn't count.
    query = "SELECT count(*) FROM generate_series(1, {}) CROSS JOIN version_classpath('g:app', 1 + 0 * value, 'test')"
    one, many = (least(builds[0].shell_command(db, query.format(count))) for count in (1, 101))
    ours, theirs = (many.seconds - one.seconds) / 100, sum(map(float, ask_maven(repository, [project], "30")[0].split()))
    entries = builds[0].shell(db, query.format(1)).strip()
    show(f"a classpath of {entries}; Maven takes {theirs * 1000:.0f} ms", f"{ours * 1000:.1f} ms: {ours / theirs:.2f} times")

    for name in ("classpath", "resolve"):
        cells = []
        for build in builds:
            costs = []
            for count in (2000, 20000) if build.has_report(name) else ():
                build.create(db, GRAPH.format(count=count))
                costs.append(build.report(db, name, artifact="app", version=1))
            cells.append(growth(*costs) + (f"; {mebibytes(costs[0].peak)} to {mebibytes(costs[1].peak)}" if all(costs) else "")
                         if costs else "")
        show(f"{name}, 2,000 to 20,000 artifacts", *cells)
