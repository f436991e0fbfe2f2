"""A shape of data with something added. What a subclass leaves alone is the inner shape's."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from studyreport.designs.common.shape import DataShape, InPaper, Teaching
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Headline
from studyreport.study.model import Table

Analysis = TableAnalysis[Any]


@dataclass(frozen=True)
class Wrapping:
    inner: DataShape[Any]

    def plan(self, table: Table[Any]) -> Plan[Any]:
        return self.inner.plan(table)

    def findings(self, analysis: Analysis) -> Iterable[Finding]:
        return self.inner.findings(analysis)

    def headline(self, analysis: Analysis) -> Headline:
        return self.inner.headline(analysis)

    def conclusion(self, analysis: Analysis) -> list[Message]:
        return self.inner.conclusion(analysis)

    def afterword(self, analysis: Analysis) -> list[Message]:
        return self.inner.afterword(analysis)

    def answer(self, analysis: Analysis) -> list[Message]:
        return self.inner.answer(analysis)

    def limits(self, analysis: Analysis) -> list[Message]:
        return self.inner.limits(analysis)

    def write_sections(self, writer: Writer, analysis: Analysis) -> None:
        self.inner.write_sections(writer, analysis)

    def in_paper(self) -> InPaper[Any]:
        return self.inner.in_paper

    def teaching(self) -> Teaching[Any]:
        return self.inner.teaching

    def as_shape(self) -> DataShape[Any]:
        return replace(
            self.inner,
            plan=self.plan,
            findings=self.findings,
            headline=self.headline,
            conclusion=self.conclusion,
            answer=self.answer,
            afterword=self.afterword,
            limits=self.limits,
            write_sections=self.write_sections,
            in_paper=self.in_paper(),
            teaching=self.teaching(),
            write_brief=None,
            write_overview=lambda *_: False,
        )


class OverCrude(Wrapping):
    """One that puts a result of its own first. Its plan keeps the inner shape's as `crude`."""

    def found_alone(self, analysis: Analysis) -> Analysis:
        """The inner shape's results and findings."""
        part = _part_of(analysis)
        contrasts = tuple(map(_part_of, analysis.contrasts)) if part.plan.contrasts else ()
        part = replace(part, contrasts=contrasts, strata=analysis.strata, groups=analysis.groups)
        findings = self.inner.findings(replace(part, whole=analysis.whole or analysis))
        return replace(part, findings=tuple(findings))

    def as_shape(self) -> DataShape[Any]:
        return replace(super().as_shape(), crude=lambda analysis: self.inner.stated(self.found_alone(analysis)))


def crude_of(analysis: Analysis) -> Analysis:
    """The stored crude analysis, which knows what it is a part of."""
    assert analysis.crude
    return replace(analysis.crude, whole=analysis.whole or analysis)


def portrayed(analysis: Analysis) -> list[Message]:
    """The groups' own further figures."""
    portrayal = analysis.statement.portrayal
    return list(portrayal.more) if portrayal else []


def _part_of(analysis: Analysis) -> Analysis:
    plan = analysis.plan.crude
    assert plan
    return TableAnalysis(plan, {name: analysis.results[name] for name in plan.choices})
