"""A typed table as labels and cells, and the changes that can be made to it."""

from collections.abc import Iterator, Sequence

from studyreport.build.yaml_rewriting import Plain, plain
from studyreport.labels import folded, tidy
from studyreport.study.design import Design
from studyreport.study.model import FOCUS_KEYS, Role
from studyreport.study.nodes import Faults, Scalar
from studyreport.study.pasted import read_pasted, read_pasted_row
from studyreport.study.values import number_in
from studyreport.workbench.folder import refusal
from studyreport.workbench.form.generic import as_lines
from studyreport.workbench.form.labels import forget_others, relabel, stated_labels
from studyreport.workbench.form.values import Address, Values, renamed, texts_in

_MOST_CELLS = 400
_OF_A_SCALE = ("ordered", "descending", "scores", "favourable")


def blank_table(design: Design, has_exposure: bool) -> dict[str, Plain]:
    """Its labels are for the author to type over."""
    if not has_exposure:
        return {"Yes": "", "No": ""}
    if design.unit == "pairs":
        return {row: {"Yes": "", "No": ""} for row in ("Yes", "No")}
    columns = ("Cases", "Controls") if design.by_outcome else ("Yes", "No")
    return {row: dict.fromkeys(columns, "") for row in ("Group 1", "Group 2")}


def is_blank(table: Plain) -> bool:
    inner = table.values() if isinstance(table, dict) else table
    return not table or (not isinstance(table, str) and all(map(is_blank, inner)))


