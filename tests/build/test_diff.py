"""`studyreport diff`."""

import shutil
from pathlib import Path

import pytest

from studyreport.build import comparing
from support import COHORT, write


@pytest.fixture
def diff(run):
    """The Markdown for two sets of studies, each given as names and texts."""

    def compared(old, new):
        for side, studies in (("old", old), ("new", new)):
            for name, text in studies.items():
                write(f"{side}-studies/{name}.yaml", text)
            assert run("build", f"{side}-studies", "-f", "json", "-o", side).exit_code == 0
        done = run("diff", "old", "new")
        assert done.exit_code == 0
        return done.stdout

    return compared


def test_counts_methods_estimates_and_conclusions(run, diff):
    text = diff({"a": COHORT, "same": COHORT}, {"a": COHORT.replace("84, 2916", "1, 39"), "same": COHORT})
    for words in (
        "1 of 2 changed.",
        "| Counts | 84, 2916 / 87, 4913 | 1, 39 / 87, 4913 |",
        "| Main test | pearson | fisher |",
        "| 1.61 (1.2 to 2.16) | 1.44 (",
        "**Old conclusion:**",
        "**New conclusion:**",
    ):
        assert words in text
    assert "same.json" not in text
    assert run("diff", "old/a.json", "new/a.json").stdout == text.replace("1 of 2", "1 of 1")


def test_a_small_change_gets_the_digits_that_show_it(diff):
    text = diff({"a": COHORT}, {"a": COHORT.replace("4913", "4914")})
    rows = [line.split(" | ") for line in text.splitlines() if line.startswith("| ") and "---" not in line]
    assert len(rows) > 3
    assert all(old != new.removesuffix(" |") for _, old, new in rows)


def test_added_and_removed_studies(diff):
    text = diff({"gone": COHORT}, {"deep/come": COHORT})
    assert "### deep/come.json\n\nAdded." in text
    assert "### gone.json\n\nRemoved." in text


def test_no_change_and_other_json(diff):
    write("new/package.json", "[]")
    assert diff({"a": COHORT}, {"a": "# A comment.\n" + COHORT}) == "No changes in the results.\n"


def test_users_text_is_not_markup(diff):
    text = diff({"a": COHORT}, {"a": COHORT.replace("name: Smoking", 'name: "x | <img> *y*"')})
    assert not any(markup in text.replace("\\<", "") for markup in ("x | ", "<img>", "*y*"))


def test_it_fits_in_a_comment(run, diff, monkeypatch):
    diff({"a": COHORT}, {"a": COHORT.replace("84", "48")})
    for side in ("old", "new"):
        for number in range(20):
            shutil.copy(f"{side}/a.json", f"{side}/{number}.json")
    monkeypatch.setattr(comparing, "_MOST_CHARACTERS", 5000)
    text = run("diff", "old", "new").stdout
    assert len(text) < 5100
    assert text.endswith("are left out for length.\n")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{", "this is not JSON"),
        ("[]", "not a result of studyreport"),
        ('{"format": 2, "tables": []}', "a later format"),
        ('{"format": 1, "tables": [{}]}', "incomplete"),
    ],
)
def test_a_bad_result(run, text, words):
    write("a.json", text)
    done = run("diff", "a.json", "a.json")
    assert (done.exit_code, words in done.stderr) == (1, True)


def test_bad_paths(run):
    write("a.json", "{}")
    Path("empty").mkdir()
    assert "no such file" in run("diff", "a.json", "b.json").stderr
    assert "cannot be compared with a folder" in run("diff", "a.json", "empty").stderr
    assert "neither folder holds" in run("diff", "empty", "empty").stderr
