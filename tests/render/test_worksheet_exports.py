"""Graders of our own read the exports and mark answers.

The cloze grader follows the syntax that Moodle's multianswer question type reads; the other evaluates the conditions
of QTI 1.2. Right answers are worked here from the table that the exported question shows.
"""

import html
import io
import math
import re
import zipfile
from xml.etree import ElementTree

import pytest
from scipy.stats import chi2_contingency

from support import study, visible_text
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


class Field:
    def __init__(self, weight, kind, body):
        self.weight, self.kind, self.alternatives = int(weight), kind, []
        for alternative in body.split("~"):
            mark, answer, feedback = re.fullmatch(r"(=|%\d+%)?(.*?)(?:(?<!&)#(.*))?", alternative).groups("")
            share = 1 if mark == "=" else int(mark.strip("%") or 0) / 100
            self.alternatives.append((share, html.unescape(answer), html.unescape(feedback)))

    def mark(self, response):
        for share, answer, feedback in self.alternatives:
            if self.kind == "NUMERICAL":
                assert re.fullmatch(r"-?[\d.]+(e-\d+)?:[\d.]+(e-\d+)?", answer)
                centre, tolerance = map(float, answer.split(":"))
                if abs(response - centre) <= tolerance:
                    return share * self.weight, feedback
            elif response == answer:
                return share * self.weight, feedback
        return 0, ""


def questions(built, kind):
    return ElementTree.fromstring(built.file("moodle")).findall(f"question[@type='{kind}']")


def fields(question):
    text = question.findtext("questiontext/text")
    found = [Field(*parts) for parts in re.findall(r"\{(\d+):([A-Z_]+):([^}]*)\}", text)]
    assert text.count("{") == text.count("}") == len(found)
    return found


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
        statistic, ratio, interval = (answer["tolerance"] for answer in dealt["answers"][1:4])
        for field, value, tolerance in zip(numbers, right, [statistic, ratio, *interval], strict=True):
            marks = [field.mark(value + share * tolerance)[0] / field.weight for share in (-1.01, -0.99, 0, 0.99, 1.01)]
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


def groups(built):
    with zipfile.ZipFile(io.BytesIO(built.file("qti"))) as package:
        manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
        quiz = ElementTree.fromstring(package.read(manifest.find(".//{*}resource/{*}file").get("href")))
    for node in quiz.iter():
        node.tag = node.tag.partition("}")[2]
    names = [node.get("ident") for node in quiz.iter() if node.tag in ("section", "item")]
    assert len(names) == len(set(names))
    return quiz.findall("assessment/section/section")


def holds(condition, response):
    if condition.tag in ("conditionvar", "and", "or"):
        return (any if condition.tag == "or" else all)(holds(part, response) for part in condition)
    if condition.tag == "other":
        return True
    assert re.fullmatch(r"-?\d+(\.\d{1,4})?", condition.text)
    bound = float(condition.text)
    return {"varequal": response == bound, "vargte": response >= bound, "varlte": response <= bound}[condition.tag]


def score(item, response):
    met = [rule for rule in item.iter("respcondition") if holds(rule.find("conditionvar"), response)]
    return max(int(rule.findtext("setvar", "0")) for rule in met)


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
            statistic, ratio, interval = (answer["tolerance"] for answer in dealt["answers"][1:4])
            value, tolerance = (
                worked(item.findtext("presentation//mattext"))[index],
                [statistic, ratio, *interval][index],
            )
            marks = [score(item, round(value + share * tolerance, 4)) for share in (-1.05, -0.99, 0, 0.99, 1.05)]
            assert marks == [0, 100, 100, 100, 0]
            assert not score(item, round(1 / value, 4))


def test_canvas_is_not_asked_for_a_tiny_p():
    tiny, usual = (problem(study(counts), "p", "decision") for counts in ([[90, 10], [10, 90]], [[30, 70], [20, 80]]))
    assert [group.get("title") for group in groups(Built(tiny, usual))] == ["1b", "2a", "2b"]
