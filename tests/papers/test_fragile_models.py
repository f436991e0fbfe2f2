"""Models that the rows cannot carry: each is a caution, and the crude result leads."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from hypothesis import settings

import studyreport
from papers.paper_support import analysis_of, finding, first_table, paper_of, result_of, subjects
from papers.random_studies import assert_holds_together, random_study
from support import assert_reads_cleanly, codes, limits, visible_text, write

KINDS = {
    "robust": {},
    "logistic": {"design": "case-control"},
    "difference": {"measure": "risk_difference"},
    "rates": {"data": {"time": "years"}},
    "conditional": {"design": "matched-case-control", "data": {"match": "set"}},
}
FAULTS = {"collinearity", "fragile_model"}
NOISE = np.random.default_rng(3).normal(size=400)


def rows_for(kind, size=400, seed=1):
    rows = subjects(size, seed).assign(set=np.arange(size) // 2)
    if kind == "conditional":
        luck = np.random.default_rng(seed).gumbel(size=size) + 0.7 * rows.smoking + 0.02 * rows.age
        rows["illness"] = (luck == luck.groupby(rows.set).transform("max")).astype(int)
    return rows.assign(years=1 + rows.weight / 30)


def with_strays(rows, ill, well=0):
    """Smokers are all in the North, but for a few. Each of those is matched with a non-smoker."""
    alone = rows[(rows.smoking == 1) & (rows.groupby("set").smoking.transform("sum") == 1)]
    strays = [*alone.index[alone.illness == 1][:ill], *alone.index[alone.illness == 0][:well]]
    return rows.assign(x=np.where((rows.smoking == 1) & ~rows.index.isin(strays), "North", "South"))


def assert_crude_leads(rows, keys, covariates):
    """Returns the table, which says all that one without covariates says, and nothing of a model's estimates."""
    analysis = analysis_of(rows, **keys, adjust_for=covariates)
    table = analysis.to_dict()["tables"][0]
    crude = first_table(rows, **keys)
    assert table["primary"] == crude["primary"]
    assert [part["primary"] for part in table["contrasts"]] == [part["primary"] for part in crude["contrasts"]]
    assert table["conclusion"].endswith(f"so this result is crude. {crude['conclusion']}")
    modelled = [
        values
        for name, values in table["results"].items()
        if name.startswith(("adjusted_wald", "adjusted_risk", "adjusted_odds", "adjusted_rate"))
    ]
    assert {values.get("estimate", values.get("p")) for values in modelled} == {None}
    for detail in ("worked", "summary"):
        text = visible_text(studyreport.render(analysis, detail=detail))
        assert "could not be fitted soundly." in text
        assert not any(words in text for words in ("we estimated the adjusted", "We then estimated", "Adjusted for"))
        assert_reads_cleanly(text)
    return table


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("ill", "well"), [(1, 0), (1, 1), (2, 1)])
def test_a_few_subjects_do_not_carry_an_adjustment(kind, ill, well):
    table = assert_crude_leads(with_strays(rows_for(kind), ill, well), KINDS[kind], ["age", "x", "sex"])
    said = finding(table, "collinearity")
    assert said.startswith("The covariate “x” ")
    assert "“age”" not in said


@pytest.mark.parametrize(("kind", "unit"), [("robust", "subject"), ("rates", "event"), ("conditional", "matched set")])
def test_the_caution_counts_who_carries_it(kind, unit):
    table = first_table(with_strays(rows_for(kind, 120), 1), **KINDS[kind], adjust_for="x")
    assert f"rests mainly on one {unit}," in finding(table, "collinearity")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("spread", [0.01, 0.5, 6])
def test_a_dose_that_nearly_is_the_exposure(kind, spread):
    rows = rows_for(kind)
    table = assert_crude_leads(rows.assign(x=rows.smoking * (100 + spread * NOISE)), KINDS[kind], ["x", "age"])
    assert "“x” accounts for at least 99% of the variation in “smoking”" in finding(table, "collinearity")


def test_the_share_explained_is_that_of_least_squares():
    rows = rows_for("logistic")
    rows = rows.assign(x=rows.smoking * (100 + 18 * NOISE))
    share = smf.ols("smoking ~ x", rows).fit().rsquared
    table = assert_crude_leads(rows, KINDS["logistic"], "x")
    assert 0.9 < share < 0.99
    assert f"at least {int(100 * share)}% of" in finding(table, "collinearity")


def test_two_covariates_that_nearly_make_the_exposure_are_both_named():
    rows = rows_for("robust")
    rows = rows.assign(x=rows.age + 50 * rows.smoking + NOISE)
    said = finding(assert_crude_leads(rows, {}, ["age", "weight", "x"]), "collinearity")
    assert said.startswith("The covariates “age” and “x” together account for")


