"""`studyreport edit`, in a process of its own and in Chromium. Each ratio is worked by hand beside its test."""

import io
import zipfile
from contextlib import ExitStack
from pathlib import Path

import pypdf
import pytest
from playwright.sync_api import expect

from bench_support import PATIENCE, subjects, workbench_in
from support import write

CHOSEN = "How were the subjects chosen?"
COMPARATOR = "Which group is the comparator?"
EVENT = "Which outcome is the event?"
STUDY = """\
# From the ward's audit.
format: 2
design: cohort   # followed for a year
keywords: [falls]
exposure: {name: Socks, reference: Plain}
outcome: Fall
counts:
  Grip: {Yes: 10, No: 90}    # first floor
  Plain: {Yes: 20, No: 80}
"""


@pytest.fixture
def start(tmp_path, monkeypatch, browser):
    monkeypatch.chdir(tmp_path)
    users = []
    with ExitStack() as stack:

        def started(*arguments):
            users.append(stack.enter_context(workbench_in(browser, tmp_path, *arguments)))
            return users[-1]

        yield started
    for user in users:
        root = user.address.partition("?")[0]
        assert [address for address in user.requests if not address.startswith((root, "blob:"))] == []
        assert user.faults == []


@pytest.fixture
def user(start):
    write("falls.yaml", STUDY)
    return start("falls.yaml")


def text_of_word(download):
    return zipfile.ZipFile(download.path()).read("word/document.xml").decode()


def test_from_nothing_to_a_pdf(start, run):
    """84/3000 over 87/5000 is 1.61, and its inverse is 0.621."""
    user = start()
    user.sees("Your data stay on this computer", "main")
    user.presses("Start a study")
    user.answers(CHOSEN, "We took people with and without an exposure")
    expect(user.page.locator(".problem:visible")).to_have_count(0)
    user.pastes("Group 1, Yes", "Smoking\tCHD\tNo CHD\tTotal\r\nSmoker\t84\t2,916\t3000\r\nNever\t87\t4913\t5000\r\n")
    expect(user.page.get_by_role("group", name=COMPARATOR).get_by_role("radio", checked=True)).to_have_count(0)
    user.answers(COMPARATOR, "Smoker")
    user.answers(EVENT, "CHD")
    user.sees("“Never” is compared with “Smoker”", "#comparison")
    user.sees("a risk ratio of 0.621")
    user.presses("Swap the groups")
    user.sees("“Smoker” is compared with “Never”", "#comparison")
    user.types("Those in the group Smoker are", "smokers")
    user.types("Those in the group Never are", "non-smokers")
    user.types("Subjects with the outcome CHD", "fell ill")
    user.sees("Among smokers, 84 of 3,000 (2.80%) fell ill", ".quoted")
    pdf = pypdf.PdfReader(io.BytesIO(Path(user.downloads("Download PDF").path()).read_bytes()))
    assert "1.61" in pdf.pages[0].extract_text()
    assert "Risk ratio 1.61 (95% CI 1.20 to 2.16) for Smoker vs Never" in run("build", "study.yaml").output
    assert sorted(path.name for path in Path().iterdir()) == ["reports", "study.yaml"]


def test_a_table_is_typed_with_the_keyboard_alone(start):
    """30 × 90 over 70 × 10 is 3.86."""
    user = start("new.yaml")
    keys = user.page.keyboard

    def reach(selector):
        for _ in range(40):
            keys.press("Tab")
            if user.page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return expect(user.page.locator(":focus")).to_have_css("outline-style", "solid")
        return pytest.fail(f"{selector} cannot be reached")

    reach("[value=cohort]")
    for _ in range(2):
        keys.press("ArrowDown")
        user.waits()
    reach("[aria-label='Label of column 1']")
    for text in ("Ill", "Well", "Ate", "30", "10", "Did not", "70", "90"):
        keys.type(text)
        keys.press("Tab")
    user.waits()
    reach("[value=Ate]")
    keys.press("ArrowDown")
    user.waits()
    reach("[value=Ill]")
    keys.press("Space")
    user.sees("an odds ratio of 3.86")
    keys.press("Control+s")
    user.sees("Saved as", "#said")
    assert "  Ate: {Ill: 30, Well: 10}\n  Did not: {Ill: 70, Well: 90}\n" in Path("new.yaml").read_text()


def test_from_a_data_file_to_a_paper(start, run):
    """15/96 over 30/100 is 0.521."""
    user = start()
    script = """text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "my trial.csv"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
    }"""
    user.page.evaluate(script, subjects())
    user.waits()
    user.answers(CHOSEN, "We decided")
    expect(user.page.get_by_role("row", name="sex F (100), M (96) 4")).to_be_visible()
    user.selects("Column of the exposure", "arm")
    for code, name in ((1, "Placebo"), (2, "Drug"), (3, "Drug")):
        user.types(f"Name for {code} in arm", name)
    user.ticks("9 in arm means not known")
    user.answers(COMPARATOR, "Placebo")
    user.selects("Column of the outcome", "status")
    user.answers(EVENT, "dead")
    user.sees("Risk ratio 0.521", "#result")
    for label in ("Table 1: age", "Table 1: sex", "Adjust for: age"):
        user.ticks(label)
    user.unfolds("age")
    user.types("Name of age in the report", "Age at entry")
    paper = text_of_word(user.downloads("Download Word"))
    assert [words for words in ("Abstract", "Table 1", "Age at entry", "0.52") if words not in paper] == []

    user.answers("The outcome is", "The time to an event")
    user.selects("Column of the times", "days")
    user.sees("Adjusted hazard ratio", "#result")
    user.sees("The event is “dead”", "#comparison")
    user.answers("The outcome is", "An event")
    user.selects("Column of the outcome", "pressure")
    user.sees("difference", "#result")
    user.presses("Save")
    assert user.page.inner_text("#result") in run("build", "my trial.yaml").output


