"""Works out what each name under `ask` asks of a table."""

from difflib import get_close_matches
from typing import NamedTuple

from studyreport.designs.registry import plan_of, shape_of
from studyreport.errors import quote, suggest
from studyreport.labels import slug
from studyreport.methods.inputs import Crosstab
from studyreport.methods.registry import members, names, stands_for
from studyreport.planner.plan import Plan
from studyreport.planner.requests import vet
from studyreport.report.names import names_in
from studyreport.study.model import Data, Table
from studyreport.teaching.questions.catalogue import figure_named, figures_of, key_among
from studyreport.teaching.questions.counts import grids_of
from studyreport.teaching.questions.everyday import usual_name
from studyreport.teaching.questions.figures import withheld_figure
from studyreport.teaching.questions.misreadings import has_options
from studyreport.teaching.questions.numeric import STEPS, step_of
from studyreport.teaching.questions.refusal import Refusal

OF_A_TEST = ("test", "hypotheses", "conditions", "critical_value", "decision")
TOPICS: tuple[str, ...] = ("design", "expected_counts", "strata", "confounding", "conclusion", *OF_A_TEST)
TOPICS += ("table", "probability", "table_probability", "estimate_to_report")
_WITH_A_REASON = ("design", "test", "conditions", "decision", "confounding", "odds_ratio.both_ways")
ABOUT_A_RESULT = ("interpretation", "meaning", "bracket", *STEPS)
_PRIMARY = ("statistic", "df", "p", "measure", "estimate", "interval")
_PARTS = ("p", "statistic", "df", "estimate", "lower", "upper", "interval")
_FIGURES = (
    "risk",
    "odds",
    "rate",
    "exposure",
    "vaccine_effectiveness",
    "relative_risk_reduction",
    "absolute_risk_reduction",
    "odds_from_probability",
    "probability_from_odds",
    "coefficient",
    "ratio",
    "sd",
)
_OF_VALUES = ("q1", "q3", "iqr", "range")
_MOST_CELLS_BUILT = 60

_STEP_OF = {"expected_events": "smr", "observed_agreement": "kappa", "chance_agreement": "kappa", "bracket": "p"}
"""The method whose step is meant, where it may not be the main measure."""


class Asked(NamedTuple):
    topic: str
    name: str
    table: Table[Data]
    """With whatever method the question needs added to it."""


def resolve(written: str, table: Table[Data], of: str = "", wants_a_method: bool = False) -> Asked:
    """`of` is the result that an interpretation, a meaning or a standard error is about."""
    plan = plan_of(table)
    name = usual_name(written, plan)
    if name in TOPICS:
        _check_topic(name, plan)
        return Asked(name, "", table)
    stem, _, topic = name.rpartition(".")
    if topic == "reason":
        if stem not in _WITH_A_REASON:
            mend = f"These have one: {', '.join(_WITH_A_REASON)}. Or write your own 'question' and 'answer'."
            raise Refusal(f"{quote(written)} is not a reason that can be asked for", mend)
        return Asked(topic, stem, resolve(stem, table).table)
    if topic in ABOUT_A_RESULT:
        about = stem or of or _STEP_OF.get(topic, "measure")
        is_modelled = (figure := figure_named(plan, about)) is not None and figure.is_modelled
        return _about(topic, resolve(about, table, wants_a_method=not is_modelled), written)
    name = _at_a_time(name, plan)
    if (figure := figure_named(plan, name)) and figure.comes_first and not wants_a_method:
        return Asked("figure", key_among(figures_of(plan), name), table)
    if name not in names_in(plan):
        if plan.groups and (own := names_in(plan.groups[0]).get(name)) and own.method:
            return Asked("groups", name, table)
        if found := _figure(name, plan, written):
            return found
    return _result(name, plan, written)


def _at_a_time(name: str, plan: Plan[Data]) -> str:
    """A curve's name without a time is for the first of the study's."""
    family, _, rest = name.partition(".")
    times = plan.data.landmarks
    if not (times and members(family) and members(family)[0].is_at_times):
        return name
    written = rest.rpartition(".")[0] if rest.rpartition(".")[2] in _PARTS else rest
    if not written:
        return ".".join(filter(None, [family, f"{times[0]:.12g}", rest]))
    if written not in (f"{time:.12g}" for time in times):
        raise Refusal(
            f"the curve is not read at {quote(written)}", f"Add that time to the study, as in at: [{written}]"
        )
    return name


def _figure(name: str, plan: Plan[Data], written: str) -> Asked | None:
    known = figures_of(plan)
    stem = name.removesuffix(".estimate").removesuffix(".interval")
    kind, _, who = stem.partition(".")
    stem = key_among(known, stem)
    wants_interval = name.endswith(".interval")
    if stem in known and not (wants_interval and known[stem].comes_first and members(stem)):
        if wants_interval and not known[stem].has_interval:
            raise Refusal(f"{quote(stem)} has no interval here", "Remove '.interval'.")
        return Asked("figure", f"{stem}.interval" if wants_interval else stem, plan.table)
    groups = ("", "exposed", "reference", "overall", *map(slug, plan.data.sides[0].levels))
    if withheld_figure(plan, stem) and kind != "exposure" and slug(who) in groups:
        return Asked("withheld", stem, plan.table)
    if kind in _OF_VALUES and "sd" in known and kind not in known:
        raise Refusal(f"{quote(written)} needs each value, not just means", "Give the study its 'values'.")
    if kind in _FIGURES and not members(name):
        alike = [key for key in known if key.startswith(f"{kind}.")]
        mend = suggest(stem, alike, "names") if alike else "The manual's page of questions says which studies have it."
        mend = "For any share of a table, ask for 'probability'." if grids_of(plan.data) and not alike else mend
        raise Refusal(f"this table has no {quote(written)}", mend)
    return None


