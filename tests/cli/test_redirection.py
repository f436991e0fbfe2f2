"""What goes to a file or a pipe is UTF-8, whatever the console's code page."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import COHORT, write

STUDY = COHORT.replace("Smoking and heart disease", "喫煙 café")
# The first is what Windows gives a pipe. The second makes ASCII the default for files too.
CONSOLES = {
    "cp1252": {"PYTHONIOENCODING": "cp1252"},
    "ascii": {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"},
}


@pytest.fixture(params=CONSOLES)
def piped(request, run):
    def output(*arguments, **variables):
        environment = {**os.environ, **CONSOLES[request.param], **variables}
        done = subprocess.run([sys.executable, "-m", "studyreport", *arguments], env=environment, capture_output=True)
        return done.stdout.decode("utf-8"), done.stderr.decode("utf-8")

    write("s.yaml", STUDY)
    return output


def test_a_diff(run, piped):
    run("build", "s.yaml", "-f", "json", "-o", "old")
    write("s.yaml", STUDY.replace("84", "148"))
    run("build", "s.yaml", "-f", "json", "-o", "new")
    assert "χ²(1)" in piped("diff", "old", "new")[0]


def test_a_plan_and_an_error(piped):
    assert "喫煙 café" in piped("plan", "s.yaml")[0]
    write("s.yaml", STUDY.replace("cohort", "队列"))
    assert "design: 队列" in piped("check", "s.yaml")[1]


def test_the_step_summary(piped):
    piped("build", "s.yaml", GITHUB_ACTIONS="true", GITHUB_STEP_SUMMARY="summary.md")
    assert "喫煙 café" in Path("summary.md").read_text("utf-8")


@pytest.mark.parametrize("arguments", [["schema", "result"], ["new", "cohort"], ["methods"]], ids=" ".join)
def test_the_other_commands_print_what_they_do_anywhere(run, piped, arguments):
    assert piped(*arguments, COLUMNS="80")[0].split() == run(*arguments).stdout.split()
