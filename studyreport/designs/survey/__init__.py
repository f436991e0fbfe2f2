"""A survey or a clustered trial: rows with weights, clusters or sampling strata."""

from studyreport.designs.common.shape import DataShape, Keys, Reading, key, using
from studyreport.designs.survey import planning, telling
from studyreport.designs.survey.data import FORM, Surveyed, adopted
from studyreport.designs.survey.reading import read_rows
from studyreport.designs.survey.sections import write_sections
from studyreport.designs.survey.teaching import TEACHING
from studyreport.language.wording import Message
from studyreport.study.sampled import KEYS

READING = Reading(
    ("counts", "exposure"),
    lambda *_: None,
    read_rows,
    KEYS,
    mends={
        "stratify_by": "To hold it fixed, use 'adjust_for'. A survey's strata go under data: {sampling_strata: ...}",
        "against": "Remove it, and see whether the interval holds that value.",
        "outcome.summary": "With weights or clusters, a number is compared by its mean. Remove it.",
    },
    form=FORM,
    adopts=adopted,
    variable_keys=("outcome.type", "outcome.unit", "outcome.phrase"),
    needs_format_two=True,
)
_KEYS = Keys(
    data_file={
        "weight": using("label", "The column of sampling weights. For a row that stands for several, use 'count'."),
        "cluster": using("label", "The column of the clusters that were sampled or assigned, at the first stage."),
        "sampling_strata": using("label", "The column of the strata within which the sample was drawn."),
    },
    table_result={
        "sampling": key("object", "The columns of a sample's design, with its clusters, strata and df."),
        "weighted": key("array", "Of such a sample, each group's label, n, total weight and weighted mean."),
    },
)
SHAPE = DataShape[Surveyed](
    holds=Surveyed,
    reading=READING,
    keys=_KEYS,
    plan=planning.plan,
    findings=planning.findings,
    headline=telling.headline,
    conclusion=telling.conclusion,
    answer=telling.answer,
    afterword=telling.afterword,
    limits=telling.limits,
    assumptions=lambda _: [Message("survey.limits")],
    write_sections=write_sections,
    by_level=lambda data: [(each.events, each.size - each.events) for each in data.sums] if data.shown[1:] else (),
    portrayal=telling.portrayal,
    teaching=TEACHING,
)
