"""A mark is given only to an answer that is understood as a whole. The numbers are worked from the tables by hand.

The typed answers and what each deserves are model-labelled.
"""

import random

import pytest

from studyreport.teaching.marking.judging import judge
from support import person_time, study
from teaching.set_support import COHORT, PICNIC, SIMPSON, Built, problem
from teaching.typed_forms import PLANNED

SMOKING = COHORT | {
    "exposure": {"name": "Smoking", "levels": ["Smoker", "Non-smoker"]},
    "outcome": {"name": "Heart disease", "levels": ["CHD", "No CHD"]},
}
PETS = COHORT | {
    "exposure": {"name": "Pets", "levels": ["Yes", "No"]},
    "outcome": {"name": "Asthma", "levels": ["Yes", "No"]},
}
TRIAL = study([[20, 180], [35, 165]], "trial")
STORY = {"show": "story", "prompt": "{{ a }} of {{ n1 }}, and {{ c }} of {{ n0 }}."}


def banded(*levels):
    exposure = {"name": "Band", "levels": levels, "reference": levels[0]}
    return study([[10, 90], [20, 80], [30, 70]]) | {"exposure": exposure}


def answer_of(entry):
    return Built(entry).sheets[0].parts["1a"].answer


CASES = {
    "a ratio, 1.61": (
        problem(SMOKING, "risk_ratio"),
        {
            "right": "The relative risk is 1.61. # RR – 1.61 # RR = (a/n1)/(c/n0) = 0.028/0.0174 = 1.609 ≈ 1.61"
            " # 1.61-fold # 1.61 (RR) # RR: 1,609"
            " # 1.61 [1.20, 2.16] # 1.61, 95%CI 1.2-2.16, p=0.0015 # 1.61 for smokers # OR = 1.63 and RR = 1.61",
            "wrong": "RR = -1.61 # OR = 1.61, RR = 1.63 # 1609 # 0.0174/0.028 = 0.62",
            "review": "1.61? # 1.61 OR 0.62 # 1.61 (0.62) # 1.61, OR = 0.62 # OR = 1.61 # 1.61, RR = 0.62 # RR -1.61"
            " # 1.61 for non-smokers # adjusted RR 1.61 # 1.61 (0.62, 0.7) # ln(1.61) # 1: 1.61 # 0.62, I think",
        },
    ),
    "its interval, 1.20 to 2.16": (
        problem(SMOKING, "risk_ratio.interval"),
        {
            "right": "1.20--2.16 # 1.20 -- 2.16 # 1.61 (1.20, 2.16) # RR = 1.61, 95% CI 1.20 to 2.16",
            "wrong": "0.62 (0.46, 0.84)",
            "review": "3 (1.20, 2.16) # 1.61, 1.20, 2.16 # OR = 1.61 (1.20, 2.16)",
        },
    ),
    # The Mantel-Haenszel sums are 81 × 36/357 + 192 × 25/343 and 6 × 234/357 + 71 × 55/343.
    "an adjusted odds ratio, 1.45": (
        problem(SIMPSON, "mh_odds_ratio"),
        {"right": "aOR 1.45 # adjusted OR 1.45", "review": "crude OR = 1.45"},
    ),
    # 0.8 / (90/800)
    "a likelihood ratio, 7.11": (
        problem(study([[160, 90], [40, 710]], "diagnostic"), "lr_positive"),
        {"right": "LR+ = 7.11", "review": "LR- = 7.11 # 711%"},
    ),
    "the size of equal groups, 199": (problem(PLANNED, "sample_size"), {"right": "199 per group # 199 per arm"}),
    "the size of unequal ones": (problem(PLANNED | {"ratio": 2}, "sample_size"), {"review": "143 per group"}),
    "one group's risk, 0.028": (
        problem(SMOKING, "risk.exposed"),
        {
            "right": "risk of CHD in smokers = 0.028 # 84/3000 (2.8%) # 28 per thousand # 2800 per 100k # 84/3.000"
            " # 0.028 x 100 = 2.8% # 84 out of 3000",
            "wrong": "0.028 per thousand # 28",
            "review": "non-smokers: 0.028 # No CHD 0.028 # 0.028 = 28% # 28 per 1000 person-years # 0.028 * 100"
            " # 01-Apr # 4/1/2026 # 01.04 # 01:03:00 # 46113 # 3 CHD",
        },
    ),
    "two risks, 0.028 and 0.0174": (
        problem(SMOKING, "risk"),
        {
            "right": "nonsmokers 1.74%, smokers 2.8% # 0.0174 in non-smokers and 0.028 in smokers # p0=0.0174 p1=0.028"
            " # Non-smoker: 87/5000 = 0.0174; Smoker: 84/3000 = 0.028 # 28 and 17.4 per 1000 # 0,028, 0,0174"
            " # 0.028 vs 0.0174 # 0.028, 1.74%",
            "partly": "Non-smoker 0.5, Smoker 0.028",
            "wrong": "0.028 - non-smoker, 0.0174 - smoker # unexposed 0.028, exposed 0.0174",
            "review": "0.0174 0.028 # 0.028 (2.8%) # 0.028 or 0.0174 # Smoker 0.028 # Smoker 0.028, Smoker 0.0174"
            " # ex-smoker 0.028, smoker 0.0174 # 2,8 # 84 of 3000",
        },
    ),
    "groups called Yes and No": (
        problem(PETS, "risk"),
        {"right": "No 0.0174, Yes 0.028 # Pets: No 0.0174; Pets: Yes 0.028", "wrong": "No 0.028, Yes 0.0174"},
    ),
    "groups that are numbers": (
        problem(banded("0", "1", "2"), "risk"),
        {"right": "2: 0.3, 1: 0.2, 0: 0.1 # 0.1 0.2 0.3", "partly": "2: 0.1, 1: 0.2, 0: 0.3"},
    ),
    "groups that are bands": (
        problem(banded("<40", "40-49", "50+"), "risk"),
        {"right": "50+ 0.3, 40–49 = 0.2, <40: 0.1", "partly": "50+ 0.1, 40-49 0.2, <40 0.3"},
    ),
    "a table, 43 11 3 18": (
        problem(PICNIC, "table", **STORY),
        {
            "right": "Ate: Well 11, Ill 43; Did not eat: Ill 3, Well 18 # Did not eat: 3, 18; Ate: 43, 11"
            " # Ill: 43, 3; Well: 11, 18 # a=43 c=3 b=11 d=18 # 43,11,3,18 # 43 11 54 3 18 21"
            " # 43 11 54 3 18 21 46 29 75",
            "wrong": "Ate: Well 43, Ill 11; Did not eat: Well 3, Ill 18 # c=43, d=11, a=3, b=18",
            "review": "43 3 11 18 # 43 11 99 3 18 21 # Ill 43, Well 11, Ill 3, Well 18 # 43,5 11,5"
            " # 43 11 55 3 18 21 # 43 11 54 3 18 21 47 28 75",
        },
    ),
    "a difference, -0.075": (
        problem(TRIAL, "risk_difference"),
        {
            "right": "RD -0.075 # 0.10 - 0.175 = -0.075 # -7.5 percentage points # -7.5% (95% CI -14.2% to -0.8%)",
            "wrong": "7.5 percentage points",
            "review": "RD - 0.075 # 75 fewer per 1000 # minus 0.075 # (0.075) # ARR = 0.075 # -0.075 higher",
        },
    ),
    "its interval, -0.142 to -0.008": (
        problem(TRIAL, "risk_difference.interval"),
        {
            "right": "upper: -0.008 lower: -0.142 # -0.008 (upper), -0.142 (lower) # -7.5 +- 6.7% # -0.142 - -0.008",
            "wrong": "upper -0.142, lower -0.008",
            "review": "-0.142-0.008 # -0.075 ± 6.7% # -0.142 or -0.008 # lower -0.142",
        },
    ),
    "a number needed, 13.3": (
        problem(TRIAL, "nnt"),
        {"right": "13.3, so 14 # 1/0.075 = 13.3 ≈ 14 # 14 patients", "wrong": "13", "review": "13 or 14"},
    ),
    "a statistic, 4.74": (
        problem(TRIAL, "pearson"),
        {
            "right": "χ²(1, N = 400) = 4.74, p = .029 # 4.74 on 1 df # df=1 chi2=4.74 # Pearson chi-square = 4.74",
            "wrong": "chi2 = 1, df = 4.74",
            "review": "4.74, 1 # z = 4.74 # p = 4.74",
        },
    ),
    # SciPy: chi2.sf(4.743, 1) is 0.0294.
    "its p-value": (
        problem(TRIAL, "p"),
        {
            "right": "0.025-0.05 # p>0.025 and p<0.05 # 2.5% < p < 5% # chi2=4.74, 0.025<p<0.05",
            "wrong": "p between 0.05 and 0.1",
            "review": "not < 0.05 # 0.025 or 0.05 # 0.025 < χ2 < 0.05 # p > 0.025",
        },
    ),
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
    # 0.3 ± 1.96 √(0.24/100 + 0.21/100)
    "a difference's interval, 0.169 to 0.431": (
        problem(study([[60, 40], [30, 70]]), "risk_difference.interval"),
        {"right": "0.169-0.431", "review": "0.169--0.431"},
    ),
    "two rates, 25 and 14.3 per 1,000": (
        problem(person_time([(48, 1920), (61, 4275)], per=1000), "rate"),
        {"right": "25 and 14.3 per 1000", "review": "25 and 14.3 per 100,000 # 48/1920, 61/4275"},
    ),
    "a rate, 25 per 1,000": (
        problem(person_time([(48, 1920), (61, 4275)], per=1000), "rate.exposed"),
        {
            "right": "25 per 1000 PY # 25 cases per 1,000 person years # 2.5 per hundred person-years"
            " # 48/1920 = 0.025 = 25 per 1000",
            "wrong": "0.025 per thousand",
            "review": "25 per 1000 months # 2.5% # 25 person-years # 0.25 = 25 per 1000",
        },
    ),
    "the instructor's own number": (
        problem(COHORT, {"question": "How many more cases are there per year?", "answer": 3400}),
        {"right": "3.400 cases per year # 3.4 thousand # 20,000*17% = 3,400", "review": "3400 fewer # 3400 per day"},
    ),
    "a listed choice": (
        problem(COHORT, {"question": "?", "answer": False}),
        {"right": "B # b) false", "wrong": "A", "review": "B, A # B or A # B? # B. True"},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_each_answer_gets_what_it_deserves(name):
    entry, by_status = CASES[name]
    answer = answer_of(entry)
    expected = {text: status for status, texts in by_status.items() for text in texts.split(" # ")}
    assert {text: judge(answer, [text]).status for text in expected} == expected


@pytest.mark.parametrize("name", CASES)
def test_an_unknown_word_anywhere_leaves_it_to_a_person(name):
    entry, by_status = CASES[name]
    answer = answer_of(entry)
    for words in (text.split() for texts in by_status.values() for text in texts.split(" # ")):
        for at in range(len(words) + 1):
            text = " ".join([*words[:at], "unless", *words[at:]])
            assert judge(answer, [text]).status == "review", text


@pytest.mark.parametrize("name", CASES)
def test_no_jumble_of_its_pieces_breaks_the_marker(name):
    entry, by_status = CASES[name]
    answer = answer_of(entry)
    pieces = [*" ".join(by_status.values()).split(), *"()=<>±%/,;:-∞0", "1e999", "per", "per 0", "k", "٣", "²"]
    chance = random.Random(1)
    for _ in range(300):
        text = chance.choice(["", " "]).join(chance.choices(pieces, k=chance.randint(1, 6)))
        verdict = judge(answer, [text])
        assert (verdict.status == "right") == (verdict.share == 1), text
        assert (verdict.status == "review") == bool(verdict.doubt), text


@pytest.mark.parametrize(
    ("texts", "status"),
    [
        (["smokers 0.028", "unexposed: 0.0174"], "right"),
        (["0.028", ""], "partly"),
        (["0.0174", "0.028"], "wrong"),
        (["Non-smoker 0.028", "Smoker 0.0174"], "review"),
    ],
)
def test_a_box_may_repeat_its_own_label_only(texts, status):
    assert judge(answer_of(problem(SMOKING, "risk")), texts).status == status


@pytest.mark.parametrize(("text", "is_coarse"), [("1.6", True), ("2", True), ("1.60", False), ("1.7", False)])
def test_only_the_right_answer_with_too_few_digits_is_called_coarse(text, is_coarse):
    """(86/3000) / (87/5000) is 1.648."""
    verdict = judge(answer_of(problem(study([[86, 2914], [87, 4913]]), "risk_ratio")), [text])
    assert (verdict.status, verdict.is_coarse) == ("wrong", is_coarse)


def test_a_nought_at_the_end_may_be_coarse_rounding():
    """(401/1000) / (50/1000) is 8.02."""
    assert judge(answer_of(problem(study([[401, 599], [50, 950]]), "risk_ratio")), ["8.0"]).is_coarse
