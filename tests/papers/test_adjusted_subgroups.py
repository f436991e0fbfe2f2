"""Subgroups within a model. The expected values are from statsmodels' formulas, on ungrouped rows."""

from pathlib import Path

import numpy as np
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf

from outcomes.outcome_support import assert_sound, figures, refusal, table_of, text_of
from papers.paper_support import subjects
from support import codes, write

ROWS = subjects(600).assign(
    years=lambda rows: 1 + rows.index % 9, coast=lambda rows: np.where(rows.town == "Crail", "Yes", "No")
)
STUDY = {"format": 2, "design": "cohort", "exposure": "smoking", "outcome": "illness", "adjust_for": ["age"]}
BY_TOWN = STUDY | {"subgroups": ["town"]}
TERMS = "~ age + town + smoking:town"
Z = 1.959963985


def by_label(variable, method):
    return {level["label"]: figures(level["results"][method]) for level in variable["levels"]}


def wald(values, covariance):
    gaps = np.diff(np.eye(len(values)), axis=0)
    return (gaps @ values) @ np.linalg.solve(gaps @ covariance @ gaps.T, gaps @ values)


def of_the_exposure(fit):
    """Its coefficient in each subgroup, and their covariance."""
    places = [at for at, name in enumerate(fit.model.exog_names) if name.startswith("smoking:")]
    return np.asarray(fit.params)[places], np.asarray(fit.cov_params())[np.ix_(places, places)]


def poisson(**keys):
    return smf.glm(f"illness {TERMS}", ROWS, family=sm.families.Poisson(), **keys)


MODELS = {
    "adjusted_risk_ratio.robust": ({}, lambda: poisson().fit(cov_type="HC0")),
    "adjusted_odds_ratio.wald": ({"design": "case-control"}, lambda: smf.logit(f"illness {TERMS}", ROWS).fit(disp=0)),
    "adjusted_rate_ratio.wald": ({"data": {"file": "-", "time": "years"}}, lambda: poisson(exposure=ROWS.years).fit()),
    "adjusted_hazard_ratio.cox": (
        {"outcome": {"name": "illness", "time": "years"}},
        lambda: smf.phreg(f"years {TERMS}", ROWS, status=ROWS.illness, ties="efron").fit(),
    ),
}


@pytest.mark.parametrize("method", MODELS)
def test_each_ratio_and_the_interaction_come_from_one_model(method):
    keys, fit = MODELS[method]
    values, covariance = of_the_exposure(fit())
    (town,) = assert_sound(BY_TOWN | keys, ROWS)["subgroups"]
    errors = np.sqrt(covariance.diagonal())
    known = np.exp(np.column_stack([values, values - Z * errors, values + Z * errors]))
    assert np.array(list(by_label(town, method).values())) == pytest.approx(known, rel=1e-5)
    assert figures(town["adjusted_interaction"])[:2] == pytest.approx([wald(values, covariance), 2], rel=1e-5)
    assert {level["primary"]["measure"] for level in town["levels"]} == {method}
    assert town["interaction"]["method"].startswith("woolf_homogeneity")


def test_mean_differences_get_the_f_test_of_the_product_term():
    (town,) = assert_sound(BY_TOWN | {"outcome": {"name": "weight", "type": "number"}}, ROWS)["subgroups"]
    fit = smf.ols(f"weight {TERMS}", ROWS).fit()
    statistic, p, _ = fit.compare_f_test(smf.ols("weight ~ age + town + smoking", ROWS).fit())
    assert figures(town["adjusted_interaction"]) == pytest.approx([statistic, 2, fit.df_resid, p])
    name = "smoking:town[Bree]"
    known = [fit.params[name], *fit.conf_int().loc[name]]
    assert by_label(town, "adjusted_mean_difference")["Bree"] == pytest.approx(known)


def test_a_risk_difference_is_standardised_to_each_subgroup():
    fit = smf.logit(f"illness {TERMS}", ROWS).fit(disp=0)

    def differences(beta):
        both = (smf.logit(f"illness {TERMS}", ROWS.assign(smoking=value)).exog for value in (1, 0))
        risks = (ROWS.assign(p=fit.model.predict(beta, x)).groupby("town").p.mean().to_numpy() for x in both)
        return np.subtract(*risks)

    beta = fit.params.to_numpy()
    slopes = np.column_stack([differences(beta + 1e-6 * e) - differences(beta - 1e-6 * e) for e in np.eye(len(beta))])
    covariance = slopes @ fit.cov_params().to_numpy() @ slopes.T / 2e-6**2
    (town,) = assert_sound(BY_TOWN | {"measure": "risk_difference"}, ROWS)["subgroups"]
    found = [each[0] for each in by_label(town, "adjusted_risk_difference.standardised").values()]
    assert found == pytest.approx(differences(beta))
    assert town["adjusted_interaction"]["statistic"] == pytest.approx(wald(differences(beta), covariance), rel=1e-5)


