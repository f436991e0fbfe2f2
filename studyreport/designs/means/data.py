"""A number as the outcome: in independent groups, in one group, or twice in each of some pairs."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, Self

from studyreport.designs.common.in_subgroups import Divisible
from studyreport.designs.common.numeric import Numeric, are_workable, is_number, keys_in, read_number
from studyreport.designs.common.one_group import ONE_GROUP
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.methods.needs import INDEPENDENT, NUMBERS
from studyreport.methods.registry import members
from studyreport.methods.samples import OneSample, Sample, Samples, Units, sample_of, units_for
from studyreport.study.design import Design
from studyreport.study.model import EVERYONE, Data, Table, Variable
from studyreport.study.nodes import Node
from studyreport.study.settings import Settings
from studyreport.study.variables import text_of
from studyreport.working.numbers import Number, Style, exact

FORM = NUMBERS.scope
MOST_PAIRS_KEPT = 80


def adopted(settings: Settings, design: Design) -> Design | None:
    is_of_groups = INDEPENDENT.scope in design.scopes and not design.by_outcome
    if not (is_of_groups or design.id in ("paired", ONE_GROUP)):
        return None
    if not (is_number(settings, "outcome") or "values" in settings or "means" in settings):
        return None
    measured = replace(design, scopes=(NUMBERS.scope,), has_conventions=False, form=FORM)
    return replace(measured, frequency="median" if _is_of_medians(settings) else "mean")


def _is_of_medians(settings: Settings) -> bool:
    """Means are not quoted beside a main result of ranks, as the two can point opposite ways."""
    if summary := keys_in(settings, "outcome").get("summary"):
        return folded(text_of(summary)) == "median"
    asked = (method for key in ("test", "measure") for method in members(folded(settings.text(key))))
    needs_means = any(key in settings for key in ("means", "adjust_for", "subgroups", "margin"))
    return any(method.is_of_ranks for method in asked) and not needs_means


def _quartiles(sample: Sample) -> dict[str, Number]:
    return {name: getattr(sample.figures, name) for name in ("q1", "median", "q3")} if sample.values else {}


def _named_figures(sample: Sample, units: Units) -> dict[str, tuple[Number, Style]]:
    quartiles = {name: (value, units.trimmed) for name, value in _quartiles(sample).items()}
    return {"sd": (sample.sd, units.style_of(sample)), **quartiles}


def _in_full(sample: Sample) -> object:
    return sample.values or (sample.size, str(sample.mean), str(sample.variance))


def _figures(label: str, sample: Sample) -> dict[str, object]:
    figures: dict[str, object] = {"label": label, "n": sample.size}
    if sample.size:
        figures |= {"mean": sample.mean, "sd": sample.sd if sample.size > 1 else None}
    return figures | _quartiles(sample)


@dataclass(frozen=True, kw_only=True)
class Groups(Samples, Divisible):
    kind = "means"
    margin_scale = "mean_difference"
    outcome: Numeric

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure, self.outcome.variable

    @property
    def total(self) -> int:
        return sum(sample.size for sample in self.samples)

    def keeping(self, rows: tuple[int, ...]) -> Self:
        samples = tuple(self.samples[row] for row in rows)
        return replace(self, exposure=self.exposure.keeping(rows), samples=samples, everyone=self.samples)

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is OneSample and len(self.samples) == 1:
            return OneSample(self.samples[0], self.units)
        return self.units if kind is Units else super().input_for(kind, table)

    def phrases(self) -> dict[str, object]:
        return super().phrases() | self.outcome.as_outcome() | {"extent": "groups"}

    def numbers(self) -> dict[str, object]:
        return {"counts": [], "samples": list(map(_figures, self.exposure.levels, self.samples))}

    def described(self) -> dict[str, object]:
        return {"unit": self.outcome.unit or None}

    def in_full(self) -> dict[str, object]:
        return {"samples": list(map(_in_full, self.samples))}

    def named_figures(self) -> dict[str, tuple[Number, Style]]:
        return _named_figures(self.samples[0], self.units) if len(self.samples) == 1 else {}


@dataclass(frozen=True, kw_only=True)
class Series(Data):
    """One group's values, or the differences within pairs: the other occasion less the reference."""

    kind = "one_mean"
    outcome: Numeric
    sample: Sample
    units: Units
    against: Fraction | None = None
    exposure: Variable = EVERYONE
    occasions: tuple[Sample, ...] = ()
    """Of pairs, unless only their differences were given."""
    pairs: tuple[tuple[float, float], ...] = field(default=(), repr=False)
    """If they are few."""

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure, self.outcome.variable

    @property
    def is_paired(self) -> bool:
        return len(self.exposure.levels) == 2

    @property
    def total(self) -> int:
        return self.sample.size

    @property
    def title(self) -> str:
        return super().title if self.is_paired else self.outcome.name

    def input_for(self, kind: type, table: Table[Any]) -> object:
        one = OneSample(self.sample, self.units, self.against, "d" if self.is_paired else "x")
        return one if kind is OneSample else None

    def phrases(self) -> dict[str, object]:
        return self.outcome.as_outcome() | {"extent": "twice" if self.is_paired else "one"}

    def numbers(self) -> dict[str, object]:
        if not self.is_paired:
            return {"counts": [], "samples": [_figures(EVERYONE.levels[0], self.sample)]}
        samples = list(map(_figures, self.exposure.levels, self.occasions))
        return {"counts": [], "samples": samples, "changes": _figures(" − ".join(self.exposure.levels), self.sample)}

    def described(self) -> dict[str, object]:
        return {"unit": self.outcome.unit or None, **({} if self.against is None else {"against": self.against})}

    def in_full(self) -> dict[str, object]:
        return {"sample": _in_full(self.sample), "pairs": self.pairs}

    def named_figures(self) -> dict[str, tuple[Number, Style]]:
        return _named_figures(self.sample, self.units)


