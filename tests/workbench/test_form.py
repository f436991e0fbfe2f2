"""The form, without a browser: what each field does to the file's text."""

import shutil

import pytest

from bench_support import subjects
from studyreport.build.starters import starter, starter_names
from studyreport.designs.registry import DESIGNS
from studyreport.errors import StudyError
from studyreport.workbench import pages
from studyreport.workbench.bench import Bench
from studyreport.workbench.form.fields import Field, every
from support import ROOT, write

ROWS = """format: 2
design: cohort
data: rows.csv
exposure: {name: arm, reference: 1}
outcome: {name: status, event: dead}
"""
TYPED = """format: 2
design: cohort
exposure: {name: Socks, reference: Plain, phrases: {Grip: grippers}}
outcome: Fall
counts:
  Grip: {Yes: 10, No: 90}
  Plain: {Yes: 20, No: 80}
"""


class Form:
    def __init__(self, folder, text):
        write(folder / "rows.csv", subjects())
        write(folder / "s.yaml", text)
        self.bench = Bench(folder)
        self.opened = self.bench.open("s.yaml")
        self.table = 0
        self.look()

    def look(self):
        self.reading, self.form = self.bench.look(self.opened, self.table, "brief")
        self.text = self.opened.draft.text
        self.fields = {part.label: part for part in every(self.form) if isinstance(part, Field)}

    def fill(self, label, value="yes", is_pasted=False):
        self.opened.fill(self.fields[label].id, value, self.table, is_pasted)
        self.look()
        return self

    def swap(self):
        self.opened.swap(self.table)
        self.look()
        return self


@pytest.fixture
def form(tmp_path):
    return lambda text: Form(tmp_path, text)


@pytest.mark.parametrize("name", starter_names())
def test_every_starter_opens_and_a_new_title_changes_one_line(form, name):
    text = starter(name)
    shown = form(text)
    assert shown.reading.page
    ids = [part.id for part in every(shown.form) if isinstance(part, Field)]
    assert len(ids) == len(set(ids))
    changed = zip(text.split("\n"), shown.fill("Title", "Mine").text.split("\n"), strict=True)
    assert [new.split("#")[0].strip() for old, new in changed if old != new] == ["title: Mine"]


@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.stem)
def test_every_example_opens(tmp_path, path):
    shutil.copytree(ROOT / "examples", tmp_path, dirs_exist_ok=True)
    bench = Bench(tmp_path)
    view = pages.view_of(bench, bench.open(path.name), 0, "")
    assert view["report"]
    assert 'class="problem"' not in view["editor"]


@pytest.mark.parametrize("design", DESIGNS, ids=lambda design: design.id)
def test_every_design_is_offered_in_its_own_words_and_has_an_example(form, design):
    shown = form("format: 2\n")
    (field,) = (each for each in shown.fields.values() if design.id in [choice.value for choice in each.choices])
    assert design.about.endswith(".")
    assert design.about in [choice.label for choice in field.choices]
    assert shown.fill(field.label, design.id).reading.page is None
    assert shown.fill("Fill in an example").reading.page


def test_a_new_label_takes_its_role_and_its_phrase_along(form):
    shown = form(TYPED).fill("Label of row 1", "Rubber").fill("Label of row 2", "Wool")
    assert shown.text == TYPED.replace("Grip", "Rubber").replace("Plain", "Wool")


def test_a_label_of_listed_rows_is_a_level(form):
    text = "format: 2\ndesign: cohort\nexposure: {name: X, levels: [A, B], reference: B}\n"
    text += "outcome: {name: Y, levels: [Yes, No]}\ncounts: [[1, 2], [3, 4]]\n"
    shown = form(text).fill("Label of row 2", "C").fill("C, Yes", "9")
    assert shown.text == text.replace("B", "C").replace("3", "9")


def test_two_rows_cannot_share_a_label(form):
    with pytest.raises(StudyError, match="another label is already plain"):
        form(TYPED).fill("Label of row 1", "plain")


def test_a_pasted_table_drops_what_was_said_of_the_old_labels(form):
    shown = form(TYPED).fill("Grip, Yes", "\tYes\tNo\nA\t1\t2\nB\t3\t4\n", is_pasted=True)
    assert ("Plain" in shown.text, "grippers" in shown.text) == (False, False)
    assert shown.fields["Which group is the comparator?"].is_wanted