@pytest.mark.parametrize(
    ("covariate", "by", "terms"),
    [("town", "town", "town"), ("town", "coast", "town"), ("coast", "town", "town"), ("sex", "town", "sex + town")],
)
def test_a_variable_that_follows_from_a_covariate_enters_once(covariate, by, terms):
    source = STUDY | {"design": "case-control", "adjust_for": [covariate], "subgroups": [by]}
    (found,) = table_of(source, ROWS)["subgroups"]
    fit = smf.logit(f"illness ~ {terms} + smoking:{by}", ROWS).fit(disp=0)
    assert found["adjusted_interaction"]["statistic"] == pytest.approx(wald(*of_the_exposure(fit)), rel=1e-5)


def confounded():
    """Smoking does nothing. Among men alone, the smokers are the old."""
    rows = subjects(3000, seed=2)
    draw = np.random.default_rng(3)
    smoking = draw.binomial(1, np.where(rows.sex == "Male", (rows.age - 15) / 70, 0.4))
    return rows.assign(smoking=smoking, illness=draw.binomial(1, 0.03 * np.exp((rows.age - 20) / 20)))


def test_an_interaction_that_is_only_confounding_is_not_claimed():
    source = STUDY | {"subgroups": ["sex"], "text": {"results": "The interaction had {{ subgroups.sex.p }}."}}
    table = table_of(source, confounded())
    (sex,) = table["subgroups"]
    assert sex["interaction"]["p"] < 0.01
    assert (p := sex["adjusted_interaction"]["p"]) > 0.1
    assert "subgroups_differ" not in codes(table)
    paper = text_of(source, confounded(), "summary")
    assert f"not enough evidence that the risk ratio differed by “sex” (interaction p = {p:.2f})" in paper
    assert f"The interaction had p = {p:.2f}." in paper
    assert "The adjusted risk ratio for “illness”, comparing" in paper
    assert "Woolf" not in paper
    assert "subgroups_differ" in codes(table_of(source | {"adjust_subgroups": False}, confounded()))


def test_a_subgroup_with_an_eventless_group_is_left_out_of_the_model():
    rows = ROWS.assign(illness=ROWS.illness.where((ROWS.town != "Alby") | (ROWS.smoking == 1), 0))
    (town,) = assert_sound(BY_TOWN | {"measure": "odds_ratio"}, rows)["subgroups"]
    fit = smf.logit(f"illness {TERMS}", rows[rows.town != "Alby"]).fit(disp=0)
    assert by_label(town, "adjusted_odds_ratio.wald")["Alby"] == [None] * 3
    assert figures(town["adjusted_interaction"])[:2] == pytest.approx([wald(*of_the_exposure(fit)), 1], rel=1e-5)


def test_one_subgroup_that_is_left_has_its_estimate_and_no_test():
    rows = ROWS.assign(illness=ROWS.illness.where((ROWS.sex == "Male") | (ROWS.smoking == 1), 0))
    (sex,) = assert_sound(STUDY | {"measure": "odds_ratio", "subgroups": ["sex"]}, rows)["subgroups"]
    fit = smf.logit("illness ~ age + smoking", rows[rows.sex == "Male"]).fit(disp=0)
    assert by_label(sex, "adjusted_odds_ratio.wald")["Male"][0] == pytest.approx(np.exp(fit.params["smoking"]))
    assert sex["adjusted_interaction"]["p"] is None


def test_a_model_that_is_fragile_leaves_them_crude_and_says_so():
    """In one town, all but two smoke."""
    rows = ROWS.assign(smoking=ROWS.smoking.mask(ROWS.town == "Alby", 1))
    rows.loc[:1, ["town", "smoking", "illness"]] = [["Alby", 0, 0], ["Alby", 0, 1]]
    table = assert_sound(BY_TOWN, rows)
    assert "crude_subgroups" in codes(table)
    assert "adjusted_interaction" not in table["subgroups"][0]
    assert "The crude risk ratio for “illness”, comparing" in text_of(BY_TOWN, rows, "summary")


def test_beside_a_margin_they_are_crude_as_the_result_is():
    source = BY_TOWN | {"outcome": {"name": "illness", "favourable": False}, "margin": {"risk_ratio": 3}}
    assert "adjusted_interaction" not in table_of(source, ROWS)["subgroups"][0]


def test_the_key_is_refused_where_it_does_nothing():
    assert "'adjust_subgroups' is for" in refusal(STUDY | {"adjust_subgroups": False}, ROWS)


def test_format_1_keeps_them_crude_and_its_upgrade_says_so(run):
    ROWS.to_csv("d.csv", index=False)
    write(
        "s.yaml", "design: cohort\ndata: d.csv\nexposure: smoking\noutcome: illness\nadjust_for: age\nsubgroups: sex\n"
    )
    before = table_of("s.yaml")["subgroups"]
    assert "adjusted_interaction" not in before[0]
    assert "added adjust_subgroups: false" in run("upgrade", "s.yaml").output
    assert "adjust_subgroups: false" in Path("s.yaml").read_text("utf-8")
    assert table_of("s.yaml")["subgroups"] == before
