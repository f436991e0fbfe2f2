"""`subgroups`: the estimate within each level of some variables, and whether it differs. The result stays the same."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from studyreport.designs.additions.adjustment import has_fit
from studyreport.designs.additions.wrapping import Analysis, Wrapping
from studyreport.designs.common.divided_plot import pointing_to_figure, write_divided_plot
from studyreport.designs.common.levels import ByLevel
from studyreport.designs.common.shape import InPaper
from studyreport.designs.common.significance import hypotheses, write_test
from studyreport.designs.common.stating import verdict_of
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.adjusted_subgroups import adjusted_interaction, in_a_subgroup
from studyreport.methods.estimands import Estimand
from studyreport.methods.interaction import interaction_of
from studyreport.methods.method import Method
from studyreport.methods.registry import scale_of
from studyreport.methods.regression import fit_for, leading
from studyreport.planner.analysis import Finding
from studyreport.planner.plan import Choice, Plan
from studyreport.planner.running import finding
from studyreport.planner.statement import Headline, Interaction, Verdict
from studyreport.study.model import Table
from studyreport.study.participants import Covariates

_TINY = 3
_SENTENCES: dict[Verdict, str] = {
    "significant": "subgroups.differs",
    "not significant": "subgroups.alike",
    "untested": "subgroups.untested",
}


def _interactions(analysis: Analysis) -> Iterator[Interaction]:
    for part, by in zip(analysis.subgroups, analysis.table.subgroups, strict=True):
        method = part.plan.methods("check")[0]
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


def _unfitted(table: Table[Any]) -> list[str]:
    """The variables whose subgroups were to be adjusted, and cannot be."""
    models = {by.name: by.model for by in table.subgroups if by.model and has_fit(table)}
    return [
        name
        for name, rows in models.items()
        if not rows.terms or isinstance(fit_for(rows, leading(table).estimand), Message)
    ]


def _are_adjusted(table: Table[Any]) -> bool:
    """All or none, so that one figure never mixes the two kinds."""
    return any(by.model for by in table.subgroups) and has_fit(table) and not _unfitted(table)


def _with_model(part: Plan[Any], rows: Covariates, measure: Method) -> Plan[Any]:
    """The crude results stay, after the adjusted ones."""
    test = adjusted_interaction(rows, measure)
    own = {measure.id: Choice(in_a_subgroup(rows, measure), "measure", None)}
    levels = tuple(replace(level, choices={**own, **level.choices}, lead=measure.id) for level in part.strata)
    return replace(part, choices={test.id: Choice(test, "further", None), **part.choices}, strata=levels)


class Divided(Wrapping):
    def _scale(self, table: Table[Any]) -> Estimand:
        return self.inner.effect or scale_of(table.wishing(measure=table.margin.scale) if table.margin else table)

    def plan(self, table: Table[Any]) -> Plan[Any]:
        assert self.inner.divide
        scale = self._scale(table)
        method = interaction_of(scale)
        plain = table.bare.wishing(test=None, measure=scale.id, methods=())
        is_modelled = _are_adjusted(table)
        parts = []
        for by in table.subgroups:
            data, levels = self.inner.divide(plain, by)
            part = Plan(plain.of(data), {method.id: Choice(method, "further", None)}, {}, strata=tuple(levels))
            parts.append(_with_model(part, by.model, leading(table)) if by.model and is_modelled else part)
        names = [quoted(by.name) for by in table.subgroups]
        facts = {"names": names, "method": method, "is_adjusted": bool(table.covariates)}
        said = Message("subgroups.adjusted_paragraph" if is_modelled else "subgroups.paragraph", **facts)
        plan = self.inner.plan(replace(table, subgroups=()))
        return replace(plan, table=table, subgroups=tuple(parts), postscript=(*plan.postscript, said))

    def findings(self, analysis: Analysis) -> Iterator[Finding]:
        yield from self.inner.findings(analysis)
        if unfitted := _unfitted(analysis.table):
            yield finding("crude_subgroups", names=list(map(quoted, unfitted)))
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
            key = "subgroups.{}_interaction" if _are_adjusted(analysis.table) else "strata.{}_homogeneity"
            stated = hypotheses(key, quantity=found.method.quantity_in(analysis.table.design))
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
