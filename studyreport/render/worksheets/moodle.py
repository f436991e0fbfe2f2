"""Moodle XML: a category for each problem, and in it a cloze question for each version."""

import math
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from xml.etree.ElementTree import Element

from studyreport.render.elements import element, serialised
from studyreport.render.worksheets.fragments import fragment, inline
from studyreport.teaching.answer import Answer, Value
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.sheets import Part, Sheet, Solved
from studyreport.wording import verbatim


def _option(text: str) -> str:
    """What the cloze syntax would obey goes as a numeric entity, whose own # Moodle lets pass after an &.

    Moodle decodes an option once and then shows it as HTML, so HTML's own characters are escaped beforehand.
    """
    as_html = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return re.sub(r'[{}~#\\&=%/"]', lambda match: f"&#{ord(match[0])};", as_html)


def _number(number: float, digits: int = 8) -> str:
    return f"{Decimal(f'{number:.{digits}g}'):f}" if not number or abs(number) > 1e-12 else f"{number:.3e}"


def _numerical(solved: Solved, answer: Answer, index: int) -> str:
    """The tolerance is absolute. A usual slip scores nothing, and is told its cause."""
    value = answer.values[index]
    alternatives = [f"={_number(value.number, max(8, value.digits))}:{_number(value.tolerance)}"]
    for slip in answer.slips:
        if abs((number := slip.numbers[index]) - value.number) > value.tolerance:
            cause = _option(solved.prose.plain(f"answers.slip_{slip.cause}"))
            alternatives.append(f"%0%{_number(number)}:{_number(abs(number) / 100)}#{cause}")
    return f"NUMERICAL:{'~'.join(alternatives)}"


def _fields(solved: Solved, answer: Answer) -> list[tuple[str, str]]:
    """Each field's label and body. A number that Moodle cannot hold, such as ∞, is not asked."""
    if answer.options:
        texts, right = answer.options
        return [("", f"MULTICHOICE_V:{'~'.join('=' * (i == right) + _option(text) for i, text in enumerate(texts))}")]
    finite: list[tuple[int, Value]] = [pair for pair in enumerate(answer.values) if math.isfinite(pair[1].number)]
    return [(value.label, _numerical(solved, answer, index)) for index, value in finite]


def _cloze(solved: Solved) -> str | None:
    fields: list[tuple[Part, list[tuple[str, str]]]] = [
        (part, _fields(solved, part.answer) if part.question.points else []) for part in solved.parts
    ]
    shares: list[Fraction] = [part.question.points / len(own) for part, own in fields if own]
    if not shares:
        return None
    # Weights are whole numbers, so all are scaled alike until they are.
    scale, parts = math.lcm(*(share.denominator for share in shares)), [fragment(solved.scenario)]
    for part, own in fields:
        parts.append(f"<p><strong>({part.letter})</strong> {inline(part.text)}</p>")
        for label, body in own:
            prefix = f"{inline(verbatim(label))}: " if label else ""
            parts.append(f"<p>{prefix}{{{part.question.points * scale / len(own)}:{body}}}</p>")
        parts += [] if own else [f"<p>{inline(solved.prose.text('questions.not_marked'))}</p>"]
    return "".join(parts)


def _text(tag: str, text: str, **attributes: str) -> Element:
    return element(tag, element("text", text), **attributes)


def _questions(problem_set: ProblemSet, sheets: Sequence[Sheet]) -> Iterator[Element]:
    for index, problem in enumerate(problem_set.problems):
        # In a category's path, a doubled slash is a slash.
        path = "/".join(name.replace("/", "//") for name in (problem_set.title, f"{index + 1}. {problem.title}"))
        yield element("question", _text("category", f"$course$/top/{path}"), type="category")
        for sheet in sheets:
            solved = sheet.problems[index]
            cloze = _cloze(solved)
            name = _text("name", f"{index + 1}. {problem.title[:150]} ({sheet.student.id[:60]})")
            asked = cloze or fragment([*solved.scenario, *map(solved.asked, solved.parts)])
            text, feedback = _text("questiontext", asked, format="html"), fragment(solved.key)
            parts = name, text, _text("generalfeedback", feedback, format="html")
            yield element("question", *parts, type="cloze" if cloze else "essay")


def to_moodle(problem_set: ProblemSet, sheets: Sequence[Sheet]) -> str:
    return serialised(element("quiz", *_questions(problem_set, sheets)))
