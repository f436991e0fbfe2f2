"""Each page of the manual does what it says. The tutorial's second study, by hand: 45/150 over 40/250 is 1.875."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from studyreport.render import pdf
from support import ROOT, visible_text, write

WITHOUT_COMMANDS = ("architecture", "performance", "validation", "workbench")
PAGES = [ROOT / "README.md", *(path for path in sorted(ROOT.glob("docs/*.md")) if path.stem not in WITHOUT_COMMANDS)]
BLOCK = re.compile(r"((?:.+\n)*)\n```(\w+)\n((?:.*\n)*?)```")
"""With the paragraph before it."""
SAVED_AS = re.compile(r"[Ss]ave (?:this|that|it)\s+as\s+`([^`]+)`")
COMMAND = re.compile(r"(?m)^\$ studyreport (.*)\n((?:(?!\$ ).*\n)*)")


def printed(done):
    lines = done.output.replace("\\", "/").splitlines()
    return [line for line in lines if "note: Pango" not in line]


def follow(page, run):
    """Gives each command's result, and what the page shows for it."""
    shutil.copytree(ROOT / "examples/data", ".", dirs_exist_ok=True)
    for before, kind, block in BLOCK.findall(page):
        if kind in ("yaml", "csv") and (name := SAVED_AS.search(before)):
            write(name[1], block)
        for command, shown in COMMAND.findall(block) if kind == "console" else ():
            yield run(*shlex.split(command)), shown.splitlines()


def quotations(page):
    return [" ".join(found.replace("> ", "").split()) for found in re.findall(r"(?m)(?:^> .*\n)+", page)]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_each_command_prints_what_is_shown(run, monkeypatch, path):
    """As on a new machine, which has no Pango."""
    monkeypatch.setattr(pdf, "has_weasyprint", lambda: False)
    page = path.read_text("utf-8")
    results = list(follow(page, run))
    assert any(shown for _, shown in results)
    for done, shown in results:
        assert done.exit_code == int("1 error." in shown), done.output
        assert not shown or printed(done) == shown
    if quoted := quotations(page):
        run("build", *Path().glob("*.yaml"), "-o", "pages")
        text = " ".join(visible_text(report.read_text("utf-8")) for report in Path("pages").glob("*.html"))
        assert [quotation for quotation in quoted if quotation not in text] == []


def test_the_homework_gets_the_marks_that_are_shown(run):
    page = (ROOT / "docs/first-homework.md").read_text("utf-8")
    list(follow(page, run))
    shown = re.search(r"(?s)```text\n(.*?)```", page)[1]
    assert Path("marks/homework-marks.csv").read_text("utf-8-sig").splitlines() == shown.splitlines()


@pytest.mark.parametrize(
    "path", [*PAGES, *(ROOT / f"docs/{name}.md" for name in WITHOUT_COMMANDS)], ids=lambda path: path.stem
)
def test_every_link_leads_somewhere(path):
    prose = re.sub(r"(?s)```.*?```", "", path.read_text("utf-8"))
    for file, anchor in re.findall(r"\]\(([^):#]*)(?:#([^)]*))?\)", prose):
        target = path.parent / file if file else path
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
