"""A number as the outcome, in a problem set."""

import math
from collections.abc import Sequence
from dataclasses import replace

from studyreport.designs.common.given_values import write_columns, write_samples
from studyreport.designs.common.levels import listed_order
from studyreport.designs.common.resampling import (
    BLUR,
    as_typed,
    blurred,
    picked_from,
    places_in,
    sample_like,
    shared_out,
    summary_of,
)
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import ALSO_RIGHT, Slips
from studyreport.designs.common.slips import slips_with_t
from studyreport.designs.means.data import Groups, Series
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.ranks import approximations, by_sign
from studyreport.methods.results import Test
from studyreport.methods.samples import BY_HAND, OneSample, Sample, Samples, Units, sample_of
from studyreport.methods.t_tests import described, mean_difference, two_samples
from studyreport.planner.plan import Plan
from studyreport.study.model import Table
from studyreport.working.expression import Quantity
from studyreport.working.numbers import AS_GIVEN
from studyreport.working.steps import Item, Row, Step, Working, term

_OF_A_TEST = ("hypotheses", "statistic", "df", "p", "decision")


def _summarised(sample: Sample, units: Units) -> Sample:
    return sample if sample.is_typed else summary_of(sample.size, sample.mean, sample.sd, units.decimals)


def _is_summarised(table: Table[Groups] | Table[Series], numbers: int) -> bool:
    return numbers > BY_HAND and table.design.frequency != "median"


def _listed(samples: Sequence[Sample]) -> int:
    return sum(sample.size for sample in samples if sample.values)


def groups_as_set(table: Table[Groups]) -> Table[Groups]:
    """Courses compare several means with one pooled variance."""
    data = table.data
    if len(data.samples) > 2 and table.design.frequency != "median" and not table.wishes.test:
        table = table.wishing(test="anova", measure=table.wishes.measure or "mean_difference.pooled")
    if not _is_summarised(table, data.total):
        return table
    return table.of(replace(data, samples=tuple(_summarised(sample, data.units) for sample in data.samples)))


def series_as_set(table: Table[Series]) -> Table[Series]:
    data = table.data
    if _is_summarised(table, data.total * (2 if data.pairs else 1)):
        data = replace(data, sample=_summarised(data.sample, data.units), pairs=())
    return table.of(data if data.pairs else replace(data, occasions=()))


def listed_of_groups(data: Groups) -> int:
    return _listed(data.samples)


def listed_of_series(data: Series) -> int:
    return 2 * len(data.pairs) or _listed([data.sample])


def write_groups(writer: Writer, data: Groups) -> None:
    named = [(data.exposure.levels[row], data.samples[row]) for row in listed_order(data.exposure)]
    write_samples(writer, data.exposure.name, data.outcome.title, named)


def write_series(writer: Writer, data: Series) -> None:
    if data.pairs:
        caption = Message("questions.source", title=data.outcome.title)
        write_columns(writer, caption, data.exposure.levels[::-1], [pair[::-1] for pair in data.pairs])
    else:
        label = " − ".join(data.exposure.levels) if data.is_paired else ""
        write_samples(writer, "", data.outcome.title, [(label, data.sample)])


def asks_of_groups(plan: Plan[Groups]) -> tuple[str, ...]:
    return "measure", "interval", *_OF_A_TEST, "conclusion"


def asks_of_series(plan: Plan[Series]) -> tuple[str, ...]:
    return "measure", "standard_error", "interval", *_OF_A_TEST, "conclusion"


def redrawn_groups(data: Groups, total: int, stream: Stream) -> Groups:
    sizes = shared_out([sample.size for sample in data.samples], total)
    places = places_in(value for sample in data.samples for value, _ in sample.values)
    samples = (sample_like(sample, size, stream, places) for sample, size in zip(data.samples, sizes, strict=True))
    return replace(data, samples=tuple(samples))


def _change(pair: tuple[float, float]) -> float:
    return float(as_typed(pair[0]) - as_typed(pair[1]))


