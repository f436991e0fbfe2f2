"""A covariate's level with one outcome. statsmodels, given every row, runs towards the same limit."""

import numpy as np
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from statsmodels.discrete.conditional_models import ConditionalLogit

from outcomes.outcome_support import assert_sound, figures, text_of
from papers.paper_support import finding, subjects
from support import codes

pytestmark = pytest.mark.filterwarnings("ignore:::statsmodels")
STUDY = {"format": 2, "design": "cohort", "exposure": "smoking", "outcome": "illness", "adjust_for": ["age", "town"]}
FORMULA = "illness ~ smoking + age + town"


def with_a_village(illness):
    rows = subjects().assign(years=lambda rows: 1 + rows.index % 9)
    rows.loc[:19, ["town", "illness"]] = ["Dee", illness]
    return rows


def ratio(fit):
    return list(np.exp([fit.params["smoking"], *fit.conf_int().loc["smoking"]]))


@pytest.mark.parametrize(("illness", "who"), [(0, "Nobody"), (1, "Everybody")])
def test_the_estimates_stand_and_the_level_is_named(illness, who):
    rows = with_a_village(illness)
    table = assert_sound(STUDY, rows)
    logistic = smf.glm(FORMULA, rows, family=sm.families.Binomial()).fit()
    poisson = smf.glm(FORMULA, rows, family=sm.families.Poisson()).fit(cov_type="HC0")
    difference = (logistic.predict(rows.assign(smoking=1)) - logistic.predict(rows.assign(smoking=0))).mean()
    results = table["results"]
    assert figures(results["adjusted_odds_ratio.wald"]) == pytest.approx(ratio(logistic), rel=1e-5)
    assert figures(results["adjusted_risk_ratio.robust"]) == pytest.approx(ratio(poisson), rel=1e-5)
    assert results["adjusted_risk_difference.standardised"]["estimate"] == pytest.approx(difference, rel=1e-5)
    assert table["primary"]["measure"] == "adjusted_risk_ratio.robust"
    assert finding(table, "certain_level").startswith(f"{who} at the level “Dee” of “town” had the event.")
    assert ("in the logistic model" in finding(table, "certain_level")) == bool(illness)
    assert "at the level “Dee”" in text_of(STUDY, rows, "summary")


def test_so_too_of_rates_and_of_hazards():
    rows = with_a_village(0)
    rates = assert_sound(STUDY | {"data": {"file": "-", "time": "years"}}, rows)["results"]
    poisson = smf.glm(FORMULA, rows, family=sm.families.Poisson(), exposure=rows.years).fit()
    assert figures(rates["adjusted_rate_ratio.wald"]) == pytest.approx(ratio(poisson), rel=1e-5)
    hazards = assert_sound(STUDY | {"outcome": {"name": "illness", "time": "years"}}, rows)["results"]
    rest = rows[rows.town != "Dee"]
    cox = smf.phreg("years ~ smoking + age + town", rest, status=rest.illness, ties="efron").fit()
    known = np.exp(cox.params[cox.model.exog_names.index("smoking")])
    assert hazards["adjusted_hazard_ratio.cox"]["estimate"] == pytest.approx(known, rel=1e-5)


def test_so_too_in_matched_sets():
    rows = subjects(300).assign(set=lambda rows: rows.index // 3, illness=lambda rows: (rows.index % 3 == 0) * 1)
    rows.loc[[1, 2, 4, 7], "town"] = "Dee"
    table = assert_sound(STUDY | {"design": "matched-case-control", "data": {"file": "-", "match": "set"}}, rows)
    rest = rows[(rows.town != "Dee") & (rows.set > 0)]
    x = np.column_stack([rest.smoking, rest.age, rest.town == "Bree", rest.town == "Crail"]).astype(float)
    fit = ConditionalLogit(rest.illness.to_numpy(), x, groups=rest.set.to_numpy()).fit(method="newton", disp=False)
    assert table["results"]["adjusted_odds_ratio.conditional"]["estimate"] == pytest.approx(np.exp(fit.params[0]))


def test_a_covariate_of_two_levels_leaves_the_estimate_in_the_other():
    rows = subjects().assign(illness=lambda rows: rows.illness * (rows.sex == "Male"))
    table = assert_sound(STUDY | {"design": "case-control", "adjust_for": ["sex"]}, rows)
    (d, c), (b, a) = rows[rows.sex == "Male"].groupby(["smoking", "illness"]).size().unstack().to_numpy()
    assert table["results"]["adjusted_odds_ratio.wald"]["estimate"] == pytest.approx(a * d / (b * c))


def test_if_the_others_give_no_estimate_there_is_none():
    """Every non-smoker lives where nobody fell ill."""
    rows = with_a_village(0)
    rows = rows[(rows.smoking == 1) | (rows.town == "Dee")]
    table = assert_sound(STUDY, rows)
    assert table["results"]["adjusted_risk_ratio.robust"]["estimate"] is None
    assert "certain_level" not in codes(table)
