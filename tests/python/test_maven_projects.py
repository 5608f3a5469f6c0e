"""A user's own Maven project. tests/oracles/classpaths.py holds the same rules to Maven itself."""
from support import CommandTest, export, osv
from test_maven import dependencies, managed, parent


def project(artifact, body="", version="1", model="4.0.0"):
    return (f"<project><modelVersion>{model}</modelVersion><groupId>g</groupId>"
            f"<artifactId>{artifact}</artifactId><version>{version}</version>{body}</project>")


def profiles(**conditions):
    """Each has a dependency of its own name."""
    return "<profiles>" + "".join(
        f"<profile><id>{name}</id><activation>{condition}</activation>{dependencies(f'{name}:1')}"
        "</profile>" for name, condition in conditions.items()) + "</profiles>"


def extensions(*names):
    listed = "".join(f"<extension><artifactId>{name}</artifactId></extension>" for name in names)
    return f"<extensions>{listed}</extensions>"


def plugins(*names, more=""):
    listed = "".join(f"<plugin><artifactId>{name}</artifactId>{more}</plugin>" for name in names)
    return f"<plugins>{listed}</plugins>"


class MavenProjects(CommandTest):
    def publish(self, artifact, body="", version="1", folder=None):
        self.write(f"repo/g/{artifact}/{folder or version}/{artifact}-{version}.pom",
                   project(artifact, body, folder or version))

    def used(self, files, *options):
        """The packages of the project `app`, once it has these files too."""
        self.publish("any")
        for name, content in files.items():
            self.write(f"app/{name}", content)
        self.notes = self.load(self.folder / "app", self.folder / "repo", *options)
        return self.query("SELECT DISTINCT substr(name, 3), version FROM component"
                          " WHERE problem IS NULL ORDER BY 1, 2")

    def unread(self):
        return self.query("SELECT name FROM component JOIN versions_problem USING (problem)"
                          " WHERE subject = 'inventory' ORDER BY 1")

    def test_the_config_gives_properties_and_the_options_beat_it(self):
        pom = project("app", "<properties><v>1</v></properties>" + dependencies("a:${v}", "b:${w}"))
        files = {"core/pom.xml": pom, ".mvn/jvm.config": "-Xmx1g -Dv=9 -Dw=8"}
        self.assertEqual(self.used(files), ["a 1", "b 8"])
        for config in ("-B -Dv=2", "-D v=2", '--define="v=2"', "# -Dv=3\n--define\r\nv=2\n"):
            with self.subTest(config):
                self.assertEqual(self.used({".mvn/maven.config": config}), ["a 2", "b 8"])
        self.assertEqual(self.used({}, "--property", "v=4"), ["a 4", "b 8"])

    def test_one_project_s_config_is_not_another_s(self):
        self.publish("bom", "<properties><v>1</v></properties>" + managed("a:${v}"))
        body = managed("bom:1:import:pom") + dependencies("a")
        files = {"one/pom.xml": project("one", body), "one/.mvn/maven.config": "-Dv=2",
                 "two/pom.xml": project("two", body)}
        self.assertEqual(self.used(files), ["a 1", "a 2", "bom 1"])

    def test_a_bom_is_imported_only_with_the_type_pom(self):
        self.publish("bom", managed("a:2"))
        self.publish("web", dependencies("a:1"))
        for entry, expected in (("bom:1:import", ["a 1"]), ("bom:1:import:pom", ["a 2", "bom 1"])):
            pom = project("app", managed(entry) + dependencies("web:1"))
            self.assertEqual(self.used({"pom.xml": pom}), [*expected, "web 1"])

    def test_profiles_by_id(self):
        self.publish("top", profiles(inherited=""))
        pom = project("app", parent("top")
                      + profiles(plain="", usual="<activeByDefault>true</activeByDefault>"))
        self.assertEqual(self.used({"pom.xml": pom}), ["top 1", "usual 1"])
        self.assertEqual(self.used({".mvn/maven.config": "-Pplain,?inherited"}),
                         ["inherited 1", "plain 1", "top 1"])
        self.assertEqual(self.used({}, "--profile", "!plain,!usual", "--profile", "slip"),
                         ["inherited 1", "top 1"])
        self.assertIn("no Maven project has the profile 'slip'", self.notes)

    def test_a_file_condition_is_tested_in_the_module_s_folder(self):
        self.publish("top", profiles(inherited="<file><exists>${basedir}/src</exists></file>"))
        pom = project("app", parent("top") + profiles(
            there="<file><exists>src</exists></file>", gone="<file><missing>src</missing></file>",
            tools="<file><exists>${java.home}/../lib/tools.jar</exists></file>"))
        self.assertEqual(self.used({"pom.xml": pom}), ["gone 1", "top 1"])
        self.assertEqual(self.used({"src/A.java": ""}), ["inherited 1", "there 1", "top 1"])

    def test_what_may_decide_a_build_and_is_not_read_is_a_problem(self):
        self.publish("top", f"<build>{plugins('tycho-maven-plugin')}</build>")
        self.used({
            "pom.xml": project("app", parent("top") + "<mixins/>" + profiles(
                home="<file><exists>${user.home}/x</exists></file>",
                four="<condition>true</condition>", old="<jdk>1.8</jdk><condition>x</condition>")),
            ".mvn/extensions.xml": extensions("jgitver-maven-plugin", "develocity-maven-extension"),
            ".mvn/maven.config": "-s ci.xml",
            "ci.xml": "<settings><activeProfiles><activeProfile>x</activeProfile></activeProfiles>"
                      "</settings>"})
        self.assertEqual(self.unread(), [".mvn/maven.config", "jgitver-maven-plugin", "mixins",
                                         "profile four", "profile home", "tycho-maven-plugin"])
        self.used({"pom.xml": project("app"), "ci.xml": "<settings><mirrors/></settings>"})
        self.assertEqual(self.unread(), ["jgitver-maven-plugin"])
        self.load(self.write("osv.json", osv("T", "Maven", "g:other", "2")))
        self.rows("audit", "--fail-on", "low", status=4)
        self.load(self.write("waivers.csv", "id,package\n,jgitver-maven-plugin"))
        self.rows("audit", "--fail-on", "low")

    def test_an_extension_in_a_pom_or_in_an_active_profile_is_a_problem(self):
        def profile(name):
            return f"<profile><id>{name}</id><build>{extensions('of-' + name)}</build></profile>"

        build = (extensions("own", "wagon-ssh") + plugins("versions-maven-plugin") + plugins(
            "jgitver-maven-plugin", "maven-bundle-plugin", more="<extensions>true</extensions>"))
        body = f"<build>{build}</build><profiles>{profile('on')}{profile('off')}</profiles>"
        self.used({"pom.xml": project("app", body)}, "--profile", "on")
        self.assertEqual(self.unread(), ["jgitver-maven-plugin", "of-on", "own"])

    def test_other_files_of_mvn_are_problems_if_they_may_decide(self):
        self.used({
            "pom.xml": project("app"), ".mvn/settings.xml": "<settings><servers/></settings>",
            ".mvn/maven-user.properties": "# v=1\n\nmaven.consumer.pom.flatten=true\n",
            ".mvn/jvm.config": "-Dmaven.wagon.http.pool=false"})
        self.assertEqual(self.unread(), [])
        self.used({
            ".mvn/settings.xml": "<settings><profiles><profile><properties><v>1</v></properties>"
                                 "</profile></profiles></settings>",
            ".mvn/maven-user.properties": "v=1",
            ".mvn/maven-system.properties": "maven.relocations.entries=g:a>g:b",
            ".mvn/jvm.config": "-Dmaven.ext.class.path=own.jar"})
        self.assertEqual(self.unread(), [".mvn/jvm.config", ".mvn/maven-system.properties",
                                         ".mvn/maven-user.properties", ".mvn/settings.xml"])

    def test_a_polyglot_pom_is_a_problem(self):
        self.used({"pom.yaml": "artifactId: app"})
        self.assertEqual(self.unread(), ["pom.yaml"])

    def test_every_report_on_a_module_has_its_doubts(self):
        own_extension = f"<build>{extensions('own')}</build>"
        self.used({"lib/pom.xml": project("lib", dependencies("any:1") + own_extension),
                   "web/pom.xml": project("web", dependencies("lib:1"))})
        self.assertEqual(self.query("SELECT sbom, name FROM component WHERE problem IS NOT NULL"),
                         ["app/lib/pom.xml own"])
        reports = [[name, "--artifact", module, "--version", "1"] for module in ("g:lib", "g:web")
                   for name in ("classpath", "resolve", "dependency_tree")]
        for report in (*reports, ["outdated"], ["stranded"], ["data_quality"]):
            with self.subTest(report):
                self.assertIn("the extension own", str(self.rows(*report)))
        self.used({"lib/pom.xml": project("lib", dependencies("any:1"))})
        self.assertEqual(self.rows("data_quality"), [])

    def test_a_module_may_be_named_by_a_property(self):
        self.write("app/core/pom.xml", project("core"))
        body = "<properties><m>core</m></properties><modules><module>${m}</module></modules>"
        self.load(self.write("app/pom.xml", project("app", body)))
        self.assertEqual(self.inventories(), ["app/core/pom.xml", "app/pom.xml"])

    def test_a_property_of_the_config_that_a_dependency_tests_is_a_problem(self):
        self.publish("a", profiles(extra="<property><name>fips</name></property>"))
        files = {"pom.xml": project("app", dependencies("a:1")), ".mvn/maven.config": "-Dfips"}
        self.assertEqual(self.used(files), ["a 1"])
        self.assertIn("the property fips of .mvn switches a profile", self.items()[-1])
        self.assertEqual(self.used({}, "--property", "fips"), ["a 1", "extra 1"])
        self.assertNotIn("fips", str(self.items()))

    def test_an_unknown_own_version_names_the_option(self):
        pom = self.write("app/pom.xml", project("app", version="1${changelist}"))
        self.assertIn("--property changelist=VALUE", self.load(pom, status=1))

    def test_maven_4_infers_parents_subprojects_and_siblings(self):
        def module(name, parent_element, *needed):
            return (f"<project><modelVersion>4.1.0</modelVersion>{parent_element}"
                    f"<artifactId>{name}</artifactId>{dependencies(*needed)}</project>")

        files = {
            "pom.xml": project("top", "<packaging>pom</packaging>", "7", "4.1.0"),
            "core/pom.xml": module("core", "<parent/>", "any:1"),
            "core/deep/pom.xml": module("deep", "<parent><artifactId>top</artifactId></parent>"),
            "web/pom.xml": module("web", "<parent><groupId>g</groupId></parent>", "core")}
        self.assertEqual(self.used(files), ["any 1"])
        self.assertEqual(self.versions(), ["g:any 1", "g:core 7", "g:deep 7", "g:top 7", "g:web 7"])
        self.assertEqual(self.unread(), [])
        self.db.unlink()
        self.load(self.folder / "app/pom.xml")
        self.assertEqual(self.inventories(), ["app/core/pom.xml", "app/pom.xml", "app/web/pom.xml"])
        self.assertIn("is not on disk",
                      self.load(self.write("lone/pom.xml", files["core/pom.xml"]), status=1))

    def test_maven_4_is_known_by_its_namespace_and_its_root_by_an_attribute(self):
        start = '<project xmlns="http://maven.apache.org/POM/4.1.0"'
        conditions = profiles(any="<file><exists>${project.rootDirectory}/marker</exists></file>",
                              pattern="<file><exists>src/**/*.kt</exists></file>")
        self.write("app/marker", "")
        self.write("app/core/pom.xml",
                   f"{start}><parent/><artifactId>core</artifactId>{conditions}</project>")
        top = ("<groupId>g</groupId><artifactId>top</artifactId><version>1</version>"
               "<packaging>pom</packaging></project>")
        self.load(self.write("app/pom.xml", f"{start}>{top}"))
        self.assertEqual(self.unread(), ["profile any", "profile pattern"])
        self.assertEqual(self.used({"pom.xml": f'{start} root="true">{top}'}), ["any 1"])
        self.assertEqual(self.unread(), ["profile pattern"])

    def test_where_maven_4_manages_versions_otherwise_there_is_a_problem(self):
        def doubted(body, model="4.1.0"):
            self.used({"pom.xml": project("app", body, model=model)})
            return self.query("SELECT name FROM component WHERE problem IS NOT NULL")

        self.publish("web", managed("any:2") + dependencies("http:1"))
        self.publish("http", dependencies("any:1"))
        self.publish("other", managed("any:2"))
        self.assertEqual(doubted(dependencies("web:1")), ["g:any"])
        self.assertEqual(doubted(dependencies("web:1"), model="4.0.0"), [])
        self.assertEqual(doubted(dependencies("web:1") + managed("any:1")), [])
        self.assertEqual(doubted(dependencies("web:1", "any:1")), [])
        self.assertEqual(doubted(dependencies("http:1", "other:1")), [])
        narrowed = managed("other:1:import:pom").replace(
            "<scope>", "<classifier>x</classifier><scope>")
        self.assertEqual(doubted(narrowed), ["other"])
        self.assertEqual(doubted(narrowed, model="4.0.0"), [])

    def test_maven_3_infers_no_sibling(self):
        self.used({"a/pom.xml": project("a"), "b/pom.xml": project("b", dependencies("a"))})
        self.assertIn("it gives g:a no version", str(self.items()))

    def test_archives_and_unknown_scopes_are_in_the_inventory(self):
        self.publish("linked", dependencies("any:1"))
        body = dependencies("site:1", "linked:1:linux").replace(
            "site</artifactId>", "site</artifactId><type>war</type>")
        self.assertEqual(self.used({"pom.xml": project("app", body)}),
                         ["any 1", "linked 1", "site 1"])
        rows = self.rows("classpath", "--artifact", "g:app", "--version", "1", "--scope", "test")
        self.assertEqual([row["scope"] for row in rows], ["linux", "runtime"])
        self.assertEqual(self.query("SELECT name FROM versions_item WHERE dev"), [])

    def test_a_build_of_a_snapshot_has_its_own_pom_and_is_no_release(self):
        for number in "12":
            self.publish("snap", dependencies(f"a:{number}"), f"1-20300101.090000-{number}",
                         "1-SNAPSHOT")
        for version, expected in (("1-20300101.090000-1", "a 1"), ("1-SNAPSHOT", "a 2")):
            pom = project("app", dependencies(f"snap:{version}"))
            self.assertEqual(self.used({"pom.xml": pom}), [expected, f"snap {version}"])
        self.assertEqual(self.versions(), ["g:any 1", "g:app 1", "g:snap 1-SNAPSHOT"])

    def test_a_missing_parent_is_said_once(self):
        files = {"pom.xml": project("top", parent("gone")),
                 **{f"{name}/pom.xml": project(name, parent("top") + dependencies("x", "y:${v}"))
                    for name in "ab"}}
        self.used({**files, "osv.json": export("Maven")})
        audit = " ".join(self.command("report", self.db, "audit")[0].split())
        for text in (self.notes, audit):
            self.assertEqual(text.count("the parent g:gone 1 of g:top 1 is missing"), 1)
            self.assertEqual(text.count("~/.m2/repository"), 1)
        self.assertEqual(audit.count("Not checked"), 1)
        self.load(self.write("list.csv", "g:x,1\ng:y,1"))
        root = ("--artifact", "g:a", "--version", "1")
        for report in (["outdated"], ["stranded"], ["data_quality"], ["resolve", *root],
                       ["classpath", *root], ["dependency_tree", *root]):
            rows = str(self.rows(*report))
            self.assertTrue("g:gone" in rows and "range" not in rows, rows)

    def test_modules_are_checked_out_while_their_project_has_them(self):
        def matches():
            return [row["project"] for row in self.rows("workspace")]

        self.load(self.write("list.csv", "artifact,version\ng:lib,1.0.0"), "--scheme", "mccore")
        self.assertIn("nothing is checked out", matches()[0])
        self.used({"pom.xml": project("app", dependencies("lib:[1.0,1.1)")),
                   "lib/pom.xml": project("lib", version="1.0.2-pc")}, "--scheme", "mccore")
        self.assertEqual(matches(), ["1.0.2-pc"])
        self.query("INSERT INTO workspace VALUES ('g:lib', '1.0.1')")
        (self.folder / "app/lib/pom.xml").unlink()
        self.used({})
        self.assertEqual(matches(), ["1.0.1"])

    def test_mc_core_s_coordinates(self):
        self.assertEqual(self.imported("# a list\ng:a#1.0.15\ng:a:1.0.16-pc\n"),
                         ["g:a 1.0.15", "g:a 1.0.16-pc"])
