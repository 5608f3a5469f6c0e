"""SBOMs as their producers write them."""
import base64
import contextlib
import json
import os
import sqlite3
from pathlib import Path

from support import ROOT, CommandTest, cyclonedx, osv

from sqlite_versions import library

LEFT = json.loads(cyclonedx("pkg:npm/left@1.0.0"))
STATEMENT = {"_type": "https://in-toto.io/Statement/v1", "predicate": LEFT}
SPDX_2 = {"spdxVersion": "SPDX-2.3", "name": "shop", "relationships": [{"relationshipType": "DESCRIBES", "relatedSpdxElement": "r"}],
          "packages": [{"SPDXID": "r", "name": "shop"}, {"name": "lock", "attributionTexts": ["Class: lang-pkgs"]},
                       {"name": "debian", "primaryPackagePurpose": "OPERATING-SYSTEM"},
                       {"name": "left", "externalRefs": [{"referenceType": "purl", "referenceLocator": "pkg:npm/left@1.0.0"}]}]}
SPDX_3 = {"@context": "https://spdx.org/rdf/3.0.1/spdx-context.jsonld", "@graph": [
    {"type": "SpdxDocument", "name": "shop", "rootElement": ["r"]}, {"type": "software_Package", "spdxId": "r", "name": "shop"},
    {"type": "software_File", "name": "notes"},
    {"type": "software_Package", "name": "left", "software_packageVersion": "1.0.0", "software_packageUrl": "pkg:npm/left",
     "externalIdentifier": [{"externalIdentifierType": "packageUrl", "identifier": "pkg:npm/left"}]}]}
ENVELOPE = {"payloadType": "application/vnd.in-toto+json", "payload": base64.b64encode(json.dumps(STATEMENT).encode()).decode()}
DOCUMENTS = (LEFT, SPDX_2, SPDX_3, {"sbom": SPDX_2}, {"SPDX": SPDX_2}, STATEMENT, ENVELOPE,
             {"predicate": {"Data": json.dumps(LEFT)}})

XML = """<?xml version="1.0"?><b:bom xmlns:b="http://cyclonedx.org/schema/bom/1.6"><b:metadata>
<b:tools><b:components><b:component><b:name>tool</b:name></b:component></b:components></b:tools>
<b:component type="application"><b:name>shop</b:name></b:component></b:metadata><b:components>
<b:component type="operating-system"><b:name>debian</b:name><b:version>12.5</b:version><b:components>
<b:component><b:name>libtls</b:name><b:version>3</b:version><b:purl>pkg:deb/debian/libtls</b:purl>
<b:properties><b:property name="aquasecurity:trivy:SrcName">tls</b:property></b:properties></b:component>
</b:components></b:component></b:components></b:bom>"""


