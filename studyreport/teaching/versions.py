"""Deals each student a version whose numbers differ but whose lesson is the same."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice, repeat

from studyreport.designs.common.sampling import Stream
from studyreport.document.prose import Prose
from studyreport.errors import StudyError, first_few, quote
from studyreport.labels import folded
from studyreport.notices import notify
from studyreport.teaching import limits
from studyreport.teaching.drawing import with_values
from studyreport.teaching.model import ProblemSet, Student
from studyreport.teaching.questions.answers import NUMERIC
from studyreport.teaching.questions.scene import Scene
from studyreport.teaching.solved import Solved
from studyreport.teaching.varying import REPEATS_BEFORE_GIVING_UP, Failures, Tables, numbers_of

Flaw = tuple[str, str]
"""A part's letter, and why it would be unfair."""
_TURNS_OF_A_TABLE = 20
"""How often the author's values are drawn again before the table is."""
_PROBES = 40
_MOST_FLAWED = 200


def signature_of(scene: Scene) -> tuple[object, ...]:
    """What tells one version of a problem from another."""
    table = numbers_of(scene.analysis.table) if scene.analysis else ()
    return *table, *(value.text for value in scene.drawn.values())


def _flaws(solved: Solved) -> set[Flaw]:
    found = set()
    for letter, question, _, answer in solved.parts:
        found |= {(letter, cause) for cause in answer.accepted_slips}
        found |= {(letter, f"has no value for {label}") for label in answer.lacks}
        if (question.formula or question.topic in NUMERIC) and not (answer.values or answer.choices):
            found.add((letter, "has no value"))
        if answer.choices and any(option.is_close for option in answer.choices.options):
            found.add((letter, "is too close to call"))
        if len(question.choices) > len(answer.choices.options if answer.choices else ()):
            found.add((letter, "has two options alike"))
    return found


