"""Plans one table of independent subjects, 2×2 or larger."""

from typing import Any

from studyreport.designs.common.contrasts import against_reference
from studyreport.designs.common.plan_section import withhold_risks
from studyreport.designs.common.significance import sparseness
from studyreport.designs.common.tables import Layered, TwoWay, strata_of
from studyreport.designs.independent.data import Subjects
from studyreport.language.wording import Message
from studyreport.methods.estimands import EFFECTS
from studyreport.methods.inputs import supports_chi_square
from studyreport.methods.method import Method
from studyreport.methods.pairwise import MOST_LEVELS_FOR_ALL_PAIRS
from studyreport.methods.registry import METHODS, members, scale_of
from studyreport.planner.plan import Draft, Plan, Role
from studyreport.study.model import E, Stratifier, Table
from studyreport.study.participants import Subgroups

BOUND = METHODS["risk_difference.newcombe"]
"""It bounds the difference even where nobody, or everybody, has the event."""
USUAL_TESTS = ("pearson", "yates", "mh_chi_square", "likelihood_ratio")
_QUICKLY_EXACT = ((9, 300), (20, 60))
"""The most cells, with the most subjects."""


def plan_independent(table: Table[Subjects]) -> Plan[Subjects]:
    draft = Draft(table)
    withhold_risks(draft)
    if not table.data.varies:
        if table.data.is_two_by_two and all(table.data.row_totals) and not table.design.by_outcome:
            draft.add(BOUND.id, "further", Message("plan.bound"))
        return _nothing_to_compare(draft)
    default, reason = default_test(table)
    test = draft.choose_test(default, reason)
    if METHODS[default].exact and not (test.exact or test.order):
        draft.warn_of("sparse_test", test.id, default)
    if not table.data.is_two_by_two:
        _add_for_larger_table(draft)
        has_contrasts = table.data.shape[1] == 2 and table.wishes.contrasts
        return draft.finish(contrasts=_contrasts(table) if has_contrasts else ())
    lead = _add_measures(draft, test)
    draft.add_allowed([METHODS["selection_factor"]], "further", Message("plan.selection_factor"))
    draft.add_e_value()
    draft.add_requested()
    draft.cross_check(*USUAL_TESTS, "fisher", "fisher_midp", METHODS[lead].family)
    return draft.finish(lead)


def _nothing_to_compare(draft: Draft[E]) -> Plan[E]:
    families = EFFECTS if draft.data.shape[1] == 2 else ("cramers_v",)
    wished = (draft.wishes.test, draft.wishes.measure, *draft.wishes.methods)
    asked = [name for name in wished if name and name != "all"]
    names = ("pearson", "fisher", *families, *asked)
    kept = {name for choice in draft.choices.values() for name in (choice.method.id, choice.method.family)}
    draft.withhold("no_variation", *(name for name in names if name not in {*draft.withheld, *kept}))
    return draft.finish()


def default_test(table: Table[TwoWay]) -> tuple[str, Message]:
    expected = table.data.occupied.expected
    binary = table.data.is_two_by_two
    if not supports_chi_square(expected, table.min_expected):
        mid_p = table.wishes.modern and binary
        return "fisher_midp" if mid_p else "fisher", Message(
            "plan.sparse", mid_p=mid_p, **sparseness(expected, table.min_expected)
        )
    one_sided = binary and table.level.alternative != "two-sided"
    return "z_proportions" if one_sided else "pearson", Message(
        "plan.large", one_sided=one_sided, **sparseness(expected, table.min_expected)
    )


def _add_for_larger_table(draft: Draft[Subjects]) -> None:
    data = draft.data
    for ordered in ("trend", "linear_by_linear"):
        if not METHODS[ordered].obstacle(draft.table) and data.has_ordered_run:
            draft.add(ordered, "further", Message(f"plan.{ordered}"))
            draft.add("departure_from_trend", "further", Message("plan.departure_from_trend"))
            draft.add_allowed([METHODS["gamma"]] if data.shape[1] > 2 else [], "further", Message("plan.gamma"))
            break
    draft.add("cramers_v", "measure", Message("plan.cramers_v"))
    draft.add("adjusted_residuals", "further", Message("plan.adjusted_residuals"))
    # Of very many levels, each is tested against the reference alone.
    if draft.wishes.contrasts or data.shape[0] <= MOST_LEVELS_FOR_ALL_PAIRS:
        draft.add_allowed([METHODS["pairwise_holm"]], "further", Message("plan.pairwise_holm"))
    draft.add_requested(lambda method: not method.compares_two_levels)
    # Freeman and Halton's test is offered unasked only where it is quick.
    quick = any(data.size <= cells and data.total <= subjects for cells, subjects in _QUICKLY_EXACT)
    draft.cross_check("pearson", "likelihood_ratio", *(["fisher"] if quick else []))


