"""Seeded properties of every design but one table of independent subjects."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from statsmodels.stats import contingency_tables, inter_rater, meta_analysis

from support import (
    any_counts,
    assert_sound,
    counts,
    limits,
    one_way,
    paired,
    person_time,
    ratings,
    stratified,
    study,
    table_of,
    tables,
)

designs = st.sampled_from(["cohort", "trial", "case-control", "cross-sectional"])
options = st.fixed_dictionaries(
    {},
    optional={
        "alpha": st.sampled_from([0.1, 1e-6]),
        "alternative": st.sampled_from(["greater", "less"]),
        "conventions": st.just("modern"),
        "methods": st.just("all"),
    },
)
small = st.one_of(st.integers(0, 1), st.integers(0, 8))


def choices(**keys):
    return st.fixed_dictionaries({}, optional={key: st.sampled_from(values.split()) for key, values in keys.items()})


def strata_of(cells, rows=2, columns=2):
    table = st.lists(st.lists(cells, min_size=columns, max_size=columns), min_size=rows, max_size=rows)
    return st.lists(table, min_size=2, max_size=4).filter(lambda strata: np.any(strata))


squares = st.one_of(tables(any_counts), tables(small), tables(small, st.just(3), st.just(3)))


@given(
    squares,
    st.sampled_from(["paired", "matched-case-control"]),
    options,
    choices(test="mcnemar mcnemar_midp bowker stuart_maxwell", measure="matched_odds_ratio.log paired_difference"),
)
def test_any_table_of_pairs_gives_a_sound_report(pairs, design, keys, overruled):
    assert_sound(paired(pairs, design, **keys, **overruled))


@given(
    st.one_of(strata_of(small), strata_of(counts), strata_of(any_counts)),
    designs,
    options,
    choices(
        role="mediator collider",
        test="cmh cmh_exact cmh_general yates",
        measure="odds_ratio risk_difference logit_odds_ratio mh_risk_ratio.test_based odds_ratio.exact cramers_v",
    ),
)
def test_any_two_by_two_strata_give_a_sound_report(strata, design, keys, overruled):
    assert_sound(stratified(strata, design, **keys, **overruled))


@given(
    st.one_of(strata_of(small, 3, 2), strata_of(small, 2, 3), strata_of(small, 3, 3)),
    designs,
    options,
    choices(ordered="r c rc", role="mediator", test="cmh_correlation pearson", measure="odds_ratio risk_difference"),
    st.sampled_from(["worked", "summary"]),
)
def test_any_larger_strata_give_a_sound_report(strata, design, keys, overruled, detail):
    assert_sound(stratified(strata, design, **keys, **overruled), detail)


@given(st.lists(st.one_of(small, any_counts), min_size=2, max_size=5).filter(any), options, st.booleans())
def test_any_one_way_table_gives_a_sound_report(observed, keys, uneven):
    assert_sound(one_way(observed, **keys, **({"expected": list(range(1, len(observed) + 1))} if uneven else {})))


@given(tables(small, st.integers(2, 3), st.integers(2, 3)))
def test_any_distribution_gives_a_sound_report(weights):
    source = study(weights, "distribution")
    source["probabilities"] = [[f"{cell}/{np.sum(weights)}" for cell in row] for row in source.pop("counts")]
    assert_sound(source)
    assert table_of(source)["results"]["independence"]["independent"] == (np.linalg.matrix_rank(weights) == 1)


@given(tables(small), tables(small), designs, choices(measure="odds_ratio risk_difference cramers_v"))
def test_any_selection_gives_a_sound_report(part, rest, design, keys):
    whole = np.add(part, rest).tolist()
    listed = [{"selected_from": "whole", "counts": part}, {"id": "whole"}]
    assert_sound(study(whole, design, tables=listed, **keys))


@given(strata_of(st.integers(1, 200)))
def test_stratified_methods_agree_with_statsmodels(strata):
    results = table_of(stratified(strata, methods="all"))["results"]
    peer = contingency_tables.StratifiedTable(np.array(strata, dtype=float).transpose(1, 2, 0), shift_zeros=False)
    assert limits(results["mh_odds_ratio.rbg"]) == pytest.approx(
        [peer.oddsratio_pooled, *peer.oddsratio_pooled_confint()]
    )
    assert results["mh_risk_ratio.greenland_robins"]["estimate"] == pytest.approx(peer.riskratio_pooled)
    for method in ("cmh", "cmh_general", "cmh_row_means", "cmh_correlation"):
        assert results[method]["statistic"] == pytest.approx(peer.test_null_odds().statistic, abs=1e-9)
    if abs(peer.oddsratio_pooled - 1) > 0.01:  # Its quadratic divides by the odds ratio less 1.
        for method, adjust in (("breslow_day", False), ("breslow_day_tarone", True)):
            assert results[method]["statistic"] == pytest.approx(peer.test_equal_odds(adjust).statistic, abs=1e-6)


@given(strata_of(counts))
def test_the_order_of_the_strata_changes_no_value(strata):
    first, second = (table_of(stratified(order))["results"] for order in (strata, strata[::-1]))
    for method, values in first.items():
        numbers = {key: value for key, value in values.items() if isinstance(value, float)}
        assert numbers == pytest.approx({key: second[method][key] for key in numbers}, rel=1e-7, abs=1e-9)


@given(tables().filter(lambda pairs: pairs[0][1] + pairs[1][0]), st.sampled_from(["two-sided", "greater", "less"]))
def test_paired_methods_agree_with_scipy(pairs, alternative):
    results = table_of(paired(pairs, methods="all", alternative=alternative))["results"]
    (_, b), (c, _) = pairs
    assert results["mcnemar_exact"]["p"] == pytest.approx(
        stats.binomtest(b, b + c, alternative=alternative).pvalue, rel=1e-9, abs=1e-290
    )
    low, high = stats.binomtest(b, b + c).proportion_ci()
    assert limits(results["matched_odds_ratio.exact"])[1:] == pytest.approx(
        [low / (1 - low), high / (1 - high) if c else np.inf], rel=1e-5
    )


@given(tables(st.integers(1, 50), st.just(4), st.just(4)))
def test_square_tables_agree_with_statsmodels(pairs):
    results, peer = (
        table_of(paired(pairs))["results"],
        contingency_tables.SquareTable(np.array(pairs), shift_zeros=False),
    )
    assert results["stuart_maxwell"]["statistic"] == pytest.approx(peer.homogeneity().statistic, abs=1e-9)
    assert results["bowker"]["statistic"] == pytest.approx(peer.symmetry().statistic)


@given(st.integers(0, 12), st.integers(1, 40), st.sampled_from(["two-sided", "greater", "less"]))
def test_the_exact_fit_of_two_levels_is_the_binomial_test(first, second, alternative):
    source = one_way([first, second], expected=[1, 6], test="goodness_of_fit_exact", alternative=alternative)
    expected = stats.binomtest(first, first + second, 1 / 7, alternative).pvalue
    assert table_of(source)["results"]["goodness_of_fit_exact"]["p"] == pytest.approx(expected)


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
