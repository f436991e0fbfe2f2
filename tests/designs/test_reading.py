"""What every design refuses, counts from rows and asks in a problem set."""

import re
from fractions import Fraction

import pandas as pd
import pytest

import studyreport
from studyreport.data import delimited
from support import (
    ROOT,
    person_time,
    ratings,
    stratified,
    study,
    table_of,
)
from teaching.set_support import Built, problem

VARIABLES = "exposure: {name: Sleep, levels: [Low, High]}\noutcome: {name: Result, levels: [Fail, Pass]}\n"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("design: paired\ncounts: [[1, 2], [3, 4]]", 4, "must count pairs"),
        ("design: cohort\npairs: [[1, 2], [3, 4]]", 4, "matched-case-control, paired"),
        ("design: paired\npairs: [[1, 2], [3, 4]]\ntest: pearson", 5, "they come in pairs"),
        ("design: paired\npairs: [[1, 2], [3, 4]]\nrows: cases", 5, "Write 'rows: Low' or 'rows: High'"),
        ("design: cohort\ncounts: [[1, 2], [3, 4]]\ntest: cmh", 5, "it needs strata"),
        ("design: cohort\nstrata:\n  A: [[1, 2], [3, 4]]\n  B: [[1, 2], [3, 4], [5, 6]]", 6, "has 3 rows"),
        ("design: cohort\nstrata:\n  A: [[1, 2], [3, 4]]\n  B: {Low: [1, 2], Hihg: [3, 4]}", 6, "Did you mean 'High'?"),
        ("design: cohort\nstrata:\n  A: [[1, 2], [3, 4]]", 5, "fewer than two strata"),
        ("design: cohort\nstrata:\n  A: &a [[1, 2], [3, 4]]\n  B: *a\n  Total: [[2, 4], [6, 9]]", 7, "add up to"),
        ("design: cohort\nstratify_by: {role: mediater}\nstrata: {A: &a [[1, 2], [3, 4]], B: *a}", 4, "'mediator'?"),
        ("design: distribution\nprobabilities: [[0.5, 0.2], [0.2, 0.2]]", 4, "add up to 1.1, not 1"),
        (
            "design: cohort\ntables:\n- {id: a, counts: [[5, 5], [5, 5]]}\n"
            "- selected_from: a\n  counts: [[1, 6], [1, 1]]",
            7,
            "6 subjects cannot be selected from the 5",
        ),
        ("design: cohort\ncounts: [[5, 5], [5, 5]]\ntables: [{id: town}, {selected_from: twon}]", 5, "'town'?"),
    ],
)
def test_error(errors, text, line, words):
    (problem,) = errors(VARIABLES + text)
    assert (problem.line, words in str(problem)) == (line, True), problem


RATES = person_time([(41, 28010), (15, 19017)])


@pytest.fixture(params=["python", "duckdb", "frame"])
def counted(request, tmp_path, monkeypatch):
    """The result for rows, by each engine."""
    monkeypatch.setattr(delimited, "LARGE", 0 if request.param == "duckdb" else delimited.LARGE)

    def count(source, rows, header, **data):
        frame = pd.DataFrame(rows, columns=header.split())
        frame.to_csv(tmp_path / "d.csv", index=False)
        rest = {key: value for key, value in source.items() if key not in ("counts", "strata", "pairs")}
        loaded = studyreport.load(
            rest | {"data": {"file": str(tmp_path / "d.csv"), **data}}, data=frame if request.param == "frame" else None
        )
        return studyreport.analyze(loaded).to_dict()["tables"][0]

    return count


def test_rows_of_subjects_or_of_groups_give_the_same_rates(counted):
    source = person_time([(3, 12.5), (1, 8)], [(2, 2.5), (2, 16)])
    groups = [(age, name, *group.values()) for age, table in source["strata"].items() for name, group in table.items()]
    subjects = [
        (age, name, "Yes" if index < n else "No", time / 4) for age, name, n, time in groups for index in range(4)
    ]
    expected = table_of(source)
    from_subjects = counted(
        source, [*subjects, ("S1", "Exposed", "Yes", None)], "Age Exposure Death years", time="years"
    )
    assert from_subjects["data"]["missing"]["years"] == 1
    for table in (from_subjects, counted(source, groups, "Age Exposure n years", time="years", events="n")):
        assert (table["time"], table["results"], table["conclusion"]) == (
            [15, 24],
            expected["results"],
            expected["conclusion"],
        )


FOLLOWED = [("Exposed", "Yes", 1), ("Unexposed", "Yes", 2), ("Exposed", "No", 4), ("Unexposed", "No", 6)]


def test_a_negative_time_is_an_error(counted):
    with pytest.raises(studyreport.StudyError, match="is negative in 1 row"):
        counted(RATES, [*FOLLOWED, ("Exposed", "No", -2.5)], "Exposure Death t", time="t")


def test_an_event_at_time_0_is_kept(counted):
    table = counted(RATES, [*FOLLOWED, ("Exposed", "Yes", 0)], "Exposure Death t", time="t")
    assert table["results"]["rate_ratio.log"]["estimate"] == pytest.approx((2 / 5) / (1 / 8))


def test_so_too_in_a_model_where_nobody_else_has_its_covariate(counted):
    """Its log time has no value. A time too short to matter gives the limit."""
    rows = [(*row, age) for age in (40, 50, 60, 70) for row in FOLLOWED]
    ratios = [
        counted(
            RATES | {"adjust_for": [{"name": "age", "type": "number"}]},
            [*rows, ("Exposed", "Yes", time, 45)],
            "Exposure Death t age",
            time="t",
        )["results"]["adjusted_rate_ratio.wald"]["estimate"]
        for time in (0, 1e-7)
    ]
    assert ratios[0] == pytest.approx(ratios[1], rel=1e-6)


