"""What the terminal says of a study's cautions."""

import sys

import pytest

from studyreport.cli.messages import fitted
from support import COHORT, write

SPARSE = "The smallest expected count is"


def cautions(done):
    return [line.strip() for line in done.stdout.splitlines() if line.startswith("  caution") and SPARSE in line]


def tables(*counts):
    head = "design: cohort\nexposure: {name: Smoking, levels: [Yes, No]}\noutcome: {name: Death, levels: [Yes, No]}\n"
    return head + "tables:\n" + "".join(f"- {{id: t{at}, counts: {own}}}\n" for at, own in enumerate(counts))


def test_a_caution_is_given_in_full_by_a_cached_build_too(run):
    write("s.yaml", COHORT.replace("84, 2916", "1, 3"))
    fresh = run("build", "s.yaml")
    cached = run("build", "s.yaml")
    assert "up to date" in cached.stdout
    assert cautions(fresh)[0].endswith("so the test used is an exact one.")
    assert cautions(cached) == cautions(fresh)


@pytest.mark.parametrize(
    ("last", "opening"), [([[1, 5], [2, 6]], "caution: "), ([[100, 500], [200, 600]], "caution (t0, t1): ")]
)
def test_a_caution_that_tables_share_is_given_once(run, last, opening):
    write("s.yaml", tables([[1, 5], [2, 6]], [[1, 5], [2, 6]], last))
    (line,) = cautions(run("build", "s.yaml"))
    assert line.startswith(opening + SPARSE)


def test_in_a_terminal_a_caution_is_wrapped_between_words(monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", "60")
    text = "caution: " + "a chi-square of 1,234.5 " * 9
    lines = fitted(text)
    assert max(map(len, lines)) <= 58
    assert " ".join(lines).split() == text.split()
