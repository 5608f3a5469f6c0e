"""A list gives the same rows however it was saved, or a refusal that names the line."""
from support import CommandTest

CLEAN = "g:a,1.10\ng:a,1.9\no'é,2.0-rc1\n"
HEADED = "artifact,version\n" + CLEAN
ROWS = ["g:a 1.9", "g:a 1.10", "o'é 2.0-rc1"]


class Tables(CommandTest):
    def test_forms(self):
        for text in (CLEAN, HEADED):
            for content in (
                    text, *(text.replace(",", mark) for mark in ("\t", ";", "|", " , ")),
                    *(text.replace("\n", end) for end in ("\r\n", "\r", ",,\n", "\n\n,\n", "\u00a0 \n ")),
                    *(text.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
                    "sep=;\n" + text.replace(",", ";"), "# the version list, as of March\n" + text + "#g:b,1\n",
                    text + text, text.rstrip(), text.replace("1.10", '"=""1.10"""').replace("1.9", "'1.9"),
                    "\n".join(", ".join(f'"{cell}" ' for cell in line.split(",")) for line in text.splitlines())):
                with self.subTest(content):
                    self.assertEqual(self.imported(content), ROWS)

    def test_headers(self):
        for content in (
                "Version report\n\nExported:,2026\nARTIFACT,VERSION\ng:a,1.9",
                'Stock, "March\nnote,Version No.,groupId,artifactId\n"two\nlines",1.9,g,a',
                "# version,artifact\n1.9,g:a", "#,name,package,latest version,version\n#1,x,g:a,2,1.9",
                "Bibliothek;Spring version\ng:a;1.9", "group,artifact,version\ng,g:a,1.9\n,g:a,1.9",
                "purl\npkg:maven/g/a@1.9", "name,version,purl\ng:a,1.9,\nx,1.9,pkg:maven/g/a",
                "name,version,note\ng:a,1.9,\u0416\u0423\u041a".encode("cp1251")):
            with self.subTest(content):
                self.assertEqual(self.imported(content), ["g:a 1.9"])

    def test_options(self):
        self.assertEqual(self.imported("g,a,x,1.9", "--columns", "group,artifact,-,version"), ["g:a 1.9"])
        self.assertEqual(self.imported("Stock,2026\na,1.9", "--skip-lines", "1"), ["a 1.9"])
        self.assertEqual(self.imported("жук,1.9".encode("cp1251"), "--encoding", "cp1251"), ["жук 1.9"])
        self.assert_refused("a,1", "must have one of", "--columns", "artifact,colour")
        self.assert_refused("a,1", "unknown encoding", "--encoding", "morse")
        self.assert_refused("a,1", "unknown scheme 'NOPE'", "--scheme", "nope")

    def test_a_guessed_code_page_is_mentioned(self):
        self.assertIn("Windows-1252", self.command("import", self.db, self.write("list", CLEAN.encode("cp1252")))[1])

    def test_refusals(self):
        for content, cause in (
                ("a,1\nb\n", "line 2: expected an artifact and a version"), ("a,1\r\n\r\nb,1,2", "line 3: expected"),
                ('name,version,note\na,1,"x\nb,2,y\n', "line 2: a quote is out of place"),
                ("name,version\n", "no versions"), ("", "no versions"), ("a,b,version\n", "no column named artifact"),
                ("library,module,version\n", "'library' and 'module' could each be the artifact"),
                ("CVE,Package,Fixed Version\nC,a,1", "line 1: 'Fixed Version' is not a version in use"),
                ("Package,Patched version\na,1", "is not a version in use"),
                ("project,version,dependency\nshop,1,a", "could be that of 'project' or of 'dependency'"),
                ("1.9,a\n", "--columns"), ("Was,Wann\na,1", "--columns"),
                ("g,a,1.9\n", "line 1: can't tell"), ("a,1\nTotal,1.5", "line 2: it looks like a total"),
                ("жук,1".encode("cp1251"), "--encoding"), (b"a,1\n" * 99 + b"b\0,1", "line 100: it holds a NUL"),
                ("a,1\nb\x1b[2J,1", "line 2: 'b\\x1b[2J' can't be a name"), ("a,1\n#N/A,1", "line 2"),
                ("a," + "1" * (1 << 20), "the limit is 1 MiB"),
                ("name,version,ecosystem\na,1,conan", "--scheme")):
            with self.subTest(content[:40]):
                self.assert_refused(content, cause)

    def test_cells_that_are_no_version(self):
        cells = ("${v}", "N/A", "n.a.", "unknown", "LATEST", '"[1,2)"', "^1.2", "1.+", "1.0 or later", "1.0 - 2.0",
                 "not set", "Mar 2024", '"1,10"', "1 2", "1-Feb",
                 "2.01E+07", "01/02/2024", "-")
        for cell in cells:
            with self.subTest(cell):
                self.assert_refused(f"a,1\nb,{cell}\n", "line 2: ")
        out, err = self.command("import", self.db, self.write("list", "a,1\nb,?\nc,v\n"), "--skip-bad")
        self.assertEqual((out, self.versions()), ("2 rows read, 2 versions added, 1 skipped\n", ["a 1", "c v"]))
        self.assertIn("line 2", err)

    def test_cells_that_only_some_schemes_take(self):
        self.assertEqual(self.imported("a,3.x\na,1.0 beta\na,8 Update 201"), ["a 1.0 beta", "a 3.x", "a 8 Update 201"])
        for cell in ("3.x", "1.0 beta"):
            self.assert_refused(f"a,1\na,{cell}", f"line 2: '{cell}' is not one version in NPM", "--scheme", "npm")

    def test_columns_that_only_look_like_ours(self):
        for content in ("name,version,module\na,1.9,web", "artifact,version,cve,affected\na,1.9,CVE-1,yes",
                        "artifact,version,organization\na,1.9,acme", "organization,name,version\nAcme Ltd,a,1.9",
                        "artifact,version,requires\na,1.9,java 17", "package,version,fixed version\na,1.9,2.0"):
            with self.subTest(content):
                self.assertEqual(self.imported(content) + self.query("SELECT * FROM advisory"), ["a 1.9"])
        self.assertEqual(self.imported("organization,name,version\ng,a,1.9\nname,version,organisation\nb,2,org.g"),
                         ["g:a 1.9", "org.g:b 2"])
        self.assertEqual(self.imported("artifact,version,cve,affected\na,1.9,C,<2") + self.query("SELECT * FROM advisory"),
                         ["a 1.9", "C a <2"])

    def test_a_scheme_by_other_names(self):
        for name, scheme in (("pypi", "PEP440"), ("crates.io", "CARGO"), ("deb", "DEBIAN"), ("Red Hat", "RPM"), ("pip", "PEP440")):
            self.imported("artifact,version,requires,requirement\napp,1,a,1", "--scheme", name)
            self.assertEqual(self.query("SELECT * FROM artifact"), [f"a {scheme}"])

    def test_assuming_maven_is_mentioned(self):
        self.assertIn("assumed the scheme MAVEN for 2 new artifacts, such as 'a'", self.load(self.write("list", "a,1\nb,1")))
        self.assertEqual(self.load(self.write("list", "a,2")) + self.load(self.write("list", "g:c:1")), "")

    def test_schemes(self):
        self.imported("ecosystem,namespace,name,version\nnpm,shop,a,1\npip,,b,1\nmaven,g,c,1\ndeb,debian,d,1\n,,pkg:gem/b,1")
        self.assertEqual(self.query("SELECT * FROM artifact"),
                         ["@shop/a NPM", "b PEP440", "d DEBIAN", "g:c MAVEN", "pkg:gem/b RUBYGEMS"])
        self.command("import", self.db, self.write("list", "pkg:gem/b@2\npkg:pypi/B@3"))
        self.command("import", self.db, self.write("list", "b,4"))
        self.assertEqual(self.query("SELECT count(*) FROM version WHERE artifact LIKE '%b' GROUP BY artifact"), ["3", "2"])
        for content, options in (("pkg:npm/b@1", ()), ("b,1", ("--scheme", "npm"))):
            err = self.command("import", self.db, self.write("list", content), *options, status=1)[1]
            self.assertIn("line 1: the catalogue has 'b' under the scheme PEP440, not NPM", err)
        self.assertEqual(self.imported("pkg:npm/b@1\npkg:pypi/b@2", "--purl-names"), ["pkg:npm/b 1", "pkg:pypi/b 2"])

    def test_dependencies_and_advisories(self):
        lists = (self.write("d", 'artifact,version,requires,requirement\na,1,b,"[1,2)"\na,1,b,"[1,2)"'),
                 self.write("a", "CVE,Package,Affected Versions\nC-1,b,<1.5"))
        self.assertIn("1 dependencies added", self.command("import", self.db, *lists)[0])
        self.assertIn("0 dependencies added", self.command("import", self.db, *lists)[0])
        self.assertEqual(self.query("SELECT * FROM dependency, advisory"), ["a 1 b [1,2) C-1 b <1.5"])
        self.assert_refused("artifact,version,requires,requirement\na,1,b,1\na,1,b,2", "line 3: an earlier line")


class Coordinates(CommandTest):
    def test_forms(self):
        for content in (
                "g:a:1.9\n\ng:b:2@aar\n", '"g:a:1.9",\n"g:b:2:sources",\n', "pkg:maven/g/a@1.9\ng:b:jar:2",
                "# Gradle\ng:a:1.9=compileClasspath,runtimeClasspath\ng:b:2=x\nempty=y\n",
                "\nThe following files have been resolved:\n   g:a:jar:1.9:compile -- module a [auto]\n"
                "   g:b:jar:linux-x86_64:2:test (optional)\n",
                "[\x1b[1;34mINFO\x1b[m] Scanning\nDownloading: x\n[WARNING] g:z:jar:9:test\n[INFO] ---< g:top >---\n"
                "[INFO] The following files have been resolved:\n[INFO]    g:a:jar:1.9:compile\n[INFO]\n"
                "[INFO] \\- g:b:jar:2:runtime\n[INFO] Finished at: 2026-01-01T10:00:00Z\n"):
            with self.subTest(content):
                self.assertEqual(self.imported(content), ["g:a 1.9", "g:b 2"])

    def test_refusals(self):
        for content, cause in (
                ("g:a:1\ng:b\n", "line 2: expected"), ("g:a:1:2", "can't tell which"), ("g:a:1.+", "is a range"),
                ("pkg:npm/a", "it has no version"), ("[INFO] g:a:jar:1:test\n[ERROR] x", "line 2: the build failed"),
                ("[INFO] The following files have been resolved:\n[INFO]  what", "line 2")):
            with self.subTest(content):
                self.assert_refused(content, cause)


class NameBesideLibrary(CommandTest):
    def test_the_column_with_group_and_artifact_wins(self):
        for rows, artifacts in (("Name,Library,Version\nCart,g:cart,1", ["g:cart 1"]),
                                ("module,name,version\nweb,g:cart,1", ["g:cart 1"]),
                                ("name,module,version\ng:cart,g:web,1", ["g:cart 1"]),
                                ("name,library,version\ncart,yes,1", ["cart 1"])):
            with self.subTest(rows):
                self.assertEqual(self.imported(rows), artifacts)
