"""A variable that is a number: its keys, and its values as they are typed."""

import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from studyreport.document.amounts import after_number
from studyreport.document.naming import quoted
from studyreport.errors import quote, suggest
from studyreport.labels import folded, is_total
from studyreport.methods.samples import Sample
from studyreport.study import limits
from studyreport.study.contents import settled, variable
from studyreport.study.model import Role, Variable
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, describe
from studyreport.study.rows.categories import column_name
from studyreport.study.rows.measures import Measure
from studyreport.study.settings import Settings
from studyreport.study.values import number_in
from studyreport.study.variables import distinct_labels, is_true, name_of, text_of

_AS_OUTCOME = "A number as the outcome is for these designs: cohort, trial, cross-sectional, paired, single-group."
_AS_EXPOSURE = (
    "A number as the exposure is for these designs: cohort, trial, cross-sectional, case-control, diagnostic.\n"
    "Otherwise group it with 'cut', as in cut: [40, 60]"
)
SPECIAL_KEYS: dict[Role, dict[str, str]] = {
    "exposure": {
        **dict.fromkeys(("type", "unit", "per", "phrase"), _AS_EXPOSURE),
        **dict.fromkeys(("positive", "threshold"), "It is for 'design: diagnostic'. Otherwise make groups with 'cut'."),
    },
    "outcome": {
        **dict.fromkeys(("type", "unit", "summary"), _AS_OUTCOME),
        "phrase": "It is for a number. Give each level its words, as in phrases: {Yes: died}",
        "time": "A time to an event is for these designs: cohort, trial, single-group.",
        "competing": "It is for a time to an event. Name the column of times under 'time'.",
    },
}
"""The keys that only some variables take, each with what to tell a study that cannot use it."""
_OF_A_CATEGORY = ("levels", "cut", "reference", "event", "ordered", "descending", "scores", "drawn_as")
_IF_NOT_KNOWN = "Write a number. In a list, leave out a value that is not known; of a pair, leave out both."
_ONE_NUMBER = re.compile(r"[-−]?(\d+,\d+|\d{1,3}(,\d{3})+(\.\d+)?)\+?")
_LONG_WAY = "Separate the values by commas or spaces, with a point for the decimal mark."


def keys_in(settings: Settings, role: Role) -> dict[str, Node]:
    node = settings.get(role)
    return node.values if isinstance(node, Entries) else {}


def special_keys(settings: Settings) -> Iterator[tuple[Role, str, Node]]:
    """Each with its role. `type: category` says only what holds anyway."""
    for role, names in SPECIAL_KEYS.items():
        for name, node in keys_in(settings, role).items():
            if name in names and not (name == "type" and folded(text_of(node)) == "category"):
                yield role, name, node


def is_number(settings: Settings, role: Role) -> bool:
    """Only a number has a unit, a summary, a step or a threshold."""
    keys = keys_in(settings, role)
    if "type" in keys:
        return folded(text_of(keys["type"])) == "number"
    return bool({"unit", "summary", "per", "positive", "threshold"} & keys.keys())


class Numeric(NamedTuple):
    name: str
    unit: str = ""
    phrase: str = ""
    favourable: bool | None = None
    """Whether a higher value is better."""

    @property
    def variable(self) -> Variable:
        return Variable(self.name, (self.name,), favourable=self.favourable)

    @property
    def in_words(self) -> str:
        return self.phrase or quoted(self.name)

    @property
    def title(self) -> str:
        """For an axis."""
        return f"{self.name} ({self.unit})" if self.unit else self.name

    def as_outcome(self) -> dict[str, object]:
        """What sentences know of it."""
        words = {"event": self.in_words, "outcome": self.in_words, "is_phrased": bool(self.phrase)}
        return {**words, "unit": self.unit, "in_unit": after_number(self.unit)}


def read_numeric(settings: Settings, role: Role) -> Numeric | None:
    node = settings.require(role, f"Name it, as in {role}: {{name: Weight, type: number, unit: kg}}")
    if node is None:
        return None
    keys = keys_in(settings, role)
    name = name_of(node) or role.capitalize()
    faults = settings.faults
    before = len(faults)
    for key in (key for key in keys if key in _OF_A_CATEGORY):
        mend = "Remove it. To group the numbers instead, remove 'type' and 'unit', and use 'cut'."
        faults.add(keys[key], f"{quote(name)} is a number, so it takes no {quote(key)}", mend)
    if "phrases" in keys:
        faults.add(keys["phrases"], "a number has no levels to give 'phrases' to", "Write phrase: birth weight")
    if folded(text_of(keys.get("type"))) == "category":
        faults.add(keys["type"], f"{quote(name)} is given as numbers, so it is no category", "Write type: number")
    favourable = is_true(keys["favourable"]) if "favourable" in keys else None
    found = Numeric(name, text_of(keys.get("unit")), text_of(keys.get("phrase")), favourable)
    return found if len(faults) == before else None


def measure_of(settings: Settings, role: Role, numeric: Numeric) -> Measure:
    name, node = column_name(settings.get(role) or settings.own)
    if not name:
        settings.faults.add(node, "this variable names no column", "Give it a 'name', or one 'column'.")
    measure = Measure(numeric.name, name, node)
    measure.is_named = {"name", "column"} <= keys_in(settings, role).keys()
    return measure


