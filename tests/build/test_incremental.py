"""However a site came to be built, it equals a clean serial build. Files that are not ours are left alone."""

import os
import re
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from studyreport.build import cache
from support import COHORT, PROBLEM_SET, command, contents, files, write

CACHE = Path("reports", cache.NAME)
FROM_ROWS = "design: cohort\nexposure: smoker\noutcome: ill\ndata: rows.csv\n"
ROWS = "smoker,ill\n" + "Yes,Yes\nYes,No\nNo,No\nNo,No\nNo,Yes\n" * 9
CHANGED = COHORT.replace("84", "48")
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and resource limits")


@pytest.fixture
def build(run):
    """Builds a folder of two studies, and returns the names of the sources that were built afresh."""
    write("in/a.yaml")
    write("in/deep/b.yaml", COHORT.replace("87", "78"))

    def built(*options):
        done = run("build", "in", *options)
        assert done.exit_code == 0, done.output
        return [Path(name).stem for name in re.findall(r"(?m)^(\S.*)\n(?:  .*\n)*?  wrote", done.stdout)]

    return built


@pytest.fixture
def clean(build):
    """What a serial build into an empty folder gives."""

    def made(*options):
        shutil.rmtree("clean", ignore_errors=True)
        build(*options, "-o", "clean", "--jobs", 1)
        return contents("clean")

    return made


def stamps():
    return {path: (path.stat().st_ino, path.stat().st_mtime_ns) for path in Path("reports").rglob("*.*")}


def test_with_no_change_nothing_is_built_or_written(build):
    assert build() == ["a", "b"]
    before = stamps()
    os.utime("in/a.yaml", (0, 0))
    assert (build(), stamps()) == ([], before)
    assert build("--force") == ["a", "b"]


def test_a_changed_study_is_seen_by_its_content_and_not_its_date(build, clean):
    build()
    was = Path("in/a.yaml").stat()
    write("in/a.yaml", CHANGED)
    os.utime("in/a.yaml", ns=(was.st_atime_ns, was.st_mtime_ns))
    assert build() == ["a"]
    assert contents() == clean()


def test_a_changed_data_file(build, clean):
    write("in/c.yaml", FROM_ROWS)
    write("in/rows.csv", ROWS)
    build()
    write("in/rows.csv", ROWS + "Yes,Yes\n")
    assert build() == ["c"]
    assert contents() == clean()


def test_a_problem_set_follows_the_study_that_it_names(build, clean):
    write("in/set.yaml", PROBLEM_SET)
    build()
    write("in/a.yaml", CHANGED)
    assert build() == ["a", "set"]
    assert contents() == clean()


@pytest.mark.parametrize(
    ("name", "text"),
    [("extra.css", "/* {} */"), ("wording/labels.yaml", "design: {}"), ("_parts/logo.svg", "<svg>{}</svg>")],
)
def test_a_changed_template(build, clean, name, text):
    page = '{% extends "builtin/report.html.j2" %}{% block footer %}{% include "_parts/logo.svg" %}{% endblock %}'
    write("own/report.html.j2", page)
    write("own/_parts/logo.svg", "")
    for word in ("Earlier", "Later"):
        write(f"own/{name}", text.format(word))
        assert build("--templates", "own") == ["a", "b"]
    assert b"Earlier" not in contents()["a.html"]
    assert build("--templates", "own") == []
    assert contents() == clean("--templates", "own")


def test_templates_may_lie_in_a_folder_that_holds_the_output(build):
    write("extra.css", "p { color: red }")
    assert (build("--templates", "."), build("--templates", ".")) == (["a", "b"], [])


@pytest.mark.parametrize("options", [("--detail", "summary"), ("--paper", "letter"), ("-f", "html,json")])
def test_a_changed_option(build, clean, options):
    build()
    assert build(*options) == ["a", "b"]
    assert contents() == clean(*options)


def test_a_changed_version_of_the_program(build, monkeypatch):
    build()
    monkeypatch.setattr(cache, "__version__", "99.0")
    monkeypatch.setattr(cache, "_program", cache._program.__wrapped__)
    assert build() == ["a", "b"]


def test_a_format_no_longer_asked_for_does_not_keep_old_numbers(build):
    build("-f", "html,json")
    write("in/a.yaml", CHANGED)
    build()
    assert files() == ["a.html", "deep/b.html", "deep/b.json", "index.html"]


def test_a_missing_or_damaged_report_is_made_again(build, clean):
    build()
    Path("reports/a.html").unlink()
    Path("reports/deep/b.html").write_bytes(contents()["deep/b.html"][:5000])
    write("reports/index.html", "")
    assert build() == ["a", "b"]
    assert contents() == clean()


@pytest.mark.parametrize("method", [pytest.param("fork", marks=posix), "spawn"])
def test_a_parallel_build_equals_a_serial_one(clean, method):
    write("in/set.yaml", PROBLEM_SET)
    options = ("-f", "html,json,md,tex,docx")
    first = f"import multiprocessing; multiprocessing.set_start_method({method!r})"
    subprocess.run(command("build", "in", "--jobs", 2, *options, first=first), check=True)
    assert contents() == clean(*options)


@posix
def test_a_build_killed_as_it_writes_leaves_whole_files_and_the_next_mends_it(build, clean):
    options = ("-f", "html,json")
    build(*options)
    old = contents()
    write("in/a.yaml", CHANGED)
    write("in/deep/b.yaml", CHANGED)
    die_halfway = """
import os, pathlib
write = pathlib.Path.write_bytes
def half(path, data):
    if path.parent.name == "deep" and data.startswith(b"{"):
        write(path, data[:100])
        os.kill(os.getpid(), 9)
    return write(path, data)
pathlib.Path.write_bytes = half
"""
    assert subprocess.run(command("build", "in", *options, first=die_halfway)).returncode == -signal.SIGKILL
    left, new = contents(), clean(*options)
    assert (left["deep/b.html"], left["deep/b.json"]) == (new["deep/b.html"], old["deep/b.json"])
    assert build(*options) == ["b"]
    assert contents() == new


