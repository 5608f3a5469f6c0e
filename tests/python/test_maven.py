"""Maven's metadata, and its repositories."""
from support import CommandTest

METADATA = """<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns="urn:x"><groupId>g</groupId><artifactId>é</artifactId><version>9</version>
<versioning><versions><version>1.9</version><version>3.x</version></versions></versioning></metadata>"""


def dependencies(*entries):
    """Each is artifact[:version[:scope[:type]]], in the group g."""
    tags = ("artifactId", "version", "scope", "type")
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
        self.pom("bom", "<properties><v>7</v></properties>"
                 + managed("c:${v}", "b:8", "bom:1:import:pom"))
        self.pom("top", "<name>&oslash;</name><properties><v>1</v><w>${v}.5</w></properties>"
                 + managed("b:${w}", "t:1:test", "bom:1:import:pom")
                 + dependencies("inherited:${project.version}", "a:0"))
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
        self.assertIn("b-1.pom, line 1", self.load(self.folder / "repo/g/b/1/b-1.pom", status=1))
        self.assertIn("b-1.pom, line 1", self.load(self.folder / "repo"))
        self.assertEqual(self.versions(), ["g:app 1"])

    def classpath(self, artifact="app", *options):
        rows = self.rows("classpath", "--artifact", f"g:{artifact}", "--version", "1", *options)
        return [row["problem"] or f"{row['artifact']} {row['version']}" for row in rows]

    def test_what_is_missing_is_a_problem_in_every_report(self):
        self.pom("app", dependencies("a:1", "b:1"))
        self.pom("a", parent("gone"))
        self.assertIn("the parent g:gone 1 of g:a 1 is missing", self.load(self.folder / "repo"))
        self.assertEqual([text.split(";")[0] for text in self.classpath()],
                         ["g:a 1", "g:app 1 wants g:b 1, but its dependencies are not known",
                          "g:app 1 wants g:a 1, but the parent g:gone 1 of g:a 1 is missing"])
        root = ("--artifact", "g:app", "--version", "1")
        for report in (("data_quality",), ("outdated",), ("stranded",), ("resolve", *root), ("dependency_tree", *root)):
            self.assertIn("g:gone", str(self.rows(*report)))

    def test_metadata_alone_does_not_say_that_there_are_no_dependencies(self):
        self.load(self.write("metadata", METADATA.replace("1.9", "1")))
        self.assertIn("import its POM", self.classpath("é")[0])
        self.load(self.write("list", "g:é,1"))
        self.assertEqual(self.classpath("é"), [])

    def test_properties_activate_profiles(self):
        conditions = {"old": "<jdk>(,11]</jdk>", "new": "<jdk>17</jdk>", "win": "<os><family>windows</family></os>",
                      "set": "<property><name>p</name><value>1</value></property>", "file": "<file><missing>x</missing></file>"}
        self.pom("app", "<profiles>" + "".join(f"<profile><activation>{condition}</activation>{dependencies(name + ':1')}</profile>"
                                               for name, condition in conditions.items()) + "</profiles>")
        self.assertEqual(self.requirements(), ["g:new 1"])
        self.load(self.folder / "repo", "--property", "java.version=11", "--property", "os.name=Windows 11", "--property", "p=1")
        self.assertEqual(self.query("SELECT requires FROM dependency"), ["g:old", "g:set", "g:win"])

    def test_entities(self):
        text = ("<!DOCTYPE project [<!ENTITY o {}>]>"
                "<project><groupId>g</groupId><artifactId>&o;</artifactId><version>1</version></project>")
        self.assertEqual(self.imported(text.format('"&#248;"')), ["g:ø 1"])
        for value in ('"&o;&o;"', 'SYSTEM "input"', '"&#38;"'):
            self.assert_refused(text.format(value), "declares the entity o")

    def test_a_project_is_found_from_its_pom(self):
        self.pom("top", "<packaging>pom</packaging>" + managed("a:1"))
        self.pom("a", dependencies("b:1"))
        self.pom("b", "")
        revision = "<groupId>g</groupId><artifactId>{}</artifactId><version>${{revision}}</version>".format
        root = self.write("shop/pom.xml", "<project>" + parent("top").replace(">1<", ">[1,2)<") + revision("shop")
                          + "<properties><revision>7</revision></properties><modules><module>core</module>"
                          "<module>web/pom.xml</module></modules></project>")
        for name, needs in (("core", ["a"]), ("web", ["core:${project.version}", "absent:2:test"])):
            self.write(f"shop/{name}/pom.xml",
                       f"<project><parent>{revision('shop')}</parent><artifactId>{name}</artifactId>{dependencies(*needs)}</project>")
        self.write("shop/web/target/classes/pom.xml", "<project>")
        for path in (root, root.parent):
            self.load(path, self.folder / "repo")
            self.assertEqual(self.query("SELECT sbom, name, problem IS NULL FROM component ORDER BY 1, 2, 3"), [
                "shop/core/pom.xml g:a 1", "shop/core/pom.xml g:b 1", "shop/pom.xml g:top 1", "shop/web/pom.xml g:a 1",
                "shop/web/pom.xml g:absent 0", "shop/web/pom.xml g:absent 1", "shop/web/pom.xml g:b 1"])
        (root.parent / "core/pom.xml").unlink()
        self.assertIn("core/pom.xml, and there is no such file", self.load(root, status=1))
