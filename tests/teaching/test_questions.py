"""What can be asked. Each expected value is worked here from the counts, or is SciPy's."""

import math
import re

import pytest
from scipy import stats

from support import (
    assert_reads_cleanly,
    example,
    one_way,
    person_time,
    ratings,
    stratified,
    study,
    table_of,
    visible_text,
)
from teaching.set_support import CASE_CONTROL, COHORT, MATCHED, PICNIC, SIMPSON, Built, problem, refusal

RATES = person_time([(30, 2000), (10, 4000)], per=1000)
SPARSE = study([[7, 29], [13, 208]], "case-control")
VACCINE = study([[14, 986], [48, 952]], "trial")
JOINT = example("mendel-independence") | {
    "exposure": {"name": "Shape", "levels": ["Round", "Wrinkled"]},
    "outcome": {"name": "Colour", "levels": ["Yellow", "Green"]},
    "probabilities": [[0.1, 0.3], [0.2, 0.4]],
}
YES_NO = study([[84, 2916], [87, 4913]]) | {
    "exposure": {"name": "Smoking", "levels": ["Yes", "No"]},
    "outcome": {"name": "CHD", "levels": ["Yes", "No"]},
}


SCREENING = study([[103, 507], [4, 9386]], "diagnostic", prevalence="10%")
MINERS = {"design": "standardisation", "outcome": "Death", "strata": {"Young": "6/1200", "Old": "27/2340"}}
MINERS |= {"standard": ["2.5 per 1000", "12.4 per 1000"], "per": 1000}


def formula(text):
    return {"question": "How much?", "formula": text}


def chance(of, **keys):
    return {"ask": "probability", "of": of, **keys}


def answer(source, ask, **keys):
    return Built(problem(source, ask), **keys).problems()[0]["answers"][0]


def sheet(*problems, kind="worksheet", **keys):
    return visible_text(Built(*problems, **keys).file("html", kind))


