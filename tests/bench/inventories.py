"""How each reader, `upgrades` and `audit` grow, and `upgrades` and `sort` beside apt and sort -V."""
import random
import shutil
import subprocess
import sys
from pathlib import Path

from measure import growth, least, mebibytes, show

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "python"))

from sized_files import FILES  # noqa: E402

ITEMS = """INSERT INTO component SELECT 'shop', 'p' || value, 'pkg:npm/p' || value || '@1.0.0', 'npm', NULL, 'p' || value, '1.0.0',
                  'NPM', NULL FROM generate_series(1, {0});"""
RECORDS = """INSERT INTO osv SELECT 'R' || value, 'npm', NULL, 'p' || {1}, 'NPM', '(,1.' || value || '.0)', '1.' || value || '.0', NULL
               FROM generate_series(1, {0});
             INSERT INTO osv_record SELECT id, json_array('CVE-' || rowid, 'CVE-' || (rowid + {2})), NULL FROM osv;"""
MANY_ITEMS = ITEMS + RECORDS.format("{0}", "value", 0)
CATALOGUES = {
    ("upgrades", "the items"): ITEMS + """INSERT INTO artifact SELECT package, scheme FROM component;
        INSERT INTO version (artifact, version) SELECT name, value || '.1.0' FROM artifact, generate_series(1, 3)""",
    ("audit", "the items"): MANY_ITEMS,
    ("audit", "the records of one package"): ITEMS.format(1) + RECORDS.format("{0}", 1, 0),
    ("audit", "the aliases of one flaw"): ITEMS.format(1) + RECORDS.format("{0}", 1, 1),
    ("audit", "the waivers"): MANY_ITEMS + "INSERT INTO versions_waiver (file, id, package) SELECT 'w', id, package FROM osv",
}


def show_readers(build, folder):
    for name, content in FILES.items():
        path = folder / name
        path.parent.mkdir(exist_ok=True)
        costs = []
        for count in (3000, 30000):
            path.write_text(content(count))
            costs.append(build.imported(folder / "db", path, "--distro", "debian-12"))
        show(f"import {name}", f"{growth(*costs)}, {mebibytes(costs[0].peak)} to {mebibytes(costs[1].peak)}")


def show_reports(build, folder):
    for (report, what), script in CATALOGUES.items():
        costs = []
        for count in (1000, 10000):
            build.create(folder / "db", script.format(count))
            costs.append(build.report(folder / "db", report))
        show(f"{report}, ten times {what}", growth(*costs))


def show_beside_apt(build, folder):
    """This machine's packages and lists. Both programs start from what they have stored."""
    lists = subprocess.run("apt-get indextargets --format '$(FILENAME)' 'Identifier: Packages'"
                           " | xargs -r /usr/lib/apt/apt-helper cat-file", shell=True, capture_output=True).stdout
    if lists:
        (folder / "Packages").write_bytes(lists)
        imported = build.imported(folder / "db", folder / "Packages", "/var/lib/dpkg/status")
        show("import this machine's status and apt's lists", f"{imported}, {mebibytes(imported.peak)}")
        show(f"upgrades; apt list --upgradable takes {least(['apt', 'list', '--upgradable'])}",
             least(build.command("report", folder / "db", "upgrades")))


def show_sort(build, folder):
    chance = random.Random(1)
    for title, most in (("with many repeats", 30), ("nearly all distinct", 1000)):
        path = folder / "lines"
        path.write_text("".join(".".join(str(chance.randrange(most)) for _ in "123") + "\n" for _ in range(1000000)))
        show(f"sort, {title}; sort -V takes {least(['sort', '-V', str(path)])}", least(build.command("sort", path)))


def run(builds, folder, args):
    build = builds[0]
    show_readers(build, folder)
    show_reports(build, folder)
    if args.osv and args.sboms:
        build.imported(folder / "db", args.osv, *args.sboms)
        show(f"audit of the real SBOMs; vulnerable takes {build.report(folder / 'db', 'vulnerable')}",
             build.report(folder / "db", "audit"))
    if shutil.which("apt"):
        show_beside_apt(build, folder)
    show_sort(build, folder)
