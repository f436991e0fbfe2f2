"""Variables and their levels in a sentence. A label stands as typed; it is never inflected, re-cased or parsed."""

from collections.abc import Sequence

from studyreport.labels import answers_of, folded
from studyreport.study.model import Variable


def quoted(label: str) -> str:
    return f"“{label}”"


def phrase(variable: Variable, label: str) -> str:
    """The author's own words for a level, if there are any."""
    return dict(variable.phrases).get(label, "")


def group(exposure: Variable, label: str) -> str:
    """The subjects at one level. It may be singular or plural, so no verb should agree with it."""
    return phrase(exposure, label) or f"the {quoted(label)} group"


def in_group(exposure: Variable, label: str) -> str:
    own = phrase(exposure, label)
    return f"among {own}" if own else f"in {group(exposure, label)}"


def outcome_group(outcome: Variable, label: str) -> str:
    """The same for a level of the outcome, whose phrase says what happened."""
    happened = phrase(outcome, label)
    return f"those who {happened}" if happened else f"the {quoted(label)} group"


def occasion(variable: Variable, label: str) -> str:
    """When, or how, one record of a pair was made."""
    return phrase(variable, label) or f"in the {quoted(label)} record"


def is_yes(variable: Variable, label: str) -> bool:
    answers = answers_of(variable.levels)
    return bool(answers and answers[variable.levels.index(label)])


def level_name(variable: Variable, label: str) -> str:
    """A level with its variable, as in Place of delivery (Home). A yes, or the name again, adds nothing."""
    is_ours = not variable.has_own_levels and label == variable.levels[variable.focus]
    if is_ours or is_yes(variable, label) or folded(label) == folded(variable.name):
        return variable.name
    return f"{variable.name} ({label})"


def event(outcome: Variable) -> str:
    """What follows "the risk of"."""
    return quoted(level_name(outcome, outcome.levels[outcome.focus]))


def as_answers(levels: Sequence[str]) -> Sequence[str]:
    """For a variable that a paper only tabulates. Its codes 1 and 0 would read as numbers."""
    return [{"1": "Yes", "0": "No"}[level] for level in levels] if set(levels) == {"0", "1"} else levels


def tag(variable: Variable, label: str) -> str:
    """A level as a figure or a list names it. A yes or a no means nothing without its variable."""
    return f"{variable.name}: {label}" if answers_of(variable.levels) else label


def heading_tag(variable: Variable, label: str) -> str:
    """After a section's number, a code would read as a part of it."""
    return f"{variable.name}: {label}" if label.isdigit() else tag(variable, label)
