"""A test whose result is a number, in a problem set."""

from dataclasses import replace

from studyreport.designs import diagnostic
from studyreport.designs.common.given_values import write_samples
from studyreport.designs.common.resampling import places_in, sample_like, shared_out
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import Slips, Teaching
from studyreport.designs.diagnostic.roc import telling
from studyreport.designs.diagnostic.roc.data import Scored
from studyreport.document import amounts
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.roc import Scores
from studyreport.methods.samples import BY_HAND
from studyreport.study.model import Table
from studyreport.working.numbers import AS_GIVEN

_AT_THRESHOLD = diagnostic.SHAPE.teaching


def _write_given(writer: Writer, data: Scored) -> None:
    """Of many subjects, a part that needs the pairs in the right order is given their number."""
    if data.total <= BY_HAND:
        named = list(zip(data.outcome.levels, data.samples, strict=True))
        write_samples(writer, "", f"{data.marker.number.title}, by {data.outcome.name}", named)
        if data.cut and data.cut.prevalence:
            writer.say(Message("diagnostic.given_prevalence", stated=data.cut.prevalence))
    elif data.cut:
        diagnostic.write_given(writer, data.cut)


def _premises(table: Table[Scored]) -> list[Message]:
    ill, well = table.data.scores.sizes
    threshold = table.data.marker.threshold
    value = "" if threshold is None else amounts.number(threshold, AS_GIVEN)
    return [Message("questions.points_to", ill=ill, well=well), Message("questions.threshold", value=value)]


def _redrawn(data: Scored, total: int, stream: Stream) -> Scored:
    places = places_in(step.value for step in data.scores.steps)
    sizes = shared_out(data.scores.sizes, total)
    ill, well = (sample_like(*each, stream, places) for each in zip(data.samples, sizes, strict=True))
    subjects = ((value, own is ill, size) for own in (ill, well) for value, size in own.values)
    scores = Scores.of(subjects, data.marker.is_high)
    return replace(data, scores=scores, cut=data.cut and data.cut.with_layers([data.marker.counts(scores)]))


def _meaning(analysis: telling.Analysis, method: Method) -> Message:
    part = telling.at_threshold(analysis)
    return (
        diagnostic.meaning(part, method) if part and method.takes is not Scores else telling.meaning(analysis, method)
    )


def _slips(table: Table[Scored], method: Method) -> Slips:
    return _AT_THRESHOLD.slips(table.of(table.data.cut), method) if table.data.cut else ()


TEACHING = Teaching[Scored](
    _write_given,
    lambda _: ("sensitivity", "specificity", "auc", "auc.interpretation"),
    _redrawn,
    meaning=_meaning,
    slips=_slips,
    asking=lambda data, method: _AT_THRESHOLD.asking(data.cut, method) if data.cut else None,
    as_set=lambda table: table.of(replace(table.data, first=None, both=None)),
    premises=_premises,
)
