"""Keys that state something which may well be true, but which nothing in a table's plan depends on."""

from studyreport.planner.plan import Plan

_USE_SCORES = ("trend", "linear_by_linear", "rate_trend", "cmh_correlation", "cmh_row_means", "kappa.linear")
_HAVE_MODERN_FORMS = ("independent", "strata", "pairs", "meta")


def unused_keys(plan: Plan) -> list[str]:
    """They are not refused, because files that have them give right results."""
    table, (exposure, outcome) = plan.table, (plan.table.exposure, plan.table.outcome)
    methods = [choice.method for part in (plan, *plan.contrasts) for choice in part.choices.values()]
    has_run = any(variable.ordered and len(variable.levels) > 2 for variable in (exposure, outcome))
    has_risks = table.design.frequency == "risk" and table.design.fixes != "outcome" and not table.times
    unused = {
        "reference": exposure.chosen_by == "name" and len(exposure.levels) > 2 and not plan.contrasts,
        "event": outcome.chosen_by == "name" and len(outcome.levels) > 2,
        "ordered": has_run and not any(method.id in _USE_SCORES for method in methods),
        "favourable": outcome.favourable is not None and not has_risks,
        "rare_outcome": table.rare_outcome and not any("odds_ratio" in method.id for method in methods),
        "conventions": table.modern and table.layout not in _HAVE_MODERN_FORMS,
        "alpha": table.alpha != 0.05 and not table.design.unit,
    }
    return [key for key, is_unused in unused.items() if is_unused and methods]
