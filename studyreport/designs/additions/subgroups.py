"""`subgroups`: the estimate within each level of some variables, and whether it differs. The result stays the same."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from studyreport.designs.additions.wrapping import Analysis, Wrapping
from studyreport.designs.common.divided_plot import pointing_to_figure, write_divided_plot
from studyreport.designs.common.levels import ByLevel
from studyreport.designs.common.shape import InPaper
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.designs.common.stating import verdict_of
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.estimands import Estimand
from studyreport.methods.interaction import interaction_of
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


def _tiny_groups(part: Analysis, by_level: Callable[[Any], ByLevel]) -> Iterator[Finding]:
    """A group of a very few, all with the same outcome, has an interval so narrow that it can make an interaction."""
    if part.table.design.frequency == "rate":
        return
    for level in part.strata:
        if 0 < (size := min(map(sum, by_level(level.data)))) <= _TINY:
            yield finding("tiny_subgroup", name=part.data.stratifier.name, level=level.table.title, size=size)


class Divided(Wrapping):
    def _scale(self, table: Table[Any]) -> Estimand:
        return self.inner.effect or scale_of(table.wishing(measure=table.margin.scale) if table.margin else table)

    def plan(self, table: Table[Any]) -> Plan[Any]:
        assert self.inner.divide
        scale = self._scale(table)
        method = interaction_of(scale)
        plain = table.bare.wishing(test=None, measure=scale.id, methods=())
        parts = []
        for by in table.subgroups:
            data, levels = self.inner.divide(plain, by)
            parts.append(Plan(plain.of(data), {method.id: Choice(method, "further", None)}, {}, strata=tuple(levels)))
        names = [quoted(by.name) for by in table.subgroups]
        said = Message("subgroups.paragraph", names=names, method=method, is_adjusted=bool(table.covariates))
        plan = self.inner.plan(replace(table, subgroups=()))
        return replace(plan, table=table, subgroups=tuple(parts), postscript=(*plan.postscript, said))

    def findings(self, analysis: Analysis) -> Iterator[Finding]:
        yield from self.inner.findings(analysis)
        if differing := [each for each in _interactions(analysis) if each.verdict == "significant"]:
            tried = len(analysis.subgroups)
            yield finding("subgroups_differ", names=_named(differing), method=differing[0].method, tried=tried)
            names = {each.name for each in differing}
            parts = (part for part in analysis.subgroups if part.data.stratifier.name in names)
            yield from islice((tiny for part in parts for tiny in _tiny_groups(part, self.inner.by_level)), 1)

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
        write_divided_plot(writer, analysis, analysis.subgroups, self._scale(analysis.table), self.inner.by_level)
