"""The table of a number's figures in each group, and its values where they were typed."""

from collections.abc import Sequence

from studyreport.document import amounts
from studyreport.document.writer import Words, Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.samples import Sample, Units
from studyreport.working.numbers import AS_GIVEN

_MOST_LISTED = 40


def sample_facts(sample: Sample, units: Units) -> dict[str, object]:
    """Its figures, each with the style that it is shown in."""
    style = units.style_of(sample)
    figures = {"n": sample.size, "mean": sample.mean, "sd": sample.sd}
    return {**sample.figures._asdict(), **figures, "style": style, "trimmed": units.trimmed}


def write_figures(
    writer: Writer, heading: str, samples: Sequence[tuple[str, Sample, Units]], caption: Words = "means.caption"
) -> None:
    columns = ["size", "mean", "sd"]
    if all(sample.values for _, sample, _ in samples):
        columns.append("quartiles")
    if not any(sample.is_typed for _, sample, _ in samples):
        columns.append("range")
    head = [cell(heading), *(writer.words(f"means.{column}_heading") for column in columns)]
    body = []
    for label, sample, units in samples:
        ends = [amounts.number(end, units.trimmed) for end in sample.ends or ()]
        facts = sample_facts(sample, units) | {"ends": ends}
        body.append([cell(label), *(writer.words(f"means.{column}", **facts) for column in columns)])
    is_summarised = any(not (sample.values or sample.is_typed) for _, sample, _ in samples)
    note = "means.summarised" if is_summarised else ""
    writer.table(caption, [head], body, "l" + "r" * len(columns), note=note)


def write_values(writer: Writer, samples: Sequence[tuple[str, Sample]]) -> None:
    """So that a reader can check the sums. A data file's values stay in the file."""
    if writer.worked and all(sample.values and sample.size <= _MOST_LISTED for _, sample in samples):
        lines = []
        for label, sample in samples:
            values = [amounts.number(value, AS_GIVEN) for value, size in sample.values for _ in range(size)]
            lines.append(Message("means.values", label=label, values=values))
        writer.bullets(lines, title="means.in_order")
