"""ROC curves. The expected values are those of R's pROC 1.19 for the example's rows, and of SciPy."""

import json

import jsonschema
import numpy as np
import pandas as pd
import pytest
from scipy import stats

import studyreport
from studyreport.resources import SCHEMAS
from support import ROOT, visible_text

ROWS = pd.read_csv(ROOT / "examples/data/sepsis.csv")
CRP = {"name": "crp", "positive": "high"}
PCT = {"name": "procalcitonin", "positive": "high"}
STUDY = {"format": 2, "design": "diagnostic", "exposure": CRP, "outcome": "sepsis"}


def analysis_of(rows=ROWS, **keys):
    return studyreport.analyze(studyreport.load(STUDY | keys, data=rows))


def tables_of(rows=ROWS, **keys):
    result = analysis_of(rows, **keys).to_dict()
    jsonschema.validate(result, json.loads((SCHEMAS / "result.schema.json").read_text("utf-8")))
    return result["tables"]


def text_of(rows=ROWS, **keys):
    return visible_text(studyreport.render(analysis_of(rows, **keys)))


def limits(result):
    return [result[key] for key in ("estimate", "lower", "upper")]


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        (CRP, [0.7068717395, 0.6218155249, 0.7919279542]),
        (PCT, [0.8911674762, 0.8403241129, 0.9420108394]),
        (CRP | {"positive": "low"}, [0.2931282605, 0.2080720458, 0.3781844751]),
    ],
)
def test_the_area_and_its_limits(test, expected):
    (table,) = tables_of(exposure=test)
    assert limits(table["results"]["auc"]) == pytest.approx(expected)
    assert [found["code"] for found in table["findings"]] == ["worse_than_chance"] * (expected[0] < 0.5)


@pytest.mark.parametrize("seed", range(10))
def test_typed_values_with_ties_give_mann_and_whitneys_share(seed):
    draw = np.random.default_rng(seed)
    ill, well = (draw.integers(low, low + 6, draw.integers(3, 15)).tolist() for low in (2, 0))
    (table,) = tables_of(None, values={"No": well, "Yes": ill})
    expected = stats.mannwhitneyu(ill, well).statistic / (len(ill) * len(well))
    assert table["results"]["auc"]["estimate"] == pytest.approx(expected)


@pytest.mark.parametrize(("positive", "words"), [("high", "40 or more"), ("low", "40 or less")])
def test_a_value_at_the_threshold_is_positive(positive, words):
    assert (ROWS.crp == 40).any()
    test = CRP | {"positive": positive, "threshold": 40}
    counts = pd.crosstab(ROWS.crp >= 40 if positive == "high" else ROWS.crp <= 40, ROWS.sepsis)
    assert tables_of(exposure=test)[0]["counts"] == counts[["Yes", "No"]][::-1].to_numpy().tolist()
    assert f"positive where “crp” was {words}." in text_of(exposure=test, prevalence="5%")


def test_the_best_threshold_is_given_and_called_optimistic():
    (best,) = (entry for entry in tables_of()[0]["thresholds"] if entry["is_best"])
    assert best["threshold"] == 53
    assert [best[name]["estimate"] for name in ("sensitivity", "specificity")] == pytest.approx([0.6862745, 0.6880734])
    assert "Those figures are optimistic" in text_of()
    assert "optimistic" not in text_of(exposure=CRP | {"threshold": 40})


@pytest.mark.parametrize(("tests", "sign", "way"), [([CRP, PCT], 1, "larger"), ([PCT, CRP], -1, "smaller")])
def test_a_later_test_is_compared_with_the_first(tests, sign, way):
    first, second = (table["results"] for table in tables_of(exposure=tests))
    assert "delong" not in first
    assert [second["delong"][key] for key in ("statistic", "p")] == pytest.approx([sign * 3.939284475, 0.000081724981])
    assert sorted(sign * end for end in limits(second["auc_difference"])[1:]) == pytest.approx([0.09260066, 0.27599082])
    assert f"was {way} for “{tests[1]['name']}” than for “{tests[0]['name']}”" in text_of(exposure=tests)


def test_two_tests_are_compared_among_those_who_had_both():
    results = tables_of(ROWS.assign(crp=ROWS.crp.where(ROWS.index >= 10)), exposure=[CRP, PCT])[1]["results"]
    assert (results["auc_difference"]["n"], results["delong"]["statistic"]) == (150, pytest.approx(3.880232428))
    assert results["auc"]["estimate"] == pytest.approx(0.8911674762)


def test_a_test_and_its_mirror_have_no_difference_to_test():
    mirror = {"name": "mirror", "positive": "low"}
    assert "could not be compared by a test" in text_of(ROWS.assign(mirror=-ROWS.crp), exposure=[CRP, mirror])


@pytest.mark.parametrize("values", [{"Yes": [5, 6], "No": [1, 2]}, {"Yes": [2], "No": [1, 2, 3]}])
def test_no_interval_is_given_without_a_variance(values):
    assert tables_of(None, values=values)[0]["results"]["auc"]["lower"] is None
    assert "no interval" in text_of(None, values=values)


@pytest.mark.parametrize(
    ("rows", "keys", "message"),
    [
        (ROWS, {"exposure": {"name": "crp", "type": "number"}}, "do high or low values of 'crp'"),
        (ROWS, {"exposure": CRP | {"threshold": 1000}}, "gives everyone the same result"),
        (ROWS, {"exposure": CRP | {"threshold": "high"}}, "a threshold cannot be"),
        (ROWS, {"prevalence": 0.1}, "predictive values need a threshold"),
        (ROWS, {"measure": "sensitivity"}, "it needs a threshold"),
        (ROWS, {"methods": "delong"}, "compares a test with the first of a list"),
        (ROWS, {"design": "cohort"}, "takes no 'positive'"),
        (ROWS, {"adjust_for": "patient"}, "does not take 'adjust_for'"),
        (ROWS, {"format": 1}, "needs format 2"),
        (ROWS.assign(crp=3), {}, "has the same value for everyone"),
        (ROWS.assign(sepsis=ROWS.sepsis.map({"Yes": "A", "No": "B"})), {}, "is the event?"),
        (None, {"values": {"Yes": [1, 2]}}, "a list is needed for each of the two levels"),
    ],
)
def test_what_cannot_be_done_is_refused(rows, keys, message):
    with pytest.raises(studyreport.StudyError) as raised:
        analysis_of(rows, **keys)
    (problem,) = raised.value.problems
    assert message in problem.message


def test_an_area_without_an_interval_is_not_said_to_have_one():
    study = {"format": 2, "design": "diagnostic", "exposure": {"name": "Ferritin", "positive": "low"}}
    study |= {"outcome": "Anaemia", "values": {"Yes": [6, 9, 11], "No": [18, 27, 33]}}
    text = visible_text(studyreport.render(studyreport.analyze(studyreport.load(study))))
    assert "The area has no interval here" in text
    assert "with DeLong" not in text
    assert "too narrow" not in text