def _contrasts(table: Table[TwoWay]) -> tuple[Plan[TwoWay], ...]:
    asked = table.wishes.measure
    each = table if asked and members(asked)[0].compares_two_levels else table.wishing(measure=None)
    return tuple(plan_measures(each.of(table.data.keeping(rows))) for rows in against_reference(table.data.exposure))


def plan_measures(table: Table[TwoWay]) -> Plan[TwoWay]:
    """The measures alone of a 2×2 table that is part of a larger analysis."""
    draft = Draft(table)
    if not table.data.varies:
        return _nothing_to_compare(draft)
    lead = _add_measures(draft, METHODS[default_test(table)[0]])
    draft.add_requested(lambda method: method.compares_two_levels)
    return draft.finish(lead)


def _default_interval(family: str, table: Table[TwoWay], test: Method) -> tuple[str, Message]:
    (a, _), (c, _) = table.data.counts
    smallest = min(map(min, table.data.counts))
    modern = table.wishes.modern
    if family == "odds_ratio":
        if smallest and not test.exact:
            return "odds_ratio.woolf", Message("plan.woolf")
        variant = "midp" if modern or test == METHODS["fisher_midp"] else "exact"
        return f"odds_ratio.{variant}", Message("plan.exact_odds_ratio", zero=not smallest)
    if modern:
        return f"{family}.score", Message("plan.modern_score")
    if family == "risk_ratio":
        return ("risk_ratio.log", Message("plan.log")) if a and c else ("risk_ratio.score", Message("plan.no_events"))
    if smallest < 5:
        return "risk_difference.agresti_caffo", Message("plan.agresti_caffo", smallest=smallest)
    return "risk_difference.wald", Message("plan.wald", smallest=smallest)


def _add_measures(draft: Draft[Any], test: Method) -> str:
    """Adds the primary measure and those that go with it. Returns the one that leads the conclusion."""
    table = draft.table
    wish = draft.wishes.measure
    families = ["odds_ratio"] if table.design.by_outcome else list(EFFECTS)
    defaults = {family: _default_interval(family, table, test) for family in families}
    lead = defaults[families[0]][0]
    if wish:
        asked = METHODS[defaults[wish][0]] if wish in defaults else members(wish)[0]
        if asked.id != lead:
            draft.add_measure_asked(asked.id, lead)
            if asked.family in defaults:
                _warn_if_unwise(draft, asked, METHODS[defaults[asked.family][0]])
        lead = asked.id if asked.family in EFFECTS else lead
    for family, (method, interval) in defaults.items():
        if method == lead or family != METHODS[lead].family:
            role: Role = "further" if draft.finish().primary("measure") else "measure"
            draft.add(method, role, Message(f"plan.{family}", interval=interval))
    if table.design.randomised:
        draft.add("nnt", "further", Message("plan.nnt"))
    return lead


def _warn_if_unwise(draft: Draft[TwoWay], asked: Method, better: Method) -> None:
    (a, _), (c, _) = draft.data.counts
    is_sparse = min(map(min, draft.data.counts)) < 5
    by_cell = dict.fromkeys(("odds_ratio.woolf", "odds_ratio.modified_se"), is_sparse and better.exact)
    is_unreliable = {"risk_difference.wald": is_sparse, "risk_ratio.log": not (a and c), **by_cell}
    if asked != better and (asked.test_based or is_unreliable.get(asked.id)):
        draft.warn_of("test_based" if asked.test_based else "sparse_interval", asked.id, better.id)


def divide(table: Table[TwoWay], by: Subgroups) -> tuple[Layered, list[Plan[TwoWay]]]:
    layers = {label: cells for label, cells in zip(by.levels, by.cells, strict=True) if any(map(any, cells))}
    divided = table.of(Layered.of(table.data.sides, table.design, Stratifier(by.name), layers))
    return divided.data, list(map(plan_measures, strata_of(divided.wishing(measure=scale_of(table).id))))
