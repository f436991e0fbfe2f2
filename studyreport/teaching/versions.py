"""Deals each student a version whose numbers differ but whose lesson is the same.

Which draws are accepted is part of what a seed means. The conditions here are frozen: a finding that a later release
adds must not be added to `_FINDINGS`, and a method that it plans belongs in `_LATER_METHODS`.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace

from studyreport.designs.common.sampling import Stream
from studyreport.designs.registry import analyse_briefly, shape_of
from studyreport.errors import StudyError, quote
from studyreport.labels import folded
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Choice
from studyreport.study.model import Data, Table
from studyreport.teaching import limits
from studyreport.teaching.closeness import is_near
from studyreport.teaching.model import Exercise, ProblemSet, Student, Version
from studyreport.teaching.questions.by_hand import CROSS_PRODUCT, by_hand

EDGE = 1.5
"""A p-value within this factor of alpha is on the edge of significance."""

_FINDINGS = frozenset(
    {"small_expected", "zero_cell", "empty_level", "no_variation", "few_discordant", "test_interval_disagree"}
    | {"common_outcome", "confounding", "effect_modification", "simpson_reversal", "uninformative_strata"}
    | {"selection_bias", "heterogeneity", "worse_than_chance", "dominant_level"}
)
_LATER_METHODS = frozenset({"departure_from_trend", "gamma", "risk_difference.newcombe"})
_REPEATS_BEFORE_GIVING_UP = 200
_DRAWS_OF_A_STRATUM = 40


def obstacle_to_varying(table: Table[Data], is_resized: bool) -> str | None:
    teaching = shape_of(table).teaching
    if isinstance(teaching.redraw, str):
        return teaching.redraw
    if is_resized and not teaching.has_own_size(table.data):
        return "its size follows from its source's, so it takes no 'n'"
    return f"it has over {limits.VARIED_CELLS} cells" if table.data.size > limits.VARIED_CELLS else None


def _is_frozen(choice: Choice) -> bool:
    return choice.role != "cross-check" and not (choice.role == "further" and choice.method.id in _LATER_METHODS)


def _as_drawn(table: Table[Data]) -> Table[Data]:
    """Draws are made and judged the way round that the first release had the table. This also turns them back."""
    return table.of(table.data.turned())


def _planned_tests(analysis: TableAnalysis[Data]) -> list[str]:
    choices = analysis.plan.worked("test", "check")
    return [choice.method.id for choice in choices if choice.role in ("test", "further") and _is_frozen(choice)]


def _lesson(analysis: TableAnalysis[Data]) -> dict[str, object]:
    """Each key completes "changed ..."."""
    tests = [analysis.test(name) for name in _planned_tests(analysis)]
    alpha = analysis.table.alpha
    parts = analysis.strata if analysis.finding("effect_modification") else ()
    return {
        "the planned method": [
            (choice.method.id, choice.role) for choice in analysis.plan.choices.values() if _is_frozen(choice)
        ],
        "the decision": [test.rejects(alpha) for test in tests],
        "the direction": [
            *(part.lead.direction for part in (analysis, *parts) if part.lead),
            *(test.direction if test.rejects(alpha) else 0 for test in tests),
        ],
        "the findings": {code for finding in analysis.findings for code in finding.codes} & _FINDINGS,
    }


def _failure(analysis: TableAnalysis[Data], lesson: dict[str, object]) -> str | None:
    for what, found in _lesson(analysis).items():
        wanted = lesson[what]
        if what == "the direction" and isinstance(wanted, list) and isinstance(found, list):
            # An estimate exactly at the null value has no direction to keep.
            found = [new * abs(old) for old, new in zip(wanted, found, strict=False)]
        if found != wanted:
            codes = (
                f" ({', '.join(sorted(found ^ wanted))})" if isinstance(found, set) and isinstance(wanted, set) else ""
            )
            return f"changed {what}{codes}"
    alpha = analysis.table.alpha
    if any(alpha / EDGE < (analysis.test(name).p or 1) < alpha * EDGE for name in _planned_tests(analysis)):
        return "fell on the edge of significance"
    return None


def numbers_of(data: Data) -> tuple[object, ...]:
    """What tells one version of a table from another."""
    return data.layers, tuple(data.times)


def for_the_key(analysis: TableAnalysis[Data], problem: Exercise) -> TableAnalysis[Data]:
    table = by_hand(analysis.plan, problem.methods)
    return analysis if table is analysis.table else analyse_briefly(table, {*problem.methods, CROSS_PRODUCT})


class Dealer:
    def __init__(self, problem_set: ProblemSet, index: int, table: Table[Data]) -> None:
        self.problem = problem = problem_set.problems[index]
        self.original = for_the_key(analyse_briefly(table, problem.methods), problem)
        self.table = _as_drawn(table)
        self.model = self._judged(self.table)
        self.lesson = _lesson(self.model)

        def identity(other: Exercise) -> tuple[object, ...] | None:
            return (other.table.design.id, _as_drawn(other.table).data.layers, other.totals) if other.table else None

        # A problem is known by its numbers, not by its place or its words, so editing those changes no version.
        twins = sum(identity(other) == identity(problem) for other in problem_set.problems[:index])
        self.key = (problem_set.seed, identity(problem), twins)
        # A numbered version may avoid the ones before it, since its number fixes them. A student's may not.
        self.dealt: set[tuple[object, ...]] | None = set() if problem_set.is_numbered else None

    def _judged(self, table: Table[Data]) -> TableAnalysis[Data]:
        """In the first release, a one-sided trend followed the order of the levels whichever way that ran."""
        if sum(side.is_rescored for side in table.data.sides) == 1:
            table = replace(table, level=table.level.mirrored)
        return analyse_briefly(table, self.problem.methods)

    def _drawn(self, stream: Stream, totals: tuple[int, int]) -> Table[Data]:
        """Many strata would seldom all be near at once, so one that is not is drawn again by itself."""
        teaching = shape_of(self.table).teaching
        assert not isinstance(teaching.redraw, str)
        within = self.problem.within
        total = stream.between(*totals)
        data = teaching.redraw(self.table.data, total, stream)
        for _ in range(_DRAWS_OF_A_STRATUM):
            if within is None or teaching.with_strata is None or not data.total:
                break
            strata = zip(self.model.strata, self._judged(self.table.of(data)).strata, strict=False)
            if not (far := {at for at, pair in enumerate(strata) if not is_near(*pair, within)}):
                break
            others = teaching.redraw(self.table.data, total, stream).layers
            data = teaching.with_strata(data, [others[at] if at in far else own for at, own in enumerate(data.layers)])
        return self.table.of(data)

    def deal(self, student: Student, taken: Collection[object] = ()) -> TableAnalysis[Data]:
        """`taken` holds numbers that the version must not have."""
        problem = self.problem
        failures = Counter[str]()
        repeats = 0
        if problem.totals is None:
            return self.original
        for attempt in range(limits.DRAWS if problem.within is None or not self.model.strata else limits.DRAWS // 10):
            table = self._drawn(Stream(self.key, folded(student.id), student.redraw, attempt), problem.totals)
            total = table.data.total
            least, most = problem.totals
            if not total or (shape_of(table).teaching.has_own_size(table.data) and not least <= total <= most):
                failures["missed the range of 'n', once the groups kept their shares"] += 1
            elif taken and numbers_of(_as_drawn(table).data) in taken:
                failures["had the numbers of another version"] += 1
            elif self.dealt and numbers_of(table.data) in self.dealt and repeats < _REPEATS_BEFORE_GIVING_UP:
                repeats += 1
            elif failure := _failure(analysis := self._judged(table), self.lesson):
                failures[failure] += 1
            elif problem.within is not None and not is_near(self.model, analysis, problem.within):
                failures["moved an estimate by more than 'within'"] += 1
            else:
                if self.dealt is not None:
                    self.dealt.add(numbers_of(table.data))
                own = _as_drawn(table)
                return for_the_key(
                    analysis if analysis.table == own else analyse_briefly(own, problem.methods), problem
                )
        reasons = "; ".join(f"{size:,} {reason}" for reason, size in failures.most_common())
        message = f"none of {failures.total() + repeats:,} draws kept the lesson: {reasons}"
        wider = "" if problem.within is None else "widen 'within', "
        mend = f"Bring 'n' nearer to the study's own total, {wider}or remove 'vary'."
        raise StudyError([replace(problem.blame, message=message, mend=mend)])


def deal(problem_set: ProblemSet) -> Iterator[Version]:
    tables = enumerate(problem.table for problem in problem_set.problems)
    dealers = [Dealer(problem_set, index, table) if table else None for index, table in tables]
    varied = [problem for problem in problem_set.problems if problem.totals]
    sheets: dict[object, str] = {}
    for student in problem_set.students:
        analyses = tuple(dealer.deal(student) if dealer else None for dealer in dealers)
        first = sheets.setdefault(tuple(numbers_of(each.data) for each in analyses if each), student.id)
        if varied and first != student.id:
            message = (
                f"the versions cannot all be distinct: {quote(first)} and {quote(student.id)} drew the same numbers"
            )
            by_roster = "Give one of them a 1 in a roster column 'redraw', or widen 'n'."
            mend = "Widen 'n'." if problem_set.is_numbered else by_roster
            raise StudyError([replace(varied[0].blame, message=message, mend=mend)])
        yield Version(student, analyses)
