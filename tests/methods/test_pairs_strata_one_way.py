"""Paired, stratified and one-way methods against values computed elsewhere; see docs/validation.md."""

from itertools import product

import pytest
from scipy import stats
from statsmodels.stats.proportion import proportion_confint

from support import assert_known, limits, one_way, paired, stratified, table_of

SLEEP = [[[20, 100], [15, 150]], [[30, 100], [25, 200]]]

KNOWN = {
    "many discordant pairs": (
        paired([[9, 37], [16, 82]]),
        {
            "mcnemar": (8.32075472, 1, 0.00391946317),
            "mcnemar_corrected": (7.54716981, 1, 0.0060104402),
            "mcnemar_exact": (0.00548634488,),
            "mcnemar_midp": (0.00383826588,),
            "matched_odds_ratio.log": (2.3125, 1.28645072, 4.15690719),
            "paired_difference.wald": (0.145833333, 0.0496501831, 0.242016484),
        },
    ),
    "equal discordant counts": (
        paired([[10, 5], [5, 10]]),
        {
            "mcnemar": (0, 1, 1),
            "mcnemar_corrected": (0, 1, 1),
            "mcnemar_exact": (1,),
            "mcnemar_midp": (0.876953125,),
            "matched_odds_ratio.log": (1.0, 0.289502871, 3.45419718),
        },
    ),
    "three levels": (
        paired([[45, 13, 5], [8, 18, 30], [9, 25, 40]]),
        {
            "bowker": (2.78787879, 3, 0.425499173),
            "stuart_maxwell": (0.034249662, 2, 0.983020965),
        },
    ),
    "sleep": (
        stratified(SLEEP),
        {
            "cmh": (12.4769755, 1, 0.000411998727),
            "cmh_corrected": (11.6655448, 1, 0.00063668295),
            "mh_odds_ratio.rbg": (2.22891566, 1.41846124, 3.50243271),
            "cmh_exact": (0.000634882491,),
            "breslow_day": (0.150066585, 1, 0.698471735),
            "breslow_day_tarone": (0.150012271, 1, 0.698523632),
            "mh_risk_ratio.greenland_robins": (1.97747964, 1.34743347, 2.90212898),
            "mh_risk_difference.sato": (0.0995753405, 0.0415117148, 0.157638966),
            "logit_odds_ratio": (2.23181305, 1.42053222, 3.50642485),
            "woolf_homogeneity.odds_ratio": (0.149960076, 1, 0.698573514),
            "logit_risk_ratio": (1.98215631, 1.35077451, 2.9086599),
            "woolf_homogeneity.risk_ratio": (0.0952043417, 1, 0.757662333),
            "mh_odds_ratio.test_based": (2.22891566, 1.42871613, 3.4772933),
            "mh_risk_ratio.test_based": (1.97747964, 1.35458891, 2.88679885),
            "risk_ratio.log": (1.95, 1.32787107, 2.86360633),
            "odds_ratio.woolf": (2.1875, 1.3939623, 3.43277308),
        },
    ),
    "a reversal": (
        stratified([[[18, 102], [24, 96]], [[180, 60], [64, 16]]], measure="odds_ratio"),
        {
            "breslow_day": (0.0168817093, 1, 0.8966221),
            "mh_odds_ratio.test_based": (0.72972973, 0.462675484, 1.15092651),
            "change_in_estimate": (0.530888031,),
        },
    ),
    "empty margins": (
        stratified([[[12, 8], [6, 14]], [[9, 11], [5, 15]], [[1, 0], [0, 0]], [[0, 7], [0, 9]]]),
        {
            "cmh": (5.13157895, 1, 0.0234943457),
            "mh_odds_ratio.rbg": (2.94174757, 1.15386503, 7.49990559),
            "breslow_day": (0.137689735, 1, 0.710588616),
        },
    ),
    "an ordered outcome": (
        stratified([[[6, 5, 16], [19, 7, 6]], [[7, 2, 5], [10, 0, 1]]], ordered="rc"),
        {
            "cmh_general": (14.6322653, 2, 0.00066472798),
            "cmh_correlation": (14.6319401, 1, 0.000130680865),
            "cmh_row_means": (14.6319401, 1, 0.000130680865),
        },
    ),
    "Mendel": (
        one_way([315, 108, 101, 32], expected="9:3:3:1"),
        {
            "goodness_of_fit": (0.470023981, 3, 0.925425895),
        },
    ),
}


@pytest.mark.parametrize("name", KNOWN)
def test_known_values(name):
    assert_known(*KNOWN[name])


