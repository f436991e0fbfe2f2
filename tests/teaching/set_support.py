"""What the tests of problem sets share. A problem is a mapping, and a set is written as JSON, which is YAML."""

import csv
import io
import json
import tempfile
from pathlib import Path

import pytest

from studyreport import StudyError
from studyreport.notices import collected_notices
from studyreport.render.options import Options
from studyreport.report.study_file import parse
from studyreport.teaching.exports import SetRendering
from studyreport.teaching.set_file import read_problem_set
from support import paired, stratified, study, write

COHORT = study([[84, 2916], [87, 4913]])
CASE_CONTROL = study([[172, 173], [90, 346]], "case-control")
COMMON = study([[120, 80], [45, 155]])
"""Made up. It keeps its lesson at any total in the hundreds."""
MATCHED = paired([[52, 38], [14, 74]], "matched-case-control")
# The Oswego outbreak of 1940, as the CDC's case study gives it.
PICNIC = study([[43, 11], [3, 18]]) | {
    "exposure": {"name": "Ice cream", "levels": ["Ate", "Did not eat"]},
    "outcome": {"name": "Illness", "levels": ["Ill", "Well"]},
}
# Charig et al. (1986), BMJ 292:879-882.
SIMPSON = stratified([[[81, 6], [234, 36]], [[192, 71], [55, 25]]])


def stated(source):
    """A 2×2 study with the reference and the event that format 2 asks for."""
    exposure, outcome = source["exposure"], source["outcome"]
    return source | {
        "exposure": exposure | {"reference": exposure["levels"][1]},
        "outcome": outcome | {"event": outcome["levels"][0]},
    }


def problem(source, *ask, **keys):
    return {"study": source, **({"ask": list(ask)} if ask else {}), **keys}


def set_text(*problems, **keys):
    return json.dumps({"seed": 2026, **keys, "problems": problems}, indent=1, ensure_ascii=False)


class Built:
    """A set's files, in memory. `students` is a roster's text or bytes."""

    def __init__(self, *problems, students=None, options=None, **keys):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            if students is not None:
                (folder / "class.csv").write_bytes(students.encode() if isinstance(students, str) else students)
                keys["roster"] = "class.csv"
            (folder / "set.yaml").write_text(set_text(*problems, **keys), "utf-8")
            self.rendering = SetRendering(
                read_problem_set(*parse(folder / "set.yaml"), folder), Options(**options or {})
            )
            with collected_notices() as notices:
                self.sheets = self.rendering.sheets
            self.warnings = list(map(str, notices))

    def file(self, format, kind=""):
        return next(content for name, content in self.rendering.files(format, "set") if kind in name)

    @property
    def versions(self):
        return json.loads(self.file("json"))["versions"]

    def problems(self, index=0):
        return [version["problems"][index] for version in self.versions]


def answers(dealt):
    return {answer["ask"]: answer for answer in dealt["answers"]}


def layers(dealt):
    return [stratum["counts"] for stratum in dealt["strata"]]


def refusal(*problems, **keys):
    """The one message of a set that has one fault."""
    with pytest.raises(StudyError) as caught:
        Built(*problems, **keys)
    (found,) = caught.value.problems
    assert found.mend and found.line
    return found.message


def marked(run, text, responses, *options):
    """Marks these rows, of which the first is the header. Gives the rows of the marks, and of the review."""
    write("set.yaml", text)
    with Path("responses.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(responses)
    done = run("mark", "set.yaml", "responses.csv", *options)
    assert done.exit_code == 0, done.output
    sheets = (Path(f"marks/set-{kind}.csv").read_text("utf-8-sig") for kind in ("marks", "review"))
    return [list(csv.DictReader(io.StringIO(sheet))) for sheet in sheets]
