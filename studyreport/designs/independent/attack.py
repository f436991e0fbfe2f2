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
from studyreport.document.writer import Writer, cell
from studyreport.labels import answers_of
from studyreport.language.wording import Message
from studyreport.methods.estimands import EFFECTS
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


def write_attack_table(writer: Writer, parts: Sequence[TableAnalysis[Subjects]]) -> bool:
    if not is_attack_table(parts):
        return False
    method = next(found for part in parts if (found := part.plan.primary("measure")))
    any_missing = any(part.finding("missing_excluded") for part in parts)
    with writer.about(parts[0].table):
        body = []
        for part in parts:
            table, own, test = part.data, part.plan.primary("measure"), part.primary_test
            (a, b), (c, d) = table.counts
            groups = ((a, c), (b, d)) if table.design.by_outcome else ((a, b), (c, d))
            exposed = table.exposure.levels[0]
            name = table.exposure.name + ("" if answers_of(table.exposure.levels) == [True, False] else f": {exposed}")
            estimate = estimate_cell(writer, method, part.estimate(own.id) if own else None)
            p = p_cell(writer, test, part.table.alpha)
            body.append([cell(name), *_group(writer, *groups[0]), *_group(writer, *groups[1]), estimate, p])
            body[-1] += [cell(amounts.count(rows.excluded if (rows := part.table.accounting) else 0))] * any_missing
        is_cohort = table.design.frequency == "risk" and not table.design.randomised
        sides = [writer.label(key)._replace(span=2) for key in ("attack_exposed", "attack_unexposed")]
        columns = [writer.label(key, observed=is_cohort) for key in ("attack_count", "attack_rate")]
        heading = writer.label("quantity_heading", method=method, unit=method.unit)
        last = [heading, writer.label("p"), *[writer.label("attack_missing")] * any_missing]
        head = [[cell(""), *sides, *(cell("") for _ in last)], [writer.label("attack_exposure"), *columns * 2, *last]]
        chosen = [parts.index(strongest(parts))]
        writer.table("data.attack", head, body, "lrrrrrr" + "r" * any_missing, note=_note(parts), stressed=chosen)
    return True
