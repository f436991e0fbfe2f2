"""A study in a few lines of plain text, for the terminal."""

from typing import NamedTuple

from studyreport.designs.common.plan_section import plan_rows, withheld_reasons
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.filters import capitalised
from studyreport.document.naming import tag
from studyreport.document.prose import Prose
from studyreport.language.wording import plain_text
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.requests import unused_keys
from studyreport.planner.statement import Statement
from studyreport.study.model import Data


class HeadlineTexts(NamedTuple):
    """A table's main result, as the terminal and a site's index give it."""

    design: str
    estimate: str
    p: str
    cautions: tuple[str, ...]
    """Their codes."""
    line: str
    """The estimate, p and the gloss together."""
    test: str
    """What p is from, and whether it is one-sided."""
    gloss: str
    caution_texts: tuple[str, ...]
    comparison: str


def headline_texts(prose: Prose, analysis: TableAnalysis[Data]) -> HeadlineTexts:
    found = analysis.statement
    test = None if found.is_by_stratum else found.evidence
    p = test.p if test else None
    estimate = _estimate(prose, analysis)
    comparison = _comparison(prose, found)
    # Unnamed, a test would be taken for that of the figure before it.
    is_apart = bool(found.test and (_leads(found) == "figure" or (found.test.order and _leads(found) != "test")))
    line = prose.plain(
        "labels.one_line",
        estimate=f"{estimate} {comparison}".strip(),
        between=prose.markup("labels.before_p", is_apart=is_apart, tested=found.test) + " ",
        p=p,
        one_sided=bool(test and test.is_one_sided),
        gloss=found.gloss,
        cautions=len(found.cautions),
    )
    doubts = map(prose.plain, analysis.said("against_other_level"))
    return HeadlineTexts(
        design=capitalised(analysis.table.design.name),
        estimate=estimate,
        p=unmarked(amounts.p_number(p, analysis.table.test_level)) if p else "",
        cautions=tuple(caution.code for caution in found.cautions),
        line=". ".join([line, *doubts]),
        test=prose.plain("labels.test_name", method=found.test, test=test) if p else "",
        gloss=capitalised(prose.plain(found.gloss)) if found.gloss else "",
        caution_texts=tuple(prose.plain(caution.message) for caution in found.cautions),
        comparison=comparison,
    )


def _comparison(prose: Prose, found: Statement) -> str:
    if found.span and not found.measure:
        return prose.plain("labels.span_groups", **found.span.facts)
    if not (found.measure and found.comparison):
        return ""
    exposure, compared, reference = found.comparison
    return prose.plain("labels.versus", compared=[tag(exposure, level) for level in compared], reference=reference)


def _leads(found: Statement) -> str:
    """What stands for the table."""
    if found.measure:
        return "measure"
    if found.span:
        return "span"
    if found.figures:
        return "figure"
    return found.test.kind if found.test else "nothing"


def _estimate(prose: Prose, analysis: TableAnalysis[Data]) -> str:
    found = analysis.statement
    measure = found.measure
    facts: dict[str, object] = {
        "method": measure,
        "result": analysis.estimate(measure.id) if measure else None,
        "unit": measure.unit if measure else "",
        "tested": found.test,
        "span": found.span,
        "figure": next(iter(found.figures), None),
    }
    if found.span:
        facts |= found.span.facts
    return prose.plain("labels.headline", leads=_leads(found), **facts)


def plan_lines(prose: Prose, analysis: TableAnalysis[Data]) -> list[tuple[str, str]]:
    """Each line's heading and text. The results decide which test leads, as in the report."""
    plan = analysis.plan
    table = analysis.table
    lines = [(prose.plain("labels.design"), prose.plain("plan.terminal_design"))]
    for variable, key in zip(plan.data.sides, ("reference", "event"), strict=True):
        has_contrasts = key == "reference" and len(variable.levels) > 2 and plan.data.shape[1] <= 2
        is_settled = variable.chosen_by != "position" or table.guessed(key)
        if (len(variable.levels) == 2 or has_contrasts) and is_settled and table.design.compares:
            level = variable.levels[variable.focus]
            text = prose.plain("plan.terminal_focus", variable=variable, level=level, key=key)
            lines.append((prose.plain(f"labels.{key}"), text))
    planned = plan_rows(prose, plan, analysis.statement.leads)
    lines += [(plain_text(role), f"{plain_text(name)}. {plain_text(why)}") for role, name, why in planned]
    lines += [(prose.plain("labels.withheld"), prose.plain(reason)) for reason in withheld_reasons(prose, plan)]
    lines += [(prose.plain("labels.unused"), prose.plain("findings.unused_key", key=key)) for key in unused_keys(plan)]
    return lines + [(prose.plain("labels.cautions", several=False), prose.plain(caution)) for caution in plan.cautions]
