"""Seeded studies of every design, whose words are held against their numbers by the checks in tests/sentences.py.

The expected values are each study's own JSON result and counts. A shape lists the checks that it must meet: one marked
± in both of its senses, such as significant and not, or higher and lower.
"""

from functools import partial
from itertools import cycle

import numpy as np
import pytest

import studyreport
from sentences import PATTERNS, Reading
from shapes import (
    bent,
    confounded,
    cure,
    distribution,
    empty_cell,
    matched_sets,
    modified,
    one_way,
    pairs,
    rates,
    ratings,
    selected,
    strata,
    studies,
    table,
    variables,
)

# The true log odds ratio, and what the study sets. Each side is asked both with the effect and against it.
DRAWS = [
    (1.4, {}),
    (-1.4, {}),
    (0, {}),
    (1.4, {"alternative": "greater", "alpha": 0.01}),
    (-1.4, {"alternative": "less", "conventions": "modern"}),
    (0, {"alpha": 0.001, "conventions": "modern"}),
    (-0.8, {"alternative": "greater"}),
    (0.4, {"alternative": "less", "alpha": 0.1}),
]


def asking(*measures):
    return [{"measure": measure} if measure else {} for measure in measures]


TESTED = "verdict± decision± critical±"
COMPARED = f"{TESTED} claim± estimate± direction± compared"
RISKS = f"{COMPARED} side± difference± share allows cause"
POOLED = f"{COMPARED} homogeneity confounding crude cause"
TREND = "trend± slope± claim± decision±"

# Each shape's maker, the checks that it must meet, and keys that its studies take in turn.
SHAPES = {
    "cohort": (table, f"{RISKS} disagree e_value", asking("", "odds_ratio", "risk_difference")),
    "trial": (partial(table, design="trial"), f"{RISKS} nnt± nnt_through", asking("", "nnt", "risk_difference")),
    "trial of a cure": (cure, "nnt± benefit±", []),
    "case-control": (partial(table, design="case-control"), f"{COMPARED} side± made_up", [{}, {"rare_outcome": True}]),
    "cross-sectional": (partial(table, design="cross-sectional"), RISKS, asking("", "", "odds_ratio")),
    "attributable": (table, "fraction±", asking("attributable_fraction")),
    "small": (partial(table, sizes=[12, 11]), "verdict± decision± side±", []),
    "empty cell": (partial(empty_cell, design="case-control"), "verdict± direction± side±", []),
    "r×2": (partial(table, rows=3), f"{TESTED} estimate± share holm± side±", asking("", "", "odds_ratio")),
    "r×2 ordered": (partial(table, rows=5, ordered="r"), f"verdict± {TREND} share", []),
    "r×2 of six": (partial(table, rows=6), "verdict± share ranged", []),
    "r×2 bent": (bent, "bent verdict", []),
    "r×2 ordered case-control": (partial(table, design="case-control", rows=3, ordered="r"), TREND, []),
    "2×c": (partial(table, columns=3), f"{TESTED} share", []),
    "2×c ordered": (partial(table, columns=3, ordered="c"), f"{TREND} gamma±", []),
    "r×c": (partial(table, rows=3, columns=3), f"{TESTED} share", []),
    "r×c ordered": (partial(table, rows=3, columns=3, ordered="rc"), TREND, []),
    "strata": (strata, POOLED, asking("", "odds_ratio", "risk_difference")),
    "strata case-control": (partial(strata, design="case-control"), POOLED, []),
    "strata confounded": (confounded, "verdict confounding simpson± ties± holds", []),
    "strata modified": (modified, "homogeneity± estimate±", []),
    "strata mediator": (partial(strata, role="mediator"), f"{COMPARED} share", []),
    "strata collider": (partial(strata, design="cross-sectional", role="collider"), f"{COMPARED} share", []),
    "strata r×2": (partial(strata, rows=3), f"{TESTED} estimate±", []),
    "strata r×2 ordered": (partial(strata, rows=3, ordered="r"), TREND, []),
    "strata 2×c ordered": (partial(strata, columns=3, ordered="c"), "trend± slope±", []),
    "paired": (pairs, f"{COMPARED} share discordant", asking("", "", "paired_difference")),
    "matched pairs": (partial(pairs, design="matched-case-control"), f"{COMPARED} made_up discordant", []),
    "paired k×k": (partial(pairs, size=3), f"{TESTED} share lean", [{}, variables(2, 3, "c")]),
    "matched k×k": (partial(pairs, design="matched-case-control", size=3), f"{TESTED} gap", []),
    "matched sets": (matched_sets, f"{TESTED} claim± estimate± direction± made_up sets", []),
    "one-way of two": (one_way, f"{TESTED} claim± expected against_expected±", []),
    "one-way": (partial(one_way, size=3), f"{TESTED} expected", []),
    "distribution": (distribution, "independent±", []),
    "rates": (rates, f"{COMPARED} side± rate cause", asking("", "", "rate_difference")),
    "rates few": (partial(rates, events=4), "verdict decision rate", []),
    "rates r groups": (partial(rates, rows=3), f"{TESTED} estimate± rate", []),
    "rates ordered": (partial(rates, rows=3, ordered="r"), TREND, []),
    "rates strata": (partial(rates, role="confounder"), POOLED, []),
    "rates modified": (partial(rates, role="confounder", turn=-1), "homogeneity± estimate±", []),
    "rates mediator": (partial(rates, role="mediator"), f"{COMPARED} rate", []),
    "meta-analysis": (studies, f"{COMPARED} spread± prediction±", asking("", "odds_ratio", "risk_difference")),
    "meta-analysis common": (studies, "verdict± estimate±", asking("mh_odds_ratio", "peto_odds_ratio")),
    "diagnostic": (
        partial(table, design="diagnostic"),
        "accuracy± predictive± right± likelihood± estimate",
        [{}, {"prevalence": "2%"}, {"measure": "lr_positive"}],
    ),
    "agreement": (ratings, "agreed chance± estimate±", []),
    "agreement ordered": (partial(ratings, size=3, ordered="c"), "agreed chance±", asking("", "", "kappa.quadratic")),
    "selected": (selected, "verdict± estimate± selection confounding±", asking("", "", "odds_ratio")),
}


