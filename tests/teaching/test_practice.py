"""The practice page, in Chromium."""

import random
import re

import pytest

from studyreport import StudyError
from studyreport.notices import collected_notices
from studyreport.teaching.marking.judging import judge
from studyreport.teaching.practice import practice_versions
from support import example, study
from teaching.set_support import COHORT, PICNIC, SIMPSON, Built, problem
from teaching.typed_forms import FORMS, QUESTIONS

OWN = {"ask": [{"question": "Which?", "choices": ["x", "y"], "answer": "x"}]}


@pytest.fixture
def opened(browser):
    page, faults = browser.new_page(viewport={"width": 360, "height": 640}), []
    for event in ("pageerror", "request"):
        page.on(event, lambda fault: faults.append(fault))

    def show(*problems, **keys):
        page.set_content(Built(*problems, **keys).file("practice"))
        return page

    yield show
    page.close()
    assert faults == []


def test_a_student_works_through_it_by_keyboard(opened):
    page = opened(problem(COHORT, "risk_ratio", "p.meaning", vary=True), practice=3)
    a, _, n1, c, _, n0 = (int(text.replace(",", "")) for text in page.locator("tbody td").all_inner_texts()[:6])
    verdict = page.locator(".verdict").first
    page.keyboard.press("Tab")
    for ratio, said in ((c / n0 / (a / n1), "groups swapped"), (9, "Try again"), (a / n1 / (c / n0), "Right.")):
        page.keyboard.press("Control+a")
        page.keyboard.type(f"{ratio:.2f}\n")
        assert said in verdict.inner_text()
    for key in ("Tab", "Tab"):
        page.keyboard.press(key)
    for shown in (1, 2, 3):
        page.keyboard.press("Enter")
        assert page.locator(".step:visible").count() == shown
    assert page.locator(".answer:visible").count() == 0
    for key in ("Enter", "Tab", "Tab", "Space", "Tab", "Enter"):
        page.keyboard.press(key)
    assert page.locator(".answer:visible").count() == 1
    assert re.match(r"Right\.|Not right\. \w", page.locator(".verdict").nth(1).inner_text())
    before = page.locator("table").first.inner_text()
    page.get_by_text("New numbers").press("Enter")
    assert page.locator("table").first.inner_text() != before and verdict.inner_text() == ""


def test_it_fits_a_phone_with_all_its_working_open(opened):
    page = opened(problem(PICNIC, vary=True), problem(SIMPSON, vary=True), practice=1)
    for button in page.locator(".reveal").all():
        button.click()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert min(button.bounding_box()["height"] for button in page.locator("button").all()) >= 44


HIDDEN = """() => [...document.querySelectorAll("html, main *")]
  .filter((box) => box.matches("html") || getComputedStyle(box).overflowX !== "visible")
  .filter((box) => box.scrollWidth > box.clientWidth + 1)
  .map((box) => box.innerText.slice(0, 80))"""


def test_nothing_on_it_is_cut_off_on_a_phone(opened):
    long_label = COHORT | {"exposure": {"name": "E", "levels": ["Hydrochlorothiazide_and_amlodipine", "No"]}}
    page = opened(
        problem(example("snoring-survey"), "expected_counts", "pearson", vary=True),
        problem(example("bcg-meta-analysis"), "measure", practice=True),
        problem(SIMPSON, "strata", "cmh", vary=True),
        problem(long_label, "risk", vary=True),
        practice=1,
    )
    page.set_viewport_size({"width": 390, "height": 800})
    for button in page.locator(".reveal").all():
        button.click()
    assert page.locator(".solution table:visible").count() >= 4
    assert page.evaluate(HIDDEN) == []


SAID = """([at, texts]) => texts.map((text) => {
  const form = document.querySelectorAll("form")[at];
  form.querySelector("input").value = text;
  form.requestSubmit();
  return form.querySelector(".verdict").textContent;
})"""
BEFORE = [
    "",
    "",
    "",
    "",
    "RR = ",
    "RR ",
    "OR: ",
    "p ",
    "p = ",
    "p<",
    "> ",
    "-",
    "- ",
    "~",
    "1/2 = ",
    "χ²(1) = ",
    "0.01<p<",
]
AFTER = [
    "",
    "",
    "",
    "",
    "%",
    " per 1000",
    "/100",
    "/1.000",
    " per 100,000 person-years",
    ":1",
    "e-2",
    " lower",
    ".",
    "0",
]


def typed_at_random(number, chance):
    size = number * chance.choice([1, 1, 1, 100, 1000, 0.01, -1, 1.3])
    digits = chance.choice(["{:.1g}", "{:.3g}", "{:.3f}", "{:,.0f}", "{:,.2f}"]).format(size)
    if chance.random() < 0.3:
        digits = digits.translate(str.maketrans(",.", ".,"))
    return chance.choice(BEFORE) + digits + chance.choice(AFTER)


