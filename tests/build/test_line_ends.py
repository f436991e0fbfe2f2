"""Git may change the line ends of every text file in a checkout. That changes nothing, and hides no change."""

import hashlib
from pathlib import Path

import pytest

from studyreport.build.digests import input_digest, is_as_written
from support import COHORT, PROBLEM_SET, contents, files, write

BUILD = ("build", "in", "-f", "html,json,md,tex,docx,moodle", "--templates", "look")


def check_out(line_end):
    """As Git does: to every file without a zero byte, the cache too."""
    for name, content in contents(".").items():
        if b"\0" not in content:
            Path(name).write_bytes(content.replace(b"\r\n", b"\n").replace(b"\n", line_end))


@pytest.fixture(params=[(b"\n", b"\r\n"), (b"\r\n", b"\n")], ids=["to CRLF", "to LF"])
def clone(request, run):
    """A site that was built with one kind of line end, and checked out with the other."""
    write("in/a.yaml", COHORT + "text:\n  background: |\n    One line,\n    and another.\n")
    write("in/b.yaml", "design: cohort\nexposure: smoker\noutcome: ill\ndata: rows.csv\n")
    write("in/rows.csv", "smoker,ill\n" + "Yes,Yes\nYes,No\nNo,No\nNo,No\nNo,Yes\n" * 9)
    write("in/set.yaml", PROBLEM_SET)
    write("look/extra.css", "h1 {\n  color: teal;\n}\n")
    write("look/preamble.tex", "\\usepackage{longtable}\n\\usepackage{tikz}\n")
    write("look/report.html.j2", '{% extends "builtin/report.html.j2" %}\n{% block footer %}\nOurs\n{% endblock %}\n')
    before, after = request.param
    check_out(before)
    assert run(*BUILD).exit_code == 0
    check_out(after)


def test_nothing_is_stale_and_nothing_is_written(run, clone):
    before = contents()
    assert run(*BUILD, "--check").exit_code == 0
    assert "3 files: 0 built, 0 failed" in run(*BUILD).stdout
    assert contents() == before
    Path("reports/.studyreport-cache").unlink()
    assert run(*BUILD, "--check").exit_code == 0


def test_a_real_change_is_still_found_and_mended(run, clone):
    for name, old, new, stale in (
        ("in/a.yaml", b"84", b"48", "a.json"),
        ("in/rows.csv", b"No,No", b"No,Yes", "b.html"),
        ("look/extra.css", b"teal", b"navy", "index.html"),
        ("reports/a.tex", b"\n", b"\n\n", "a.tex"),
    ):
        Path(name).write_bytes(Path(name).read_bytes().replace(old, new, 1))
        assert f"{stale}: this report is stale" in run(*BUILD, "--check").stderr
        assert run(*BUILD).exit_code == run(*BUILD, "--check").exit_code == 0


def test_the_outputs_of_a_deleted_study_are_still_known(run, clone):
    Path("in/a.yaml").unlink()
    Path("in/set.yaml").unlink()
    assert run(*BUILD).exit_code == 0
    assert [name for name in files() if not name.startswith("b")] == ["index.html"]


def test_in_a_binary_file_every_byte_counts(tmp_path):
    (path := tmp_path / "a.pdf").write_bytes(b"\0\r\n")
    digest = hashlib.sha256(b"\0\n").hexdigest()
    assert input_digest(path) != digest
    assert not is_as_written(path, digest)


def test_a_line_end_may_fall_between_two_reads(tmp_path):
    (path := tmp_path / "rows.csv").write_bytes(b"a\r\n" * 1_500_000)
    assert input_digest(path) == hashlib.sha256(b"a\n" * 1_500_000).hexdigest()
