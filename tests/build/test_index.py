"""Which files make a site, and what its index says."""

import html
import json
import re
from pathlib import Path
from urllib.parse import unquote

import pytest

from studyreport.build.digests import digest_of
from support import COHORT, PROBLEM_SET, ROOT, files, visible_text, write


def index():
    return Path("reports/index.html").read_text("utf-8")


def links():
    return {unquote(html.unescape(address)) for address in re.findall(r'<a href="([^"]*)"', index())}


def test_the_index_gives_each_result_and_links_to_each_format(run):
    write("in/a.yaml")
    write("in/ward 3/b #2 & 5%.yaml", COHORT.replace("84, 2916", "1, 3").replace("title: ", "title: <b>Few</b> "))
    assert run("build", "in", "-f", "html,json").exit_code == 0
    text = visible_text(index())
    for words in ("Smoking and heart disease", "Cohort", "1.61 (95% CI 1.20 to 2.16)", "0.0015"):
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


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("vitamin-c-one-sided", "one-sided"),
        ("snoring-survey", "Cochran-Armitage test for trend"),
        ("short-course-non-inferiority", "0.013 Score test of non-inferiority, one-sided"),
        ("short-course-non-inferiority", "Non-inferiority shown at the 2.5% level"),
        ("british-doctors-rates", "the rate ratio ranged from 0.905"),
    ],
)
def test_the_index_says_what_a_figure_means(run, name, words):
    write("in/a.yaml", (ROOT / "examples" / f"{name}.yaml").read_text("utf-8"))
    run("build", "in")
    assert words in visible_text(index())


def test_the_index_gives_a_caution_in_words(run):
    write("in/a.yaml", COHORT.replace("84, 2916", "1, 3"))
    run("build", "in")
    assert "Caution. The smallest expected count is" in visible_text(index())
    assert "small expected" not in index().replace("_", " ")


def link_back(name):
    found = re.search(r'<a href="([^"]*)">All reports</a>', Path("reports", name).read_text("utf-8"))
    return found and found[1]


def test_a_report_links_back_to_the_index_from_any_depth(run):
    write("in/a.yaml")
    write("in/ward/3/b.yaml")
    write("in/set.yaml", PROBLEM_SET)
    run("build", "in")
    pages = ("a.html", "ward/3/b.html", "set-worksheet.html")
    assert list(map(link_back, pages)) == ["index.html", "../../index.html", None]


def test_the_link_comes_and_goes_as_a_report_joins_and_leaves_a_site(run):
    write("in/a.yaml")
    seen = []
    for path in ("in/a.yaml", "in", "in/a.yaml"):
        run("build", path)
        seen.append(link_back("a.html"))
    assert seen == [None, "index.html", None]


def test_joining_a_site_costs_a_report_none_of_its_other_formats(run):
    write("in/a.yaml")
    run("build", "in/a.yaml", "-f", "html,json")
    run("build", "in")
    assert files() == ["a.html", "a.json", "index.html"]
    assert "0 built" in run("build", "in", "-f", "html,json").stdout


def test_the_cache_of_an_older_release_still_tells_whose_a_file_is(run):
    write("in/a.yaml")
    write("reports/gone.html", "An old report.")
    made = {"html": ["key", {"gone.html": digest_of("An old report.")}]}
    summary = ["table-1", "Gone", "Cohort study", "Risk ratio 2", "0.5", ["zero_cell"], "Risk ratio 2"]
    line = json.dumps(["../in/gone.yaml", "gone", "Gone", False, [], made, [summary], [], []])
    write("reports/.studyreport-cache", f"{digest_of(line)[:16]} {line}\n")
    run("build", "in")
    assert files() == ["a.html", "index.html"]
