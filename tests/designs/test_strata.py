"""Stratified tables."""

import json
import re

import pytest

from support import (
    codes,
    report_text,
    stratified,
    table_of,
    visible_text,
    write,
)
from teaching.set_support import Built, problem

REVERSAL = [[[18, 102], [24, 96]], [[180, 60], [64, 16]]]
OPPOSITE = [[[20, 10], [10, 20]], [[10, 20], [20, 10]]]


def test_simpsons_reversal_is_explained_in_the_studys_numbers():
    source = stratified(REVERSAL, measure="odds_ratio")
    assert codes(table_of(source)) >= {"confounding", "simpson_reversal"}
    text = report_text(source)
    assert "an odds ratio of 0.730" in table_of(source)["conclusion"]
    assert "“S2” holds 66.7% of the “Exposed” group and 40.0% of the “Unexposed” group" in text
    assert "80.0% there and 20.0% elsewhere" in text


@pytest.mark.parametrize("role", ["mediator", "collider"])
def test_the_crude_estimate_stands_for_a_mediator_or_a_collider(role):
    table = table_of(stratified(REVERSAL, role=role, measure="odds_ratio"))
    assert table["primary"] == {"test": "pearson", "measure": "odds_ratio.woolf"}
    assert "confounding" not in codes(table)
    assert "an odds ratio of 1.56" in table["conclusion"]
    assert f"treats as a {role}" in table["conclusion"]


def test_effect_modification_leads_with_the_strata():
    table = table_of(stratified(OPPOSITE, "case-control"))
    assert codes(table) == {"effect_modification"}
    assert "4.00 (95% CI" in table["conclusion"]
    assert "0.250 (95% CI" in table["conclusion"]
    assert re.search(
        r"effect modification.*4.00.*only an average.*1.00",
        table_of(stratified(OPPOSITE, "case-control"))["conclusion"],
    )


@pytest.mark.parametrize(
    ("strata", "words"),
    [
        ([[[0, 0], [0, 0]], [[1, 0], [0, 0]], *OPPOSITE[:1]], "2 of the 3 strata (“S1” and “S2”)"),
        ([[[5, 5], [0, 0]], [[0, 0], [3, 7]]], "cannot be compared within strata"),
        ([[[0, 9], [4, 5]], [[0, 7], [3, 3]]], "is estimated as 0 (no interval)"),
        ([[[4, 5], [0, 9]], [[3, 3], [0, 7]]], "is estimated as ∞ (no interval)"),
    ],
)
def test_hard_strata_say_what_is_missing(strata, words):
    assert words in report_text(stratified(strata, "case-control"))


def test_many_strata_make_a_report_of_the_same_length():
    lengths = [len(report_text(stratified([[[3 + i % 4, 9], [4, 8]] for i in range(size)]))) for size in (70, 210)]
    assert lengths[1] < 1.1 * lengths[0]


def test_opposite_effects_of_one_level_are_not_pooled_away():
    table = table_of(stratified([[[40, 60], [10, 90], [5, 195]], [[5, 95], [20, 80], [40, 60]]]))
    assert "effect_modification" in codes(table)
    assert "16.00 (95% CI" in table["conclusion"]


def test_a_balanced_trial_is_not_called_confounded():
    source = stratified([[[90, 10], [50, 50]], [[50, 50], [10, 90]]], "trial", measure="odds_ratio")
    assert "not confounding in the usual sense" in report_text(source)
    assert "suggest confounding" not in report_text(source)


def test_strata_that_differ_slightly_leave_the_pooled_figure_in_the_lead():
    """By hand: 2.10 and 2.00, and 62,000/400,000 over 60,000/800,000."""
    source = stratified([[[42000, 158000], [40000, 360000]], [[20000, 180000], [20000, 380000]]])
    assert re.search(r"Adjusted for “Site”.* 2.07 .*only slightly.*2.10.*2.00", table_of(source)["conclusion"])
    assert "no one risk ratio" not in report_text(source)


def test_ratios_near_one_can_differ_by_much():
    """By hand: 0.99/0.97 = 1.02 and 0.80/0.70 = 1.14, which are gains of 2 and 10 points."""
    source = stratified([[[198, 2], [776, 24]], [[640, 160], [140, 60]]])
    assert "no one risk ratio" in report_text(source)
    assert "only slightly" not in report_text(source)


# By hand, for the second column: crude (96/2100)/(33/1100) = 1.52; Mantel-Haenszel (3.6 + 10.59)/(6.4 + 15) = 0.663.
MOSTLY_WELL = [[[594, 6], [884, 16]], [[1410, 90], [183, 17]]]


@pytest.mark.parametrize("design", ["cohort", "cross-sectional", "trial"])
def test_an_event_that_most_have_does_not_hide_confounding(design):
    source = stratified(MOSTLY_WELL, design)
    text = report_text(source)
    assert codes(table_of(source)) == {"masked_confounding", "simpson_reversal"}
    assert "moves the ratio from 1.52 to 0.663" in text
    assert ("suggests confounding" in text) == (design != "trial")
    assert not re.search("little sign|little difference|too close together", text)


