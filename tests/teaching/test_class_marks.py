"""A teacher's own marks, the class page, and answers that fit another sheet. Numbers are worked by hand."""

from pathlib import Path

import pytest

from support import paired, study, visible_text, write
from teaching.set_support import COHORT, COMMON, PICNIC, Built, marked, problem, set_text


def page(kind):
    return visible_text(Path(f"marks/set-{kind}.html").read_text("utf-8"))


# The odds ratio of the picnic and its Woolf interval, by statsmodels' Table2x2, given for the risk ratio's.
@pytest.mark.parametrize("ratio", ["23.5", "I got 23.5 here"])
@pytest.mark.parametrize("given", ["0", "0.25", "1"])
def test_a_teachers_mark_keeps_what_follows(run, ratio, given):
    rows = [["name", "1a", "1b", "1a mark"], ["Ada", ratio, "5.84 to 94.2", given]]
    (row,), _ = marked(run, set_text(problem(PICNIC, "risk_ratio", "interval")), rows)
    assert (row["1a"], row["1b"]) == (given, "0.5")


def test_full_marks_for_a_wrong_table_keep_what_follows(run):
    """(43/97) / (3/24) is 3.55."""
    entry = problem(PICNIC, "table", "risk_ratio", show="story", prompt="{{ a }} of {{ n1 }}; {{ c }} of {{ n0 }}.")
    (row,), _ = marked(run, set_text(entry), [["name", "1a", "1b", "1a mark"], ["Ada", "43, 54, 3, 21", "3.55", "1"]])
    assert row["1b"] == "0.5"


@pytest.mark.parametrize(("interval", "points"), [("5.84 to 94.2", ""), ("40 to 50", "0")])
def test_what_may_follow_from_an_unread_answer_waits_for_it(run, interval, points):
    rows = [["name", "1a", "1b"], ["Ada", "I got 23.5 here", interval]]
    (row,), _ = marked(run, set_text(problem(PICNIC, "risk_ratio", "interval")), rows)
    assert (row["1a"], row["1b"]) == ("", points)


@pytest.mark.parametrize(
    ("answers", "points"),
    [
        (["3", "0.192", "no"], ["0", "0.5", "0.5"]),
        (["3", "0.0294", "no"], ["0", "1", "0.5"]),
        (["1", "0.192", "yes"], ["1", "0", "1"]),
    ],
)
def test_a_p_value_and_a_decision_follow_from_the_students_own_df(run, answers, points):
    """The statistic is 4.743. SciPy's chi2.sf gives 0.0294 on 1 degree of freedom, and 0.192 on 3."""
    entry = problem(study([[20, 180], [35, 165]]), "df", "p", "decision")
    (row,), _ = marked(run, set_text(entry), [["name", "1a", "1b", "1c"], ["Ada", *answers]])
    assert [row["1a"], row["1b"], row["1c"]] == points


def test_a_wrong_rejection_follows_from_a_small_p_value(run):
    """SciPy's chi2_contingency gives 0.062."""
    entry = problem(study([[60, 340], [66, 534]]), "p", "decision")
    (row,), _ = marked(run, set_text(entry), [["name", "1a", "1b"], ["Ada", "0.03", "reject"]])
    assert row["1b"] == "0.5"


@pytest.mark.parametrize("given", ["3", "abc"])
def test_a_mark_that_cannot_be_used_is_named(run, given):
    write("set.yaml", set_text(problem(COHORT, {"ask": "risk_ratio", "points": 2})))
    write("r.csv", f"name,1a,1a mark\nAda,1.61,{given}\n")
    said = f"your mark '{given}' for 1a of 'Ada' was not used: it must be a number from 0 to 2"
    assert said in run("mark", "set.yaml", "r.csv").stdout


def test_a_name_needs_no_accents_unless_they_tell_two_students_apart(run):
    write("class.csv", "id,name\n1,Émile Zola\n2,Flann O'Brien\n3,René Roy\n4,Rene Roy\n5,Léa Wu\n6,Lèa Wu\n")
    names = ["emile zola", "Flann O’Brien", "Flann OʼBrien", "René Roy", "Rene Roy", "Lea Wu"]
    text = set_text(problem(COHORT, "risk_ratio"), roster="class.csv")
    rows, _ = marked(run, text, [["name", "1a"], *([name, "1.61"] for name in names)])
    assert [row["id"] for row in rows[:6]] == ["1", "2", "2", "3", "4", ""]


def test_the_class_page_keeps_the_numbers_that_every_version_of_an_option_has(run):
    entry = problem(COMMON, "interval.meaning", vary={"n": [300, 900]})
    rows = [[f"{letter}{version}", version, letter] for version in "12" for letter in "ABCDE"]
    marked(run, set_text(entry, versions=2), [["name", "version", "1a"], *rows])
    assert "For 95% of the individuals in the population, their own value lies between … and ….” 2" in page("class")


def test_on_a_phone_a_parts_counts_are_in_one_row_and_a_mark_is_beside_its_question(run, browser):
    marked(run, set_text(problem(COHORT, "risk_ratio", "df")), [["name", "1a", "1b"], ["Ada", "1.61", "1"]])
    phone = browser.new_page(viewport={"width": 390, "height": 844})
    phone.set_content(Path("marks/set-class.html").read_text("utf-8"))
    counts = [one.bounding_box() for one in phone.locator("tbody tr").first.locator("td.r").all()]
    assert len({box["y"] for box in counts}) == 1 and counts[-1]["x"] + counts[-1]["width"] <= 390
    phone.set_content(Path("marks/set-feedback.html").read_text("utf-8"))
    own, mark, following = (phone.locator("p", has_text=text).first.bounding_box() for text in ("(a)", "Right", "(b)"))
    phone.close()
    assert 3 * (mark["y"] - own["y"] - own["height"]) < following["y"] - mark["y"] - mark["height"]


