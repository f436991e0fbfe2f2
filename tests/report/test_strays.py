"""Markdown as other tools read it. It is set, refused or noted, and never lost in silence."""

import pytest

from report.own_text import fault, rendered, saved
from support import visible_text


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def notes(run, text):
    study = saved(text, "bibliography: refs.bib\n", refs_bib="@book{ng, title = {T}}")
    return [
        line for line in run("build", study, "-f", "md", "--detail", "summary").output.split("\n") if "typed" in line
    ]


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("A <!-- to do --> b.", "<!--"),
        ("m<sup>2</sup>", "</sup>"),
        (r"As \cite{ng}.", r"\cite{"),
        ("It was {{ p }.", "{{"),
        ("A^[note].", "^["),
        ("As @ng says.", "@ng"),
        ("Ng [-@ng] says.", "@ng"),
    ],
)
def test_a_mark_that_stays_text_is_noted_at_its_line(run, text, mark):
    (note,) = notes(run, f"# Background\n\n{text}")
    assert f"line 3 of paper.md has {mark}," in note


def test_code_and_an_address_are_no_such_marks(run):
    assert notes(run, "# Background\n\n`<!-- \\cite{a}` me@ng and @other [@ng].") == []


def test_a_typed_list_of_references_is_noted(run):
    (note,) = notes(run, "# Background\nA.\n# References\n1. Typed.")
    assert "the section References" in note


def test_an_empty_heading_of_references_gives_way_to_ours():
    assert visible_text(rendered("# Background\nA.\n# References\n# Appendix\nB.")).count("References") == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("![A map.](the map.png)", "this image's name has a space"),
        ("| a | b |\n|--|--|\n| 1 | 2 | 3 |", "this row has more cells than its table has headings"),
    ],
)
def test_what_markdown_would_drop_is_an_error(text, message):
    assert fault(text).message == message


def test_a_bar_that_is_text_is_no_cell():
    assert "1 | 2" in visible_text(rendered("| a | b |\n|--|--|\n| 1 \\| 2 | 3 | |"))


def test_a_word_is_raised_or_lowered_but_a_range_of_powers_stays():
    page = rendered("m^2^, H~2~O, 10^3-10^5 and ~5-~10.")
    assert "m<sup>2</sup>, H<sub>2</sub>O, 10^3-10^5 and ~5-~10." in page


def test_a_wide_table_is_set_in_parts_that_each_have_its_labels():
    row = "| Label |" + " Measurement |" * 15
    text = rendered(f": Wide.\n\n{row}\n{'|--' * 16}|\n{row}", "md")
    assert text.count("Measurement") == 30
    assert text.count("Label") == 2 * (1 + text.count("**Table 1.** Continued.")) > 2
