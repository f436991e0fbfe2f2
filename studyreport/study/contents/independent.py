"""Independent subjects: one table under `counts`, or one for each of the `strata`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from studyreport.errors import quote
from studyreport.labels import folded, is_total
from studyreport.study import limits
from studyreport.study.contents.common import (
    Contents,
    bare_table,
    check_cells,
    has_subjects,
    outcome_in_rows,
    refuse_keys_of_data,
    settled,
    variable,
)
from studyreport.study.denominators import stated_size
from studyreport.study.designs import Design
from studyreport.study.grid import Grid, Groups, check_hidden_totals, read_grid
from studyreport.study.model import Stratifier, Stratum, Table, picked, summed
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, describe
from studyreport.study.pasted import read_pasted
from studyreport.study.settings import Settings
from studyreport.study.variables import distinct_labels, joined, stratifier_of, text_of

_CASE_WORDS = frozenset({"case", "cases", "control", "controls"})
_STATES = frozenset({"diseased", "disease", "no disease", "not diseased", "healthy", "ill", "sick", "well"})


def read_independent(settings: Settings, design: Design) -> Contents | None:
    faults, before = settings.faults, len(settings.faults)
    exposure, outcome = variable(settings, "exposure"), variable(settings, "outcome")
    nodes = table_nodes(settings)
    if exposure is None or outcome is None:
        for node in nodes.values():
            check_cells(node, settings)
        return None
    groups: Groups = "outcome" if design.fixes == "outcome" else "either" if design.id == "diagnostic" else "exposure"
    hints = {"outcome": _CASE_WORDS, "either": _CASE_WORDS | _STATES}.get(groups, frozenset())
    flipped, grids = outcome_in_rows(settings, exposure, outcome), dict[str, Grid]()
    for label, node in nodes.items():
        # The first table fixes any levels that were not listed, and the others must then match them.
        if grid := read_grid(
            node,
            exposure,
            outcome,
            faults,
            flipped,
            hints,
            doubts=() if "rows" in settings else [outcome.name],
            groups=groups,
        ):
            grids[label], exposure, outcome = grid, grid.first, grid.second
    rows, columns = settled(settings, exposure, outcome)
    if len(faults) > before or not grids or rows is None or columns is None:
        return None
    tables = {label: grid.counts(rows[1], columns[1]) for label, grid in grids.items()}
    strata = tuple(Stratum(label, counts) for label, counts in tables.items() if label and not is_total(label))
    table = bare_table(design, rows[0], columns[0], summed(counts for _, counts in strata) or tables[""])
    for label in filter(is_total, tables):
        if tables[label] != table.counts:
            message = f"the strata add up to {list(map(list, table.counts))}, not {list(map(list, tables[label]))}"
            faults.add(nodes[label], message, "Correct the count or the total that was mistyped.")
    _check_labels(table, strata, next(iter(nodes.values())), faults)
    if not has_subjects(table.counts, next(iter(nodes.values())), settings):
        return None
    if strata:
        return Contents(replace(table, strata=strata, stratifier=read_stratifier(settings, tables)))
    return Contents(table, picked(grids[""].cells, rows[1], columns[1]))


def _check_labels(table: Table, strata: Sequence[Stratum], node: Node, faults: Faults) -> None:
    """Holds the numbers against what the labels say of them."""
    check_hidden_totals({label: sum(counts, ()) for label, counts in strata}, node, faults)
    for side, lines in ((table.exposure, table.counts), (table.outcome, tuple(zip(*table.counts, strict=True)))):
        check_hidden_totals(dict(zip(side.levels, lines, strict=True)), node, faults)
        for level, line in zip(side.levels, lines, strict=True):
            if stated_size(level) not in (None, sum(line)):
                mend = "Correct them. Each subject is counted once, so give one outcome in each table."
                faults.add(node, f"the counts of {quote(level)} add up to {sum(line):,}", mend)


def table_nodes(settings: Settings) -> dict[str, Node]:
    """Each stratum's table by its label, or the only table under an empty label."""
    own, faults = settings.own.keys, settings.faults
    if "counts" in own and "strata" in own:
        faults.add(own["counts"], "a table takes 'counts' or 'strata', not both", "Remove it: the strata are added up.")
    if "strata" in own and "counts" not in own:
        settings.refuse("counts", "every table has 'strata', so 'counts' is not read", "Remove one or the other.")
    if "strata" not in own and ("counts" in own or "strata" not in settings):
        settings.refuse("strata", "every table has 'counts', so 'strata' is not read", "Remove one or the other.")
        settings.refuse("stratify_by", "'stratify_by' needs 'strata'", "Give a table for each stratum under 'strata'.")
        node = settings.require("counts", "Add the table, as in counts: [[84, 2916], [87, 4913]]")
        return {"": node} if node else {}
    node = settings.get("strata")
    if isinstance(node, Scalar) and "\n" in node.text.strip():
        if (pasted := read_pasted(node, (), faults)) is None:
            return {}
        node = pasted[0]
    if not isinstance(node, Entries) or sum(not is_total(label) for label in node.keys) < 2:
        found = "fewer than two strata" if isinstance(node, Entries) else describe(node) if node else "nothing"
        mend = "Give two or more, each as label: table, as in Boys: [[20, 100], [15, 150]]"
        faults.add(node or settings.key("strata"), f"{quote('strata')} cannot hold {found}", mend)
        return {}
    labels = distinct_labels(list(node.keys.values()), faults, limits.STRATA)
    return dict(zip(labels, node.values.values(), strict=True)) if labels else {}


def read_stratifier(settings: Settings, labels: Iterable[str]) -> Stratifier:
    """`labels` are those of the strata."""
    node, faults = settings.get("stratify_by"), settings.faults
    nodes = node.items if isinstance(node, Items) else [node] if node else []
    stratifiers, known = list(map(stratifier_of, nodes)), {folded(label): label for label in labels}
    if node and len({each.role for each in stratifiers}) > 1:
        faults.add(node, "these variables have different roles", "Make a table for each role.")
    for each in nodes:
        refuse_keys_of_data(settings, each)
    if isinstance(node, Entries) and isinstance(levels := node.values.get("levels"), Items) and "" not in known:
        listed = {folded(text_of(item)): text_of(item) for item in levels.items}
        for odd in sorted(key for key in known.keys() ^ listed.keys() if not is_total(key)):
            lack = "is not among these levels" if odd in known else "has no table under 'strata'"
            faults.add(levels, f"the stratum {quote((known | listed)[odd])} {lack}", "Give both the same labels.")
    return joined(stratifiers)
