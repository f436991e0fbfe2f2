"""`describe`: the values of Table 1, grouped one variable at a time."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache

from studyreport.data.raw import Raw
from studyreport.data.source import Query, Tally
from studyreport.labels import folded
from studyreport.study.model import Variable
from studyreport.study.participants import Described, Description
from studyreport.study.rows.categories import Category
from studyreport.study.rows.ledger import Ledger
from studyreport.study.rows.traits import Trait


class Describer:
    """It describes everyone who is eligible and whose group is known, whatever else they lack."""

    def __init__(self, traits: Sequence[Trait], by: Category, ledger: Ledger) -> None:
        self.traits = traits
        self.by = by
        self.ledger = ledger
        self.shared = [by, *ledger.filters]

    @property
    def queries(self) -> list[Query]:
        return [Query(tuple(column.key for column in (*self.shared, trait))) for trait in self.traits]

    def described(self, tallies: Mapping[Query, Tally], groups: Variable) -> Description:
        places: dict[object, int] = {folded(level): index for index, level in enumerate(groups.levels)}

        @cache
        def standing(values: tuple[Raw, ...]) -> tuple[int | None, int]:
            each = self.ledger.subjects_in(dict(zip(self.shared, values, strict=True)))
            return places.get(self.by.level(values[0], 0)) if each else None, each

        variables = []
        sizes = [0] * len(places)
        for trait, query in zip(self.traits, self.queries, strict=True):
            tally = tallies[query]
            rows = [Counter[Raw]() for _ in places]
            for group, count in (+tally.rows).items():
                place, each = standing(group[:-1])
                if place is not None:
                    rows[place][group[-1]] += count * each
            trait.meet({group[-1] for group in +tally.rows})
            variables.append(_described(trait, rows))
            sizes = [each.total() for each in rows]
        return Description(groups.name, groups.levels, tuple(sizes), tuple(variables))


def _described(trait: Trait, groups: Sequence[Counter[Raw]]) -> Described:
    meanings = trait.values_of(sum(groups, Counter[Raw]()))
    values = []
    for rows in groups:
        known = Counter[float]()
        for raw, size in rows.items():
            if (value := meanings[raw]) is not None:
                known[value] += size
        values.append(tuple(sorted(known.items())))
    missing = tuple(rows.total() - sum(size for _, size in known) for rows, known in zip(groups, values, strict=True))
    return Described(
        trait.title, trait.summary, () if trait.is_number else trait.levels(), tuple(values), missing, trait.unit
    )
