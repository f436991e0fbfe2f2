"""Adjusted estimates, against fits to the ungrouped rows; and each way that a model can fail."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from scipy import optimize, stats

import studyreport
from papers.paper_support import analysis_of, finding, first_table, refusal, result_of, subjects
from studyreport.data import source
from studyreport.methods import fitting
from support import RESULT_SCHEMA, assert_reads_cleanly, assert_steps_recompute, codes, limits, visible_text

ROWS = subjects()
COVARIATES = ["age", "weight", "town"]
FORMULA = "illness ~ smoking + age + weight + C(town)"
Z = stats.norm.isf(0.025)
TOWN = {"name": "town", "reference": "Bree"}


def ratio(beta, error):
    return pytest.approx(np.exp([beta, beta - Z * error, beta + Z * error]), rel=1e-6)


def test_the_risk_ratio_has_the_sandwich_error():
    fit = smf.glm(FORMULA, ROWS, family=sm.families.Poisson()).fit(tol=1e-12)
    x, at = fit.model.exog, fit.model.exog_names.index("smoking")
    bread = np.linalg.inv((x.T * fit.mu) @ x)
    error = np.sqrt((bread @ (x.T * (fit.model.endog - fit.mu) ** 2) @ x @ bread)[at, at])
    table = first_table(ROWS, adjust_for=COVARIATES)
    assert table["primary"] == {"test": "adjusted_wald", "measure": "adjusted_risk_ratio.robust"}
    assert limits(table["results"]["adjusted_risk_ratio.robust"]) == ratio(fit.params["smoking"], error)
    assert table["results"]["adjusted_wald"]["p"] == pytest.approx(2 * stats.norm.sf(fit.params["smoking"] / error))
    assert_steps_recompute(table)


def test_the_odds_ratio_the_difference_and_the_coefficients():
    fit, results = smf.logit(FORMULA, ROWS).fit(disp=0), first_table(ROWS, adjust_for=COVARIATES)["results"]
    assert limits(results["adjusted_odds_ratio.wald"]) == ratio(fit.params["smoking"], fit.bse["smoking"])
    effect = fit.get_margeff(dummy=True).summary_frame().loc["smoking"].to_numpy()
    assert limits(results["adjusted_risk_difference.standardised"]) == pytest.approx(effect[[0, 4, 5]], rel=1e-6)
    shown = {each["term"]: each for each in results["adjusted_odds_ratio.wald"]["coefficients"]}
    names = {"Intercept": "Intercept", "age, per unit": "age", "town: Crail against Alby": "C(town)[T.Crail]"}
    for term, name in names.items():
        assert [shown[term]["estimate"], shown[term]["standard_error"]] == pytest.approx(
            [fit.params[name], fit.bse[name]]
        )


def test_more_levels_are_one_model():
    fit = smf.logit("illness ~ C(town, Treatment('Bree')) + age", ROWS).fit(disp=0)
    table = first_table(ROWS, design="case-control", exposure=TOWN, adjust_for=["age"])
    for at, part in enumerate(table["contrasts"], 1):
        assert limits(part["results"]["adjusted_odds_ratio.wald"]) == ratio(fit.params.iloc[at], fit.bse.iloc[at])
    joint = fit.wald_test(np.eye(4)[1:3], scalar=True)
    assert [table["results"]["adjusted_wald"][key] for key in ("df", "p")] == pytest.approx([2, joint.pvalue])


def test_rows_with_a_count_are_as_many_subjects():
    keys = {"adjust_for": ["sex", "town"]}
    grouped = ROWS.groupby(["sex", "town", "smoking", "illness"]).size().reset_index(name="n")
    assert first_table(grouped, data={"count": "n"}, **keys)["results"] == first_table(ROWS, **keys)["results"]


def test_the_rate_ratio_of_the_british_doctors():
    """R 4.2.2: glm(deaths ~ smoker + age, poisson, offset = log(years))."""
    rows = pd.DataFrame(
        {
            "age": list("abcde") * 2,
            "smoking": [1] * 5 + [0] * 5,
            "deaths": [32, 104, 206, 186, 102, 2, 12, 28, 28, 31],
            "years": [52407, 43248, 28612, 12663, 5317, 18790, 10673, 5710, 2585, 1462],
        }
    )
    table = first_table(rows, data={"time": "years", "events": "deaths"}, adjust_for="age")
    assert limits(table["results"]["adjusted_rate_ratio.wald"]) == pytest.approx(
        [1.4255185, 1.1549837, 1.7594215], 1e-5
    )


def matched(controls):
    rows = subjects(90 * (controls + 1), seed=controls)
    rows["set"] = np.arange(len(rows)) // (controls + 1)
    luck = np.random.default_rng(0).gumbel(size=len(rows)) + 0.8 * rows.smoking + 0.02 * rows.age
    return rows.assign(illness=(luck == luck.groupby(rows.set).transform("max")).astype(int))


MATCHED = {"design": "matched-case-control", "data": {"match": "set"}}


@pytest.mark.parametrize("controls", [1, 3])
def test_the_conditional_odds_ratio_maximises_the_conditional_likelihood(controls):
    rows = matched(controls)
    x = rows[["smoking", "age"]].to_numpy(float).reshape(-1, controls + 1, 2)
    cases = rows.illness.to_numpy().reshape(-1, controls + 1, 1)

    def shares(beta):
        weights = np.exp(x @ beta)[..., None]
        return weights / weights.sum(axis=1, keepdims=True)

    beta = optimize.root(lambda b: ((cases - shares(b)) * x).sum(axis=(0, 1)), [0, 0], tol=1e-12).x
    centred = x - (shares(beta) * x).sum(axis=1, keepdims=True)
    error = np.sqrt(np.linalg.inv(np.einsum("smi,smj->ij", shares(beta) * centred, centred))[0, 0])
    found = first_table(rows, **MATCHED, adjust_for="age")["results"]["adjusted_odds_ratio.conditional"]
    assert limits(found) == pytest.approx(np.exp([beta[0], beta[0] - Z * error, beta[0] + Z * error]), rel=1e-5)


def test_crude_and_adjusted_use_the_same_rows_and_the_rest_are_accounted_for():
    gappy = ROWS.assign(weight=ROWS.weight.where(ROWS.index >= 30))
    table, complete = first_table(gappy, adjust_for=COVARIATES), first_table(ROWS[30:], adjust_for=COVARIATES)
    assert table["results"] == complete["results"]
    assert (table["data"]["missing"]["weight"], table["data"]["analysed"]) == (30, 370)


def test_listed_exposures_are_adjusted_for_one_another_with_a_warning():
    first, second = result_of(ROWS, exposure=["smoking", TOWN], adjust_for=["smoking", "town", "age"])["tables"]
    assert (first["adjusted_for"], second["adjusted_for"]) == (["town", "age"], ["smoking", "age"])
    assert "cause" in finding(first, "mutual_adjustment")
    assert "mutual_adjustment" not in codes(first_table(ROWS, adjust_for=["smoking", "age"]))


@pytest.mark.parametrize("keys", [
    {"adjust_for": ["age", {"name": "sex", "role": "mediator"}]},
    {"adjust_for": ["age", "sex"], "stratify_by": {"name": "sex", "role": "collider"}},
])  # fmt: skip
def test_a_mediator_or_a_collider_is_not_adjusted_for(keys):
    table, name = first_table(ROWS, **keys), "adjusted_risk_ratio.robust"
    assert table["results"][name] == first_table(ROWS, adjust_for="age")["results"][name]
    assert "“sex”" in finding(table, "not_adjusted")


@pytest.mark.parametrize("measure", ["odds_ratio", "adjusted_odds_ratio", "odds_ratio.exact"])
def test_a_measure_that_is_asked_for_leads_in_its_adjusted_form(measure):
    table = first_table(ROWS, adjust_for="age", measure=measure)
    assert table["primary"]["measure"] == "adjusted_odds_ratio.wald"
    assert table["results"]["adjusted_wald"]["p"] == pytest.approx(
        smf.logit("illness ~ smoking + age", ROWS).fit(disp=0).pvalues["smoking"]
    )


FAULTS = {
    "a level with every event": (ROWS.assign(x=ROWS.illness == 1), "separation", "“False” of “x”"),
    "a number that divides them": (ROWS.assign(x=ROWS.weight + 500 * ROWS.illness), "separation", "value of “x”"),
    "two that do so together": (ROWS.assign(x=ROWS.age + 3 * ROWS.illness), "separation", "“age” and “x” together"),
    "a multiple": (
        ROWS.assign(x=12 * ROWS.age + 6),
        "collinearity",
        "“x” is determined, wholly or at some level, by “age”",
    ),
    "the exposure again": (ROWS.assign(x=1 - ROWS.smoking), "collinearity", "by “smoking”"),
    "a constant": (ROWS.assign(x="same"), "collinearity", "“x” does not vary"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_model_without_a_fit_names_the_variable_and_gives_no_number(fault):
    rows, code, words = FAULTS[fault]
    keys = {"design": "case-control", "adjust_for": ["age", "sex", "x"]}
    table = first_table(rows, **keys)
    assert words in finding(table, code)
    assert table["results"]["adjusted_odds_ratio.wald"] | {"reason": ""} == dict.fromkeys(
        ("estimate", "lower", "upper")
    ) | {"reason": "", "steps": []}
    assert table["conclusion"].endswith(first_table(rows, design="case-control")["conclusion"])
    for detail in ("worked", "summary"):
        text = visible_text(studyreport.render(analysis_of(rows, **keys), detail=detail))
        assert words in text and "could not be fitted" in text
        assert_reads_cleanly(text)


def test_the_risk_ratio_stands_where_only_the_logistic_model_is_separated():
    rows = ROWS.assign(x=((ROWS.age > 70) & (ROWS.illness == 1)) * ROWS.age / 70)
    table = first_table(rows, adjust_for={"name": "x", "type": "number"})
    assert "logistic model" in finding(table, "separation")
    assert table["results"]["adjusted_risk_ratio.robust"]["lower"] > 0
    assert table["results"]["adjusted_risk_difference.standardised"]["estimate"] is None


def test_a_strong_covariate_is_not_taken_for_separation():
    rows = ROWS.assign(x=ROWS.weight + 40 * ROWS.illness + 900 * (ROWS.index == ROWS.illness.idxmax()))
    table, fit = (
        first_table(rows, design="case-control", adjust_for="x"),
        smf.logit("illness ~ smoking + x", rows).fit(disp=0),
    )
    assert limits(table["results"]["adjusted_odds_ratio.wald"]) == ratio(fit.params["smoking"], fit.bse["smoking"])


def test_what_the_sets_were_matched_on_is_named():
    rows = matched(2)
    table = first_table(rows.assign(x=rows.set % 3), **MATCHED, adjust_for="x")
    assert "“x” does not vary within the matched sets" in finding(table, "collinearity")


def test_a_search_that_is_cut_short_gives_no_number(monkeypatch):
    monkeypatch.setattr(fitting, "_MOST_ITERATIONS", 1)
    table = first_table(ROWS, adjust_for="age")
    assert "did not converge" in finding(table, "no_convergence")
    assert table["results"]["adjusted_risk_ratio.robust"]["estimate"] is None


@pytest.mark.parametrize(("events", "is_few"), [(39, True), (40, False)])
def test_ten_events_are_wanted_for_each_coefficient(events, is_few):
    table = first_table(ROWS.assign(illness=(ROWS.index < events).astype(int)), adjust_for=["age", "town"])
    assert ("few_events" in codes(table)) == is_few
    assert not is_few or "4 coefficients but only 39 events" in finding(table, "few_events")
    assert not is_few or "“town” takes the most (2)" in finding(table, "few_events")


@pytest.mark.parametrize(("keys", "words"), [
    ({"adjust_for": "illness"}, "is the outcome"),
    ({"adjust_for": "height"}, "no column 'height'"),
    ({"adjust_for": "age", "stratify_by": "sex"}, "not by both"),
    ({"adjust_for": "age", "outcome": "town"}, "outcome of two levels"),
    ({"adjust_for": "age", "test": "fisher"}, "the main test is the model's"),
    ({"adjust_for": "age", "design": "diagnostic"}, "does not take 'adjust_for'"),
    ({"adjust_for": {"name": "sex", "type": "number"}}, "should hold numbers"),
    ({"adjust_for": {"name": "age", "type": "number", "cut": 40}}, "takes no 'cut'"),
    ({"adjust_for": {"name": "town", "reference": "Dunn"}}, "not a level"),
    ({"adjust_for": [{"name": "age", "type": "category"}] * 2}, "over the limit of 100"),
    ({"methods": "adjusted_risk_ratio"}, "needs covariates"),
])  # fmt: skip
def test_what_cannot_be_adjusted_is_refused(keys, words):
    assert words in refusal(ROWS, **keys)


def test_too_many_patterns_are_refused_with_the_variable(monkeypatch, tmp_path):
    monkeypatch.setattr(source, "MOST_GROUPS", 100)
    ROWS.to_csv(path := tmp_path / "rows.csv", index=False)
    assert "patterns, and 'weight' has the most" in refusal(None, data=str(path), adjust_for=COVARIATES, describe=[])


def test_the_result_fits_its_schema():
    whole = result_of(ROWS, outcome=["illness", "death"], adjust_for=COVARIATES, subgroups=["sex"])
    RESULT_SCHEMA.validate(whole)
    assert ["subgroups" in table for table in whole["tables"]] == [True, False]
