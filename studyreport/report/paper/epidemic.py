"""The epidemic curve, and the dates of onset in words."""

from bisect import bisect_left
from datetime import date
from itertools import accumulate

from studyreport.document.charts import Columns
from studyreport.document.naming import as_answers, quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.study.participants import Onsets
from studyreport.study.whole import Study


def _day(day: date, key: str = "epidemic.day") -> Message:
    return Message(
        key,
        day=day.day,
        month=Message("epidemic.month", number=day.month),
        year=day.year,
        short=Message("epidemic.short_month", number=day.month),
    )


def _bin_facts(onsets: Onsets) -> dict[str, object]:
    return {"period": onsets.bin.period, "periods": onsets.bin.size, "is_one": onsets.bin.size == 1}


def epidemic_methods(study: Study) -> list[Message]:
    onsets = study.described.onsets
    return [Message("epidemic.methods", **_bin_facts(onsets))] if onsets else []


def _in_words(onsets: Onsets, figure: int) -> list[Message]:
    days = [day for (day, _), _ in onsets.counts]
    ranks = list(accumulate(size for _, size in onsets.counts))
    first, middle, last = (
        _day(date.fromordinal(day)) for day in (days[0], days[bisect_left(ranks, ranks[-1] / 2)], days[-1])
    )
    bars = onsets.bars()
    most = max(sum(counts) for _, counts in bars)
    peaks = [_day(start) for start, counts in bars if sum(counts) == most]
    span = {"first": first, "last": last, "middle": middle, "is_one_day": days[0] == days[-1]}
    said = [Message("epidemic.span", size=ranks[-1], undated=onsets.undated, figure=figure, **span)]
    if len(bars) > 1 and len(peaks) <= 2:
        said.append(Message("epidemic.peak", most=most, peaks=peaks, **_bin_facts(onsets)))
    return said


def _chart(writer: Writer, onsets: Onsets) -> Columns:
    """An empty bar at each end shows where the outbreak starts and ends."""
    plain = writer.prose.plain
    bars = onsets.bars()
    first = onsets.counts[0][0][0]
    starts = [onsets.bin.start(index, first) for index in range(-1, len(bars) + 1)]
    legend = [*as_answers(onsets.levels), plain("epidemic.not_known")] if onsets.by else [""]
    used = [at for at in range(len(legend)) if any(counts[at] for _, counts in bars)]
    empty = (0,) * len(used)
    counts = (empty, *(tuple(own[at] for at in used) for _, own in bars), empty)
    years = list(dict.fromkeys((starts[1].year, starts[-2].year)))
    tick = {"year": "epidemic.year_tick", "month": "epidemic.month_tick"}.get(onsets.bin.period, "epidemic.day_tick")
    return Columns(
        counts=counts,
        labels=tuple(plain(_day(start, tick)) for start in starts),
        axis=plain("epidemic.axis", years=years, **_bin_facts(onsets)),
        heading=plain("epidemic.heading"),
        legend=tuple(legend[at] for at in used) if onsets.by else (),
    )


def write_epidemic_curve(writer: Writer, study: Study, level: int = 2) -> None:
    if (onsets := study.described.onsets) is None:
        return
    with writer.about(study.described), writer.naming("figure.epidemic_curve"):
        writer.heading(level, "epidemic.section")
        writer.say(*_in_words(onsets, writer.next_figure))
        chart = _chart(writer, onsets)
        each = [
            f"{label}: {sum(counts)}" for label, counts in zip(chart.labels, chart.counts, strict=True) if any(counts)
        ]
        size = sum(size for _, size in onsets.counts)
        caption = Message("epidemic.caption", size=size, by=onsets.by and quoted(onsets.by), **_bin_facts(onsets))
        writer.figure(chart, caption, writer.prose.plain("epidemic.description", bars="; ".join(each)))
