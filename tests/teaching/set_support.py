"""What the tests of problem sets share. A problem is a mapping, and a set is written as JSON, which is YAML."""

import json
import tempfile
from pathlib import Path

from studyreport.render.options import Options
from studyreport.render.worksheets import SetRendering
from studyreport.report.reading import parse
from studyreport.teaching.reading import read_problem_set
from support import paired, stratified, study

COHORT = study([[84, 2916], [87, 4913]])
CASE_CONTROL = study([[172, 173], [90, 346]], "case-control")
MATCHED = paired([[52, 38], [14, 74]], "matched-case-control")
# Charig et al. (1986), BMJ 292:879-882.
SIMPSON = stratified([[[81, 6], [234, 36]], [[192, 71], [55, 25]]])


def problem(source, *ask, **keys):
    return {"study": source, **({"ask": list(ask)} if ask else {}), **keys}


def set_text(*problems, **keys):
    return json.dumps({"seed": 2026, **keys, "problems": problems}, indent=1, ensure_ascii=False)


class Built:
    """A set's files, in memory. `students` is a roster's text or bytes."""

    def __init__(self, *problems, students=None, **keys):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            if students is not None:
                (folder / "class.csv").write_bytes(students.encode() if isinstance(students, str) else students)
                keys["roster"] = "class.csv"
            (folder / "set.yaml").write_text(set_text(*problems, **keys), "utf-8")
            self.rendering = SetRendering(read_problem_set(*parse(folder / "set.yaml"), folder), Options())
            self.sheets = self.rendering.sheets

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
