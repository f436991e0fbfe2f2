"""The flow diagram: CONSORT's for a randomised trial, and otherwise STROBE's."""

from collections.abc import Iterable, Sequence

from studyreport.designs.common.group_counts import outcome_sizes
from studyreport.document import amounts
from studyreport.document.charts import Flow, Stage
from studyreport.document.naming import as_answers, tag
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.report.paper.lines import Analysis, has_primary, is_screening
from studyreport.study.model import Variable
from studyreport.study.participants import Arm
from studyreport.study.whole import Study

_MOST_ARMS = 4
Reason = tuple[str, int]


class Course:
    """What became of the subjects of the first table. A list of exposures has no arms, and each may lack its own."""

    def __init__(self, study: Study, tables: Sequence[Analysis]) -> None:
        self.study = study
        self.tables = [each.table for each in tables]
        self.first = tables[0]
        self.table = self.first.table
        assert self.table.accounting
        self.rows = rows = self.table.accounting
        self.by = self.table.data.sides[self.table.design.by_outcome]
        self.is_one = not is_screening(tables)
        self.is_first_of_several = self.is_one and not has_primary(tables)
        self.arms = rows.arms if self.is_one and rows.counts_subjects else ()
        self.lost = [each.accounting.eligible - each.accounting.analysed for each in self.tables if each.accounting]
        self.is_same = self.is_one or len(set(self.lost)) == 1
        """Whether one number of subjects analysed holds for all that the flow covers."""
        self.not_enrolled = sum(size for _, size in study.manuscript.not_enrolled)
        self.is_consort = bool(self.table.design.randomised and self.arms)

    @property
    def randomised(self) -> int:
        """Everyone with a group was randomised, even if `where` then leaves them out."""
        return sum(map(allocated, self.arms)) + sum(self.rows.in_other_groups)


def allocated(arm: Arm) -> int:
    return arm.eligible + sum(arm.ineligible)


