"""The files of a set, and the errors of a bad one."""

import csv
import io
import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from studyreport import StudyError
from studyreport.teaching import limits
from studyreport.teaching.questions.asks import TOPICS
from support import COHORT as STUDY
from support import ROOT, study
from teaching.set_support import COHORT, Built, problem, set_text

SCHEMA = json.loads((ROOT / "schemas" / "problem-set.schema.json").read_text("utf-8"))


def written():
    return {path.name for path in Path("reports").iterdir() if not path.name.startswith(".")}


def test_the_starter_checks_and_builds(run):
    assert run("new", "problem-set", "set.yaml").exit_code == run("check", "set.yaml").exit_code == 0
    jsonschema.validate(yaml.safe_load(Path("set.yaml").read_text("utf-8")), SCHEMA)
    assert run("build", "set.yaml", "-f", "html,json,moodle,qti").exit_code == 0
    ends = "-worksheet.html", "-key.html", "-answers.csv", "-responses.csv", ".json", "-moodle.xml", "-qti.zip"
    assert written() == {f"set{end}" for end in (*ends, "-handout.json")}


def test_split_gives_each_student_files_with_safe_names(run):
    Path("class.csv").write_text("id,name\n../a b,Ada\na/b,Bo\n")
    Path("set.yaml").write_text(set_text(problem(COHORT, "p", vary=True), roster="class.csv"))
    assert run("build", "set.yaml", "--split").exit_code == 0
    pages = {f"set-{kind}-{name}.html" for kind in ("worksheet", "key") for name in ("a-b", "a-b.2")}
    assert written() == {*pages, "set-answers.csv", "set-responses.csv", "set-handout.json"}
    page = Path("reports/set-worksheet-a-b.html").read_text("utf-8")
    assert "Ada" in page and "Bo<" not in page and "Bo " not in page


def test_the_json_has_counts_and_full_precision():
    (version,) = Built(problem(COHORT, "risk_ratio", "interval", "expected_counts", "decision")).versions
    assert version["id"] == "1" and version["problems"][0]["counts"] == [[84, 2916], [87, 4913]]
    ratio, interval, expected, decision = version["problems"][0]["answers"]
    assert ratio["ask"] == "risk_ratio" and ratio["value"] == pytest.approx(84 / 3000 / (87 / 5000), rel=1e-15)
    assert len(interval["value"]) == len(interval["tolerance"]) == 2
    assert expected["value"] == [[row * column / 8000 for column in (171, 7829)] for row in (3000, 5000)]
    assert (decision["value"], decision["tolerance"]) == ("Reject the null hypothesis.", None)


def test_the_grid_holds_no_formula():
    own = {"question": "Why?", "answer": "=1+1"}
    asked = problem(study([[10, 90], [30, 70]]), "risk_difference", own)
    text = Built(asked, students="id,name\n=A1,@SUM(A1)\n+2,-x\n").file("csv")
    rows = list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))
    assert [(row["version"], row["name"], row["1b"]) for row in rows] == [
        ("'=A1", "'@SUM(A1)", "'=1+1"),
        ("'+2", "'-x", "'=1+1"),
    ]
    low, value, high = (float(rows[0][f"1a risk_difference{end}"]) for end in (" from", "", " to"))
    assert low < value == -0.2 < high


@pytest.mark.parametrize(
    "roster",
    [
        "id,name\n7,Émile Zola\n",
        "\ufeffStudent ID;Full name\r\n7;Émile Zola\r\n;\r\n",
        "Class list\n\nID\tFirst name\tLast name\n7\tÉmile\tZola\n".encode("utf-16"),
        "name,id\n Émile Zola , 7\n".encode("cp1252"),
    ],
)
def test_rosters_as_they_are_saved(roster):
    (version,) = Built(problem(COHORT, "p"), students=roster).versions
    assert (version["id"], version["name"]) == ("7", "Émile Zola")