class Grid:
    """Rows and columns may each be keyed by their labels, or be listed in the order of their variable's levels."""

    def __init__(self, values: Values, key: str, design: Design, has_exposure: bool) -> None:
        self.values = values
        self.at = values.at(key)
        self.design = design
        self.has_exposure = has_exposure
        self.table = values.get(self.at)
        self.lines = _members(self.table)
        self.down, self.across = self._roles()
        self.rows = self._labels(self.table, self.down)
        self.columns = self._labels(self.lines[0], self.across) if has_exposure and self.lines else [""]

    def _roles(self) -> tuple[Role, Role]:
        """Of the rows and of the columns."""
        if self.design.unit == "pairs" or not self.has_exposure:
            role: Role = "exposure" if self.design.by_outcome else "outcome"
            return role, role
        outcome = self.values.at("outcome")
        if stated := folded(self.values.text(self.values.at("rows"))):
            is_turned = stated in ("outcome", folded(self.values.text((*outcome, "name"))))
        else:
            down, across = (_folded_keys(each) for each in (self.table, next(iter(self.lines), None)))
            first, second = (stated_labels(self.values, role) for role in FOCUS_KEYS)
            is_turned = len(down & second) + len(across & first) > len(down & first) + len(across & second)
        return ("outcome", "exposure") if is_turned else ("exposure", "outcome")

    def _labels(self, holder: Plain, role: Role) -> list[str]:
        if isinstance(holder, dict):
            return list(holder)
        return texts_in(self.values.get((*self.values.at(role), "levels"))) if isinstance(holder, list) else []

    @property
    def is_regular(self) -> bool:
        """Whether it can be shown as a grid. Any other form is shown as it was written."""
        if not 0 < len(self.rows) * len(self.columns) <= _MOST_CELLS or len(self.rows) != len(self.lines):
            return False
        if not self.has_exposure:
            return all(isinstance(cell, str) for cell in self.lines)
        first = self.lines[0]
        is_alike = all(type(line) is type(first) and _folded_keys(line) == _folded_keys(first) for line in self.lines)
        return is_alike and all(len(texts_in(_members(line))) == len(line) == len(self.columns) for line in self.lines)

    @property
    def is_keyed(self) -> bool:
        return isinstance(self.table, dict) and not isinstance(self.lines[0], list)

    def labels_of(self, role: Role) -> list[str]:
        if not self.is_regular or role not in (self.down, self.across):
            return []
        return self.rows if role == self.down else self.columns

    def cell(self, row: int, column: int) -> Address:
        at = (*self.at, _step(self.table, self.rows, row))
        return (*at, _step(self.lines[row], self.columns, column)) if self.has_exposure else at

    def _holders(self, role: Role) -> Iterator[Address]:
        """The addresses of the collections that have a member for each of this variable's levels."""
        if role == self.across and self.has_exposure:
            yield from ((*self.at, _step(self.table, self.rows, row)) for row in range(len(self.rows)))
        if role == self.down:
            yield self.at

    def rename(self, role: Role, old: str, typed: str) -> None:
        new = tidy(typed)
        if not new:
            raise refusal("a label cannot be empty", "Type a name for it.")
        # The two sides of a table of pairs change together, once they have the same labels.
        sides = [self.rows, self.columns] if self.down == self.across else [self.labels_of(role)]
        rivals = {folded(label) for side in sides if old in side for label in side} - {folded(old)}
        if folded(new) in rivals:
            raise refusal(f"another label is already {new}", "Give that one its new name first.")
        for at in list(self._holders(role)):
            if isinstance(holder := self.values.get(at), dict):
                self.values.put(at, renamed(holder, _key_like(holder, old), new))
        variable = self.values.at(role)
        if levels := texts_in(self.values.get((*variable, "levels"))):
            self.values.put((*variable, "levels"), [new if folded(each) == folded(old) else each for each in levels])
        relabel(self.values, variable, old, new)

    def add(self, role: Role) -> None:
        labels = self.labels_of(role)
        word = "Group" if role == "exposure" else "Level"
        names = (f"{word} {number}" for number in range(len(labels) + 1, 2 * len(labels) + 2))
        label = next(name for name in names if folded(name) not in map(folded, labels))
        for at in list(self._holders(role)):
            holder = self.values.get(at)
            member = _emptied(_members(holder)[0])
            self.values.put(at, {**holder, label: member} if isinstance(holder, dict) else [*holder, member])
        if levels := texts_in(self.values.get(at := (*self.values.at(role), "levels"))):
            self.values.put(at, [*levels, label])

    def remove(self, role: Role, labels: list[str], index: int) -> None:
        for at in list(self._holders(role)):
            self.values.drop((*at, _step(self.values.get(at), labels, index)))
        forget_others(self.values, role, [*labels[:index], *labels[index + 1 :]])

    def _become(self, table: dict[str, Plain]) -> None:
        """Its rows are the exposure's. What the study said of any label that has gone is dropped."""
        self.values.put(self.at, table)
        sides: dict[Role, list[str]] = {self.down: list(table)}
        if self.down != self.across:
            self.values.drop(self.values.at("rows"))
            sides = {"exposure": list(table), "outcome": list(next(iter(table.values())))}
        for role, labels in sides.items():
            forget_others(self.values, role, labels)

    def turn(self) -> None:
        """Each variable's name goes with its labels. What else was said of either no longer holds."""
        table = {
            label: {name: self.values.get(self.cell(row, column)) for row, name in enumerate(self.rows)}
            for column, label in enumerate(self.columns)
        }
        names = {role: self.values.text((*self.values.at(role), "name")) for role in FOCUS_KEYS}
        for role, other in zip(names, reversed(names), strict=True):
            is_own = folded(names[other]) not in ("", other)
            self.values.put((*self.values.at(role), "name"), names[other] if is_own else role.capitalize())
            self.values.drop(self.values.at(role), "levels", "reference", "event", "phrases", *_OF_A_SCALE)
        self._become(table)

    def paste(self, text: str, row: int = 0, column: int = 0) -> None:
        """Numbers alone fill the cells from this one on. With its labels, a table takes the place of this one."""
        lines = as_lines(text)
        cells = [line.split("\t") if "\t" in lines else line.split() for line in lines.splitlines() if line.strip()]
        is_bare = all(number_in(cell) is not None for line in cells for cell in line)
        if is_bare and self.is_regular:
            return self._fill(cells, row, column)
        faults = Faults("")
        corner = ""
        if not self.has_exposure:
            table = read_pasted_row(Scalar("", lines), faults)
        else:
            table, corner = read_pasted(Scalar("", lines), (), faults) or (None, "")
        if table is None or faults:
            mend = "Copy the whole table, with a line of headings on top and a label at the start of each row."
            raise refusal(faults.problems[0].message, mend)
        self._become(plain(table))
        return self._name_after(corner, lines)

    def _name_after(self, corner: str, lines: str) -> None:
        """The word in a table's corner names its rows, unless the author has."""
        at = (*self.values.at("exposure"), "name")
        typed = tidy(lines)[: len(corner)]
        if corner and self.down != self.across and folded(self.values.text(at)) in ("", "exposure"):
            self.values.put(at, typed if folded(typed) == corner else corner)

    def _fill(self, cells: Sequence[Sequence[str]], top: int, left: int) -> None:
        if top + len(cells) > len(self.rows) or left + max(map(len, cells), default=0) > len(self.columns):
            mend = "Copy them with their labels, or add rows and columns first."
            raise refusal("these numbers do not fit in the table from this cell on", mend)
        for row, line in enumerate(cells, top):
            for column, cell in enumerate(line, left):
                self.values.put(self.cell(row, column), tidy(cell))


def _members(holder: Plain) -> list[Plain]:
    if isinstance(holder, dict):
        return list(holder.values())
    return holder if isinstance(holder, list) else []


def _folded_keys(holder: Plain) -> set[str]:
    return set(map(folded, holder)) if isinstance(holder, dict) else set()


def _key_like(holder: dict[str, Plain], label: str) -> str:
    return next((key for key in holder if folded(key) == folded(label)), label)


def _step(holder: Plain, labels: Sequence[str], index: int) -> str | int:
    return _key_like(holder, labels[index]) if isinstance(holder, dict) else index


def _emptied(member: Plain) -> Plain:
    if isinstance(member, dict):
        return dict.fromkeys(member, "")
    return [""] * len(member) if isinstance(member, list) else ""