@pytest.mark.parametrize(
    ("source", "ask", "expected"),
    [
        (PICNIC, "risk.exposed", 43 / 54),
        (PICNIC, "attack_rate.unexposed", 3 / 21),
        (PICNIC, "risk.Did not eat", 3 / 21),
        (PICNIC, "prevalence.overall", 46 / 75),
        (PICNIC, "attack rate", [43 / 54, 3 / 21]),
        (PICNIC, "risk.exposed.interval", list(stats.binomtest(43, 54).proportion_ci(method="wilson"))),
        (PICNIC, "odds.exposed", 43 / 11),
        (PICNIC, "odds.overall", 46 / 29),
        (PICNIC, "chi-square", stats.chi2_contingency([[43, 11], [3, 18]], correction=False)[0]),
        (PICNIC, "relative risk", 43 / 54 * 7),
        (PICNIC, "risk_ratio.se", math.sqrt(1 / 43 - 1 / 54 + 1 / 3 - 1 / 21)),
        (PICNIC, "table_probability", stats.hypergeom.pmf(43, 75, 54, 46)),
        (PICNIC, {"ask": "table_probability", "of": 46}, stats.hypergeom.pmf(46, 75, 54, 46)),
        (PICNIC, {"ask": "table_probability", "of": 47}, 0),
        (COHORT, "fisher.probability", stats.hypergeom.pmf(84, 8000, 3000, 171)),
        (PICNIC, chance("Ill"), 46 / 75),
        (PICNIC, chance("Ate", given="Ill"), 43 / 46),
        (PICNIC, chance(["Ate", "Well"]), 11 / 75),
        (PICNIC, {"ask": "probability", "either": ["Ate", "Ill"]}, 57 / 75),
        (YES_NO, chance("CHD", given="Smoking: No"), 87 / 5000),
        (YES_NO, chance({"CHD": "No", "Smoking": "Yes"}), 2916 / 8000),
        (JOINT, chance("Green"), 0.7),
        (JOINT, chance("Round", given="Green"), 3 / 7),
        (MATCHED, chance("Symptom: Case: Yes"), 90 / 178),
        (one_way([10, 30, 60]), chance(["Shade 1", "Shade 2"]), 0.4),
        (one_way([10, 30, 60]), "proportions", [0.1, 0.3, 0.6]),
        (CASE_CONTROL, "exposure.cases", 172 / 262),
        (CASE_CONTROL, "exposed.controls", 173 / 519),
        (CASE_CONTROL, "odds.cases", 172 / 90),
        (CASE_CONTROL, "vaccine_effectiveness", 1 - 172 * 346 / (173 * 90)),
        (VACCINE, "vaccine efficacy", 1 - 14 / 48),
        (VACCINE, "absolute_risk_reduction", 0.034),
        (SPARSE, "odds_ratio", 7 * 208 / (29 * 13)),
        (SPARSE, "measure", 7 * 208 / (29 * 13)),
        (SPARSE, "odds_ratio.exact", stats.contingency.odds_ratio([[7, 29], [13, 208]]).statistic),
        (
            SPARSE | {"measure": "odds_ratio.exact"},
            "odds_ratio",
            stats.contingency.odds_ratio([[7, 29], [13, 208]]).statistic,
        ),
        (stratified([[[7, 2], [3, 8]], [[6, 3], [2, 9]]], "case-control"), "strata", [56 / 6, 9]),
        (study([[30, 70], [20, 80], [10, 90]]), "risk_ratio", [3, 2]),
        (RATES, "rates", [15, 2.5]),
        (ratings([[40, 10], [20, 30]]), "observed_agreement", 0.7),
        (ratings([[40, 10], [20, 30]]), "chance_agreement", 0.5),
        (SCREENING, "prevalence", 107 / 10000),
        (MINERS, "expected_deaths", 1200 * 0.0025 + 2340 * 0.0124),
        (MINERS, "stratum_rates", [5, 27 / 2.34]),
        (PICNIC, formula("1000 * (risk.overall - risk.reference)"), 1000 * (46 / 75 - 3 / 21)),
        (PICNIC, formula("{{ Did not eat.Ill }} / 'Ill' + ln(odds_ratio)"), 3 / 46 + math.log(43 * 18 / 33)),
        (SCREENING, formula("1 - (1 - sensitivity) × 0.1"), 1 - 4 / 1070),
        (MATCHED, formula("(n1 * m0) / (n0 * m1)"), 90 * 112 / (88 * 66)),
        (PICNIC, formula("C(10, 2) * 0.2^2 * 0.8^8"), stats.binom.pmf(2, 10, 0.2)),
        (PICNIC, formula("exp(-2.5)"), stats.poisson.pmf(0, 2.5)),
        (PICNIC, formula("relative_risk - attack_rate.exposed"), 43 / 54 * 7 - 43 / 54),
        (RATES, formula("rate.exposed * 5000"), 75),
        (RATES | {"per": 100000}, formula("rate.exposed - rate.reference + rate_difference"), 0.025),
        (ratings([[30, 8, 2], [6, 25, 7], [1, 5, 16]], ordered=True), "observed_agreement", 0.71),
        (RATES, "rate.overall", 40 / 6),
        (RATES, "incidence.reference", 2.5),
        (RATES, "attributable_fraction.exposed", 1 - 2.5 / 15),
        (RATES, "attributable_fraction.population", 1 - 2.5 / (40 / 6)),
        ({"design": "single-group", "outcome": "Anaemia", "counts": "37/250"}, "prevalence", 0.148),
    ],
)
def test_the_answer(source, ask, expected):
    built = Built(problem(source, ask))
    assert built.problems()[0]["answers"][0]["value"] == pytest.approx(expected, rel=1e-6)
    assert_reads_cleanly(visible_text(built.file("html", "key")))


def test_the_conclusion_quotes_the_odds_ratio_that_the_student_found():
    assert "3.86" in answer(SPARSE, "conclusion")["value"]


