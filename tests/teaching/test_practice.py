"""The practice page, in Chromium."""

import re

import pytest

from studyreport import StudyError
from studyreport.notices import collected_notices
from studyreport.teaching.practice import practice_versions
from support import example, study
from teaching.set_support import COHORT, PICNIC, SIMPSON, Built, problem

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


def submitted(page, *texts):
    for box, text in zip(page.locator("form").first.locator("input").all(), texts, strict=True):
        box.fill(text)
    page.keyboard.press("Enter")
    return page.locator(".verdict").first.inner_text()


def at_fault(page):
    return [box.get_attribute("aria-invalid") == "true" for box in page.locator("input").all()]


@pytest.fixture
def fixed_numbers(monkeypatch):
    monkeypatch.setattr("studyreport.teaching.practice._with_new_numbers", lambda *_: ())


def test_it_names_every_slip_that_fits(opened, fixed_numbers):
    """80/220 is 0.364. The odds are 80/140, or 0.571; and 80/141 is 0.567."""
    page = opened(problem(study([[80, 140], [61, 319]]), "risk.exposed", practice=True))
    said = submitted(page, "0.57")
    assert "wrong total" in said and "the odds" in said


def test_it_says_when_it_takes_a_number_for_a_percentage(opened, fixed_numbers):
    page = opened(problem(COHORT, "risk.exposed", practice=True))
    assert "taken as a percentage" in submitted(page, "2.8")
    assert submitted(page, "2.8%") == "Right."


def test_it_shows_which_of_several_numbers_is_at_fault(opened, fixed_numbers):
    """The interval is 1.20 to 2.16."""
    page = opened(problem(COHORT, "risk_ratio.interval", practice=True))
    assert "dashed border" in submitted(page, "1.20", "2.5")
    assert at_fault(page) == [False, True]
    assert submitted(page, "1.20 to 2.5", "") == "Partly right. Look again at: upper limit."
    assert at_fault(page) == [True, False]
    assert "rounded too coarsely" in submitted(page, "1.20", "2")
    assert "as 2 numbers" in submitted(page, "1.20", "")
    assert "Fill in every box" in submitted(page, "", "2.16")
    assert submitted(page, "1.2-2.16", "") == "Right."
    assert at_fault(page) == [False, False]


OWN_SCRIPT = """
const read = () => JSON.parse(document.querySelector("template").content.querySelector("form").dataset.rules);
const holds = ([low, high], number) => low <= number && number <= high;
const judge = () => [holds(read().values[0].range, 1.61), new RegExp(marking.working).test("1/2 = 0.5")];
"""


def test_an_authors_own_script_may_use_any_names(opened, fixed_numbers, tmp_path):
    (tmp_path / "practice.js").write_text(OWN_SCRIPT, "utf-8")
    page = opened(problem(COHORT, "risk_ratio", practice=True), options={"templates": tmp_path})
    assert page.evaluate("judge()") == [True, True]


def test_the_authors_text_stays_text(opened):
    hostile = "<!--<script></script></template><img src=x onerror=alert(1)> ' \""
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
