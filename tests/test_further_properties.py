"""Seeded properties of person-time, meta-analysis, diagnostic accuracy and agreement."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from statsmodels.stats import inter_rater, meta_analysis

from support import any_counts, assert_sound, counts, limits, person_time, ratings, stratified, study, table_of, tables
from test_design_properties import choices, options, small, strata_of

details = st.sampled_from(["worked", "summary"])
times = st.one_of(st.integers(1, 50_000), st.sampled_from([0.001, 0.5, 12.25, 1234.567, 10**9]))


def layers(events, groups=2, least=1, most=1):
    layer = st.lists(st.tuples(events, times), min_size=groups, max_size=groups)
    return st.lists(layer, min_size=least, max_size=most).filter(lambda all_: any(n for one in all_ for n, _ in one))


TWO_SIDED = {"alternative": "two-sided"}
"""For designs that have no test."""


@given(
    st.one_of(layers(small), layers(any_counts), layers(small, 3), layers(small, 2, 2, 4), layers(any_counts, 2, 2, 3)),
    options,
    choices(
        design="trial",
        role="mediator",
        test="rate_score rate_exact",
        measure="rate_difference rate_ratio.log mh_rate_ratio",
    ),
    details,
)
def test_any_person_time_gives_a_sound_report(parts, keys, overruled, detail):
    assert_sound(person_time(*parts, **keys, **overruled), detail)


@given(
    st.one_of(strata_of(small), strata_of(counts), strata_of(any_counts)),
    options,
    choices(
        test="cmh pooled_effect",
        measure="odds_ratio risk_difference peto_odds_ratio mh_odds_ratio random_odds_ratio.reml logit_risk_ratio",
    ),
    details,
)
def test_any_meta_analysis_gives_a_sound_report(studies, keys, overruled, detail):
    assert_sound(stratified(studies, "meta-analysis", **keys, **overruled), detail)


@given(
    st.one_of(tables(small), tables(any_counts)),
    options,
    choices(prevalence="1% 0.5 1/30000", measure="ppv lr_negative npv.bayes"),
    details,
)
def test_any_diagnostic_table_gives_a_sound_report(cells, keys, more, detail):
    assert_sound(study(cells, "diagnostic", **keys | TWO_SIDED, **more), detail)


@given(
    st.one_of(tables(small), tables(any_counts), tables(small, st.just(4), st.just(4))),
    st.booleans(),
    options,
    choices(measure="kappa kappa.quadratic"),
    details,
)
def test_any_ratings_give_a_sound_report(pairs, ordered, keys, overruled, detail):
    assert_sound(ratings(pairs, ordered, **keys | TWO_SIDED, **overruled), detail)


@given(layers(small, 3), options, choices(test="rate_trend"))
def test_any_ordered_rates_give_a_sound_report(parts, keys, overruled):
    assert_sound(person_time(*parts, exposure={"name": "Dose", "scores": [0, 1, 2.5]}, **keys, **overruled))


@given(layers(st.integers(0, 200)))
def test_exact_rate_methods_agree_with_scipy(parts):
    (a, t1), (c, t0) = parts[0]
    results, share = table_of(person_time(*parts, methods="all", alternative="greater"))["results"], t1 / (t1 + t0)
    assert results["rate_exact"]["p"] == pytest.approx(max(1e-300, stats.binom.sf(a - 1, a + c, share)), rel=1e-3)
    low = stats.binomtest(a, a + c).proportion_ci().low
    assert results["rate_ratio.exact"]["lower"] == pytest.approx(low / (1 - low) * t0 / t1, rel=1e-6)


@given(layers(st.integers(0, 9), 2, 2, 2))
def test_the_stratified_exact_test_sums_scipys_binomials(parts):
    laws = [stats.binom.pmf(range(a + c + 1), a + c, t1 / (t1 + t0)) for (a, t1), (c, t0) in parts]
    expected = np.convolve(*laws)[sum(layer[0][0] for layer in parts) :].sum()
    found = table_of(person_time(*parts, test="rate_exact", alternative="greater"))["results"]["rate_exact"]["p"]
    assert found == pytest.approx(expected, rel=1e-6)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")  # statsmodels goes on with a negative variance.
@given(strata_of(st.integers(1, 300)))
def test_dersimonian_laird_agrees_with_statsmodels(studies):
    (a, b), (c, d) = np.transpose(studies, (1, 2, 0))
    effects, variances = meta_analysis.effectsize_2proportions(a, a + b, c, c + d, statistic="odds-ratio")
    tau2 = max(0, meta_analysis.combine_effects(effects, variances, method_re="chi2").tau2)
    found = table_of(stratified(studies, "meta-analysis", measure="odds_ratio"))["results"]["random_odds_ratio.dl"]
    assert found["tau2"] == pytest.approx(tau2, abs=1e-9)
    assert found["estimate"] == pytest.approx(np.exp(np.average(effects, weights=1 / (variances + tau2))))


@given(tables(st.integers(1, 40), st.just(3), st.just(3)), st.sampled_from([None, "linear", "quadratic"]))
def test_kappa_agrees_with_statsmodels_whichever_rater_is_in_the_rows(pairs, weights):
    expected = inter_rater.cohens_kappa(pairs, wt=weights)
    for table in (pairs, np.transpose(pairs).tolist()):
        found = table_of(ratings(table, ordered=True))["results"][f"kappa.{weights}" if weights else "kappa"]
        assert limits(found) == pytest.approx(
            np.clip([expected.kappa, expected.kappa_low, expected.kappa_upp], -1, 1), abs=1e-9
        )
