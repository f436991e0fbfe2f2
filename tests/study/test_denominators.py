"""Counts as papers print them. Each expected table is the part, and the whole less the part, worked by hand."""

import json

import jsonschema
import pytest
import yaml

import studyreport
from support import ROOT

LISTED = "exposure: {name: Arm, levels: [Drug, Placebo]}\noutcome: {name: Relapse, levels: [Relapse, No relapse]}\n"
NAMED = "exposure: Arm\noutcome: Relapse\n"
TABLE = [[27, 268], [52, 255]]
FORMS = [
    "{Drug: 27/295, Placebo: 52 of 307}",
    "{Placebo: 52 out of 307, Drug: 27 / 295}",
    "{Drug: 27/295 (9.2%), Placebo: 52/307 (17)}",
    "{Drug: 27/295, Placebo: 52/307, Total: 79/602}",
    "{Drug: {Relapse: 27/295}, Placebo: {Relapse: 52/307}}",
    "{Drug: {No relapse: 268/295}, Placebo: {No relapse: 255/307}}",
    "{Relapse: {Drug: 27/295, Placebo: 52/307}}",
    "{Drug: {n: 27, N: 295}, Placebo: {n: 52, N: 307}}",
    "{Drug: {Total: 295, Events: 27}, Placebo: {Total: 307, Events: 52}}",
    "{Drug: {Relapse: 27, No relapse: 268, N: 295}, Placebo: {Relapse: 52, No relapse: 255, N: 307}}",
    "{Relapse: {Drug: 27, Placebo: 52}, At risk: {Drug: 295, Placebo: 307}}",
    "{Events: {Drug: 27, Placebo: 52}, N: {Drug: 295, Placebo: 307}}",
    "|\n  Drug 27/295\n  Placebo 52/307",
    "|\n  Arm  Relapse, n/N (%)\n  Drug  27/295 (9.2)\n  Placebo  52/307 (16.9)",
    "|\n  Arm\tEvents/Total\n  Drug\t27 of 295\n  Placebo\t52 of 307",
    "|\n  Outcome  Drug  Placebo\n  Relapse  27/295  52/307",
    "|\n  Arm  n  N\n  Drug  27  295\n  Placebo  52  307",
    "|\n  Arm,Relapse,No. at risk\n  Drug,27,295\n  Placebo,52,307",
    "|\n  Arm\tN\tRelapse, n (%)\n  Drug\t295\t27 (9.2)\n  Placebo\t307\t52 (16·9%)",
    "|\n  Outcome\tDrug (n=295)\tPlacebo (n = 307)\n  Relapse\t27 (9.2%)\t52 (16.9%)",
    "{Drug (n=295): 27, Placebo (N = 307): 52}",
    "{Drug: {Relapse: 27, Evaluable patients: 295}, Placebo: {Relapse: 52, Evaluable patients: 307}}",
    *(
        f"{{Drug: {{Relapse: 27, {size}: 295}}, Placebo: {{Relapse: 52, {size}: 307}}}}"
        for size in ("At risk", "Persons", "N", "n", "Total", "Subjects", "Patients", "Sample size", "number_at_risk")
    ),
]


@pytest.fixture
def table(loaded):
    return lambda text: studyreport.analyze(loaded(text)).to_dict()["tables"][0]


@pytest.mark.parametrize("variables", [LISTED, NAMED], ids=["listed", "named"])
@pytest.mark.parametrize("counts", FORMS)
def test_a_part_of_a_whole(table, variables, counts):
    text = f"design: trial\n{variables}counts: {counts}"
    found = table(text)
    assert (found["counts"], found["outcome"]["levels"]) == (TABLE, ["Relapse", "No relapse"])
    assert found["exposure"]["levels"] == ["Drug", "Placebo"]
    jsonschema.validate(yaml.safe_load(text), json.loads((ROOT / "schemas/study.schema.json").read_text("utf-8")))


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        (f"{LISTED}counts: [27/295, 52/307]", TABLE),
        (f"{LISTED}counts: {{Drug: [27, 268], Placebo: 52/307}}", TABLE),
        (LISTED.replace("Relapse, No relapse", "No relapse, Relapse") + "counts: [27/295, 52/307]", TABLE),
        (LISTED.replace("No relapse", "Total") + "counts: [[27, 295], [52, 307]]", TABLE),
        (LISTED.replace("No relapse", "At risk") + "counts: [[27, 295], [52, 307]]", TABLE),
        (f"{NAMED}counts:\n  Drug: 1,027/12,295\n  Placebo: 0/307", [[1027, 11268], [0, 307]]),
        (f"{NAMED}counts: {{High: 3/10, Low: 2/20, None: 1/30}}", [[3, 7], [2, 18], [1, 29]]),
    ],
)
def test_other_ways_to_write_it(table, text, counts):
    assert table(f"design: cohort\n{text}")["counts"] == counts


