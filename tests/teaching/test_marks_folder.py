"""Several files of responses, and what `mark` may write over. The risk ratio is 1.61."""

import errno
import json
from pathlib import Path

import pytest

from support import contents, write
from teaching.set_support import COHORT, problem, set_text


@pytest.fixture
def mark(run):
    write("set.yaml", set_text(problem(COHORT, "risk_ratio", "p")))
    write("a.csv", "name,1a,1b\nAda,1.61,0.0015\nBo,2.5,0.0015\n")
    write("b.csv", "Q1(b);Student name;Q1(a)\n;Cy;1,61\n;Di;see sheet\n")
    return lambda *arguments: run("mark", "set.yaml", *arguments)


def sheet(kind="marks"):
    return Path(f"marks/set-{kind}.csv").read_text("utf-8-sig").splitlines()[1:]


def test_files_with_their_own_headings_are_marked_as_one_class(mark):
    assert mark("a.csv", "b.csv", "./a.csv").exit_code == 0
    assert sheet() == [",Ada,1,1,1,2,2,0", ",Bo,1,0,1,1,2,0", ",Cy,1,1,0,1,2,0", ",Di,1,,0,0,2,1"]
    (query,) = sheet("review")
    assert query.startswith(",Di,1,3,1a") and ",b.csv," in query


def test_a_student_in_two_files_is_listed(mark):
    write("b.csv", "name,1a,1b\nAda,9,9\n")
    mark("a.csv", "b.csv")
    assert sum("more than one row" in line for line in sheet("review")) == 2


def test_each_faulty_file_is_named_and_nothing_is_written(mark):
    write("c.csv", "name,answer\nEd,1\n")
    done = mark("a.csv", "c.csv", "d.csv")
    assert done.exit_code == 1 and "c.csv: no column" in done.stderr and "d.csv: there is no" in done.stderr
    assert not Path("marks").exists()


def test_another_files_marks_are_replaced_only_on_request(mark):
    mark("a.csv")
    before = contents("marks")
    done = mark("b.csv")
    assert done.exit_code == 1 and "holds the marks of a.csv" in done.stderr and contents("marks") == before
    assert mark("b.csv", "a.csv").exit_code == 0 and len(sheet()) == 4
    assert mark("a.csv").exit_code == 1
    assert mark("a.csv", "--replace").exit_code == 0 and len(sheet()) == 2


def test_another_class_under_the_same_name_is_refused(mark):
    mark("a.csv")
    Path("b.csv").replace("a.csv")
    assert "lack 2 of the 2 students" in mark("a.csv").stderr


def test_a_file_may_be_corrected_or_renamed(mark):
    mark("a.csv")
    write("a.csv", "name,1a,1b\nAda,1.61,0.0015\nBob,1.61,0.0015\n")
    assert mark("a.csv").exit_code == 0
    Path("a.csv").replace("week1.csv")
    assert mark("week1.csv").exit_code == 0


def test_the_marks_of_an_earlier_release_are_known_and_kept(mark):
    mark("a.csv")
    record = Path("marks/.set-marks.json")
    record.write_text(json.dumps(json.loads(record.read_text())["files"]))
    assert "lack 2 of the 2 students" in mark("b.csv").stderr
    assert mark("a.csv", "b.csv").exit_code == 0


@pytest.mark.parametrize("format", ["html", "md", "tex"])
@pytest.mark.parametrize("options", [(), ("--replace",)])
def test_edited_feedback_stops_every_file_from_being_written(mark, format, options):
    mark("a.csv", "-f", format)
    path = Path(f"marks/set-feedback.{format}")
    path.write_bytes(path.read_bytes().replace(b"Right", b"Well done"))
    before = contents("marks")
    done = mark("a.csv", "b.csv", "-f", format, *options)
    assert done.exit_code == 1 and path.name in done.stderr and contents("marks") == before


def test_feedback_in_another_format_goes_unless_it_was_edited(mark):
    mark("a.csv")
    write("marks/set-feedback.html", "Well done")
    done = mark("a.csv", "-f", "md")
    assert "has been edited, so it was kept" in done.stdout
    assert [path.name for path in Path("marks").glob("*.html")] == ["set-feedback.html"]


@pytest.mark.parametrize("step", ["write_bytes", "replace"])
@pytest.mark.parametrize("failing_call", [1, 2, 4, 5])
def test_a_failure_on_the_way_leaves_the_folder_as_it_was(mark, monkeypatch, step, failing_call):
    mark("a.csv")
    before = contents("marks")
    real = getattr(Path, step)
    calls = []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == failing_call:
            raise OSError(errno.ENOSPC, "No space left on device")
        return real(*arguments)

    monkeypatch.setattr(Path, step, failing)
    done = mark("a.csv", "b.csv")
    assert done.exit_code == 1 and "No space left" in done.stderr and contents("marks") == before
