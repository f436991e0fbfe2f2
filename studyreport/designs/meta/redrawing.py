"""New numbers for the studies of a reviewer's sheet. Each keeps its size."""

from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.resampling import as_typed, places_in, sample_like
from studyreport.designs.common.sampling import Stream
from studyreport.designs.meta.data import Sheet
from studyreport.methods.samples import Sample
from studyreport.methods.study_effects import Means, OneGroup, Published, Reported

_STEADYING = 9
"""A mean moves as that of a sample this many times larger would, so that each study keeps its place among the rest."""
_TRIES = 20


def _means_like(study: Means, stream: Stream) -> Means:
    groups = (Sample(n, as_typed(mean), as_typed(sd) ** 2) for n, mean, sd in zip(*study, strict=True))
    first, second = (sample_like(group, _STEADYING * group.size, stream) for group in groups)
    return Means(study.n, (float(first.mean), float(second.mean)), (first.sd, second.sd))


def _published_like(study: Published, is_ratio: bool, stream: Stream) -> Published:
    """The whole interval moves, by about a third of a standard error. One that rounding would spoil stays as it was."""
    values = list(map(as_typed, study))
    _, lower, upper = values
    shift = (upper - lower) * stream.normal() / 12
    factor = max(Fraction(1, 2), 1 + 2 * shift / (upper + lower)) if is_ratio else 1
    moved = Published(*(float(round(x * factor if is_ratio else x + shift, places_in(study))) for x in values))
    is_sound = moved.lower < moved.estimate < moved.upper and (moved.lower > 0 or not is_ratio)
    return moved if is_sound else study


def _effect(study: Means | Published, is_ratio: bool) -> float:
    return study.mean[0] - study.mean[1] if isinstance(study, Means) else study.estimate - is_ratio


def _like(study: Reported, is_ratio: bool, stream: Stream) -> Reported:
    """An effect keeps its side and its rough size."""
    if isinstance(study, OneGroup):
        return study._replace(events=stream.binomial(study.n, study.events, study.n))
    old = _effect(study, is_ratio)
    for _ in range(_TRIES):
        new = _means_like(study, stream) if isinstance(study, Means) else _published_like(study, is_ratio, stream)
        if abs(_effect(new, is_ratio) - old) <= abs(old) / 3:
            return new
    return study


def redrawn_sheet(sheet: Sheet, _: int, stream: Stream) -> Sheet:
    is_ratio = sheet.scale.scale == "ratio"
    return replace(sheet, studies=tuple((label, _like(study, is_ratio, stream)) for label, study in sheet.studies))