def _redrawn_pairs(data: Series, total: int, stream: Stream) -> Series:
    """The reference value moves, and then the change does, so that the two stay as alike as they were."""
    values = sorted(value for pair in data.pairs for value in pair)
    places = places_in(values)
    pairs = []
    for pair in picked_from([(pair, 1) for pair in data.pairs], total, stream):
        before = blurred(pair[1], BLUR * as_typed(data.occasions[1].sd), places, values, stream)
        after = min(max(as_typed(before) + as_typed(_change(pair)), as_typed(values[0])), as_typed(values[-1]))
        pairs.append((blurred(after, BLUR * as_typed(data.sample.sd), places, values, stream), before))
    occasions = tuple(sample_of((pair[side], 1) for pair in pairs) for side in (0, 1))
    return replace(
        data, pairs=tuple(pairs), occasions=occasions, sample=sample_of((_change(pair), 1) for pair in pairs)
    )


def redrawn_series(data: Series, total: int, stream: Stream) -> Series:
    size = max(total, 2)
    return (
        _redrawn_pairs(data, size, stream)
        if data.pairs
        else replace(data, sample=sample_like(data.sample, size, stream))
    )


def groundwork_of_groups(table: Table[Groups], method: Method) -> Sequence[Item]:
    data = table.data
    work = Working()
    if method.takes is Samples and not method.is_of_ranks:
        indexes = "10" if len(data.samples) == 2 else map(str, range(1, len(data.samples) + 1))
        for index, label, sample in zip(indexes, data.exposure.levels, data.samples, strict=True):
            described(work, OneSample(sample, data.units), index, f", {label}")
    return work.items


def groundwork_of_series(table: Table[Series], method: Method) -> Sequence[Item]:
    work = Working()
    rows: list[Row] = []
    for after, before in table.data.pairs:
        first, second = Quantity("x_1", as_typed(after), AS_GIVEN), Quantity("x_0", as_typed(before), AS_GIVEN)
        rows.append([second, first, term("Difference", "d", first - second, AS_GIVEN)])
    if rows:
        work.tabulate("differences", "Pair", [str(number + 1) for number in range(len(rows))], rows)
    if method.id in ("one_sample_t", "paired_t", "mean.z") and (one := table.offers(OneSample)):
        described(work, one)
    return work.items


def _of_ranks(table: Table[Groups] | Table[Series], method: Method, mean: float, variance: float) -> Slips:
    """The variance may allow for ties, or be this one, which does not."""
    test = method.run(table)
    if isinstance(test, Test) and test.statistic is not None:
        errors = (item.result.value for item in test.items if isinstance(item, Step) and item.role == "standard_error")
        variances = [variance, *(float(error) ** 2 for error in errors)]
        for other in approximations(float(test.statistic), mean, variances, table.level):
            yield ALSO_RIGHT, Test(p=other.p)


def slips_of_groups(table: Table[Groups], method: Method) -> Slips:
    own = replace(table.data, everyone=())
    if method.id == "mann_whitney":
        pairs = math.prod(sample.size for sample in own.samples)
        return _of_ranks(table, method, pairs / 2, pairs * (own.total + 1) / 12)
    return slips_with_t(table, method, math.sqrt(own.pooled_variance))


def slips_of_series(table: Table[Series], method: Method) -> Slips:
    data = table.data
    yield from slips_with_t(table, method, data.sample.sd)
    if method.id == "signed_rank" and (one := table.offers(OneSample)):
        n = sum(size for values in by_sign(one) for _, size in values)
        yield from _of_ranks(table, method, n * (n + 1) / 4, n * (n + 1) * (2 * n + 1) / 24)
    if data.occasions and (unpaired := {"paired_t": two_samples, "mean_change": mean_difference}.get(method.id)):
        groups = Samples(exposure=data.exposure, samples=data.occasions, units=data.units)
        yield "pairing_ignored", unpaired(True, groups, table.level)
