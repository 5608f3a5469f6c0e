"""Each report on a real list of versions, to which seeded dependencies and advisories are added."""
import random
import subprocess

from measure import show

REPORTS = ("latest", "latest_by_flavour", "latest_undated", "outdated", "stranded", "affected", "dependency_tree",
           "resolve", "workspace", "data_quality")


def seeded_rows(versions):
    """SQL that adds them, and the version with the most ranges among its requirements."""
    chance = random.Random(1)
    artifacts = sorted(versions)

    def some_range(artifact):
        low, high = sorted(chance.randrange(len(versions[artifact])) for _ in range(2))
        return f"[{versions[artifact][low]},{versions[artifact][high]}]"

    script, ranges = [], {}
    for artifact in artifacts:
        for version in versions[artifact]:
            for _ in range(chance.randrange(3)):  # mostly of a popular few. Three in four requirements are soft
                target = artifacts[int(len(artifacts) * chance.random() ** 3)]
                wanted = chance.choice(versions[target]) if chance.randrange(4) else some_range(target)
                ranges[artifact, version] = ranges.get((artifact, version), 0) + wanted.startswith("[")
                script.append(f"INSERT OR IGNORE INTO dependency VALUES ('{artifact}', '{version}', '{target}', '{wanted}');")
    for n in range(5000):
        target = chance.choice(artifacts)
        script.append(f"INSERT INTO advisory VALUES ('ADV-{n}', '{target}', '{some_range(target)}');")
        if n < 200:
            script.append(f"INSERT OR IGNORE INTO workspace VALUES ('{target}', '{chance.choice(versions[target])}');")
    return "BEGIN;\n" + "\n".join(script) + "\nCOMMIT; ANALYZE;", max(ranges, key=ranges.get)


def run(builds, folder, args):
    if not args.list:
        show("skipped: name a list with FILE=")
        return
    databases = [folder / f"{n}.db" for n in range(len(builds))]
    for build, db in zip(builds, databases):
        subprocess.run(build.command("import", db, args.list), check=True, capture_output=True)
    versions = {}
    listed = builds[0].shell(databases[0], "SELECT artifact, version FROM version WHERE version GLOB '[0-9]*' ORDER BY 1, key")
    for artifact, version in (line.split("|") for line in listed.splitlines()):
        versions.setdefault(artifact, []).append(version)
    script, (artifact, version) = seeded_rows(versions)
    for build, db in zip(builds, databases):
        build.shell(db, script)
    for name in REPORTS:
        costs = [build.report(db, name, artifact=artifact, version=version) if build.has_report(name) else None
                 for build, db in zip(builds, databases)]
        show(name, *(f"{cost}, {cost.rows} rows" if cost else "" for cost in costs))