def _about(topic: str, asked: Asked, written: str) -> Asked:
    plan = plan_of(asked.table)
    figure = figures_of(plan).get(asked.name) if asked.topic == "figure" else None
    if figure and figure.meaning and topic == "interpretation":
        return asked._replace(topic="figure_meaning")
    plan = plan.groups[0] if asked.topic == "groups" and topic in STEPS else plan
    method, part, *_ = names_in(plan).get(asked.name, (None, "")) if asked.topic in ("result", "groups") else (None, "")
    is_measure = bool(method and method.kind == "measure")
    if topic == "bracket":
        if method is None or is_measure or method.exact or method.kind == "follow-up":
            mend = "Name a test that has a statistic, as in pearson.p.bracket; or ask for 'p'."
            raise Refusal(f"{quote(written)} cannot be looked up in a table", mend)
        return Asked(topic, asked.name if part == "p" else f"{method.id}.p", asked.table)
    if method and topic == "meaning":
        is_fit = part == "interval" or has_options(plan.table, method) if is_measure else method.kind != "follow-up"
    elif method and topic == "interpretation":
        is_fit = is_measure and shape_of(plan.table).teaching.meaning is not None
    elif method and method.is_at_times:
        is_fit = topic == "standard_error"
    else:
        result = method.run(plan.table) if method and is_measure and not method.builds_on else None
        is_fit = result is not None and step_of(result, topic) is not None
    if not is_fit:
        other = {
            "meaning": "Ask for 'interpretation', which is answered in words.",
            "interpretation": "Ask for 'conclusion'.",
        }
        mend = other.get(topic, "Name a method that has this step, as in odds_ratio.woolf.se")
        is_of_a_test = method and not is_measure and topic == "interpretation"
        raise Refusal(
            f"{quote(written)} cannot be asked of this result", "Ask for 'p.meaning'." if is_of_a_test else mend
        )
    return asked._replace(topic=topic)


def _result(name: str, plan: Plan[Data], written: str) -> Asked:
    table = plan.table
    stem, _, part = name.rpartition(".") if name.rpartition(".")[2] in _PARTS and "." in name else (name, "", "")
    if name not in names_in(plan) and members(stem):
        # The answer to asking for what the design withholds is the reason why.
        withheld = [family for family in plan.withheld if family in members(stem)[0].families]
        if withheld:
            return Asked("withheld", withheld[0], table)
        if objection := vet(stem, table.design, table.wishes.rare_outcome, table):
            raise Refusal(*objection)
        method = next(method for method in stands_for(stem, table.design) if not method.obstacle(table))
        table = table if method.id in plan.choices else table.wishing(methods=(*table.wishes.methods, method.id))
        plan = plan_of(table)
        if method.id not in plan.choices:
            if plan.contrasts and all(name in names_in(each) for each in plan.contrasts):
                return Asked("contrasts", name, table)
            raise Refusal(
                f"{quote(written)} is worked for each level, not for the whole table", "Ask for 'conclusion'."
            )
        if not part and name not in names_in(plan):
            return Asked("listing", method.id, table)
    found = names_in(plan).get(name)
    if found is None or found.method is None:
        if name in _PRIMARY or members(stem):
            mend = "Run 'studyreport plan' on the study to see what it has."
            raise Refusal(f"this table has no {quote(written)}", mend)
        topics = [*TOPICS, *ABOUT_A_RESULT]
        known = [*topics, *_PRIMARY, *names(), *figures_of(plan), *(key for key in names_in(plan) if "." in key)]
        close = get_close_matches(name, known, 1, 0.8)
        hint = (
            f"Did you mean {quote(close[0])}?"
            if close
            else f"The topics are: {', '.join(topics)}. 'studyreport methods' lists the methods. Or give a 'formula'."
        )
        raise Refusal(f"{quote(written)} is not something to ask", hint)
    if found.part in ("statistic", "df") and found.method.exact:
        raise Refusal(f"{found.method.name} has no {quote(written)}", "Ask for 'p'.")
    return Asked("result", name, table)


def _check_topic(topic: str, plan: Plan[Data]) -> None:
    teaching = shape_of(plan.table).teaching
    test = plan.primary("test")
    cells = sum(len(row) for _, grid in grids_of(plan.data) for row in grid.cells) if topic == "table" else 0
    subjects = plan.table.offers(Crosstab)
    is_fourfold = subjects and subjects.is_two_by_two and len(plan.data.layers) == 1
    has_a_role = plan.data.phrases().get("role") in ("mediator", "collider")
    lacks = {
        **dict.fromkeys(OF_A_TEST, (test is None or teaching.framing is None, "no test")),
        "expected_counts": (not (teaching.expected and test), "no expected counts of its own"),
        "strata": (not (plan.lead and any(part.lead for part in plan.strata)), "no 2×2 strata"),
        "confounding": ("change_in_estimate" not in plan.choices, "no 2×2 strata"),
        "estimate_to_report": (not (has_a_role and plan.lead), "no 2×2 strata of a mediator or a collider"),
        "table": (not 0 < cells <= _MOST_CELLS_BUILT, f"over {_MOST_CELLS_BUILT} cells" if cells else "no counts"),
        "table_probability": (not is_fourfold, "no single 2×2 table of independent subjects"),
    }
    if topic == "critical_value" and test and test.exact:
        raise Refusal(f"{test.name} has no critical value", "Ask for 'p' and 'decision'.")
    is_lacking, what = lacks.get(topic, (False, ""))
    if is_lacking:
        raise Refusal(f"{quote(topic)} cannot be asked: this table has {what}", "Remove it.")
