"""Format 2 reads nothing from a label's words. The rules are those of docs/study-file.md."""

import json
import re

import pytest

import studyreport
from support import codes, table_of, write

COUNTS = [[90, 210], [60, 240]]
ANSWERS = {"name": "Answer", "levels": ["Yes", "No"]}
TIMED = {"A": {"events": 30, "time": 1000}, "B": {"events": 10, "time": 1000}}


def source(design="cohort", exposure=ANSWERS, outcome=ANSWERS | {"name": "Death"}, **keys):
    numbers = {} if {"counts", "pairs", "strata", "probabilities"} & set(keys) else {"counts": COUNTS}
    return {"format": 2, "design": design, "exposure": exposure, "outcome": outcome, **numbers, **keys}


def named(*levels, **keys):
    return {"name": "Thing", "levels": list(levels), **keys}


def problems(study):
    with pytest.raises(studyreport.StudyError) as caught:
        studyreport.load(study)
    return caught.value.problems


def ratio(table):
    return table["results"]["risk_ratio.log"]["estimate"]


@pytest.mark.parametrize(
    "levels",
    [("Tight control", "Liberal"), ("Drug", "Placebo"), ("Exposed", "Unexposed"), ("Y", "N"), ("1", "2"), ("Yes", "0")],
)
@pytest.mark.parametrize(("role", "key"), [("exposure", "reference"), ("outcome", "event")])
def test_no_other_words_settle_a_level(levels, role, key):
    (problem,) = problems(source(**{role: named(*levels)}))
    assert problem.message == f"{role}: which level of 'Thing' is the {key}?"
    assert problem.mend.count(f"\n{key}: ") == 2


@pytest.mark.parametrize("levels", [("Yes", "No"), ("yES", "no"), (1, 0), ("true", "FALSE"), (True, False)])
def test_a_yes_and_a_no_need_no_key_in_any_order(levels):
    """By hand: 90/300 over 60/300."""
    assert ratio(table_of(source(exposure=named(*levels)))) == 1.5
    assert ratio(table_of(source(exposure=named(*levels[::-1]), counts=COUNTS[::-1]))) == 1.5
    assert ratio(table_of(source(outcome=named(*levels[::-1]), counts=[row[::-1] for row in COUNTS]))) == 1.5


def test_each_line_that_is_offered_makes_the_comparison_beside_it():
    (problem,) = problems(source(exposure=named("IV", "Oral")))
    offered = re.findall(r"reference: (\w+) +# compares (\w+) with (\w+)", problem.mend)
    assert len(offered) == 2
    for reference, compared, against in offered:
        table = table_of(source(exposure=named("IV", "Oral", reference=reference)))
        assert table["exposure"]["levels"] == [compared, against]
        assert ratio(table) == pytest.approx(1.5 if compared == "IV" else 2 / 3)


def test_both_keys_are_asked_for_at_once():
    asked = problems(source(exposure=named("A", "B"), outcome=named("C", "D")))
    assert [problem.message.split()[-1] for problem in asked] == ["reference?", "event?"]


@pytest.mark.parametrize(
    ("study", "key"),
    [
        (source("case-control", outcome=named("Cases", "Controls")), "event"),
        (source("diagnostic", exposure=named("Positive", "Negative")), "reference"),
        (source("diagnostic", outcome=named("Present", "Absent")), "event"),
        (source("paired", exposure=named("Before", "After"), pairs=COUNTS), "reference"),
        (source("matched-case-control", exposure=named("User", "Non-user"), outcome="Ill", pairs=COUNTS), "reference"),
        (source("meta-analysis", exposure=named("Drug", "Control"), strata={"X": COUNTS, "Z": COUNTS}), "reference"),
        (source(exposure="Shift", outcome="Injury", counts=TIMED), "reference"),
        (source(exposure=named("A", "B", "C"), counts=[*COUNTS, [5, 9]], measure="odds_ratio"), "reference"),
        (
            source(
                exposure=named("A", "B", "C", reference="A"), outcome=named("Ill", "Well"), counts=[*COUNTS, [5, 9]]
            ),
            "event",
        ),
        ({"format": 2, "design": "single-group", "outcome": "Washing", "counts": {"Done": 9, "Missed": 3}}, "event"),
    ],
)
def test_every_design_asks_for_what_its_result_depends_on(study, key):
    (problem,) = problems(study)
    assert problem.message.endswith(f"is the {key}?")


@pytest.mark.parametrize(
    "study",
    [
        source("agreement", exposure=named("Ann", "Bo"), outcome=named("Ill", "Well"), pairs=COUNTS),
        source(
            "distribution", exposure=named("A", "B"), outcome=named("C", "D"), probabilities=[[0.1, 0.2], [0.3, 0.4]]
        ),
        source(exposure=named("A", "B"), outcome=named("C", "D", "E"), counts=[[9, 20, 30], [30, 20, 9]]),
    ],
)
def test_nothing_is_asked_where_no_result_depends_on_it(study):
    assert "direction_from_order" not in codes(table_of(study))


