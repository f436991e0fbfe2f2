"""The Moodle and Canvas exports. Right answers are worked here from the table that an exported question shows."""

import math
import re

import pytest
from scipy.stats import chi2_contingency

from studyreport.notices import collected_notices
from studyreport.teaching.exports import moodle
from support import example, person_time, study, visible_text
from teaching.graders import fields, groups, questions, score
from teaching.set_support import COHORT, Built, problem

ASKS = ("design", "pearson", {"ask": "risk_ratio", "points": 2}, "risk_ratio.interval", "conclusion")
AWKWARD = r"a} ~b #c \d & e= 5% {1:SA:=f} <g>"


@pytest.fixture(scope="module")
def built():
    return Built(problem(COHORT, *ASKS, vary={"n": [6000, 9000]}, title="Heart/lung"), versions=3, title="Week 3")


def worked(page):
    """Pearson's statistic by SciPy, and the risk ratio with the interval of Katz et al. (1978)."""
    a, b, n1, c, d, n0 = (int(n.replace(",", "")) for n in re.findall(r"<td[^>]*>([\d,]+)</td>", page)[:6])
    ratio, reach = a / n1 / (c / n0), math.exp(1.959964 * math.sqrt(1 / a - 1 / n1 + 1 / c - 1 / n0))
    return [chi2_contingency([[a, b], [c, d]], correction=False)[0], ratio, ratio / reach, ratio * reach]


def test_moodle_has_a_category_for_a_problem_and_a_question_for_a_version(built):
    assert [each.findtext("category/text") for each in questions(built, "category")] == [
        "$course$/top/Week 3/1. Heart//lung"
    ]
    assert len({each.findtext("questiontext/text") for each in questions(built, "cloze")}) == 3
    assert all("Standard error" in each.findtext("generalfeedback/text") for each in questions(built, "cloze"))


def test_moodle_marks_right_borderline_and_wrong_answers(built):
    for question, dealt in zip(questions(built, "cloze"), built.problems(), strict=True):
        design, *numbers = fields(question)
        assert [field.weight for field in (design, *numbers)] == [2, 2, 4, 1, 1]
        assert [design.mark(text)[0] for text in ("Cohort study", "Case-control study")] == [2, 0]
        right = worked(question.findtext("questiontext/text"))
        statistic, ratio, interval = (answer["range"] for answer in dealt["answers"][1:4])
        for field, value, (low, high) in zip(numbers, right, [statistic, ratio, *interval], strict=True):
            marks = [field.mark(given)[0] / field.weight for given in (low - 1e-4, low, value, high, high + 1e-4)]
            assert marks == [0, 1, 1, 1, 0]
            assert field.mark(float(f"{value:.3g}"))[0] and not field.mark(value * 1.05)[0]
        assert numbers[1].mark(round(1 / right[1], 3)) == (0, "groups swapped")
        assert numbers[3].mark(round(math.log(right[3]), 3)) == (0, "limits left on the log scale")


def test_the_authors_text_is_never_read_as_cloze_syntax():
    source = COHORT | {"exposure": {"name": AWKWARD, "levels": [AWKWARD, "None}"]}}
    own = {"question": "What is {2:NUMERICAL:=1}?", "answer": 1}
    (question,) = questions(Built(problem(source, "expected_counts", own, prompt="{1:SA:=x}")), "cloze")
    assert len(fields(question)) == 5
    assert AWKWARD in visible_text(question.findtext("questiontext/text"))


def test_moodle_gets_no_infinity_and_no_unicode_minus():
    infinite = problem(study([[9, 0], [3, 8]], "case-control"), "odds_ratio", "odds_ratio.interval")
    negative = problem(study([[10, 90], [30, 70]]), "risk_difference")
    first, second = map(fields, questions(Built(infinite, negative), "cloze"))
    assert all(field.mark(-1) == (0, "") for field in first)
    assert second[0].mark(10 / 100 - 30 / 100)[0] == 1


def test_a_problem_with_only_text_answers_is_an_essay():
    assert len(questions(Built(problem(COHORT, "hypotheses", "conclusion")), "essay")) == 1


def test_a_long_exact_answer_keeps_its_digits():
    built = Built(problem(COHORT, {"question": "How many?", "answer": 1234567891}))
    assert fields(questions(built, "cloze")[0])[0].mark(1234567891)[0] == 1
    assert "1234567891,1234567891,1234567891" in built.file("csv")


def test_canvas_has_a_group_for_each_number_with_an_item_for_each_version(built):
    found = groups(built)
    assert [group.findtext("item//fieldentry") for group in found] == [
        "multiple_choice_question",
        *["numerical_question"] * 4,
        "essay_question",
    ]
    assert [float(group.findtext(".//points_per_item")) for group in found] == [1, 1, 2, 0.5, 0.5, 1]
    assert {(group.findtext(".//selection_number"), len(group.findall("item"))) for group in found} == {("1", 3)}