def test_a_number_spelled_another_way_draws_the_same_counts():
    def dealt(rows):
        return Built(problem(COHORT, "p", vary=True), students=f"id,redraw\n{rows}").versions

    assert dealt("1001.0,1.0\n１００２,0\n") == dealt("1001,1\n1002,\n")


@pytest.mark.parametrize(
    ("row", "words"), [("1.23E+11,", "shortened the id"), ("7,n/a", "not a whole number"), (",1", "has no id")]
)
def test_a_roster_line_that_would_change_the_numbers_is_refused(row, words):
    with pytest.raises(StudyError) as caught:
        Built(problem(COHORT, "p"), students=f"id,redraw\n1,\n{row}\n")
    (fault,) = caught.value.problems
    assert fault.line == 3 and words in fault.message


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("problems:\n- study: s.yaml\n  ask: [design, risk_ration]", "set.yaml:3:17", "risk_ratio'"),
        ("problems:\n- study: gone.yaml", "set.yaml:2:10", "no study file 'gone.yaml'"),
        ("problems:\n- title: A", "set.yaml:2:3", "has no 'study'"),
        ("problems:\n- study: set.yaml", "set.yaml:1:1", "not a study"),
        ("roster: twice.csv\nproblems:\n- study: s.yaml", "twice.csv:4:1", "listed twice (first on line 2)"),
        ("roster: class.xlsx\nproblems:\n- study: s.yaml", "set.yaml:1:9", "cannot be read as a workbook"),
        ("roster: gone.csv\nproblems:\n- study: s.yaml", "set.yaml:1:9", "no such file"),
        ("roster: twice.csv\nversions: 2\nproblems:\n- study: s.yaml", "set.yaml:2:1", "not both"),
        ("versions: 0\nproblems:\n- study: s.yaml", "set.yaml:1:11", "from 1 to 2,000"),
        ("problems:\n- study: s.yaml\n  ask: [strata]", "set.yaml:3:9", "no 2×2 strata"),
        ("problems:\n- study: s.yaml\n  ask: [{question: Why}]", "set.yaml:3:9", "'question' and 'answer'"),
        ("problems:\n- study: s.yaml\n  vary: {n: [90, 40]}", "set.yaml:3:13", "must rise"),
        ("problems:\n- study: s.yaml\n  prompt: It is {{ risk_ratio }}.", "set.yaml:3:", "answer on the worksheet"),
    ],
)
def test_a_bad_set_gets_a_located_error(run, text, place, words):
    Path("s.yaml").write_text(STUDY)
    Path("class.xlsx").write_bytes(b"PK\3\4")
    Path("twice.csv").write_text("id\nada\nbo\nAda\n")
    Path("set.yaml").write_text(text)
    result = run("check", "set.yaml")
    assert result.exit_code == 1 and place in result.output and words in " ".join(result.output.split())


def test_a_lesson_that_cannot_be_kept_names_the_condition(run, monkeypatch):
    monkeypatch.setattr(limits, "DRAWS", 30)
    Path("s.yaml").write_text(STUDY)
    Path("set.yaml").write_text("problems:\n- study: s.yaml\n  vary: {n: [40, 50]}")
    result = run("build", "set.yaml")
    assert result.exit_code == 1 and "set.yaml:3:9" in result.output
    assert "changed the planned method" in " ".join(result.output.split())


def test_versions_that_cannot_differ_are_an_error():
    with pytest.raises(StudyError) as caught:
        Built(problem(study([[20, 0], [0, 20]]), "p", vary=True), versions=2)
    assert "cannot all be distinct" in caught.value.problems[0].message


def test_the_manual_names_every_key_topic_and_limit():
    page = "".join((ROOT / f"docs/{name}.md").read_text("utf-8") for name in ("problem-sets", "questions"))
    parts = SCHEMA["definitions"]
    keys = [key for part in (SCHEMA, parts["problem"], parts["ask"]) for key in part["properties"]]
    assert [key for key in (*keys, "n", *TOPICS) if f"`{key}`" not in page] == []
    assert all(f"| {limit:,} |" in page for name, limit in vars(limits).items() if name.isupper())