def test_the_key_finds_confounding_that_a_common_event_hides():
    built = Built(problem(stratified(MOSTLY_WELL), "confounding"))
    assert "judge by the risk ratio of" in visible_text(built.file("html", "worksheet"))
    assert built.problems()[0]["answers"][0]["value"].startswith("It confounds")


def test_the_methods_name_no_rule_that_strata_which_differ_set_aside():
    assert "taken to indicate confounding" in report_text(stratified(REVERSAL))
    assert "taken to indicate confounding" not in (text := report_text(stratified(OPPOSITE)))
    assert "As they did not, each is reported" in text


def test_a_reversal_too_small_to_matter_is_no_paradox():
    source = stratified([[[21, 84], [20, 78]], [[10, 90], [11, 97]]])
    assert "simpson_reversal" in codes(table_of(source))
    assert "Simpson" not in report_text(source)


@pytest.mark.parametrize(
    ("keys", "code"), [({"design": "trial"}, "subgroups_differ"), ({"role": "collider"}, "strata_differ")]
)
def test_only_a_confounder_is_said_to_modify_the_effect(keys, code, run):
    source = stratified(OPPOSITE, **keys)
    assert code in codes(table_of(source))
    assert "effect modification" not in report_text(source)
    assert "not enough evidence" in table_of(source)["conclusion"]
    write("s.yaml", json.dumps(source | {"expect": {"findings": ["effect_modification", "assumed_direction"]}}))
    assert run("build", "s.yaml").exit_code == 0


def test_a_caution_that_the_summary_gives_in_full_is_still_listed():
    source = stratified([[[30, 270], [60, 240]], [[58, 242], [30, 270]]], "trial")
    assert "Caution The strata differ. That is a subgroup finding" in report_text(source)


def test_imbalance_in_a_trial_is_chance():
    source = stratified(REVERSAL, "trial")
    assert "chance_imbalance" in codes(table_of(source))
    assert not re.search(r"confound", report_text(source).partition("References Ag")[0].rpartition("References")[0])


def test_the_methods_of_a_paper_promise_no_change_in_the_estimate_across_a_collider():
    source = stratified([[[60, 90], [150, 50]], [[20, 230], [90, 910]]], role="collider")
    assert "change in the estimate" not in report_text(source, detail="summary")


@pytest.mark.parametrize(("role", "is_said"), [("confounder", True), ("collider", False), ("mediator", False)])
def test_only_a_confounder_is_said_to_push_the_crude_estimate(role, is_said):
    source = stratified([[[60, 90], [150, 50]], [[20, 230], [90, 910]]], role=role)
    assert ("pushes the crude estimate" in report_text(source)) == is_said


def test_a_stratum_that_is_left_out_is_told_why():
    assert "(“S3”) has no events, and so" in report_text(stratified([*REVERSAL, [[0, 9], [0, 8]]]))


def test_the_terminal_gives_the_estimates_of_strata_that_differ(run):
    """20/30 over 10/30, and its inverse."""
    write("s.yaml", json.dumps(stratified(OPPOSITE)))
    assert re.search(r"risk ratio was 2.00 .*S1” and 0.500", " ".join(run("build", "s.yaml").stdout.split()))


@pytest.mark.parametrize(("measure", "counts"), [("risk_ratio", False), ("risk_difference", True)])
def test_a_stratum_without_events_is_said_to_count_only_where_it_does(measure, counts):
    whole, less = (stratified(strata, measure=measure) for strata in ([*REVERSAL, [[0, 90], [0, 80]]], REVERSAL))
    first, second = (
        table["results"][table["primary"]["measure"]]["estimate"] for table in map(table_of, (whole, less))
    )
    assert ("still counts" in report_text(whole)) == (first != pytest.approx(second)) == counts


def test_strata_with_one_ratio_have_a_statistic_of_nought():
    table = table_of(stratified([[[30, 70], [10, 90]], [[21, 179], [7, 193]], [[33, 267], [11, 289]]]))
    assert table["results"]["woolf_homogeneity.risk_ratio"]["statistic"] == 0


def test_a_stratum_whose_test_and_interval_disagree_is_named():
    """22/26 against 25/25: Fisher's p is 0.110, and the log interval ends at 0.997."""
    assert "For “S3”, the test and the interval fall" in report_text(stratified([*REVERSAL, [[22, 4], [25, 0]]]))
    assert "the test and the interval fall" not in report_text(stratified(REVERSAL))


def test_a_trend_within_strata_names_its_event():
    layer = [[10, 90], [20, 80], [30, 70]]
    assert "the risk of “Disease (Present)” rose" in report_text(stratified([layer, layer], ordered="r"))
