"""Weights, clusters and strata. The expected values are those of R's survey 4.5, for the example's rows."""

import json
import re

import jsonschema
import pandas as pd
import pytest
from scipy import stats

import studyreport
from studyreport.data import delimited
from studyreport.resources import SCHEMAS
from support import ROOT, visible_text

ROWS = pd.read_csv(ROOT / "examples/data/villages.csv")
ROWS = ROWS.assign(site=ROWS.region + ROWS.village.astype(str), arm=ROWS.village % 2)
SCHEMES = {
    "all": {"weight": "weight", "cluster": "village", "sampling_strata": "region"},
    "weights": {"weight": "weight"},
    "strata": {"weight": "weight", "sampling_strata": "region"},
    "clusters": {"cluster": "site"},
}
# svyciprop(method = "xlogit"), svymean, svyglm, svychisq and regTermTest, each with degf() of the whole design.
# A proportion ends with its design effect. A test has its statistic, both degrees of freedom and p.
SURVEY = {
    "all": {
        "proportion": [0.2383058, 0.1800927, 0.3082611, 3.606797],
        "mean": [128.7561, 126.233, 131.2791],
        "domain": [0.4450124, 0.2626005, 0.6435506],
        "risk_ratio": [1.321105, 0.9529756, 1.83144],
        "odds_ratio": [1.452255, 0.9345958, 2.256639],
        "risk_difference": [0.07048481, -0.01480128, 0.1557709],
        "mean_difference": [3.257431, -0.4168262, 6.931688],
        "adjusted_risk_ratio": [1.473778, 1.098545, 1.977181],
        "adjusted_odds_ratio": [1.865413, 1.135025, 3.065804],
        "adjusted_mean_difference": [4.379111, 1.500657, 7.257566],
        "rao_scott": [55.9931, 1.835137, 36.70274, 1.749592e-11],
        "survey_wald": [107.1404, 2, 20, 2.055575e-11],
        "adjusted_wald": [54.83439, 2, 20, 7.61984e-09],
        "oldest": [5.545681, 3.014549, 10.20205],
    },
    "weights": {
        "proportion": [0.2383058, 0.2045933, 0.2756482, 1.24788],
        "mean": [128.7561, 127.4411, 130.071],
        "domain": [0.4450124, 0.2761684, 0.6275827],
        "risk_ratio": [1.321105, 0.9712971, 1.796894],
        "odds_ratio": [1.452255, 0.9549328, 2.20858],
        "risk_difference": [0.07048481, -0.01139652, 0.1523661],
        "mean_difference": [3.257431, 0.3848343, 6.130028],
        "adjusted_risk_ratio": [1.473778, 1.106006, 1.963842],
        "adjusted_odds_ratio": [1.865413, 1.164265, 2.988809],
        "adjusted_mean_difference": [4.379111, 2.055199, 6.703023],
        "rao_scott": [42.80598, 1.998438, 1380.92, 9.447623e-19],
        "survey_wald": [78.67391, 2, 691, 1.649551e-31],
        "adjusted_wald": [34.8883, 2, 691, 3.675556e-15],
        "oldest": [5.545681, 3.229935, 9.521734],
    },
    "strata": {
        "proportion": [0.2383058, 0.2045629, 0.2756855, 1.25024],
        "mean": [128.7561, 127.4448, 130.0673],
        "domain": [0.4450124, 0.2761424, 0.6276131],
        "risk_ratio": [1.321105, 0.9717374, 1.79608],
        "odds_ratio": [1.452255, 0.955499, 2.207271],
        "risk_difference": [0.07048481, -0.01129218, 0.1522618],
        "mean_difference": [3.257431, 0.3876961, 6.127166],
        "adjusted_risk_ratio": [1.473778, 1.105966, 1.963914],
        "adjusted_odds_ratio": [1.865413, 1.164124, 2.989169],
        "adjusted_mean_difference": [4.379111, 2.059977, 6.698246],
        "rao_scott": [42.84506, 1.998135, 1374.717, 9.207129e-19],
        "survey_wald": [78.6137, 2, 688, 1.784502e-31],
        "adjusted_wald": [34.76382, 2, 688, 4.14329e-15],
        "oldest": [5.545681, 3.230678, 9.519544],
    },
    "clusters": {
        "proportion": [0.2442197, 0.1951262, 0.301045, 2.461034],
        "mean": [129.3569, 127.0584, 131.6555],
        "domain": [0.4166667, 0.2385092, 0.6196177],
        "risk_ratio": [1.4923, 1.092311, 2.03876],
        "odds_ratio": [1.725093, 1.113352, 2.672962],
        "risk_difference": [0.1059132, 0.01564274, 0.1961836],
        "mean_difference": [3.962655, 0.7678563, 7.157453],
        "adjusted_risk_ratio": [1.605245, 1.207918, 2.133269],
        "adjusted_odds_ratio": [2.110574, 1.325726, 3.360064],
        "adjusted_mean_difference": [4.635727, 1.902046, 7.369407],
        "rao_scott": [57.42761, 1.787556, 41.11378, 4.645555e-12],
        "survey_wald": [155.8983, 2, 23, 4.215881e-14],
        "adjusted_wald": [78.73743, 2, 23, 5.141357e-11],
        "oldest": [4.92894, 3.00237, 8.091755],
    },
}
EACH_SCHEME = pytest.mark.parametrize("scheme", SCHEMES)
ALONE = {"design": "single-group", "exposure": None}
PRESSURE = {"outcome": {"name": "pressure", "unit": "mmHg"}}
BANDS = {"exposure": {"name": "age", "cut": [40, 60], "reference": "Under 40"}}
ADJUSTED = {"adjust_for": ["age", "sex"]}