@pytest.mark.parametrize("design", ["cohort", "meta-analysis"])
def test_in_strata(table, design):
    strata = "{A: {Drug: 27/295, Placebo: 52/307}, B: {Drug: {Events: 1, N: 10}, Placebo: {Events: 2, N: 20}}}"
    found = table(f"design: {design}\n{NAMED}strata: {strata}")
    assert [part["counts"] for part in found["strata"]] == [TABLE, [[1, 9], [2, 18]]]


@pytest.mark.parametrize(
    "counts",
    [
        "{Cases: 27/100, Controls: 10/200}",
        "{Controls: {Smoking: 10, N: 200}, Cases: {Smoking: 27, N: 100}}",
        "{Smoking: {Cases: 27/100, Controls: 10/200}}",
        "{Smoking: {Cases: 27, Controls: 10}, Total: {Cases: 100, Controls: 200}}",
    ],
)
def test_the_exposed_among_cases_and_controls(table, counts):
    found = table(f"design: case-control\nexposure: Smoking\noutcome: Cancer\ncounts: {counts}")
    assert (found["counts"], found["exposure"]["levels"]) == ([[27, 10], [73, 190]], ["Smoking", "No smoking"])


@pytest.mark.parametrize("counts", ["37/250", "{Anaemia: 37, N: 250}", "{Anaemia: 37, No anaemia: 213, Subjects: 250}"])
def test_one_variable(table, counts):
    assert table(f"design: one-way\noutcome: Anaemia\ncounts: {counts}")["counts"] == [[37, 213]]


@pytest.mark.parametrize(
    "counts",
    [
        "{Night: 48/1920.5, Day: 61/4275}\ntime_unit: person-years",
        "{Night: {Injuries: 48, Person-years: 1920.5}, Day: {Person-years: 4275, Injuries: 61}}",
        "|\n  Shift  Night  Day\n  Injuries  48  61\n  Person-years  1920.5  4275",
        "|\n  Shift  Events/person-years\n  Night  48/1920.5\n  Day  61/4275",
        "|\n  Shift  Injuries  Follow-up (years)\n  Night  48  1920.5\n  Day  61  4275\ntime_unit: person-years",
        "|\n  Shift  Cases  Person-years\n  Night  48  1,920.5\n  Day  61  4,275",
    ],
)
def test_person_time_is_a_denominator_too(table, counts):
    found = table(f"design: cohort\nexposure: Shift\noutcome: Injury\ncounts: {counts}")
    assert (found["counts"], found["time"], found["time_unit"]) == ([[48], [61]], [1920.5, 4275], "person-years")


@pytest.mark.parametrize(
    "levels",
    [
        ("Y", "N"),
        ("Yes", "N"),
        ("P", "N"),
        ("J", "N"),
        ("At risk", "Not at risk"),
        ("Normal", "At risk"),
        ("Normal", "At risk", "Malnourished"),
        ("Controls", "Patients"),
        ("Non-participants", "Participants"),
        ("S", "N", "E"),
        ("Men", "Women"),
        ("Under 7 days", "7 days or more"),
        ("Relapse", "On time"),
        ("Relapse", "Lost to follow-up"),
    ],
    ids="-".join,
)
def test_a_level_that_looks_like_a_size_stays_a_level(table, levels):
    rows = [dict(zip(levels, counts, strict=False)) for counts in ([10, 90, 7], [20, 80, 5])]
    found = table(f"design: cohort\n{NAMED}counts: {json.dumps(dict(zip(['Drug', 'Placebo'], rows, strict=True)))}")
    assert [dict(zip(found["outcome"]["levels"], row, strict=True)) for row in found["counts"]] == rows


def test_the_total_of_a_forest_plot_is_no_study(table):
    strata = "|\n  Study  Drug  Placebo\n  A  10/100  15/100\n  B  20/200  30/200\n  Total (95% CI)  30/300  45/300"
    found = table(f"design: meta-analysis\n{NAMED}strata: {strata}")
    assert [part["counts"] for part in found["strata"]] == [[[10, 90], [15, 85]], [[20, 180], [30, 170]]]


def test_a_diagnostic_table_may_have_the_truth_in_its_rows(table):
    counts = "{Diseased: {Positive: 90/100}, Healthy: {Positive: 20/200}}"
    found = table(f"design: diagnostic\nexposure: Test\noutcome: Truth\ncounts: {counts}")
    assert found["counts"] == [[90, 20], [10, 180]]


