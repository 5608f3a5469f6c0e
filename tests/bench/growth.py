"""How each report's time grows from 2,000 to 20,000 versions of one artifact."""
from measure import growth, show

REPORTS = ("affected", "outdated", "stranded", "latest", "latest_by_flavour", "latest_undated", "dependency_tree", "resolve",
           "classpath", "workspace", "data_quality", "vulnerable", "contents")

# `lib` has the versions. Each of them is required by name, by a wide range and by a narrow one, and is
# in an inventory. One advisory covers the lower half, and one lists each version of the upper half.
CATALOGUE = """
CREATE TEMP TABLE n AS SELECT value AS n, (value / 100) || '.' || (value % 100) AS v FROM generate_series(1, {count});
INSERT INTO version (artifact, version) SELECT 'g:lib', v || iif(n % 10 = 3, '-android', '') FROM n;
INSERT INTO version (artifact, version) SELECT 'g:user' || n, 1 FROM n UNION ALL SELECT 'g:app', 1;
INSERT INTO dependency SELECT 'g:user' || n, 1, 'g:lib', v || iif(n % 10 = 3, '-android', '') FROM n;
INSERT INTO dependency SELECT 'g:user' || n, 2, 'g:lib', '[0,' || v || ']' FROM n;
INSERT INTO dependency SELECT 'g:user' || n, 3, 'g:lib', '[' || v || ',' || v || '.9)' FROM n;
INSERT INTO dependency SELECT 'g:app', 1, 'g:user' || n, 1 FROM n;
INSERT INTO workspace VALUES ('g:lib', '1.0');
INSERT INTO advisory VALUES ('A', 'g:lib', '< ' || ({count} / 200));
INSERT INTO advisory SELECT 'B', 'g:lib', v FROM n WHERE n > {count} / 2;
"""

INVENTORY = """
DELETE FROM advisory WHERE id = 'B';
INSERT INTO osv VALUES ('O', 'Maven', NULL, 'g:lib', 'MAVEN', '(,10)', '10', NULL);
INSERT INTO component SELECT 'shop', 'lib', NULL, 'Maven', NULL, artifact, version, 'MAVEN', NULL FROM version;
"""


def run(builds, folder, args):
    sizes = (2000, 20000)
    databases = {(build, count): folder / f"{n}-{count}.db" for n, build in enumerate(builds) for count in sizes}
    for (build, count), db in databases.items():
        build.create(db, CATALOGUE.format(count=count))
    for name in REPORTS:
        if name == "vulnerable":
            for (build, _), db in databases.items():
                build.shell(db, INVENTORY)
        show(name, *(growth(*(build.report(databases[build, count], name, artifact="g:app", version=1) for count in sizes))
                     if build.has_report(name) else "" for build in builds))
