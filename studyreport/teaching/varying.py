"""Draws new numbers for a problem's study. Like the lesson, the order of the draws is part of what a seed means."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace

from studyreport.designs.common.sampling import Stream
from studyreport.designs.registry import analyse_briefly, shape_of
from studyreport.labels import folded
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data, Table
from studyreport.teaching import limits
from studyreport.teaching.closeness import is_near, keeps_its_place
from studyreport.teaching.lesson import departure, lesson_of
from studyreport.teaching.model import Exercise, ProblemSet, Student
from studyreport.teaching.questions.by_hand import for_the_key
from studyreport.teaching.questions.models import as_printed, model_of

Failures = Counter[str]
"""How many draws failed for each reason."""
REPEATS_BEFORE_GIVING_UP = 200
_DRAWS_OF_A_STRATUM = 40


def obstacle_to_varying(table: Table[Data], is_resized: bool) -> str | None:
    if is_resized and not _has_own_size(table):
        return "its size is not its own to choose, so it takes no 'n'"
    return f"it has over {limits.VARIED_CELLS} cells" if table.data.size > limits.VARIED_CELLS else None


def _has_own_size(table: Table[Data]) -> bool:
    return shape_of(table).teaching.has_own_size(table.data) and model_of(table) is None


def _beyond_the_counts(table: Table[Data]) -> tuple[str, ...]:
    """A table of counts has nothing."""
    model = model_of(table)
    return tuple(repr(each) for each in (table.data.in_full(), model and model.terms) if each)


def numbers_of(table: Table[Data]) -> tuple[object, ...]:
    """What tells one version of a table from another."""
    return table.data.layers, tuple(table.data.times), *_beyond_the_counts(table)


def _as_drawn(table: Table[Data]) -> Table[Data]:
    """Draws are made and judged the way round that the first release had the table. This also turns them back."""
    return table if table.covariates or table.margin else table.of(table.data.turned())


def _identity(problem: Exercise) -> tuple[object, ...] | None:
    """A problem is known by its numbers, not by its place or its words, so editing those changes no version."""
    if (table := problem.table) is None:
        return None
    return table.design.id, _as_drawn(table).data.layers, problem.totals, *_beyond_the_counts(table)


class Tables:
    def __init__(self, problem_set: ProblemSet, index: int, table: Table[Data]) -> None:
        self.problem = problem = problem_set.problems[index]
        self.original = for_the_key(analyse_briefly(table, problem.methods), problem.methods)
        self.table = _as_drawn(table)
        self.latest: TableAnalysis[Data] | None = None
        self.model = self._judged(self.table)
        self.lesson = lesson_of(self.model)
        self.holds_strata = bool(self.model.strata) and (problem.within is not None or problem_set.draw_format > 1)
        self.draw_format = problem_set.draw_format
        self.holds_sides = problem_set.draw_format > 1
        twins = sum(_identity(other) == _identity(problem) for other in problem_set.problems[:index])
        self.key = (problem_set.seed, _identity(problem), twins)
        # A numbered version may avoid the ones before it, since its number fixes them. A student's may not.
        self.dealt: set[tuple[object, ...]] | None = set() if problem_set.is_numbered else None

    def remember(self, table: Table[Data]) -> None:
        if self.dealt is not None:
            self.dealt.add(numbers_of(_as_drawn(table)))

    def _judged(self, table: Table[Data]) -> TableAnalysis[Data]:
        """In the first release, a one-sided trend followed the order of the levels whichever way that ran."""
        if sum(side.is_rescored for side in table.data.sides) == 1:
            table = replace(table, level=table.level.mirrored)
        # A draw whose strata were judged is then judged as a whole. The same data may have another model.
        if self.latest is None or table.covariates or self.latest.data is not table.data:
            self.latest = analyse_briefly(table, self.problem.methods)
        return self.latest

    def _far_strata(self, analysis: TableAnalysis[Data]) -> set[int]:
        within = self.problem.within
        far = set()
        for at, pair in enumerate(zip(self.model.strata, analysis.strata, strict=False)):
            is_far = within is not None and not is_near(*pair, within)
            if is_far or (self.holds_sides and not keeps_its_place(*pair, within is None)):
                far.add(at)
        return far

    def _drawn(self, stream: Stream, totals: tuple[int, int]) -> Table[Data]:
        """Many strata would seldom all be near at once, so one that is not is drawn again by itself."""
        teaching = shape_of(self.table).teaching
        total = stream.between(*totals)
        data = teaching.redraw(self.table.data, total, stream) if self.problem.shows_data else self.table.data
        for _ in range(_DRAWS_OF_A_STRATUM):
            if not self.holds_strata or teaching.with_strata is None or not data.total:
                break
            if not (far := self._far_strata(self._judged(self.table.of(data)))):
                break
            others = teaching.redraw(self.table.data, total, stream).layers
            data = teaching.with_strata(data, [others[at] if at in far else own for at, own in enumerate(data.layers)])
        return as_printed(self.table.of(data), stream)

    def _misses_its_size(self, table: Table[Data], totals: tuple[int, int]) -> bool:
        if _has_own_size(self.table):
            return not totals[0] <= table.data.total <= totals[1]
        return bool(table.data.layers) and not table.data.total

    def _strays(self, analysis: TableAnalysis[Data]) -> str | None:
        within = self.problem.within
        if failure := departure(analysis, self.lesson, self.draw_format):
            return failure
        if within is not None and not is_near(self.model, analysis, within):
            return "moved an estimate by more than 'within'"
        return "moved a stratum's estimate too far" if self.holds_sides and self._far_strata(analysis) else None

    def draws(
        self, student: Student, failures: Failures, taken: Collection[object] | None
    ) -> Iterator[TableAnalysis[Data]]:
        """Those that keep the lesson. Without `taken`, they do not avoid the versions that were dealt."""
        problem = self.problem
        assert problem.totals
        repeats = 0
        is_slow = self.holds_strata and (problem.within is not None or shape_of(self.table).teaching.with_strata)
        for attempt in range(limits.DRAWS // 10 if is_slow else limits.DRAWS):
            table = self._drawn(Stream(self.key, folded(student.id), student.redraw, attempt), problem.totals)
            is_repeat = taken is not None and self.dealt and numbers_of(table) in self.dealt
            if self._misses_its_size(table, problem.totals):
                failures["missed the range of 'n', once the groups kept their shares"] += 1
            elif is_repeat and repeats < REPEATS_BEFORE_GIVING_UP:
                failures["had the numbers of another version"] += 1
                repeats += 1
            elif failure := self._strays(analysis := self._judged(table)):
                failures[failure] += 1
            else:
                own = _as_drawn(table)
                is_judged = analysis.table == own
                yield for_the_key(analysis if is_judged else analyse_briefly(own, problem.methods), problem.methods)
