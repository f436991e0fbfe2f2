"""A time to an event: curves, the log-rank test and Cox's model."""

from dataclasses import replace
from functools import partial

from studyreport.designs.common.in_subgroups import IN_PLACE_OF_STRATA, divided
from studyreport.designs.common.shape import DataShape, InPaper, Keys, Reading, key, word
from studyreport.designs.survival.clock import DAYS_IN
from studyreport.designs.survival.clock import KEYS_OF_TIME as KEYS_OF_TIME
from studyreport.designs.survival.concluding import afterword, answer, conclusion, headline, portrayal
from studyreport.designs.survival.data import FORM, TimeToEvent, adopted
from studyreport.designs.survival.data import is_timed as is_timed
from studyreport.designs.survival.planning import COX, findings_of_survival, plan_survival
from studyreport.designs.survival.rows import read_rows
from studyreport.designs.survival.sections import write_in_paper, write_sections
from studyreport.designs.survival.teaching import TEACHING
from studyreport.designs.survival.typed import read_typed
from studyreport.language.wording import Message
from studyreport.methods.estimands import HAZARD_RATIO
from studyreport.study import limits

_AS_A_NUMBER = "Group it with 'cut', as in cut: [50, 65]. As a covariate under 'adjust_for', it can stay a number."
_OF_THE_TIME = "Remove it. The unit of the times goes under 'time_unit'."
READING = Reading(
    ("times", "exposure", *KEYS_OF_TIME),
    read_typed,
    read_rows,
    mends={
        **IN_PLACE_OF_STRATA,
        **dict.fromkeys(("exposure.type", "exposure.unit", "exposure.per"), _AS_A_NUMBER),
        **dict.fromkeys(("outcome.type", "outcome.unit", "outcome.summary"), _OF_THE_TIME),
    },
    column_mends={"time": "Remove it: the outcome's own 'time' names that column."},
    form=FORM,
    adopts=adopted,
    variable_keys=("outcome.time", "outcome.competing"),
    needs_format_two=True,
)
_HEIGHTS = "Each has its 'time', the number 'at_risk', and an 'estimate' with its limits. Each of 'groups' has it."
_KEYS = Keys(
    study={
        "times": key(
            ["object", "array", "string"],
            "Times to an event: each group's list, or one list for one group. A + marks a censored time.",
            errorMessage="Write times: {Drug: [6, 6+, 7], Placebo: [1, 2, 2]}",
        ),
        "at": key(
            ["array", "number"],
            "The times at which each curve is read, in the unit of the report.",
            items={"type": "number", "errorMessage": "Write a number alone. Its unit is that of the report."},
            maxItems=limits.LANDMARKS,
            errorMessage="List the times, as in at: [1, 5]",
        ),
        "report_in": word("The unit that the report gives times in, if it is not 'time_unit'.", *DAYS_IN),
    },
    table_result={
        "at": key("array", "The times at which each curve is read.", items={"type": "number"}),
        "competing": key("array", "The levels that compete with the event. 'counts' then has them in a third column."),
        "survival": key("array", f"The Kaplan-Meier curve at each of 'at'. {_HEIGHTS}"),
        "incidence": key("array", f"With 'competing', the cumulative incidence at each of 'at'. {_HEIGHTS}"),
    },
    method_result={
        "horizon": key("number", "The time up to which restricted means are taken."),
        "means": key("array", "Those restricted means, the reference's last."),
    },
)

SHAPE = DataShape[TimeToEvent](
    holds=TimeToEvent,
    reading=READING,
    keys=_KEYS,
    plan=plan_survival,
    findings=findings_of_survival,
    headline=headline,
    conclusion=conclusion,
    answer=answer,
    afterword=afterword,
    assumptions=lambda _: [Message("survival.limits")],
    write_sections=write_sections,
    by_level=lambda data: [(cohort.events, cohort.size - cohort.events) for cohort in data.cohorts],
    portrayal=portrayal,
    effect=HAZARD_RATIO,
    divide=partial(divided, COX, lambda data, cohorts: replace(data, cohorts=cohorts)),
    in_paper=InPaper(write_figure=write_in_paper),
    teaching=TEACHING,
)