def test_the_sleep_study_gives_the_output_of_sas():
    """SAS PROC FREQ with the CMH option, to the digits that it prints."""
    failing, passing = stratified(SLEEP, methods="all"), stratified(SLEEP, methods="all")
    passing["outcome"]["event"] = "Absent"
    results, of_passing = table_of(failing)["results"], table_of(passing)["results"]
    for method in ("cmh_general", "cmh_row_means", "cmh_correlation"):
        assert round(results[method]["statistic"], 3) == 12.477
    for values, printed in (
        (results["mh_odds_ratio.test_based"], [2.229, 1.429, 3.477]),
        (results["logit_odds_ratio"], [2.232, 1.421, 3.506]),
        (results["mh_risk_ratio.test_based"], [1.977, 1.355, 2.887]),
        (results["logit_risk_ratio"], [1.982, 1.351, 2.909]),
        (of_passing["mh_risk_ratio.test_based"], [0.889, 0.833, 0.949]),
        (of_passing["logit_risk_ratio"], [0.894, 0.833, 0.958]),
    ):
        assert [round(value, 3) for value in limits(values)] == printed
    assert [round(results["breslow_day"][key], 3) for key in ("statistic", "p")] == [0.150, 0.698]


def test_inverse_variance_with_an_empty_cell_and_for_differences():
    """metafor 3.8: rma(measure = "OR" or "RD", method = "FE")"""
    padded = {"logit_odds_ratio": (2.112466036, 1.192110984, 3.743370216)}
    assert_known(stratified([[[0, 10], [5, 7]], SLEEP[1]]), padded)
    results = table_of(stratified(SLEEP, measure="risk_difference"))["results"]
    assert results["woolf_homogeneity.risk_difference"]["statistic"] == pytest.approx(0.5565701879)


def test_generalised_cmh():
    """vcdExtra 0.8: CMHtest(x, overall = TRUE), on income and job satisfaction by sex (Agresti 2002)."""
    women = [[1, 3, 11, 2], [2, 3, 17, 3], [0, 1, 8, 5], [0, 2, 4, 2]]
    men = [[1, 1, 2, 1], [0, 3, 5, 1], [0, 0, 7, 3], [0, 1, 9, 6]]
    known = {
        "cmh_correlation": (6.623478507, 1, 0.01006430793),
        "cmh_row_means": (9.225858727, 3, 0.02643391572),
        "cmh_general": (10.20008876, 9, 0.3345311834),
    }
    assert_known(stratified([women, men], ordered="rc"), known)


@pytest.mark.parametrize(("alternative", "p"), [("two-sided", 0.03994490358), ("greater", 0.01997245179)])
def test_exact_cmh(alternative, p):
    """R 4.2.2: mantelhaen.test(x, exact = TRUE), on the penicillin data of Mantel (1963)."""
    strata = [[[0, 6], [0, 5]], [[3, 3], [0, 6]], [[6, 0], [2, 4]], [[5, 1], [6, 0]], [[2, 0], [5, 0]]]
    table = table_of(stratified(strata, alternative=alternative))
    assert (table["primary"]["test"], table["results"]["cmh_exact"]["p"]) == ("cmh_exact", pytest.approx(p))


def test_exact_cmh_is_bounded_by_work():
    table = table_of(stratified([[[10**9, 10**9], [10**9, 10**9 + 5]]] * 2))
    assert table["results"]["cmh_exact"]["p"] is None
    assert "too large" in table["results"]["cmh_exact"]["reason"]


@pytest.mark.parametrize(
    ("pairs", "printed"), [([[20, 12], [2, 16]], [0.0562, 0.3292]), ([[36, 12], [2, 0]], [0.0569, 0.3404])]
)
def test_newcombe_paired(pairs, printed):
    """Newcombe (1998), table III, method 10."""
    result = table_of(paired(pairs, conventions="modern"))["results"]["paired_difference.newcombe"]
    assert [round(value, 4) for value in limits(result)[1:]] == printed


def test_a_level_without_discordant_pairs_adds_no_degree_of_freedom():
    """What is left is McNemar's test: (7 − 2)² / 9."""
    results = table_of(paired([[5, 7, 0], [2, 5, 0], [0, 0, 9]]))["results"]
    for method in ("stuart_maxwell", "bowker"):
        assert (results[method]["statistic"], results[method]["df"]) == (pytest.approx(25 / 9), 1)


def test_exact_and_simulated_fit():
    law = stats.multinomial(9, [0.5, 0.3, 0.2])
    chances = [law.pmf([i, j, 9 - i - j]) for i, j in product(range(10), repeat=2) if i + j <= 9]
    table = table_of(one_way([1, 3, 5], expected=[0.5, "30%", "1/5"]))
    assert table["results"]["goodness_of_fit_exact"]["p"] == pytest.approx(
        sum(p for p in chances if p <= law.pmf([1, 3, 5]) * 1.0000001)
    )
    simulated = table_of(one_way([10**7, 7], expected=[10**7, 3]))["results"]["goodness_of_fit_exact"]
    assert simulated["simulated"]
    assert abs(simulated["p"] - stats.binomtest(7, 10**7 + 7, 3 / (10**7 + 3)).pvalue) < 4 * simulated["standard_error"]


def test_wilson_intervals():
    levels = table_of(one_way([0, 7, 13]))["results"]["proportions"]["levels"]
    for level, count in zip(levels, (0, 7, 13), strict=True):
        assert limits(level)[1:] == pytest.approx(proportion_confint(count, 20, method="wilson"), abs=1e-12)