class Sboms(CommandTest):
    def findings(self, records, *purls):
        self.load(self.write("osv.jsonl", "".join(records)), self.write("bom.json", cyclonedx(*purls)))
        return [(row["name"], row["id"], row["problem"]) for row in self.rows("vulnerable")]

    def run_script(self, content):
        """The shell's route."""
        with contextlib.closing(library.connect_with(os.environ["VERSIONS"], self.db)) as db:
            db.executescript((ROOT / "sql/schema.sql").read_text())
            db.execute("CREATE TEMP TABLE sbom_input AS SELECT 'shell' AS name, ? AS json",
                       (content,))
            db.executescript((ROOT / "sql/inputs/sbom.sql").read_text())

    def stored(self):
        tables = {"component": "name, purl, ecosystem, release, package, version, scheme, problem",
                  "versions_inventory": "subject, subject_purl",
                  "versions_waiver": "id, package, reason"}
        return [self.query(f"SELECT {columns} FROM {table} ORDER BY {columns}")
                for table, columns in tables.items()]

    def test_each_form_and_wrapper(self):
        for document in DOCUMENTS:
            with self.subTest(list(document)):
                self.db.unlink(missing_ok=True)
                notes = self.load(self.write("x", json.dumps(document)))
                self.assertEqual("No signature was checked" in notes, document is ENVELOPE)
                self.assertEqual(self.items(), ["left 1.0.0"])

    def test_the_command_and_the_script_store_the_same(self):
        """SBOMS may name more files."""
        files = [*ROOT.glob("sql/sample/*.cdx.json"), *ROOT.glob("tests/compat/*.cdx.json"),
                 *ROOT.glob("tests/compat/*.spdx.json"), *os.environ.get("SBOMS", "").split()]
        long = cyclonedx(*(f"pkg:npm/p{n}@1.0.0" for n in range(5000)))
        for content in (*(Path(file).read_bytes() for file in files), *map(json.dumps, DOCUMENTS),
                        long, "\ufeff" + long, f'{{"sbom": {long}}}', cyclonedx(subject="shop")):
            with self.subTest(content[:200]):
                self.db.unlink(missing_ok=True)
                self.load(self.write("x", content))
                by_the_command = self.stored()
                self.db.unlink()
                self.run_script(content)
                self.assertEqual(self.stored(), by_the_command)

    def test_the_command_and_the_script_refuse_the_same(self):
        for document, cause in (({"bomFormat": "CycloneDX"}, "has no components"),
                                ({"spdxVersion": "SPDX-2.3", "name": "shop"}, "has no components"),
                                ({"sbom": {"bomFormat": "CycloneDX"}}, "has no components"),
                                ({**LEFT, "components": {}}, "is not a list"),
                                ({**SPDX_3, "@graph": 1}, "is not a list"),
                                ({"predicate": {"builder": 1}}, "an SBOM must be"),
                                ({"spdxVersion": "SPDX-1.2", "packages": []}, "an SBOM must be")):
            with self.subTest(document):
                self.assert_refused(json.dumps(document), cause)
                with self.assertRaisesRegex(sqlite3.IntegrityError, cause):
                    self.run_script(json.dumps(document))

    def test_trivys_names(self):
        def component(purl, **facts):
            return {"name": "x", "purl": purl, "properties": [
                {"name": f"aquasecurity:trivy:{key}", "value": facts[key]} for key in facts]}

        reference = {"referenceType": "purl", "referenceLocator": "pkg:npm/spdx@1.0.0"}
        self.load(self.write("a", cyclonedx(
            component("pkg:npm/%40shop/npm@1.0.0", PkgID="@Shop/Npm@1.0.0"),
            component("pkg:npm/left@1.0.0", PkgID="Other@1.0.0"),
            component("pkg:deb/debian/libtls@3?distro=debian-12#lib", SrcName="tls"))))
        self.load(self.write("b", json.dumps({"spdxVersion": "SPDX-2.3", "packages": [
            {"externalRefs": [reference], "annotations": [{"comment": "PkgID: SpDx@1.0.0"}]}]})))
        self.assertEqual(self.items(), ["@Shop/Npm 1.0.0", "SpDx 1.0.0", "left 1.0.0", "tls 3"])

    def test_xml(self):
        self.load(self.write("x", XML))
        self.assertEqual(self.query("SELECT name, release, package, version FROM component"), ["libtls 12 tls 3"])

    def test_refusals(self):
        for content, cause in ((XML[:-9], "malformed XML"), ('<bom xmlns="http://cyclonedx.org/schema/bom/1.6"/>', "no components"),
                               (json.dumps({**ENVELOPE, "payload": "*"}), "not base64")):
            with self.subTest(cause):
                self.assert_refused(content, cause)

    def test_a_document_that_describes_many_packages_hides_none(self):
        packages = [{"SPDXID": name, "name": name} for name in "ab"]
        self.load(self.write("x", json.dumps({"spdxVersion": "SPDX-2.3", "documentDescribes": ["a", "b"], "packages": packages})))
        self.assertEqual(self.items(), ["a: it has no package URL", "b: it has no package URL"])

    def test_a_stream_counts_only_without_a_record_of_the_main_line(self):
        records = [osv("T-1", "Red Hat:openshift:4.15::el9", "runner", "2"), osv("T-2", "Red Hat:rhel_eus:9.2::baseos", "shell", "2"),
                   osv("T-3", "Red Hat:enterprise_linux:9::baseos", "shell", "1")]
        self.assertEqual(self.findings(records, "pkg:rpm/redhat/runner@1-1.el9", "pkg:rpm/redhat/shell@1-1.el9"),
                         [("runner", "T-1", None)])

    def test_either_name_in_wolfi(self):
        records = [osv("T-1", "Wolfi", "worker", "2"), osv("T-2", "Wolfi", "queue", "2")]
        self.assertEqual(self.findings(records, "pkg:apk/wolfi/worker@1?upstream=queue"),
                         [("worker", "T-1", None), ("worker", "T-2", None)])

    def test_a_guessed_group(self):
        ((name, record, problem),) = self.findings([osv("T-1", "Maven", "org.shop:log", "2")], "pkg:maven/log/log@1")
        self.assertEqual((name, record), ("log", "T-1"))
        self.assertIn("org.shop:log", problem)

    def test_no_source_named(self):
        purls = [f"pkg:deb/debian/p{n}@1" for n in range(10)]
        records = [osv("T-1", "Debian:12", "tls", "2")]
        self.assertIn("no package names its source", self.findings(records, *purls)[0][2])
        self.assertEqual(self.findings(records, *purls[1:]), [])
        self.assertEqual(self.findings(records, *purls, "pkg:deb/debian/q@1?upstream=q"), [])

    def test_affected_knows_local_versions(self):
        self.load(self.write("v.csv", "tensor,2.6+cpu\ntensor,2.6.post1"),
                  self.write("a.csv", "id,artifact,range\nT-1,tensor,<=2.6"), "--scheme", "pypi")
        self.assertEqual([row["version"] for row in self.rows("affected")], ["2.6+cpu"])

    def test_the_migration_reads_purls_again(self):
        self.db.write_bytes((ROOT / "tests/compat/1.1.0.db").read_bytes())
        before = self.query("SELECT rowid, package, version FROM component WHERE ecosystem IN ('Debian', 'Alpine')")
        self.command("migrate", self.db)
        self.assertEqual(self.query("SELECT rowid, package, version FROM component WHERE ecosystem IN ('Debian', 'Alpine')"), before)
        self.assertEqual(self.query("SELECT count(*), count(problem) FROM component WHERE ecosystem = 'Rocky Linux'"), ["1 0"])
        self.assertEqual(self.query("SELECT count(*), count(problem) FROM component WHERE version = 'UNKNOWN'"), ["1 1"])
        self.assertIn("an earlier release could not read the records of Hex; import them again",
                      [row["problem"] for row in self.rows("vulnerable")])


class Batches(CommandTest):
    def test_one_bad_sbom_among_small_ones_is_named_and_the_others_are_stored(self):
        analysis = {"id": "T", "analysis": {"state": "odd"}, "affects": [{"ref": "b"}]}
        for name in "abc":
            more = {"vulnerabilities": [analysis]} if name == "b" else {}
            self.write(f"shop/{name}.cdx.json", cyclonedx(f"pkg:npm/{name}@1.0.0", **more))
        self.assertIn("b.cdx.json: ", self.load(self.folder / "shop", status=1))
        self.load(self.folder / "shop", "--skip-bad")
        self.assertEqual(self.query("SELECT sbom, problem IS NULL FROM component ORDER BY 1"),
                         ["a.cdx.json 1", "b.cdx.json 0", "c.cdx.json 1"])
