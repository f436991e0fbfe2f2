"""A set that is edited after it was handed out. The students work their own sheet's risks and ratio by hand."""

import json
import shutil
from pathlib import Path

import pytest

from support import contents, write
from teaching.set_support import COMMON, problem, set_text

ROSTER = "id,name\n1,Ada\n2,Bo\n"
ASKS = ("risk.exposed", "risk.reference", "risk_ratio")
CHOICE = {"question": "Which?", "choices": ["Cohort", "Trial", "Survey", "Audit"], "answer": "Cohort"}


def save(*asks, entry=None, roster=ROSTER, **keys):
    write("class.csv", roster)
    first = problem(COMMON, *(asks or ASKS), vary={"n": [300, 900]}) | (entry or {})
    write("set.yaml", set_text(first, roster="class.csv", **keys))


def hand_out(run, folder="reports"):
    assert run("build", "set.yaml", "-f", "json", "-o", folder).exit_code == 0
    lines = ["name,1a,1b,1c"]
    for version in json.loads(Path(folder, "set.json").read_text("utf-8"))["versions"]:
        (a, b), (c, d) = version["problems"][0]["counts"]
        lines.append(f"{version['name']},{a}/{a + b},{c}/{c + d},{a / (a + b) / (c / (c + d)):.4g}")
    write("r.csv", "\n".join(lines))


def mark(run, *options):
    return run("mark", "set.yaml", "r.csv", *options)


def is_refused(done):
    return done.exit_code == 1 and "has changed since it was handed out" in done.stderr and not Path("marks").exists()


EDITS = {
    "the seed": lambda: save(seed=5),
    "a count": lambda: save(entry={"study": COMMON | {"counts": [[120, 81], [45, 155]]}}),
    "the total": lambda: save(entry={"vary": {"n": [300, 901]}}),
    "the order of the parts": lambda: save(*reversed(ASKS)),
    "a question": lambda: save(*ASKS[:2], "odds_ratio"),
    "a redraw": lambda: save(roster="id,name,redraw\n1,Ada,\n2,Bo,1\n"),
    "an id": lambda: save(roster="id,name\n1,Ada\n22,Bo\n"),
}
HARMLESS = {
    "a title": lambda: save(title="Week 2", entry={"title": "Supper", "prompt": "Guests ate."}),
    "points": lambda: save(*ASKS[:2], {"ask": "risk_ratio", "points": 3}),
    "a tolerance": lambda: save(*ASKS[:2], {"ask": "risk_ratio", "tolerance": 0.3}),
    "a label": lambda: save(entry={"study": COMMON | {"exposure": {"name": "Ices", "levels": ["Yes", "No"]}}}),
    "a new student": lambda: save(roster="id,name\n0,Cy\n1,Ada\n2,Bo\n"),
    "a part at the end": lambda: save(*ASKS, "conclusion"),
}


@pytest.mark.parametrize("is_rebuilt", [False, True])
@pytest.mark.parametrize("edit", EDITS)
def test_an_edit_that_changes_a_sheet_is_refused(run, edit, is_rebuilt):
    save()
    hand_out(run)
    EDITS[edit]()
    if is_rebuilt:
        assert run("build", "set.yaml").exit_code == 0
    done = mark(run)
    assert is_refused(done) and "--as-edited" in done.stderr
    save()
    assert mark(run).exit_code == 0
    assert Path("marks/set-marks.csv").read_text("utf-8").count(",1,1,1,3,3,0") == 2


@pytest.mark.parametrize("edit", HARMLESS)
def test_a_harmless_edit_is_not(run, edit):
    save()
    hand_out(run)
    HARMLESS[edit]()
    done = mark(run)
    assert done.exit_code == 0 and "note" not in done.stdout


@pytest.mark.parametrize(("before", "after"), [({"decimals": 1}, {}), ({}, {"decimals": 3})])
def test_another_precision_is_refused(run, before, after):
    save(**before)
    hand_out(run)
    save(**after)
    done = mark(run)
    assert is_refused(done) and "another precision" in done.stderr


@pytest.mark.parametrize("is_rebuilt", [False, True])
@pytest.mark.parametrize("loose", [{"decimals": 1}, {"tolerance": 0.1}])
def test_a_narrower_range_is_refused_if_it_costs_a_student(run, loose, is_rebuilt):
    """(120/200) / (45/200) is 2.667."""
    write("set.yaml", set_text(problem(COMMON, {"ask": "risk_ratio", **loose})))
    run("build", "set.yaml")
    write("set.yaml", set_text(problem(COMMON, "risk_ratio")))
    if is_rebuilt:
        run("build", "set.yaml")
    write("r.csv", "name,1a\nAda,2.7\nBo,2.67\n")
    assert is_refused(mark(run))
    if is_rebuilt or "tolerance" in loose:
        write("r.csv", "name,1a\nAda,9\nBo,2.67\n")
        assert mark(run).exit_code == 0


