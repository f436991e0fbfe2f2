"""Rates that are standardised, directly or indirectly."""

from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.contrasts import against_reference
from studyreport.designs.common.shape import DataShape, Keys, Reading, Slips, Teaching, key
from studyreport.designs.standardisation import concluding
from studyreport.designs.standardisation.concluding import CRUDE, DIRECT, RATIO, SMR
from studyreport.designs.standardisation.data import Standardised
from studyreport.designs.standardisation.populations import read_rows, read_typed
from studyreport.designs.standardisation.sections import write_given, write_sections
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import members
from studyreport.methods.results import Estimate
from studyreport.methods.single_group import ONE_RATE
from studyreport.methods.standardisation import STANDARDISED
from studyreport.planner.plan import Draft, Plan, Role
from studyreport.study.design import Design
from studyreport.study.model import Table

_SYNONYMS = tuple(f"{way}standardi{s}ation" for way in ("", "age-", "direct ", "indirect ") for s in "sz")[1:]
_SCOPES = (STANDARDISED.scope, ONE_RATE.scope)
_DESIGN = Design(
    "standardisation",
    "standardisation of rates",
    _SYNONYMS,
    "exposure",
    _SCOPES,
    frequency="rate",
    unit="events",
    has_conventions=False,
    about="Whole populations were counted, in bands of age.",
)


def _plan_group(table: Table[Standardised], lead: Method) -> Plan[Standardised]:
    draft = Draft(table)
    for method in (lead, DIRECT, SMR, CRUDE):
        role: Role = "further" if method.adjusted else "crude"
        if method == lead:
            role = "measure"
        draft.add_allowed([method], role, Message(f"standard.why_{method.family}"))
    if not table.data.standard.events:
        draft.withhold("no_standard_rates", SMR.id)
    if not table.data.standard.has_weights:
        draft.withhold("no_standard_weights", DIRECT.id)
    elif not table.data.is_direct:
        draft.withhold("only_total", DIRECT.id)
    return draft.finish(SMR.id if lead == SMR else None)


def _plan_ratio(table: Table[Standardised]) -> Plan[Standardised]:
    draft = Draft(table)
    draft.add(RATIO.id, "measure", Message("standard.why_ratio"))
    return draft.finish(RATIO.id)


def _plan(table: Table[Standardised]) -> Plan[Standardised]:
    data = table.data
    asked = members(table.wishes.measure or "")[:1]
    if not data.is_comparison:
        usual = SMR if data.standard.events else DIRECT
        lead = asked[0] if asked else usual
        return replace(plan := _plan_group(table, lead), groups=(plan,))
    lead = DIRECT if data.is_direct else SMR
    groups = tuple(_plan_group(table.of(data.keeping((row,))), lead) for row in range(len(data.groups)))
    compared = against_reference(data.exposure) if lead == DIRECT else ()
    ratios = tuple(_plan_ratio(table.of(data.keeping(rows))) for rows in compared)
    whole = replace(ratios[0], table=table) if len(ratios) == 1 else Draft(table).finish(contrasts=ratios)
    return replace(whole, groups=groups, withheld=groups[0].withheld)


def _asks(plan: Plan[Standardised]) -> tuple[str, ...]:
    ratio = ("measure", "interval") if RATIO.id in plan.choices else ()
    direct = (DIRECT.id,) if plan.data.is_direct else ()
    indirect = (SMR.id,) if plan.data.standard.events else ()
    return ("rate", *direct, *ratio, *indirect, "conclusion")


def _slips(table: Table[Standardised], method: Method) -> Slips:
    data = table.data
    first = data.groups[0]
    result = method.run(table)
    if method == DIRECT:
        yield "crude", Estimate(estimate=first.crude, per=data.base)
        yield "unweighted", Estimate(estimate=sum(first.rates, Fraction(0)) / len(first.rates), per=data.base)
    elif method == RATIO and data.groups[1].crude:
        yield "crude", Estimate(estimate=first.crude / data.groups[1].crude)
    elif method == SMR and isinstance(result, Estimate) and result.estimate:
        yield "expected_over_observed", Estimate(estimate=1 / result.estimate)
        if data.standard.has_weights:
            overall = sum(data.standard.events or ()) / sum(data.standard.sizes, Fraction(0))
            yield "crude", Estimate(estimate=first.crude / overall)


_KEYS = ("strata", "standard", "observed", "stratify_by", "time_unit", "per", "exposure", "rows")
_OBSERVED = "Standardisation: the total of the events, or each population's, where the strata have only their time."
_STANDARD = "WHO 2000-2025, European 2013 or US 2000; or for each stratum a weight, its rate, or its events and time."

SHAPE = DataShape[Standardised](
    holds=Standardised,
    designs=(_DESIGN,),
    reading=Reading(_KEYS, read_typed, read_rows, ("time", "events")),
    keys=Keys(
        study={
            "standard": key(["string", "object", "array"], f"Standardisation: {_STANDARD}"),
            "observed": key(["integer", "string", "object"], _OBSERVED, errorMessage="Write observed: 58"),
        },
        table_result={
            "time_by_stratum": key("array", "With 'observed', each population's time in each stratum."),
            "standard": key("object", "The standard's 'name' if it is built in, its 'strata' and its 'weights'."),
        },
        method_result={
            "observed_events": key("integer", "Of an SMR, the events that were seen."),
            "expected_events": key("number", "Those that the standard's rates would give."),
        },
    ),
    plan=_plan,
    findings=concluding.findings,
    conclusion=concluding.conclusion,
    answer=concluding.answer,
    needs=lambda plan: plan.methods("measure"),
    afterword=concluding.afterword,
    limits=concluding.limits,
    headline=concluding.headline,
    write_sections=write_sections,
    teaching=Teaching(
        write_given,
        _asks,
        Standardised.redrawn,
        meaning=concluding.meaning,
        slips=_slips,
        asking=lambda _, method: Message("questions.smr") if method == SMR else None,
    ),
)
