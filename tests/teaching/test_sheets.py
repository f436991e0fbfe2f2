"""What a worksheet and a key say."""

import io
import math
import re
import zipfile

import pytest
from pypdf import PdfReader
from scipy.stats import chi2_contingency
from statsmodels.stats.contingency_tables import StratifiedTable, Table2x2, mcnemar

from studyreport.build.starters import starter, starter_names
from support import ROOT, assert_reads_cleanly, pdf_pages, visible_text
from teaching.set_support import CASE_CONTROL, COHORT, MATCHED, SIMPSON, Built, answers, problem

OWN = {"question": "Name a confounder.", "answer": "Zebra crossings"}
ANSWERS = (
    "cohort",
    "case-control",
    "pearson",
    "mcnemar",
    "zebra",
    "reject the",
    "confounds",
    "accept ",
    "cannot be had",
)


@pytest.fixture(scope="module")
def built():
    return Built(
        problem(COHORT, "design", "test", "expected_counts", "statistic", "p", "decision", "measure", "interval", OWN),
        problem(CASE_CONTROL, "design", "risk_ratio", "odds_ratio", "interpretation", vary=True),
        problem(MATCHED, "design", "test", "statistic", "conclusion", vary=True),
        problem(SIMPSON, "strata", "mh_risk_ratio", "confounding", vary=True),
        versions=2,
    )


def source_of(content):
    """Everything in a file, its metadata too."""
    if isinstance(content, str):
        return content
    if content.startswith(b"%PDF"):
        reader = PdfReader(io.BytesIO(content))
        return " ".join([str(reader.metadata), str(reader.outline), *pdf_pages(content)])
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        return " ".join(package.read(name).decode("utf-8", "replace") for name in package.namelist())


def answers_in(content, built):
    text = source_of(content).lower()
    boxed = " ".join(re.findall(r'<p class="answer">(.*?)</p>', built.file("html", "key")))
    numbers = set(re.findall(r"\d+\.\d\d+", boxed))
    return {word for word in ANSWERS if word in text} | numbers & set(re.findall(r"\d+\.\d+", text))


@pytest.mark.parametrize("format", ["html", "md", "tex", "docx"])
def test_no_answer_is_in_a_worksheet(built, format):
    # The page's own style has such numbers as 1.25, so those of an empty sheet do not count.
    empty = Built(problem(COHORT, {"question": "Why?", "answer": "So."}, title="A")).file(format, "worksheet")
    of_the_style = {found for found in answers_in(empty, built) if found not in ANSWERS}
    assert answers_in(built.file(format, "worksheet"), built) <= of_the_style
    in_the_key = answers_in(built.file(format, "key"), built)
    assert in_the_key >= set(ANSWERS) and len(in_the_key - of_the_style) > len(ANSWERS) + 15


def test_a_printed_worksheet_names_its_version_on_every_page_and_no_answer():
    built = Built(problem(COHORT, "design", "risk_ratio", OWN | {"lines": 25}, vary=True), versions=2)
    printed = built.file("pdf", "worksheet")
    assert [re.search(r"Version (\d)", page)[1] for page in pdf_pages(printed)] == ["1", "1", "2", "2"]
    assert not answers_in(printed, built)


def test_a_worksheet_has_a_name_line_points_and_room_to_write():
    asks = {"ask": "risk_ratio", "points": 2.5, "lines": 10}, {"ask": "p", "question": "Give *p*."}
    page = Built(problem(COHORT, *asks, prompt="Of {{ n }} adults."), instructions="Use ink.").file("html", "worksheet")
    for words in ("Name: ____", "of 3.5", "Use ink.", "Of 8,000 adults.", "[2.5 points]", "(b) Give p. [1 point]"):
        assert words in visible_text(page)
    assert page.count('class="writing-space"') == 2 and "height: 16.0em" in page
    assert '<p class="introduction">Of 8,000 adults.</p>' in page


def test_a_shared_step_is_worked_once():
    text = visible_text(Built(problem(COHORT, "risk_ratio", "risk_ratio.interval")).file("html", "key"))
    assert text.count("Risk, exposed") == text.count("Standard error") == 1
    assert "(lower limit)" in text and "2 points in all" in text


def test_the_risk_ratio_of_a_case_control_study_is_answered_with_why_not(built):
    answer = answers(built.problems(1)[0])["risk_ratio"]
    assert "cannot be had" in answer["value"] and "chose how many cases" in answer["value"]
    assert answer["tolerance"] is None


