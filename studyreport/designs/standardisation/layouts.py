"""Two more ways to type the strata: under the levels of a second variable, and with just their time."""

from collections.abc import Mapping

from studyreport.designs.common.timed.headings import Headings
from studyreport.errors import quote, suggest
from studyreport.labels import folded
from studyreport.study.model import Variable
from studyreport.study.nodes import Entries, Items, Node, Scalar, children
from studyreport.study.settings import Settings
from studyreport.study.values import PART_OF_WHOLE, read_count
from studyreport.study.variables import text_of


def _is_nested(node: Node | None, headings: Headings) -> bool:
    inner = children(node) if isinstance(node, Entries) else []
    names = [label for each in inner if isinstance(each, Entries) for label in each.keys]
    has_headings = any(headings.is_time(name) or "rate" in folded(name).split() for name in names)
    return bool(inner) and all(isinstance(each, Entries) for each in inner) and not has_headings


def _joined(node: Entries) -> Entries:
    flat = Entries(node.place)
    for outer, inner in node.values.items():
        assert isinstance(inner, Entries)
        for label, key in inner.keys.items():
            flat.put(Scalar(key.place, f"{outer}, {label}", quoted=True), inner.values[label])
    return flat


def unnested(settings: Settings, headings: Headings) -> Settings:
    """With two variables under `stratify_by`, `Men: {Young: ...}` is the stratum `Men, Young`."""
    if len(settings.listed("stratify_by")) != 2:
        return settings
    names_populations = "exposure" in settings and "strata" in settings
    for key in ("strata", "standard"):
        node = settings.get(key)
        is_of_populations = key == "strata" and names_populations and any("," in label for label in _labels(node))
        if isinstance(node, Entries) and _is_nested(node, headings) and not is_of_populations:
            settings = settings.holding(key, _joined(node))
    return settings


def _labels(node: Node | None) -> list[str]:
    return list(node.keys) if isinstance(node, Entries) else []


def _without_events(node: Node, headings: Headings, settings: Settings) -> Node:
    """A time, as a group that has none."""
    labels = _labels(node)
    has_events = (
        any(map(headings.is_events, labels)) or isinstance(node, Items) or PART_OF_WHOLE.fullmatch(text_of(node))
    )
    if has_events:
        mend = "Give each stratum just its time, as in Young: {time: 8000}; or remove 'observed'."
        settings.faults.add(node, "with 'observed', a stratum has no events of its own", mend)
    elif isinstance(node, Entries) and not (len(labels) == 1 and headings.is_time(labels[0])):
        return Entries(
            node.place, {name: _without_events(node.values[name], headings, settings) for name in labels}, node.keys
        )
    return Items(node.place, [Scalar(node.place, "0"), next(iter(children(node)), node)])


def with_no_events(settings: Settings, headings: Headings) -> Settings:
    """Strata that have only their time, as strata in which nothing happened."""
    strata = settings.get("strata")
    if not isinstance(strata, Entries):
        mend = "Give each a line, as in Young: {time: 8000}"
        settings.faults.add(strata or settings.own, "with 'observed', the strata cannot be pasted", mend)
        return settings
    each = {label: _without_events(node, headings, settings) for label, node in strata.values.items()}
    return settings.holding("strata", Entries(strata.place, each, strata.keys))


def read_observed(settings: Settings, node: Node, exposure: Variable) -> list[int] | None:
    """Each population's total."""
    faults = settings.faults
    levels = exposure.levels
    if isinstance(node, Entries) != (len(levels) > 1):
        example = "{" + ", ".join(f"{level}: 58" for level in levels[:2]) + "}" if len(levels) > 1 else "58"
        faults.add(node, "'observed' needs one total for each population", f"Write observed: {example}")
        return None
    given: Mapping[str, Node] = node.values if isinstance(node, Entries) else {levels[0]: node}
    before = len(faults)
    for label in (label for label in given if folded(label) not in map(folded, levels)):
        faults.add(given[label], f"{quote(label)} is not one of the populations", suggest(label, levels, "populations"))
    totals = {folded(label): read_count(each, faults) or 0 for label, each in given.items()}
    for level in (level for level in levels if folded(level) not in totals and len(faults) == before):
        faults.add(node, f"'observed' has no total for {quote(level)}", "Add it.")
    return [totals[folded(level)] for level in levels] if len(faults) == before else None
