"""Maven's metadata, and its repositories."""
from support import CommandTest

METADATA = """<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns="urn:x"><groupId>g</groupId><artifactId>é</artifactId><version>9</version>
<versioning><versions><version>1.9</version><version>3.x</version></versions></versioning></metadata>"""


def dependencies(*entries):
    """Each is artifact[:version[:scope]], in the group g."""
    tags = ("artifactId", "version", "scope")
    return "<dependencies>" + "".join(
        "<dependency><groupId>${project.groupId}</groupId>"
        + "".join(f"<{tag}>{text}</{tag}>" for tag, text in zip(tags, entry.split(":")) if text) + "</dependency>"
        for entry in entries) + "</dependencies>"


def managed(*entries):
    return f"<dependencyManagement>{dependencies(*entries)}</dependencyManagement>"


def parent(artifact):
    return f"<parent><groupId>g</groupId><artifactId>{artifact}</artifactId><version>1</version></parent>"


class Maven(CommandTest):
    def pom(self, artifact, body, version="1"):
        self.write(f"repo/g/{artifact}/1/{artifact}-1.pom", f"<project><groupId>g</groupId><artifactId>{artifact}"
                   f"</artifactId><version>{version}</version>{body}</project>")

    def requirements(self):
        self.command("import", self.db, self.folder / "repo")
        return self.query("SELECT requires, requirement FROM dependency WHERE artifact = 'g:app' AND version = '1'")

    def test_metadata(self):
        latin = METADATA.replace("UTF-8", "ISO-8859-1").encode("latin-1")
        for content in (METADATA, "\n " + METADATA, METADATA.encode("utf-16"), latin):
            self.assertEqual(self.imported(content), ["g:é 1.9", "g:é 3.x"])

    def test_refusals(self):
        for content, cause in (
                ('<!DOCTYPE m [<!ENTITY a "b">]><metadata>&a;</metadata>', "declares the entity a"),
                ('<!DOCTYPE m [<!ENTITY a SYSTEM "input">]><metadata>&a;</metadata>', "declares the entity a"),
                ("<a>" * 200, "the limit is 100"), ("<metadata>\n<a></metadata>", "line 2: malformed XML"),
                ("<html/>", "not Maven's metadata"), ("<bom/>", "an SBOM must be"),
                (METADATA.replace("3.x", "${v}"), "line 3: '${v}' holds an unresolved property"),
                ("<metadata><version>1</version></metadata>", "lacks a groupId")):
            with self.subTest(content):
                self.assert_refused(content, cause)

    def test_effective_dependencies(self):
        self.pom("bom", "<properties><v>7</v></properties>" + managed("c:${v}", "b:8", "bom:1:import"))
        self.pom("top", "<name>&oslash;</name><properties><v>1</v><w>${v}.5</w></properties>"
                 + managed("b:${w}", "t:1:test", "bom:1:import") + dependencies("inherited:${project.version}", "a:0"))
        self.pom("app", parent("top") + "<properties><v>2</v><revision>1</revision></properties>"
                 + dependencies("a:[${v},3)", "b", "c", "t", "u:1:test", "unknown:${x}", "unmanaged")
                 + f"<profiles><profile>{dependencies('p:1')}</profile></profiles>", "${revision}")
        self.write("repo/g/é/maven-metadata-central.xml", METADATA)
        self.write("repo/g/app/1/app-1-cyclonedx.json", "{}")
        self.assertEqual(self.requirements(),
                         ["g:a [2,3)", "g:b 2.5", "g:c 7", "g:inherited 1", "g:unknown ${x}", "g:unmanaged "])
        self.assertEqual(self.versions(), ["g:app 1", "g:bom 1", "g:top 1", "g:é 1.9", "g:é 3.x"])

    def test_cycles_and_growth_end(self):
        doubling = "".join(f"<p{i}>${{p{i + 1}}}${{p{i + 1}}}</p{i}>" for i in range(40))
        self.pom("top", parent("app"))
        self.pom("app", parent("top") + f"<properties><c>${{c}}</c>{doubling}</properties>"
                 + dependencies("a:${c}", "b:${p0}"))
        found = self.requirements()
        self.assertEqual(found[0], "g:a ${c}")
        self.assertLess(len(found[1]), 5000)

    def test_a_broken_pom(self):
        self.pom("app", "")
        self.write("repo/g/b/1/b-1.pom", "<html>404</html>")
        self.assertIn("b-1.pom, line 1", self.command("import", self.db, self.folder / "repo", status=1)[1])
        self.command("import", self.db, self.folder / "repo", "--skip-bad")
        self.assertEqual(self.versions(), ["g:app 1"])
