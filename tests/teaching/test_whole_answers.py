"""A mark is given only to an answer that is understood as a whole. The numbers are worked from the tables by hand.

The typed answers and what each deserves are model-labelled.
"""

import random

import pytest

from studyreport.teaching.marking.judging import judge
from support import study
from teaching.set_support import COHORT, Built, problem
from teaching.typed_forms import FORMS, SMOKING, TRIAL, deserved, jumbles

# The practice page has buttons for these.
CHOICES = {
    "its decision": (
        problem(TRIAL, "decision"),
        {
            "right": "Reject H0 at the 5% level # Reject H₀ (p = 0.029 < 0.05) # Reject since p is less than alpha",
            "wrong": "No, since p is above 0.05",
            "review": "reject? # Reject, p > 0.05 # Reject; p = 0.3 # Reject at the 1% level # No; reject # ¬reject"
            " # Reject, or not # reject the alternative # Yes, we accept it",
        },
    ),
    # SciPy: chi2_contingency without a correction gives a p of 0.062.
    "a decision not to reject": (
        problem(study([[60, 340], [66, 534]]), "decision"),
        {"right": "no # Do not reject", "wrong": "reject # yes # Reject H0 # rejected # Yes, reject"},
    ),
    "a listed choice": (
        problem(COHORT, {"question": "?", "answer": False}),
        {"right": "B # b) false", "wrong": "A", "review": "B, A # B or A # B? # B. True"},
    ),
}
CASES = FORMS | CHOICES


def answer_of(entry):
    return Built(entry).sheets[0].parts["1a"].answer


def outcome_of(verdict):
    return "coarse" if verdict.status == "wrong" and verdict.is_coarse else verdict.status


@pytest.mark.parametrize("name", CASES)
def test_each_answer_gets_what_it_deserves(name):
    entry, by_outcome = CASES[name]
    answer = answer_of(entry)
    expected = deserved(by_outcome)
    assert {texts: outcome_of(judge(answer, texts)) for texts in expected} == expected


@pytest.mark.parametrize("name", CASES)
def test_an_unknown_word_anywhere_leaves_it_to_a_person(name):
    entry, by_outcome = CASES[name]
    answer = answer_of(entry)
    for first, *rest in deserved(by_outcome):
        words = first.split()
        for at in range(len(words) + 1):
            text = " ".join([*words[:at], "unless", *words[at:]])
            assert judge(answer, [text, *rest]).status == "review", text


@pytest.mark.parametrize("name", CASES)
def test_no_jumble_of_its_pieces_breaks_the_marker(name):
    entry, by_outcome = CASES[name]
    answer = answer_of(entry)
    for text in jumbles(by_outcome, random.Random(1), 300):
        verdict = judge(answer, [text])
        assert (verdict.status == "right") == (verdict.share == 1), text
        assert (verdict.status == "review") == bool(verdict.doubt), text


def test_an_empty_box_loses_only_its_own_share():
    assert judge(answer_of(problem(SMOKING, "risk")), ["0.028", ""]).status == "partly"