def test_in_a_large_study_strong_confounding_is_still_adjusted_for():
    counts = [("North", 1, 1, 1960), ("North", 1, 0, 2940), ("North", 0, 1, 40), ("North", 0, 0, 60)]
    counts += [("South", 1, 1, 10), ("South", 1, 0, 90), ("South", 0, 1, 490), ("South", 0, 0, 4410)]
    table = first_table(
        pd.DataFrame(counts, columns=["x", "smoking", "illness", "n"]), data={"count": "n"}, adjust_for="x"
    )
    assert table["results"][table["primary"]["measure"]]["estimate"] == pytest.approx(1)
    assert "If it is a confounder, keep it." in finding(table, "collinearity")


def test_one_level_of_several_can_rest_on_one_subject():
    rows = subjects()
    stray = rows.index[(rows.town == "Crail") & (rows.illness == 1)][0]
    rows["x"] = np.where((rows.town == "Crail") & (rows.index != stray), "North", "South")
    table = assert_crude_leads(rows, {"exposure": {"name": "town", "reference": "Bree"}}, "x")
    assert "the estimate for the level “Crail” of “town” rests mainly on one subject" in finding(table, "collinearity")


@pytest.mark.parametrize(
    ("kind", "ill", "well"), [("robust", 1, 0), ("robust", 2, 1), ("logistic", 1, 1), ("rates", 1, 0)]
)
def test_a_group_of_next_to_nobody_is_not_blamed_on_a_covariate(kind, ill, well):
    rows = rows_for(kind)
    chosen = [*rows.index[rows.illness == 1][:ill], *rows.index[rows.illness == 0][:well]]
    table = assert_crude_leads(rows.assign(smoking=rows.index.isin(chosen).astype(int)), KINDS[kind], "age")
    assert "rests mainly on" in finding(table, "fragile_model")


def test_one_subject_with_many_events_does_not_carry_a_rate_ratio():
    rows = with_strays(rows_for("rates"), 1)
    rows["attacks"] = rows.illness.mask((rows.smoking == 1) & (rows.x == "South"), 14)
    table = assert_crude_leads(rows, {"data": {"time": "years", "events": "attacks"}}, "x")
    assert "rests mainly on a very small part of the person-time" in finding(table, "collinearity")


def test_one_event_in_ample_time_is_still_adjusted():
    rows = rows_for("rates")
    spared = rows.index[(rows.smoking == 1) & (rows.illness == 1)][1:]
    table = first_table(
        rows.assign(illness=rows.illness.mask(rows.index.isin(spared), 0)), **KINDS["rates"], adjust_for="sex"
    )
    assert table["primary"]["measure"] == "adjusted_rate_ratio.wald"


def test_a_full_group_gets_no_robust_error_from_the_other_alone():
    """20 of 20 against 95%: the robust test gave p < 0.0001, where Fisher's gives 0.61."""
    rows = subjects().assign(
        smoking=lambda k: (k.index < 20).astype(int), illness=lambda k: (k.index < 381).astype(int)
    )
    assert "too small" in finding(assert_crude_leads(rows, {}, "sex"), "fragile_model")


def test_two_full_levels_leave_the_joint_test_no_error_between_them():
    rows = subjects(60).assign(illness=lambda k: k.illness.mask(k.town != "Bree", 1))
    table = assert_crude_leads(rows, {"exposure": {"name": "town", "reference": "Bree"}}, "sex")
    assert finding(table, "fragile_model").startswith("The estimate for “town”")


def test_in_a_paper_a_footnote_marks_the_outcome_that_has_no_model():
    rows = subjects().assign(death=lambda k: k.death.mask(k.smoking == 0, 0))
    text = paper_of(rows, outcome=["illness", "death"], adjust_for="town")
    assert "death†" in text
    assert "† The adjusted model could not be fitted soundly" in text
    assert "Adjusted risk ratio" in text
    assert "Adjusted risk ratio" not in paper_of(rows, outcome="death", adjust_for="town")


def test_a_robust_error_of_zero():
    """The groups meet only in the South, where everyone is ill."""
    rows = subjects().assign(x=lambda k: np.where((k.smoking == 0) & (k.sex == "Male"), "North", "South"))
    table = assert_crude_leads(rows.assign(illness=rows.illness.mask(rows.x == "South", 1)), {}, "x")
    assert FAULTS & codes(table)


@pytest.mark.parametrize("kind", ["robust", "logistic", "rates"])
def test_one_far_value_that_undoes_the_adjustment(kind):
    draw = np.random.default_rng(5)
    age = draw.integers(20, 80, 600)
    rows = pd.DataFrame({"age": age, "smoking": draw.binomial(1, age / 75 - 0.2), "years": 2})
    rows["illness"] = draw.binomial(1, (age / 90) ** 3)
    assert not FAULTS & codes(first_table(rows, **KINDS[kind], adjust_for="age"))
    rows.loc[rows.illness.idxmin(), "age"] = 4500
    said = finding(assert_crude_leads(rows, KINDS[kind], "age"), "fragile_model")
    assert said.startswith("The value 4500 of “age” lies far")


