"""A number as the outcome. This is the shape of independent groups; `one_sample` has one group and pairs."""

from dataclasses import replace
from functools import partial

from studyreport.designs.common.in_subgroups import IN_PLACE_OF_STRATA, divided
from studyreport.designs.common.shape import DataShape, InPaper, Keys, Reading, Teaching, key
from studyreport.designs.means import teaching
from studyreport.designs.means.concluding import afterword, assumptions, conclusion, headline, meaning, portrayal
from studyreport.designs.means.data import FORM, Groups, adopted
from studyreport.designs.means.planning import findings_of_groups, plan_groups
from studyreport.designs.means.rows import read_rows
from studyreport.designs.means.sections import framing, write_in_paper, write_sections
from studyreport.designs.means.typed import read_typed
from studyreport.methods.estimands import MEAN_DIFFERENCE

READING = Reading(
    ("values", "means", "exposure", "against"),
    read_typed,
    read_rows,
    ("match",),
    mends={
        "counts": "Give each group's 'values', or its 'means'. For counts of events, remove 'type' and 'unit'.",
        **IN_PLACE_OF_STRATA,
    },
    form=FORM,
    adopts=adopted,
    other_tables=("means",),
    variable_keys=("outcome.type", "outcome.unit", "outcome.summary", "outcome.phrase"),
    needs_format_two=True,
)
_FIGURES = "'label', 'n', 'mean' and 'sd'; and 'q1', 'median' and 'q3' where the values are known"
_KEYS = Keys(
    study={
        "values": key(
            ["object", "array", "string"],
            "An outcome that is a number: each group's or occasion's list of values, or one list for one group.",
            errorMessage="Write values: {A: [3.1, 4.5, 2.2], B: [1.2, 2.9]}",
        ),
        "means": key(
            "object",
            "In place of 'values': each group's n, mean and sd. Of pairs, those of the differences.",
            errorMessage="Write means: {A: {n: 33, mean: -5.1, sd: 4.2}, B: ...}",
        ),
    },
    table_result={
        "unit": key(["string", "null"], "The unit of an outcome that is a number."),
        "samples": key("array", f"Of such an outcome, each group's {_FIGURES}. Contrasts and groups have it too."),
        "changes": key("object", "The same, of the differences within pairs."),
    },
    method_result={
        "table": key("array", "Of an analysis of variance, each 'source' with its 'ss', 'df' and 'ms'."),
        "differences": key("array", "For every pair of groups: its 'levels', 'estimate', 'lower' and 'upper'."),
    },
)

SHAPE = DataShape[Groups](
    holds=Groups,
    reading=READING,
    keys=_KEYS,
    plan=plan_groups,
    findings=findings_of_groups,
    headline=headline,
    conclusion=conclusion,
    afterword=afterword,
    assumptions=assumptions,
    write_sections=write_sections,
    by_level=lambda data: [(0, sample.size) for sample in data.samples],
    portrayal=portrayal,
    effect=MEAN_DIFFERENCE,
    divide=partial(divided, "mean_difference.welch", lambda data, samples: replace(data, samples=samples)),
    in_paper=InPaper(write_figure=write_in_paper),
    teaching=Teaching(
        teaching.write_groups,
        teaching.asks_of_groups,
        teaching.redrawn_groups,
        framing,
        meaning,
        slips=teaching.slips_of_groups,
        topic="means",
        as_set=teaching.groups_as_set,
        listed=teaching.listed_of_groups,
        groundwork=teaching.groundwork_of_groups,
    ),
)
