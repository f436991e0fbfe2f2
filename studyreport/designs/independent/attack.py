"""Many exposures against one outcome, as in an outbreak's food table."""

from collections.abc import Sequence
from fractions import Fraction

from studyreport.designs.common.estimates import estimate_cell
from studyreport.designs.common.plan_section import methods_used
from studyreport.designs.common.significance import p_cell
from studyreport.designs.independent.data import Subjects
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.naming import level_name
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.estimands import EFFECTS
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis, strongest


def is_attack_table(parts: Sequence[TableAnalysis[Subjects]]) -> bool:
    shared = {(part.table.design, part.data.outcome, part.table.alpha, part.table.wishes.measure) for part in parts}
    measures = {method.family for part in parts if (method := part.plan.primary("measure"))}
    is_distinct = len({part.data.exposure.name for part in parts if part.data.is_two_by_two}) == len(parts)
    return len(shared) == 1 and is_distinct and len(measures) == 1 and measures <= set(EFFECTS)


def _group(writer: Writer, part: int, rest: int) -> list[Cell]:
    share = amounts.percent(Fraction(part, part + rest)) if part + rest else NO_VALUE
    return [writer.label("of", part=part, whole=part + rest), cell(share)]


def _note(parts: Sequence[TableAnalysis[Subjects]]) -> Message:
    return Message("data.attack_note", methods=methods_used(parts))


def _row(writer: Writer, part: TableAnalysis[Subjects], method: Method) -> list[Cell]:
    table = part.data
    (a, b), (c, d) = table.counts
    first, second = ((a, c), (b, d)) if table.design.by_outcome else ((a, b), (c, d))
    name = level_name(table.exposure, table.exposure.levels[0])
    own = part.plan.primary("measure")
    estimate = estimate_cell(writer, method, part.estimate(own.id) if own else None)
    p = p_cell(writer, part.primary_test, part.table.alpha)
    return [cell(name), *_group(writer, *first), *_group(writer, *second), estimate, p]


def write_attack_table(writer: Writer, parts: Sequence[TableAnalysis[Subjects]]) -> bool:
    if not is_attack_table(parts):
        return False
    method = next(found for part in parts if (found := part.plan.primary("measure")))
    design = parts[0].table.design
    with writer.about(parts[0].table):
        body = [_row(writer, part, method) for part in parts]
        last = [writer.label("quantity_heading", method=method, unit=method.unit), writer.label("p")]
        if any(part.finding("missing_excluded") for part in parts):
            last.append(writer.label("attack_missing"))
            for row, part in zip(body, parts, strict=True):
                row.append(cell(amounts.count(part.table.accounting.excluded if part.table.accounting else 0)))
        is_cohort = design.frequency == "risk" and not design.is_trial
        sides = [writer.label(key)._replace(span=2) for key in ("attack_exposed", "attack_unexposed")]
        columns = [writer.label(key, observed=is_cohort) for key in ("attack_count", "attack_rate")]
        over = [cell(""), *sides, *(cell("") for _ in last)]
        names = [writer.label("attack_exposure"), *columns, *columns, *last]
        align = "l".ljust(len(names), "r")
        chosen = [parts.index(strongest(parts))]
        writer.table("data.attack", [over, names], body, align, note=_note(parts), stressed=chosen)
    return True
