"""What is said to each student of their marks, as blocks."""

from collections.abc import Iterator
from itertools import groupby

from studyreport.document.blocks import Block, Paragraph
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.labels import tidy
from studyreport.language.wording import Message, Span
from studyreport.teaching.marking.judging import Verdict
from studyreport.teaching.marking.marks import Mark, Marked
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.precision import USUAL

_MOST_QUOTED = 600


def slips_of(verdict: Verdict) -> list[Message]:
    return [Message(f"answers.slip_{cause}") for cause in verdict.slips] if verdict.status == "wrong" else []


def _reasons(mark: Mark) -> Iterator[Message]:
    verdict = mark.verdict
    choices = mark.part.answer.choices
    if choices and verdict.option is not None and (why := choices.options[verdict.option].why):
        yield Message("marks.cause", cause=why, is_choice=True)
    if verdict.is_coarse:
        yield Message("marks.coarse", precision=mark.part.question.precision or USUAL)
    slips = slips_of(verdict)
    if len(slips) > 1 or (slips and verdict.is_coarse):
        yield Message("marks.causes", causes=slips, size=len(slips))
    elif slips:
        yield Message("marks.cause", cause=mark.solved.prose.plain(slips[0]), is_choice=False)


def _remarks(mark: Mark) -> Iterator[Message]:
    verdict = mark.verdict
    choices = mark.part.answer.choices
    chosen = [choices.options[at].text for at in verdict.chosen] if choices else []
    written = "; ".join(chosen) or tidy(mark.written)
    if written:
        yield Message("marks.written", text=written if len(written) <= _MOST_QUOTED else f"{written[:_MOST_QUOTED]}…")
    facts = {"points": mark.points, "most": mark.part.question.points, "share": mark.solved.set.follow_through}
    yield Message("marks.verdict", status=verdict.status, **facts)
    yield from _reasons(mark)
    if verdict.ticked and verdict.status != "right":
        yield Message("marks.ticks")


def _write_mark(writer: Writer, mark: Mark, shown: set[object], worked: bool) -> None:
    part = mark.part
    writer.blocks.append(Paragraph((Span(f"({part.letter}) ", frozenset("b")), *part.text), "introduction"))
    writer.say(*_remarks(mark), role="quotation")
    if mark.comment:
        writer.say(Message("marks.comment", text=mark.comment), role="quotation")
    if mark.verdict.status != "right":
        box, *rest = mark.solved.solution(part, shown, for_a_grader=False)
        assert isinstance(box, Paragraph)
        writer.blocks.append(box._replace(text=(*writer.prose.text("marks.answer"), Span(" "), *box.text)))
        writer.blocks += rest[: None if worked else bool(part.answer.columns)]


def feedback(problem_set: ProblemSet, marked: Marked, prose: Prose, number: int, worked: bool) -> list[Block]:
    writer = Writer(prose, worked=True, sheet=f"version-{number}")
    writer.heading(1, Message("marks.title", title=problem_set.title, student=marked.response.called))
    writer.say(Message("marks.total", points=marked.points, most=marked.possible, pending=marked.pending))
    if comment := marked.response.comments.get(""):
        writer.say(Message("marks.comment", text=comment), role="quotation")
    for index, problem in groupby(marked.marks, key=lambda mark: mark.problem):
        # Canvas may have picked another version for each part.
        for turn, (solved, marks) in enumerate(groupby(problem, key=lambda mark: mark.solved)):
            if not turn:
                facts = {"number": index, "title": solved.problem.title, "points": solved.points}
                writer.heading(2, Message("questions.problem", **facts))
            writer.blocks += solved.scenario
            shown: set[object] = set()
            for mark in marks:
                _write_mark(writer, mark, shown, worked)
    return writer.blocks