class Dealer:
    def __init__(self, problem_set: ProblemSet, index: int, prose: Prose) -> None:
        self.set = problem_set
        self.problem = problem = problem_set.problems[index]
        self.scene = Scene(prose, None, dialect=problem_set.dialect)
        self.tables = Tables(problem_set, index, problem.table) if problem.table else None
        earlier = [item for other in problem_set.problems[:index] for item in other.variables.draws.items()]
        # A value is known by its name and its range, so that editing the rest of the set changes none.
        self.keys = {item[0]: (*item, earlier.count(item)) for item in problem.variables.draws.items()}
        self.dealt: set[object] = set()

    def _stream(self, student: Student, turn: int, name: str) -> Stream:
        return Stream(self.set.seed, self.keys[name], folded(student.id), student.redraw, turn)

    def _scenes(self, student: Student, failures: Failures, taken: Collection[object] | None) -> Iterator[Scene]:
        """Those that keep the lesson, and meet the author's conditions. Without `taken`, they may repeat others."""
        variables = self.problem.variables
        tables = self.tables
        scenes: Iterator[Scene] = iter([self.scene.about(tables.original) if tables else self.scene])
        if tables and self.problem.totals:
            scenes = map(self.scene.about, tables.draws(student, failures, taken))
        turns = _TURNS_OF_A_TABLE if self.problem.totals else limits.DRAWS
        each = (again for scene in scenes for again in repeat(scene, turns if variables.draws else 1))
        for turn, scene in enumerate(islice(each, limits.DRAWS)):
            found = with_values(variables, scene, partial(self._stream, student, turn))
            if isinstance(found, str):
                failures[found] += 1
            elif taken and signature_of(found) in taken:
                failures["had the numbers of another version"] += 1
            else:
                yield found

    def _unrepeated(self, scenes: Iterator[Scene]) -> Iterator[Scene]:
        """A numbered version avoids the values of those before it, while it can. Tables see to that themselves."""
        repeats: list[Scene] = []
        for scene in scenes:
            is_repeat = self.set.is_numbered and not self.problem.totals and signature_of(scene) in self.dealt
            if is_repeat and len(repeats) < REPEATS_BEFORE_GIVING_UP:
                repeats.append(scene)
            else:
                yield scene
        yield from repeats

    @cached_property
    def _unavoidable(self) -> set[Flaw]:
        """Those that every one of some draws has, as when a rare outcome makes two ratios alike."""
        nobody = Student("", redraw="probe")
        common: set[Flaw] | None = None
        for scene in islice(self._scenes(nobody, Counter(), None), _PROBES):
            own = _flaws(Solved(self.set, self.problem, nobody, scene))
            common = own if common is None else common & own
            if not common:
                break
        return common or set()

    def _fairest(self, student: Student, scenes: Iterator[Scene]) -> Solved | None:
        """The first without a flaw; or else, of many, the first with the fewest."""
        best: tuple[int, Solved] | None = None
        for scene in islice(scenes, _MOST_FLAWED):
            solved = Solved(self.set, self.problem, student, scene)
            flaws = _flaws(solved) if self.set.draw_format > 1 and self.problem.varies else set()
            if not (size := len(flaws and flaws - self._unavoidable)):
                return solved
            best = best if best and best[0] <= size else (size, solved)
        return best[1] if best else None

    def deal(self, student: Student, taken: Collection[object] = ()) -> Solved:
        """`taken` holds signatures that the version must not have."""
        failures: Failures = Counter()
        if (solved := self._fairest(student, self._unrepeated(self._scenes(student, failures, taken)))) is None:
            raise self._error(failures)
        self.dealt.add(signature_of(solved.scene))
        if self.tables and solved.analysis:
            self.tables.remember(solved.analysis.table)
        return solved

    def _error(self, failures: Failures) -> StudyError:
        problem = self.problem
        reasons = "; ".join(f"{size:,} {reason}" for reason, size in failures.most_common())
        if not problem.totals or any(quote(each) in reasons for each in problem.variables.conditions):
            message = f"none of {failures.total():,} draws would do: {reasons}"
            mend = "Widen the ranges under 'draw', or ease 'where'."
            return StudyError([replace(problem.variables.blame, message=message, mend=mend)])
        message = f"none of {failures.total():,} draws kept the lesson: {reasons}"
        wider = "" if problem.within is None else "widen 'within', "
        is_own_size = problem.table and problem.totals[0] <= problem.table.data.total <= problem.totals[1]
        first = (
            "Choose numbers that show the lesson more plainly"
            if is_own_size
            else "Bring 'n' nearer to the study's own total"
        )
        mend = f"{first}, {wider}or remove 'vary'."
        return StudyError([replace(problem.blame, message=message, mend=mend)])


def deal(problem_set: ProblemSet, prose: Prose) -> Iterator[list[Solved]]:
    """Each student's problems."""
    dealers = [Dealer(problem_set, index, prose) for index in range(len(problem_set.problems))]
    tables = (problem for problem in problem_set.problems if problem.totals and problem.table)
    varied = [problem for problem in tables if problem.table and problem.table.data.layers]
    sheets: dict[object, str] = {}
    twins = []
    for student in problem_set.students:
        problems = [dealer.deal(student) for dealer in dealers]
        first = sheets.setdefault(tuple(signature_of(solved.scene) for solved in problems), student.id)
        if varied and first != student.id:
            message = (
                f"the versions cannot all be distinct: {quote(first)} and {quote(student.id)} drew the same numbers"
            )
            by_roster = "Give one of them a 1 in a roster column 'redraw', or widen 'n'."
            mend = "Widen 'n'." if problem_set.is_numbered else by_roster
            raise StudyError([replace(varied[0].blame, message=message, mend=mend)])
        if first != student.id and any(problem.varies for problem in problem_set.problems):
            twins.append(f"{quote(first)} and {quote(student.id)}")
        yield problems
    if twins and not problem_set.is_numbered:
        notify(
            f"the same numbers in every problem were drawn for {first_few(twins, 6)}. "
            "Widen the ranges, or give one of each a 1 in a roster column 'redraw'."
        )