def test_pasted_numbers_fill_the_cells_and_keep_the_labels(form):
    shown = form(TYPED).fill("Grip, Yes", "1\t2\n3\t4\n", is_pasted=True)
    assert "Grip: {Yes: 1, No: 2}\n  Plain: {Yes: 3, No: 4}" in shown.text


def test_a_table_is_turned(form):
    """6/10 over 1/10 is 6."""
    shown = form(TYPED).fill("Grip, Yes", "\tA\tB\nYes\t6\t1\nNo\t4\t9\n", is_pasted=True)
    shown.fill("My outcomes are in the rows: turn the table").fill("Which group is the comparator?", "B")
    assert shown.reading.result.startswith("Risk ratio 6.00")


def test_a_row_is_added_and_removed(form):
    shown = form(TYPED).fill("Add a row")
    assert shown.fields["Group 3, No"].is_wanted
    assert shown.fill("Remove the row Group 3").text == TYPED


def test_the_sentence_agrees_with_the_ratio_either_way_round(form):
    """10/100 over 20/100 is 0.5."""
    shown = form(TYPED)
    assert "“Grip” is compared with “Plain”. The event is “Yes”" in shown.reading.comparison.sentence
    assert shown.reading.result.startswith("Risk ratio 0.500")
    assert "“Plain” is compared with “Grip”" in shown.swap().reading.comparison.sentence
    assert shown.reading.result.startswith("Risk ratio 2.00")


def test_no_swap_is_offered_where_the_reference_says_what_was_counted(form):
    text = "format: 2\ndesign: case-control\nexposure: {name: X, levels: [A, B], reference: B}\n"
    shown = form(text + "outcome: {name: Y, event: Cases}\ncounts: {Cases: 27/100, Controls: 12/100}\n")
    assert shown.reading.comparison.swapped is None
    assert "what the counts mean" in shown.fields["Which group is the comparator?"].help


def test_another_design_keeps_the_numbers(form):
    shown = form(TYPED).fill("How were the subjects chosen?", "case-control")
    assert shown.text == TYPED.replace("cohort", "case-control")


def test_a_table_of_several_is_changed_alone(form):
    head, _, counts = TYPED.partition("counts:\n")
    table = "  - counts:\n" + counts.replace("  ", "      ")
    shown = form(f"{head}tables:\n{table}{table}")
    shown.table = 1
    shown.look()
    assert shown.fill("Grip, Yes", "11").text == f"{head}tables:\n{table}{table.replace('10', '11')}"


@pytest.mark.parametrize(
    ("line", "label", "message"),
    [("alpha: 95%", "Alpha", "confidence level"), ("test: nonesuch", "Test", "not a choice")],
)
def test_an_error_stands_at_its_field(form, line, label, message):
    (problem,) = form(f"{TYPED}{line}\n").fields[label].problems
    assert message in problem.message


def test_a_key_that_the_form_does_not_know_is_kept_and_reported(form):
    shown = form(f"{TYPED}colour: red\n").fill("Grip, Yes", "11")
    assert shown.text.endswith("colour: red\n")
    assert [problem.message for problem in shown.form.problems] == ["unknown key 'colour'"]


@pytest.mark.parametrize("value", ["[]", "{}", "", "[[x]]", "{a: [{b: c}]}", "[{name: []}]"])
@pytest.mark.parametrize("key", ["counts", "exposure", "outcome", "tables", "data", "describe", "design"])
def test_a_malformed_value_still_has_a_form(form, key, value):
    keys = {"design": "cohort", "exposure": "arm", "outcome": "status"}
    keys |= {"counts": "[[1, 2], [3, 4]]"} if key == "counts" else {"data": "rows.csv"}
    shown = form("format: 2\n" + "".join(f"{name}: {own}\n" for name, own in (keys | {key: value}).items()))
    assert shown.reading.problems or (key, value) == ("describe", "[]")
    assert not any("internal error" in problem.message for problem in shown.reading.problems)


def test_a_new_name_keeps_the_column(form):
    shown = form(ROWS).fill("Name of the exposure", "Treatment")
    assert "exposure: {name: Treatment, reference: 1, column: arm}" in shown.text


