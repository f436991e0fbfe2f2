"""Studies as they are copied from a forest plot or a review's sheet. The totals are added up by hand."""

import pytest

from rows_support import refusal
from support import table_of

STUDIES = ["Ash 2001  3/41  8/42", "Beech 2005  7/60  12/58", "Elm 2009  6/75  9/73", "Fir 2016  7/40  12/48"]
HEADER = "Study  Drug  Placebo"
TOTALS = [[23, 193], [41, 180]]
FOUR_COLUMNS = [line.replace("/", "  ") for line in STUDIES]


def review(*lines, **keys):
    return {"design": "meta-analysis", "exposure": "Arm", "outcome": "Relapse", "strata": "\n".join(lines), **keys}


@pytest.mark.parametrize("between", ["  ", "\t", ";"])
@pytest.mark.parametrize("lines", [STUDIES, FOUR_COLUMNS, ["Ash  1/1  1/3", *STUDIES[1:]]])
def test_without_a_header_no_study_is_lost(lines, between):
    assert "the first line holds counts" in refusal(review(*(line.replace("  ", between) for line in lines)))


@pytest.mark.parametrize(
    "header",
    [
        ["Study  Drug events  Drug total  Placebo events  Placebo total"],
        ["Study  Drug n  Drug N  Placebo n  Placebo N"],
        ["Study  Events (Drug)  Total (Drug)  Events (Placebo)  Total (Placebo)"],
        ["Study  events_Drug  n_Drug  events_Placebo  n_Placebo"],
        ["  Drug    Placebo", "Study or Subgroup  Events  Total  Events  Total"],
    ],
)
@pytest.mark.parametrize("between", ["  ", "\t"])
def test_events_and_totals_in_four_columns(header, between):
    table = table_of(review(*(line.replace("  ", between) for line in (*header, *FOUR_COLUMNS))))
    assert table["counts"] == TOTALS
    assert table["exposure"]["levels"] == ["Drug", "Placebo"]


@pytest.mark.parametrize("header", ["Study  Events  Total  Events  Total", "Study  tpos  tneg  cpos  cneg"])
def test_four_columns_that_do_not_say_what_they_are(header):
    assert "as in 4/120" in refusal(review(header, *FOUR_COLUMNS))


@pytest.mark.parametrize("labels", [("Subtotal (adults)", "Subtotal (children)"), ("Subtotal (95% CI)",) * 2])
def test_subtotals_are_checked_and_left_out(labels):
    first, second = f"{labels[0]}  10/101  20/100", f"{labels[1]}  13/115  21/121"
    table = table_of(review(HEADER, *STUDIES[:2], first, *STUDIES[2:], second, "Total (95% CI)  23/216  41/221"))
    assert table["counts"] == TOTALS
    assert len(table["strata"]) == 4


def test_events_and_totals_in_another_order():
    lines = ["Study  Drug events  Placebo events  Drug total  Placebo total", "Ash  3  8  41  42", "Elm  6  9  75  73"]
    assert table_of(review(*lines))["counts"] == [[9, 107], [17, 98]]


def test_another_column_is_one_error():
    text = refusal(review(f"{HEADER}  Weight", *(f"{line}  25%" for line in STUDIES)))
    assert text.count("the column 'Weight' holds no events/total") == 1


def test_a_pooled_line_is_no_study_even_if_it_does_not_add_up():
    assert "'Pooled' is not a study" in refusal(review(HEADER, *STUDIES, "Pooled  24/216  41/221"))


def test_the_subtotal_of_one_study():
    assert table_of(review(HEADER, STUDIES[0], "Subtotal  3/41  8/42", *STUDIES[1:]))["counts"] == TOTALS


def test_a_subtotal_that_does_not_add_up():
    assert "is not the sum" in refusal(review(HEADER, *STUDIES[:2], "Subtotal  11/101  20/100", *STUDIES[2:]))


@pytest.mark.parametrize("label", ["Adults", "Adults, total"])
@pytest.mark.parametrize("place", [0, 2])
def test_a_subtotal_by_another_name_is_refused(label, place):
    lines = [*STUDIES[:place], f"{label}  10/101  20/100", *STUDIES[place:]]
    assert "the sum of those from 'Ash 2001' to 'Beech 2005'" in refusal(review(HEADER, *lines))


def test_a_stratum_may_be_called_subtotal_something():
    lines = [HEADER, *STUDIES[:3], STUDIES[3].replace("Fir 2016", "Subtotal gastrectomy")]
    assert table_of(review(*lines, design="cohort"))["counts"] == TOTALS