def analysis_of(scheme="all", rows=ROWS, data=None, **keys):
    study = {"format": 2, "design": "cross-sectional", "exposure": "smoker", "outcome": "hypertension"} | keys
    study["data"] = SCHEMES[scheme] | (data or {})
    return studyreport.analyze(studyreport.load({key: value for key, value in study.items() if value}, data=rows))


def result_of(scheme="all", **keys):
    result = analysis_of(scheme, **keys).to_dict()
    jsonschema.validate(result, json.loads((SCHEMAS / "result.schema.json").read_text("utf-8")))
    return result


def results_of(scheme="all", **keys):
    return result_of(scheme, **keys)["tables"][0]["results"]


def text_of(detail="worked", **keys):
    return visible_text(studyreport.render(analysis_of(**keys), detail=detail))


def limits(result):
    return [result[key] for key in ("estimate", "lower", "upper")]


def close_to(values):
    return pytest.approx(values, rel=2e-6)


@EACH_SCHEME
def test_one_group(scheme):
    results = results_of(scheme, **ALONE)
    found = [*limits(results["proportion.survey"]), results["design_effect"]["estimate"]]
    assert found == close_to(SURVEY[scheme]["proportion"])
    assert limits(results_of(scheme, **ALONE, **PRESSURE)["mean.survey"]) == close_to(SURVEY[scheme]["mean"])


@EACH_SCHEME
def test_a_domain_keeps_the_clusters_that_have_nobody_in_it(scheme):
    assert ROWS[ROWS.age >= 76].site.nunique() < ROWS.site.nunique()
    results = results_of(scheme, **ALONE, data={"where": {"age": {"min": 76}}})
    assert limits(results["proportion.survey"]) == close_to(SURVEY[scheme]["domain"])


@EACH_SCHEME
def test_two_groups_crude_and_adjusted(scheme):
    results = results_of(scheme, **ADJUSTED) | results_of(scheme, **ADJUSTED, **PRESSURE)
    names = [name for name in SURVEY[scheme] if name.endswith(("ratio", "difference"))]
    assert len(names) == 7
    for name in names:
        assert limits(results[f"{name}.survey"]) == close_to(SURVEY[scheme][name])


@EACH_SCHEME
def test_three_groups(scheme):
    (table,) = result_of(scheme, **BANDS, adjust_for="sex")["tables"]
    results = table["results"] | results_of(scheme, **BANDS, **PRESSURE)
    for name in ("rao_scott", "survey_wald", "adjusted_wald.survey"):
        found = [results[name][key] for key in ("statistic", "df", "df2", "p")]
        assert found == close_to(SURVEY[scheme][name.removesuffix(".survey")])
    assert limits(table["contrasts"][1]["results"]["adjusted_risk_ratio.survey"]) == close_to(SURVEY[scheme]["oldest"])


def test_the_standardised_difference_is_near_its_jackknife():
    estimate, error = 0.1011773, 0.04144128
    value, _, upper = limits(results_of(**ADJUSTED)["adjusted_risk_difference.survey"])
    assert value == close_to(estimate)
    assert (upper - value) / stats.t.ppf(0.975, 20) == pytest.approx(error, rel=0.02)


