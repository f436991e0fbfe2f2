"""`subgroups`: the estimate within each level of some variables, and whether it differs. The result stays the same."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

from studyreport.designs.additions.wrapping import Analysis, Wrapping
from studyreport.designs.common.divided_plot import pointing_to_figure, write_divided_plot
from studyreport.designs.common.shape import InPaper
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.designs.common.stating import verdict_of
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.interaction import interaction_of
from studyreport.methods.rates import RATE_RATIO
from studyreport.methods.registry import scale_of
from studyreport.planner.analysis import Finding
from studyreport.planner.plan import Choice, Plan
from studyreport.planner.running import finding
from studyreport.planner.statement import Headline, Interaction, Verdict
from studyreport.study.model import Table

_TINY = 3
_SENTENCES: dict[Verdict, str] = {
    "significant": "subgroups.differs",
    "not significant": "subgroups.alike",
    "untested": "subgroups.untested",
}


def _scale(table: Table[Any]) -> Estimand:
    asked = table.wishing(measure=table.margin.scale) if table.margin else table
    return RATE_RATIO if table.design.frequency == "rate" else scale_of(asked)


def _interactions(analysis: Analysis) -> Iterator[Interaction]:
    for part, by in zip(analysis.subgroups, analysis.table.subgroups, strict=True):
        (method,) = part.plan.methods("check")
        test = part.test(method.id)
        verdict = verdict_of(None if test.p is None else test, analysis.table.alpha)
        yield Interaction(by.name, method, test, verdict, by.missing)


def _named(interactions: Sequence[Interaction]) -> list[Message]:
    return [Message("subgroups.variable", name=quoted(each.name), p=each.test.p) for each in interactions]


def _in_words(interactions: Sequence[Interaction]) -> Iterator[Message]:
    """Which variables the estimate differs by, and which it is not shown to."""
    for verdict, key in _SENTENCES.items():
        if alike := [each for each in interactions if each.verdict == verdict]:
            yield Message(key, names=_named(alike), method=alike[0].method)
    if incomplete := [each for each in interactions if each.missing]:
        gaps = [Message("subgroups.gap", name=quoted(each.name), size=each.missing) for each in incomplete]
        yield Message("subgroups.gaps", gaps=gaps)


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
        scale = _scale(table)
        method = interaction_of(scale)
        plain = table.bare.wishing(test=None, measure=scale.id, methods=())
        parts = []
        for by in table.subgroups:
            data, levels = self.inner.divide(plain, by)
            parts.append(Plan(plain.of(data), {method.id: Choice(method, "further", None)}, {}, strata=tuple(levels)))
        names = [quoted(by.name) for by in table.subgroups]
        said = Message("subgroups.paragraph", names=names, method=method, is_adjusted=bool(table.covariates))
        plan = self.inner.plan(replace(table, subgroups=()))
        return replace(plan, table=table, subgroups=tuple(parts), postscript=(said,))

    def findings(self, analysis: Analysis) -> Iterator[Finding]:
        yield from self.inner.findings(analysis)
        if differing := [each for each in _interactions(analysis) if each.verdict == "significant"]:
            tried = len(analysis.subgroups)
            yield finding("subgroups_differ", names=_named(differing), method=differing[0].method, tried=tried)
            yield from _tiny_groups(analysis.table, {each.name for each in differing})

    def headline(self, analysis: Analysis) -> Headline:
        return replace(self.inner.headline(analysis), interactions=tuple(_interactions(analysis)))

    def afterword(self, analysis: Analysis) -> list[Message]:
        return [*self.inner.afterword(analysis), *_in_words(analysis.statement.interactions)]

    def in_paper(self) -> InPaper[Any]:
        return replace(self.inner.in_paper, afterword=self.inner.afterword, write_subgroups=self._write_in_paper)

    def write_sections(self, writer: Writer, analysis: Analysis) -> None:
        self.inner.write_sections(writer, analysis)
        writer.heading(1, "subgroups.heading")
        self._write_plot(writer, analysis)
        for part, found in zip(analysis.subgroups, analysis.statement.interactions, strict=True):
            stated = hypotheses("strata.{}_homogeneity", quantity=found.method.quantity_in(analysis.table.design))
            writer.heading(2, Message("subgroups.by", name=quoted(found.name)))
            with writer.about(part.table, deeper=True):
                write_test(writer, found.method, found.test, analysis.table.alpha, stated)

    def _write_in_paper(self, writer: Writer, analysis: Analysis) -> None:
        interactions = analysis.statement.interactions
        writer.cite(interactions[0].method)
        with pointing_to_figure(writer, "paper.see_subgroups", *_in_words(interactions)):
            self._write_plot(writer, analysis)

    def _write_plot(self, writer: Writer, analysis: Analysis) -> None:
        write_divided_plot(writer, analysis, analysis.subgroups, _scale(analysis.table), self.inner.by_level)
