"""The errors that ask what a label means. Each shows the line to add for every answer."""

from collections.abc import Sequence

from studyreport.errors import first_few, quote
from studyreport.labels import as_yaml, as_yaml_list
from studyreport.study.design import Design
from studyreport.study.model import FOCUS_KEYS, Role, Variable
from studyreport.study.nodes import Entries, Node

WHAT_IS_COUNTED: dict[Role, str] = {
    "outcome": "A count such as 27/295 is then read as 27 with the event.",
    "exposure": "A count such as 27/295 is then read as 27 who are not in the reference group.",
}
OR_TURNED = "If these are the levels of the outcome, add 'rows: outcome' instead."
_MOST_CHOICES = 12
_MOST_OTHERS = 3


def which_level(role: Role, node: Node, variable: Variable, design: Design, is_test: bool = False) -> tuple[str, str]:
    """The message and the mend. `node` is where the variable is written."""
    key = FOCUS_KEYS[role]
    levels = variable.levels
    has_keys = isinstance(node, Entries)
    lines = [f"{key}: {as_yaml(level)}" for level in levels[:_MOST_CHOICES]]
    if not has_keys:
        lines = [f"{role}: {{name: {as_yaml(variable.name)}, {line}}}" for line in lines]
    width = max(map(len, lines))
    mend = [f"Add one of these under '{role}':" if has_keys else "Write one of these:"]
    for line, level in zip(lines, levels, strict=False):
        others = first_few([other for other in levels if other != level], _MOST_OTHERS)
        mend.append(f"{line:{width}}   # {_effect(role, level, others, design, is_test)}")
    if len(levels) > _MOST_CHOICES:
        mend.append(f"Or likewise any of its other {len(levels) - _MOST_CHOICES} levels.")
    return f"which level of {quote(variable.name)} is the {key}?", "\n".join(mend)


def _effect(role: Role, level: str, others: str, design: Design, is_test: bool) -> str:
    if role == "exposure" and is_test:
        return f"takes {others} for the positive result, and {level} for the negative"
    if role == "exposure":
        return f"compares {others} with {level}"
    if is_test:
        return f"takes {level} for those with the condition, and {others} for those without"
    if design.by_outcome:
        return f"takes {level} for the cases, and {others} for the controls"
    return f"counts {level}, as against {others}"


def which_of_time_and_level(label: str, levels: Sequence[str]) -> tuple[str, str]:
    (other,) = (level for level in levels if level != label)
    unit = as_yaml(label.lower())
    mend = (
        f"If it is person-time, add 'time_unit: {unit}', and 'event: {as_yaml(other)}' under 'outcome'.\n"
        f"If it is a level, add 'levels: {as_yaml_list(levels)}' under 'outcome'."
    )
    return f"{quote(label)} could be person-time rather than a level", mend