def test_a_clustered_trial_has_its_icc_and_a_caution():
    """The correlation is from R's anova(lm(y ~ arm + site))."""
    (table,) = result_of("clusters", design="rct", exposure="arm")["tables"]
    assert table["results"]["icc"]["estimate"] == close_to(0.05341235)
    assert [finding["code"] for finding in table["findings"]] == ["few_clusters"]
    assert results_of("clusters", design="rct")["icc"]["estimate"] is None


def test_table_one_has_plain_counts_beside_weighted_figures():
    mean, sd, share = 49.65185, 15.96302, 0.4502009
    age, sex = result_of(describe=["age", "sex"])["describe"]["variables"]
    assert [age["mean"][0], age["sd"][0], sex["weighted_shares"][0][0]] == close_to([mean, sd, share])
    women = sum((ROWS.smoker == "Yes") & (ROWS.sex == "Female"))
    assert f"Female {women} ({share:.1%})" in text_of("summary", describe="sex")


def test_the_prevalence_beside_a_list_of_exposures_is_weighted_and_of_everyone():
    keys = {"rows": ROWS.assign(smoker=ROWS.smoker.where(ROWS.index > 50)), "exposure": ["smoker", "arm"]}
    assert limits(result_of(**keys)["overall"]) == close_to(SURVEY["all"]["proportion"][:3])
    assert "The weighted prevalence of “hypertension” was" in text_of("summary", **keys, model=["smoker", "arm"])


@EACH_SCHEME
def test_a_row_with_a_count_is_so_many_rows(scheme):
    counted = results_of(scheme, rows=ROWS.assign(n=2), data={"count": "n"})
    doubled = results_of(scheme, rows=pd.concat([ROWS, ROWS]))
    assert limits(counted["odds_ratio.survey"]) == close_to(limits(doubled["odds_ratio.survey"]))


@EACH_SCHEME
@pytest.mark.parametrize("large", [0, 10**9], ids=["duckdb", "python"])
@pytest.mark.parametrize("style", [{}, {"sep": ";", "decimal": ","}], ids=["point", "comma"])
def test_each_reader_gives_the_same(tmp_path, monkeypatch, scheme, large, style):
    monkeypatch.setattr(delimited, "LARGE", large)
    ROWS.to_csv(path := tmp_path / "rows.csv", index=False, **style)
    results = results_of(scheme, rows=None, data={"file": str(path)}, **ADJUSTED)
    assert limits(results["adjusted_odds_ratio.survey"]) == close_to(SURVEY[scheme]["adjusted_odds_ratio"])


@pytest.mark.parametrize(("reference", "way"), [("No", "higher"), ("Yes", "lower")])
def test_the_sentence_follows_the_reference(reference, way):
    ratio = SURVEY["all"]["adjusted_risk_ratio"][0] ** (1 if reference == "No" else -1)
    text = text_of(exposure={"name": "smoker", "reference": reference}, **ADJUSTED)
    found = re.search(
        rf"the prevalence was {way} in [^.]* than in the “{reference}” group: a prevalence ratio of (\S+)", text
    )
    assert float(found[1]) == pytest.approx(ratio, abs=0.005)


@pytest.mark.parametrize(("side", "is_small"), [("greater", True), ("less", False)])
def test_a_one_sided_question_has_a_direction(side, is_small):
    assert (results_of(alternative=side)["survey_wald"]["p"] < 0.1) == is_small


def test_a_covariates_level_without_events_does_not_cancel_the_model():
    rows = ROWS.assign(rare=(ROWS.hypertension == "No") & (ROWS.index % 9 == 0))
    adjusted = results_of(rows=rows, adjust_for="rare")["adjusted_odds_ratio.survey"]
    assert limits(adjusted) == close_to(
        limits(results_of(rows=rows, data={"where": {"rare": False}})["odds_ratio.survey"])
    )


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        (ROWS.assign(sex=ROWS.smoker), "collinearity"),
        (ROWS.assign(age=ROWS.pressure), "separation"),
        (ROWS.assign(hypertension=ROWS.hypertension.where(ROWS.smoker == "No", "No")), "separation"),
    ],
)
@pytest.mark.parametrize("detail", ["worked", "summary"])
def test_a_model_without_a_fit_leaves_the_crude_result(rows, code, detail):
    keys = {"rows": rows, "measure": "odds_ratio", **ADJUSTED}
    (table,) = result_of(**keys)["tables"]
    assert code in [finding["code"] for finding in table["findings"]]
    assert table["primary"] == {"test": "rao_scott", "measure": "odds_ratio.survey"}
    assert "so this result is crude" in text_of(detail, **keys)


