"""The formats that hold a whole problem set. A writer is named here, and loaded when it is first needed."""

from typing import NamedTuple


class SetFormat(NamedTuple):
    writer: str
    """Under `exports`: (set, sheets, options) → a file's content, or a list of several files'."""
    ending: str
    """What follows the set's name in that file's."""


SET_FORMATS = {
    "json": SetFormat("grading:to_json", ".json"),
    "moodle": SetFormat("moodle:to_moodle", "-moodle.xml"),
    "qti": SetFormat("qti:to_qti", "-qti.zip"),
    "practice": SetFormat("practice:to_practice", "-practice.html"),
    "csv": SetFormat("grading:to_csv", "-answers.csv"),
    "responses": SetFormat("grading:to_blank_responses", "-responses.csv"),
    "handout": SetFormat("grading:to_handout", "-handout.json"),
}
GRIDS = ("csv", "responses", "handout")
"""Every problem set gets them, unasked."""
EXPORTS = ("moodle", "qti", "practice")
"""They can be asked for, of a problem set alone."""
