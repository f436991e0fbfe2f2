"""A study in a few lines of plain text, for the terminal."""

from typing import NamedTuple

from studyreport.designs.common.plan_section import plan_rows, withheld_reasons
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.filters import capitalised
from studyreport.document.prose import Prose
from studyreport.language.wording import plain_text
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.requests import unused_keys
from studyreport.planner.statement import Headline
from studyreport.study.model import Data

_ASSUMPTIONS = ("direction_from_order", "reference_at_low_end", "against_other_level")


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


def headline_texts(prose: Prose, analysis: TableAnalysis[Data]) -> HeadlineTexts:
    table = analysis.table
    found = analysis.statement
    method = found.test
    test = analysis.test(method.id) if method and method.kind == "test" else None
    p = test.p if test else None
    cautions = [finding for finding in analysis.findings if finding.is_caution]
    estimate = _estimate(prose, analysis, found)
    # Unnamed, a test would be taken for that of the figure before it.
    is_apart = bool(method and (_leads(found) == "figure" or (method.order and _leads(found) != "test")))
    between = prose.markup("labels.before_p", is_apart=is_apart, tested=method)
    tested = {"between": between + " ", "p": p, "one_sided": bool(test and test.is_one_sided)}
    line = prose.plain("labels.one_line", estimate=estimate, cautions=len(cautions), gloss=found.gloss, **tested)
    if guesses := [message for code in _ASSUMPTIONS for message in analysis.said(code)]:
        line = f"{line}. {' '.join(map(prose.plain, guesses))}"
    return HeadlineTexts(
        design=capitalised(table.design.name),
        estimate=estimate,
        p=unmarked(amounts.p_number(p, table.test_level)) if p else "",
        cautions=tuple(finding.code for finding in cautions),
        line=line,
        test=prose.plain("labels.test_name", method=method, test=test) if p else "",
        gloss=capitalised(prose.plain(found.gloss)) if found.gloss else "",
        caution_texts=tuple(prose.plain(finding.message) for finding in cautions),
    )


def _leads(found: Headline) -> str:
    """What stands for the table."""
    if found.measure:
        return "measure"
    if found.span:
        return "span"
    if found.figures:
        return "figure"
    return found.test.kind if found.test else "nothing"


def _estimate(prose: Prose, analysis: TableAnalysis[Data], found: Headline) -> str:
    measure = found.measure
    result = analysis.estimate(measure.id) if measure else None
    facts = {"method": measure, "result": result, "unit": measure.unit if measure else "", "tested": found.test}
    of_span = found.span.facts if found.span else {}
    figure = next(iter(found.figures), None)
    return prose.plain("labels.headline", leads=_leads(found), span=found.span, figure=figure, **(facts | of_span))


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
    planned = plan_rows(prose, plan, analysis.statement.leads)
    lines += [(plain_text(role), f"{plain_text(name)}. {plain_text(why)}") for role, name, why in planned]
    lines += [(prose.plain("labels.withheld"), prose.plain(reason)) for reason in withheld_reasons(prose, plan)]
    lines += [(prose.plain("labels.unused"), prose.plain("findings.unused_key", key=key)) for key in unused_keys(plan)]
    return lines + [(prose.plain("labels.cautions", several=False), prose.plain(caution)) for caution in plan.cautions]