class _Diagram:
    def __init__(self, writer: Writer, course: Course) -> None:
        self.plain = writer.prose.plain
        self.course = course
        self.rows = course.rows

    def stage(self, key: str, size: int, *more: str, is_aside: bool = False, **facts: object) -> Stage:
        return Stage((self.plain(f"flow.{key}", **facts), self.plain("flow.size", size=size), *more), is_aside)

    def _each(self, reasons: Iterable[Reason]) -> list[str]:
        return [self.plain("flow.reason", reason=reason, size=size) for reason, size in reasons if size]

    def aside(self, reasons: Sequence[Reason], key: str = "excluded") -> list[Stage]:
        size = sum(size for _, size in reasons)
        return [Stage((self.plain(f"flow.{key}", size=size), *self._each(reasons)), is_aside=True)] if size else []

    def failing(self, sizes: Iterable[int]) -> list[Reason]:
        """`sizes` may end with those of whom it is not known."""
        reasons = [
            *(self.plain("flow.unmet", condition=each) for each in self.rows.conditions),
            self.plain("flow.unjudged"),
        ]
        return list(zip(reasons, sizes, strict=False))

    def left_out(self, arms: Sequence[Arm]) -> list[Reason]:
        """Of those whom the diagram has placed in these arms."""
        ineligible = map(sum, zip(*(arm.ineligible for arm in arms), strict=True)) if self.course.is_consort else ()
        lacking = sum(arm.eligible - arm.analysed for arm in arms)
        return [*self.failing(ineligible), (self.plain("flow.lacking", unmatched=self.rows.unmatched), lacking)]

    def analysed(self, arm: Arm) -> Stage:
        course = self.course
        left = self.aside(self.left_out([arm]), "not_analysed")
        several = course.table.rank == "primary" and len(course.tables) > 1
        return self.stage("analysed", arm.analysed, *(left[0].lines if left else ()), several=several)

    def consort(self) -> tuple[list[Stage], list[tuple[Stage, ...]]]:
        course = self.course
        rows = self.rows
        with_a_group = [
            sum(sizes) for sizes in zip(rows.in_other_groups, *(arm.ineligible for arm in course.arms), strict=True)
        ]
        before = self.failing(size - own for size, own in zip(rows.failing, with_a_group, strict=False))
        ungrouped = rows.read - course.randomised - sum(size for _, size in before)
        excluded = self.aside(
            [*course.study.manuscript.not_enrolled, *before, (self.plain("flow.no_group"), ungrouped)]
        )
        stages = [self.stage("assessed", rows.read + course.not_enrolled), *excluded] if excluded else []
        stages.append(self.stage("randomised", course.randomised))
        if others := sum(rows.in_other_groups):
            stages.append(Stage((self.plain("flow.other_groups", size=others),), is_aside=True))
        columns: list[tuple[Stage, ...]] = [
            (
                self.stage("allocated", allocated(arm), label=tag(course.by, arm.label)),
                self.analysed(arm),
            )
            for arm in course.arms
        ]
        return stages, columns

    def strobe(self) -> tuple[list[Stage], list[tuple[Stage, ...]]]:
        course = self.course
        rows = self.rows
        placed = self._placed()
        unplaced = self.plain("flow.no_place", arms=course.arms, unmatched=rows.unmatched), rows.eligible - placed
        excluded = self.aside([*course.study.manuscript.not_enrolled, *self.failing(rows.failing), unplaced])
        is_whole = all(arm.eligible == arm.analysed for arm in course.arms)
        stages = [self.stage("assessed", rows.read + course.not_enrolled), *excluded] if excluded else []
        stages.append(self.stage("included", placed, analysed=course.is_same and is_whole))
        if not course.is_one:
            return stages, self._by_outcome()
        firsts = [self.stage("arm", arm.eligible, label=self._label(course.by, arm.label)) for arm in course.arms]
        both = zip(firsts, course.arms, strict=True)
        return stages, [(first,) if is_whole else (first, self.analysed(arm)) for first, arm in both]

    def _placed(self) -> int:
        course = self.course
        if course.arms:
            return sum(arm.eligible for arm in course.arms)
        return self.rows.analysed if course.is_same else sum(self.rows.outcomes) or self.rows.eligible

    def _by_outcome(self) -> list[tuple[Stage, ...]]:
        course = self.course
        outcome = course.table.data.sides[1]
        has_counts = course.table.design.outcome_is == "event" and course.table.design.frequency != "rate"
        sizes = outcome_sizes(course.first) if course.is_same else ()
        if has_counts and not sizes and sum(self.rows.outcomes) == self._placed():
            sizes = self.rows.outcomes
        both = zip(outcome.levels, sizes, strict=False)
        return [(self.stage("arm", size, label=self._label(outcome, label)),) for label, size in both]

    def _label(self, variable: Variable, label: str) -> str:
        at = variable.levels.index(label)
        if self.course.table.design.by_outcome and len(variable.levels) == 2:
            return self.plain(("flow.cases", "flow.controls")[at])
        return f"{variable.name}: {as_answers(variable.levels)[at]}"


def draw_flow(writer: Writer, course: Course) -> None:
    diagram = _Diagram(writer, course)
    stages, columns = diagram.consort() if course.is_consort else diagram.strobe()
    if len(columns) > _MOST_ARMS:
        each = [f"{arm.label}: {amounts.count(arm.analysed)}" for arm in course.arms]
        last = diagram.stage("analysed", course.rows.analysed, *each, several=False)
        left = diagram.aside(diagram.left_out(course.arms), "not_analysed")
        stages = [*(stages[:-1] if stages[-1].lines == last.lines[:2] else stages), *left, last]
        columns = []
    boxes = [*stages, *(box for column in columns for box in column)]
    spoken = writer.prose.plain("flow.description", boxes="; ".join(", ".join(box.lines) for box in boxes))
    caption = Message("flow.caption", title=course.table.title if course.is_first_of_several else "")
    with writer.naming("figure.flow"):
        writer.figure(Flow(tuple(stages), tuple(columns)), caption, spoken)
