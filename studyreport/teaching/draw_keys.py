"""Reads `draw` and `where`: the author's own numbers for each version."""

import keyword
from collections.abc import Callable, Collection, Sequence
from decimal import Decimal

from studyreport.document import amounts
from studyreport.errors import Objection, quote
from studyreport.study.nodes import Entries, Node, Scalar, children, describe
from studyreport.study.text.passages import cleaned
from studyreport.study.values import number_in
from studyreport.study.variables import text_of
from studyreport.teaching import limits
from studyreport.teaching.drawing import as_drawn
from studyreport.teaching.fields import Fields
from studyreport.teaching.model import Derived, Draw, Run, Variables
from studyreport.teaching.questions.formulas import names_in_condition, names_in_formula
from studyreport.teaching.questions.refusal import Refusal
from studyreport.teaching.questions.scene import Drawn, drawn_name
from studyreport.working.numbers import places_of

_FORMS = "Write {from: 110, to: 130, step: 5}, {one_of: [10, 15]}, or a formula of the names before it."
_LARGEST = 10**15
_MOST_PLACES = 12
_KEYS = {"one_of": {"one_of"}, "formula": {"formula", "decimals"}, "from": {"from", "to", "step"}}


def _amount(node: Node) -> Decimal | None:
    """Without any % sign."""
    value = number_in(text_of(node).removesuffix("%").strip())
    is_within = value is not None and abs(value) < _LARGEST and places_of(value) <= _MOST_PLACES
    return value if is_within else None


def _is_percent(node: Node) -> bool:
    return text_of(node).endswith("%")


def _one(node: Node) -> Drawn:
    if not isinstance(node, Scalar) or not node.text.strip():
        raise Refusal(f"a value to draw cannot be {describe(node)}", "List numbers or words, as in one_of: [10, 15]")
    if (value := _amount(node)) is None:
        return Drawn(" ".join(cleaned(node.text).split()), None)
    return as_drawn(value, _is_percent(node))


def _run(node: Entries) -> Run:
    if "to" not in node.values:
        raise Refusal("this range needs both 'from' and 'to'", _FORMS)
    ends = [node.values[key] for key in ("from", "to", "step") if key in node.values]
    numbers = [value for value in map(_amount, ends) if value is not None]
    if len(numbers) < len(ends):
        mend = f"Write numbers under 10^15, with at most {_MOST_PLACES} decimals. For more, derive it by a formula."
        raise Refusal("'from', 'to' and 'step' are numbers", mend)
    if len(set(map(_is_percent, ends))) > 1:
        raise Refusal("only some of these are percentages", "Give each its % sign, or none.")
    first, last = numbers[:2]
    step = numbers[2] if numbers[2:] else Decimal(1).scaleb(-max(0, places_of(first), places_of(last)))
    if first > last:
        raise Refusal(f"this range falls from {amounts.shown(first)} to {amounts.shown(last)}", "Swap its ends.")
    if step <= 0:
        raise Refusal("'step' must be above 0", "Write it as in step: 0.5")
    return Run(first, step, int((last - first) / step) + 1, _is_percent(ends[0]))


class _Reader:
    def __init__(self, fields: Fields, seen: Collection[str], objection: Callable[[str], Objection]) -> None:
        self.fields = fields
        self.seen = seen
        self.objection = objection
        self.draws: dict[str, Draw] = {}

    def vet(self, names: Sequence[str]) -> None:
        for name in names:
            if (found := self.draws.get(name)) is None and (objection := self.objection(name)):
                raise Refusal(*objection)
            if found:
                vet_as_number(name, found)

    def derived(self, name: str, formula: str, decimals: int | None) -> Derived:
        self.vet(names_in_formula(formula))
        return Derived(formula, decimals, is_shown=name in self.seen)

    def draw(self, name: str, node: Node) -> Draw:
        if not name.isidentifier() or (keyword.iskeyword(name) and name != "lambda"):
            raise Refusal(f"a formula could not name {quote(name)}", "Use letters, digits and _, as in sd_1.")
        if not isinstance(node, Entries):
            if not text_of(node):
                raise Refusal(f"{quote(name)} cannot be {describe(node)}", _FORMS)
            return self.derived(name, text_of(node), None) if _amount(node) is None else (_one(node),)
        kind = next((key for key, own in _KEYS.items() if key in node.keys and node.keys.keys() <= own), None)
        if kind == "from":
            return _run(node)
        if kind == "one_of":
            return tuple(map(_one, children(node.values[kind])))
        if kind is None:
            raise Refusal(f"{quote(name)} needs a range, a list or a formula, and only one of them", _FORMS)
        decimals = self.fields.number(node, "decimals")
        return self.derived(name, text_of(node.values[kind]), None if decimals is None else int(decimals))


def has_words(draw: Draw) -> bool:
    return not isinstance(draw, Run | Derived) and any(each.number is None for each in draw)


def vet_as_number(name: str, draw: Draw) -> None:
    if has_words(draw):
        raise Refusal(f"{quote(name)} may be a word, so a formula cannot use it", "List only numbers for it.")


def read_variables(
    fields: Fields, problem: Entries, seen: Collection[str], objection: Callable[[str], Objection]
) -> Variables:
    """`seen` are the names that the sheet prints. `objection` judges a name that is not drawn."""
    faults = fields.faults
    reader = _Reader(fields, seen, objection)
    node = fields.get(problem, "draw")
    listed = list(node.values.items())[: limits.DRAWN_NAMES] if isinstance(node, Entries) else []
    for written, own in listed:
        name = drawn_name(written)
        try:
            is_sound = not fields.refused.intersection([own, *children(own)])
            reader.draws[name] = reader.draw(name, own) if is_sound else ()
        except Refusal as refusal:
            faults.add(own, refusal.message, refusal.mend)
            reader.draws[name] = ()
    conditions = []
    where = fields.get(problem, "where")
    for each in children(where) or [where] if where else ():
        try:
            reader.vet(names_in_condition(text_of(each)))
            conditions.append(text_of(each))
        except Refusal as refusal:
            faults.add(each, refusal.message, refusal.mend)
    return Variables(reader.draws, tuple(conditions), faults.at(where or node or problem, "", ""))
