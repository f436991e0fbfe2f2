"""One problem in one version: its scenario, its parts, and each part's solution, as blocks."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from string import ascii_lowercase
from typing import NamedTuple

from studyreport.designs.common.counts import write_grid
from studyreport.designs.common.sampling import Stream
from studyreport.designs.registry import shape_of
from studyreport.document import amounts
from studyreport.document.blocks import Block, Bullets, Paragraph, WritingSpace
from studyreport.document.calculations import write_working
from studyreport.document.writer import Writer, cell
from studyreport.labels import folded
from studyreport.language.wording import Message, Span, Text
from studyreport.study.model import EVERYONE
from studyreport.teaching.answer import Answer, Choices, Value
from studyreport.teaching.model import Exercise, ProblemSet, Question, Student
from studyreport.teaching.precision import USUAL, at_precision
from studyreport.teaching.questions.answering import answer_to
from studyreport.teaching.questions.counts import grids_of
from studyreport.teaching.questions.live import in_a_line, write_text
from studyreport.teaching.questions.own import TRUTHS
from studyreport.teaching.questions.scene import Scene
from studyreport.teaching.retelling import Retelling
from studyreport.teaching.scenario import write_scenario
from studyreport.teaching.stories import story_of
from studyreport.working.numbers import Style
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
        if not (choices and choices.is_listed):
            return self.answer.short
        letters = ", ".join(choices.lettered[index][0] for index in choices.rights)
        return Span(f"{letters}. ", _BOLD), *self.answer.short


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

    def __init__(self, problem_set: ProblemSet, problem: Exercise, student: Student, scene: Scene) -> None:
        self.set = problem_set
        self.problem = problem
        self.student = student
        self.scene = scene
        self.analysis = scene.analysis
        self.prose = scene.prose
        story = story_of(problem, scene.analysis.table) if scene.analysis else None
        answer = Retelling(problem, scene, story).answer if story else partial(answer_to, scene)
        lettered = zip(ascii_lowercase, problem.questions, strict=False)
        self.parts = [self._part(letter, question, answer(question)) for letter, question in lettered]

    def _part(self, letter: str, question: Question, answer: Answer) -> Part:
        question = question._replace(precision=answer.precision or question.precision)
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
            choices = _shuffled(answer.choices, stream)
            answer = replace(answer, choices=choices, short=choices.short)
        text = in_a_line(self.scene, question.wording) if question.wording else self.prose.text(answer.question)
        notes = self.prose.sentences(self._notes(question, answer))
        return Part(letter, question, (*text, Span(" "), *notes) if notes else text, answer)

    def _notes(self, question: Question, answer: Answer) -> Iterator[Message]:
        """What the student must know of the form of the answer, beyond what the head of the sheet says."""
        forms = {value.form for value in answer.values}
        precision = question.precision
        yield from [Message("questions.tick_all")] if answer.choices and answer.choices.takes_several else []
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
        writer = self.writer()
        answers = [part.answer for part in self.parts if self.set.format > 1 or part.question.topic != "critical_value"]
        write_scenario(writer, self.problem, self.scene, answers)
        return writer.blocks

    def asked(self, part: Part) -> Paragraph:
        points = self.prose.text("questions.points", points=part.question.points)
        return Paragraph((Span(f"({part.letter}) ", _BOLD), *part.text, Span(" "), *points), "introduction")

    def accepted(self, answer: Answer) -> list[Message]:
        values = [value for value in answer.values if math.isfinite(value.number)][:_MOST_RANGES_LISTED]
        return [Message("answers.accept", values=values, ranges=list(map(_range, values)))] if values else []

    def slips(self, answer: Answer) -> list[Message]:
        parts = []
        style = Style(digits=3, decimals=answer.precision.digits, trim=False) if answer.precision else "slip"
        for cause, numbers, _ in answer.slips:
            is_whole = answer.values[0].form == "count" and not any(number % 1 for number in numbers)
            shown = [amounts.count(int(number)) if is_whole else amounts.number(number, style) for number in numbers]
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
            write_working(writer, list(_not_yet_shown(answer.opening, shown)))
        elif answer.columns and isinstance(terms := answer.items[0], Terms):
            # The values are a table, so they stand once, each with its arithmetic and its range.
            ranges = (self.prose.markup(_range(value._replace(label=""))) for value in answer.values)
            writer.say("answers.in_table", role="answer")
            write_working(writer, [replace(terms, marks=tuple(ranges) * for_a_grader)])
            write_working(writer, list(_not_yet_shown(answer.opening, shown)))
            list(_not_yet_shown(answer.items, shown))
        else:
            writer.blocks.append(Paragraph(part.short if for_a_grader else answer.short, "answer"))
            writer.say(*(*self.accepted(answer), *self.slips(answer)) * for_a_grader, role="note")
            write_working(writer, list(_not_yet_shown((*answer.opening, *answer.items), shown)))
            for chart, caption in answer.figures:
                writer.figure(chart, caption, self.prose.plain(caption))
            writer.say(*answer.explanation)
        options = answer.choices.lettered if answer.choices and for_a_grader else ()
        if reasons := [
            self.prose.text("answers.why_not", letter=letter, why=one.why) for letter, one in options if one.why
        ]:
            writer.blocks.append(Bullets(tuple(reasons)))
        write_text(writer, self.scene, part.question.explanation)
        return writer.blocks

    def _room(self, part: Part) -> Iterator[Block]:
        """The options, or a table to fill in."""
        if (choices := part.answer.choices) and choices.is_listed:
            yield Bullets(tuple((Span(f"{at}. ", _BOLD), *one.words) for at, one in choices.lettered), "options")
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
