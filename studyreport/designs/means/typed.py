"""Reads `values` and `means`."""

from fractions import Fraction

from studyreport.designs.common.numeric import Numeric, read_groups, read_number, read_numeric, read_values
from studyreport.designs.common.one_group import ONE_GROUP, refuse_exposure
from studyreport.designs.means.data import groups_of, pairs_of, series_of
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.methods.samples import Sample, sample_of
from studyreport.study.contents import Contents, refuse_keys_of_data, settled, variable
from studyreport.study.design import Design
from studyreport.study.model import Data, Table
from studyreport.study.nodes import Entries, Faults, Node
from studyreport.study.settings import Settings
from studyreport.study.values import read_count

_FIGURES = ("n", "mean", "sd")
_EXAMPLE = "{n: 33, mean: -5.1, sd: 4.2}"
_FROM_OTHERS = "From a standard error, the SD is SE × √n."
_OF_PAIRS = (
    "A paired analysis needs the spread of the differences, which the two SDs do not give.\n"
    f"Give each pair's 'values', or the figures of the differences, as in means: {_EXAMPLE}"
)


def _summary(node: Node, faults: Faults) -> Sample | None:
    given = {folded(key): value for key, value in node.values.items()} if isinstance(node, Entries) else {}
    if set(given) != set(_FIGURES):
        faults.add(node, "a group needs just its 'n', its 'mean' and its 'sd'", f"Write {_EXAMPLE}. {_FROM_OTHERS}")
        return None
    size = read_count(given["n"], faults)
    mean = read_number(given["mean"], faults, "a mean")
    sd = read_number(given["sd"], faults, "an SD")
    if sd is not None and sd < 0:
        faults.add(given["sd"], "an SD cannot be negative", "Check the number.")
    elif size is not None and mean is not None and sd is not None:
        return Sample(size, Fraction(mean), Fraction(sd) ** 2)
    return None


def _listed(node: Node, faults: Faults) -> Sample | None:
    values = read_values(node, faults)
    return None if values is None else sample_of((value, 1) for value in values)


def _groups(settings: Settings, outcome: Numeric, key: str, node: Node) -> Data | None:
    example = "{A: [3.1, 4.5], B: [1.2, 2.9]}" if key == "values" else f"{{A: {_EXAMPLE}, B: ...}}"
    if isinstance(node, Entries) and set(map(folded, node.keys)) == set(_FIGURES):
        mend = f"Give each by its label, as in {example}\nFor one group, use 'design: single-group'."
        settings.faults.add(node, "two or more groups are needed here", mend)
        return None
    if (found := read_groups(settings, node, example)) is None:
        return None
    exposure, nodes = found
    samples = [(_listed if key == "values" else _summary)(each, settings.faults) for each in nodes]
    whole = [sample for sample in samples if sample]
    return groups_of(settings, outcome, exposure, whole, nodes) if len(whole) == len(nodes) else None


def _paired_values(settings: Settings, outcome: Numeric, node: Node) -> Data | None:
    faults = settings.faults
    if (found := read_groups(settings, node, "{Before: [140, 152], After: [132, 149]}")) is None:
        return None
    exposure, nodes = found
    if len(nodes) != 2:
        faults.add(node, f"pairs have two occasions, not {len(nodes)}", "Make a table for each two.")
        return None
    first, second = (read_values(each, faults) for each in nodes)
    if first is None or second is None:
        return None
    if len(first) != len(second):
        one, other = map(quote, exposure.levels)
        mend = "List the same subjects in the same order. For independent groups, use 'design: cohort' or 'trial'."
        faults.add(node, f"{one} has {len(first)} values, but {other} has {len(second)}", mend)
        return None
    return pairs_of(settings, outcome, exposure, [(pair, 1) for pair in zip(first, second, strict=True)], node)


def _paired_summary(settings: Settings, outcome: Numeric, node: Node) -> Data | None:
    faults = settings.faults
    if isinstance(node, Entries) and any(isinstance(each, Entries) for each in node.values.values()):
        faults.add(node, "each occasion's own mean and SD lose the pairing", _OF_PAIRS)
        return None
    declared = variable(settings, "exposure")
    if declared and len(declared.levels or ()) != 2:
        mend = "Write levels: [After, Before] and reference: Before, for a mean of After less Before."
        faults.add(declared.node, f"{quote(declared.name)} must list its two occasions", mend)
        return None
    found = settled(settings, declared)[0] if declared else None
    sample = _summary(node, faults)
    return series_of(settings, outcome, sample, node, found[0]) if found and sample else None


def _data(settings: Settings, design: Design, outcome: Numeric, key: str, node: Node) -> Data | None:
    if design.id == ONE_GROUP:
        refuse_exposure(settings)
        sample = (_listed if key == "values" else _summary)(node, settings.faults)
        return series_of(settings, outcome, sample, node, None) if sample else None
    if design.is_paired:
        return (_paired_values if key == "values" else _paired_summary)(settings, outcome, node)
    return _groups(settings, outcome, key, node)


def read_typed(settings: Settings, design: Design) -> Contents | None:
    faults = settings.faults
    before = len(faults)
    outcome = read_numeric(settings, "outcome")
    refuse_keys_of_data(settings, settings.get("outcome") or settings.own)
    keys = [key for key in ("values", "means") if key in settings.own.keys]
    if len(keys) > 1:
        faults.add(settings.key("means"), "a table takes 'values' or 'means', not both", "Keep the values.")
    key = next(iter(keys), "means" if "means" in settings else "values")
    node = settings.require(key, f"Add each group's list of values, or means: {{A: {_EXAMPLE}, B: ...}}, or 'data'.")
    if key == "means" and design.frequency == "median":
        faults.add(settings.key(key), "means give no medians", "Give 'values', or remove 'summary: median'.")
    data = _data(settings, design, outcome, key, node) if outcome and node and len(faults) == before else None
    return Contents(Table(design, data)) if data and len(faults) == before else None