@pytest.mark.parametrize(("source", "ask"), [(CASE_CONTROL, "risk.exposed"), (CASE_CONTROL, "odds"), (RATES, "risk")])
def test_a_figure_that_the_design_cannot_give_is_answered_with_why_not(source, ask):
    assert answer(source, ask)["value"].startswith("It cannot be had")


@pytest.mark.parametrize(
    ("source", "ask", "words"),
    [
        (VACCINE, "attributable_fraction.exposed", "the prevented fraction among the exposed"),
        (COHORT, "attributable_fraction.exposed", "the attributable fraction among the exposed"),
        (COHORT, "risk_difference.interval", "as a proportion"),
        (COHORT, {"question": "Gap?", "answer": "{{ risk_difference.estimate }}"}, "as a percentage"),
        (RATES, "rate.exposed", "per 1,000 person-years"),
        (RATES, {"ask": "rate.exposed", "question": "How fast?"}, "How fast? Answer per 1,000 person-years."),
        (COHORT, {"ask": "risk_ratio", "decimals": 1}, "Answer to 1 decimal place."),
        (COHORT, {"ask": "risk_ratio", "tolerance": 0.001}, "to within 0.001"),
        (COHORT, "risk_ratio", "3 significant digits"),
        (MATCHED, "statistic", "McNemar's test with continuity correction"),
        (SCREENING, "ppv", "in this sample"),
        (MINERS, "smr", "not multiplied by 100"),
        (SIMPSON, "change_in_estimate", "/ crude"),
        (PICNIC, "attack_rate.exposed", "the attack rate in"),
        (VACCINE, "nnt", "round up"),
    ],
)
def test_the_question_names_what_the_key_accepts(source, ask, words):
    assert words in sheet(problem(source, ask))


@pytest.mark.parametrize(
    ("source", "ask", "keys", "right", "wrong"),
    [
        (study([[18, 134], [3, 4]]), "risk_ratio", {}, [0.276, 0.28], [0.26, 0.3]),
        (VACCINE, "nnt", {}, [29.4, 30], [28, 31]),
        (COHORT, "risk_difference", {}, [0.0106, 0.011], [0.01]),
        (COHORT, "risk_ratio", {"decimals": 1}, [1.6, 1.61], [1.5, 1.7]),
        (COHORT, "pearson", {"significant": 1}, [10, 10.07], [11]),
        (study([[18, 134], [3, 4]]), "risk_ratio", {"decimals": 3}, [0.276], [0.28]),
        (COHORT, {"ask": "risk_ratio", "tolerance": 0.001}, {"decimals": 1}, [1.6, 1.61], [1.62]),
        (COHORT, {"question": "?", "answer": "{{ odds_ratio.estimate }}", "tolerance": 0.1}, {}, [1.55, 1.7], [1.75]),
        (COHORT, {"question": "?", "answer": "{{ a }}", "tolerance": 1}, {}, [83, 85], [86]),
        (COHORT, {"question": "?", "answer": "1/3"}, {}, [0.33, 0.333], [0.3, 0.34]),
        (COHORT, {"question": "?", "answer": "1,234"}, {}, [1234], [1230]),
    ],
)
def test_the_range(source, ask, keys, right, wrong):
    found = answer(source, ask, **keys)
    low, high = found["range"]
    assert [low <= given <= high for given in right + wrong] == [True] * len(right) + [False] * len(wrong)
    assert all(abs(given - found["value"]) <= found["tolerance"] + 1e-12 for given in right)


@pytest.mark.parametrize(
    ("source", "ask", "words"),
    [
        (COHORT, "risk_difference.interpretation", "1.06 percentage points higher"),
        (COHORT, {"ask": "interpretation", "of": "odds_ratio"}, "odds"),
        (VACCINE, "nnt.interpretation", "for every 30"),
        (VACCINE, "vaccine_effectiveness.interpretation", "70.8% lower"),
        (PICNIC, "risk.exposed.interpretation", "79.6 in every 100"),
        (COHORT, "p.meaning", "at least this extreme would be 0.0015"),
        (COHORT, "interval.meaning", "from 1.20 to 2.16 fit the data"),
        (COHORT, "meaning", "in the “Exposed” group is 1.61 times that in the “Unexposed” group"),
        (VACCINE, "risk_difference.meaning", "3.40 percentage points lower in the “Exposed”"),
        (VACCINE, "nnt.meaning", "every 30 treated, there is one event fewer"),
        (
            study([[90, 20], [10, 80]], "diagnostic"),
            "ppv.meaning",
            "who test positive, the share who truly have the condition “Disease (Present)” is 81.8%",
        ),
        (JOINT, "independence", "No, some joint"),
    ],
)
def test_the_answer_in_words(source, ask, words):
    assert words in answer(source, ask)["value"]


