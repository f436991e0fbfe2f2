"""A number as the outcome. Known values are from R 4.2.2, by the function that each test names."""

import statistics

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from outcomes.outcome_support import (
    ARM,
    MEDIAN,
    NUMBER,
    ROWS,
    TWO_ARMS,
    A,
    B,
    C,
    assert_known,
    assert_sound,
    contrast_of,
    figures,
    group_of,
    of_numbers,
    of_one_group,
    table_of,
)

TWO = {"A": A, "B": B}
THREE = TWO | {"C": C}
WELCH = {"welch": [0.75093732, 19.704072, 0.46156518], "mean_difference.welch": [2.625, -4.673786, 9.923786]}
PAIRED = {"paired_t": [0.65127611, 11, 0.52823953], "mean_change": [2.625, -6.2461776, 11.496178]}


def summary(values):
    return {"n": len(values), "mean": statistics.mean(values), "sd": statistics.stdev(values)}


def test_one_mean_is_that_of_t_test():
    table = table_of(of_one_group(of_numbers(values=A, against=120, methods=["mean.z"])))
    assert table["primary"] == {"test": "one_sample_t", "measure": "mean.t"}
    known = {"one_sample_t": [1.5245693, 11, 0.15558803], "mean.t": [123.05833, 118.64309, 127.47358]}
    assert_known(table, known | {"mean.z": [123.05833, 119.12658, 126.99008]})


def test_one_median_is_that_of_binom_test_and_qbinom():
    table = table_of(of_one_group(of_numbers(values=A, against=120, outcome=MEDIAN)))
    assert table["primary"] == {"test": "sign_test", "measure": "median"}
    assert_known(table, {"sign_test": [8, 0.38769531], "median": [121.9, 118.7, 126.8]})


@pytest.mark.parametrize(
    ("keys", "rows"),
    [({"values": TWO}, None), ({"means": {"A": summary(A), "B": summary(B)}}, None), ({}, TWO_ARMS)],
    ids=["values", "means", "rows"],
)
def test_two_means_are_those_of_t_test(keys, rows):
    table = table_of(of_numbers(**keys), rows)
    assert table["primary"] == {"test": "welch", "measure": "mean_difference.welch"}
    pooled = {"student": [0.75093732, 22, 0.46064786], "mean_difference.pooled": [2.625, -4.6244956, 9.8744956]}
    assert_known(table, WELCH | pooled)
    assert_known(group_of(table, "A"), {"mean.t": [123.05833, 118.64309, 127.47358]})


@pytest.mark.parametrize(("alternative", "p"), [("greater", 0.23078259), ("less", 0.76921741)])
def test_greater_means_higher_than_the_reference(alternative, p):
    assert table_of(of_numbers(values=TWO, alternative=alternative))["results"]["welch"]["p"] == pytest.approx(p)


def test_the_other_reference_turns_the_difference_round():
    table = table_of(of_numbers(values=TWO, exposure=ARM | {"reference": "B"}))
    assert_known(table, {"mean_difference.welch": [-2.625, -9.923786, 4.673786]})


def test_untied_ranks_are_exact_as_in_wilcox_test():
    table = table_of(of_numbers(values={"A": A, "B": sorted(set(B))}, outcome=MEDIAN))
    assert table["primary"] == {"test": "mann_whitney", "measure": "hodges_lehmann"}
    assert_known(table, {"mann_whitney": [82, 0.34699921], "hodges_lehmann": [5.15, -5.1, 12.7]})


def test_tied_ranks_are_corrected_as_in_wilcox_test():
    coarse = {label: [round(value / 5) for value in values] for label, values in TWO.items()}
    assert_known(table_of(of_numbers(values=coarse, outcome=MEDIAN)), {"mann_whitney": [78.5, 0.72343326]})


