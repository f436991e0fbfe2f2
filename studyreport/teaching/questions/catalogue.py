"""Every figure that a table has, by name."""

from typing import Any

from studyreport.labels import folded, slug
from studyreport.planner.plan import Plan
from studyreport.report.names import names_in
from studyreport.teaching.questions import arguments, descriptives, figures, models
from studyreport.teaching.questions.figures import Figure


def figures_of(plan: Plan[Any]) -> dict[str, Figure]:
    return figures.of_counts(plan) | arguments.of_odds(plan) | descriptives.of_numbers(plan) | models.of_terms(plan)


def key_among(known: dict[str, Figure], name: str) -> str:
    """A group or a term may be written with its spaces and capitals."""
    kind, _, who = folded(name).partition(".")
    return folded(name) if folded(name) in known or not who else f"{kind}.{slug(who)}"


def figure_named(plan: Plan[Any], name: str) -> Figure | None:
    """Unless the name is a result's, and that comes first."""
    known = figures_of(plan)
    figure = known.get(key_among(known, name))
    if figure is None or figure.comes_first:
        return figure
    return None if folded(name) in names_in(plan) else figure