def test_each_misreading_is_explained_in_the_key():
    built = Built(problem(CASE_CONTROL, "meaning", "p.meaning", "interval.meaning"))
    wrong = sum(len(each["choices"]) - 1 for each in built.problems()[0]["answers"])
    assert len(re.findall(r"Not [A-E]\. \w", visible_text(built.file("html", "key")))) == wrong == 12


def test_no_misreading_is_true_by_chance():
    """Half the risk is also 50% lower."""
    assert not any("50.0% lower" in text for text in answer(study([[10, 90], [20, 80]]), "meaning")["choices"])


def test_no_other_accuracy_is_offered_where_it_is_the_same_number():
    choices = answer(study([[90, 10], [10, 90]], "diagnostic"), "sensitivity.meaning")["choices"]
    assert len(choices) == 3 and not any("test negative" in text or "who test positive," in text for text in choices)


def test_a_hidden_test_still_says_whether_it_is_corrected():
    assert "the test statistic, with a continuity correction" in sheet(problem(MATCHED, "test", "statistic"))


def test_a_screening_story_can_be_solved():
    """9386 of 9893 is 94.875%; 94.9% would give 9388."""
    text = sheet(problem(SCREENING, "ppv.bayes", show="story", prompt="Specificity is {{ specificity }}."))
    assert "Specificity is 94.875%." in text and "the prevalence is 10%" in text


def test_a_rate_in_a_prompt_has_its_unit_unless_the_study_states_one():
    prompt = "It was {{ rate.exposed }}."
    assert "It was 15.0 per 1,000 " in sheet(
        problem(person_time([(30, 2000), (10, 4000)]), "rate_ratio", prompt=prompt)
    )
    assert "It was 1.50." in sheet(problem(RATES | {"per": 100}, "rate_ratio", prompt=prompt))


def test_the_working_of_a_rate_difference_ends_on_the_scale_that_is_asked_for():
    assert "1000 × 0.0125 = 12.5" in Built(problem(RATES | {"per": 1000}, "rate_difference")).file("md", "key").replace(
        "\\times", "×"
    )


def test_two_formulas_of_one_value_both_show_their_working():
    assert sheet({"ask": [formula("1/2"), formula("C(2, 1) * 0.5^2")]}, kind="key").count("Answer") == sheet(
        {"ask": [formula("1/3"), formula("C(2, 1) * 0.5^2")]}, kind="key"
    ).count("Answer")


def test_the_key_prints_the_range_of_a_tiny_p_and_of_a_huge_number():
    assert "Accept 0 to 0.001" in sheet(problem(study([[900, 100], [600, 400]]), "p"), kind="key")
    assert "Accept" in sheet({"ask": [formula("C(200, 100) / 3")]}, kind="key")


def test_a_formula_needs_no_study_and_may_have_no_value():
    (first, second) = Built({"ask": [formula("2^10"), formula("1 / (3 - 3)")]}).problems()[0]["answers"]
    assert (first["value"], second["value"]) == (1024, "not estimable")
    assert answer(PICNIC, formula("9^9^9^9"))["value"] == "not estimable"


def test_the_options_do_not_print_what_another_part_asks_for():
    text = sheet(problem(COHORT, "p", "p.meaning", "risk_ratio", "meaning", "interval", "interval.meaning"))
    assert not re.search(r"0\.0015|1\.61|161|2\.16", text)