def test_several_means_are_those_of_oneway_test_aov_and_kruskal_test():
    table = table_of(of_numbers(values=THREE))
    assert table["primary"]["test"] == "welch_anova"
    known = {"welch_anova": [10.073134, 2, 21.479998, 0.00082043014], "anova": [7.7630239, 2, 33, 0.001725416]}
    assert_known(table, known | {"kruskal_wallis": [11.529584, 2, 0.0031360475]})
    squares = [row["ss"] for row in table["results"]["anova"]["table"]]
    assert squares[:2] == pytest.approx([983.84722, 2091.1283])


def test_their_differences_are_those_of_tukey_hsd():
    table = table_of(of_numbers(values=THREE))
    assert_known(contrast_of(table, "C"), {"mean_difference.tukey": [12.166667, 4.1923048, 20.141029]})
    pairs = {tuple(each["levels"]): figures(each) for each in table["results"]["tukey_pairs"]["differences"]}
    assert pairs["C", "B"] == pytest.approx([9.5416667, 1.5673048, 17.516029])


def test_groups_of_unlike_spread_get_no_pooled_interval():
    table = table_of(of_numbers(values=TWO | {"C": [5 * value for value in C]}))
    assert "tukey_pairs" not in table["results"]
    assert contrast_of(table, "B")["primary"]["measure"] == "mean_difference.welch"


def test_a_trend_is_the_linear_term_of_lm():
    table = table_of(of_numbers(values=THREE, exposure=ARM | {"levels": list("ABC"), "ordered": True}))
    assert_known(table, {"mean_trend": [3.7438105, 33, 0.00069184983]})


def test_pairs_are_those_of_t_test_and_wilcox_test():
    table = table_of(of_numbers(design="paired", values=TWO, methods=["median_change"]))
    assert table["primary"] == {"test": "paired_t", "measure": "mean_change"}
    assert_known(table, PAIRED | {"signed_rank": [45, 0.67724609], "median_change": [2.075, -5.55, 12.85]})
    assert "welch" in table["withheld"]


def test_pairs_may_be_the_figures_of_their_differences():
    changes = summary([second - first for first, second in zip(A, B, strict=True)])
    assert_known(table_of(of_numbers(design="paired", exposure=ARM | {"levels": ["A", "B"]}, means=changes)), PAIRED)


@pytest.mark.parametrize("order", ["AB", "BA"])
def test_pairs_may_be_two_columns_in_either_order(order):
    rows = ROWS.head(12).assign(A=A, B=B)
    keys = {"exposure": ARM | {"levels": list(order)}, "outcome": NUMBER | {"column": list(order)}}
    assert_known(table_of(of_numbers(design="paired", **keys), rows), PAIRED)


