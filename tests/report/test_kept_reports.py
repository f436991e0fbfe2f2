"""Each example's report, and the example set's worksheet and key, are kept whole. `make renew` writes them again."""

import re
import sys
import tempfile
from pathlib import Path

import pytest
from click.testing import CliRunner

from studyreport.cli.commands import main

ROOT = Path(__file__).parents[2]
KEPT = ROOT / "tests/kept"
SOURCES = sorted((ROOT / "examples").glob("*.yaml"))


def reports_of(source):
    """By name, as Markdown. The version and the input's hash are left out, so that a release renews nothing."""
    with tempfile.TemporaryDirectory() as folder:
        done = CliRunner().invoke(main, ["build", str(source), "-f", "md", "-o", folder], catch_exceptions=False)
        assert done.exit_code == 0, done.stderr
        pages = {path.name: path.read_text("utf-8") for path in Path(folder).glob("*.md")}
    marks = r"(?<=studyreport )\d+\.\d+\.\w+|(?<=\(SHA-256\): )\w+"
    return {name: re.sub(marks, "…", text) for name, text in pages.items()}


@pytest.mark.parametrize("source", SOURCES, ids=lambda path: path.stem)
def test_a_report_is_the_one_that_is_kept(source):
    reports = reports_of(source)
    assert reports
    for name, text in reports.items():
        kept = (KEPT / name).read_text("utf-8")
        assert text.splitlines() == kept.splitlines(), "If this is meant, run `make renew` and read the diff."


def test_nothing_is_kept_without_its_example():
    stems = {re.sub(r"-(worksheet|key)$", "", path.stem) for path in KEPT.iterdir()}
    assert stems == {source.stem for source in SOURCES}


if __name__ == "__main__":
    renewed = {name: text for source in SOURCES for name, text in reports_of(source).items()}
    for path in KEPT.iterdir():
        path.unlink()
    for name, text in renewed.items():
        (KEPT / name).write_bytes(text.encode())
    sys.stdout.write(f"Wrote {len(renewed)} reports. Read what changed: git diff tests/kept\n")
