"""Non-inferiority, and the estimate within subgroups."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats
from statsmodels.genmod.families import links

import studyreport
from papers.paper_support import finding, first_table, refusal, subjects
from studyreport.methods.registry import METHODS
from studyreport.study.model import Margin
from support import assert_reads_cleanly, assert_steps_recompute, codes, report_text, study, table_of, tables, write

MARGINS = [
    (True, "risk_difference", 0.1, -0.1),
    (False, "risk_difference", "7.5%", 0.075),
    (True, "risk_ratio", 0.85, 0.85),
    (False, "risk_ratio", 1.5, 1.5),
]


def trial(counts, favourable, margin, **keys):
    source = study(counts, "trial", margin=margin, **keys)
    return source | {"outcome": source["outcome"] | ({} if favourable is None else {"favourable": favourable})}


@pytest.mark.parametrize(("favourable", "scale", "written", "boundary"), MARGINS)
def test_the_score_test_follows_its_definition(favourable, scale, written, boundary):
    """With the risks that SciPy finds most likely at the margin."""
    table, is_ratio = table_of(trial([[68, 132], [72, 118]], favourable, {scale: written})), scale == "risk_ratio"
    events, sizes, weights = np.array([68, 72]), np.array([200, 190]), np.array([1, -boundary if is_ratio else -1])

    def risks(reference):
        return np.array([reference * boundary if is_ratio else reference + boundary, reference])

    best = optimize.minimize_scalar(
        lambda q: -stats.binom.logpmf(events, sizes, risks(q)).sum(), bounds=(0.2, 0.6), options={"xatol": 1e-10}
    )
    variance = weights**2 @ (risks(best.x) * (1 - risks(best.x)) / sizes) * (1 if is_ratio else 390 / 389)
    z = (weights @ (events / sizes) - (0 if is_ratio else boundary)) / variance**0.5
    assert table["primary"] == {"test": "non_inferiority", "measure": f"{scale}.score"}
    assert table["results"]["non_inferiority"]["p"] == pytest.approx(stats.norm.sf(z if favourable else -z))


@settings(max_examples=60)
@given(tables().filter(lambda counts: all(map(any, counts))), st.sampled_from(MARGINS), st.sampled_from([0.05, 0.2]))
def test_the_test_the_interval_and_the_words_agree(counts, margin, alpha):
    favourable, scale, written, boundary = margin
    source = trial(counts, favourable, {scale: written}, alpha=alpha)
    table = table_of(source)
    assert_steps_recompute(table)
    assert_reads_cleanly(report_text(source))
    if (p := table["results"]["non_inferiority"]["p"]) is None:
        assert scale == "risk_ratio" and not counts[0][0] + counts[1][0]
        return
    lower, upper = (float(table["results"][f"{scale}.score"][key]) for key in ("lower", "upper"))
    is_shown, said = lower > boundary if favourable else upper < boundary, table["conclusion"]
    assert (p <= alpha / 2) == is_shown == ("shows non-inferiority" in said) != ("was not shown" in said)
    assert ("whole interval lies beyond" in said) == (upper < boundary if favourable else lower > boundary)
    assert "inferior" not in said.replace("non-inferior", "")
    if "in favour of the Exposed" in said:
        assert lower > (scale == "risk_ratio") if favourable else upper < (scale == "risk_ratio")


EDGES = [[0, 1], [1, 0], [0, 50], [50, 0], [1, 49], [49, 1], [0, 10**6], [10**6, 0], [10**6, 2]]


@pytest.mark.parametrize("scale", ["risk_ratio", "risk_difference"])
@pytest.mark.parametrize("favourable", [True, False])
@pytest.mark.parametrize("exposed", EDGES, ids=str)
def test_at_the_edges_the_verdict_turns_just_where_the_interval_ends(exposed, favourable, scale):
    null = int(scale == "risk_ratio")
    usual = next({scale: written} for *case, written, _ in MARGINS if case == [favourable, scale])
    tried = 0
    for reference in EDGES:
        (table,) = studyreport.load(trial([exposed, reference], favourable, usual)).tables
        found = METHODS[f"{scale}.score"].run(table)
        limit = found.lower if favourable else found.upper
        if limit is None:
            assert METHODS["non_inferiority"].run(table).p is None
            continue
        near = [limit + step * min(abs(limit - null), abs(limit)) for step in (-1e-3, 1e-3)]
        for boundary in (table.margin.boundary, *near):
            is_allowed = 0 < boundary < math.inf if null else abs(boundary) < 1
            if is_allowed and (boundary < null) == favourable:
                test = METHODS["non_inferiority"].run(replace(table, margin=Margin(scale, boundary)))
                assert test.rejects(0.05) == (limit > boundary if favourable else limit < boundary), reference
                tried += 1
    assert tried > len(EDGES) / 2


def test_two_arms_that_are_all_cured_favour_neither():
    """Koopman's limits are then n₁ / (n₁ + z²) and (n₀ + z²) / n₀."""
    said = table_of(trial([[50, 0], [50, 0]], True, {"risk_ratio": 0.9}))["conclusion"]
    assert "(95% CI 0.929 to 1.08). The lower limit, 0.929, lies above the margin" in said
    assert "in favour" not in said
    assert "was not shown" in table_of(trial([[50, 0], [50, 0]], True, {"risk_ratio": 0.95}))["conclusion"]


def test_a_p_between_half_of_alpha_and_alpha_shows_nothing():
    source = trial([[166, 34], [172, 28]], True, {"risk_difference": 0.1})
    assert 0.025 < table_of(source)["results"]["non_inferiority"]["p"] < 0.05
    assert "is above α = 0.025. So the null hypothesis is not rejected" in report_text(source)
    assert "Margin −10" in report_text(source, detail="summary")