def test_own_choices_are_shuffled_and_need_no_study():
    choices = ["Cohort", "Case-control", "Trial", "None of the above"]
    asks = {"question": "Which?", "choices": choices, "answer": "case-control"}, {"question": "So?", "answer": False}
    built = Built({"ask": list(asks)}, versions=12)
    orders = {tuple(dealt["answers"][0]["choices"]) for dealt in built.problems()}
    assert len(orders) > 3 and {order[-1] for order in orders} == {"None of the above"}
    assert {tuple(dealt["answers"][1]["choices"]) for dealt in built.problems()} == {("True", "False")}
    for dealt, line in zip(built.problems(), built.file("csv").splitlines()[1:], strict=True):
        assert f"{'ABCD'[dealt['answers'][0]['choices'].index('case-control')]}. case-control,B. False" in line


@pytest.mark.parametrize(
    ("source", "prompt", "told"),
    [
        (PICNIC, "{{a}} {{b}} {{c}} {{d}} {{n1}} {{n0}} {{m1}} {{m0}} {{n}}", "43 11 3 18 54 21 46 29 75"),
        (PICNIC, "{{ Ate.Well }} {{ ill, did not eat }} {{ Ate }} {{ count.Ill }}", "11 3 54 46"),
        (PICNIC, "{{ a.percent }} {{ Ate.percent }} {{ a.column_percent }}", "79.6% 72% 93.5%"),
        (CASE_CONTROL, "{{ a.percent }}", "65.6%"),
        (study([[8411, 21589], [1, 2]]), "{{ a.percent }}", "28.037%"),
        (YES_NO, "{{ Yes.No }} {{ Smoking.No }} {{ outcome.Yes }}", "2,916 5,000 171"),
        (SIMPSON, "{{ S2.a }} {{ S1 }} {{ a }}", "192 357 273"),
        (RATES, "{{ a }} {{ t1 }} {{ Unexposed.time }}", "30 2,000 4,000"),
    ],
)
def test_a_story_tells_the_counts_and_hides_the_table(source, prompt, told):
    page = Built(problem(source, "conclusion", prompt=f"So: {prompt}.", show="story")).file("html", "worksheet")
    assert f"So: {told}." in visible_text(page) and "<table" not in page


def test_the_student_builds_the_table_and_the_key_has_it():
    built = Built(problem(PICNIC, "table", prompt="{{ a }} of {{ n1 }}; {{ c }} of {{ n0 }}.", show="story"))
    assert built.problems()[0]["answers"][0]["value"] == [[43, 11], [3, 18]]
    assert "Ate ______ ______" in visible_text(built.file("html", "worksheet"))
    assert "Ate 43 11 54" in visible_text(built.file("html", "key"))


def test_a_course_can_want_expected_counts_of_ten():
    """The smallest is 20 × 40 / 100 = 8."""
    source = study([[12, 8], [28, 52]])
    assert answer(source, "conditions")["value"].startswith("Yes")
    assert answer(source, "conditions", min_expected=10)["value"].startswith("No")
    assert table_of(source | {"min_expected": 10})["primary"]["test"] == "fisher"
    assert "every one to be at least 10" in sheet(problem(source, "test"), kind="key", min_expected=10)


def test_within_keeps_each_stratum_near_the_study():
    source = stratified([[[20, 80], [20, 80]], [[30, 30], [60, 60]], [[5, 8], [45, 72]]], "case-control")
    for dealt in Built(problem(source, "strata", vary={"within": "20%"}), versions=15).problems():
        for (a, b), (c, d) in (stratum["counts"] for stratum in dealt["strata"]):
            assert 0.8 <= a * d / (b * c) <= 1.2