def assert_slips(source, ask, expected):
    text = visible_text(Built(problem(source, ask)).file("html", "key")).replace("−", "-")
    listed = re.search(r"Usual wrong answers: (.*?\))\.", text)[1]
    found = {cause: list(map(float, n.split(" to "))) for n, cause in re.findall(r"(-?\d[^(;]*) \((.*?)\)", listed)}
    assert found == {cause: pytest.approx(list(numbers), rel=0.005) for cause, numbers in expected.items()}


def test_the_usual_wrong_answers_of_one_table():
    """The numbers are those of SciPy and statsmodels."""
    counts = CASE_CONTROL["counts"]
    source, table, swapped = COHORT | {"counts": counts}, Table2x2(counts), Table2x2(counts[::-1])
    odds = "odds ratio for risk ratio"
    assert_slips(source, "risk_ratio", {"groups swapped": [swapped.riskratio], odds: [table.oddsratio]})
    wrong_limits = {
        "groups swapped": swapped.riskratio_confint(),
        "limits left on the log scale": map(math.log, table.riskratio_confint()),
        odds: table.oddsratio_confint(),
    }
    assert_slips(source, "risk_ratio.interval", wrong_limits)
    assert_slips(source, "risk_difference", {"groups swapped": [90 / 436 - 172 / 345]})
    small = [[20, 10], [10, 20]]
    source = COHORT | {"counts": small}
    assert_slips(source, "pearson", {"with Yates' correction": [chi2_contingency(small)[0]]})
    assert_slips(source, "yates", {"without Yates' correction": [chi2_contingency(small, correction=False)[0]]})


def test_the_usual_wrong_answers_of_pairs():
    """The numbers are those of SciPy and statsmodels; unpaired, 90 cases and 66 controls of 178 were exposed."""
    unpaired = [[90, 88], [66, 112]]
    wrong_statistics = {
        "without the continuity correction": [mcnemar(MATCHED["pairs"], exact=False, correction=False).statistic],
        "pairing ignored": [chi2_contingency(unpaired, correction=False)[0]],
    }
    assert_slips(MATCHED, "statistic", wrong_statistics)
    wrong_ratios = {
        "groups swapped": [14 / 38],
        "ad/bc taken on the table of pairs": [52 * 74 / (38 * 14)],
        "pairing ignored": [Table2x2(unpaired).oddsratio],
    }
    assert_slips(MATCHED, "odds_ratio", wrong_ratios)


def test_the_usual_wrong_answers_of_strata():
    """The numbers are those of SciPy and statsmodels."""
    strata = [[[12, 28], [3, 17]], [[14, 6], [18, 22]]]
    source, pooled, crude = (
        SIMPSON | {"strata": dict(zip("AB", strata, strict=True))},
        StratifiedTable(strata),
        [[26, 34], [21, 39]],
    )
    wrong_ratios = {
        "groups swapped": [1 / pooled.riskratio_pooled],
        "crude for adjusted": [Table2x2(crude).riskratio],
        "odds ratio for risk ratio": [pooled.oddsratio_pooled],
    }
    assert_slips(source, "mh_risk_ratio", wrong_ratios)
    wrong_statistics = {
        "with a continuity correction": [pooled.test_null_odds(correction=True).statistic],
        "crude for adjusted": [chi2_contingency(crude, correction=False)[0]],
    }
    assert_slips(source, "cmh", wrong_statistics)


@pytest.mark.parametrize("design", sorted({*starter_names()} - {"problem-set", "means", "line", "survival", "roc"}))
def test_every_design_has_questions_of_its_own(design, tmp_path):
    (tmp_path / "study.yaml").write_text(starter(design), "utf-8")
    built = Built(problem(str(tmp_path / "study.yaml")))
    assert len(built.problems()[0]["answers"]) >= 2
    for kind in ("worksheet", "key"):
        assert_reads_cleanly(visible_text(built.file("html", kind)))
    assert built.file("moodle") and built.file("qti") and built.file("csv")


def test_the_example_builds(run):
    result = run("build", ROOT / "examples" / "first-course.yaml")
    assert result.exit_code == 0 and "6 problems in 3 versions" in result.output


def test_a_key_gives_each_expected_count_once_in_a_table_with_its_range():
    """By hand: 3000 × 171 / 8000 is 64.125."""
    page = Built(problem(COHORT, "expected_counts")).file("html", "key")
    (row,) = [visible_text(row) for row in re.findall(r"(?s)<tr.*?</tr>", page) if "64.13" in row]
    assert visible_text(page).count("64.13") == 1
    low, high = map(float, re.search(r"([\d.]+) to ([\d.]+)", row).groups())
    assert low < 64.125 < high