@pytest.mark.parametrize(
    "keys", [{}, ADJUSTED, PRESSURE, ALONE, ALONE | PRESSURE, BANDS, BANDS | PRESSURE | {"adjust_for": "sex"}]
)
@pytest.mark.parametrize("detail", ["worked", "summary"])
def test_every_report_gives_the_design_and_no_simple_method(keys, detail):
    text = text_of(detail, methods="all", **keys).partition("Withheld")[0]
    assert "24 clusters in 4 strata, which gives 20 degrees of freedom" in text
    assert not {"pearson", "fisher", "risk_ratio.log", "proportion.wilson"} & {*results_of(methods="all", **keys)}


def changed(column, value):
    return {"rows": ROWS.assign(**{column: ROWS[column].astype(object).where(ROWS.index != 5, value)})}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (changed("weight", -1), "the weight 'weight' is negative in 1 of the rows"),
        (changed("weight", None), "the weight 'weight' is missing in 1 of the rows"),
        (changed("weight", "heavy"), "no number, such as 'heavy'"),
        (changed("village", None), "the column 'village' has no value in 1 of the rows"),
        (changed("region", "Isle"), "has only one cluster"),
        ({"rows": ROWS.assign(smoker=ROWS.site == "West1")}, "has only one cluster with any weight"),
        ({"methods": "fisher"}, "not for a cross-sectional study with weights or clusters"),
        ({"measure": "risk_ratio.log"}, "cannot be used here"),
        ({"outcome": "region"}, "needs two levels"),
        ({"design": "case-control"}, "cannot yet allow for weights"),
        ({"exposure": {"name": "age", "type": "number"}}, "cannot yet allow for weights"),
        ({"design": "cohort", "outcome": {"name": "hypertension", "time": "age"}}, "cannot yet allow for weights"),
        ({"subgroups": "sex"}, "cannot yet allow for weights"),
        ({"stratify_by": "sex"}, "does not take 'stratify_by'"),
        ({"margin": {"risk_ratio": 1.5}}, "cannot take a 'margin'"),
        ({"describe": "sex", "table_one": {"p": True}}, "do not allow for weights"),
        ({"format": 1}, "needs format 2"),
    ],
)
def test_what_cannot_be_honoured_is_refused(keys, message):
    with pytest.raises(studyreport.StudyError) as raised:
        analysis_of(**keys)
    (problem,) = raised.value.problems
    assert message in problem.message
    assert problem.mend


def test_a_row_outside_the_sample_needs_no_weight():
    keys = changed("weight", None) | {"data": {"where": {"weight": {"min": 0}}}}
    assert limits(results_of(**keys)["risk_ratio.survey"]) == close_to(
        limits(results_of(rows=ROWS.drop(5))["risk_ratio.survey"])
    )


def test_a_fractional_count_points_to_weight():
    study = {"design": "cohort", "exposure": "smoker", "outcome": "hypertension", "data": {"count": "weight"}}
    with pytest.raises(studyreport.StudyError, match=r"data: \{weight: weight\}"):
        studyreport.load(study, data=ROWS)


def findings_of_clusters(events, **keys):
    """Each cluster has 25 subjects, and every other one is treated."""
    rows = [
        {"site": site, "arm": ("Drug", "Placebo")[site % 2], "death": "Yes" if subject < size else "No"}
        for site, size in enumerate(events)
        for subject in range(25)
    ]
    study = {"format": 2, "outcome": "death", "data": {"cluster": "site"}} | keys
    (table,) = studyreport.analyze(studyreport.load(study, data=pd.DataFrame(rows))).to_dict()["tables"]
    return [finding["code"] for finding in table["findings"]]


def test_clusters_that_are_alike_are_said_to_give_no_interval():
    assert "no_variation" in findings_of_clusters([5, 5], design="single-group")
    assert "no_variation" not in findings_of_clusters([5, 8], design="single-group")


def test_where_the_ratio_has_no_interval_the_test_is_set_against_the_difference():
    """R's svychisq gives p above 0.05 here, and the difference is 16 points with a standard error of about 2."""
    arm = {"name": "arm", "reference": "Placebo"}
    assert "test_interval_disagree" in findings_of_clusters([0, 3, 0, 4, 0, 5], design="trial", exposure=arm)