def test_canvas_marks_right_borderline_and_wrong_answers(built):
    design, *numbers, _ = groups(built)
    for item in design.iter("item"):
        marks = {
            each.findtext(".//mattext"): score(item, int(each.get("ident"))) for each in item.iter("response_label")
        }
        assert {text: mark for text, mark in marks.items() if mark} == {"Cohort study": 100}
    for index, group in enumerate(numbers):
        for item, dealt in zip(group.iter("item"), built.problems(), strict=True):
            statistic, ratio, interval = (answer["range"] for answer in dealt["answers"][1:4])
            value, (low, high) = (
                worked(item.findtext("presentation//mattext"))[index],
                [statistic, ratio, *interval][index],
            )
            marks = [score(item, round(given, 4)) for given in (low - 2e-4, low, value, high, high + 2e-4)]
            assert marks == [0, 100, 100, 100, 0]
            assert not score(item, round(1 / value, 4))


def test_a_tiny_p_can_be_answered_in_both():
    built = Built(problem(study([[90, 10], [10, 90]]), "p"))
    (question,), (group,) = questions(built, "cloze"), groups(built)
    assert "enter 0" in question.findtext("questiontext/text") and "enter 0" in group.findtext(".//mattext")
    assert [fields(question)[0].mark(p)[0] for p in (0, 1e-29, 0.001, 0.01)] == [1, 1, 1, 0]
    assert [score(group.find("item"), p) for p in (0, 0.001, 0.01)] == [100, 100, 0]


def test_canvas_asks_for_a_small_number_in_multiples():
    (group,) = groups(Built(problem(person_time([(30, 100000), (10, 100000)]), "rate_difference")))
    assert "Multiply your answer by 1,000" in group.findtext(".//mattext")
    assert [score(group.find("item"), given) for given in (0.2, 0.0002)] == [100, 0]


def test_canvas_feedback_is_under_5_kB_and_keeps_the_answer():
    built = Built(
        problem(example("doll-hill-dose-response"), "expected_counts", "pearson", "trend", "adjusted_residuals")
    )
    texts = [group.findtext("item/itemfeedback//mattext") for group in groups(built)]
    assert max(len(text.encode()) for text in texts) < 5000
    assert any("137.72" in text for text in texts)


def test_both_carry_the_instructions_and_the_precision():
    built = Built(problem(COHORT, "risk_ratio"), instructions="Work alone.\n\n3. Read.\n4. Write.", decimals=2)
    for text in (questions(built, "cloze")[0].findtext("questiontext/text"), groups(built)[0].findtext(".//mattext")):
        assert "Work alone." in text and "2 decimal places" in text and '<ol start="3">' in text


def test_moodle_gets_no_emoticon_and_no_tag_in_a_name():
    """Moodle's filter draws (h), (n) and (y), and its names are cleaned with PHP's strip_tags."""
    asks = [{"question": "How many (n)?", "answer": number} for number in range(25)]
    (question,) = questions(Built(problem(COHORT, *asks, title="Birth weight <2500 g")), "cloze")
    for path in ("questiontext/text", "generalfeedback/text"):
        assert not re.search(r"\([hny]\)", question.findtext(path))
    assert question.findtext("name/text") == "1. Birth weight \uff1c2500 g (1)"


def test_an_essay_keeps_its_points():
    (essay,) = questions(Built(problem(COHORT, {"ask": "conclusion", "points": 8})), "essay")
    assert essay.findtext("defaultgrade") == "8"


def test_a_large_moodle_export_is_split_and_each_file_names_its_category(built, monkeypatch):
    monkeypatch.setattr(moodle, "MOST_BYTES", len(built.file("moodle").encode()) // 2)
    files = dict(built.rendering.files("moodle", "set"))
    assert list(files) == ["set-moodle.xml", "set-moodle-2.xml", "set-moodle-3.xml"]
    assert all(
        len(text.encode()) <= moodle.MOST_BYTES and text.count('type="category"') == 1 for text in files.values()
    )
    assert len(questions(built, "cloze")) == 3


@pytest.mark.parametrize(
    ("format", "ask", "words"),
    [("moodle", "conclusion", "does not mark 1b"), ("moodle", "odds_ratio", "of 1b"), ("qti", "odds_ratio", "of 1b")],
)
def test_the_build_says_what_an_export_leaves_out(format, ask, words):
    with collected_notices() as notices:
        Built(problem(study([[9, 0], [3, 8]], "case-control"), "decision", ask)).file(format)
    (notice,) = notices
    assert words in str(notice)