def test_it_never_calls_right_or_wrong_what_mark_would_not(opened, monkeypatch):
    monkeypatch.setattr("studyreport.teaching.practice._with_new_numbers", lambda *_: ())
    problems = [problem(*question, practice=True) for question in QUESTIONS.values()]
    page = opened(*problems)
    chance = random.Random(1)
    disagreements = []
    decided = 0
    for at, part in enumerate(Built(*problems).sheets[0].parts.values()):
        texts = [typed_at_random(part.answer.values[0].number, chance) for _ in range(300)]
        for text, said in zip(texts, page.evaluate(SAID, [at, texts]), strict=True):
            if said.startswith(("Right", "Not")):
                decided += 1
                if judge(part.answer, [text]).status != ("right" if said.startswith("Right") else "wrong"):
                    disagreements.append((at, text, said))
    assert disagreements == [] and decided > 1000


def test_it_explains_coarse_rounding_and_names_every_slip_that_fits(opened, monkeypatch):
    """80/220 is 0.364. The odds are 80/140, or 0.571; and 80/141 is 0.567."""
    monkeypatch.setattr("studyreport.teaching.practice._with_new_numbers", lambda *_: ())
    page = opened(problem(study([[80, 140], [61, 319]]), "risk.exposed", practice=True))
    coarse, padded, both = page.evaluate(SAID, [0, ["0.4", "0.400", "0.57"]])
    assert "too coarsely" in coarse and "too coarsely" not in padded
    assert "wrong total" in both and "the odds" in both


def test_it_too_takes_a_nought_at_the_end_for_coarse_rounding(opened, monkeypatch):
    """(401/1000) / (50/1000) is 8.02."""
    monkeypatch.setattr("studyreport.teaching.practice._with_new_numbers", lambda *_: ())
    page = opened(problem(study([[401, 599], [50, 950]]), "risk_ratio", practice=True))
    assert "too coarsely" in page.evaluate(SAID, [0, ["8.0"]])[0]


def test_it_reads_a_number_as_mark_does(opened, monkeypatch):
    monkeypatch.setattr("studyreport.teaching.practice._with_new_numbers", lambda *_: ())
    page = opened(*(problem(*QUESTIONS[name], practice=True) for name in FORMS))
    for form, name in zip(page.locator("form").all(), FORMS, strict=True):
        expected, found = {text: kind for kind, texts in FORMS[name].items() for text in texts}, {}
        for text in expected:
            form.locator("input").fill(text)
            form.locator("input").press("Enter")
            said = form.locator(".verdict").inner_text()
            found[text] = "right" if said.startswith("Right") else "wrong" if said.startswith("Not") else "unsure"
        assert found == expected


def test_the_authors_text_stays_text(opened):
    hostile = "</script></template><img src=x onerror=alert(1)> ' \""
    source = COHORT | {"exposure": {"name": "E", "levels": [hostile, "No"]}}
    page = opened(
        problem(source, "risk", {"question": hostile, "choices": [hostile, "b"], "answer": "b"}, vary=True),
        title=hostile,
    )
    assert page.locator("img").count() == 0 and hostile in page.locator("h1").inner_text()


@pytest.mark.parametrize("vary", [True, False])
def test_its_versions_are_never_a_worksheets(vary):
    """So few tables keep this one's lesson that chance alone would repeat them."""
    built = Built(problem(study([[12, 3], [3, 12]]), "risk_ratio", vary=vary), versions=5)
    (versions,) = practice_versions(built.rendering.set, built.sheets)
    tables = [solved.analysis.data.counts for solved in versions]
    assert len(set(tables)) == len(tables) > 1
    assert not set(tables) & {sheet.problems[0].analysis.data.counts for sheet in built.sheets}


@pytest.mark.parametrize("entry", [OWN, problem(PICNIC, "risk_ratio", prompt="Of 54 guests, 43 fell ill.")])
def test_a_problem_that_can_get_no_new_numbers_is_left_out_unless_it_is_wanted(entry):
    other = problem(COHORT, "risk_ratio")
    for keys, size, told in (({}, 1, 1), ({"practice": True}, 2, 0), ({"practice": False}, 1, 0)):
        with collected_notices() as notices:
            page = Built(entry | keys, other, practice=1).file("practice")
        assert (page.count('<section class="problem"'), len(notices)) == (size, told)


def test_a_page_with_nothing_on_it_is_an_error():
    with collected_notices(), pytest.raises(StudyError, match="no problem can go on the practice page"):
        Built(OWN).file("practice")