def read_number(node: Node, faults: Faults, what: str, text: str | None = None) -> Decimal | None:
    """`text` is read in place of the node's own."""
    value = number_in(text_of(node) if text is None else text)
    if value is None:
        has_figure = re.search(r"\d", text_of(node))
        mend = "Write the number alone, with no unit or mark." if has_figure else _IF_NOT_KNOWN
        faults.add(node, f"{what} cannot be {describe(node)}", mend)
    elif value and not 1 / limits.MEASURE <= abs(float(value)) <= limits.MEASURE:
        message = f"{describe(node)} is outside the limits of {1 / limits.MEASURE:g} to {limits.MEASURE:g} in size"
        faults.add(node, message, "Give it in another unit.")
    else:
        return value
    return None


def _split_number(items: Sequence[Node]) -> tuple[Node, str] | None:
    """The first of `[1,250, 1,300]` or of `[12,5, 13,1]`, in which only some commas have a space after them."""
    runs: list[list[Node]] = []
    for before, item in zip([None, *items], items, strict=False):
        if before and _follows_closely(before, item):
            runs[-1].append(item)
        else:
            runs.append([item])
    joined = [(run[0], ",".join(map(text_of, run))) for run in runs if len(run) > 1]
    is_doubtful = len(runs) > 1 and all(_ONE_NUMBER.fullmatch(text) for _, text in joined)
    return joined[0] if joined and is_doubtful else None


def _follows_closely(before: Node, item: Node) -> bool:
    """With just a comma between. A mapping from Python has no such places."""
    if isinstance(before.place, str):
        return False
    line, column = before.place
    return item.place == (line, column + len(text_of(before)) + 1)


def items_in(node: Node, faults: Faults) -> list[Node]:
    """Those of a list; or of text that was pasted, each with the text's place."""
    if isinstance(node, Items) and (split := _split_number(node.items)):
        mend = "A comma separates the values, so write 1250 or 12.5. If these are two values, put a space after it."
        faults.add(split[0], f"{quote(split[1])} could be one number or two", mend)
        return []
    if isinstance(node, Items):
        items = node.items
    elif isinstance(node, Scalar) and re.search(r"\d,\d", node.text) and re.search(r"[\s;]", node.text.strip()):
        faults.add(node, "a comma here could be a decimal mark, or could part two values", _LONG_WAY)
        return []
    elif isinstance(node, Scalar):
        items = [Scalar(node.place, word) for word in re.split(r"[\s,;]+(?!\+(?!\d))", node.text.strip()) if word]
    else:
        faults.add(node, "a list of values is needed here", "Write them in brackets, as in [3.1, 4.5, 2.2]")
        return []
    if not items:
        faults.add(node, "this list has no values", "Write them in brackets, as in [3.1, 4.5, 2.2]")
    for item in (item for item in items if re.fullmatch(r"0\d\d", text_of(item))):
        mend = "A comma separates the values, so write 1034 for 1,034. Otherwise drop the leading zero."
        faults.add(item, f"{describe(item)} looks like the end of a number with a thousands separator", mend)
    return items


def read_values(node: Node, faults: Faults) -> list[float] | None:
    before = len(faults)
    values = []
    for item in items_in(node, faults):
        if text_of(item).endswith("+"):
            faults.add(item, f"{describe(item)} is a censored time", "Give times to an event under 'times'.")
        else:
            values.append(float(read_number(item, faults, "a value") or 0))
    return values if len(faults) == before else None


def read_groups(settings: Settings, node: Node, example: str) -> tuple[Variable, list[Node]] | None:
    """The exposure, and what is typed for each of its levels, in their order."""
    faults = settings.faults
    if (declared := variable(settings, "exposure")) is None:
        return None
    if not isinstance(node, Entries) or len(node.keys) < 2:
        mend = f"Give each group by its label, as in {example}\nFor one group, use 'design: single-group'."
        faults.add(node, "two or more groups are needed here", mend)
        return None
    if (labels := distinct_labels(list(node.keys.values()), faults)) is None:
        return None
    given = dict(zip(map(folded, labels), node.values.values(), strict=True))
    levels = declared.levels or labels
    before = len(faults)
    for label, key in zip(labels, node.keys.values(), strict=True):
        if is_total(label):
            faults.add(key, f"{quote(label)} reads as a total of the groups", "Remove it, or give it a longer name.")
        elif folded(label) not in map(folded, levels):
            message = f"{quote(label)} is not a level of {quote(declared.name)}"
            faults.add(key, message, suggest(label, levels, "levels"))
    for level in (level for level in levels if folded(level) not in given and len(faults) == before):
        faults.add(node, f"nothing is given for {quote(level)}", "Add it, or remove it from 'levels'.")
    found = settled(settings, declared.with_levels(levels))[0] if len(faults) == before else None
    return (found[0], [given[folded(level)] for level in found[0].levels]) if found else None


def are_workable(samples: Iterable[Sample], name: str, node: Node, faults: Faults) -> bool:
    """Whether they are within the limits."""
    samples = list(samples)
    largest = max(abs(end) for sample in samples for end in sample.ends or (0,))
    if largest > limits.MEASURE or any(0 < sample.variance < limits.MEASURE**-2 for sample in samples):
        message = f"{quote(name)} is outside the limits of {1 / limits.MEASURE:g} to {limits.MEASURE:g} in size"
        faults.add(node, message, "Give it in another unit.")
    elif sum(sample.size for sample in samples) > limits.MEASURED_SUBJECTS:
        faults.add(
            node, f"there are over {limits.MEASURED_SUBJECTS:,} subjects, which is the limit", "Check the counts."
        )
    else:
        return True
    return False