@pytest.mark.parametrize("kind", ["robust", "rates"])
@pytest.mark.parametrize("far", [-9999, -(10**6)])
@pytest.mark.parametrize("seed", range(4))
def test_a_far_value_whose_fitted_risk_vanishes_counts_for_nothing(kind, far, seed):
    """That subject adds nothing to the likelihood, so the fit is the one without the row."""
    rows = rows_for(kind, seed=seed)
    well = rows.illness.idxmin()
    without = first_table(rows.drop(well), **KINDS[kind], adjust_for="age")
    rows.loc[well, "age"] = far
    measure = without["primary"]["measure"]
    found = first_table(rows, **KINDS[kind], adjust_for="age")["results"][measure]
    assert limits(found) == pytest.approx(limits(without["results"][measure]), rel=1e-5)


def test_a_margin_keeps_its_lead_and_no_model_stands_beside_it():
    keys = {"outcome": {"name": "illness", "favourable": False}, "margin": {"risk_ratio": 1.5}}
    analysis = analysis_of(with_strays(rows_for("robust"), 1), **keys, adjust_for="x")
    assert analysis.to_dict()["tables"][0]["primary"] == {"test": "non_inferiority", "measure": "risk_ratio.score"}
    text = visible_text(studyreport.render(analysis))
    assert "rests mainly on one subject" in text
    assert "Adjusted for" not in text and "we estimated the adjusted" not in text


def test_the_terminal_calls_the_result_crude(run):
    with_strays(rows_for("robust"), 1).to_csv("rows.csv", index=False)
    write("s.yaml", "design: cohort\ndata: rows.csv\nexposure: smoking\noutcome: illness\nadjust_for: x\n")
    said = " ".join(run("build", "s.yaml").stdout.split())
    assert "Risk ratio" in said and "crude, as the model gives no estimate" in said


@pytest.mark.parametrize("kind", KINDS)
def test_ordinary_studies_raise_no_alarm(kind):
    for seed in range(12):
        table = first_table(rows_for(kind, 120, seed), **KINDS[kind], adjust_for=["age", "weight", "sex", "town"])
        assert not FAULTS & codes(table), seed


@pytest.mark.parametrize("kind", ["robust", "logistic"])
@pytest.mark.parametrize(("outcome", "who"), [(1, "Everybody"), (0, "Nobody")])
def test_a_covariate_that_is_known_for_one_outcome_only(kind, outcome, who):
    rows = rows_for(kind)
    table = first_table(rows.assign(x=rows.town.where(rows.illness == outcome)), **KINDS[kind], adjust_for=["age", "x"])
    assert finding(table, "separation").startswith(f"{who} who was analysed")
    assert "Records that lack “x” were left out" in finding(table, "separation")
    assert table["primary"] == {"test": None, "measure": None}


def test_a_covariate_that_is_known_for_one_group_only():
    rows = subjects()
    said = finding(first_table(rows.assign(x=rows.age.where(rows.smoking == 1)), adjust_for="x"), "collinearity")
    assert said.startswith("The exposure “smoking” does not vary") and "Records that lack “x”" in said


@pytest.mark.parametrize("kind", ["robust", "rates", "conditional"])
@pytest.mark.parametrize("unit", [1e-200, 1e-12, 1e15, 1e97])
def test_the_unit_of_a_covariate_changes_only_its_own_figures(kind, unit):
    rows = rows_for(kind, 120)
    usual, scaled = (result_of(rows.assign(age=rows.age * by), **KINDS[kind], adjust_for="age") for by in (1, unit))
    before, after = (each["tables"][0]["results"][usual["tables"][0]["primary"]["measure"]] for each in (usual, scaled))
    assert limits(after) == pytest.approx(limits(before))
    for key in ("estimate", "standard_error"):
        assert after["coefficients"][-1][key] * unit == pytest.approx(before["coefficients"][-1][key])
    before, after = (each["describe"]["variables"][0] for each in (usual, scaled))
    assert [after["sd"][0] / unit, after["smd"]] == pytest.approx([before["sd"][0], before["smd"]])


def test_a_coefficient_too_large_for_a_number_is_given_for_a_smaller_unit():
    rows = subjects()
    usual, tiny = (first_table(rows.assign(age=rows.age * by), adjust_for="age") for by in (1, 1e-312))
    before, after = (each["results"]["adjusted_odds_ratio.wald"]["coefficients"][-1] for each in (usual, tiny))
    assert after["term"] == "age, per 1e-290 units"
    assert after["estimate"] == pytest.approx(before["estimate"] * 1e22)


