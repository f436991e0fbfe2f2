"""Events in person-time, with or without strata."""

from functools import partial

from studyreport.designs.common.shape import DataShape, Keys, Reading, Teaching, key, using
from studyreport.designs.common.slips import slips_by
from studyreport.designs.rates.concluding import afterword, answer, conclusion, headline, limits, meaning, needs
from studyreport.designs.rates.data import FORM, PersonTime, adopted
from studyreport.designs.rates.groups import person_time_rows, read_rates
from studyreport.designs.rates.planning import divide, findings_of_rates, plan_rates
from studyreport.designs.rates.sections import framing, write_given, write_sections
from studyreport.methods.rates import RATE_RATIO
from studyreport.planner.plan import Plan


def _asks(plan: Plan[PersonTime]) -> tuple[str, ...]:
    if plan.strata:
        return ("rate_ratio", "strata", "mh_rate_ratio", "confounding", "conclusion")
    measures = ("measure", "interval", "interpretation") if plan.lead else ()
    return (*measures, "hypotheses", "p", "decision", "conclusion")


_KEYS = ("counts", "strata", "stratify_by", "time_unit", "per", "exposure", "rows")
READING = Reading(_KEYS, read_rates, person_time_rows, ("time", "events"), form=FORM, adopts=adopted)
_TIME = "Each group's person-time, also in contrasts and strata. 'counts' then holds the events."
_SLIPS = partial(slips_by, {"mh_rate_ratio": {"crude": "rate_ratio.log"}})
_UNIT = "What person-time is measured in, such as person-years; or a time to an event, such as days."
_PER = "The amount of person-time that rates are shown for, such as 100000. The JSON result stays per unit."

SHAPE = DataShape[PersonTime](
    holds=PersonTime,
    reading=READING,
    keys=Keys(
        study={"time_unit": using("label", _UNIT), "per": using("count", _PER)},
        data_file={
            "time": using("label", "The column that holds each row's person-time."),
            "events": using("label", "With 'time', the column that holds each row's number of events."),
            "repeated_for": key(
                ["string", "number", "array"],
                "With 'events', a column such as the cause, for each of whose values the same time is repeated.",
                items={"type": ["string", "number"]},
            ),
        },
        table_result={"time": key("array", _TIME, items={"type": "number"}), "time_unit": key("string", _UNIT)},
    ),
    plan=plan_rates,
    findings=findings_of_rates,
    conclusion=conclusion,
    answer=answer,
    needs=needs,
    afterword=afterword,
    limits=limits,
    headline=headline,
    write_sections=write_sections,
    by_level=lambda data: list(zip(data.events, data.time, strict=True)),
    effect=RATE_RATIO,
    divide=divide,
    teaching=Teaching(write_given, _asks, PersonTime.redrawn, framing, meaning, slips=_SLIPS, topic="rates"),
)
