"""`studyreport mark`. The right answers are worked from the tables by hand."""

import math
from pathlib import Path

import pytest

from studyreport.teaching.marking.judging import judge
from support import visible_text, write
from teaching.set_support import COHORT, MATCHED, PICNIC, SIMPSON, Built, marked, problem, set_text

ROSTER = "id,name,email\n007,Ada Lovelace,ada@example.org\n8,Émile Zola,ez@example.org\n9,Bo Li,bo@example.org\n"
STORY = {"show": "story", "prompt": "{{ a }} of {{ n1 }}, and {{ c }} of {{ n0 }}."}


def answer_of(source, ask):
    return Built(problem(source, ask)).sheets[0].parts["1a"].answer


@pytest.mark.parametrize(
    ("source", "ask", "status", "texts"),
    [
        (MATCHED, "design", "review", ["case-control"]),
        (SIMPSON, "confounding", "right", ["A confounder, so report the adjusted estimate"]),
        (SIMPSON, "confounding", "review", ["It is a confounder, report the crude"]),
        (
            COHORT,
            "design",
            "right",
            ["cohort", "A cohort study.", "Prospective cohort"],
        ),
        (COHORT, "design", "wrong", ["case control", "RCT"]),
        (COHORT, "design", "review", ["Cohort, case-control", "not a cohort", "B", "Cohort, as they were followed"]),
        (
            COHORT,
            "decision",
            "right",
            ["Yes", "reject", "Reject H0", "We reject the null hypothesis", "Y", "Yes, reject the null"],
        ),
        (
            COHORT,
            "decision",
            "wrong",
            ["no", "Do not reject", "fail to reject H0", "don't reject", "No, p > 0.05", "can’t reject"],
        ),
        (COHORT, "test", "right", ["chi-square", "Pearson's chi-square test", "Chi squared test"]),
        (MATCHED, "test", "right", ["McNemar", "McNemar's test"]),
        (MATCHED, "test", "wrong", ["Fisher's exact test"]),
        (COHORT, {"question": "?", "answer": True}, "right", ["true", "T", "A", "(a)", "A. True", "A (true)", "yes"]),
        (COHORT, {"question": "?", "answer": True}, "review", ["C", "A. False", "maybe"]),
        (COHORT, "conclusion", "review", ["Smoking is bad.", ""]),
    ],
)
def test_a_response_in_words(source, ask, status, texts):
    answer = answer_of(source, ask)
    assert {text: judge(answer, [text]).status for text in texts} == dict.fromkeys(texts, status)


def one_student(run, entry, *answers, **keys):
    names = [f"1{letter}" for letter in "abcdefg"[: len(answers)]]
    (row,), _ = marked(run, set_text(entry, **keys), [["name", *names], ["Ada", *answers]])
    return [row[name] for name in names]


def katz(ratio):
    reach = math.exp(1.96 * math.sqrt(1 / 84 - 1 / 3000 + 1 / 87 - 1 / 5000))
    return f"{ratio / reach:.3g} to {ratio * reach:.3g}"


@pytest.mark.parametrize(
    ("entry", "answers", "points"),
    [
        (problem(COHORT, "risk_ratio", "interval"), ["0.621", katz(0.621)], ["0", "0.5"]),
        (problem(COHORT, "risk_ratio", "interval"), ["0.621", katz(1.609)], ["0", "1"]),
        (problem(COHORT, "risk_ratio", "interval"), ["0.621", katz(3)], ["0", "0"]),
        (problem(COHORT, "risk_ratio", "interval"), ["1.61", katz(0.621)], ["1", "0"]),
        (
            problem(COHORT, "risk.exposed", "risk_ratio", "vaccine_effectiveness"),
            ["0.0348", "2", "-1"],
            ["0", "0.5", "0.5"],
        ),
        (problem(COHORT | {"design": "trial"}, "risk_difference", "nnt"), ["0.03", "34"], ["0", "0.5"]),
        # The odds ratio and its Woolf interval, by statsmodels' Table2x2.
        (problem(PICNIC, "risk_ratio", "interval"), ["23.5", "5.84 to 94.2"], ["0", "0.5"]),
        # SciPy: chi2.sf(2.5, 1) is 0.114.
        (problem(COHORT, "statistic", "p", "decision"), ["2.5", "0.114", "do not reject"], ["0", "0.5", "0.5"]),
        (problem(COHORT, "statistic", "decision"), ["2.5", "no"], ["0", "0.5"]),
        (problem(COHORT, "statistic", "decision"), ["25", "no"], ["0", "0"]),
        (problem(PICNIC, "table", "risk_ratio", **STORY), ["43, 54, 3, 21", "3.55"], ["0.5", "0.5"]),
        (problem(PICNIC, "table", "risk_ratio", **STORY), ["0, 0, 3, 0", "3.55"], ["0.25", "0"]),
        # One risk is right, and earns its half. The other follows from the table, and earns half of the rest.
        (problem(PICNIC, "table", "risk", **STORY), ["43, 54, 3, 18", "0.443, 0.143"], ["0.75", "0.75"]),
        (problem(PICNIC, "table", "risk", **STORY), ["43, 54, 3, 18", "0.5, 0.143"], ["0.75", "0.5"]),
    ],
)
def test_what_follows_from_a_mistake_earns_its_share(run, entry, answers, points):
    assert one_student(run, entry, *answers) == points


@pytest.mark.parametrize(("share", "points"), [("75%", "1.5"), (0, "0")])
def test_the_set_states_that_share(run, share, points):
    entry = problem(COHORT, "risk_ratio", {"ask": "interval", "points": 2})
    assert one_student(run, entry, "0.621", katz(0.621), follow_through=share) == ["0", points]


