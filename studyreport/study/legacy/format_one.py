"""The one step from format 1 to format 2: it supplies each key that format 2 would ask for, and lists them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from studyreport.errors import Problem, first_few, quote
from studyreport.labels import folded
from studyreport.study.design import Assignment
from studyreport.study.legacy import direction, tables
from studyreport.study.legacy.senses import is_named_after
from studyreport.study.meanings import Layout, Meanings, Unstated, plain_focus, plain_reference
from studyreport.study.model import FOCUS_KEYS, Guess, Role, Table, Variable
from studyreport.study.nodes import Faults, Node
from studyreport.study.participants import Term
from studyreport.study.variables import Declared

Value = str | bool | tuple[str, ...]
_MOST_NAMED = 3


class Supplied(NamedTuple):
    """A key that the file would need in format 2."""

    owner: Role | Node | None
    """A variable, by its role; a covariate, by where it is written; or None for the table."""
    key: str
    value: Value


class FormatOne(Meanings):
    format = 1
    compares_unasked = True

    def __init__(self) -> None:
        super().__init__()
        self._values: dict[tuple[Role | Node | None, str], Value] = {}
        self._guesses: list[Guess] = []
        self._named_after: dict[Role, str] = {}
        """For a variable whose table names no level, the one that was made of its name."""

    @property
    def supplied(self) -> list[Supplied]:
        return [Supplied(owner, key, value) for (owner, key), value in self._values.items()]

    def with_focus(self, declared: Declared, variable: Variable) -> Variable:
        found = direction.with_focus(variable, declared.role)
        self.unstated[declared.role] = Unstated(declared, found)
        return found

    def is_descending(self, declared: Declared, variable: Variable) -> bool:
        if not direction.runs_downwards(variable, declared.role):
            return False
        self._values[declared.role, "descending"] = True
        low = quote(variable.levels[-1])
        high = quote(variable.levels[0])
        self._guesses.append(Guess("descending", f"the scale of {quote(variable.name)} rises from {low} to {high}"))
        return True

    def assignment(self) -> Assignment:
        self._values[None, "randomised"] = True
        return "random"

    def adjusts_subgroups(self) -> bool:
        self._values[None, "adjust_subgroups"] = False
        return False

    def fits_matched_sets(self) -> bool:
        self._values[None, "matched_ratio"] = "mantel-haenszel"
        return False

    def covariate(self, node: Node, name: str, levels: tuple[str, ...]) -> Term:
        baseline = direction.baseline_of(Variable(name, levels), "exposure") if len(levels) > 1 else None
        term = Term(name, levels, baseline or 0)
        if term.reference != plain_reference(levels):
            self._values[node, "reference"] = levels[term.reference]
            compared = _compared(Variable(name, levels, term.reference))
            self._guesses.append(Guess("adjust_for", f"in the model, {compared}"))
        return term

    def lean(self, layout: Layout) -> int:
        lean = tables.lean_of(layout)
        plain = super().lean(layout)
        is_flipped = lean > 0
        if is_flipped != (plain > 0) or (lean and not plain and layout.groups != "exposure"):
            in_rows = layout.second if is_flipped != layout.is_turned else layout.first
            self._values.setdefault((None, "rows"), in_rows.role)
            if is_flipped != (plain > 0):
                self._guesses.append(Guess("rows", f"the rows are the levels of {quote(in_rows.name)}"))
        return lean

    def with_both_levels(self, declared: Declared, heading: str | None) -> Declared:
        levels = tables.both_levels(declared, heading)
        self._values[declared.role, "levels"] = levels
        if heading is None:
            self._named_after[declared.role] = levels[declared.role == "exposure"]
        return declared.with_levels(levels)

    def tells_what_is_counted(self, declared: Declared, variable: Variable) -> bool:
        """Where the labels and their order disagree, the author may have counted either."""
        super().tells_what_is_counted(declared, variable)
        is_plain = variable.former is None or variable.chosen_by == "name"
        return is_plain or is_named_after(folded(variable.name), folded(variable.levels[0]))

    def names_events(self, heading: str, outcome: Declared) -> bool:
        if not tables.counts_events(heading):
            return False
        self._values.setdefault(("outcome", "event"), heading)
        self._guesses.append(Guess("counts", f"{quote(heading)} counts the events of {quote(outcome.name)}"))
        return True

    def has_no_time(self, outcome: Declared, levels: tuple[str, ...], label: str, faults: Faults) -> bool:
        self._values["outcome", "levels"] = levels
        self._guesses.append(Guess("levels", f"{quote(label)} counts subjects, and is not person-time"))
        return True

    def can_wait(self, problem: Problem, faults: Faults) -> bool:
        faults.problems.append(problem)
        return False

    def concluded(self, table: Table[Any], is_test: bool, faults: Faults) -> Table[Any]:
        sides = dict(zip(FOCUS_KEYS, table.data.sides, strict=True))
        is_turned_to_draw = not (table.covariates or table.margin) and table.data.turned() != table.data
        unit = table.data.described().get("time_unit")
        if isinstance(unit, str) and any(guess.key == "counts" for guess in self._guesses):
            # Beside a heading that format 2 cannot tell, Catheter days is not known for a time.
            self._values[None, "time_unit"] = unit
        guesses = []
        for role, key in FOCUS_KEYS.items():
            if role not in self.unstated:
                continue
            declared, variable = self.unstated[role]
            level = variable.levels[variable.focus]
            is_asked_for = role in self.needed and self.is_open(role)
            is_guessed = is_asked_for or plain_focus(declared, variable).focus != variable.focus
            if is_guessed:
                self._values[role, key] = level
            if is_turned_to_draw and variable.former and variable.former in sides[role].levels:
                self._values[role, "drawn_as"] = variable.former
            is_told = is_guessed and role in self.needed and self._named_after.get(role) != level
            is_doubtful = direction.is_guess(sides[role])
            text = _said(role, variable, table, is_test)
            if is_doubtful:
                basis = "a hint in the labels" if variable.chosen_by == "hint" else "the order of the levels"
                text += f", going only by {basis}"
            guess = Guess(
                key,
                text if is_told else "",
                is_doubtful=is_doubtful,
                is_low_end=role == "exposure" and direction.is_only_the_low_end(sides[role]),
            )
            guesses.append(guess)
        return replace(table, guesses=(*guesses, *dict.fromkeys(self._guesses)))


def _others(variable: Variable) -> Iterator[str]:
    return (quote(level) for at, level in enumerate(variable.levels) if at != variable.focus)


def _compared(variable: Variable) -> str:
    others = list(_others(variable))
    verb = "is" if len(others) == 1 else "are"
    reference = quote(variable.levels[variable.focus])
    return f"{first_few(others, _MOST_NAMED)} {verb} compared with {reference}, the reference of {quote(variable.name)}"


def _said(role: Role, variable: Variable, table: Table[Any], is_test: bool) -> str:
    name = quote(variable.name)
    level = quote(variable.levels[variable.focus])
    others = first_few(list(_others(variable)), _MOST_NAMED)
    if role == "exposure" and is_test:
        return f"{others} is the positive result of {name}, and {level} the negative"
    if role == "exposure":
        return _compared(variable)
    if table.design.by_outcome:
        return f"under {name}, {level} marks the cases, and {others} the controls"
    return f"{level} is counted as the event of {name}, against {others}"