@pytest.mark.parametrize(
    ("asks", "keys", "words"),
    [
        (["test", "pearson"], {}, "part (b) names the answer to part (a)"),
        (["design", {"question": "In this cohort study, why?", "answer": "So."}], {}, "part (b) names"),
        (["risk_ratio", {"question": "Is 1.61 large?", "answer": "No."}], {}, "part (b) names"),
        (["risk_difference"], {"prompt": "Of 3,000 smokers, 84 fell ill.", "vary": True}, "prompt holds 84 from"),
        ([{"question": "How many?", "answer": "171 people"}], {"vary": True}, "answer holds 171"),
        ([{"ask": "risk_difference", "decimals": 1}], {}, "is 0"),
        ([formula("1 / (a - a)")], {}, "no value in"),
        ([formula("(1 - risk.overall)^84")], {"vary": True}, None),
        (["design"], {"title": "A cohort study"}, "the title or the prompt names"),
        (["table"], {"show": "story", "prompt": "{{ a }} of {{ n1 }}, {{ b }}; {{ n0 }}"}, "not give enough"),
        (["table"], {"show": "story", "prompt": "{{ a.percent }} of {{ n1 }}; {{ m1 }} of {{ n }}"}, None),
        (["test", "statistic", "design", "risk_difference"], {"prompt": "8000 people, aged 84", "vary": True}, None),
    ],
)
def test_each_warning_alone(asks, keys, words):
    assert [words in text for text in Built(problem(COHORT, *asks, **keys), versions=3).warnings] == [True] * bool(
        words
    )


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        (problem(PICNIC, "table"), "would show the table"),
        (problem(PICNIC, "risk_ratio", show="story"), "needs a 'prompt'"),
        (problem(PICNIC, "risk_ratio", prompt="{{ Ate.Sick }}"), "no result is called"),
        (problem(PICNIC, "risk.exposed", prompt="{{ risk.exposed }}"), "would put an answer"),
        (problem(PICNIC, "probability"), "needs 'of'"),
        (problem(PICNIC, chance("Sick")), "no level 'Sick'"),
        (problem(YES_NO, chance("Yes")), "both variables"),
        (problem(RATES, chance("Exposed")), "no counts of subjects"),
        (problem(PICNIC, {"ask": "risk_ratio", "given": "Ill"}), "takes no 'given'"),
        (problem(PICNIC, "risk.cases"), "has no 'risk.cases'"),
        (problem(PICNIC, "odds.exposed.interval"), "no interval"),
        (problem(MATCHED, "table_probability"), "no single 2×2"),
        (problem(PICNIC, "p.interpretation"), "cannot be asked of this result"),
        (problem(PICNIC, {"ask": "decision", "decimals": 2}), "for an answer that is a number"),
        (problem(PICNIC, {"ask": "p", "decimals": 2, "significant": 2}), "not both"),
        (problem(PICNIC, "p", vary={"within": 20}), "a share from 0"),
        (problem(PICNIC, formula("__import__('os').getcwd()")), "cannot hold"),
        (problem(PICNIC, formula("10,000 * a")), "this comma"),
        (problem(PICNIC, formula("a +")), "cannot be read"),
        (problem(PICNIC, formula("a.__class__")), "no result is called"),
        (problem(PICNIC, formula("2 * risk")), "not one number"),
        ({"ask": ["risk_ratio"]}, "needs a study"),
        ({"ask": [{"question": "{{ n }}?", "answer": "So."}]}, "needs a study"),
        ({"ask": [{"question": "?", "answer": "So."}], "vary": True}, "takes no 'vary'"),
        ({"ask": [{"question": "?", "answer": "C", "choices": ["x", "y"]}]}, "not among the choices"),
        ({"ask": [{"question": "?", "answer": "x", "choices": ["x", "X"]}]}, "differ from the rest"),
    ],
)
def test_each_fault_alone(entry, words):
    assert words in refusal(entry)


@pytest.mark.parametrize("ordered", ["r", ""])
def test_a_question_on_the_overall_test_says_so_where_the_conclusion_rests_on_a_trend(ordered):
    source = study([[10, 90], [16, 84], [22, 78]], ordered=ordered, alternative="greater")
    worksheet = Built(problem(source, "hypotheses", "p", "decision", "conclusion")).file("md", "worksheet")
    assert worksheet.count("Ignore the order of the levels") == (3 if ordered else 0)
    assert "only for an increase" not in worksheet
