"""Reads `exposure` and `outcome`, and settles the reference level and the event."""

from dataclasses import dataclass, field, replace

from studyreport.errors import quote, suggest
from studyreport.labels import folded, is_total, tidy
from studyreport.study import limits
from studyreport.study.meanings import Meanings
from studyreport.study.model import FOCUS_KEYS, Role, Stratifier, Variable
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar
from studyreport.study.values import number_in


@dataclass(frozen=True)
class Declared:
    """A variable as the file declares it. Its levels may be left for the table to give."""

    role: Role
    name: str
    node: Node
    levels: tuple[str, ...] | None = None
    """As listed, so one of them may be Total."""
    focus: Scalar | None = None
    ordered: bool = False
    scores: Items | None = None
    favourable: bool | None = None
    is_one_sided: bool = False
    implied: str | None = None
    """The focus, where the levels are ours and not the author's."""
    meanings: Meanings = field(default_factory=Meanings)

    @property
    def stated_focus(self) -> str:
        return text_of(self.focus)

    def is_focus(self, label: str) -> bool:
        return self.focus is not None and folded(self.focus.text) == folded(label)

    @property
    def stated_labels(self) -> frozenset[str]:
        """Folded: its levels or, if it lists none, its focus."""
        return frozenset(map(folded, self.levels or filter(None, [self.stated_focus])))

    @property
    def likely_labels(self) -> frozenset[str]:
        """Those, and any that its name would make. A pasted table keeps each whole, spaces and all."""
        name = folded(self.name)
        return self.stated_labels if self.levels else self.stated_labels | {name, f"no {name}"}

    def get(self, key: str) -> Node | None:
        return self.node.values.get(key) if isinstance(self.node, Entries) else None

    def with_levels(self, levels: tuple[str, ...] | None) -> "Declared":
        return replace(self, levels=levels)

    def without_total(self) -> "Declared":
        return self.with_levels(tuple(level for level in self.levels or () if not is_total(level)))


def is_true(node: Node | None) -> bool:
    return isinstance(node, Scalar) and folded(node.text) in ("true", "yes")


def text_of(node: Node | None) -> str:
    return tidy(node.text) if isinstance(node, Scalar) else ""


def name_of(variable: Node | None) -> str:
    """A variable's name, else that of its column."""
    if not isinstance(variable, Entries):
        return text_of(variable)
    return text_of(variable.values.get("name")) or text_of(variable.values.get("column"))


def stratifier_of(node: Node | None) -> Stratifier:
    role = folded(text_of(node.values.get("role"))) if isinstance(node, Entries) else ""
    return Stratifier(name_of(node) or "Stratum", role or "confounder")


def joined(stratifiers: list[Stratifier]) -> Stratifier:
    """The one variable whose levels are the combinations of several."""
    if not stratifiers:
        return Stratifier()
    return Stratifier(" and ".join(each.name for each in stratifiers), stratifiers[0].role)


def distinct_labels(nodes: list[Scalar], faults: Faults, most: int = limits.LEVELS) -> tuple[str, ...] | None:
    """The labels, if each is usable and none is repeated."""
    before = len(faults)
    seen = set()
    if sum(not is_total(node.text) for node in nodes) > most:
        faults.add(nodes[most], f"this is past the limit of {most:,} labels", "Merge some into wider groups.")
        return None
    for node in nodes:
        label = folded(node.text)
        if not label:
            faults.add(node, "a label is empty", "Give it a name.")
        elif len(label) > limits.LABEL_LENGTH:
            faults.add(node, f"a label is over the limit of {limits.LABEL_LENGTH} characters", "Shorten it.")
        elif label in seen:
            mend = "Labels match regardless of letter case and spaces. Rename one, or add their counts together."
            faults.add(node, f"the label {quote(node.text)} is given twice", mend)
        seen.add(label)
    return tuple(tidy(node.text) for node in nodes) if len(faults) == before else None


def declare(role: Role, node: Node, meanings: Meanings, faults: Faults) -> Declared | None:
    """Reads a variable whose form the schema has passed."""
    declared = Declared(role, name_of(node) or role.capitalize(), node, meanings=meanings)
    if isinstance(listed := declared.get("levels"), Items | Entries):
        labels = listed.items if isinstance(listed, Items) else list(listed.keys.values())
        levels = distinct_labels([label for label in labels if isinstance(label, Scalar)], faults)
        if levels is None:
            return None
        declared = declared.with_levels(levels)
    focus = declared.get(FOCUS_KEYS[role])
    scores = declared.get("scores")
    favourable = declared.get("favourable")
    return replace(
        declared,
        focus=focus if isinstance(focus, Scalar) else None,
        ordered=is_true(declared.get("ordered")) or scores is not None,
        scores=scores if isinstance(scores, Items) else None,
        favourable=is_true(favourable) if favourable else None,
    )