def test_a_blood_group_called_n_may_happen_to_be_the_sum_of_the_others(table):
    assert table("design: one-way\noutcome: Group\ncounts: {M: 119, MN: 76, N: 195}")["counts"] == [[119, 76, 195]]


def test_groups_may_be_called_patients_or_subjects(table):
    counts = "{Patients: {Yes: 30, No: 70}, Nurses: {Yes: 5, No: 45}}"
    assert table(f"design: cohort\n{NAMED}counts: {counts}")["counts"] == [[30, 70], [5, 45]]


@pytest.mark.parametrize(
    ("design", "text", "words"),
    [
        ("trial", f"{NAMED}counts: {{Drug: 295/27, Placebo: 52/307}}", "295 cannot be a part of a group of 27"),
        ("trial", f"{NAMED}counts: {{Drug: {{Ill: 60, N: 54}}, Placebo: {{Ill: 3, N: 21}}}}", "60 cannot be a part"),
        ("trial", f"{NAMED}counts: {{Drug: 27/295 (19.2%), Placebo: 52/307}}", "is 9.2%, not 19.2%"),
        ("trial", f"{NAMED}counts: {{Drug: 2.7/295, Placebo: 52/307}}", "must be a whole number"),
        ("trial", f"{LISTED}counts: {{Drug: [27/295, 268], Placebo: [52, 255]}}", "stands alone"),
        ("trial", f"{LISTED}counts: {{Drug: {{Cured: 27/295}}, Placebo: 52/307}}", "'Cured' is not a level"),
        (
            "trial",
            f"{NAMED}counts: {{A: {{Staff: 3, Patients: 9}}, B: {{Staff: 4, Patients: 8}}}}",
            "could be",
        ),
        (
            "trial",
            f"{NAMED}counts: {{A: {{Mild: 3, Bad: 1, N: 9}}, B: {{Mild: 4, Bad: 1, N: 8}}}}",
            "could be",
        ),
        ("trial", LISTED.replace("Relapse, No relapse", "Alive, Dead") + "counts: [1/9, 2/9]", "'Alive' or 'Dead'?"),
        ("trial", LISTED.replace("Relapse, No", "Early, Late, No") + "counts: [1/9, 2/9]", "has 3 levels"),
        ("cohort", f"{NAMED}counts: {{A: {{Subjects: 9, Person-years: 80}}, B: [3, 70]}}", "unknown key 'Subjects'"),
        ("case-control", f"{LISTED}counts: [27/100, 10/200]", "either variable"),
        (
            "diagnostic",
            f"{NAMED}counts: {{Present: {{Positive: 9/10}}, Absent: {{Positive: 2/20}}}}",
            "either variable",
        ),
        ("cohort", f"{NAMED}counts: {{Subtotal: {{Yes: 5, No: 95}}, Total: {{Yes: 12, No: 108}}}}", "a longer name"),
        ("cohort", f"{NAMED}counts: {{A: {{Dead/Alive: 27/35}}, B: {{Dead/Alive: 7/18}}}}", "may be two levels"),
        ("cohort", f"{NAMED}counts: {{A: 1/10, B: 2/20, Both groups: 3/30}}", "is the sum of the others"),
        ("cohort", f"{NAMED}counts: {{A (n=9): {{Y: 1, N: 7}}, B (n=9): {{Y: 2, N: 7}}}}", "add up to 8"),
        ("cohort", f"{NAMED}counts: {{A: {{Y: 1, N: 9, Rate (%): 10}}, B: [2, 8, 20]}}", "holds percentages"),
        ("trial", f"{NAMED}counts: {{A: {{Relapse: 1, Randomised: 9, Analysed: 9}}, B: [2, 9, 9]}}", "could be"),
        ("cohort", f"{NAMED}counts: {{A: {{events: 1, Person-months: 9}}, B: {{events: 2, PY: 9}}}}", "is not in"),
        ("cohort", f"{NAMED}counts: {{A: {{events: 1, 1000 person-years: 9}}, B: [2, 9]}}", "in multiples"),
        ("meta-analysis", f"{LISTED}strata: {{A: [1/9, 2/9], B: [1/9, 2/9], Pooled: [2/18, 4/18]}}", "the sum of"),
        ("diagnostic", f"{LISTED}counts: {{Relapse: 90/100, No relapse: 180/200}}", "which level of 'Arm'"),
    ],
)
def test_what_is_in_doubt_is_refused(errors, design, text, words):
    (problem,) = errors(f"design: {design}\n{text}")
    assert words in str(problem)
    assert problem.line == 4
