"""How each reader, `upgrades` and `audit` grow, and `upgrades` and `sort` beside apt and sort -V."""
import random
import shutil
import subprocess

from measure import growth, least, mebibytes, show


def each(pattern, start="", end="", joint=""):
    return lambda count: start + joint.join(pattern.replace("#", str(n)) for n in range(count)) + end


STANZA = "Package: p#\nArchitecture: all\nVersion: 1.#-1\n"
FILES = {
    "package-lock.json": each('"node_modules/p#": {"version": "1.#.0"}', '{"lockfileVersion": 3, "packages": {', "}}", ",\n"),
    "yarn.lock": each('p#@^1:\n  version "1.#.0"\n', "# yarn lockfile v1\n"),
    "later/yarn.lock": each('"p#@npm:^1":\n  version: 1.#.0\n  resolution: "p#@npm:1.#.0"\n', "__metadata:\n  version: 8\n"),
    "pnpm-lock.yaml": each("  p#@1.#.0:\n    resolution: {integrity: x}\n", "lockfileVersion: '9.0'\npackages:\n"),
    "Cargo.lock": each('[[package]]\nname = "p#"\nversion = "1.#.0"\n'
                       'source = "registry+https://github.com/rust-lang/crates.io-index"\n'),
    "go.mod": each("require example.org/p# v1.#.0\n", "module shop\ngo 1.21\n"),
    "requirements.txt": each("p#==1.#\n"),
    "poetry.lock": each('[[package]]\nname = "p#"\nversion = "1.#"\n', end="[metadata]\n"),
    "uv.lock": each('[[package]]\nname = "p#"\nversion = "1.#"\nsource = { registry = "x" }\n', "version = 1\n"),
    "pylock.toml": each('[[packages]]\nname = "p#"\nversion = "1.#"\n', 'lock-version = "1.0"\n'),
    "Gemfile.lock": each("    p# (1.#)\n", "GEM\n  specs:\n"),
    "packages.lock.json": each('"p#": {"resolved": "1.#.0"}', '{"version": 1, "dependencies": {"net8.0": {', "}}}", ",\n"),
    "composer.lock": each('{"name": "a/p#", "version": "1.#"}', '{"packages": [', "]}", ",\n"),
    "status": each(STANZA + "Status: install ok installed\n\n"),
    "installed": each("P:p#\nV:1.#-r0\n\n"),
    "Packages": each(STANZA + "\n"),
    "APKINDEX": each("P:p#\nV:1.#-r0\n\n"),
    "primary.xml": each('<package type="rpm"><name>p#</name><version ver="1.#" rel="1"/></package>', "<metadata>", "</metadata>"),
    "packument.json": each('"1.#.0": {}', '{"name": "p", "versions": {', "}}", ",\n"),
    "crate": each('{"name": "p", "vers": "1.#.0"}\n'),
    "project.json": each('"1.#": []', '{"info": {"name": "p"}, "releases": {', "}}", ",\n"),
    "versions": each("p# 1.0,1.# 1f\n", "created_at: 2026\n---\n"),
}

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
