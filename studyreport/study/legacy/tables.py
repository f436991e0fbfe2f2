"""What format 1 reads from the words of a typed table: its way round, a level that it lacks, its column of events."""

import re
from collections.abc import Collection

from studyreport.labels import folded
from studyreport.study.legacy.senses import holds, is_harm, is_named_after, words
from studyreport.study.meanings import Layout
from studyreport.study.variables import Declared

_CASES = frozenset({"case", "cases", "control", "controls"})
_ANSWERS = _CASES | {"yes", "y", "1", "true", "present", "positive", "no", "n", "0", "false", "absent", "negative"}
_STATES = _CASES | {"diseased", "disease", "no disease", "not diseased", "healthy", "ill", "sick", "well"}
_OF_AN_OUTCOME = {"exposure": frozenset[str](), "outcome": _CASES, "either": _STATES}
_OPPOSITES = {"yes": "No", "no": "Yes", "y": "N", "1": "0", "true": "False", "present": "Absent"}
_OPPOSITES |= {"positive": "Negative", "negative": "Positive", "died": "Survived", "dead": "Alive"}
_COUNTED = re.compile(r"(\w+ )?(episode|incident|visit|error|bite|alarm|diagnose|outbreak)s")


def lean_of(layout: Layout) -> int:
    """Positive if the labels put the second variable in the rows, negative if the first, and 0 if they do not tell."""
    down = layout.down
    across = layout.across
    first = layout.first
    second = layout.second
    hints = _OF_AN_OUTCOME[layout.groups]
    if not across and not first.levels and down <= _ANSWERS - hints:
        return 0
    of_first = first.likely_labels
    of_second = second.likely_labels | (hints - of_first)
    lean = len(down & of_second) + len(across & of_first) - len(down & of_first) - len(across & of_second)
    if lean or layout.groups != "outcome" or first.levels or second.levels:
        return lean
    return int(_are_cases(down, across - {"total"}, folded(first.name), folded(second.name)))


def _are_cases(down: Collection[str], across: Collection[str], exposure: str, outcome: str) -> bool:
    """Whether two rows are cases and controls by other names: Melanoma and Healthy, over three levels of a habit."""
    if len(down) != 2 or any(is_harm(label) or label.endswith(("control", "controls")) for label in across):
        return False
    if any(is_named_after(outcome, label) for label in down):
        return not any(
            is_named_after(name, label) for name, side in ((exposure, down), (outcome, across)) for label in side
        )
    is_healthy = "healthy" in down and any(map(is_harm, down)) and len(across) > 2
    return is_healthy or any(label.endswith(" controls") for label in down)


def both_levels(variable: Declared, heading: str | None) -> tuple[str, str]:
    """The table names one level, at most. The other is its opposite."""
    named = variable.stated_focus
    if heading is None:
        heading = named if named and variable.role == "outcome" else variable.name
    word = folded(heading)
    is_denial = word.startswith(("no ", "not "))
    if named and folded(named) != word and (variable.role == "exposure" or is_denial):
        return heading, named
    if is_denial:
        rest = heading.partition(" ")[2]
        return heading, rest[:1].upper() + rest[1:]
    lowered = heading[0].lower() + heading[1:] if heading[1:].islower() else heading
    negation = "Not" if re.search(r"(ed|\bill|\bsick|\bwell|\balive)$", word) else "No"
    return heading, _OPPOSITES.get(word, f"{negation} {lowered}")


def counts_events(heading: str) -> bool:
    """Whether it is the plural of something that befalls people, as Falls is."""
    word = folded(heading)
    is_of_harms = word.endswith("s") and is_harm(re.sub("ies$", "y", word).removesuffix("s"))
    return bool(_COUNTED.fullmatch(word) or is_of_harms) and not holds(word, words("negators"))
