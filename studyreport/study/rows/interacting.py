"""The rows of a model in which the exposure has a coefficient for each subgroup."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from studyreport.study.participants import Kind, Term
from studyreport.study.rows.tabulation import Observation, Record

Member = tuple[Observation, Record]
Row = tuple[Observation, Record, Sequence[float | None]]
"""With the values of the model's covariates."""


class Subgroup(NamedTuple):
    label: str
    groups: Sequence[Sequence[Member]]
    """The exposed, and then the reference."""

    def allows(self, kind: Kind) -> bool:
        """Whether the exposure's coefficient can be finite in it."""
        outcomes = [{bool(seen.events) for seen, _ in group} for group in self.groups]
        needed = {"means": set(), "risks": {True, False}, "odds": {True, False}}.get(kind, {True})
        return all(own and needed <= own for own in outcomes)


def _determines(pairs: Iterable[tuple[object, object]]) -> bool:
    seconds = defaultdict[object, set[object]](set)
    for first, second in pairs:
        seconds[first].add(second)
    return all(len(own) == 1 for own in seconds.values())


def interacting(
    kind: Kind, exposure: str, name: str, subgroups: Sequence[Subgroup], covariates: Sequence[Term], start: int
) -> tuple[tuple[Term, ...], list[Row]]:
    """The first term's level is 0 for the reference group, and else the subgroup, counted from 1.

    `start` is where the covariates begin among a record's values. Of two terms of which one follows from the other, as
    a region does from a site, only the finer is kept.
    """
    members = [(at, *member) for at, each in enumerate(subgroups) for group in each.groups for member in group]
    kept = []
    has_own_term = len(subgroups) > 1
    for place, term in enumerate(covariates, start):
        pairs = {(at, record.values[place]) for at, _, record in members}
        if not _determines(pairs):
            kept.append((place, term))
            has_own_term &= not (term.levels and _determines(pair[::-1] for pair in pairs))
    labels = tuple(each.label for each in subgroups)
    own = [Term(name, labels)] if has_own_term else []
    rows: list[Row] = []
    for at, seen, record in members:
        values = [*([at] if own else []), *(record.values[place] for place, _ in kept)]
        seen = seen._replace(exposure=0 if seen.exposure else at + 1)
        rows.append((seen._replace(matched_set=at + 1) if kind == "risks" else seen, record, values))
    return (Term(exposure, ("", *labels)), *own, *(term for _, term in kept)), rows