def cells(counts, rows, columns):
    return [
        (row, column, n)
        for row, line in zip(rows, counts, strict=True)
        for column, n in zip(columns, line, strict=True)
    ]


def test_rows_give_the_same_studies_tests_and_ratings(counted):
    sides, table = (["Exposed", "Unexposed"], ["Present", "Absent"]), [[8, 3], [2, 9]]
    meta = stratified([table, [[5, 5], [4, 7]]], "meta-analysis")
    rows = [(label, *row) for label, counts in meta["strata"].items() for row in cells(counts, *sides)]
    assert counted(meta, rows, "Site Exposure Disease n", count="n")["results"] == table_of(meta)["results"]
    test = study(table, "diagnostic", prevalence="1/50")
    found = counted(test, cells(table, *sides), "Exposure Disease n", count="n")
    assert (found["prevalence"], found["results"]) == (float(Fraction(1, 50)), table_of(test)["results"])
    rated = ratings(table, exposure={"name": "Rater", "levels": ["Ann", "Bo"]})
    assert (
        counted(rated, cells(table, *[["Yes", "No"]] * 2), "Ann Bo n", count="n")["results"]
        == table_of(rated)["results"]
    )


HEAD = "exposure: {name: Group, levels: [Exposed, Unexposed]}\noutcome: {name: Death, levels: [Yes, No]}\n"
GROUPS = "counts:\n  Exposed: {events: 4, time: 20}\n  Unexposed: "


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (f"design: cohort\n{GROUPS}{{events: 1, time: 0}}", 6, "must be above 0"),
        (f"design: cohort\n{GROUPS}{{events: 1, time: -3.5}}", 6, "must be above 0"),
        (f"design: cohort\n{GROUPS}{{events: 1.5, time: 3}}", 6, "whole number"),
        (f"design: cohort\n{GROUPS}{{events: 1, time: 3,500}}", 6, "28010 for 28,010"),
        (f"design: cohort\n{GROUPS}{{evnts: 1, time: 3}}", 6, "Did you mean 'events'"),
        (f"design: cohort\n{GROUPS}[1, 3]\n  Total: [6, 23]", 7, "should be 5 events"),
        (f"design: cohort\n{GROUPS}[1, 3]\nmeasure: risk_ratio", 7, "not for a cohort study with person-time"),
        (f"design: case-control\n{GROUPS}[1, 3]", 3, "no person-time"),
        ("design: meta-analysis\ncounts: [[1, 2], [3, 4]]", 4, "takes 'strata'"),
        ("design: diagnostic\ncounts: [[1, 2], [3, 4]]\nprevalence: 5", 5, "between 0 and 1"),
        ("design: cohort\ncounts: [[1, 2], [3, 4]]\nprevalence: 5%", 5, "these designs: diagnostic"),
    ],
)
def test_bad_input_is_located(errors, text, line, words):
    (found,) = errors(HEAD + text)
    assert found.line == line
    assert words in f"{found.message} {found.mend}"


@pytest.mark.parametrize(
    ("name", "ask", "expected"),
    [
        ("british-doctors-rates", "mh_rate_ratio", 1.424682017),
        ("bcg-meta-analysis", "odds_ratio", 0.4735999269),
        ("test-accuracy", "specificity", 0.76009501188),
        ("couples-agreement", "kappa.quadratic", 0.3320455862),
    ],
)
def test_a_problem_set_asks_and_varies_each_design(name, ask, expected):
    path = str(ROOT / f"examples/{name}.yaml")
    fixed, varied = (Built(problem(path, ask, vary=vary)).problems()[0] for vary in (False, True))
    assert fixed["answers"][0]["value"] == pytest.approx(expected)
    assert (varied["counts"] != fixed["counts"], varied.get("time")) == (True, fixed.get("time"))
    if name == "bcg-meta-analysis":
        sizes = [[list(map(sum, part["counts"])) for part in each["strata"]] for each in (fixed, varied)]
        assert sizes[0] == sizes[1]


@pytest.mark.parametrize(
    ("design", "rows", "expected"),
    [
        ("agreement", "id,first,second 1,A,A 2,B,B 3,C,B 4,C,C", [[1, 0, 0], [0, 1, 0], [0, 1, 1]]),
        ("cohort", "sex,statin,stroke F,yes,0 M,no,1 M,yes,0 M,no,0", [[0, 2], [1, 1]]),
        ("person-time", "smoker,injury,sex,years Yes,Yes,F,1.5 No,No,M,2 Yes,Yes,M,3 No,Yes,F,4", [[2], [1]]),
    ],
)
def test_a_starter_from_data_finds_the_columns(run, tmp_path, design, rows, expected):
    (tmp_path / "d.csv").write_text(rows.replace(" ", "\n"))
    assert run("new", design, "s.yaml", "--data", "d.csv").exit_code == 0
    found = table_of(tmp_path / "s.yaml")["counts"]
    assert expected in (found, [list(column) for column in zip(*found, strict=True)])


def test_a_paper_names_the_test_of_every_exposure():
    columns = {name: [1, 0] * 40 for name in "abc"} | {"d": [1] * 3 + [0] * 77, "ill": [1, 0] * 30 + [0, 1] * 10}
    source = studyreport.load(
        {"design": "cohort", "exposure": list("abcd"), "outcome": "ill"}, data=pd.DataFrame(columns)
    )
    paper = studyreport.render(studyreport.analyze(source), "md", detail="summary")
    assert re.search(r"Fisher's exact test\s\S+ for “d”", paper.partition("## Results")[0])
    assert "† Fisher's exact test." in paper
