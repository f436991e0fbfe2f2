"""Measurements as a worksheet gives them, with nothing worked out."""

from collections.abc import Iterable, Sequence

from studyreport.designs.common.resampling import in_any_order
from studyreport.document import amounts
from studyreport.document.writer import Words, Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.samples import Sample
from studyreport.working.numbers import Number, Style, exact, places_of

_MOST_PLACES = 12


def aligned(values: Iterable[Number]) -> Style:
    """Each has as many decimals as any."""
    places = max((places_of(exact(value).normalize()) for value in values), default=0)
    return Style(digits=0, decimals=min(max(places, 0), _MOST_PLACES), whole=15, trim=False)


def write_lists(writer: Writer, title: Words, lists: Sequence[tuple[str, Sequence[str]]]) -> None:
    writer.bullets((Message("questions.listed", label=label, values=values) for label, values in lists), title=title)


def write_samples(writer: Writer, heading: str, title: str, samples: Sequence[tuple[str, Sample]]) -> None:
    """Each value, if they are known; or else each group's size, mean and SD."""
    caption = Message("questions.source", title=title)
    if all(sample.values for _, sample in samples):
        style = aligned(value for _, sample in samples for value, _ in sample.values)
        each = ((label, (value for value, size in own.values for _ in range(size))) for label, own in samples)
        write_lists(
            writer, caption, [(label, [amounts.number(x, style) for x in in_any_order(xs)]) for label, xs in each]
        )
        return
    head = [cell(heading), *(writer.words(f"means.{column}_heading") for column in ("size", "mean", "sd"))]
    style = aligned(figure for _, sample in samples for figure in (sample.mean, sample.sd))
    body = [
        [cell(label), cell(amounts.count(own.size)), *(cell(amounts.number(x, style)) for x in (own.mean, own.sd))]
        for label, own in samples
    ]
    writer.table(caption, [head], body, "lrrr")


def write_columns(writer: Writer, caption: Words, names: Sequence[str], subjects: Sequence[tuple[float, ...]]) -> None:
    """A row for each variable, and a column for each subject."""
    head = [writer.words("questions.subject"), *(cell(str(number + 1)) for number in range(len(subjects)))]
    rows = zip(names, zip(*subjects, strict=True), strict=True)
    body = [[cell(name), *(cell(amounts.number(value, aligned(row))) for value in row)] for name, row in rows]
    writer.table(caption, [head], body, "l" + "r" * len(subjects))