def test_the_class_page_counts_a_teachers_mark_by_what_it_gives(run):
    rows = [[name, "Words.", given] for name, given in zip("ABCD", ["1", "1", "0.5", "0"], strict=True)]
    marked(run, set_text(problem(COHORT, "conclusion")), [["name", "1a", "1a mark"], *rows])
    assert "1a Write a conclusion of two or three sentences. 2 1 1 0 0 62%" in page("class")


def test_the_class_page_lists_the_rows_that_it_leaves_out(run):
    rows = [["name", "version", "1a"], ["Ada", "1", "1.61"], ["<b>Bo", "9", "1.61"], ["Cy", "2", ""]]
    marked(run, set_text(problem(COHORT, "risk_ratio"), versions=2), rows)
    text = page("class")
    assert "1 response was marked" in text and "2 more were left out" in text
    assert "<b>Bo. This row names no version" in text and "Cy. This row has no answers" in text


def test_the_feedback_explains_coarse_rounding_and_names_both_slips(run):
    """80/220 is 0.364. The odds are 80/140, or 0.571; and 80/141 is 0.567."""
    rows = [["name", "1a"], ["Ada", "0.4"], ["Bo", "0.57"]]
    marked(run, set_text(problem(study([[80, 140], [61, 319]]), "risk.exposed")), rows)
    ada, bo = page("feedback").split("feedback for Bo")
    assert "rounded too coarsely. Give it to 3 significant digits" in ada and "coarsely" not in bo
    assert "divided by the wrong total; or the odds for the proportion" in bo


VARIED = problem(COMMON, "risk.exposed", "risk.reference", "risk_ratio", vary={"n": [300, 900]})


def worked(dealt):
    (a, b), (c, d) = dealt["counts"]
    return [f"{number:.4g}" for number in (a / (a + b), c / (c + d), a / (a + b) / (c / (c + d)))]


def test_answers_that_fit_another_version_are_pointed_out_to_the_teacher_alone(run):
    first, second, _ = map(worked, Built(VARIED, versions=3).problems())
    rows = [["Ada", "1", *first], ["Bo", "1", *second], ["Cy", "1", second[0], "0.9", "77"]]
    _, review = marked(run, set_text(VARIED, versions=3), [["name", "version", "1a", "1b", "1c"], *rows])
    ((name, why),) = [(row["name"], row["why"]) for row in review]
    assert name == "Bo" and "fit version 2" in why
    assert "fit version" not in page("feedback") + page("class")
    assert "fit another version" in run("mark", "set.yaml", "responses.csv").stdout


def test_one_problem_of_a_classmates_sheet_is_enough(run):
    roster = "id,name\n1,Ada\n2,Bo\n"
    other = problem(COHORT, "risk.exposed", "risk.reference", "risk_ratio")
    _, second = map(worked, Built(VARIED, other, students=roster).problems())
    write("class.csv", roster)
    rows = [["id", "1a", "1b", "1c", "2a", "2b", "2c"], ["1", *second, "0.5", "0.6", "9"]]
    _, review = marked(run, set_text(VARIED, other, roster="class.csv"), rows)
    assert "fit the sheet of Bo" in review[0]["why"]


def test_a_slip_that_is_accepted_is_warned_of():
    """The outcome is so rare that the odds ratio, 2.002, is inside the range of the risk ratio, 2."""
    (warning,) = Built(problem(study([[20, 9980], [10, 9990]]), "risk_ratio"), versions=2).warnings
    assert "part (a) gives full marks for a usual slip in 2 of 2 versions: odds ratio for risk ratio" in warning


def test_a_tolerance_that_lets_a_slip_in_is_warned_of():
    """The risk ratio is 5.57, and the odds ratio 23.5."""
    assert Built(problem(PICNIC, "risk_ratio")).warnings == []
    swapped, odds = Built(problem(PICNIC, {"ask": "risk_ratio", "tolerance": 20})).warnings
    assert "groups swapped" in swapped and "odds ratio for risk ratio" in odds


ONE_GROUP = {"design": "single-group", "outcome": {"name": "Asthma", "levels": ["Yes", "No"]}, "counts": [30, 170]}


@pytest.mark.parametrize(
    ("source", "ask"), [(COHORT, "df"), (ONE_GROUP, "proportion"), (paired([[52, 38], [14, 74]]), "paired_difference")]
)
def test_what_cannot_change_the_answer_is_no_slip(source, ask):
    assert Built(problem(source, ask)).warnings == []


def test_the_starter_accepts_no_slip_in_a_large_class(run):
    write("set.yaml", run("new", "problem-set").stdout.replace("versions: 3", "versions: 60"))
    assert run("check", "set.yaml").stdout == "set.yaml: ok, 1 problem\n  problem 1: 60 distinct versions among 60\n"


def test_canvas_may_export_names_apart():
    head = "LastName,FirstName,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n"
    rows = '"    Points Possible",,,,,,10\nLovelace,Ada,11,s11,ada,A,\nStudent,Test,99,,0f3a,A,\n'
    versions = Built(problem(COHORT, "risk_ratio"), students=head + rows).versions
    assert [(version["id"], version["name"]) for version in versions] == [("11", "Ada Lovelace")]
