"""Objects to a `test`, `measure` or `methods` that the design or the table cannot support."""

from studyreport.errors import quote
from studyreport.methods.registry import members
from studyreport.methods.strata import SCALES
from studyreport.planner.plan import Plan
from studyreport.study.reader import Request


def vet(request: Request) -> tuple[str, str] | None:
    """What is wrong and its mend. A family is supported if any of its methods is."""
    table, design = request.table, request.design
    if design.layout == "meta" and request.name in SCALES:
        return None  # It stands for its pooled forms.
    obstacles = [
        method.obstacle(table) if table else method.design_obstacle(design, request.rare_outcome)
        for method in members(request.name)
    ]
    if not (all(obstacles) and obstacles and (need := obstacles[0])):
        return None
    shape = "×".join(map(str, table.shape)) if table else ""
    why = need.objection.format(design=design.name, shape=shape)
    return f"{quote(request.name)} cannot be used here: {why}", need.mend


def unmet(request: Request, plan: Plan) -> tuple[str, str] | None:
    """The last guard: a request that the plan neither meets nor withholds with a reason."""
    name, design = request.name, request.design
    if request.key == "alternative":
        is_met = plan.primary("test") or any(reason.code == "no_variation" for reason in plan.withheld.values())
        return None if is_met else (f"a {design.name} has no test to make one-sided", "Remove 'alternative'.")
    parts = (plan, *plan.contrasts)
    wanted = members(name) + (members(f"random_{name}") if design.layout == "meta" else [])
    if not wanted or name in plan.withheld or any(method.id in part.choices for method in wanted for part in parts):
        return None
    return f"{quote(name)} cannot be used here: it has no place in this table's analysis", "Remove it."
