"""Which files make a site, and what its index says."""

import html
import re
from pathlib import Path
from urllib.parse import unquote

import pytest

from support import COHORT, PROBLEM_SET, files, visible_text, write


def index():
    return Path("reports/index.html").read_text("utf-8")


def links():
    return {unquote(html.unescape(address)) for address in re.findall(r'<a href="([^"]*)"', index())}


def test_the_index_gives_each_result_and_links_to_each_format(run):
    write("in/a.yaml")
    write("in/ward 3/b #2 & 5%.yaml", COHORT.replace("84, 2916", "1, 3").replace("title: ", "title: <b>Few</b> "))
    assert run("build", "in", "-f", "html,json").exit_code == 0
    text = visible_text(index())
    for words in ("Smoking and heart disease", "Cohort", "1.61 (95% CI 1.20 to 2.16)", "0.0015", "small expected"):
        assert words in text
    assert "<b>Few</b>" in text
    assert links() == set(files()) - {"index.html"}


def test_the_index_links_no_answer_key_unless_asked(run):
    write("in/a.yaml")
    write("in/set.yaml", PROBLEM_SET)
    run("build", "in", "-f", "html,json,moodle")
    assert links() == {"a.html", "a.json", "set-worksheet.html"}
    run("build", "in", "-f", "html,json,moodle", "--link-keys")
    assert links() == set(files()) - {"index.html"} > {"set-key.html", "set-answers.csv"}


def test_the_index_marks_what_failed(run):
    write("in/a.yaml", COHORT + "expect: {risk_ratio: 3}")
    write("in/b.yaml", COHORT.replace("84", "-84"))
    assert run("build", "in").exit_code == 1
    assert all(words in index() for words in ("A claim fails", "Not built"))


def test_other_yaml_is_skipped_and_named(run):
    others = {
        "mkdocs.yml": "site_name: Lab\nnav:\n  - Design: design.md\n",
        "environment.yml": "name: lab\ndependencies: [python]\n",
        "list.yaml": "- 1\n- 2\n",
        "empty.yaml": "",
    }
    for name, text in {"a.yaml": COHORT, ".github/b.yaml": COHORT, "reports/c.yaml": COHORT, **others}.items():
        write(name, text)
    done = run("build", ".")
    assert (done.exit_code, files()) == (0, ["a.html", "c.yaml", "index.html"])
    assert set(re.findall(r"(\S+): skipped", done.stdout)) == set(others)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (COHORT.replace("design", "desing"), "unknown key 'desing'"),
        ("desing: cohort\nexposur: Smoking\noutcom: Disease\ncount: [[1, 2], [3, 4]]\n", "unknown key 'exposur'"),
        (COHORT.replace("2916]", "2916"), "b.yaml:"),
    ],
)
def test_a_study_with_a_slip_is_an_error_and_not_a_skip(run, text, words):
    write("in/b.yaml", text)
    done = run("build", "in")
    assert (done.exit_code, "skipped" in done.stdout) == (1, False)
    assert words in done.stderr


def test_a_study_cannot_take_the_place_of_the_index(run):
    write("in/index.yaml")
    assert "over the site's index" in run("build", "in").stderr


def test_a_folder_with_no_study_is_an_error_and_leaves_the_index(run):
    write("in/a.yaml")
    run("build", "in")
    before = index()
    Path("wrong").mkdir()
    done = run("build", "wrong")
    assert (done.exit_code, index()) == (1, before)
    assert "holds no study file" in done.stderr


def test_on_a_phone_the_index_needs_no_scrolling_sideways(run, browser):
    write("in/a.yaml", COHORT.replace("84, 2916", "1, 3"))
    run("build", "in", "-f", "html,json")
    with browser.new_page(viewport={"width": 375, "height": 800}) as page:
        page.goto(Path("reports/index.html").resolve().as_uri())
        edges = page.evaluate("[...document.querySelectorAll('td')].map(cell => cell.getBoundingClientRect().right)")
    assert max(edges) <= 375
