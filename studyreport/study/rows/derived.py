"""`derive`: a yes/no column made from conditions on others, as a case definition is."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from studyreport.data.notation import Notation
from studyreport.data.raw import Raw, raw_of
from studyreport.data.row import Row
from studyreport.data.source import Query, Source, Tally, TooManyGroups, new_tally
from studyreport.data.tidying.header import loosely
from studyreport.errors import quote
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar
from studyreport.study.rows.filters import Condition

_ANSWERS = {True: "Yes", False: "No", None: None}


class Rule(NamedTuple):
    joiner: str
    """any, all or not."""
    parts: Sequence["Rule | Condition"]

    def conditions(self) -> list[Condition]:
        return [each for part in self.parts for each in (part.conditions() if isinstance(part, Rule) else [part])]

    def holds(self, verdicts: Mapping[Condition, bool | None]) -> bool | None:
        """None where the values that are missing could make it go either way."""
        found = [part.holds(verdicts) if isinstance(part, Rule) else verdicts[part] for part in self.parts]
        decisive = self.joiner == "any"
        otherwise = None if None in found else not decisive
        answer = decisive if decisive in found else otherwise
        return answer if answer is None or self.joiner != "not" else not answer

    def in_words(self, is_inner: bool = False) -> str:
        is_list = len(self.parts) > 1
        parts = [p.in_words(is_inner or is_list) if isinstance(p, Rule) else p.in_words() for p in self.parts]
        text = (" or " if self.joiner == "any" else " and ").join(parts)
        if self.joiner == "not":
            return f"it is not so that ({text})" if is_inner else f"it is not so that {text}"
        return f"({text})" if is_inner and is_list else text


def _rule(node: Node, faults: Faults) -> Rule:
    """Keys side by side must all hold. Under `any`, each key or item is one of the choices."""
    parts: list[Rule | Condition] = []
    if isinstance(node, Items):
        parts += [_rule(item, faults) for item in node.items]
    elif isinstance(node, Entries):
        for name, value in node.values.items():
            is_joiner = name in ("any", "all", "not")
            parts.append(
                Rule(name, _rule(value, faults).parts) if is_joiner else Condition(node.keys[name], value, faults)
            )
    return Rule("all", parts)


class Definition(NamedTuple):
    key: Scalar
    rule: Rule


def definitions_in(node: Node | None, faults: Faults) -> list[Definition]:
    if not isinstance(node, Entries):
        return []
    return [Definition(key, _rule(node.values[name], faults)) for name, key in node.keys.items()]


def conditions_behind(definitions: Sequence[Definition], names: Iterable[str]) -> list[Condition]:
    """Those that decide the columns with these names."""
    wanted = set(map(loosely, names))
    found: list[Condition] = []
    for key, rule in reversed(definitions):
        if loosely(key.text) in wanted:
            found = [*rule.conditions(), *found]
            wanted |= {loosely(condition.name) for condition in found}
    return found


class Derived(Source):
    """A source with one more column. Its rows are grouped by the columns that the rule reads, and then merged."""

    def __init__(self, source: Source, definition: Definition) -> None:
        self.source = source
        self.rule = definition.rule
        self.conditions = definition.rule.conditions()
        self.columns = [*source.columns, definition.key.text]
        self.index = len(source.columns)
        self.decimal_comma = source.decimal_comma
        self.value_labels = source.value_labels
        self.derived = [*source.derived, self.index]
        self.answers: dict[tuple[Raw, ...], str | None] = {}

    def notation(self, column: int) -> Notation:
        return Notation() if column == self.index else self.source.notation(column)

    def _answer(self, values: Sequence[Raw], rows: int) -> str | None:
        verdicts = {each: each.holds(raw, rows) for each, raw in zip(self.conditions, values, strict=True)}
        return _ANSWERS[self.rule.holds(verdicts)]

    def count(self, queries: Sequence[Query]) -> list[Tally]:
        own = Query(tuple(condition.key for condition in self.conditions))
        inner = [self._widened(query, own) for query in queries]
        asked = [*inner, own, *(query for condition in self.conditions for query in condition.sketches)]
        try:
            tallies = dict(zip(asked, self.source.count(asked), strict=True))
        except TooManyGroups as crowd:
            crowd.query = dict(zip(inner, queries, strict=True)).get(crowd.query, queries[0])
            raise
        self.passed_over = self.source.passed_over
        if not self.answers:
            self._judge(+tallies[own].rows, tallies)
        pairs = zip(queries, inner, strict=True)
        return [tallies[wide] if query == wide else self._merged(query, tallies[wide]) for query, wide in pairs]

    def _judge(self, groups: Mapping[tuple[Raw, ...], int], tallies: Mapping[Query, Tally]) -> None:
        for place, condition in enumerate(self.conditions):
            condition.take_sketch(tallies)
            condition.meet({group[place] for group in groups})
        self.answers = {group: self._answer(group, rows) for group, rows in groups.items()}

    def _widened(self, query: Query, own: Query) -> Query:
        others = tuple(key for key in query.keys if key.column != self.index)
        return query if others == query.keys else query._replace(keys=others + own.keys)

    def _merged(self, query: Query, tally: Tally) -> Tally:
        merged = new_tally()
        for group, rows in (+tally.rows).items():
            others = iter(group)
            answer = self.answers[group[-len(self.conditions) :]]
            values = tuple([answer if key.column == self.index else next(others) for key in query.keys])
            merged.add(values, rows, tally.totals.get(group), tally.spreads.get(group))
        return merged

    def counted_rows(self) -> Iterable[Row]:
        for row in self.source.counted_rows():
            cells = [*row.cells, *[""] * self.index][: self.index]
            answer = self._answer([raw_of(cells[condition.index]) for condition in self.conditions], 0)
            yield Row(row.number, row.line, [*cells, answer or ""])


def with_definitions(source: Source, definitions: Sequence[Definition], file: str, faults: Faults) -> Source | None:
    """A definition may use those above it."""
    for definition in definitions:
        if loosely(name := definition.key.text) in map(loosely, source.columns):
            faults.add(definition.key, f"{quote(file)} already has a column {quote(name)}", "Give this one a new name.")
            return None
        found = [condition.locate(source, file, faults) for condition in definition.rule.conditions()]
        if not all(found):
            return None
        source = Derived(source, definition)
    return source
