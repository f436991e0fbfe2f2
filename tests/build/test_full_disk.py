"""A disk with no room for temporary files."""

import errno
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from support import PROBLEM_SET, write

_JOIN_WITH_A_LIMIT = """
import io, random, resource, pikepdf
from studyreport.render.pdf.joining import joined_pdf

part, pdf = io.BytesIO(), pikepdf.new()
pdf.add_blank_page().Contents = pdf.make_stream(random.Random(1).randbytes(50_000))
pdf.save(part)
size = len(joined_pdf([part.getvalue()] * 2, "Title"))
for limit in (10, size // 2, size - 10):
    resource.setrlimit(resource.RLIMIT_FSIZE, (limit, resource.getrlimit(resource.RLIMIT_FSIZE)[1]))
    try:
        joined_pdf([part.getvalue()] * 2, "Title")
    except OSError as error:
        print(error.errno)
"""


def failing(error):
    def fail(*_, **__):
        raise error

    return fail


@pytest.mark.parametrize(
    ("maker", "error"),
    [
        ("TemporaryFile", OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))),
        ("TemporaryDirectory", OSError(errno.EDQUOT, os.strerror(errno.EDQUOT))),
        ("TemporaryDirectory", FileNotFoundError(errno.ENOENT, "No usable temporary directory found in []")),
    ],
)
def test_it_is_a_plain_error_that_spares_the_other_formats(run, monkeypatch, maker, error):
    write("a.yaml")
    write("set.yaml", PROBLEM_SET)
    monkeypatch.setattr(tempfile, maker, failing(error))
    done = run("build", "set.yaml", "-f", "pdf,html")
    assert done.exit_code == 1
    assert f"set.yaml: cannot write a temporary file: {error.strerror}" in done.stderr
    assert Path("reports/set-worksheet.html").is_file()


def test_any_other_command_says_the_same(run, monkeypatch):
    write("a.yaml")
    monkeypatch.setattr("studyreport.report.study_file.read_text", failing(OSError(errno.ENOSPC, "No space")))
    assert "cannot write a temporary file: No space" in run("plan", "a.yaml").stderr


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
def test_joining_pdfs_survives_a_disk_that_fills_at_any_point():
    done = subprocess.run([sys.executable, "-c", _JOIN_WITH_A_LIMIT], capture_output=True, text=True)
    assert done.stdout.split() == [str(errno.EFBIG)] * 3, done.stderr
