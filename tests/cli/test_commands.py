"""The command line, and the Python interface."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import studyreport
from studyreport.build.starters import starter_names
from support import COHORT, ROOT, analysed, files, study, write


@pytest.mark.parametrize("design", starter_names())
def test_a_starter_builds_as_it_stands(run, design):
    assert run("new", design, "s.yaml").exit_code == 0
    assert run("build", "s.yaml", "-f", "html,json").exit_code == 0
    assert json.loads(Path("reports/s.json").read_text("utf-8"))["format"] == 1
    assert run("new", design).stdout == Path("s.yaml").read_text("utf-8")


def test_new_never_overwrites(run):
    write("s.yaml", "mine")
    assert run("new", "rct", "s.yaml").exit_code == 1
    assert Path("s.yaml").read_text() == "mine"


def test_build_shows_the_result_and_the_files(run):
    write("s.v2.yaml")
    lines = run("build", "s.v2.yaml").stdout.splitlines()
    assert lines[1] == "  Risk ratio 1.61 (95% CI 1.20 to 2.16) for Smoker vs Non-smoker, p = 0.0015"
    assert lines[-1] == f"  wrote {Path('reports/s.v2.html')}"


def test_one_bad_file_does_not_stop_a_folder(run):
    for name in ("in/a.yaml", "in/deep/c.YML", "in/.hidden/d.yaml"):
        write(name)
    write("in/b.yaml", COHORT.replace("84", "-84"))
    done = run("build", "in")
    assert done.exit_code == 1
    assert "b.yaml:6:12: a count cannot be negative" in done.stderr
    assert files() == ["a.html", "deep/c.html", "index.html"]


def test_two_inputs_may_not_share_an_output(run):
    for name in ("one/a.yaml", "two/A.yml", "one/b.yaml"):
        write(name)
    done = run("build", "one", "two", "one/b.yaml")
    assert (done.exit_code, done.stderr.count("would both be written"), files()) == (1, 2, ["b.html", "index.html"])


def test_an_input_is_never_overwritten(run):
    text = json.dumps(study([[1, 2], [3, 4]]))
    write("s.json", text)
    done = run("build", "s.json", "-f", "json", "-o", ".")
    assert (done.exit_code, Path("s.json").read_text()) == (1, text)


def test_a_failed_write_leaves_the_old_report_whole(run, monkeypatch):
    write("s.yaml")
    run("build", "s.yaml")
    old = Path("reports/s.html").read_bytes()
    write("s.yaml", COHORT.replace("84", "48"))

    def fill_the_disk(path, data):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    done = run("build", "s.yaml")
    assert "No space left" in done.stderr
    assert (done.exit_code, files(), Path("reports/s.html").read_bytes()) == (1, ["s.html"], old)


def test_users_text_cannot_steer_the_terminal(run):
    write("s.yaml", COHORT.replace("title: Smoking", 'title: "\\e]0;x\\a\\u202e"\n# ') + 'id: "\\e[2J"\n')
    write("bad\x1b[2J.yaml" if sys.platform != "win32" else "bad.yaml", COHORT + '"\\e[31m": 1')
    output = run("plan", "s.yaml").output + run("build", ".").output
    assert "unknown key" in output
    assert not set(output) & set("\x1b\x07\u202e")


@pytest.mark.parametrize(
    "arguments", [["build"], ["build", "s.yaml", "-f", "htm"], ["new", "cohrt"], ["frobnicate"], ["schema", "x"]]
)
def test_a_bad_call_exits_with_2(run, arguments):
    assert run(*arguments).exit_code == 2


def test_check_writes_nothing(run):
    write("s.yaml")
    assert (run("check", "s.yaml").exit_code, run("check", "absent.yaml").exit_code, files(".")) == (0, 1, ["s.yaml"])


def test_plan_gives_reasons_and_says_when_the_reference_is_a_guess(run):
    write("s.yaml", COHORT.replace("Non-smoker", "Cigar").replace("Smoker", "Pipe").replace("cohort", "case-control"))
    text = " ".join(run("plan", "s.yaml").stdout.split())
    for words in ("smallest expected count is 64.13", "Withheld Risk, risk ratio", "set 'reference' if that is wrong"):
        assert words in text


def test_schema_methods_and_version(run):
    assert json.loads(run("schema").stdout)["title"] == "studyreport study"
    assert json.loads(run("schema", "result").stdout)["title"] == "studyreport result"
    assert "odds_ratio.woolf" in run("methods").stdout
    assert run("--version").stdout == f"studyreport {studyreport.__version__}\n"


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"scipy", "numpy", "weasyprint", "jsonschema"}),
        (["check", ROOT / "examples/type-a-cohort.yaml"], {"scipy", "numpy", "weasyprint"}),
        (
            ["build", ROOT / "examples/type-a-cohort.yaml"],
            {"scipy.stats", "scipy.optimize", "weasyprint", "duckdb", "docx"},
        ),
    ],
)
def test_heavy_libraries_are_loaded_only_when_needed(tmp_path, arguments, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "studyreport", *arguments]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "click" in imported
    assert not imported & unwanted


def test_the_python_interface():
    analysis = analysed(study([[84, 2916], [87, 4913]]))
    assert json.loads(studyreport.render(analysis, "json")) == analysis.to_dict()
    assert "a risk ratio of 1.61" in analysis._repr_html_()
    assert all(hasattr(studyreport, name) for name in studyreport.__all__)
    with pytest.raises(ValueError, match="not one of html"):
        studyreport.render(analysis, "xml")
    with pytest.raises(TypeError, match="what load"):
        studyreport.analyze("study.yaml")
