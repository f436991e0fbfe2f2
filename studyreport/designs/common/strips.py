"""A figure of a number in each group: its values or their box, and a mean or a median with its interval."""

from collections.abc import Sequence

from studyreport.document.charts import Strip, Strips
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.results import Estimate
from studyreport.methods.samples import Sample

_MOST_DOTS = 60
_MOST_STRIPS = 20


def _strip(label: str, sample: Sample, centre: Estimate | None, has_dots: bool) -> Strip:
    strip = Strip(label)
    if has_dots:
        strip = strip._replace(dots=tuple(value for value, size in sample.values for _ in range(size)))
    elif sample.values and sample.ends:
        quartiles = (value or 0 for value in sample.figures[2:])
        strip = strip._replace(box=(sample.ends[0], *quartiles, sample.ends[1]))
    if centre and centre.estimate is not None:
        strip = strip._replace(centre=float(centre.estimate))
    if centre and centre.lower is not None and centre.upper is not None:
        strip = strip._replace(limits=(float(centre.lower), float(centre.upper)))
    return strip


def write_strips(
    writer: Writer,
    groups: Sequence[tuple[str, Sample, Estimate | None]],
    axis: str,
    subject: Message,
    null: float | None = None,
) -> None:
    """`subject` opens the caption."""
    shown = groups[:_MOST_STRIPS]
    has_values = all(sample.values for _, sample, _ in shown)
    has_dots = has_values and all(sample.size <= _MOST_DOTS for _, sample, _ in shown)
    chart = Strips(tuple(_strip(*group, has_dots) for group in shown), axis, null)
    caption = Message(
        "means.strips",
        subject=subject,
        has_values=has_values,
        has_dots=has_dots,
        has_centres=any(centre for *_, centre in shown),
        has_line=null is not None,
        left_out=len(groups) - len(shown),
    )
    writer.figure(chart, caption, writer.prose.plain(caption))