def test_a_code_is_marked_as_missing_and_unmarked(form):
    shown = form(ROWS).fill("Name for 3 in arm", "2").fill("9 in arm means not known")
    assert "levels: {1: 1, 2: [2, 3]}" in shown.text
    assert shown.reading.result.startswith("Risk ratio 0.521")
    shown.fill("9 in arm means not known", "")
    assert ("missing" in shown.text, "9: 9" in shown.text) == (False, True)


def test_codes_that_were_missing_in_all_columns_stay_so(form):
    shown = form(ROWS.replace("rows.csv", "{file: rows.csv, missing: [9]}")).fill("3 in arm means not known")
    assert ("arm: [9, 3]" in shown.text, "days: [9]" in shown.text) == (True, True)


def test_the_uses_of_a_column_share_its_levels(form):
    shown = form(ROWS).fill("Table 1: sex").fill("Name for F in sex", "Women").fill("Adjust for: sex")
    assert shown.fill("Name for M in sex", "Men").text.count("levels: {Women: F, Men: M}") == 2
    assert "describe" not in shown.fill("Table 1: sex", "").text


def test_a_column_of_percentages_is_removed_with_the_form(form):
    shown = form(TYPED).fill("Grip, Yes", "\tYes\t%\tNo\nGrip\t10\t10\t90\nPlain\t20\t20\t80\n", is_pasted=True)
    assert shown.fill("Remove the column %").text == TYPED


def test_cases_and_controls_in_the_rows_are_turned(form):
    """60 × 70 over 40 × 30 is 3.5."""
    shown = form("format: 2\n").fill("How were the subjects chosen?", "case-control")
    shown.fill("Group 1, Cases", "\tSmoker\tNever\nIll\t60\t40\nWell\t30\t70", is_pasted=True)
    shown.fill("My cases and controls are in the rows: turn the table")
    shown.fill("Which group is the comparator?", "Never").fill("Which are the cases?", "Ill")
    assert "“Smoker” is compared with “Never”. The cases are “Ill”" in shown.reading.comparison.sentence
    assert shown.reading.result.startswith("Odds ratio 3.50")


def test_the_sides_of_pasted_pairs_are_given_the_same_labels(form):
    shown = form("format: 2\n").fill("Or in one of these ways", "paired")
    shown.fill("Yes, Yes", "\tAfter: y\tAfter: n\nBefore: y\t1\t2\nBefore: n\t3\t4", is_pasted=True)
    for axis in ("row", "column"):
        shown.fill(f"Label of {axis} 1", "Pain").fill(f"Label of {axis} 2", "None")
    assert "  Pain: {Pain: 1, None: 2}\n  None: {Pain: 3, None: 4}\n" in shown.text
    assert "  Ache: {Ache: 1, None: 2}\n  None: {Ache: 3" in shown.fill("Label of column 1", "Ache").text


@pytest.mark.parametrize(("code", "can_be_real"), [("999", True), ("not done", False)])
def test_a_likely_code_among_numbers_is_asked_about(form, tmp_path, code, can_be_real):
    shown = form(ROWS)
    write(tmp_path / "rows.csv", subjects() + "".join(f"{n},1,alive,9,50,F,{code}\n" for n in range(200, 205)))
    shown.fill("Column of the outcome", "pressure")
    assert shown.fields["The outcome is"].value == "number"
    assert (f"No, “{code}” is a real value" in shown.fields) == can_be_real
    shown.fill(f"Yes, “{code}” means not known")
    assert f"missing: {{pressure: [{code}]}}" in shown.text
    assert any("5 of 205" in caution for caution in shown.reading.cautions)


def test_a_mend_in_yaml_is_told_in_the_terms_of_the_form(form):
    shown = form(ROWS.replace("name: status, event: dead", "name: days"))
    (problem,) = shown.fields["Column of the outcome"].problems
    assert ("cut: [" in problem.mend, "cut: [" in problem.in_the_text) == (False, True)


def test_table_one_belongs_to_the_file_and_a_covariate_to_its_table(form):
    shown = form(f"{ROWS}tables:\n  - id: a\n  - id: b\n").fill("Table 1: sex").fill("Adjust for: age")
    assert shown.text == f"{ROWS}tables:\n  - id: a\n    adjust_for: [age]\n  - id: b\ndescribe: [sex]\n"
