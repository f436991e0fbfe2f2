"""What is said to the instructor about the class, as blocks."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from fractions import Fraction

from studyreport.document import amounts
from studyreport.document.blocks import Block
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message, plain_text
from studyreport.teaching.marking.feedback import slips_of
from studyreport.teaching.marking.marks import Mark, Marked
from studyreport.teaching.model import ProblemSet

_MOST_NAMED = 3
_LONGEST_SUBJECT = 90
_NUMBER = re.compile(r"(\d(?:[\d.,]*\d)?)")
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
    """The usual slip or the wrong option."""
    prose = mark.solved.prose
    verdict = mark.found if mark.verdict.status == "given" and mark.verdict.share < 1 else mark.verdict
    choices = mark.part.answer.choices
    if verdict.status in ("wrong", "partly") and choices and verdict.chosen:
        return prose.plain("marks.chose", text="; ".join(sorted(choices.options[at].text for at in verdict.chosen)))
    causes = slips_of(verdict)
    if verdict.is_coarse:
        causes.append(Message("marks.too_few_digits"))
    return prose.plain("marks.either", causes=causes) if causes else ""


def _in_common(texts: Sequence[str]) -> str:
    """Of texts that differ only in their numbers. A number stays if they all have it, as they have the 95 of 95%."""
    places = zip(*map(_NUMBER.split, texts), strict=True)
    return "".join(pieces[0] if len(set(pieces)) == 1 else "…" for pieces in places)


def _subject(mark: Mark) -> str:
    """What a part asks, without the notes on how to answer."""
    part = mark.part
    text = plain_text(part.text) if part.question.wording else mark.solved.prose.plain(part.answer.question)
    if len(text) <= _LONGEST_SUBJECT:
        return text
    start = text[:_LONGEST_SUBJECT]
    return f"{start.rpartition(' ')[0] or start}…"


def _kind_of(mark: Mark, cause: str) -> str:
    """A built-in option is one option, whatever numbers a version puts in it."""
    return cause if mark.part.question.choices else _NUMBER.sub("0", cause)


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
    alike = defaultdict(list)
    for mark in (mark for marks in by_part for mark in marks):
        if cause := _cause(mark):
            alike[mark.name, _kind_of(mark, cause)].append(cause)
    slips = Counter({(name, _in_common(causes)): len(causes) for (name, _), causes in alike.items()})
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
    by_name = defaultdict(list)
    for mark in (mark for each in everyone for mark in each.marks):
        by_name[mark.name].append(mark)
    by_part = list(by_name.values())
    writer.heading(1, Message("marks.class_title", title=problem_set.title))
    _write_opening(writer, everyone, by_part)
    _write_parts(writer, by_part)
    _write_slips(writer, by_part)
    _write_left_out(writer, everyone)
    return writer.blocks
