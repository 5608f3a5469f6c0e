"""The reports of a company: 300 and 3,000 projects, as the program that FLEET names writes them."""
import subprocess

from measure import least, mebibytes, show

PATIENCE_SECONDS = 300


def catalogue(build, folder, count):
    return folder / f"{build.title}-{count}.db"


def report(build, folder, count, *args):
    command = build.command("report", catalogue(build, folder, count), *args)
    return least(command, patience=PATIENCE_SECONDS)


def run(builds, folder, args):
    if not args.fleet:
        show("skipped: name a program that writes the projects with FLEET=")
        return
    for count in (300, 3000):
        files = folder / str(count)
        subprocess.run([args.fleet, files, str(count)], check=True)
        inputs = [files / name for name in ("apps", "osv.jsonl", "versions.csv", "waivers.csv")]
        for build in builds:
            command = build.command("import", catalogue(build, folder, count), *inputs)
            subprocess.run(command, check=True, capture_output=True)
    for name in ("audit", "upgrades", "vulnerable"):
        costs = [report(build, folder, 3000, name) for build in builds]
        show(name, *(f"{cost}, {mebibytes(cost.peak)}, {cost.rows} lines" for cost in costs))
    one_project = ("audit", "--inventory", "apps/a1/package-lock.json")
    costs = [[report(build, folder, count, *one_project) for count in (300, 3000)]
             for build in builds]
    show("audit of one project, among 300 and 3,000",
         *(f"{few} and {many}: {many.seconds / few.seconds:.2f} times" for few, many in costs))