def seeded(shape):
    return np.random.default_rng(list(shape.encode()))


def readings(shape):
    make, _, extras = SHAPES[shape]
    random = seeded(shape)
    for (effect, keys), extra in zip(DRAWS, cycle(extras or [{}])):
        source = make(random, effect) | keys | extra
        if source["design"] in ("distribution", "diagnostic", "agreement"):
            source.pop("alternative", None)  # They have no test.
        yield Reading(source, source.pop("frame", None))


@pytest.mark.parametrize("shape", SHAPES)
def test_the_words_agree_with_the_numbers(shape):
    met = set().union(*(reading.check() for reading in readings(shape)))
    unmet = [
        check
        for check in SHAPES[shape][1].split()
        if sum((check.rstrip("±"), sense) in met for sense in (True, False)) < (2 if "±" in check else 1)
    ]
    assert not unmet, "No sentence met these checks. After a rewording, mend their patterns in tests/sentences.py."


def borderline(shape):
    """A study whose p could serve as its alpha; its data frame, if any; and that p."""
    random = seeded(shape)
    for _ in range(20):
        source = SHAPES[shape][0](random, 0.5)
        frame = source.pop("frame", None)
        table = studyreport.analyze(studyreport.load(source, data=frame)).to_dict()["tables"][0]
        if 1e-6 < (p := table["results"][table["primary"]["test"]]["p"]) < 0.1:
            return source, frame, p
    pytest.fail("No study was borderline.")


@pytest.mark.parametrize(
    "shape", ["cohort", "r×c", "strata", "matched pairs", "matched sets", "one-way", "rates", "meta-analysis common"]
)
def test_a_p_equal_to_alpha_is_significant_and_one_just_above_it_is_not(shape):
    """docs/methods.md: a test rejects when p ≤ alpha."""
    source, frame, p = borderline(shape)
    at_alpha = Reading(source | {"alpha": p}, frame).check()
    assert {("verdict", True), ("decision", True)} <= at_alpha
    just_above = Reading(source | {"alpha": float(f"{0.999 * p:.5g}")}, frame).check()
    assert {("verdict", False), ("decision", False)} <= just_above


def test_a_statistic_equal_to_its_critical_value_is_not_said_to_be_above_it():
    source, _, p = borderline("rates")
    assert "just reaches it" in " ".join(Reading(source | {"alpha": p}).report)


@pytest.mark.parametrize("shape", ["trial", "r×2 ordered", "strata", "paired", "rates", "meta-analysis", "diagnostic"])
def test_a_paper_says_what_the_numbers_say(shape):
    random = seeded(shape)
    for effect in (1.4, -1.4, 0):
        assert Reading(SHAPES[shape][0](random, effect), detail="summary").check()


def test_every_check_is_required_of_some_shape():
    assert {check.rstrip("±") for _, checks, _ in SHAPES.values() for check in checks.split()} == set(PATTERNS)
