"""OSV records and SBOMs, in every container."""
import io
import json
import zipfile

from support import ROOT, CommandTest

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
                ('{"vulns": []}', "no OSV record"), ("[]", "no versions or records"),
                ('{"a":\n' + "[" * 5000 + "]" * 5000 + "}", "nests deeper"),
                ('{"spdxVersion": "SPDX-3.0"}', "an SBOM must be"), ("SPDXVersion: SPDX-2.3\n", "an SBOM must be"),
                ('{"bomFormat": "CycloneDX"}', "has no components"), (zipped({"a.xml": ""}), "save it as CSV"),
                (zipped({"a.json": LINES})[:-30], "cannot read the zip"), (zipped({"a.json": ""}), "a.json, line 1"),
                (zipped({"a.json": LINES}, zipfile.ZIP_BZIP2), "another method"),
                (zipped({"a.json": bytes(129 << 20)}), "expands too far")):
            with self.subTest(cause):
                self.assert_refused(content, cause)
                self.assertEqual(self.query("SELECT * FROM osv"), [])

    def test_skip_bad(self):
        out, err = self.command("import", self.db, self.write("lines", LINES + "{}\n" + LINES), "--skip-bad")
        self.assertIn("8 OSV records stored, 1 skipped", out)
        self.assertIn("line 5", err)

    def test_two_sboms_of_one_name(self):
        paths = (self.write(f"{folder}/bom.json", SBOM.read_bytes()) for folder in "ab")
        self.assertIn("the same base name", self.command("import", self.db, *paths, status=1)[1])
