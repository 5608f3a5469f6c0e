"""OSV records and SBOMs, in every container."""
import io
import itertools
import json
import zipfile

from support import ROOT, CommandTest, cyclonedx, osv

RECORDS = json.loads((ROOT / "sql/sample/osv.json").read_text())
LINES = "".join(json.dumps(record) + "\n" for record in RECORDS)
SBOM = ROOT / "sql/sample/shop.cdx.json"


def zipped(members, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


class Advisories(CommandTest):
    def test_containers(self):
        files = {f"all/{record['id']}.json": json.dumps(record, indent=1) for record in RECORDS}
        for name, content in files.items():
            self.write(name, content.encode("utf-16"))
        for path in (self.folder / "all", self.write("lines", "\ufeff\n" + LINES.replace("\n", "\r\n\r\n")),
                     self.write("zip", zipped({**files, "README": "x", "__MACOSX/._a.json": "\0"})),
                     ROOT / "sql/sample/osv.json"):
            with self.subTest(path):
                self.db.unlink(missing_ok=True)
                for _ in range(2):
                    self.command("import", self.db, path, SBOM)
                self.assertEqual(self.query("SELECT count(*) FROM osv UNION ALL SELECT count(*) FROM component"), ["4", "5"])
                rows = json.loads(self.command("report", self.db, "vulnerable", "--format", "json")[0])
                self.assertEqual([row["id"] for row in rows], ["SAMPLE-3", "CVE-2021-44228", "SAMPLE-1", None])

    def test_refusals(self):
        for content, cause in (
                (LINES + '{"id": "X", "affected": 1}\n', "line 5: `affected` is not a list"),
                (LINES + '{"id": \n', "line 5: malformed JSON"), ('{\n"id": "X",\n}', "line 3: malformed JSON"),
                ('{"id": "жук"}'.encode("cp1251"), "--encoding"),
                ('{"id": "X"}', "no OSV record"), (LINES + '{"id": "X"}', "line 5: it is no OSV record"),
                ('{"vulns": []}', "no versions or records"), ("[]", "no versions or records"),
                ('{"a":\n' + "[" * 5000 + "]" * 5000 + "}", "nests deeper"),
                ('{"spdxVersion": "SPDX-3.0"}', "an SBOM must be"), ("SPDXVersion: SPDX-2.3\n", "an SBOM must be"),
                ('{"bomFormat": "CycloneDX"}', "has no components"), (zipped({"a.xml": ""}), "save it as CSV"),
                (zipped({"a.json": LINES})[:-30], "cannot read the zip"), (zipped({"GHSA-a-b.json": ""}), "b.json, line 1"),
                (zipped({"a.json": LINES}, zipfile.ZIP_BZIP2), "another method"),
                (zipped({"a.json": bytes(129 << 20)}), "expands too far")):
            with self.subTest(cause):
                self.assert_refused(content, cause)

    def test_skip_bad(self):
        out, err = self.command("import", self.db, self.write("lines", LINES + "{}\n" + LINES), "--skip-bad")
        self.assertIn("8 OSV records stored, 1 skipped", out)
        self.assertIn("line 5", err)

    def test_the_copy_that_was_modified_last_stays(self):
        times = ["2024-05-01T02:00:00+03:00", "2024-05-01T00:00:00Z", "2024-05-01T00:00:00.0001Z", "2024-05-01T00:00:00.00011Z",
                 "2024-05-01T00:00:00.99999Z", "2024-05-01T00:00:01Z"]
        for older, newer in itertools.combinations(times, 2):
            with self.subTest(older=older, newer=newer):
                new, old = osv("A", "npm", "a", "2.0.0", modified=newer), osv("A", "npm", "a", "1.0.0", modified=older)
                self.imported(new + old)
                self.assertIn("1 OSV record of which the catalogue has a later copy", self.load(self.write("old", old)))
                self.assertEqual(self.query("SELECT fixed FROM osv"), ["2.0.0"])
                self.assertEqual(self.rows("contents")[0]["newest"], newer)

    def test_a_large_sbom_is_read_whole(self):
        purls = [f"pkg:npm/é{n}@1.0.0" for n in range(9000)]
        self.imported(cyclonedx(*purls, dependencies=[{"ref": purl} for purl in purls]))
        self.assertEqual(self.query("SELECT purl FROM component"), purls)

    def test_one_page_of_a_reply_is_mentioned(self):
        self.assertIn("other pages", self.load(self.write("reply", json.dumps({"vulns": RECORDS, "next_page_token": "x"}))))
