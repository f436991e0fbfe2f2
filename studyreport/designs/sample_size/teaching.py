"""A plan in a problem set: other assumptions for each version, and the usual slips."""

from dataclasses import replace
from fractions import Fraction
from typing import Any

from studyreport.designs.common.resampling import wobbled
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import Slips
from studyreport.designs.sample_size.data import EFFECTS, Planned, PlannedMeans
from studyreport.designs.sample_size.telling import facts_of, sizes_of
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.results import Estimate
from studyreport.methods.sample_size import Comparison, Means, Survey
from studyreport.study.model import Level, Table

_TRIES = 50


def slips(table: Table[Any], method: Method) -> Slips:
    plan = table.data.assumed
    result = method.run(table)
    assert isinstance(result, Estimate)
    if table.level.alternative == "two-sided":
        yield "one_sided", method.run(replace(table, level=Level(2 * table.alpha)))
    if plan.dropout:
        yield "no_dropout", method.function(replace(plan, dropout=Fraction(0)), table.level)
    if isinstance(plan, Survey):
        return
    if not plan.power:
        yield "beta", replace(result, estimate=1 - (result.estimate or 0))
    elif plan.ratio:
        yield "both_groups", replace(result, estimate=sum(sizes_of(result)))


def asking(data: Planned | PlannedMeans, method: Method) -> Message:
    plan = data.assumed
    if not (isinstance(plan, Survey) or plan.power):
        return Message("questions.power")
    return Message("size.asked", survey=isinstance(plan, Survey) or not plan.ratio, method=method)


def means_as_set(table: Table[PlannedMeans]) -> Table[PlannedMeans]:
    measure = table.wishes.measure or ("sample_size.z" if table.data.assumed.power else None)
    return table.of(replace(table.data, is_by_hand=True)).wishing(measure=measure)


def _share_like(share: Fraction, stream: Stream) -> Fraction:
    return wobbled(share, stream) if 2 * share <= 1 else 1 - wobbled(1 - share, stream)


def _size_like(size: int | None, stream: Stream) -> int | None:
    return size and max(size - size // 4, round(wobbled(Fraction(size), stream)))


def _comparison_like(data: Planned, plan: Comparison, stream: Stream) -> Comparison:
    """The effect is a round number in the form that the sheet gives it."""
    reference = _share_like(plan.reference, stream)
    if data.effect in ("", "exposed_risk", "case_exposure"):
        exposed = reference + wobbled(plan.exposed - plan.reference, stream)
    else:
        effect = facts_of(data)[data.effect]
        is_of_no_effect = plan.exposed == plan.reference
        exposed = EFFECTS[data.effect](reference, effect if is_of_no_effect else wobbled(effect, stream))
    return replace(plan, exposed=exposed, reference=reference, size=_size_like(plan.size, stream))


def _keeps_its_room(old: Comparison | Means, new: Comparison | Means) -> bool:
    return Fraction(2, 3) <= new.room / old.room <= Fraction(3, 2)


def redrawn(data: Planned, _: int, stream: Stream) -> Planned:
    plan = data.assumed
    if isinstance(plan, Survey):
        width = min(wobbled(plan.half_width, stream, digits=1), Fraction(1, 2))
        return replace(data, assumed=replace(plan, proportion=_share_like(plan.proportion, stream), half_width=width))
    others = (_comparison_like(data, plan, stream) for _ in range(_TRIES))
    return replace(
        data, assumed=next((new for new in others if 0 < new.exposed < 1 and _keeps_its_room(plan, new)), plan)
    )


def _means_like(plan: Means, stream: Stream) -> Means:
    difference, sd = wobbled(plan.mean_difference, stream), wobbled(plan.sd, stream)
    return replace(plan, mean_difference=difference, sd=sd, size=_size_like(plan.size, stream))


def redrawn_means(data: PlannedMeans, _: int, stream: Stream) -> PlannedMeans:
    others = (_means_like(data.assumed, stream) for _ in range(_TRIES))
    return replace(data, assumed=next((new for new in others if _keeps_its_room(data.assumed, new)), data.assumed))
