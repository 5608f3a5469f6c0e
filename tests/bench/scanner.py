"""`audit` beside osv-scanner, in CPU time, on real lock files and records. Both run offline."""
import json
import os
import resource
import shutil
import subprocess
import zipfile
from collections import defaultdict
from pathlib import Path

from measure import show

ROUNDS = 3
LOCK_FILES = {"package-lock.json", "yarn.lock", "pnpm-lock.yaml", "Cargo.lock", "go.mod", "uv.lock",
              "poetry.lock", "requirements.txt", "Gemfile.lock", "composer.lock", "gradle.lockfile",
              "packages.lock.json"}


def least_cpu(command, **settings):
    """The seconds, and what it printed."""
    def used():
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    times = []
    for _ in range(ROUNDS):
        before = used()
        done = subprocess.run(command, capture_output=True, env={**os.environ, **settings})
        times.append(used() - before)
    return min(times), json.loads(done.stdout or done.stderr)


def write_zips(records, folder, copies):
    """As osv.dev exports them: one for each ecosystem. Each further copy is of other packages."""
    by_ecosystem = defaultdict(dict)
    for copy in range(copies):
        for line in Path(records).read_text().splitlines():
            record = json.loads(line)
            packages = [entry["package"] for entry in record.get("affected", ())
                        if "package" in entry]
            if copy:
                record["id"] += f"-{copy}"
                for package in packages:
                    package["name"] += f"-{copy}"
            for package in packages:
                by_ecosystem[package["ecosystem"].split(":")[0]][record["id"]] = json.dumps(record)
    paths = []
    for ecosystem in ("npm", "crates.io", "Go", "PyPI", "RubyGems", "Packagist", "Maven", "NuGet"):
        paths.append(folder / "osv-scanner" / ecosystem / "all.zip")
        paths[-1].parent.mkdir(parents=True)
        with zipfile.ZipFile(paths[-1], "w", zipfile.ZIP_DEFLATED) as archive:
            for name, text in by_ecosystem[ecosystem].items():
                archive.writestr(f"{name}.json", text)
    return [path for path in paths if by_ecosystem[path.parent.name]]


def missed(theirs, ours):
    """Their findings, and those of them that no row of ours has."""
    found = {(row["inventory"], (row["package"] or "").lower(), name) for row in ours
             for name in (row["id"], *(row["aliases"] or "").split())}
    listed = {("/".join(Path(result["source"]["path"]).parts[-3:]),
               package["package"]["name"].lower(), record["id"])
              for result in theirs["results"] for package in result["packages"]
              for record in package.get("vulnerabilities", ())}
    return listed, sorted(listed - found)


def run(builds, folder, args):
    if not (args.scanner and args.locks and args.osv):
        show("skipped: name a folder of lock files with LOCKS=, and records with OSV=")
        return
    build, project = builds[0], folder / "project"
    for path in Path(args.locks).glob("*/*real*/*"):
        if path.name in LOCK_FILES:
            shutil.copytree(path.parent, project / "-".join(path.parts[-3:-1]))
    for copies in (1, 4):
        cache, db = folder / f"cache-{copies}", folder / f"{copies}.db"
        zips = write_zips(args.osv, cache, copies)
        subprocess.run(build.command("import", db, *zips), check=True, capture_output=True)
        scan = ["unshare", "-n", args.scanner, "scan", "source", "--offline", "--recursive",
                "--no-resolve", "--all-vulns", "--format", "json", project]
        seconds, theirs = least_cpu(scan, OSV_SCANNER_LOCAL_DB_CACHE_DIRECTORY=str(cache))
        show(f"osv-scanner, with {copies} times the records", f"{seconds:.3f} s")
        for title, advisories in (("zips", zips), ("a catalogue", [db])):
            ours, rows = least_cpu(build.installed_command(folder, "audit", project, *advisories,
                                                           "--format", "json"))
            listed, lacking = missed(theirs, rows)
            show(f"audit from {title}", f"{ours:.3f} s, {ours / seconds:.2f} of that",
                 f"misses {len(lacking)} of {len(listed)} findings", *lacking[:5])
