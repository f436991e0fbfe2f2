"""Seeded properties of any table. Set EXAMPLES to try more than the default number."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.stats import contingency
from statsmodels.stats import multitest, proportion

from support import (
    analysed,
    any_counts,
    assert_sound,
    has_full_margins,
    limits,
    study,
    table_of,
    tables,
)

designs = st.sampled_from(["cohort", "trial", "case-control", "cross-sectional"])
options = st.fixed_dictionaries(
    {},
    optional={
        "alpha": st.sampled_from([0.1, 0.01, 5e-8]),
        "alternative": st.sampled_from(["greater", "less"]),
        "conventions": st.just("modern"),
        "rare_outcome": st.just(True),
        "ordered": st.sampled_from(["r", "c", "rc"]),
        "methods": st.just("all"),
    },
)
overruling = st.fixed_dictionaries(
    {},
    optional={
        "test": st.sampled_from(["pearson", "yates", "fisher", "fisher_midp", "trend", "z_exposed_events"]),
        "measure": st.sampled_from(
            [
                *("odds_ratio", "odds_ratio.woolf", "odds_ratio.haldane", "odds_ratio.exact", "risk_ratio.log"),
                *("risk_difference", "risk_difference.wald", "nnt", "attributable_fraction", "cramers_v"),
            ]
        ),
    },
)
small = st.one_of(st.integers(0, 2), st.integers(0, 9))
full = tables().filter(has_full_margins)


@given(tables(any_counts), designs, options, overruling)
def test_any_two_by_two_table_gives_a_sound_report(counts, design, keys, overruled):
    assert_sound(study(counts, design, **keys, **overruled))


@given(tables(small, st.integers(2, 4), st.integers(2, 3)), designs, options, overruling, st.booleans())
def test_any_larger_table_gives_a_sound_report(counts, design, keys, overruled, brief):
    assert_sound(study(counts, design, **keys, **overruled), "summary" if brief else "worked")


@given(tables(small, st.integers(2, 4), st.integers(2, 3)), designs, st.randoms(use_true_random=False))
def test_transposing_or_reordering_the_input_changes_nothing(counts, design, random):
    plain = study(counts, design)
    rows, columns = plain["exposure"]["levels"], plain["outcome"]["levels"]
    turned = {
        columns[j]: {rows[i]: counts[i][j] for i in random.sample(range(len(rows)), len(rows))}
        for j in random.sample(range(len(columns)), len(columns))
    }
    expected = analysed(plain).to_dict()
    assert analysed(plain | {"counts": turned}).to_dict() == expected
    assert analysed(plain | {"counts": list(zip(*counts, strict=True)), "rows": "outcome"}).to_dict() == expected


@given(tables(), designs)
def test_listing_two_levels_the_other_way_changes_nothing(counts, design):
    reversed_ = study([row[::-1] for row in counts[::-1]], design)
    for variable in ("exposure", "outcome"):
        reversed_[variable]["levels"].reverse()
    assert analysed(reversed_).to_dict() == analysed(study(counts, design)).to_dict()


@given(full, st.sampled_from(["two-sided", "greater", "less"]))
def test_tests_agree_with_scipy(counts, alternative):
    results = table_of(study(counts, methods="all", alternative=alternative))["results"]
    for method, keys in (
        ("pearson", {"correction": False}),
        ("yates", {"correction": True}),
        ("likelihood_ratio", {"correction": False, "lambda_": "log-likelihood"}),
    ):
        expected = stats.chi2_contingency(counts, **keys)
        assert results[method]["statistic"] == pytest.approx(expected.statistic, rel=1e-7, abs=1e-9)
        assert results[method]["p"] == pytest.approx(expected.pvalue, rel=1e-5, abs=1e-290)
    exact = stats.fisher_exact(counts, alternative).pvalue
    assert results["fisher"]["p"] == pytest.approx(exact, rel=1e-7, abs=1e-290)
    events, sizes = [row[0] for row in counts], list(map(sum, counts))
    side = {"greater": "larger", "less": "smaller"}.get(alternative, alternative)
    z, p = proportion.proportions_ztest(events, sizes, alternative=side)
    assert (results["z_proportions"]["statistic"], results["z_proportions"]["p"]) == pytest.approx((z, p), abs=1e-9)


@given(full, st.sampled_from([0.05, 0.001]))
def test_measures_agree_with_scipy_and_statsmodels(counts, alpha):
    results = table_of(study(counts, methods="all", alpha=alpha))["results"]
    (a, b), (c, d) = counts
    odds = contingency.odds_ratio(counts)
    expected = [odds.statistic, *odds.confidence_interval(1 - alpha)]
    assert limits(results["odds_ratio.exact"]) == pytest.approx(expected, rel=1e-5, abs=1e-11)
    assert results["cramers_v"]["estimate"] == pytest.approx(contingency.association(counts), abs=1e-7)
    if a and c:
        risk = contingency.relative_risk(a, a + b, c, c + d)
        expected = [risk.relative_risk, *risk.confidence_interval(1 - alpha)]
        assert limits(results["risk_ratio.log"]) == pytest.approx(expected)
    for ours, theirs in (("newcombe", "newcomb"), ("agresti_caffo", "agresti-caffo")):
        expected = proportion.confint_proportions_2indep(a, a + b, c, c + d, method=theirs, alpha=alpha)
        clipped = [max(-1, min(1, limit)) for limit in expected]
        assert limits(results[f"risk_difference.{ours}"])[1:] == pytest.approx(clipped, abs=1e-9)


@given(full)
def test_score_intervals_agree_with_their_tests(counts):
    """By construction, Koopman's interval excludes 1 just when Pearson's test rejects; so too the (n − 1) forms."""
    results = table_of(study(counts, methods="all"))["results"]
    for measure, null, test in (("risk_ratio.score", 1, "pearson"), ("risk_difference.score", 0, "mh_chi_square")):
        estimate, lower, upper = limits(results[measure])
        assert lower <= estimate <= upper
        assert (results[test]["p"] < 0.05) == (not lower <= null <= upper)


@given(tables(st.integers(30, 90), st.integers(3, 5)))
def test_holm_agrees_with_statsmodels(counts):
    pairs = table_of(study(counts))["results"]["pairwise_holm"]["pairs"]
    assert len(pairs) == math.comb(len(counts), 2)
    rows = ([counts[int(level[-1]) - 1] for level in pair["levels"]] for pair in pairs)
    raw = [stats.chi2_contingency(pair, correction=False).pvalue for pair in rows]
    assert [pair["adjusted_p"] for pair in pairs] == pytest.approx(multitest.multipletests(raw, method="holm")[1])


@given(full, designs)
def test_swapping_the_reference_inverts_the_comparison(counts, design):
    swapped = study(counts, design)
    swapped["exposure"]["reference"] = "Exposed"
    first, second = (table_of(source) for source in (study(counts, design), swapped))
    measure = first["primary"]["measure"]
    estimate, lower, upper = limits(first["results"][measure])
    inverse = [1 / value if value else math.inf for value in (estimate, upper, lower)]
    assert limits(second["results"][measure]) == pytest.approx(inverse)
