"""Every example on a phone and on a wide screen, in Chromium with DejaVu as its only font."""

import pytest

import studyreport
from render.awkward import AWKWARD, SMOKING, crowded
from render.screens import BROKEN_NUMBERS, COLLISIONS, CUT_OFF
from support import ROOT, analysed

PHONE = 390
HARD = AWKWARD | crowded("Заболевание WOMEN ", 9_000_000)


@pytest.fixture
def page(browser):
    with browser.new_page(viewport={"width": PHONE, "height": 800}) as opened:
        yield opened


def faults_of(page, widths):
    found = {}
    for width in widths:
        page.set_viewport_size({"width": width, "height": 800})
        found[width] = [fault for script in (CUT_OFF, BROKEN_NUMBERS, COLLISIONS) for fault in page.evaluate(script)]
    return {width: faults for width, faults in found.items() if faults}


@pytest.mark.parametrize("detail", ["worked", "summary"])
def test_no_page_of_the_examples_hides_a_number_or_crowds_a_label(run, page, tmp_path, detail):
    assert run("build", ROOT / "examples", "-f", "html,practice", "--detail", detail, "-j", 1).exit_code == 0
    faults = {}
    for path in sorted(tmp_path.glob("reports/*.html")):
        page.goto(path.as_uri())
        faults[path.stem] = faults_of(page, (PHONE, 1280))
    assert {"index", "dressings-paper", "first-course-key", "first-course-practice"} <= set(faults)
    assert {name: found for name, found in faults.items() if found} == {}


@pytest.mark.parametrize("name", HARD)
def test_nor_does_one_with_long_labels_or_large_counts(page, name):
    page.set_content(studyreport.render(analysed(HARD[name])))
    assert faults_of(page, (PHONE, 700, 1280)) == {}


def shown_in(row):
    """Each cell that can be seen, with the heading that stands beside it."""
    return row.evaluate(
        """row => [...row.querySelectorAll("td")].filter(cell => cell.checkVisibility())
            .map(cell => [getComputedStyle(cell, "::before").content, cell.innerText])"""
    )


def test_a_stacked_row_has_each_figure_beside_its_heading(page):
    page.set_content(studyreport.render(analysed(ROOT / "examples/picnic-outbreak.yaml")))
    row = page.locator("tbody tr.stressed").first
    assert shown_in(row) == [
        ['"Exposed: Events"', "24/41"],
        ['"Exposed: Attack rate"', "58.5%"],
        ['"Not exposed: Events"', "7/49"],
        ['"Not exposed: Attack rate"', "14.3%"],
        ['"Risk ratio (95% CI)"', "4.10 (1.97 to 8.53)"],
        ['"p"', "0.000011"],
        ['"Missing"', "0"],
    ]
    page.set_viewport_size({"width": 700, "height": 800})
    assert {heading for heading, _ in shown_in(row)} == {"none"}


def test_a_formula_that_heads_a_column_is_repeated_on_one_line():
    assert 'data-label="(O − E)²/E"' in studyreport.render(analysed(SMOKING))


def test_a_table_that_fits_a_phone_stays_a_table(page):
    page.set_content(studyreport.render(analysed(SMOKING)))
    assert page.locator("table").first.get_by_role("columnheader", name="Total").is_visible()


def test_only_a_box_that_scrolls_has_arrows(page):
    page.set_content(studyreport.render(analysed(SMOKING)))
    page.add_style_tag(content="table { min-width: 900px }")
    page.wait_for_function("getComputedStyle(document.querySelector('.table')).backgroundImage.includes('svg')")
    assert page.locator(".working").first.evaluate("box => getComputedStyle(box).backgroundImage") == "none"
