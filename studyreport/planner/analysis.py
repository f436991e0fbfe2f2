"""What an analysis holds."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic

from studyreport.language.wording import Message
from studyreport.methods.results import Estimate, Itemised, Result, Test
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Finding as Finding
from studyreport.planner.statement import Statement
from studyreport.study.model import D, Data, Table
from studyreport.study.whole import Study


@dataclass(frozen=True)
class TableAnalysis(Generic[D]):
    plan: Plan[D]
    results: Mapping[str, Result]
    findings: tuple[Finding, ...] = ()
    contrasts: tuple["TableAnalysis[Any]", ...] = ()
    strata: tuple["TableAnalysis[Any]", ...] = ()
    subgroups: tuple["TableAnalysis[Any]", ...] = ()
    groups: tuple["TableAnalysis[Any]", ...] = ()
    whole: "TableAnalysis[Any] | None" = None
    """The analysis that this one is the crude part of, if covariates or a margin were added to it."""
    stated: Statement | None = None
    """A whole table has one. A contrast or a stratum has none."""
    crude: "TableAnalysis[Any] | None" = None
    """What would have been found without its covariates or its margin. It is stored with the statement."""

    @property
    def statement(self) -> Statement:
        assert self.stated
        return self.stated

    @property
    def leading(self) -> "TableAnalysis[Any]":
        """With the plans whose methods stand for the table."""
        return self.by_crude_plans() if self.statement.falls_back else self

    def by_crude_plans(self) -> "TableAnalysis[Any]":
        contrasts = tuple(part.by_crude_plans() for part in self.contrasts)
        return replace(self, plan=self.plan.crude or self.plan, contrasts=contrasts)

    @property
    def table(self) -> Table[D]:
        return self.plan.table

    @property
    def data(self) -> D:
        return self.plan.data

    def itemised(self, method_id: str) -> Itemised:
        """Empty if the method was not run."""
        result = self.results.get(method_id)
        return result if isinstance(result, Itemised) else Itemised()

    def test(self, method_id: str) -> Test:
        result = self.results[method_id]
        assert isinstance(result, Test)
        return result

    def estimate(self, method_id: str) -> Estimate:
        result = self.results[method_id]
        assert isinstance(result, Estimate)
        return result

    @property
    def primary_test(self) -> Test | None:
        method = self.plan.primary("test")
        return self.test(method.id) if method else None

    @property
    def rejects(self) -> bool:
        return bool(self.primary_test and self.primary_test.rejects(self.table.alpha))

    @property
    def is_exact(self) -> bool:
        return bool(self.primary_test and self.primary_test.is_exact)

    @property
    def size(self) -> int:
        """Its subjects; of a study that is being planned, those to recruit."""
        main = self.plan.primary("measure")
        sizes = self.results[main.id].extras.get("sizes") if main else None
        return sum(sizes) if isinstance(sizes, list) else self.data.total

    @property
    def lead(self) -> Estimate | None:
        return self.estimate(self.plan.lead) if self.plan.lead else None

    def finding(self, code: str) -> Finding | None:
        return next((finding for finding in self.findings if code in finding.codes), None)

    def said(self, code: str) -> list[Message]:
        """A finding's sentence, if it was made."""
        return [found.message] if (found := self.finding(code)) else []


@dataclass(frozen=True)
class StudyAnalysis:
    study: Study
    tables: tuple[TableAnalysis[Data], ...]
    overall: TableAnalysis[Data] | None = None
    """Beside a list of exposures, the share of everyone who had the event."""


def strongest(parts: Sequence[TableAnalysis[D]]) -> TableAnalysis[D]:
    """The one with the smallest p-value. One without a test comes last."""
    return min(parts, key=lambda part: part.statement.p or math.inf)
