"""Over every design, a student who works as the sheet instructs gets full marks, however the work is marked.

The student redoes the key's steps on a calculator of their own, rounds each to three significant digits, looks up p
with SciPy, and gives the answer to the precision that the sheet's words ask for.
"""

import csv
import io
import math
import operator
import re
from decimal import ROUND_HALF_UP, Decimal
from itertools import chain

import pytest
from scipy import stats

from studyreport.designs.registry import DESIGNS
from studyreport.language.wording import plain_text
from studyreport.teaching.practice import practice_versions
from studyreport.working.expression import Expression, Operation
from studyreport.working.steps import steps_of
from support import example, one_way, person_time, study, visible_text
from teaching.graders import fields, groups, questions, score
from teaching.set_support import CASE_CONTROL, COHORT, MATCHED, PICNIC, SIMPSON, Built, marked, problem, set_text

pytestmark = pytest.mark.filterwarnings("ignore::studyreport.notices.Notice")

TESTED = ("statistic", "df", "p", "critical_value", "decision")
MEASURED = ("measure", "interval")
RATES = person_time([(45, 61234.5), (21, 90456)])
STORY = {"show": "story", "prompt": "{{ a }} of {{ n1 }}, and {{ c }} of {{ n0 }}."}
PROBLEMS = [
    problem(COHORT, "design", "expected_counts", *TESTED, *MEASURED, "risk_difference.interval", "risk", "e_value"),
    problem(PICNIC, "table", "odds.exposed", "p", "attributable_fraction.population", "p.meaning", **STORY),
    problem(study([[140, 860], [175, 825]], "trial"), "nnt", "risk_difference", "vaccine_effectiveness.interval"),
    problem(
        study([[7, 29], [13, 208]], "cross-sectional"),
        "test",
        "p",
        "odds_ratio",
        "odds_ratio.interval",
        "table_probability",
    ),
    problem(CASE_CONTROL, *MEASURED, "exposure.cases", "yates", {"ask": "probability", "of": "Exposed"}),
    problem(example("snoring-survey"), *TESTED, "trend", "cramers_v", "risk_ratio"),
    problem(SIMPSON, "strata", "mh_risk_ratio.interval", "cmh", "confounding", "change_in_estimate"),
    problem(MATCHED, *TESTED, *MEASURED),
    problem(
        MATCHED | example("transplant-before-after") | {"pairs": [[20, 45], [12, 80]]},
        "p",
        "paired_difference.interval",
    ),
    problem(one_way([315, 101, 108, 32], expected=[9, 3, 3, 1]), "expected_counts", *TESTED, "proportions"),
    problem(example("mendel-independence"), "independence", {"ask": "probability", "of": "Round"}),
    problem(RATES, "rates", "rate.exposed.interval", *MEASURED, "rate_difference", "attributable_fraction", "p"),
    problem(example("bcg-meta-analysis") | {"conventions": "modern"}, *MEASURED, "statistic", "p"),
    problem(
        study([[90, 20], [10, 80]], "diagnostic", prevalence=0.02), "sensitivity", "ppv.bayes", "lr_negative.interval"
    ),
    problem(example("couples-agreement"), *MEASURED),
    problem(example("hand-hygiene-audit"), *MEASURED, "statistic", "p"),
    problem({"design": "single-group", "outcome": "Fall", "counts": {"events": 12, "time": 3400.5}}, *MEASURED),
    problem(example("two-districts"), "rate", "standardised_rate.interval", "smr", *MEASURED),
    problem(example("planning-a-case-control"), "measure"),
]
FIXED = ("distribution", "sample-size", "meta-analysis")
PROBLEMS = [each | ({"practice": True} if each["study"]["design"] in FIXED else {"vary": True}) for each in PROBLEMS]
SIGNS = {"-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow, "+": lambda *terms: sum(terms)}
SIGNS |= {"sqrt": math.sqrt, "ln": math.log, "exp": math.exp, "abs": abs, "min": min, "max": max, "C": math.comb}


def test_every_design_has_a_problem():
    assert {each["study"]["design"] for each in PROBLEMS} == {design.id for design in DESIGNS}


def to_digits(number, digits=3):
    return to_places(number, digits - 1 - Decimal(repr(float(number))).adjusted())


def to_places(number, places):
    return float(Decimal(repr(float(number))).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP))


def work(answer):
    """Each step's true value, and what the student has for it."""
    found = {}

    def calculated(expression):
        if isinstance(expression, Operation):
            return SIGNS[expression.operator](*map(calculated, expression.operands))
        return (
            expression.value
            if isinstance(expression.value, int)
            else found.get(float(expression.value), expression.value)
        )

    for step in steps_of(answer.items, 1000):
        value = calculated(step.source) if isinstance(step.source, Expression) else step.result.value
        found[float(step.result.value)] = (
            value if isinstance(value, int) or not math.isfinite(value) else to_digits(value)
        )
    return found


