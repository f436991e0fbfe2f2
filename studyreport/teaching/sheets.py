"""One version's worksheet and key, as blocks."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy

from studyreport.document.blocks import Block, Bullets, Together
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, Span
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.questions.live import write_text
from studyreport.teaching.questions.scene import Scene
from studyreport.teaching.solved import Part, Solved


def write_instructions(
    writer: Writer, problem_set: ProblemSet, parts: Iterable[Part], takes_signs: bool = True
) -> None:
    """The author's, then the precision that is wanted. A learning system's box for a number takes no "<"."""
    write_text(writer, Scene(writer.prose, None, dialect=problem_set.dialect), problem_set.instructions)
    forms = {value.form for part in parts for value in part.answer.values}
    said = [Message("questions.precision", precision=problem_set.precision, has_counts="count" in forms)]
    if "p" in forms:
        said.append(Message("questions.tiny_p", takes_signs=takes_signs))
    if forms - {"count"}:
        writer.say(*said, role="note")


def _write_short_key(writer: Writer, solved: Solved) -> None:
    """A line or two for each part. A large table's ranges are left to the grader's grid."""
    items = []
    for part in solved.parts:
        is_listed = not part.answer.columns or (len(part.answer.values) <= 4 and part.question.topic != "table")
        ranges = solved.accepted(part.answer) if is_listed else []
        notes = solved.prose.sentences(
            [*ranges, *solved.slips(part.answer), Message("questions.points", points=part.question.points)]
        )
        short = (
            tuple(span._replace(styles=span.styles | {"b"}) for span in part.short)
            if part.answer.values
            else part.short
        )
        rest = (span._replace(styles=span.styles - {"b"}) for span in notes)
        items.append((Span(f"({part.letter}) "), *short, Span(". " if part.answer.values else " "), *rest))
    writer.blocks.append(Bullets(tuple(items), "options"))


class Sheet:
    """One student's version of the whole set."""

    def __init__(self, problem_set: ProblemSet, problems: Sequence[Solved], prose: Prose, number: int) -> None:
        self.set = problem_set
        self.student = problems[0].student
        self.prose = prose
        self.number = number
        self.problems = list(problems)

    @property
    def parts(self) -> dict[str, Part]:
        """By their names, such as 2b."""
        return {name: part for name, _, part in self.named_parts()}

    def named_parts(self) -> Iterator[tuple[str, Solved, Part]]:
        for number, solved in enumerate(self.problems, 1):
            for part in solved.parts:
                yield f"{number}{part.letter}", solved, part

    def with_problems(self, problems: Sequence[Solved]) -> "Sheet":
        """A learning system picks a version of each problem by itself."""
        sheet = copy(self)
        sheet.problems = list(problems)
        return sheet

    def blocks(self, is_key: bool, worked: bool = True) -> list[Block]:
        writer = Writer(self.prose, worked=True, sheet=f"version-{self.number}")
        student = self.student
        numbered = self.set.is_numbered
        several = len(self.set.students) > 1
        facts = {"student": student, "numbered": numbered, "several": several, "is_named": several or not numbered}
        facts["has_id"] = not numbered and student.id != student.name
        writer.heading(1, Message("questions.title", title=self.set.title, is_key=is_key, **facts))
        points = sum(solved.points for solved in self.problems)
        writer.say(Message("questions.key_line" if is_key else "questions.name_line", points=points, **facts))
        if not is_key:
            write_instructions(writer, self.set, self.parts.values())
        for number, solved in enumerate(self.problems, 1):
            heading = Message("questions.problem", number=number, title=solved.problem.title, points=solved.points)
            start = len(writer.blocks)
            writer.heading(2, heading)
            if is_key and not worked:
                _write_short_key(writer, solved)
            elif is_key:
                writer.blocks += [*solved.scenario, *solved.key]
            else:
                writer.blocks += solved.worksheet()
                # The first starts at the top of a page anyway. Moved on, it would leave the sheet's head alone there.
                if number > 1:
                    writer.blocks[start:] = [Together(opens=True), *writer.blocks[start:], Together(opens=False)]
        return writer.blocks
