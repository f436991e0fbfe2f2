"""Keeps what a variable says of its labels in step with the labels."""

from collections.abc import Sequence

from studyreport.labels import folded, is_total
from studyreport.study.model import FOCUS_KEYS, Role
from studyreport.workbench.form.values import Address, Values, renamed, texts_in

_NAME_A_LEVEL = ("reference", "event", "drawn_as", "competing")


def listed_levels(values: Values, variable: Address) -> list[str]:
    levels = values.get((*variable, "levels"))
    return list(levels) if isinstance(levels, dict) else texts_in(levels)


def stated_labels(values: Values, role: Role) -> set[str]:
    """Folded: its levels or, if it lists none, its reference or its event."""
    variable = values.at(role)
    return set(map(folded, listed_levels(values, variable) or texts_in(values.get((*variable, FOCUS_KEYS[role])))))


def relabel(values: Values, variable: Address, old: str, new: str) -> None:
    """A level has gone. With a new label, what was said of it holds of that; without one, it is dropped."""
    for key in _NAME_A_LEVEL:
        for at in reversed(values.each((*variable, key))):
            if folded(values.text(at)) == folded(old):
                values.set(at, new)
    phrases = values.get(at := (*variable, "phrases"))
    for key in [key for key in phrases if folded(key) == folded(old)] if isinstance(phrases, dict) else ():
        if new:
            values.put(at, renamed(phrases, key, new))
        else:
            values.drop((*at, key))


def forget_others(values: Values, role: Role, labels: Sequence[str]) -> None:
    """These are now the variable's labels."""
    variable = values.at(role)
    phrases = values.get((*variable, "phrases"))
    named = [label for key in _NAME_A_LEVEL for label in texts_in(values.get((*variable, key)))]
    for label in (*named, *(phrases if isinstance(phrases, dict) else ())):
        if folded(label) not in map(folded, labels):
            relabel(values, variable, label, "")
    listed = listed_levels(values, variable)
    if listed and set(map(folded, listed)) != {folded(label) for label in labels if not is_total(label)}:
        kept = [label for label in listed if folded(label) in map(folded, labels)]
        values.set((*variable, "levels"), kept if len(kept) == len(labels) else [])
        values.drop(variable, "scores")