@posix
def test_workers_end_with_a_build_that_is_killed(build, clean):
    for number in range(10):
        write(f"in/s{number}.yaml", COHORT.replace("84", f"9{number}"))
    with subprocess.Popen(command("build", "in", "--jobs", 2), stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.kill()
        # The workers hold the pipe too, so it ends only when they do.
        process.communicate(timeout=60)
    left, new = contents(), clean()
    assert all(content == new[name] for name, content in left.items() if name.endswith(".html"))
    build()
    assert contents() == new


@posix
def test_a_full_disk_leaves_whole_files_and_the_next_build_mends_it(build, clean):
    build()
    old = contents()
    write("in/a.yaml", CHANGED)
    write("in/c.yaml")
    no_room = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))"
    done = subprocess.run(command("build", "in", first=no_room), capture_output=True, text=True)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    assert "a.html: cannot write the file" in done.stderr
    assert contents() | {cache.NAME: b""} == old | {cache.NAME: b""}
    assert build() == ["a", "c"]
    assert contents() == clean()


def test_a_deleted_studys_outputs_go(build, clean):
    build("-f", "html,md")
    Path("in/deep/b.yaml").unlink()
    assert build("-f", "html,md") == []
    assert contents() == clean("-f", "html,md")
    assert not Path("reports/deep").exists()


def test_files_of_others_stay(build):
    build("-f", "html,json")
    theirs = ["CNAME", "deep/b.json", "deep/b.pdf", "deep/notes.html"]
    for name in theirs:
        write(f"reports/{name}", "mine")
    Path("in/deep/b.yaml").unlink()
    build("--force")
    assert [name for name, content in contents().items() if content == b"mine"] == theirs
    assert "deep/b.html" not in files()


@pytest.mark.parametrize("name", ["a.html", "index.html"])
@pytest.mark.parametrize("was_ours", [False, True])
def test_a_file_of_others_at_an_outputs_path_is_refused(run, build, name, was_ours):
    if was_ours:
        build()
    text = "<p>Made with studyreport, and by hand.</p>"
    write(f"reports/{name}", text)
    done = run("build", "in", "--force")
    assert (done.exit_code, Path("reports", name).read_text()) == (1, text)
    assert f"{name}: studyreport did not write this file" in done.stderr
    assert "deep/b.html" in files()


def test_a_word_file_that_was_worked_on_is_kept(run, build):
    import docx

    build("-f", "docx")
    document = docx.Document("reports/a.docx")
    document.add_paragraph("My own discussion.")
    document.save("reports/a.docx")
    edited = contents()["a.docx"]
    assert (run("build", "in", "-f", "docx").exit_code, contents()["a.docx"]) == (1, edited)


@pytest.mark.parametrize(
    "damage",
    [lambda _: b"", lambda _: bytes(range(256)), lambda text: text.replace(b"Risk ratio", b"Risk rati0")],
    ids=["empty", "binary", "altered"],
)
def test_a_damaged_cache_means_a_rebuild(build, damage):
    build()
    before = contents()
    CACHE.write_bytes(damage(CACHE.read_bytes()))
    assert build() == ["a", "b"]
    assert contents() == before


@pytest.mark.parametrize("formats", ["html,json,md,tex,docx,moodle,qti", "pdf"])
def test_without_the_cache_our_files_are_still_known(run, request, formats):
    if formats == "pdf":
        request.getfixturevalue("pango")
    options = ("-f", formats, "--detail", "summary", "--jobs", 1)
    write("in/a.yaml")
    write("in/set.yaml", PROBLEM_SET.replace("versions: 2", "versions: 1"))
    run("build", "in", *options)
    before = contents()
    CACHE.write_text("damaged")
    write("in/a.yaml", CHANGED.replace("Smoker", "Vaper"))
    write("in/set.yaml", PROBLEM_SET.replace("versions: 2", "versions: 1").replace("Homework", "Exam"))
    done = run("build", "in", *options)
    assert done.exit_code == 0, done.stderr
    assert [name for name, content in contents().items() if before[name] == content and ".svg" not in name] == [
        "set-responses.csv"
    ]


@pytest.mark.parametrize(("filled", "is_replaced"), [("", True), ("1.61", False)])
def test_a_sheet_of_responses_is_replaced_only_while_it_is_blank(run, filled, is_replaced):
    write("a.yaml")
    write("set.yaml", PROBLEM_SET)
    write("reports/set-responses.csv", f"name,version,1a\n,1,{filled}\n")
    assert (run("build", "set.yaml").exit_code == 0) == is_replaced
    assert ("1.61" in Path("reports/set-responses.csv").read_text("utf-8")) != is_replaced


def test_check_writes_nothing_and_fails_on_what_is_stale(run, build):
    def complaints():
        before = contents(".")
        done = run("build", "in", "--check")
        assert contents(".") == before
        assert done.exit_code == bool(done.stderr)
        return done.stderr

    assert "a.html: this report is missing" in complaints()
    assert not Path("reports").exists()
    build()
    assert complaints() == ""
    Path("in/deep/b.yaml").unlink()
    assert "b.html: its study is gone" in complaints()
    build()
    CACHE.unlink()
    assert complaints() == ""
    write("in/a.yaml", CHANGED)
    assert all(f"{name}.html: this report is stale" in complaints() for name in ("a", "index"))
