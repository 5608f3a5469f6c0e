"""usage: helm.py HELM FOLDER

Answers for Helm: see oracle.tcl. Each question is a line of a chart's template, made in the folder.
"""
import json
import re
import subprocess
import sys
from pathlib import Path

HELM, CHART = sys.argv[1], Path(sys.argv[2])
QUESTIONS_AT_ONCE = 500


def template_line(kind, a, b):
    a, b = json.dumps(a), json.dumps(b)
    if kind == "order":
        return "# answer {{ (semver %s).Compare (semver %s) }}\n" % (a, b)
    return "# answer {{ ternary 1 0 (semverCompare %s %s) }}\n" % (a, b)


def answers(lines):
    """Helm stops at the first line that it refuses, and names that."""
    if not lines:
        return []
    (CHART / "templates" / "questions.yaml").write_text("".join(lines) + "kind: Answers\n")
    done = subprocess.run([HELM, "template", CHART], capture_output=True, text=True)
    if done.returncode == 0:
        return re.findall(r"^# answer (.*)", done.stdout, re.MULTILINE)
    refused = int(re.search(r"questions\.yaml:(\d+)", done.stderr)[1]) - 1
    return answers(lines[:refused]) + ["error"] + answers(lines[refused + 1:])


(CHART / "templates").mkdir(parents=True, exist_ok=True)
(CHART / "Chart.yaml").write_text("apiVersion: v2\nname: oracle\nversion: 1.0.0\n")
questions = [template_line(*line.rstrip("\n").split("\t")) for line in sys.stdin]
for start in range(0, len(questions), QUESTIONS_AT_ONCE):
    print(*answers(questions[start:start + QUESTIONS_AT_ONCE]), sep="\n")
