"""What is done where a study does not say what its labels mean. In format 2, nothing is read from their words."""

from collections.abc import Collection
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from studyreport.errors import Problem, Wanted
from studyreport.labels import answers_of
from studyreport.study.design import Assignment
from studyreport.study.model import FOCUS_KEYS, Role, Table, Variable
from studyreport.study.nodes import Faults, Node
from studyreport.study.participants import Term
from studyreport.study.questions import OR_TURNED, WHAT_IS_COUNTED, which_level, which_of_time_and_level

if TYPE_CHECKING:
    from studyreport.study.variables import Declared

Groups = Literal["exposure", "outcome", "either"]
"""The variable whose groups a design would print a part of a whole for."""


class Unstated(NamedTuple):
    """A variable without its `reference` or its `event`."""

    declared: "Declared"
    variable: Variable
    """With its levels as they were listed."""


class Layout(NamedTuple):
    """The folded labels of a typed table, and the variables that it is for."""

    down: frozenset[str]
    across: frozenset[str]
    first: "Declared"
    second: "Declared"
    groups: Groups
    is_turned: bool
    """Whether `down` was typed across the top."""


def plain_focus(declared: "Declared", variable: Variable) -> Variable:
    """By a yes and a no, or by the table's own form. Failing those, the focus leaves the levels in their order."""
    levels = variable.levels
    if declared.implied in levels:
        return replace(variable, focus=levels.index(declared.implied), chosen_by="wording")
    if len(levels) == 2 and (answers := answers_of(levels)):
        return replace(variable, focus=answers.index(declared.role == "outcome"), chosen_by="wording")
    is_first = declared.role == "outcome" or (variable.ordered and len(levels) > 2)
    return replace(variable, focus=0 if is_first else len(levels) - 1, chosen_by="position")


def plain_reference(levels: Collection[str]) -> int:
    """Of a covariate: its no, else its first level. The estimate for the exposure is the same with any."""
    answers = answers_of(levels) or []
    return answers.index(False) if False in answers else 0


class Meanings:
    """One for each table. Each method is a place where its file may be silent, and where format 1 guesses."""

    format = 2
    compares_unasked = False
    """Whether the levels of a larger table are set against a reference that nobody named."""

    def __init__(self) -> None:
        self.unstated: dict[Role, Unstated] = {}
        self.needed: set[Role] = set()
        """The variables whose focus the table's numbers, or its results, depend on."""
        self.counted: set[Role] = set()
        """Those of them for which a bare `27/295` has been read."""

    def with_focus(self, declared: "Declared", variable: Variable) -> Variable:
        found = plain_focus(declared, variable)
        self.unstated[declared.role] = Unstated(declared, found)
        return found

    def is_open(self, role: Role) -> bool:
        """Whether the study leaves this variable's focus to be asked for."""
        found = self.unstated.get(role)
        return found is not None and plain_focus(*found).chosen_by == "position"

    def is_descending(self, declared: "Declared", variable: Variable) -> bool:
        return False

    def assignment(self) -> Assignment:
        return "unstated"

    def adjusts_subgroups(self) -> bool:
        return True

    def fits_matched_sets(self) -> bool:
        return True

    def covariate(self, node: Node, name: str, levels: tuple[str, ...]) -> Term:
        return Term(name, levels, plain_reference(levels))

    def lean(self, layout: Layout) -> int:
        """Positive if the stated levels put the second variable in the rows, negative if the first, else 0."""
        down = layout.down
        across = layout.across
        if not across and not layout.first.levels and (not down or answers_of(down)):
            return 0  # Yes and No could belong to either variable.
        first = layout.first.stated_labels
        second = layout.second.stated_labels
        return len(down & second) + len(across & first) - len(down & first) - len(across & second)

    def with_both_levels(self, declared: "Declared", heading: str | None) -> "Declared":
        """For a part of a whole, which names one level at most. `heading` is None if it names none."""
        named = declared.stated_focus
        is_reference = declared.role == "exposure" and bool(named)
        if heading is None and is_reference and not answers_of([named]):
            heading = declared.name
        elif heading is None:
            heading = named if named and not is_reference else "Yes"
        if is_reference and not declared.is_focus(heading):
            return declared.with_levels((heading, named))
        return declared.with_levels((heading, _opposite(heading)))

    def tells_what_is_counted(self, declared: "Declared", variable: Variable) -> bool:
        """Whether a bare `27/295` can be taken for the event, or the exposed. Which that is, is asked for later.

        Beside a yes and a no it is nearly always the yes. A key that makes it the no may have been meant only to
        turn the comparison round.
        """
        self.needed.add(declared.role)
        self.counted.add(declared.role)
        return answers_of(variable.levels) != [False, True]

    def names_events(self, heading: str, outcome: "Declared") -> bool:
        """Of a heading beside person-time that is neither Events nor the outcome's name."""
        return outcome.is_focus(heading)

    def has_no_time(self, outcome: "Declared", levels: tuple[str, ...], label: str, faults: Faults) -> bool:
        """One of an outcome's two labels, which the study does not list, reads like a length of time."""
        faults.add(outcome.node, *which_of_time_and_level(label, levels))
        return False

    def can_wait(self, problem: Problem, faults: Faults) -> bool:
        """Whether reading goes on past an unstated focus that format 1 would not guess, to ask for both at once."""
        return True

    def concluded(self, table: Table[Any], is_test: bool, faults: Faults) -> Table[Any]:
        """Once `needed` is whole. `is_test` says that the exposure is the result of a diagnostic test."""
        for role in FOCUS_KEYS:
            if role in self.needed and self.is_open(role):
                declared, variable = self.unstated[role]
                message, mend = which_level(role, declared.node, variable, table.design, is_test)
                if role in self.counted:
                    mend += f"\n{WHAT_IS_COUNTED[role]}"
                if role == "exposure" and declared.get("levels") is None and not table.accounting:
                    mend += f"\n{OR_TURNED}"
                faults.add(declared.node, message, mend, Wanted(FOCUS_KEYS[role], variable.levels))
        return table


def _opposite(label: str) -> str:
    for pair in (("Yes", "No"), ("1", "0"), ("True", "False")):
        if answers := answers_of([label, pair[0]]):
            return pair[answers[0]]
    return f"Not {label}"
