"""The crude ratios of matched sets. The expected values are statsmodels' ConditionalLogit, of the same rows."""

import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from statsmodels.discrete.conditional_models import ConditionalLogit

from papers.paper_support import first_table, paper_of, refusal
from support import write

DOSE = {"name": "dose", "levels": [0, 1, 2], "reference": 0}
MATCHED = {"format": 2, "design": "matched-case-control", "data": {"match": "set"}, "outcome": "case"}


def sets(seed, cases=(1,), controls=(1, 2, 3), levels=3):
    draw = np.random.default_rng(seed)
    rows = []
    for number in range(60):
        for case in [1] * draw.choice(cases) + [0] * draw.choice(controls):
            dose = draw.binomial(levels - 1, 0.3 + 0.2 * case)
            rows.append((number, case, dose, draw.integers(0, 2)))
    return pd.DataFrame(rows, columns=["set", "case", "dose", "other"])


def fitted(rows):
    x = pd.get_dummies(rows.dose, drop_first=True, dtype=float)
    fit = ConditionalLogit(rows.case, x, groups=rows["set"]).fit(method="newton", disp=False)
    return np.exp(np.column_stack([fit.params, fit.conf_int()]))


def limits(part):
    return [part["results"]["odds_ratio.conditional"][key] for key in ("estimate", "lower", "upper")]


@pytest.mark.parametrize("adjusted", [{}, {"adjust_for": "other"}])
@pytest.mark.parametrize(("cases", "controls"), [((1,), (1, 2, 3)), ((1, 2, 3), (2, 4)), ((1,), (1,))])
def test_each_level_comes_from_one_model_of_all_the_sets(cases, controls, adjusted):
    rows = sets(len(controls), cases, controls)
    table = first_table(rows, **MATCHED, exposure=DOSE, **adjusted)
    assert np.array(list(map(limits, table["contrasts"]))) == pytest.approx(fitted(rows), rel=1e-5)


def test_with_two_levels_it_leads():
    rows = sets(4, levels=2)
    table = first_table(rows, **MATCHED, exposure="dose")
    assert table["primary"]["measure"] == "odds_ratio.conditional"
    assert limits(table) == pytest.approx(fitted(rows)[0], rel=1e-5)


def test_pairs_that_differ_only_from_the_reference_give_b_over_c():
    """By hand: 9/3 and 4/8, with the errors √(1/b + 1/c)."""
    pairs = [(1, 0)] * 9 + [(0, 1)] * 3 + [(2, 0)] * 4 + [(0, 2)] * 8
    rows = [(n, case, pair[1 - case]) for n, pair in enumerate(pairs) for case in (1, 0)]
    table = first_table(pd.DataFrame(rows, columns=["set", "case", "dose"]), **MATCHED, exposure=DOSE)
    for part, (b, c) in zip(table["contrasts"], [(9, 3), (4, 8)], strict=True):
        reach = math.exp(1.959964 * math.sqrt(1 / b + 1 / c))
        assert limits(part) == pytest.approx([b / c, b / c / reach, b / c * reach], rel=1e-6)


def test_the_paper_gives_the_number_of_sets():
    assert "60 matched sets of 2 to 4" in paper_of(sets(3), **MATCHED, exposure=DOSE).partition("Conclusions")[0]


def test_where_a_ratio_would_be_infinite_the_others_are_mantel_and_haenszels():
    rows = sets(3)
    rows = rows.assign(dose=rows.dose.where((rows.dose < 2) | (rows.case == 1), 1))
    table = first_table(rows, **MATCHED, exposure=DOSE)
    assert [part["primary"]["measure"] for part in table["contrasts"]] == ["mh_odds_ratio.rbg"] * 2


@pytest.mark.parametrize(
    ("keys", "method"),
    [
        ({"format": 1}, "mh_odds_ratio.rbg"),
        ({"matched_ratio": "mantel-haenszel"}, "mh_odds_ratio.rbg"),
        ({"measure": "mh_odds_ratio"}, "mh_odds_ratio.rbg"),
        ({"format": 1, "matched_ratio": "conditional"}, "odds_ratio.conditional"),
    ],
)
def test_only_format_two_has_it_unasked(keys, method):
    assert first_table(sets(4, levels=2), **MATCHED | keys, exposure="dose")["primary"]["measure"] == method


def test_the_key_is_refused_where_it_changes_nothing():
    assert "'matched_ratio' is for matched sets" in refusal(
        sets(4, levels=2), format=2, exposure="dose", outcome="case", matched_ratio="conditional"
    )


def test_an_upgrade_keeps_the_ratios_as_they_were(run):
    sets(4, levels=2).to_csv("sets.csv", index=False)
    write("s.yaml", "design: matched-case-control\ndata: {file: sets.csv, match: set}\nexposure: dose\noutcome: case\n")
    assert run("upgrade", "s.yaml").exit_code == 0
    assert "matched_ratio: mantel-haenszel" in Path("s.yaml").read_text("utf-8")
