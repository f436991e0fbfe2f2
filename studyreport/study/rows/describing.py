"""`describe`: the values of Table 1, grouped one variable at a time."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from studyreport.data.raw import Raw
from studyreport.data.source import Query, Tally
from studyreport.labels import folded
from studyreport.study.model import Variable
from studyreport.study.participants import Described, Description, Weights
from studyreport.study.rows.categories import Category
from studyreport.study.rows.ledger import Ledger
from studyreport.study.rows.sampling import SamplingWeight
from studyreport.study.rows.traits import Trait


class Describer:
    """It describes everyone who is eligible and whose group is known, whatever else they lack."""

    def __init__(self, traits: Sequence[Trait], by: Category, ledger: Ledger, weight: SamplingWeight | None) -> None:
        self.weight = weight
        self.traits = traits
        self.by = by
        self.ledger = ledger
        self.shared = [by, *ledger.filters]

    @property
    def queries(self) -> list[Query]:
        weight = [self.weight] if self.weight else []
        total = self.weight.index if self.weight else None
        return [Query(tuple(column.key for column in (*self.shared, *weight, trait)), total) for trait in self.traits]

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
            weights = [defaultdict[Raw, list[float]](list) for _ in places] if self.weight else []
            for group, count in (+tally.rows).items():
                place, each = standing(group[: len(self.shared)])
                if place is not None:
                    rows[place][group[-1]] += count * each
                if place is not None and self.weight:
                    weights[place][group[-1]].append(
                        each * self.weight.total(group[-2], count, tally.totals.get(group))
                    )
            trait.meet({group[-1] for group in +tally.rows})
            variables.append(_described(trait, rows, weights))
            sizes = [each.total() for each in rows]
        return Description(groups.name, groups.levels, tuple(sizes), tuple(variables))


def _described(trait: Trait, groups: Sequence[Counter[Raw]], weights: Sequence[Mapping[Raw, list[float]]]) -> Described:
    meanings = trait.values_of(sum(groups, Counter[Raw]()))
    values = []
    for rows in groups:
        known = Counter[float]()
        for raw, size in rows.items():
            if (value := meanings[raw]) is not None:
                known[value] += size
        values.append(tuple(sorted(known.items())))
    missing = tuple(rows.total() - sum(size for _, size in known) for rows, known in zip(groups, values, strict=True))
    levels = () if trait.is_number else trait.levels()
    weighted = tuple(_by_value(own, meanings) for own in weights)
    return Described(trait.title, trait.summary, levels, tuple(values), missing, trait.unit, weighted)


def _by_value(weights: Mapping[Raw, list[float]], meanings: Mapping[Raw, float | None]) -> Weights:
    known = defaultdict[float, list[float]](list)
    for raw, own in weights.items():
        if (value := meanings[raw]) is not None:
            known[value] += own
    return tuple((value, math.fsum(known[value])) for value in sorted(known) if any(known[value]))