def test_a_larger_table_with_neither_key_has_its_test_and_no_contrasts():
    """The statistic is that of SciPy's chi2_contingency."""
    keys = {"outcome": named("Ill", "Well"), "counts": [*COUNTS, [40, 60]]}
    table = table_of(source(exposure=named("None", "Some", "Many"), **keys))
    assert table["results"]["pearson"]["statistic"] == pytest.approx(17.3375, abs=1e-4)
    assert table["contrasts"] == []
    assert "no_reference" in codes(table)


@pytest.mark.parametrize("levels", [("Low", "Medium", "High"), ("High", "Medium", "Low"), ("3", "2", "1")])
def test_ordered_levels_run_as_they_are_listed(levels):
    counts = [[10, 90], [25, 75], [40, 60]]
    table = table_of(source(exposure=named(*levels, ordered=True, reference=levels[0]), counts=counts))
    assert f"rose across the levels of “Thing”, from “{levels[0]}” to “{levels[-1]}”" in table["conclusion"]


def test_rows_are_the_exposure_whatever_their_words():
    counts = {"Cases": {"Yes": 90, "No": 210}, "Controls": {"Yes": 60, "No": 240}}
    exposure = {"name": "Thing", "reference": "Controls"}
    table = table_of(source("case-control", exposure, "Death", counts=counts))
    assert table["exposure"]["levels"] == ["Cases", "Controls"]


@pytest.mark.parametrize("keys", [{"outcome": named("Ill", "Well", event="Ill")}, {"rows": "outcome"}])
def test_rows_are_the_outcome_if_they_are_its_stated_levels_or_are_said_to_be(keys):
    counts = {"Ill": {"Yes": 90, "No": 60}, "Well": {"Yes": 210, "No": 240}}
    keys = {"outcome": {"name": "Thing", "event": "Ill"}} | keys
    assert table_of(source(exposure="Smoking", counts=counts, **keys))["counts"] == COUNTS


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"design": "cohort", "randomised": True}, "does not take 'randomised'"),
        ({"design": "rct", "randomised": False}, "'randomised' is false, but the design 'rct' says that it was"),
    ],
)
def test_randomised_must_suit_the_design(keys, message):
    (problem,) = problems(source(**keys))
    assert message in problem.message


def test_format_one_says_each_guess_in_one_line_also_from_the_cache(run):
    study = source("trial", named("Tight control", "Liberal"))
    del study["format"]
    write("s.yaml", json.dumps(study))
    for command in (["build", "--strict"], ["build", "--strict"], ["check"], ["plan"]):
        done = run(*command, "s.yaml")
        (line,) = (line for line in done.stdout.splitlines() if "guessed" in line)
        assert done.exit_code == 0
        assert "'Liberal' is compared with 'Tight control'" in line
        assert "studyreport upgrade s.yaml" in line


def test_a_yes_and_a_no_are_no_guess(run):
    study = source()
    del study["format"]
    write("s.yaml", json.dumps(study))
    assert "upgrade" not in run("build", "s.yaml").stdout


PARTS = {"Yes": "20/100", "No": "40/100"}


@pytest.mark.parametrize(
    "study",
    [
        source(outcome={"name": "Flu", "event": "No"}, counts=PARTS),
        source(
            "case-control",
            {"name": "Helmet", "reference": "Yes"},
            {"name": "Injury", "event": "Cases"},
            counts={"Cases": "20/100", "Controls": "120/200"},
        ),
    ],
)
def test_a_key_does_not_silently_give_a_bare_part_to_the_no(study):
    for problem in problems(study):
        assert "does this count" in problem.message
        assert problem.mend.startswith("Name the level in each row")


def test_a_part_that_is_named_is_read_whichever_level_is_the_event():
    counts = {label: {"Yes": part} for label, part in PARTS.items()}
    assert table_of(source(outcome=ANSWERS | {"event": "No"}, counts=counts))["counts"] == [[80, 20], [60, 40]]


def test_the_question_says_that_the_event_decides_what_a_bare_part_counts():
    (problem,) = problems(source(outcome=named("Alive", "Dead"), counts=PARTS))
    assert "read as 27 with the event" in problem.mend


@pytest.mark.parametrize("design", ["case-control", "cohort"])
def test_the_question_allows_that_the_rows_are_the_outcome(design):
    counts = {"Died": {"Yes": 60, "No": 40}, "Survived": {"Yes": 40, "No": 110}}
    (problem,) = problems(source(design, {"name": "Smoker"}, {"name": "Fate"}, counts=counts))
    assert "add 'rows: outcome' instead" in problem.mend