def settle(declared: Declared, faults: Faults) -> tuple[Variable, tuple[int, ...]] | None:
    """The canonical variable, and the listed position of each of its levels."""
    levels = declared.without_total().levels or ()
    before = len(faults)
    scores = _scores(declared, len(levels), faults) if declared.ordered else None
    variable = Variable(
        declared.name, levels, scores=scores, favourable=declared.favourable, has_own_levels=declared.implied is None
    )
    if declared.focus:
        variable = replace(variable, focus=_index(declared, declared.focus, faults) or 0)
    else:
        variable = declared.meanings.with_focus(declared, variable)
    if isinstance(drawn := declared.get("drawn_as"), Scalar):
        former = _index(declared, drawn, faults)
        variable = replace(variable, former=None if former is None or former == variable.focus else levels[former])
    variable = replace(
        variable, runs_down=_is_descending(declared, variable, faults), phrases=_phrases(declared, faults)
    )
    if variable.runs_down and scores and declared.is_one_sided:
        variable = replace(variable, scores=scores[::-1], runs_down=False, is_rescored=True)
    order = tuple(range(len(levels)))
    if len(levels) == 2 and variable.focus != (1 if declared.role == "exposure" else 0):
        order = (1, 0)
    return (variable.keeping(order), order) if len(faults) == before else None


def _is_descending(declared: Declared, variable: Variable, faults: Faults) -> bool:
    has_plain_scores = declared.ordered and not declared.scores
    node = declared.get("descending")
    if node is None:
        return has_plain_scores and declared.meanings.is_descending(declared, variable)
    if is_true(node) and declared.scores:
        faults.add(node, "'scores' already says which way the scale runs", "Remove 'descending'.")
    elif is_true(node) and not declared.ordered:
        faults.add(node, "'descending' is for levels that have an order", "Add 'ordered: true', or remove it.")
    # Two levels have no run: the exposed, or the event, is the higher.
    return is_true(node) and has_plain_scores and len(variable.levels) > 2


def _index(declared: Declared, label: Scalar, faults: Faults) -> int | None:
    levels = declared.without_total().levels or ()
    if folded(label.text) in (known := list(map(folded, levels))):
        return known.index(folded(label.text))
    message = f"{quote(label.text)} is not a level of {quote(declared.name)}"
    faults.add(label, message, suggest(label.text, levels, "levels"))
    return None


def _phrases(declared: Declared, faults: Faults) -> tuple[tuple[str, str], ...]:
    node = declared.get("phrases")
    if not isinstance(node, Entries):
        return ()
    levels = declared.without_total().levels or ()
    # A paper shows the codes 1 and 0 as Yes and No.
    codes = {"yes": "1", "no": "0"} if {*levels} == {"0", "1"} else {}
    keys = {name: replace(key, text=codes.get(folded(key.text), key.text)) for name, key in node.keys.items()}
    found = ((_index(declared, key, faults), text_of(node.values[name])) for name, key in keys.items())
    return tuple((levels[index], text) for index, text in found if index is not None and text)


def _scores(declared: Declared, size: int, faults: Faults) -> tuple[int | float, ...]:
    if declared.scores is None:
        return tuple(range(1, size + 1))
    scores: list[int | float] = []
    for item in declared.scores.items:
        value = number_in(text_of(item))
        if value is None or (value and not 1e-9 <= abs(value) <= 1e9):
            mend = "Use 0, or a number from 1e-9 to 1e9 in size."
            faults.add(item, f"a score cannot be {quote(text_of(item))}", mend)
            return ()
        scores.append(int(value) if value == value.to_integral_value() else float(value))
    if len(scores) != size:
        message = f"there are {len(scores)} scores for the {size} levels of {quote(declared.name)}"
        faults.add(declared.scores, message, "Give one score for each level, in the same order.")
    elif len(set(scores)) == 1:
        faults.add(declared.scores, "the scores are all the same", "Give different scores, or leave them out.")
    return tuple(scores)