def test_a_class_whose_numbers_do_not_fit_is_warned_of(run):
    save()
    hand_out(run)
    assert "hardly anybody" not in mark(run).stdout
    shutil.rmtree("reports")
    save(seed=5)
    run("build", "set.yaml")
    assert "warning: hardly anybody's numbers fit problem 1" in mark(run).stdout


def test_options_that_were_lettered_otherwise_are_refused(run):
    save(CHOICE)
    run("build", "set.yaml")
    write("r.csv", "name,1a\nAda,A\nBo,B\n")
    save(CHOICE | {"answer": "Trial"})
    assert is_refused(mark(run))


def test_a_rebuild_says_that_the_numbers_changed(run):
    save()
    hand_out(run)
    save(seed=5)
    assert "1a, 1b, 1c are not those of the last build" in run("build", "set.yaml").stdout


def test_drafts_that_were_built_before_do_not_stand_in_the_way(run):
    for seed in (1, 2):
        save(seed=seed)
        run("build", "set.yaml")
    save()
    hand_out(run)
    done = mark(run)
    assert done.exit_code == 0 and "note" not in done.stdout


def test_an_edit_that_is_meant_is_marked_and_said(run):
    save()
    hand_out(run)
    save(*ASKS[:2], "odds_ratio")
    done = mark(run, "--as-edited")
    assert done.exit_code == 0 and "though 1c differed" in done.stdout


@pytest.mark.parametrize("folder", [".", "out", "site/term/week1", "../printed"])
def test_the_record_is_found_in_another_output_folder(run, monkeypatch, folder):
    Path("course").mkdir()
    monkeypatch.chdir("course")
    save()
    hand_out(run, folder)
    save(seed=5)
    assert is_refused(mark(run))


def test_the_record_is_found_in_a_site_that_does_not_link_to_it(run):
    write("in/week/set.yaml", set_text(problem(COMMON, "risk_ratio", vary=True)))
    assert run("build", "in", "-o", "site").exit_code == 0
    assert "handout" not in Path("site/index.html").read_text("utf-8")
    write("in/week/set.yaml", set_text(problem(COMMON, "risk_ratio", vary=True), seed=5))
    write("r.csv", "name,1a\nAda,5\n")
    assert is_refused(run("mark", "in/week/set.yaml", "r.csv"))


def test_another_set_of_the_same_name_is_not_taken_for_it(run):
    write("other/set.yaml", set_text(problem(COMMON, "odds_ratio")))
    run("build", "other/set.yaml")
    write("set.yaml", set_text(problem(COMMON, "risk_ratio")))
    write("r.csv", "name,1a\nAda,2.67\n")
    done = mark(run)
    assert done.exit_code == 0 and "cannot check" in done.stdout


@pytest.mark.parametrize("place", [".kept", ".kept/set-handout.json"])
def test_without_a_record_it_says_so_and_can_be_pointed_to_one(run, place):
    save()
    hand_out(run)
    shutil.move("reports", ".kept")
    save(seed=5)
    assert is_refused(mark(run, "--handout", place))
    done = mark(run)
    assert done.exit_code == 0 and "cannot check" in done.stdout and "--handout" in done.stdout


@pytest.mark.parametrize("text", ["", "[]", '{"format": 1, "sheets": [{"id": 1}]}'])
def test_a_damaged_record_checks_nothing(run, text):
    save()
    hand_out(run)
    write("reports/set-handout.json", text)
    assert "no record of what was handed out" in mark(run, "--handout", "reports").stderr
    assert "cannot be read as a record" in mark(run).stdout


def test_a_student_whose_sheet_was_never_built_is_named(run):
    save()
    hand_out(run)
    save(roster=ROSTER + "3,Cy\n")
    write("r.csv", "name,1a\nCy,0.5\n")
    assert "cannot check the sheets of 'Cy'" in mark(run).stdout


def test_the_record_depends_on_the_set_alone(run):
    save(seed=5)
    run("build", "set.yaml")
    save()
    run("build", "set.yaml")
    run("build", "set.yaml", "-o", "fresh", "-f", "md")
    assert contents()["set-handout.json"] == contents("fresh")["set-handout.json"]
