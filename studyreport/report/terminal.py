"""A study in a few lines of plain text, for the terminal."""

from studyreport.analysis.model import TableAnalysis
from studyreport.document import amounts
from studyreport.document.counts import unmarked
from studyreport.document.estimates import unit_of
from studyreport.document.planning import plan_rows, withheld_reasons
from studyreport.document.prose import Prose, capitalised
from studyreport.layouts import layout_of
from studyreport.planner.plan import Plan
from studyreport.planner.unused import unused_keys
from studyreport.wording import plain_text


def headline_texts(prose: Prose, analysis: TableAnalysis) -> tuple[str, str, str, tuple[str, ...], str]:
    """The design, the estimate, p, the cautions' codes, and all of it in one line."""
    table, (measure, method) = analysis.table, layout_of(analysis.table).headline(analysis)
    result, test = analysis.estimate(measure.id) if measure else None, analysis.test(method.id) if method else None
    cautions = tuple(finding.code for finding in analysis.findings if finding.is_caution)
    facts = {"method": measure, "result": result, "unit": unit_of(measure) if measure else "", "tested": method}
    estimate = prose.plain("labels.headline", table=table, **facts)
    p = test.p if test and method and method.kind == "test" else None
    line = prose.plain("labels.one_line", estimate=estimate, p=p, cautions=len(cautions))
    return (
        capitalised(table.design.name),
        estimate,
        unmarked(amounts.p_number(p, table.alpha)) if p else "",
        cautions,
        line,
    )


def plan_lines(prose: Prose, plan: Plan) -> list[tuple[str, str]]:
    """Each line's heading and text."""
    table = plan.table
    lines = [(prose.plain("labels.design"), prose.plain("plan.terminal_design", table=table))]
    for variable, key in ((table.exposure, "reference"), (table.outcome, "event")):
        has_focus = len(variable.levels) == 2 or (
            key == "reference" and len(variable.levels) > 2 and table.shape[1] <= 2
        )
        if has_focus and table.design.compares:
            level = variable.levels[variable.focus]
            lines.append(
                (
                    prose.plain(f"labels.{key}"),
                    prose.plain("plan.terminal_focus", variable=variable, level=level, key=key),
                )
            )
    lines += [
        (plain_text(role), f"{plain_text(name)}. {plain_text(why)}") for role, name, why in plan_rows(prose, plan)
    ]
    lines += [(prose.plain("labels.withheld"), prose.plain(reason)) for reason in withheld_reasons(prose, plan)]
    lines += [(prose.plain("labels.unused"), prose.plain("findings.unused_key", key=key)) for key in unused_keys(plan)]
    return lines + [(prose.plain("labels.cautions", several=False), prose.plain(caution)) for caution in plan.cautions]