@pytest.mark.parametrize(("cured", "verdict"), [(166, "not shown"), (172, "shown")])
def test_the_terminal_says_what_a_margins_p_means(run, cured, verdict):
    write("s.yaml", json.dumps(trial([[cured, 200 - cured], [172, 28]], True, {"risk_difference": 0.1})))
    assert f"; non-inferiority {verdict}" in " ".join(run("build", "s.yaml").stdout.split())


def test_a_p_just_above_alpha_shows_its_side_in_a_study_with_a_margin():
    assert "p = 0.0504 is above α = 0.05" in report_text(trial([[258, 42], [240, 60]], True, {"risk_difference": 0.1}))


def test_an_assumed_reference_names_the_treatment_on_test():
    source = trial([[166, 34], [172, 28]], True, {"risk_difference": 0.1})
    source["exposure"] = {"name": "Course", "levels": ["14 days", "7 days"]}
    assert "the reference of “Course”, so “14 days” is the treatment on test" in report_text(source)


@pytest.mark.parametrize(("favourable", "margin", "keys", "words"), [
    (None, {"risk_difference": 0.1}, {}, "which way is worse"),
    (True, {"risk_difference": 10}, {}, "is no margin"),
    (False, {"risk_difference": -0.1}, {}, "is no margin"),
    (True, {"risk_ratio": 1.5}, {}, "no margin for a favourable event"),
    (False, {"risk_ratio": 0.8}, {}, "no margin for an unwanted event"),
    (True, {"risk_ratio": 0.9, "risk_difference": 0.1}, {}, "one measure"),
    (True, {"risk_ratio": 0.9}, {"alternative": "greater"}, "its own one-sided test"),
    (True, {"risk_ratio": 0.9}, {"test": "fisher"}, "the main test"),
    (True, {"risk_ratio": 0.9}, {"measure": "odds_ratio"}, "the main measure"),
])  # fmt: skip
def test_a_margin_that_means_nothing_is_refused(favourable, margin, keys, words):
    with pytest.raises(studyreport.StudyError, match=words):
        table_of(trial([[68, 132], [72, 118]], favourable, margin, **keys))


ROWS = subjects(900).assign(years=lambda rows: 1 + rows.weight / 30)


@pytest.mark.parametrize(("keys", "measure", "model"), [
    ({}, "risk_ratio.log", {"family": sm.families.Binomial(links.Log())}),
    ({"design": "case-control"}, "odds_ratio.woolf", {"family": sm.families.Binomial()}),
    ({"measure": "risk_difference"}, "risk_difference.wald", {"family": sm.families.Binomial(links.Identity())}),
    ({"data": {"time": "years"}}, "rate_ratio.log", {"family": sm.families.Poisson(), "exposure": ROWS.years}),
])  # fmt: skip
@pytest.mark.filterwarnings("ignore:The .* link function does not respect")
def test_woolfs_test_is_the_wald_test_of_a_saturated_model(keys, measure, model):
    fit = smf.glm("illness ~ 0 + C(town) + C(town):smoking", ROWS, **model).fit(tol=1e-12)
    table, effects = first_table(ROWS, subgroups="town", **keys), fit.params.to_numpy()[3:]
    (found,) = table["subgroups"]
    estimates = [level["results"][measure]["estimate"] for level in found["levels"]]
    assert estimates == pytest.approx(effects if "difference" in measure else np.exp(effects), rel=1e-5)
    statistic = fit.wald_test([[0, 0, 0, 1, -1, 0], [0, 0, 0, 1, 0, -1]], scalar=True).statistic
    assert found["interaction"]["p"] == pytest.approx(stats.chi2.sf(statistic, 2), rel=1e-5)
    assert table["conclusion"] == first_table(ROWS, **keys)["conclusion"]


def test_an_interaction_is_a_caution_and_the_overall_effect_stays_the_result():
    rows = ROWS.assign(illness=ROWS.illness.where((ROWS.sex == "Male") | (ROWS.smoking == 0), ROWS.death))
    table = first_table(rows, design="trial", subgroups=["town", "sex"])
    assert "differs by “sex” (" in finding(table, "subgroups_differ")
    assert table["conclusion"] == first_table(rows, design="trial")["conclusion"]
    assert "subgroups_differ" not in codes(first_table(ROWS, subgroups="sex"))


def test_those_without_a_subgroup_stay_in_the_overall_result():
    table = first_table(ROWS.assign(sex=ROWS.sex.where(ROWS.index >= 25)), subgroups="sex")
    assert (table["data"]["analysed"], table["subgroups"][0]["missing"]) == (900, 25)


@pytest.mark.parametrize(("keys", "words"), [
    ({"subgroups": "smoking"}, "is being compared"),
    ({"subgroups": "age"}, "60 different values"),
    ({"subgroups": "sex", "exposure": "town"}, "compares two groups"),
    ({"subgroups": "sex", "data": {"where": {"sex": "Male"}}}, "fewer than two levels"),
])  # fmt: skip
def test_subgroups_that_cannot_be_made_are_refused(keys, words):
    assert words in refusal(ROWS, **keys)


@pytest.mark.parametrize(("counts", "harms"), [([[80, 20], [90, 10]], True), ([[90, 10], [80, 20]], False)])
def test_a_number_needed_to_treat_says_when_it_is_of_harm(counts, harms):
    outcome = {"name": "Cure", "levels": ["Yes", "No"], "favourable": True}
    text = report_text(study(counts, "trial") | {"outcome": outcome}, detail="summary")
    assert ("Number needed to treat, for one more to be harmed" in text) == harms
