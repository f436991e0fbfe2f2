"""What is wrong with a sheet, and what its report says. Expected figures are metafor's."""

import io
import json
import re

import jsonschema
import pandas as pd
import pytest

import studyreport
from reviews.review_support import ARM, KINDS, METAFOR, SHEET, analysis_of, refusal, table_of, text_of
from studyreport.resources import SCHEMAS

ROWS = pd.read_csv(io.StringIO(SHEET))


def changed(**cells):
    """In the third study, which is in the fourth row."""
    rows = ROWS.astype(object)
    for column, value in cells.items():
        rows.loc[2, column] = value
    return rows.to_csv(index=False)


def first(size):
    return ROWS[:size].to_csv(index=False)


@pytest.mark.parametrize(
    ("kind", "cells", "message"),
    [
        ("risk_ratio", {"e1": 401}, "there are 401 events among 400 subjects"),
        ("risk_ratio", {"e0": 4.5}, "'events' is 4.5, and must be a whole number"),
        ("proportion", {"n1": 0}, "'n' is 0, and must be a whole number from 1"),
        ("hedges_g", {"n1": 1}, "'n' is 1, and must be a whole number from 2"),
        ("hedges_g", {"s0": -2}, "an SD is -2"),
        ("mean_difference", {"s0": 0, "s1": 0}, "an SD is 0"),
        ("hazard_ratio", {"hr": 0.8}, "the limits 0.27 and 0.72 do not lie on either side of the estimate 0.8"),
        ("hazard_ratio", {"lo": 0.72, "hi": 0.27}, "the limits 0.72 and 0.27 do not"),
        ("hazard_ratio", {"lo": 0}, "the lower limit of a ratio cannot be 0"),
    ],
)
def test_a_fault_is_told_with_its_study_and_its_row(kind, cells, message):
    assert f"in 'Kirk' (row 4), {message}" in refusal(kind, sheet=changed(**cells))


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        ("risk_ratio", {"sheet": changed(study="Moor")}, "one label stands on 2 rows"),
        ("risk_ratio", {"sheet": changed(study="Pooled estimate")}, "reads as that of all the studies"),
        ("risk_ratio", {"sheet": changed(e1="some")}, "should hold numbers"),
        ("proportion", {"sheet": "study,e1,n1\nA,12%,100\nB,25%,250\n"}, "holds percentages"),
        ("proportion", {"sheet": "study,e1,n1\nA,12,100\nB,25%,250\n"}, "holds percentages"),
        ("risk_ratio", {"sheet": first(1)}, "needs two or more studies"),
        ("risk_ratio", {"columns": {"sd": "s1"}}, "does not name the columns of any one kind"),
        ("risk_ratio", {"columns": {"n": "n1"}}, "'n' needs a column for each of the two groups"),
        ("risk_ratio", {"columns": {"n": ["n1", "n1"]}}, "names the column 'n1' twice"),
        ("risk_ratio", {"exposure": "Arm"}, "the exposure needs its two levels"),
        ("risk_ratio", {"exposure": {"name": "Arm", "levels": ARM["levels"]}}, "is the reference"),
        ("risk_ratio", {"format": 1}, "needs format 2"),
        ("risk_ratio", {"measure": "hedges_g"}, "do not give what it pools"),
        ("risk_ratio", {"design": "cohort", "measure": None}, "has no sheet of studies"),
        ("risk_ratio", {"adjust_for": "dose"}, "does not take 'adjust_for'"),
        ("risk_ratio", {"moderators": "site"}, "should hold numbers"),
        ("risk_ratio", {"sheet": first(9), "methods": "egger"}, "fewer than ten studies"),
        ("hazard_ratio", {"measure": None}, "what kind of estimate"),
        ("hazard_ratio", {"measure": "risk_difference"}, "does not give 'risk_difference'"),
        ("hazard_ratio", {"methods": "peto_odds_ratio"}, "needs each study's counts"),
        ("proportion", {"exposure": ARM}, "there is no exposure"),
        ("proportion", {"alternative": "less"}, "no test to make one-sided"),
    ],
)
def test_what_cannot_be_done_is_refused(kind, keys, message):
    assert message in refusal(kind, **keys)


def codes(kind, **keys):
    return [finding["code"] for finding in table_of(kind, **keys)["findings"]]


def test_limits_far_from_symmetric_are_a_caution_at_their_study():
    assert "lopsided_interval" not in codes("hazard_ratio")
    assert "The limits of “Kirk” are far from symmetric" in text_of("hazard_ratio", sheet=changed(hi=7.2))


def test_a_study_with_a_blank_is_left_out_with_a_caution():
    table = table_of("hedges_g", sheet=changed(s1=None))
    assert table["results"]["random_hedges_g.dl"]["estimate"] == pytest.approx(METAFOR["hedges_g"]["without dl"][0])
    assert "missing_excluded" in codes("hedges_g", sheet=changed(s1=None))


def test_the_subjects_of_a_study_that_is_not_pooled_are_not_counted():
    kept = ROWS.drop(2)
    text = text_of("risk_ratio", sheet=changed(e1=0, e0=0))
    assert f"11 studies, which set the “Treated” group ({kept.n1.sum():,} in all)" in text
    assert f"Subjects {kept.n1.sum() + kept.n0.sum():,} in the 11 of 12 studies" in text