def test_a_study_is_changed_in_the_form_and_in_the_text(user):
    """5/95 over 20/100 is 0.263."""
    user.types("Grip, Yes", "-5")
    expect(user.field("Grip, Yes")).to_have_accessible_description(
        "A count cannot be negative: '-5' Write the number of subjects, 0 or more."
    )
    user.sees("Out of date", "#standing")
    user.sees("a risk ratio of 0.500")
    user.presses("Text")
    user.sees("falls.yaml, line 8", "#text-problems")
    source = user.page.locator("#source")
    source.fill(source.input_value().replace("-5", "5") + "alpha: [\n")
    user.waits()
    user.sees("line 10", "#text-problems")
    source.fill(source.input_value().replace("alpha: [\n", ""))
    user.sees("a risk ratio of 0.263")
    user.presses("Save")
    assert Path("falls.yaml").read_text() == STUDY.replace("Yes: 10", "Yes: 5")


def test_a_file_of_format_one_is_offered_its_upgrade(start):
    write("old.yaml", STUDY.replace("format: 2\n", ""))
    user = start("old.yaml")
    user.presses("Upgrade to format 2")
    expect(user.page.locator("#outdated")).to_have_count(0)
    assert "format" not in Path("old.yaml").read_text()
    user.presses("Save")
    assert Path("old.yaml").read_text() == STUDY


def test_a_study_becomes_a_problem(user, run):
    """10 × 80 over 90 × 20 is 0.444."""
    user.page.get_by_role("button", name="Make it a problem").click()
    user.page.wait_for_url("**falls-problems.yaml")
    user.waits()
    user.ticks("Calculate the odds ratio")
    user.ticks("What is the design of this study?")
    user.sees("Calculate the odds ratio")
    expect(user.report).not_to_contain_text("What is the design")
    expect(user.report).not_to_contain_text("0.444")
    user.selects("Show", "Answer key")
    user.sees("0.444")
    user.types("Number of versions", "3")
    user.ticks("Give each version its own numbers")
    assert "Version 3" in text_of_word(user.downloads("Download Word")).title()
    assert "1 problem in 3 versions" in run("build", "falls-problems.yaml").output


def test_work_survives_a_reload_and_a_restart_and_can_be_undone(user, start):
    user.types("Title", "Falls")
    user.types("Grip, Yes", "11")
    user.page.reload()
    user.waits()
    expect(user.field("Grip, Yes")).to_have_value("11")
    user.presses("Undo")
    expect(user.field("Grip, Yes")).to_have_value("10")
    user.presses("Redo")
    later = start("falls.yaml")
    expect(later.field("Grip, Yes")).to_have_value("11")
    expect(later.field("Title")).to_have_value("Falls")
    assert Path("falls.yaml").read_text() == STUDY


def test_a_file_that_changed_on_disk_is_overwritten_only_when_asked(user):
    user.types("Title", "Mine")
    write("falls.yaml", STUDY + "title: Theirs\n")
    user.presses("Save")
    user.presses("Cancel")
    assert "Theirs" in Path("falls.yaml").read_text()
    user.presses("Save")
    user.presses("Overwrite it with mine")
    assert Path("falls.yaml").read_text() == STUDY + "title: Mine\n"


def test_the_report_keeps_its_place_and_text_stays_text(user):
    frame = user.page.frames[1]
    frame.evaluate("scrollTo(0, 900)")
    markup = "</textarea><img src=x onerror=alert(1)>"
    user.types("Label of row 1", markup)
    user.sees(markup)
    user.sees(markup, "#comparison")
    assert (frame.locator("img").count(), user.page.locator("img").count()) == (0, 0)
    assert frame.evaluate("scrollY") == pytest.approx(900, abs=150)


def test_a_narrow_window_has_two_tabs_and_every_control_has_a_label(user):
    unlabelled = """[...document.querySelectorAll("input, select, textarea")]
        .filter(control => !control.labels.length && !control.ariaLabel).map(control => control.outerHTML)"""
    assert user.page.evaluate(unlabelled) == []
    user.page.set_viewport_size({"width": 380, "height": 700})
    expect(user.page.locator("#report")).to_be_hidden(timeout=PATIENCE)
    expect(user.page.locator("#comparison")).to_be_visible()
    user.presses("Report")
    expect(user.page.locator("#report")).to_be_visible()
    expect(user.page.locator("#form")).to_be_hidden()
    assert user.page.evaluate("document.documentElement.scrollWidth") <= 380