def by_roster(run, rows, *asks):
    write("class.csv", ROSTER)
    return marked(run, set_text(problem(COHORT, *asks or ["risk_ratio"]), roster="class.csv"), rows)


@pytest.mark.parametrize(
    ("head", "who"),
    [
        (["id"], ["7"]),
        (["Timestamp", "Email Address"], ["2026/03/01", "Ada@example.org"]),
        (["ID", "Start time", "Email", "Name"], ["8", "", "anonymous", "Ada Lovelace"]),
        (["What is your student number?"], ["007"]),
        (["Student"], ["Lovelace, Ada"]),
    ],
)
@pytest.mark.parametrize("part", ["1a", "Q1(a): Calculate the risk ratio.", "Problem 1, part a"])
def test_a_forms_export_is_matched_to_the_roster(run, head, who, part):
    marks, review = by_roster(run, [[*head, part, "1. A comment on the course"], [*who, "1.61", "Fine"]])
    assert [(row["id"], row["total"]) for row in marks] == [("007", "1"), ("8", ""), ("9", "")]
    assert [row["why"] for row in review] == ["This student has no row."] * 2


def test_what_needs_a_person_is_listed_and_never_scored(run):
    head = ["id", "name", "1a", "1b", "1b mark", "1c"]
    rows = [
        ["7", "", "see sheet", "Smoking harms.", "", ""],
        ["8", "", "1.61", "Hm.", "0,5", ""],
        ["8", "", "2", "", "9", ""],
    ]
    rows += [["55", "Nobody", "1.61", "", "", ""], ["9", "Ada Lovelace", "1.61", "", "", ""]]
    marks, review = by_roster(run, [head, *rows], "risk_ratio", "conclusion", "p")
    assert [[row[key] for key in ("1a", "1b", "1c", "total", "still to mark")] for row in marks[:5]] == [
        ["", "", "", "0", "3"],
        ["1", "0.5", "", "1.5", "1"],
        ["0", "", "", "0", "2"],
        [""] * 5,
        [""] * 5,
    ]
    reasons = " ".join(row["why"] for row in review)
    for words in (
        "more than one row",
        "No one student",
        "are different students",
        "could not be read",
        "in words",
        "no answers to this",
        "not a number within",
    ):
        assert words in reasons
    assert next(row for row in review if row["part"] == "1a")["response"] == "see sheet"


def test_a_mistyped_id_gives_nobody_else_the_marks(run):
    marks, review = by_roster(run, [["id", "name", "1a"], ["8", "A. Lovelace", "1.61"], ["9", "bo", "1.61"]])
    assert [(row["name"], row["total"]) for row in marks[:2]] == [("A. Lovelace", ""), ("Bo Li", "1")]
    assert "another name for this id" in review[0]["why"]


def test_a_students_text_stays_text(run):
    hostile = '=HYPERLINK("x") <script>alert(1)</script> *b*'
    marks, review = marked(run, set_text(problem(COHORT, "conclusion")), [["name", "1a"], ["@Ada", hostile]])
    assert (marks[0]["name"], review[0]["response"]) == ("'@Ada", f"'{hostile}")
    page = Path("marks/set-feedback.html").read_text("utf-8")
    assert "<script>" not in page and hostile in visible_text(page)


def test_the_feedback_and_the_summary_name_the_slip(run):
    rows = [["id", "1a", "1b"], ["7", "0.621", "0.0015"], ["8", "0.62", "0.0015"], ["9", "1.61", ""]]
    by_roster(run, rows, "risk_ratio", "p")
    feedback, summary = (
        visible_text(Path(f"marks/set-{kind}.html").read_text("utf-8")) for kind in ("feedback", "class")
    )
    assert (
        "for Ada Lovelace 1 of 2 points" in feedback
        and "usual slip: groups swapped. The key: 1.61 Risk, exposed" in feedback
    )
    assert "earned on 1a (33.3%) and 1b (66.7%)" in summary and "1a groups swapped 2" in summary


def test_marks_are_made_again_unless_they_were_edited(run):
    for answer, total in (("2", "0"), ("1.61", "1")):
        assert one_student(run, problem(COHORT, "risk_ratio"), answer) == [total]
    write("marks/set-marks.csv", "name,1a\nAda,0.5\n")
    done = run("mark", "set.yaml", "responses.csv")
    assert done.exit_code == 1 and "will not replace it" in done.stderr
    assert "0.5" in Path("marks/set-marks.csv").read_text("utf-8")


def test_a_workbook_is_read(run):
    import openpyxl

    book = openpyxl.Workbook()
    for row in (["version", "name", "1a"], [2, "Ada", 1.61]):
        book.active.append(row)
    book.save("r.xlsx")
    write("set.yaml", set_text(problem(COHORT, "risk_ratio"), versions=2))
    assert run("mark", "set.yaml", "r.xlsx", "--split", "-f", "md").exit_code == 0
    assert "1 of 1 point" in Path("marks/set-feedback-Ada.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,1a\nAda,1\n", "no column 'version'"),
        ("version,answer\n1,1\n", "no column is headed with a part"),
        ("version,1a,1(a)\n1,1,1\n", "both for part 1a"),
        ("version,1a\n1,\n", "holds no answers"),
        ("version,1a\n1,1\n1,1\n2,0,28\n", "line 4"),
    ],
)
def test_each_fault_alone(run, text, words):
    write("set.yaml", set_text(problem(COHORT, "risk_ratio"), versions=2))
    write("r.csv", text)
    done = run("mark", "set.yaml", "r.csv")
    assert done.exit_code == 1 and words in done.stderr and not Path("marks").exists()
