"""`model`: which of a list of exposures are adjusted for one another."""

from studyreport.data.tidying.header import loosely
from studyreport.errors import quote, suggest
from studyreport.study.nodes import Node
from studyreport.study.rows.categories import column_name
from studyreport.study.settings import Settings
from studyreport.study.variables import name_of, text_of


def _named(entry: Node, factors: list[Node], settings: Settings) -> Node | None:
    """By its name, or else by its column."""
    for called in (name_of, lambda factor: column_name(factor)[0]):
        found = [factor for factor in factors if loosely(called(factor)) == loosely(text_of(entry))]
        if len(found) > 1:
            message = f"{len(found)} exposures answer to {quote(text_of(entry))}"
            settings.faults.add(entry, message, "Give each a 'name' of its own, and use that.")
        if found:
            return found[0]
    mend = suggest(text_of(entry), map(name_of, factors), "exposures")
    mend += "\nA variable that is only to be held fixed goes under 'adjust_for'."
    settings.faults.add(entry, f"{quote(text_of(entry))} is not among the exposures", mend)
    return None


def _in_model(settings: Settings) -> list[Node]:
    factors = settings.listed("exposure")
    before = len(settings.faults)
    chosen: dict[str, Node] = {}
    for entry in settings.listed("model"):
        factor = _named(entry, factors, settings)
        if factor and chosen.setdefault(loosely(column_name(factor)[0]), factor) is not factor:
            message = f"the model would hold the column {quote(column_name(factor)[0])} twice"
            settings.faults.add(entry, message, "Keep one form of it in 'model'.")
    if len(chosen) + len(settings.listed("adjust_for")) < 2 and len(settings.faults) == before:
        mend = "List two or more exposures, or add covariates under 'adjust_for'."
        settings.faults.add(settings.key("model"), "a model of one variable adjusts for nothing", mend)
    return list(chosen.values())


def with_model(settings: Settings, tables: list[Settings]) -> list[Settings]:
    """`tables` has one for each exposure. Those in the model are adjusted for the rest of it, and the others not."""
    if settings.get("model") is None:
        return tables
    if "exposure" not in tables[0].varied:
        mend = "With one exposure, list the covariates under 'adjust_for'."
        settings.refuse("model", "'model' picks from a list of exposures", mend)
        return tables
    if settings.meanings.format < 2:
        settings.faults.add(settings.key("model"), "'model' needs format 2", "Add 'format: 2' at the top of the file.")
        return tables
    factors = _in_model(settings)
    covariates = [*factors, *settings.listed("adjust_for")]
    return [
        each.adjusted_for(covariates) if each.get("exposure") in factors else each.without(["adjust_for"])
        for each in tables
    ]
