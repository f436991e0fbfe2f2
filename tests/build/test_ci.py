"""What a build tells GitHub Actions, other CI systems and pre-commit."""

import os
import shlex
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

from studyreport.build.index import Entry
from studyreport.build.outcome import Summary
from studyreport.cli.ci import SUMMARY_BYTES, annotation, write_step_summary
from studyreport.errors import Problem
from support import COHORT, ROOT, write

BAD = COHORT.replace("84", "-84")


@pytest.fixture
def summary(tmp_path, monkeypatch):
    """Stands in for GitHub Actions, and gives the file of the step summary."""
    monkeypatch.setenv("GITHUB_ACTIONS", "true")
    monkeypatch.setenv("GITHUB_WORKSPACE", str(tmp_path))
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(tmp_path / "summary.md"))
    return tmp_path / "summary.md"


def commands(done):
    """The lines that the runner would obey."""
    lines = f"{done.stdout}\n{done.stderr}".splitlines()
    return [line for line in lines if line.lstrip().startswith("::") or "##[" in line]


def test_an_error_becomes_an_annotation_with_its_path_in_the_repository(run, summary, monkeypatch):
    write("lab/in/b.yaml", BAD)
    monkeypatch.chdir("lab")
    (line,) = commands(run("build", "in"))
    assert line.startswith("::error file=lab/in/b.yaml,line=6,col=12,title=studyreport::a count cannot be negative")


def test_elsewhere_there_are_no_annotations(run):
    write("b.yaml", BAD)
    assert commands(run("build", "b.yaml")) == []


def test_annotations_are_escaped():
    line = annotation(Problem("95%0A: a, b\r", "One.\nTwo.", "ab,c:%.yaml", 1))
    assert line == "::error file=ab%2Cc%3A%25.yaml,line=1,title=studyreport::95%250A: a, b\ufffd%0AOne.%0ATwo."


@pytest.mark.skipif(os.name != "posix", reason="needs colons in file names")
def test_users_text_issues_no_command(run, summary):
    write("::notice::a.yaml", COHORT.replace("title: Smoking and heart disease", 'title: "::notice::b ##[group]"'))
    write("  ::notice::c\n::notice::d.yaml", "other: 1")
    write("e.yaml", COHORT + '::notice::f ##[group]: 1\n"x\\n::notice::g\\r::notice::h": 1\n')
    for arguments in (["build", "."], ["check", "."], ["plan", "::notice::a.yaml"], ["plan", "e.yaml"]):
        done = run(*arguments)
        assert "notice" in done.output
        assert all(line.startswith("::error file=e.yaml,") and "##[" not in line for line in commands(done))


def test_the_index_becomes_the_step_summary(run, summary):
    summary.write_text("Earlier.\n")
    write("in/a.yaml", COHORT.replace("Smoking and", "Smoking | and"))
    write("in/b.yaml", BAD)
    run("build", "in")
    lines = summary.read_text("utf-8").splitlines()
    assert lines[0] == "Earlier."
    assert lines[-2].startswith("| a | Smoking \\| and heart disease | Cohort")
    assert "1.61" in lines[-2]
    assert lines[-1].endswith("| Not built |")


@pytest.mark.parametrize("used", [0, SUMMARY_BYTES // 2, SUMMARY_BYTES - 10])
def test_the_step_summary_keeps_to_its_limit(summary, used):
    summary.write_bytes(b"x" * used)
    row = Summary("t", "", "Cohort", "é" * 500, "0.5", (), "")
    write_step_summary([Entry("a", "A", (row,), (), "")] * 1200)
    assert SUMMARY_BYTES - 2000 < summary.stat().st_size <= SUMMARY_BYTES
    assert summary.read_text("utf-8").endswith(("left out for length.\n", "x"))


def test_junit(run):
    write("in/a.yaml")
    write("in/b&c.yaml", COHORT + '"<\\e\\uffff>": 1')
    write("in/d.yaml", COHORT + "expect: {risk_ratio: 3}")
    write("in/other.yaml", "name: x")
    assert run("build", "in", "--junit", "out/junit.xml").exit_code == 1
    (suite,) = ElementTree.parse("out/junit.xml").getroot()
    assert [suite.get(key) for key in ("tests", "failures", "skipped")] == ["4", "2", "1"]
    outcomes = {Path(case.get("name")).stem: [child.tag for child in case] for case in suite}
    assert outcomes == {"a": [], "b&c": ["failure"], "d": ["failure"], "other": ["skipped"]}
    assert "d.yaml:8:22: a claim no longer holds" in suite[2][0].text


def test_junit_tells_of_a_build_that_could_not_start(run):
    write("a.yaml")
    assert run("build", "a.yaml", "--templates", "absent", "--junit", "junit.xml").exit_code == 1
    assert ElementTree.parse("junit.xml").getroot()[0].get("failures") == "1"


def test_junit_does_not_take_a_study_for_its_file(run):
    write("a.yaml")
    assert (run("build", "--junit", "a.yaml", ".").exit_code, Path("a.yaml").read_text()) == (2, COHORT)


@pytest.mark.parametrize(
    "hook", yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text("utf-8")), ids=lambda hook: hook["id"]
)
def test_the_pre_commit_hooks(run, hook):
    program, *arguments = shlex.split(hook["entry"]) + hook["args"]
    write("a.yaml")
    run("build", ".")
    assert (program, run(*arguments).exit_code) == ("studyreport", 0)
    write("a.yaml", BAD)
    assert run(*arguments).exit_code == 1