def test_pairs_may_be_two_rows_and_one_alone_is_counted_out():
    rows = ROWS.assign(who=ROWS.index // 3).query("arm != 'C'")
    rows.loc[99] = rows.loc[0].to_dict() | {"who": 50}
    table = table_of(of_numbers(design="paired", data={"file": "unused", "match": "who"}), rows)
    assert_known(table, PAIRED)
    assert (table["data"]["unmatched"], table["data"]["analysed"]) == (1, 24)


def test_an_adjusted_difference_is_that_of_lm():
    table = table_of(of_numbers(adjust_for=["age", "sex"]), TWO_ARMS)
    assert table["primary"] == {"test": "adjusted_t", "measure": "adjusted_mean_difference"}
    known = {"adjusted_mean_difference": [1.9721975, -2.6783385, 6.6227336], "adjusted_t": [0.88461458, 20, 0.38687607]}
    assert_known(table, known | WELCH)


def test_several_adjusted_groups_are_tested_as_by_anova_of_two_models():
    assert_known(table_of(of_numbers(adjust_for=["age"]), ROWS), {"adjusted_f": [7.3301287, 2, 32, 0.0023946695]})


def test_subgroups_are_each_a_t_test():
    (sex,) = table_of(of_numbers(subgroups=["sex"]), TWO_ARMS)["subgroups"]
    found = {each["label"]: each["results"]["mean_difference.welch"]["estimate"] for each in sex["levels"]}
    assert found == pytest.approx({"F": 1.52, "M": 2.6746032})
    assert sex["interaction"]["statistic"] == pytest.approx(0.020553149)


def test_a_margin_is_a_t_test_at_that_value():
    """t.test(B, A, mu = -3, alternative = "greater")"""
    table = table_of(of_numbers(values=TWO, outcome=NUMBER | {"favourable": True}, margin={"mean_difference": 3}))
    assert_known(table, {"non_inferiority": [1.6091514, 19.704072, 0.061744227]})


@pytest.mark.parametrize(
    ("is_good", "margin", "is_shown"), [(True, 4.6, False), (True, 4.7, True), (False, 9.9, False), (False, 10, True)]
)
def test_its_verdict_follows_the_limit_on_the_worse_side(is_good, margin, is_shown):
    source = of_numbers(values=TWO, outcome=NUMBER | {"favourable": is_good}, margin={"mean_difference": margin})
    table = table_of(source)
    assert (table["results"]["non_inferiority"]["p"] <= 0.025) == is_shown
    assert ("which shows non-inferiority" in table["conclusion"]) == is_shown


@pytest.mark.parametrize(
    ("keys", "method", "expected"),
    [
        ({"power": 0.8}, "sample_size.t", 91.389444),
        ({"power": 0.8}, "sample_size.z", 90.419095),
        ({"power": 0.8, "planned": "paired"}, "sample_size.t", 47.166332),
        ({"power": 0.9, "alternative": "greater"}, "sample_size.t", 99.3393),
        ({"n": 50}, "power", 0.54099012),
    ],
)
def test_a_plan_is_that_of_power_t_test(keys, method, expected):
    source = {"format": 2, "design": "sample-size", "planned": "trial", "assume": {"mean_difference": 5, "sd": 12}}
    assert assert_sound(source | keys)["results"][method]["estimate"] == pytest.approx(expected)


samples = st.lists(st.one_of(st.integers(0, 4), st.integers(-900, 900).map(lambda n: n / 10)), min_size=2, max_size=60)
varying = samples.filter(lambda values: len(set(values)) > 1)


@given(varying, varying)
def test_random_groups_agree_with_scipy(first, second):
    results = table_of(of_numbers(values={"B": first, "A": second}))["results"]
    is_exact = max(len(first), len(second)) < 50 and len({*first, *second}) == len(first) + len(second)
    theirs = {
        "welch": stats.ttest_ind(first, second, equal_var=False),
        "student": stats.ttest_ind(first, second),
        "mann_whitney": stats.mannwhitneyu(first, second, method="exact" if is_exact else "asymptotic"),
    }
    for method, test in theirs.items():
        assert [results[method]["statistic"], results[method]["p"]] == pytest.approx(list(test), abs=1e-9)


@given(varying)
def test_random_changes_agree_with_scipy(changes):
    table = table_of(of_numbers(design="paired", values={"B": changes, "A": [0] * len(changes)}))
    is_exact = 0 not in changes and len(set(map(abs, changes))) == len(changes) < 50
    theirs = stats.wilcoxon(changes, correction=True, method="exact" if is_exact else "approx")
    assert table["results"]["signed_rank"]["p"] == pytest.approx(theirs.pvalue)


@given(st.lists(samples, min_size=1, max_size=4), st.sampled_from([NUMBER, MEDIAN]))
def test_any_values_give_a_report_that_holds_together(groups, outcome):
    source = of_numbers(values=dict(zip("ABCD", groups, strict=False)), outcome=outcome)
    table = assert_sound(source if len(groups) > 1 else of_one_group(source) | {"values": groups[0], "against": 1})
    assert sorted(each["n"] for each in table["samples"]) == sorted(map(len, groups))
