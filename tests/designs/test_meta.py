"""Meta-analysis."""

import re

import pytest

from support import (
    assert_known,
    codes,
    example,
    report_text,
    stratified,
    table_of,
)


def test_pooling_the_bcg_trials():
    # metafor 3.8: rma with method DL, and REML with test = "knha"; predict with pi.type = "riley"; rma.peto.
    known = {
        "random_risk_ratio.dl": [0.4896241505, 0.3449191352, 0.6950377182],
        "random_risk_ratio.reml": [0.4894209398, 0.3300722485, 0.7256982598],
        "random_odds_ratio.dl": [0.4735999269, 0.3249055971, 0.6903448041],
        "random_odds_ratio.reml": [0.4746499135, 0.3159980665, 0.7129554396],
        "random_risk_difference.dl": [-0.007055263566, -0.01011945207, -0.003991075066],
        "random_risk_difference.reml": [-0.02517328814, -0.04929785999, -0.001048716299],
        "peto_odds_ratio": [0.6222294828, 0.5745681035, 0.6738444527],
        "pooled_effect": [-3.995238189, 6.462924305e-05],
    }
    assert_known(example("bcg-meta-analysis"), known)
    table = table_of(example("bcg-meta-analysis", conventions="modern"))
    found = [
        table["results"]["random_risk_ratio.reml"][key]
        for key in ("tau2", "i2", "prediction_lower", "prediction_upper")
    ]
    assert found == pytest.approx([0.3132432581, 0.9222138452, 0.1341149984, 1.786025868])
    assert table["results"]["pooled_effect"]["p"] == pytest.approx(0.001920015096)
    assert codes(table) == {"heterogeneity"}
    assert not {"pearson", "risk_ratio.log"} & set(table["results"])


def test_a_meta_analysis_says_what_it_did_with_zeros():
    source = stratified([[[0, 20], [3, 17]], [[0, 10], [0, 10]], [[4, 30], [6, 28]]], "meta-analysis")
    assert codes(table_of(source)) >= {"zero_cell", "uninformative_strata", "few_studies"}
    assert table_of(source)["results"]["random_risk_ratio.dl"]["weights"][1] == 0
    assert "0.5 was added to every cell in “S1”" in report_text(source)


def test_hartung_knapp_limits_that_are_too_narrow_give_no_verdict():
    studies = [[[10, 90], [12, 88]], [[11, 99], [13, 96]]]
    table = table_of(stratified(studies, "meta-analysis", conventions="modern"))
    assert "narrow_interval" in codes(table)
    assert "significant" not in table["conclusion"]


def test_studies_without_events_stay_in_a_pooled_difference():
    """metafor 3.8: rma(measure = "RD", method = "DL")."""
    empty = [[[0, n], [0, n]] for n in (500, 800, 1000)]
    studies = [*empty, [[1, 49], [5, 45]], [[2, 58], [7, 53]], [[3, 77], [8, 72]]]
    known = {"random_risk_difference.dl": [-0.000188035409288128, -0.0027171215402439, 0.00234105072166764]}
    assert_known(stratified(studies, "meta-analysis", measure="risk_difference"), known)


def test_nothing_rests_on_limits_that_are_too_narrow():
    studies = [[[20, 180], [25, 175]], [[16, 134], [21, 129]], [[31, 269], [38, 262]], [[8, 92], [10, 90]]]
    source = stratified(studies, "meta-analysis", conventions="modern")
    table, page = table_of(source), report_text(source)
    assert table["results"]["pooled_effect"]["p"] < 0.05 < table["results"]["cmh"]["p"]
    assert "not enough evidence" in table["conclusion"]
    assert not re.search(r"0\.00063|hypothesis is rejected|rediction interval", page)


@pytest.mark.parametrize(
    ("measure", "size"),
    [("risk_ratio", "108 in the 2 of 3 studies that are pooled"), ("risk_difference", "in 3 studies C")],
)
def test_the_size_says_when_a_study_is_not_pooled(measure, size):
    studies = [[[1, 19], [3, 17]], [[0, 10], [0, 10]], [[4, 30], [6, 28]]]
    assert size in report_text(stratified(studies, "meta-analysis", measure=measure))


def test_one_study_may_have_nearly_all_the_weight():
    """Of two studies, τ² is ((y₁ − y₂)² − v₁ − v₂) / 2; the second one's y and v are all but 0."""
    studies = [[[6, 2], [2, 25 * 10**9]], [[3, 25 * 10**9], [2, 25 * 10**9]]]
    results = table_of(stratified(studies, "meta-analysis", measure="risk_difference"))["results"]
    assert results["random_risk_difference.dl"]["tau2"] == pytest.approx((0.75**2 - 0.75 * 0.25 / 8) / 2)


@pytest.mark.parametrize(
    ("counts", "lack"),
    [
        ([[0, 10], [0, 10]], "no events in either group"),
        ([[10, 0], [10, 0]], "the event in every subject"),
        ([[0, 0], [4, 10]], "an empty group"),
    ],
)
def test_a_study_that_is_left_out_is_told_why(counts, lack):
    studies = [[[1, 19], [3, 17]], counts, [[4, 30], [6, 28]]]
    assert f"(“S2”) has {lack}. Such" in report_text(stratified(studies, "meta-analysis"))