@pytest.mark.parametrize("seed", range(2 * settings().max_examples))
def test_any_rows_and_covariates_give_a_sound_report_or_a_refusal(seed):
    assert_holds_together(*random_study(seed))


def grouped(*groups):
    """Each is the exposure, the covariate x, the outcome and the number of such subjects."""
    rows = [group[:3] for group in groups for _ in range(group[3])]
    return pd.DataFrame(rows, columns=["smoking", "x", "illness"])


def test_one_event_in_a_handful_of_subjects_does_not_become_significant():
    """Fisher's p for 1/6 against 40/2000 is 0.117, by SciPy; Wald's is 0.02."""
    reference = [(0, x, ill, size) for x in "AB" for ill, size in ((1, 20), (0, 980))]
    rows = grouped((1, "A", 1, 1), (1, "A", 0, 2), (1, "B", 0, 3), *reference)
    assert "rests mainly on one subject" in finding(assert_crude_leads(rows, {}, "x"), "fragile_model")


def test_one_event_where_many_were_due_is_a_result():
    reference = [(0, x, ill, size) for x in "AB" for ill, size in ((1, 15), (0, 235))]
    rows = grouped((1, "A", 1, 1), (1, "A", 0, 249), (1, "B", 0, 250), *reference)
    assert not codes(first_table(rows, adjust_for="x")) & FAULTS


def test_two_unequal_far_values():
    draw = np.random.default_rng(2)
    age = draw.integers(30, 80, 600)
    smoking = (draw.random(600) < (age - 25) / 60).astype(int)
    illness = (draw.random(600) < np.exp(0.06 * (age - 85))).astype(int)
    rows = pd.DataFrame({"age": age, "smoking": smoking, "illness": illness})
    rows.loc[rows.index[rows.illness == 0][:2], "age"] = [640, 650]
    assert "The values 640 and 650 of “age” lie far" in finding(first_table(rows, adjust_for="age"), "fragile_model")


def test_a_matched_paper_without_a_fit_claims_no_adjustment():
    rows = subjects(300).assign(set=np.arange(300) // 3, illness=np.arange(300) % 3 == 0)
    analysis = analysis_of(rows.assign(x=rows.set % 2), **KINDS["conditional"], adjust_for="x")
    assert "After adjustment" not in visible_text(studyreport.render(analysis, detail="summary"))


def test_a_paper_points_to_no_figure_that_it_lacks():
    outcome = {"name": "illness", "levels": [1, 0]}
    analysis = analysis_of(subjects(100).assign(illness=0), outcome=outcome, subgroups="sex")
    assert "Figure 2" not in visible_text(studyreport.render(analysis, detail="summary"))


@pytest.mark.parametrize(("boundary", "differs"), [(1.25, True), (3, False)])
def test_a_crude_verdict_that_adjustment_would_change(boundary, differs):
    """The risk ratio is 2 at each level of x, and 0.8 overall."""
    sizes = {(1, "A"): (80, 720), (1, "B"): (120, 80), (0, "A"): (10, 190), (0, "B"): (240, 560)}
    rows = grouped(*((*key, 1 - at, size) for key, own in sizes.items() for at, size in enumerate(own)))
    outcome = {"name": "illness", "favourable": False}
    table = first_table(rows, outcome=outcome, adjust_for="x", margin={"risk_ratio": boundary})
    assert "shows non-inferiority" in table["conclusion"]
    assert "not adjusted for the covariates. This is an observational study" in table["conclusion"]
    assert ("adjusted_verdict_differs" in codes(table)) == differs
    if differs:
        assert "is 2.00 (95% CI 1.72 to 2.33), which would not show" in finding(table, "adjusted_verdict_differs")


def test_the_terminal_calls_adjusted_contrasts_adjusted(run):
    subjects(400).assign(dose=np.arange(400) % 3).to_csv("d.csv", index=False)
    write("s.yaml", "design: cohort\ndata: d.csv\nexposure: dose\noutcome: illness\nadjust_for: age\n")
    assert "Adjusted risk ratio, lowest and highest" in run("build", "s.yaml").output


@pytest.mark.parametrize("size", [1, 40])
def test_an_interaction_that_rests_on_one_subject(size):
    large = [(1, "A", 1, 40), (1, "A", 0, 160), (0, "A", 1, 40), (0, "A", 0, 160)]
    table = first_table(grouped(*large, (1, "B", 1, size), (0, "B", 1, 10), (0, "B", 0, 40)), subgroups="x")
    assert "subgroups_differ" in codes(table)
    assert ("tiny_subgroup" in codes(table)) == (size == 1)