def looked_up(test, found):
    if test.distribution == "chi-square":
        return stats.chi2.sf(found[float(test.statistic)], test.df)
    law = stats.norm if test.z is not None else stats.t(test.df)
    return 2 * law.sf(abs(found[float(test.z or test.statistic)]))


def written(part, sheet):
    """The numbers that the student hands in. A tiny p is 0."""
    answer, found, numbers = part.answer, work(part.answer), []
    digits, kind = re.search(r"to (\d+) (significant|decimal)", f"{plain_text(part.text)} {sheet}").groups()
    for value in answer.values:
        number = found.get(value.number) or value.per * found.get(value.number / value.per, value.number / value.per)
        number = looked_up(answer.test, found) if value.form == "p" and answer.test.statistic else number
        if value.form == "count" or (value.form == "p" and number < 0.001):
            numbers.append(value.number * (value.form == "count"))
        else:
            numbers.append((to_digits if kind == "significant" else to_places)(number, int(digits)))
    return numbers


@pytest.fixture(scope="module", params=[{}, {"decimals": 2}, {"significant": 2}], ids=str)
def keys(request):
    return request.param | {"versions": 3, "practice": 2}


@pytest.fixture(scope="module")
def built(keys):
    return Built(*PROBLEMS, **keys)


@pytest.fixture(scope="module")
def sheet(built):
    return visible_text(built.file("html", "worksheet"))


def test_by_the_ranges_of_the_key(built, sheet):
    for version, row in zip(built.sheets, csv.DictReader(io.StringIO(built.file("csv"))), strict=True):
        for name, part in version.parts.items():
            for value, number in zip(part.answer.values, written(part, sheet), strict=True):
                heading = f"{name} {part.question.ask} {value.label}".strip()
                assert float(row[f"{heading} from"]) <= number <= float(row[f"{heading} to"]), heading


def test_by_moodle(built, sheet):
    versions = [version.problems[index] for index in range(len(PROBLEMS)) for version in built.sheets]
    for solved, question in zip(versions, questions(built, "cloze"), strict=True):
        given = [[plain_text(p.answer.choices.short)] if p.answer.choices else written(p, sheet) for p in solved.parts]
        for field, response in zip(fields(question), chain(*given), strict=True):
            assert field.mark(response)[0] == field.weight, (solved.problem.title, response)


def test_by_canvas(built, sheet):
    found = {group.get("title"): group.findall("item") for group in groups(built)}
    for index, version in enumerate(built.sheets):
        for name, part in version.parts.items():
            if part.answer.choices:
                assert score(found[name][index], part.answer.choices.right + 1) == 100
            for value, number in zip(part.answer.values, written(part, sheet), strict=True):
                item = found[f"{name} {value.label}".strip()][index]
                factor = re.search(r"Multiply your answer by ([\d,]+)", item.findtext(".//mattext"))
                assert score(item, round(number * int(factor[1].replace(",", "") if factor else 1), 4)) == 100, name


def typed(part, sheet):
    return [
        "< 0.001" if value.form == "p" and not number else f"{number:.10g}"
        for value, number in zip(part.answer.values, written(part, sheet), strict=True)
    ]


def test_by_mark(built, sheet, keys, run):
    head, *rows = csv.reader(io.StringIO(built.file("responses").removeprefix("\ufeff")))
    for version, row in zip(built.sheets, rows, strict=True):
        for name, part in version.parts.items():
            texts = [plain_text(part.answer.choices.short)] if part.answer.choices else typed(part, sheet)
            if name in head:
                row[head.index(name)] = " to ".join(texts)
            for value, text in zip(part.answer.values, texts, strict=False) if name not in head else ():
                row[head.index(f"{name} {value.label}")] = text
    marks, review = marked(run, set_text(*PROBLEMS, **keys), [head, *rows])
    assert review == []
    assert [(row["total"], row["still to mark"]) for row in marks] == [(row["out of"], "0") for row in marks]


FILL_IN = """([at, given]) => {
  const problem = document.querySelectorAll(".problem")[at];
  const verdicts = [...problem.querySelectorAll("form")].map((form, part) => {
    const boxes = form.querySelectorAll("input");
    if (Array.isArray(given[part])) given[part].forEach((text, box) => (boxes[box].value = text));
    else boxes[given[part]].checked = true;
    form.requestSubmit();
    return form.querySelector(".verdict").textContent;
  });
  problem.querySelector(".again")?.click();
  return verdicts;
}"""


def test_by_the_practice_page(built, sheet, browser):
    page = browser.new_page()
    page.set_content(built.file("practice"))
    for at, versions in enumerate(practice_versions(built.rendering.set, built.sheets)):
        for solved in versions:
            given = [part.answer.choices.right if part.answer.choices else typed(part, sheet) for part in solved.parts]
            assert set(page.evaluate(FILL_IN, [at, given])) == {"Right."}, (solved.problem.title, given)
    assert at == len(PROBLEMS) - 1
    page.close()