def _has_enough(sample: Sample, what: str, node: Node, settings: Settings, mend: str) -> bool:
    if sample.size < 2:
        has = "only one value" if sample.size else "no value"
        settings.faults.add(node, f"{what} has {has}, and at least two are needed", mend)
    return sample.size > 1


def groups_of(
    settings: Settings, outcome: Numeric, exposure: Variable, samples: Sequence[Sample], nodes: Sequence[Node]
) -> Groups | None:
    """`nodes` are where a fault of each group is shown."""
    settings.refuse("against", "'against' is for one group", "Remove it. For non-inferiority, use 'margin'.")
    mend = "One value has no spread. Merge the group with another, or leave it out."
    each = zip(exposure.levels, samples, nodes, strict=True)
    are_enough = [
        _has_enough(sample, f"the group {quote(label)}", node, settings, mend) for label, sample, node in each
    ]
    if not all(are_enough) or not are_workable(samples, outcome.name, nodes[0], settings.faults):
        return None
    return Groups(exposure=exposure, samples=tuple(samples), units=units_for(outcome.unit, samples), outcome=outcome)


def series_of(
    settings: Settings, outcome: Numeric, sample: Sample, node: Node, paired: Variable | None
) -> Series | None:
    faults = settings.faults
    before = len(faults)
    against = None
    if paired:
        settings.refuse("against", "pairs are tested against no change, so they take no 'against'", "Remove it.")
    elif written := settings.get("against"):
        against = Fraction(read_number(written, faults, "the value to test against") or 0)
    what = "the difference within pairs" if paired else quote(outcome.name)
    _has_enough(sample, what, node, settings, "One value has no spread. Check the data.")
    if len(faults) > before or not are_workable([sample], outcome.name, node, faults):
        return None
    units = units_for(outcome.unit, [sample])
    return Series(outcome=outcome, sample=sample, units=units, against=against, exposure=paired or EVERYONE)


def pairs_of(
    settings: Settings,
    outcome: Numeric,
    exposure: Variable,
    pairs: Sequence[tuple[tuple[float, float], int]],
    node: Node,
) -> Series | None:
    """Each pair has its reference last, and its count. A difference is of the values as they print."""
    occasions = tuple(sample_of((pair[side], size) for pair, size in pairs) for side in (0, 1))
    if not are_workable(occasions[:1], outcome.name, node, settings.faults):
        return None
    changes = sample_of((float(exact(first) - exact(second)), size) for (first, second), size in pairs)
    series = series_of(settings, outcome, changes, node, exposure)
    kept = tuple(pair for pair, size in pairs for _ in range(size)) if changes.size <= MOST_PAIRS_KEPT else ()
    return series and replace(series, occasions=occasions, pairs=kept)
