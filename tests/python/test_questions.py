"""sort, compare and satisfies."""
from support import CommandTest


class Questions(CommandTest):
    def test_sort(self):
        tags = self.write("tags", "\ufeff1.10.0\r\njunk\r\n\r\nv1.9.0\r\n2.0.0-rc.1\r\n1.10.0")
        out, err = self.command("sort", tags, "--scheme", "cargo")
        self.assertEqual(out, "junk\nv1.9.0\n1.10.0\n1.10.0\n2.0.0-rc.1\n")
        self.assertIn("CARGO finds 1 line invalid, such as 'junk'", err)
        self.assertEqual(self.command("sort", tags, "--scheme", "npm", "--stable", "--reverse")[0], "1.10.0\n1.10.0\nv1.9.0\n")
        self.assertEqual(self.command("sort", tags, "--scheme", "npm", "--range", "~1.9")[0], "v1.9.0\n")
        self.assertRegex(self.command("sort", tags)[1], "the v of 'v1.9.0' is a word.*generic")
        self.assertEqual(self.command("sort", self.write("none", "")), ("", ""))
        self.assertIn("invalid MAVEN range", self.command("sort", self.write("none", ""), "--range", "[1", status=2)[1])

    def test_sort_keeps_quotes_and_backslashes(self):
        lines = ["1\\n", "2\\", "3\\\\n", '4","5', '6\\"', "7\\u005c", "8\U0001f600\tx"]
        out, _ = self.command("sort", self.write("lines", "\n".join(reversed(lines))))
        self.assertEqual(out.split("\n"), lines + [""])

    def test_compare_and_satisfies(self):
        self.assertEqual(self.command("compare", "1.0", "1.0.0", "--scheme", "pypi")[0], "0\n")
        self.assertIn("unknown scheme", self.command("compare", "1", "2", "--scheme", "none", status=2)[1])
        for version, status in (("1.9.0", 0), ("2.0.0", 1), ("junk", 2)):
            self.command("satisfies", version, "^1.2", "--scheme", "npm", status=status)

    def test_gradle_is_a_scheme_here_and_an_ecosystem_in_a_catalogue(self):
        self.assertEqual(self.command("compare", "1.0", "1.0.0", "--scheme", "gradle")[0], "-1\n")
        self.load(self.write("a.csv", "package manager,name,version\ngradle,g:a,1.0\n"))
        self.load(self.write("b.csv", "g:b,1.0\n"), "--scheme", "gradle")
        self.assertEqual(self.query("SELECT DISTINCT scheme FROM artifact"), ["MAVEN"])

    def test_hex_and_poetry_are_schemes_here_and_ecosystems_in_a_catalogue(self):
        self.command("satisfies", "1.5.0", "~> 1.2 or ~> 3.0", "--scheme", "hex")
        self.command("satisfies", "1.5", "^1.2", "--scheme", "poetry")
        self.load(self.write("a.csv", "ecosystem,name,version\nhex,a,1.0.0\npoetry,b,1.0\n"))
        self.load(self.write("b.csv", "c,1.0.0\n"), "--scheme", "hex")
        self.assertEqual(self.query("SELECT scheme FROM artifact"), ["SEMVER", "PEP440", "SEMVER"])

    def test_a_given_scheme_stands_in_for_one_that_has_no_ecosystem(self):
        table = "ecosystem,name,version\nhelm,{},1.0.0\n"
        self.load(self.write("a.csv", table.format("a")), "--scheme", "semver")
        self.load(self.write("b.csv", table.format("b")))
        self.assertEqual(self.query("SELECT scheme FROM artifact"), ["SEMVER", "HELM"])

    def test_a_given_scheme_stands_in_for_a_generic_one(self):
        table = "type,name,version,ecosystem\nx,{},1.0,generic\n"
        self.load(self.write("a.csv", table.format("a")), "--scheme", "semver")
        self.load(self.write("b.csv", table.format("b")))
        self.assertEqual(self.query("SELECT scheme FROM artifact"), ["SEMVER", "GENERIC"])
