"""What a paper says is significant, and what it claims. The p-values are SciPy's, of the same rows."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from papers.paper_support import paper_of

_DRAW = np.random.default_rng(7)
ROWS = pd.DataFrame({name: _DRAW.integers(0, 2, 600) for name in ("strong", "weak", "idle", "spare")})
ROWS["illness"] = _DRAW.binomial(1, 0.2 + 0.3 * ROWS.strong + 0.12 * ROWS.weak)
OBSERVED = "This is an observational study, so"


def p_of(name):
    return stats.chi2_contingency(pd.crosstab(ROWS[name], ROWS.illness), correction=False).pvalue


def summary(*exposures, **keys):
    text = paper_of(ROWS, format=2, exposure=list(exposures), **keys)
    return text.partition("Results.")[2].partition("Methods")[0]


def test_the_rows_are_as_the_other_tests_take_them():
    assert p_of("strong") < p_of("weak") < 0.05 < min(p_of("idle"), p_of("spare"))


def test_the_significant_exposures_are_named_and_the_strongest_is_told():
    text = summary("idle", "weak", "strong")
    assert "There was a statistically significant association" in text
    assert "2 of the 3 exposures: “weak” and “strong”. The evidence was strongest for “strong”." in text
    assert "“idle”" not in text


def test_without_any_there_is_not_enough_evidence():
    text = summary("idle", "spare")
    assert "not enough evidence of an association, at the 5% level, between “illness” and any of the 2" in text
    assert "significant" not in text


def test_alpha_decides():
    alpha = float(f"{p_of('weak') / 2:.2g}")
    assert "1 of the 2 exposures: “strong”" in summary("weak", "strong", alpha=alpha)


@pytest.mark.parametrize(
    ("exposures", "keys", "caveat"),
    [
        (["strong", "idle"], {}, f"{OBSERVED} the association alone does not show cause."),
        (["spare", "idle"], {}, f"{OBSERVED} an association alone would not show cause."),
        (["strong"], {}, f"{OBSERVED} the association alone does not show cause."),
        (["strong", "idle"], {"design": "trial"}, "If the groups were assigned at random, this is evidence"),
        (["strong", "idle"], {"design": "trial", "randomised": False}, "the difference alone does not show cause."),
    ],
)
def test_the_summary_ends_with_what_the_design_can_show(exposures, keys, caveat):
    assert caveat in summary(*exposures, **keys)


def test_a_randomised_trial_has_no_such_caveat():
    assert "cause" not in summary("strong", "idle", design="rct")


@pytest.mark.parametrize(
    ("keys", "caveat"),
    [
        ({"design": "cohort"}, f"{OBSERVED} other differences"),
        ({"design": "trial"}, "Unless the groups were assigned at random, other differences"),
        ({"design": "trial", "randomised": False}, "were not assigned at random, so other differences"),
        ({"design": "rct"}, ""),
    ],
)
def test_a_verdict_at_a_margin_is_qualified_unless_the_trial_is_randomised(keys, caveat):
    outcome = {"name": "illness", "favourable": False}
    text = summary("idle", outcome=outcome, margin={"risk_difference": 0.2}, **keys)
    assert "which shows non-inferiority" in text
    assert caveat in text
    assert ("could hide a worse result" in text) == bool(caveat)


def test_an_adjustment_that_reverses_the_direction_says_so():
    """By hand: the risks are 8/200 against 64/800 in the young, and 320/800 against 100/200 in the old."""
    cells = [(0, 1, 8, 192), (0, 0, 64, 736), (1, 1, 320, 480), (1, 0, 100, 100)]
    rows = [(old, x, ill) for old, x, yes, no in cells for ill in [1] * yes + [0] * no]
    text = paper_of(pd.DataFrame(rows, columns=["old", "smoking", "illness"]), adjust_for="old")
    assert "The crude risk ratio, 2.00, points the other way." in text
    assert "points the other way" not in paper_of(ROWS, exposure="strong", adjust_for="weak")


def test_table_one_gives_codes_of_one_and_zero_as_words():
    table = paper_of(ROWS, exposure="strong", describe=["weak"]).partition("weak, n (%)")[2]
    assert {"Yes", "No"} <= set(table.split()[:14])
