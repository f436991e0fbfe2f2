"""A study in a few lines of plain text, for the terminal."""

from studyreport.designs.common.plan_section import plan_rows, withheld_reasons
from studyreport.designs.registry import shape_of
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.filters import capitalised
from studyreport.document.prose import Prose
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.requests import unused_keys
from studyreport.study.model import Data
from studyreport.wording import plain_text

_ASSUMPTIONS = ("direction_from_order", "reference_at_low_end", "against_other_level")


def headline_texts(prose: Prose, analysis: TableAnalysis[Data]) -> tuple[str, str, str, tuple[str, ...], str]:
    """The design, the estimate, p, the cautions' codes, and all of it in one line."""
    table, found = analysis.table, shape_of(analysis.table).headline(analysis)
    measure, method, span, figure = found.measure, found.test, found.span, next(iter(found.figures), None)
    result, test = analysis.estimate(measure.id) if measure else None, analysis.test(method.id) if method else None
    cautions = tuple(finding.code for finding in analysis.findings if finding.is_caution)
    facts = {"method": measure, "result": result, "unit": measure.unit if measure else "", "tested": method}
    leads = "measure" if measure else "span" if span else "figure" if figure else method.kind if method else "nothing"
    estimate = prose.plain(
        "labels.headline", leads=leads, span=span, figure=figure, **(facts | (span.facts if span else {}))
    )
    p = test.p if test and method and method.kind == "test" else None
    is_one_sided = bool(test and test.is_one_sided)
    is_apart = bool(method and (leads == "figure" or (leads == "span" and method.order)))
    between = prose.markup("labels.before_p", is_apart=is_apart, tested=method)
    tested = {"between": between + " ", "p": p, "one_sided": is_one_sided}
    line = prose.plain("labels.one_line", estimate=estimate, cautions=len(cautions), gloss=found.gloss, **tested)
    if guesses := [message for code in _ASSUMPTIONS for message in analysis.said(code)]:
        line = f"{line}. {' '.join(map(prose.plain, guesses))}"
    p_text = unmarked(amounts.p_number(p, table.test_level)) if p else ""
    return capitalised(table.design.name), estimate, p_text, cautions, line


def plan_lines(prose: Prose, analysis: TableAnalysis[Data]) -> list[tuple[str, str]]:
    """Each line's heading and text. The results decide which test leads, as in the report."""
    plan, table = analysis.plan, analysis.table
    lines = [(prose.plain("labels.design"), prose.plain("plan.terminal_design"))]
    for variable, key in zip(plan.data.sides, ("reference", "event"), strict=True):
        has_focus = len(variable.levels) == 2 or (
            key == "reference" and len(variable.levels) > 2 and plan.data.shape[1] <= 2
        )
        if has_focus and table.design.compares:
            level = variable.levels[variable.focus]
            text = prose.plain("plan.terminal_focus", variable=variable, level=level, key=key)
            lines.append((prose.plain(f"labels.{key}"), text))
    planned = plan_rows(prose, plan, shape_of(table).headline(analysis).leads)
    lines += [(plain_text(role), f"{plain_text(name)}. {plain_text(why)}") for role, name, why in planned]
    lines += [(prose.plain("labels.withheld"), prose.plain(reason)) for reason in withheld_reasons(prose, plan)]
    lines += [(prose.plain("labels.unused"), prose.plain("findings.unused_key", key=key)) for key in unused_keys(plan)]
    return lines + [(prose.plain("labels.cautions", several=False), prose.plain(caution)) for caution in plan.cautions]
