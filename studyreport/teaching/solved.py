"""One problem in one version: its scenario, its parts, and each part's solution, as blocks."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from string import ascii_lowercase
from typing import NamedTuple

from studyreport.designs.common.counts import write_grid
from studyreport.designs.common.sampling import Stream
from studyreport.designs.registry import shape_of
from studyreport.document import amounts
from studyreport.document.blocks import Block, Bullets, Paragraph, WritingSpace
from studyreport.document.calculations import write_working
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer, cell
from studyreport.labels import folded
from studyreport.language.wording import Message, Span, Text
from studyreport.planner.analysis import TableAnalysis
from studyreport.report.passages import inline_markdown, write_markdown
from studyreport.study.model import EVERYONE, Data
from studyreport.teaching.answer import Answer, Choices, Value
from studyreport.teaching.model import Exercise, ProblemSet, Question, Student
from studyreport.teaching.precision import USUAL, at_precision
from studyreport.teaching.questions.answers import answer_to
from studyreport.teaching.questions.counts import grids_of
from studyreport.teaching.questions.live import filler
from studyreport.teaching.questions.own import TRUTHS
from studyreport.working.steps import Item, Step, Terms

_MOST_RANGES_LISTED = 12
_ABOUT_THE_REST = re.compile(r"(all|none|both|neither) of (the above|these|them)\.?")
_BOLD = frozenset("b")


class Part(NamedTuple):
    """One question of one problem, in one version."""

    letter: str
    question: Question
    text: Text
    answer: Answer

    @property
    def short(self) -> Text:
        """The answer, after its letter if the options have them."""
        choices = self.answer.choices
        return (
            (Span(f"{choices.lettered[choices.right][0]}. ", _BOLD), *self.answer.short)
            if choices and choices.is_listed
            else self.answer.short
        )


def _shuffled(choices: Choices, stream: Stream) -> Choices:
    """True stays before False, and "None of the above" last."""
    if tuple(folded(option.text) for option in choices.options) == TRUTHS:
        return choices
    places = {
        option: (bool(_ABOUT_THE_REST.fullmatch(folded(option.text))), stream.between(0, 2**32))
        for option in choices.options
    }
    return choices._replace(options=tuple(sorted(places, key=places.__getitem__)))


class Solved:
    """Its blocks are not kept: a whole class's would take hundreds of megabytes."""

    def __init__(
        self,
        problem_set: ProblemSet,
        problem: Exercise,
        student: Student,
        analysis: TableAnalysis[Data] | None,
        prose: Prose,
    ) -> None:
        self.set = problem_set
        self.problem = problem
        self.student = student
        self.analysis = analysis
        self.prose = prose.about(analysis.table) if analysis else prose
        self.fill = filler(self.prose, analysis)
        self.parts = [self._part(*pair) for pair in zip(ascii_lowercase, problem.questions, strict=False)]

    def _part(self, letter: str, question: Question) -> Part:
        answer = answer_to(self.prose, self.analysis, question)
        if answer.choices and answer.choices.is_listed:
            # Whatever else of the question is reworded, marks that were given by letter still hold.
            stream = Stream(
                self.set.seed,
                folded(self.student.id),
                self.student.redraw,
                letter,
                sorted(question.choices),
                question.name,
            )
            answer = replace(answer, choices=_shuffled(answer.choices, stream))
        text = inline_markdown(question.wording, self.fill) if question.wording else self.prose.text(answer.question)
        notes = self.prose.sentences(self._notes(question, answer))
        return Part(letter, question, (*text, Span(" "), *notes) if notes else text, answer)

    def _notes(self, question: Question, answer: Answer) -> Iterator[Message]:
        """What the student must know of the form of the answer, beyond what the head of the sheet says."""
        forms = {value.form for value in answer.values}
        precision = question.precision
        yield from [answer.unit] if answer.unit and question.wording else []
        yield from (Message(f"questions.as_{form}") for form in sorted(forms & {"share", "percent"}))
        if forms == {"people"} and not answer.is_interval:
            yield Message("questions.as_people")
        if forms == {"count"}:
            is_long = any(at_precision(value.number, precision or USUAL) != value.number for value in answer.values)
            if is_long and question.topic == "own" and not question.tolerance:
                yield Message("questions.in_full")
        elif forms and precision and precision != self.set.precision:
            yield Message("questions.own_precision", precision=precision)
        elif forms and question.tolerance is not None and not precision:
            yield Message("questions.within", tolerance=question.tolerance)

    @property
    def points(self) -> Fraction:
        return sum((question.points for question in self.problem.questions), Fraction(0))

    def writer(self) -> Writer:
        return Writer(self.prose, worked=True, sheet="problem")

    @property
    def scenario(self) -> list[Block]:
        """The prompt and the data. Nothing here is worked out."""
        writer = self.writer()
        table = self.analysis.table if self.analysis else None
        writer.depth = 1
        if self.problem.prompt:
            write_markdown(writer, self.problem.prompt, filler(self.prose, self.analysis, self.problem.is_story))
        elif table:
            writer.say(f"questions.scenario_{shape_of(table).teaching.topic or table.design.id}")
        if table and not self.problem.is_story:
            # The scenario's last paragraph stays on the page of its table.
            if writer.blocks and isinstance(last := writer.blocks[-1], Paragraph) and last.role == "body":
                writer.blocks[-1] = last._replace(role="introduction")
            shape_of(table).teaching.write_given(writer, table.data)
        elif table:
            # What stands beside the hidden table, such as a stated prevalence, is still needed.
            shape_of(table).teaching.write_given(beside := self.writer(), table.data)
            writer.blocks += (block for block in beside.blocks if isinstance(block, Paragraph) and block.role == "body")
        return writer.blocks

    def asked(self, part: Part) -> Paragraph:
        points = self.prose.text("questions.points", points=part.question.points)
        justify = self.prose.plain(part.answer.justify) if part.answer.justify and not part.question.wording else ""
        return Paragraph(
            (Span(f"({part.letter}) ", _BOLD), *part.text, Span(f" {justify}".rstrip() + " "), *points), "introduction"
        )

    def accepted(self, answer: Answer) -> list[Message]:
        values = [value for value in answer.values if math.isfinite(value.number)][:_MOST_RANGES_LISTED]
        return [Message("answers.accept", values=values, ranges=list(map(_range, values)))] if values else []

    def slips(self, answer: Answer) -> list[Message]:
        parts = []
        for cause, numbers, _ in answer.slips:
            shown = [amounts.number(number, "slip") for number in numbers]
            parts.append(
                Message("answers.slip", numbers=shown, is_interval=answer.is_interval, cause=f"answers.slip_{cause}")
            )
        return [Message("answers.slips", slips=answer.slips, parts=parts)] if parts else []

    def solution(self, part: Part, shown: set[object], for_a_grader: bool = True) -> list[Block]:
        """The boxed answer, what to accept, the usual slips, and the steps that are not yet in `shown`."""
        writer = self.writer()
        answer = part.answer
        if part.question.topic == "table" and self.analysis:
            writer.say("answers.in_table", role="answer")
            shape_of(self.analysis.table).teaching.write_given(writer, self.analysis.data)
        elif answer.columns and isinstance(terms := answer.items[0], Terms):
            # The values are a table, so they stand once, each with its arithmetic and its range.
            ranges = (self.prose.markup(_range(value._replace(label=""))) for value in answer.values)
            writer.say("answers.in_table", role="answer")
            write_working(writer, [replace(terms, marks=tuple(ranges) * for_a_grader)])
            list(_not_yet_shown(answer.items, shown))
        else:
            writer.blocks.append(Paragraph(part.short if for_a_grader else answer.short, "answer"))
            writer.say(*(*self.accepted(answer), *self.slips(answer)) * for_a_grader, role="note")
            write_working(writer, list(_not_yet_shown(answer.items, shown)))
            writer.say(*answer.explanation)
        options = answer.choices.lettered if answer.choices and for_a_grader else ()
        if reasons := [
            self.prose.text("answers.why_not", letter=letter, why=one.why) for letter, one in options if one.why
        ]:
            writer.blocks.append(Bullets(tuple(reasons)))
        write_markdown(writer, part.question.explanation, self.fill)
        return writer.blocks

    def _room(self, part: Part) -> Iterator[Block]:
        """The options, or a table to fill in."""
        if (choices := part.answer.choices) and choices.is_listed:
            yield Bullets(tuple((Span(f"{at}. ", _BOLD), Span(one.text)) for at, one in choices.lettered), "options")
        elif part.question.topic == "table" and self.analysis:
            writer = self.writer()
            for label, grid in grids_of(self.analysis.data):
                totals = (not grid.is_timed, grid.rows != EVERYONE and not grid.is_timed)
                caption = Message("questions.source", title=label) if label else ""
                write_grid(writer, caption, grid[:2], lambda *_: cell("______"), totals=totals)
            yield from writer.blocks

    def worksheet(self) -> Iterator[Block]:
        yield from self.scenario
        for part in self.parts:
            yield self.asked(part)
            yield from self._room(part)
            yield WritingSpace(part.answer.lines if part.question.lines is None else part.question.lines)

    @property
    def key(self) -> list[Block]:
        shown = set[object]()
        blocks: list[Block] = []
        for part in self.parts:
            options = self._room(part) if part.answer.choices else ()
            blocks += [self.asked(part), *options, *self.solution(part, shown)]
        return blocks


def _range(value: Value) -> Message:
    low, high = amounts.accepted(value.accepted, value.number)
    return Message("answers.range", value=value, low=low, high=high)


def _not_yet_shown(items: Sequence[Item], shown: set[object]) -> Iterator[Item]:
    def is_new(step: Step, place: str = "") -> bool:
        before = len(shown)
        shown.add((place, step.label, step.result.name, float(step.result.value)))
        return len(shown) > before

    for item in items:
        if isinstance(item, Terms):
            places = zip(item.labels, item.rows, strict=True)
            old = {cell for at, row in places for cell in row if isinstance(cell, Step) and not is_new(cell, at)}
            if not old or any(isinstance(cell, Step) and cell not in old for cell in item.rows[0]):
                # A step without a name is headed by its formula, so it stays a step.
                results = {step: step.result for step in old if step.result.name}
                rows = (tuple(results.get(c, c) if isinstance(c, Step) else c for c in row) for row in item.rows)
                yield replace(item, rows=tuple(rows))
        elif not isinstance(item, Step) or is_new(item) or not item.result.name:
            yield item
