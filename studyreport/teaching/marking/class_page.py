"""What is said to the instructor about the class, as blocks."""

import re
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from studyreport.document import amounts
from studyreport.document.blocks import Block
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer, cell
from studyreport.teaching.marking.feedback import slips_of
from studyreport.teaching.marking.marks import Mark, Marked
from studyreport.teaching.model import ProblemSet
from studyreport.wording import Message, plain_text

_MOST_NAMED = 3
_TALLIES = ("right", "partly", "wrong", "blank", "review")

ByPart = Sequence[Sequence[Mark]]


def _tally(mark: Mark) -> str:
    """A person's mark counts by what it gives."""
    status = mark.verdict.status
    if status == "follows":
        return "partly"
    if status != "given":
        return status
    if mark.verdict.share == 1:
        return "right"
    return "partly" if mark.verdict.share else "wrong"


def _cause(mark: Mark) -> str:
    """The usual slip or the wrong option, in words that are the same in every version."""
    prose = mark.solved.prose
    verdict = mark.found if mark.verdict.status == "given" and mark.verdict.share < 1 else mark.verdict
    choices = mark.part.answer.choices
    if verdict.status == "wrong" and choices and verdict.option is not None:
        option = choices.options[verdict.option]
        return prose.plain("marks.chose", text=re.sub(r"\d[\d.,]*\d", "…", option.text) if option.why else option.text)
    causes = slips_of(verdict)
    if verdict.is_coarse:
        causes.append(Message("marks.too_few_digits"))
    return prose.plain("marks.either", causes=causes) if causes else ""


def _subject(mark: Mark) -> str:
    """What a part asks, in a few words."""
    text = mark.part.question.ask.replace("_", " ").replace(".", ", ") or plain_text(mark.part.text)
    return text if len(text) <= 40 else f"{text[:40].rpartition(' ')[0] or text[:40]}…"


def _earned(marks: Sequence[Mark]) -> Fraction | None:
    shares = [mark.verdict.share for mark in marks if mark.points is not None]
    return sum(shares, Fraction(0)) / len(shares) if shares else None


def _write_opening(writer: Writer, everyone: Sequence[Marked], by_part: ByPart) -> None:
    marked = [each for each in everyone if each.marks]
    earned = sorted((share, marks[0].name) for marks in by_part if (share := _earned(marks)) is not None and share < 1)
    hardest = [Message("marks.hard_part", name=name, share=share) for share, name in earned[:_MOST_NAMED]]
    mean = sum((each.points for each in marked), Fraction(0)) / (len(marked) or 1)
    facts = {"size": len(marked), "mean": mean, "most": marked[0].possible if marked else 0}
    said = [Message("marks.class_total", is_open=any(each.pending for each in marked), **facts)]
    if left_out := len(everyone) - len(marked):
        said.append(Message("marks.left_out", size=left_out))
    if repeated := sum(each.doubt == "repeated" for each in marked):
        said.append(Message("marks.repeated", size=repeated))
    writer.say(*said, Message("marks.hardest", parts=hardest))


def _write_parts(writer: Writer, by_part: ByPart) -> None:
    rows = []
    for marks in by_part:
        tallies = Counter(map(_tally, marks))
        earned = _earned(marks)
        percent = cell(amounts.NO_VALUE if earned is None else f"{float(earned):.0%}")
        sizes = (cell(str(tallies[key])) for key in _TALLIES)
        rows.append([cell(marks[0].name), cell(_subject(marks[0])), *sizes, percent])
    head = [writer.words(f"marks.head_{key}") for key in ("part", "asks", *_TALLIES, "earned")]
    if rows:
        writer.table("marks.parts", [head], rows, "ll".ljust(len(head), "r"))


def _write_slips(writer: Writer, by_part: ByPart) -> None:
    slips = Counter((mark.name, cause) for marks in by_part for mark in marks if (cause := _cause(mark)))
    head = [writer.words(f"marks.head_{key}") for key in ("part", "slip", "students")]
    if rows := [[cell(name), cell(cause), cell(str(size))] for (name, cause), size in slips.most_common()]:
        writer.table("marks.slips", [head], rows, "llr")


def _write_left_out(writer: Writer, everyone: Sequence[Marked]) -> None:
    items = []
    for each in (each for each in everyone if not each.marks):
        row = each.response
        why = Message("marks.why", cause=each.doubt)
        items.append(Message("marks.left_out_row", student=row.called, why=why))
    if items:
        writer.bullets(items, title="marks.left_out_title")


def class_summary(problem_set: ProblemSet, everyone: Sequence[Marked], prose: Prose) -> list[Block]:
    writer = Writer(prose, worked=True, sheet="class")
    by_part = list(zip(*(each.marks for each in everyone if each.marks), strict=True))
    writer.heading(1, Message("marks.class_title", title=problem_set.title))
    _write_opening(writer, everyone, by_part)
    _write_parts(writer, by_part)
    _write_slips(writer, by_part)
    _write_left_out(writer, everyone)
    return writer.blocks
