"""The manual's shell examples print what they show, and its options are those of the command."""
import os
import re
import shutil
import subprocess

from support import ROOT, CommandTest

from sqlite_versions_cli import arguments, reports


def run_example(command, folder):
    path = os.pathsep.join([str(ROOT / "bindings/python"), os.environ["PATH"]])
    return subprocess.run(command, shell=True, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          env={**os.environ, "PATH": path, "COLUMNS": "80", "PYTHONUNBUFFERED": "1"}).stdout


class Manual(CommandTest):
    def test_examples(self):
        count = 0
        for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))):
            folder = shutil.copytree(ROOT / "docs/examples", self.folder / page.name, ignore=shutil.ignore_patterns("*.db"))
            for block in re.findall(r"^```console\n(.*?)^```$", page.read_text(), re.M | re.S):
                for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
                    count += 1
                    with self.subTest(f"{page.name}: {command}"):
                        self.assertEqual(run_example(command, folder), shown)
        self.assertGreater(count, 30)

    def test_every_option_and_report_is_described(self):
        commands = next(action for action in arguments.make_parser()._actions if action.dest == "command").choices
        page, manual_page = ((ROOT / "docs" / name).read_text() for name in ("command.md", "sqlite-versions.1"))
        for name, parser in commands.items():
            self.assertIn(f".B {name}\n", manual_page)
            for option in re.findall(r"^  (--[a-z-]+)", parser.format_help(), re.M):
                self.assertIn(f"`{option}", page)
        for report in reports.all_reports():
            self.assertRegex((ROOT / "docs/reports.md").read_text(), f"### {report.name}\n|`{report.name}`")
