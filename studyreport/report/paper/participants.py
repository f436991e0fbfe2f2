"""Who was studied: the flow of participants, in words and as a diagram, and then Table 1."""

from collections.abc import Iterator

from studyreport.designs.common.group_counts import follow_up, outcome_sizes
from studyreport.document import amounts
from studyreport.document.charts import Flow, Stage
from studyreport.document.naming import group, quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.paper.characteristics import write_description
from studyreport.report.paper.lines import has_primary, is_screening
from studyreport.report.parts import remarks_on_rows
from studyreport.study.accounting import Accounting
from studyreport.study.model import Variable
from studyreport.study.participants import Arm

_MOST_ARMS = 4


def write_participants(writer: Writer, analysis: StudyAnalysis) -> None:
    table = analysis.study.tables[0]
    assert table.accounting
    with writer.about(table):
        flow = _Flow(writer, analysis, table.accounting)
        writer.say(*flow.in_words(), *remarks_on_rows(table.accounting))
        if table.accounting.counts_subjects:
            flow.draw()
        if table.description:
            write_description(writer, table.description, table)


class _Flow:
    """It follows the first table. A list of exposures has no arms, and each may lack its own subjects."""

    def __init__(self, writer: Writer, analysis: StudyAnalysis, rows: Accounting) -> None:
        self.writer = writer
        self.rows = rows
        self.tables = analysis.study.tables
        self.first = analysis.tables[0]
        self.table = self.first.table
        self.by = self.table.data.sides[self.table.design.by_outcome]
        self.is_one = not is_screening(analysis.tables)
        self.is_first_of_several = self.is_one and not has_primary(analysis.tables)
        self.arms = rows.arms if self.is_one and rows.counts_subjects else ()
        self.lost = [each.accounting.eligible - each.accounting.analysed for each in self.tables if each.accounting]
        self.is_same = self.is_one or len(set(self.lost)) == 1
        """Whether one number of subjects analysed holds for all that the flow covers."""

    def in_words(self) -> Iterator[Message]:
        rows = self.rows
        lost = self.lost[:1] if self.is_same else self.lost
        is_whole = not rows.filtered and not any(lost)
        figure = self.writer.next_figure if rows.counts_subjects else 0
        yield Message("flow.opening", rows=rows, is_whole=is_whole, figure=figure)
        if not self.is_same:
            yield Message("flow.varies", least=min(lost), most=max(lost))
            return
        if rows.excluded:
            gaps = [Message("flow.gap", name=quoted(name), size=size) for name, size in rows.missing if size]
            overlaps = sum(size for _, size in rows.missing) > rows.excluded
            yield Message("flow.missing", rows=rows, gaps=gaps, overlaps=overlaps)
        if rows.unmatched:
            yield Message("findings.unmatched_excluded", rows=rows)
        if self.arms or not is_whole:
            yield Message("flow.groups", rows=rows, groups=self._groups(), is_whole=is_whole)
        if self.is_one:
            yield from follow_up(self.first)
        if self.is_first_of_several:
            yield from self._other_tables()

    def _groups(self) -> list[Message]:
        is_of_cases = self.table.design.by_outcome and len(self.arms) == 2
        sides = ["cases", "controls"] if is_of_cases else ["first", *("other" for _ in self.arms)]
        return [
            Message("flow.group", size=arm.analysed, group=group(self.by, arm.label), side=side)
            for arm, side in zip(self.arms, sides, strict=False)
        ]

    def _other_tables(self) -> list[Message]:
        said = []
        for table in self.tables[1:]:
            if (own := table.accounting) is None:
                continue
            conditions = [condition for condition in own.conditions if condition not in self.rows.conditions]
            if conditions or own.analysed != self.rows.analysed:
                said.append(Message("flow.other", title=table.title, rows=own, conditions=conditions))
        return [Message("flow.first", title=self.table.title), *said] if said else []

    def draw(self) -> None:
        stages = self._stages()
        columns = list(map(self._arm, self.arms)) if self.is_one else self._by_outcome()
        if len(columns) > _MOST_ARMS:
            each = [f"{arm.label}: {amounts.count(arm.analysed)}" for arm in self.arms]
            stages.append(self._stage("analysed", self.rows.analysed, *each, several=False))
            columns = []
        boxes = [*stages, *(box for column in columns for box in column)]
        spoken = self.writer.prose.plain("flow.description", boxes="; ".join(", ".join(box.lines) for box in boxes))
        caption = Message("flow.caption", title=self.table.title if self.is_first_of_several else "")
        self.writer.figure(Flow(tuple(stages), tuple(columns)), caption, spoken)

    def _stage(self, key: str, size: int, *more: str, is_aside: bool = False, **facts: object) -> Stage:
        plain = self.writer.prose.plain
        return Stage((plain(f"flow.{key}", **facts), plain("flow.size", size=size), *more), is_aside)

    def _stages(self) -> list[Stage]:
        rows = self.rows
        stages = [self._stage("read", rows.read)]
        for condition, size in zip(rows.conditions, rows.failing, strict=True):
            stages.append(self._stage("failing", size, is_aside=True, condition=condition))
        placed = self._placed()
        if unplaced := rows.eligible - placed:
            stages.append(self._stage("unplaced", unplaced, is_aside=True, arms=self.arms, unmatched=rows.unmatched))
        if len(stages) > 1:
            stages.append(self._stage("included", placed, analysed=self.is_same and not self.arms))
        return stages

    def _placed(self) -> int:
        if self.arms:
            return sum(arm.eligible for arm in self.arms)
        if self.is_same:
            return self.rows.analysed
        return sum(self._with_known_outcome()) or self.rows.eligible

    def _with_known_outcome(self) -> tuple[int, ...]:
        """Of a list of exposures, Table 1 is by the outcome, and so has everyone whose outcome is known."""
        description = self.table.description
        return description.sizes if description and description.by != self.by.name else ()

    def _arm(self, arm: Arm) -> tuple[Stage, ...]:
        left = self.writer.prose.plain("flow.left_out", size=arm.eligible - arm.analysed, unmatched=self.rows.unmatched)
        several = self.table.rank == "primary" and len(self.tables) > 1
        placed = self._stage("arm", arm.eligible, label=self._label(self.by, arm.label))
        return placed, self._stage("analysed", arm.analysed, left, several=several)

    def _by_outcome(self) -> list[tuple[Stage, ...]]:
        outcome = self.table.data.sides[1]
        sizes = outcome_sizes(self.first)
        if sizes and not self.is_same:
            sizes = self._with_known_outcome()
        both = zip(outcome.levels, sizes, strict=False)
        return [(self._stage("arm", size, label=self._label(outcome, label)),) for label, size in both]

    def _label(self, variable: Variable, label: str) -> str:
        if self.table.design.by_outcome and len(variable.levels) == 2:
            return self.writer.prose.plain(("flow.cases", "flow.controls")[variable.levels.index(label)])
        return f"{variable.name}: {label}"
