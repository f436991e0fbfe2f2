"""A thesis's table: every factor crude, and some in one model. The expected values are statsmodels' and SciPy's."""

import re

import numpy as np
import pytest
import statsmodels.formula.api as smf
from scipy import stats
from statsmodels.stats.proportion import proportion_confint

import studyreport
from papers.paper_support import analysis_of, paper_of, refusal, result_of, subjects

ROWS = subjects()
ROWS.loc[::13, "weight"] = None
FACTORS = [
    "smoking",
    {"name": "Town", "column": "town", "reference": "Bree"},
    {"name": "Age", "column": "age", "unit": "years", "per": 10},
    {"name": "sex", "reference": "Male"},
]
THESIS = {"format": 2, "design": "cross-sectional", "exposure": FACTORS, "measure": "odds_ratio"}
MODEL = THESIS | {"model": ["smoking", "town", "Age"]}


def limits(result):
    return [result[key] for key in ("estimate", "lower", "upper")]


def odds_ratios(formula, rows=ROWS):
    fit = smf.logit(f"illness ~ {formula}", rows).fit(disp=False)
    return dict(zip(fit.params.index, np.exp(np.column_stack([fit.params, fit.conf_int()])), strict=True))


def row_of(name, **keys):
    text = studyreport.render(analysis_of(ROWS, **keys), "md", detail="summary")
    (line,) = re.findall(rf"(?m)^\| \*\*{name}.*", text)
    return [cell.strip() for cell in line.split("|")[1:-1]]


def test_those_in_the_model_are_adjusted_for_one_another_and_the_rest_are_crude():
    smoking, town, age, sex = result_of(ROWS, **MODEL)["tables"]
    expected = odds_ratios("smoking + C(town, Treatment('Bree')) + I(age / 10)")
    found = [
        smoking["results"]["adjusted_odds_ratio.wald"],
        *(part["results"]["adjusted_odds_ratio.wald"] for part in town["contrasts"]),
        age["results"]["adjusted_odds_ratio.per_unit"],
    ]
    names = ["smoking", *(f"C(town, Treatment('Bree'))[T.{town}]" for town in ("Alby", "Crail")), "I(age / 10)"]
    assert np.array(list(map(limits, found))) == pytest.approx(np.array([expected[name] for name in names]), rel=1e-5)
    assert not any(name.startswith("adjusted_odds") for name in sex["results"])


def test_covariates_join_the_model_and_only_its_factors_lose_their_rows():
    smoking, *_, sex = result_of(ROWS, **THESIS, model="smoking", adjust_for="weight")["tables"]
    assert limits(smoking["results"]["adjusted_odds_ratio.wald"]) == pytest.approx(
        odds_ratios("smoking + weight")["smoking"], rel=1e-5
    )
    assert (smoking["data"]["analysed"], sex["data"]["analysed"]) == (ROWS.weight.count(), len(ROWS))


def test_one_table_has_each_estimate_beside_its_own_p():
    crude = smf.logit("illness ~ I(age / 10)", ROWS).fit(disp=False)
    adjusted = smf.logit("illness ~ smoking + town + I(age / 10)", ROWS).fit(disp=False)
    assert max(crude.pvalues.iloc[-1], adjusted.pvalues.iloc[-1]) < 0.001
    name, _, before, _, after, _ = row_of("Age", **MODEL)
    assert name == "**Age, per 10\u00a0years**"
    for cell, fit in ((before, crude), (after, adjusted)):
        assert cell.startswith(f"{np.exp(fit.params.iloc[-1]):.2f} (")
    p = stats.chi2_contingency(ROWS.groupby("town").illness.value_counts().unstack()).pvalue
    q = adjusted.wald_test_terms(scalar=True).table.pvalue["town"]
    assert [float(row_of("Town", **MODEL)[at]) for at in (3, 5)] == pytest.approx([p, q], abs=0.005)
    assert row_of("sex", **MODEL)[5] == "—"


def test_the_prevalence_is_of_everyone_whose_outcome_is_known():
    rows = ROWS.assign(smoking=ROWS.smoking.where(ROWS.index % 9 > 0), illness=ROWS.illness.where(ROWS.index % 50 > 0))
    events, size = int(rows.illness.sum()), int(rows.illness.count())
    lower, upper = proportion_confint(events, size, method="wilson")
    assert limits(result_of(rows, **MODEL)["overall"]) == pytest.approx([events / size, lower, upper])
    text = paper_of(rows, **MODEL, text={"discussion": "It was {{ overall.estimate }}."})
    assert f"was {events / size:.1%} ({events} of {size}; 95% CI {lower:.1%} to {upper:.1%})" in text
    assert f"It was {events / size:.1%}." in text


def test_a_case_control_study_has_no_prevalence():
    assert "overall" not in result_of(ROWS, **MODEL | {"design": "case-control"})


def test_the_same_thesis_as_tables_is_one_paper_with_one_row_for_each_factor():
    tables = [
        {"design": "single-group"},
        {"exposure": ["smoking", "death"]},
        {"id": "both", "exposure": ["smoking", "death"], "adjust_for": ["smoking", "death"]},
    ]
    source = {"format": 2, "design": "cross-sectional", "outcome": "illness", "describe": "age", "tables": tables}
    text = studyreport.render(studyreport.analyze(studyreport.load(source, data=ROWS)), "md", detail="summary")
    assert f"{ROWS.illness.sum()} of 400" in text.partition("## Methods")[0]
    assert re.findall(r"(?m)^\| \*\*(\w+)", text) == ["smoking", "death"]
    assert "Characteristics of the 400" in text


def test_only_odds_ratios_are_said_to_overstate_a_common_outcome():
    assert "outcome was common" in paper_of(ROWS, **MODEL)
    assert "outcome was common" not in paper_of(ROWS, **MODEL | {"measure": "risk_ratio"})


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"model": ["smoking", "weight"]}, "'weight' is not among the exposures"),
        ({"model": ["smoking"]}, "a model of one variable adjusts for nothing"),
        ({"exposure": "smoking"}, "'model' picks from a list of exposures"),
        ({"format": 1, "exposure": ["smoking", "death"], "model": ["smoking", "death"]}, "'model' needs format 2"),
        (
            {"exposure": [FACTORS[2], {"name": "Old", "column": "age", "cut": 50, "reference": "Under 50"}]}
            | {"model": ["Age", "Old"]},
            "the model would hold the column 'age' twice",
        ),
    ],
)
def test_a_model_that_cannot_be_is_refused(keys, message):
    assert message in refusal(ROWS, **MODEL | keys)
