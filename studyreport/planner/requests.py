"""What a study asks for that its design or its table cannot support, and which of its keys its plan depends on."""

from typing import Any

from studyreport.errors import Objection, quote
from studyreport.methods.estimands import ODDS_RATIO
from studyreport.methods.registry import stands_for
from studyreport.planner.plan import Plan
from studyreport.study.design import Design
from studyreport.study.model import Data, Role, Table


def vet(name: str, design: Design, rare_outcome: bool, table: Table[Any] | None) -> Objection:
    """A family is supported if any of its methods is. `table` is None where its counts could not be read."""
    methods = stands_for(name, design)
    # What is amiss with the family's own method for this design says more than that another is for another.
    methods.sort(key=lambda method: method.design_obstacle(design, rare_outcome) is not None)
    obstacles = [
        method.obstacle(table) if table else method.design_obstacle(design, rare_outcome) for method in methods
    ]
    if not (all(obstacles) and obstacles and (need := obstacles[0])):
        return None
    why = need.objection.format(design=design.in_full, shape="×".join(map(str, table.data.shape)) if table else "")
    return f"{quote(name)} cannot be used here: {why}", need.mend


def unmet(name: str, plan: Plan[Any]) -> Objection:
    """The last guard: a request that the plan neither meets nor withholds with a reason."""
    parts = (plan, *plan.contrasts, *plan.groups)
    wanted = stands_for(name, plan.table.design)
    if not wanted or name in plan.withheld or any(method.id in part.choices for method in wanted for part in parts):
        return None
    return f"{quote(name)} cannot be used here: it has no place in this table's analysis", "Remove it."


def vet_one_sided(plan: Plan[Any]) -> Objection:
    is_planned = any(method.directional for method in plan.methods("measure"))
    if plan.primary("test") or is_planned or any(reason.code == "no_variation" for reason in plan.withheld.values()):
        return None
    return f"a {plan.table.design.name} has no test to make one-sided", "Remove 'alternative'."


def asks_for_contrasts(table: Table[Any]) -> bool:
    """Whether the study wants something that only a comparison of two levels gives."""
    wishes = table.wishes
    names = filter(None, (wishes.test, wishes.measure, *wishes.methods))
    methods = (method for name in names if name != "all" for method in stands_for(name, table.design))
    return bool(table.covariates) or any(method.compares_two_levels for method in methods)


def directed_sides(table: Table[Data], has_contrasts: bool) -> set[Role]:
    """The variables whose reference, or whose event, some result depends on."""
    design = table.design
    if not (design.compares and design.unit):
        return set()
    exposure, outcome = table.data.sides
    groups = len(exposure.levels)
    columns = len(outcome.levels)
    is_one_sided = table.level.alternative != "two-sided"
    has_trend = table.data.has_ordered_run and design.unit != "pairs"
    has_sign = has_contrasts or has_trend or is_one_sided
    needs_reference = has_contrasts or (groups == 2 and (columns <= 2 or has_sign))
    if groups > 2:
        # In a table of pairs, the event tells which member is the case, and so what the rows are.
        needs_event = has_sign or design.unit == "pairs" or outcome.favourable is not None
    else:
        needs_event = table.data.rests_on_event or is_one_sided
    needs: dict[Role, bool] = {"exposure": needs_reference, "outcome": columns == 1 or (columns == 2 and needs_event)}
    return {role for role, is_needed in needs.items() if is_needed}


def unused_keys(plan: Plan[Data]) -> list[str]:
    """They are not refused, because files that have them give right results."""
    design = plan.table.design
    wishes = plan.table.wishes
    exposure, outcome = plan.data.sides
    methods = [choice.method for part in (plan, *plan.contrasts) for choice in part.choices.values()]
    has_risks = design.frequency == "risk" and not design.by_outcome
    unused = {
        "reference": exposure.chosen_by == "name" and len(exposure.levels) > 2 and not plan.contrasts,
        "event": outcome.chosen_by == "name" and len(outcome.levels) > 2,
        "ordered": plan.data.has_ordered_run and not design.is_paired and not any(method.order for method in methods),
        "favourable": outcome.favourable is not None and not (has_risks or plan.table.margin),
        "rare_outcome": wishes.rare_outcome and not any(method.estimand == ODDS_RATIO for method in methods),
        "conventions": wishes.modern and not design.has_conventions,
        "alpha": plan.table.alpha != 0.05 and not design.unit and not plan.primary("measure"),
    }
    return [key for key, is_unused in unused.items() if is_unused and methods]
