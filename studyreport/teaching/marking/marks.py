"""A class's marks: each student's, part by part, and what is left for a person."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from studyreport.data.raw import number_of
from studyreport.teaching.marking.following import Earlier, answers_that_follow
from studyreport.teaching.marking.judging import Verdict, judge
from studyreport.teaching.marking.lookalikes import Lookalike, Lookalikes
from studyreport.teaching.marking.responses import Response, Responses, as_written
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved

_CARRIED = {"groups_swapped", "odds_for_risk", "risk_for_odds", "crude", "with_yates", "without_correction"}
"""Slips that are one mistake, however many parts they then spoil."""
_MOST_GUESSES = 4


class Mark(NamedTuple):
    name: str
    """Such as 2b; or, of one of its numbers that was asked by itself, such as 2b lower limit."""
    solved: Solved
    part: Part
    texts: Sequence[str]
    verdict: Verdict
    found: Verdict
    """The verdict before a person overruled it. Later parts follow from this one."""
    comment: str = ""

    @property
    def part_name(self) -> str:
        return self.name.split()[0]

    @property
    def problem(self) -> int:
        return int(self.part_name[:-1])

    @property
    def points(self) -> Fraction | None:
        return None if self.verdict.status == "review" else self.verdict.share * self.part.question.points

    @property
    def written(self) -> str:
        return as_written(self.texts)


@dataclass(frozen=True)
class Marked:
    response: Response
    marks: tuple[Mark, ...] = ()
    doubt: str = ""
    """What a person must settle about the row as a whole."""
    lookalike: Lookalike | None = None

    @property
    def points(self) -> Fraction:
        return sum((mark.points or Fraction(0) for mark in self.marks), Fraction(0))

    @property
    def pending(self) -> Fraction:
        return sum((mark.part.question.points for mark in self.marks if mark.points is None), Fraction(0))

    @property
    def possible(self) -> Fraction:
        return sum((mark.part.question.points for mark in self.marks), Fraction(0))


def _by_a_person(text: str, part: Part) -> Verdict:
    number = number_of(text, decimal_comma=True)
    most = part.question.points
    if number is None or not 0 <= number <= most:
        return Verdict("review", doubt="bad_mark")
    return Verdict("given", Fraction(str(number)) / most if most else Fraction(0))


def _followed(solved: Solved, part: Part, texts: Sequence[str], earlier: Earlier) -> Verdict | None:
    verdicts = (judge(answer, texts) for answer in answers_that_follow(solved, part, earlier))
    return next((verdict for verdict in verdicts if verdict.status == "right"), None)


def _guesses(mark: Mark) -> Iterator[Verdict]:
    """What an answer that was not understood may have meant, going by the numbers in it."""
    if mark.found.status != "review" or not (size := len(mark.part.answer.values)):
        return
    numbers = re.findall(r"-?\d*[.,]?\d+%?", mark.written.replace("−", "-"))
    for start in range(min(len(numbers) - size + 1, _MOST_GUESSES)):
        yield judge(mark.part.answer, numbers[start : start + size])


def _verdict(solved: Solved, part: Part, texts: Sequence[str], earlier: Sequence[Mark]) -> Verdict:
    verdict = judge(part.answer, texts)
    if verdict.status not in ("wrong", "partly") or not solved.set.follow_through:
        return verdict
    share = verdict.share + (1 - verdict.share) * solved.set.follow_through
    if any(_CARRIED.intersection(verdict.slips, mark.found.slips) for mark in earlier):
        return verdict._replace(status="follows", share=share, is_coarse=False)
    known = [(mark.part, mark.found) for mark in earlier]
    if followed := _followed(solved, part, texts, known):
        return followed._replace(status="follows", share=share)
    for mark in earlier:
        for guess in (guess for guess in _guesses(mark) if guess.status in ("wrong", "partly")):
            is_same_slip = _CARRIED.intersection(verdict.slips, guess.slips)
            if is_same_slip or _followed(solved, part, texts, [*known, (mark.part, guess)]):
                is_settled = mark.verdict.status == "given"
                follows = verdict._replace(status="follows", share=share, is_coarse=False)
                return follows if is_settled else Verdict("review", doubt="may_follow")
    return verdict


def _marks(row: Response) -> Iterator[Mark]:
    earlier: list[Mark] = []
    for name, solved, part in row.asked:
        earlier = [mark for mark in earlier if mark.solved is solved and not row.pieces]
        texts = row.answers.get(name)
        found = Verdict("review", doubt="no_column") if texts is None else _verdict(solved, part, texts, earlier)
        verdict = _by_a_person(row.given[name], part) if row.given.get(name) else found
        earlier.append(Mark(name, solved, part, texts or (), verdict, found, row.comments.get(name, "")))
        yield earlier[-1]


def _absent(responses: Responses, sheets: Sequence[Sheet]) -> list[Marked]:
    if sheets[0].set.is_numbered:
        return []
    seen = {row.id for row in responses.rows if row.sheet or row.doubt == "no_such_answers"}
    students = ((sheet.student, sheet) for sheet in sheets if sheet.student.id not in seen)
    return [Marked(Response(student.id, student.name, sheet), doubt="absent") for student, sheet in students]


def mark_class(responses: Responses, sheets: Sequence[Sheet]) -> list[Marked]:
    """In the files' order, and then the roster's students who have no row."""
    lookalikes = Lookalikes(sheets)
    times = Counter((row.id, row.name) for row in responses.rows if not row.is_blank)
    listed = set(times)
    found = []
    for row in responses.rows:
        is_named = bool(row.id or row.name)
        if row.is_blank:
            # The blank sheet has a row for each version, and for a student who may have answered on another.
            if is_named and (row.id, row.name) not in listed:
                listed.add((row.id, row.name))
                found.append(Marked(row, doubt="no_answers"))
        elif row.sheet is None:
            found.append(Marked(row, doubt=row.doubt))
        else:
            marks = tuple(_marks(row))
            doubt = "repeated" if is_named and times[row.id, row.name] > 1 else ""
            lookalike = None if row.pieces else lookalikes.find(row.sheet, {mark.name: mark.found for mark in marks})
            found.append(Marked(row, marks, doubt, lookalike))
    return found + _absent(responses, sheets)
