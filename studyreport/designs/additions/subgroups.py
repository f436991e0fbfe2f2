"""`subgroups`: the estimate within each level of some variables, and whether it differs. The result stays the same."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

from studyreport.designs.additions.wrapping import Analysis, Wrapping
from studyreport.designs.common.estimates import interval_of, write_forest
from studyreport.designs.common.levels import ByLevel, out_of
from studyreport.designs.common.shape import DataShape
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.document.charts import Interval
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.interaction import interaction_of
from studyreport.methods.method import Method
from studyreport.methods.rates import RATE_RATIO
from studyreport.methods.registry import scale_of
from studyreport.methods.results import Test
from studyreport.planner.analysis import Finding
from studyreport.planner.plan import Choice, Plan
from studyreport.planner.running import finding
from studyreport.study.model import Table, Variable

_TINY = 3


def interaction(part: Analysis) -> tuple[Method, Test]:
    (method,) = part.plan.methods("check")
    return method, part.test(method.id)


def _scale(table: Table[Any]) -> Estimand:
    asked = table.wishing(measure=table.margin.scale) if table.margin else table
    return RATE_RATIO if table.design.frequency == "rate" else scale_of(asked)


def in_words(analysis: Analysis) -> list[Message]:
    """Which variables the estimate differs by, and which it is not shown to."""
    kinds: dict[str, list[Message]] = {"differs": [], "alike": [], "untested": []}
    for part in analysis.subgroups:
        test = interaction(part)[1]
        kind = "untested" if test.p is None else "differs" if test.rejects(analysis.table.alpha) else "alike"
        kinds[kind].append(Message("subgroups.variable", name=quoted(part.data.stratifier.name), p=test.p))
    method = interaction(analysis.subgroups[0])[0]
    said = [Message(f"subgroups.{kind}", names=names, method=method) for kind, names in kinds.items() if names]
    gaps = [Message("subgroups.gap", name=quoted(by.name), size=by.missing) for by in analysis.table.subgroups]
    gaps = [gap for gap in gaps if gap.facts["size"]]
    return said + [Message("subgroups.gaps", gaps=gaps)] * bool(gaps)


def write_plot(writer: Writer, analysis: Analysis, shape: DataShape[Any], parts: Sequence[Analysis] = ()) -> None:
    """`parts` are divided by one variable each; by default, they are the subgroups."""
    table, prose, rows, parts = analysis.table, writer.prose, list[Interval](), parts or analysis.subgroups
    scale = _scale(table)
    crude = [c.method for c in analysis.plan.worked("measure") if c.method.estimand == scale and not c.method.adjusted]
    if not crude:
        return

    def row(label: str, part: Analysis, method: Method | None, levels: ByLevel, **marks: bool) -> Interval:
        drawn = interval_of(prose, label, method or crude[0], part.estimate(method.id) if method else None, **marks)
        return drawn._replace(columns=tuple(out_of(table, *level) for level in levels))

    for part in parts:
        by = Variable(part.data.stratifier.name, tuple(each.table.title for each in part.strata))
        p = next((part.test(method.id).p for method in part.plan.unasked("check") if method.adjusted), None)
        text = prose.plain("subgroups.p", p=p) if p else ""
        rows.append(Interval(by.name, text, None, None, None, is_heading=True))
        for each in part.strata:
            label = each.table.title
            rows.append(row(label, each, each.plan.lead_method, shape.by_level(each.data))._replace(is_inner=True))
    is_adjusted, whole = bool(table.covariates or getattr(table.data, "adjusts", False)), shape.by_level(analysis.data)
    pooled = analysis.plan.lead_method if is_adjusted and not table.covariates else None
    overall = prose.plain("subgroups.overall", is_adjusted=is_adjusted)
    rows.append(row(overall, analysis, crude[0], whole, stressed=not is_adjusted, pooled=not pooled, last=True))
    if pooled:
        rows.append(row(prose.plain("labels.adjusted"), analysis, pooled, (), stressed=True, pooled=True))
    exposure, null = table.data.sides[0], analysis.estimate(crude[0].id).null
    facts = {"method": crude[0], "is_adjusted": bool(table.covariates), "of_strata": parts[0] is analysis}
    write_forest(
        writer,
        rows,
        null,
        Message("measures.quantity_axis", quantity=crude[0].quantity_in(table.design), null=null),
        Message("subgroups.figure", **facts),
        Message("labels.quantity_heading", **facts),
        tuple(level for level in exposure.levels),
    )


def _tiny_groups(table: Table[Any], names: Collection[str]) -> Iterator[Finding]:
    """A group of a very few, all with the same outcome, has an interval so narrow that it can make an interaction."""
    if table.design.frequency == "rate":
        return
    for by in (each for each in table.subgroups if each.name in names):
        for level, groups in zip(by.levels, by.cells, strict=True):
            if 0 < (size := min(map(sum, groups))) <= _TINY:
                yield finding("tiny_subgroup", True, name=by.name, level=level, size=size)
                return


class Divided(Wrapping):
    def plan(self, table: Table[Any]) -> Plan[Any]:
        assert self.inner.divide
        plan, parts, scale = self.inner.plan(replace(table, subgroups=())), [], _scale(table)
        plain, method = table.bare.wishing(test=None, measure=scale.id, methods=()), interaction_of(scale)
        for by in table.subgroups:
            data, levels = self.inner.divide(plain, by)
            parts.append(Plan(plain.of(data), {method.id: Choice(method, "further", None)}, {}, strata=tuple(levels)))
        names = [quoted(by.name) for by in table.subgroups]
        said = Message("subgroups.paragraph", names=names, method=method, is_adjusted=bool(table.covariates))
        return replace(plan, table=table, subgroups=tuple(parts), postscript=(said,))

    def findings(self, analysis: Analysis) -> Iterator[Finding]:
        yield from self.inner.findings(analysis)
        tests = [(part, *interaction(part)) for part in analysis.subgroups]
        differing = [(part, test) for part, _, test in tests if test.rejects(analysis.table.alpha)]
        names = [Message("subgroups.variable", name=quoted(p.data.stratifier.name), p=t.p) for p, t in differing]
        if names:
            yield finding("subgroups_differ", names=names, method=tests[0][1], tried=len(tests))
            yield from _tiny_groups(analysis.table, {part.data.stratifier.name for part, _ in differing})

    def afterword(self, analysis: Analysis) -> list[Message]:
        return [*self.inner.afterword(analysis), *in_words(analysis)]

    def write_sections(self, writer: Writer, analysis: Analysis) -> None:
        self.inner.write_sections(writer, analysis)
        writer.heading(1, "subgroups.heading")
        write_plot(writer, analysis, self.inner)
        for part in analysis.subgroups:
            method, test = interaction(part)
            stated = hypotheses("strata.{}_homogeneity", quantity=method.quantity_in(analysis.table.design))
            writer.heading(2, Message("subgroups.by", name=quoted(part.data.stratifier.name)))
            with writer.about(part.table, deeper=True):
                write_test(writer, method, test, analysis.table.alpha, stated)