def test_eggers_test_waits_for_ten_studies():
    assert "egger" in table_of("hedges_g", sheet=first(10))["results"]
    assert "egger" in table_of("hedges_g", sheet=first(9))["withheld"]


def test_an_asymmetric_funnel_is_no_proof_of_bias():
    errors = [0.05 * size for size in range(1, 12)]
    lines = [
        f"S{at},{-2 * se + at % 2 / 50:.3f},{-3.96 * se + at % 2 / 50:.3f},{-0.04 * se + at % 2 / 50:.3f}"
        for at, se in enumerate(errors)
    ]
    keys = {"sheet": "\n".join(["study,hr,lo,hi", *lines]), "measure": "hedges_g", "outcome": "Pain"}
    assert "so they are no proof of bias" in text_of("hazard_ratio", **keys)


@pytest.mark.parametrize(
    ("reference", "way", "slope"), [("Control", "lower", "lower"), ("Treated", "higher", "higher")]
)
def test_the_sentences_follow_the_numbers(reference, way, slope):
    text = text_of("mean_difference", exposure=ARM | {"reference": reference}, moderators="dose")
    size = abs(METAFOR["mean_difference"]["dl"][0])
    assert re.search(
        rf"the mean “Stay” was {way} in [^.]* than in the “{reference}” group, a mean difference of −?{size:.2f} days",
        text,
    )
    assert f"the mean difference was {slope} at higher values of “dose”" in text


def test_a_studys_own_proportion_is_not_padded():
    own = table_of("proportion")["strata"][5]
    assert (own["label"], own["results"]["proportion.wilson"]["estimate"]) == ("Cole", 0)
    assert "reference" not in text_of("proportion").partition("References")[0]


def test_a_long_forest_runs_over_figures_and_loses_no_study():
    rows = pd.concat([ROWS.assign(study=ROWS.study + f" {year}") for year in range(2001, 2007)])
    page = studyreport.render(analysis_of("risk_ratio", sheet=rows.to_csv(index=False), subgroups="site"), "md")
    plots = re.findall(r"!\[Forest plot\. (.*?)\]\(", page)
    assert len(plots) == 1 + page.count("The rows of Figure 1, continued") > 2
    assert sorted(re.findall(r"(\w+ 20\d\d): ", " ".join(plots))) == sorted(rows.study)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("size", [2, 3, 12])
@pytest.mark.parametrize("conventions", ["textbook", "modern"])
def test_every_kind_is_written_and_fits_the_schema(kind, size, conventions):
    keys = {"subgroups": "site", "moderators": "dose", "methods": "all", "conventions": conventions}
    analysis = analysis_of(kind, sheet=first(size), **keys)
    jsonschema.validate(analysis.to_dict(), json.loads((SCHEMAS / "result.schema.json").read_text("utf-8")))
    for detail in ("worked", "summary"):
        assert not re.search(
            r"\bNone\b|\bnan\b|\{\{", studyreport.render(analysis, "md", detail=detail).split("base64")[0]
        )


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("conventions", ["textbook", "modern"])
def test_studies_that_are_all_alike_do_not_vary(kind, conventions):
    rows = pd.concat([ROWS[:1].assign(study=f"S{at}", dose=at, site="AB"[at % 2]) for at in range(10)])
    keys = {"sheet": rows.to_csv(index=False), "subgroups": "site", "moderators": "dose", "conventions": conventions}
    assert table_of(kind, **keys)["results"][f"random_{kind}.dl"]["tau2"] == 0
    assert "no clear sign that the studies differ" in text_of(kind, **keys)


def test_a_column_that_is_named_for_the_other_group_is_asked_about():
    sheet = ROWS.rename(columns={"e1": "control_events"}).to_csv(index=False)
    listed = {"events": ["control_events", "e0"]}
    assert "'control_events' is of 'Treated'; is that so?" in refusal("risk_ratio", sheet=sheet, columns=listed)
    stated = {"events": {"Treated": "control_events", "Control": "e0"}}
    assert table_of("risk_ratio", sheet=sheet, columns=stated)["results"] == table_of("risk_ratio")["results"]


def test_no_direction_is_claimed_where_nobody_had_the_event():
    sheet = "study,e1,n1,e0,n0\nA,0,20,0,60\nB,0,30,0,90\n"
    text = text_of("risk_ratio", sheet=sheet, measure="risk_difference")
    assert "nothing to pool" in text
    assert "no events in either group" in text
    assert "was higher" not in text


def test_a_prediction_beside_a_fixed_effect_names_its_model():
    assert "By the random-effects model" in text_of("risk_ratio", measure="mh_risk_ratio")
    assert "By the random-effects model" not in text_of("risk_ratio")


def test_a_dash_from_a_paper_is_a_minus_sign():
    pasted, typed = (table_of("mean_difference", sheet=changed(m1=f"{sign}1.5"))["results"] for sign in "–-")
    assert pasted == typed


def test_the_forest_says_how_it_draws_an_empty_cell():
    assert "drawn without the 0.5" in text_of("risk_ratio", sheet=changed(e1=0))


def test_a_prediction_interval_has_a_space_before_its_unit():
    assert re.search(r"anywhere from \S+ to \S+\sdays \(95% prediction", text_of("mean_difference"))
