"""usage: run.py FILE

Runs the tests of one file, and ends with the same line as the other suites.
"""
import io
import sys
import unittest
from pathlib import Path

path = Path(sys.argv[1]).resolve(strict=True)
suite = unittest.defaultTestLoader.discover(str(path.parent), pattern=path.name)
report = io.StringIO()
result = unittest.TextTestRunner(stream=report).run(suite)
if not result.wasSuccessful():
    print(report.getvalue())
for test, reason in result.skipped:
    print(f"SKIPPED {test}: {reason}")

# A failure of a subtest counts for its test.
failed = len({getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors})
passed = result.testsRun - failed - len(result.skipped)
skipped = f", {len(result.skipped)} skipped" if result.skipped else ""
print(f"{passed} passed, {failed} failed{skipped}")
sys.exit(0 if result.wasSuccessful() and passed > 0 else 1)
