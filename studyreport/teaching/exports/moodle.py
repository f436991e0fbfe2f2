"""Moodle XML: a category for each problem, and in it a cloze question for each version."""

import math
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from xml.etree.ElementTree import Element, tostring

from studyreport.language.wording import verbatim
from studyreport.notices import notify
from studyreport.render.elements import element, serialised
from studyreport.render.options import Options
from studyreport.teaching.answer import Answer, Choices, Option, Range
from studyreport.teaching.cloze import cloze_fields
from studyreport.teaching.fragments import fragment, inline, opening, pictures_in, tell_left_out, with_folder
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved

MOST_BYTES = 1_900_000
"""Of one file. A site takes uploads of 2 MB unless it has been set otherwise."""

_FACES = (
    ":-) :) :-D ;-) :-/ V-. :-P :-p B-) ^-) 8-) :o) :-( :( 8-. :-I :-X P-| 8-[ xx-P |-. (h) (heart) (y) (n) (martin)"
)
_EMOTICON = re.compile("|".join(map(re.escape, (*_FACES.split(), "( )"))))
_TEX_OR_TAG = re.compile(r"(\\\(.*?\\\)|<[^>]*>)")


def _without_faces(html: str) -> str:
    """Moodle's default filter would draw (n) as a thumb. What parts its characters shows neither in text nor in TeX."""

    def parted(piece: str, gap: str) -> str:
        return _EMOTICON.sub(lambda face: f"{face[0][0]}{gap}{face[0][1:]}", piece)

    pieces = enumerate(_TEX_OR_TAG.split(html))
    return "".join(
        piece if piece[:1] == "<" else parted(piece, "\\!\\," if at % 2 else "\u2060") for at, piece in pieces
    )


def _name(text: str) -> str:
    """Moodle strips what looks like a tag from a name."""
    return text.replace("<", "\uff1c")


def _option(text: str) -> str:
    """What the cloze syntax or HTML would obey goes as a numeric entity, with a backslash before its #.

    Moodle decodes an option's entities, then drops that backslash, and shows what is left as HTML.
    """
    return re.sub(r'[{}~#\\&<>=%/"]', lambda match: f"&\\#{ord(match[0])};", text)


def _number(number: float, digits: int = 8) -> str:
    return f"{Decimal(f'{number:.{digits}g}'):f}" if not number or abs(number) > 1e-12 else f"{number:.3e}"


def _within(span: Range, factor: int = 1) -> str:
    """A centre and a distance. The distance is a hair more, so that the ends themselves are inside."""
    low, high = (factor * end for end in span)
    return f"{_number((low + high) / 2, 14)}:{_number((high - low) / 2 * (1 + 1e-7), 9)}"


def _numerical(solved: Solved, answer: Answer, index: int) -> str:
    """The first alternative is the one that Moodle shows. A usual slip scores nothing, and is told its cause."""
    value = answer.values[index]
    alternatives = [f"={_number(value.number, value.digits)}:0", f"={_within(value.accepted)}"]
    if value.form == "share" and min(map(abs, value.accepted)) > 0.01 and value.accepted[0] * value.accepted[1] > 0:
        alternatives.append(f"={_within(value.accepted, 100)}")
    for slip in (slip for slip in answer.slips if not value.holds(slip.numbers[index])):
        cause = _option(solved.prose.plain(f"answers.slip_{slip.cause}"))
        alternatives.append(f"%0%{_within(slip.ranges[index])}#{cause}")
    return f"NUMERICAL:{'~'.join(alternatives)}"


def _choice(option: Option) -> str:
    mark = "=" if option.is_right else ""
    feedback = f"#{_option(option.why)}" if option.why else ""
    return f"{mark}{_option(option.text)}{feedback}"


def _fields(solved: Solved, part: Part) -> list[tuple[str, str]]:
    """Each field's label and body."""
    found = []
    for field in cloze_fields(part):
        if isinstance(field, Choices):
            kind = "MULTIRESPONSE" if field.takes_several else "MULTICHOICE_V"
            found.append(("", f"{kind}:{'~'.join(map(_choice, field.options))}"))
        else:
            found.append((field.label, _numerical(solved, part.answer, part.answer.values.index(field))))
    return found


def _cloze(solved: Solved) -> str | None:
    fields = [(part, _fields(solved, part)) for part in solved.parts]
    shares: list[Fraction] = [part.question.points / len(own) for part, own in fields if own]
    if not shares:
        return None
    # Weights are whole numbers, so all are scaled alike until they are.
    scale = math.lcm(*(share.denominator for share in shares))
    parts = [opening(solved, solved.parts)]
    for part, own in fields:
        parts.append(f"<p><strong>({part.letter})</strong> {inline(part.text)}</p>")
        for label, body in own:
            prefix = f"{inline(verbatim(label))}: " if label else ""
            parts.append(f"<p>{prefix}{{{part.question.points * scale / len(own)}:{body}}}</p>")
        parts += [] if own else [f"<p>{inline(solved.prose.text('questions.not_marked'))}</p>"]
    return "".join(parts)


def _text(tag: str, text: str, **attributes: str) -> Element:
    return element(tag, element("text", text), **attributes)


def _html(tag: str, html: str, problem_set: ProblemSet) -> Element:
    pictures = pictures_in(html, problem_set).items()
    files = (
        element("file", b64encode(data).decode(), name=name, path="/", encoding="base64") for name, data in pictures
    )
    return element(tag, element("text", with_folder(_without_faces(html), "@@PLUGINFILE@@")), *files, format="html")


def _question(solved: Solved, number: int) -> Element:
    name = _text("name", _name(f"{number}. {solved.problem.title[:150]} ({solved.student.id[:60]})"))
    cloze = _cloze(solved)
    asked = cloze or opening(solved, ()) + fragment(map(solved.asked, solved.parts))
    text = _html("questiontext", asked, solved.set)
    feedback = _html("generalfeedback", fragment(solved.key), solved.set)
    grade = [] if cloze else [element("defaultgrade", f"{float(solved.points):g}")]
    return element("question", name, text, feedback, *grade, type="cloze" if cloze else "essay")


def _files(problem_set: ProblemSet, sheets: Sequence[Sheet]) -> Iterator[list[Element]]:
    """Each file names the category of every question that it holds."""
    held: list[Element] = []
    size = 0
    for index, problem in enumerate(problem_set.problems):
        # In a category's path, a doubled slash is a slash.
        path = "/".join(_name(name).replace("/", "//") for name in (problem_set.title, f"{index + 1}. {problem.title}"))
        for at, sheet in enumerate(sheets):
            question = _question(sheet.problems[index], index + 1)
            own = len(tostring(question, encoding="utf-8")) + len(path.encode()) + 300
            if held and size + own > MOST_BYTES:
                yield held
                held = []
                size = 0
            if not (at and held):
                held.append(element("question", _text("category", f"$course$/top/{path}"), type="category"))
            held.append(question)
            size += own
    yield held


def _tell_what_is_unmarked(sheets: Sequence[Sheet]) -> None:
    texts: list[str] = []
    infinite: list[str] = []
    for number, solved in (pair for sheet in sheets for pair in enumerate(sheet.problems, 1)):
        marked = [part for part in solved.parts if cloze_fields(part)]
        for part in (part for part in solved.parts if marked and part.question.points):
            is_infinite = not all(math.isfinite(value.number) for value in part.answer.values)
            if is_infinite or not any(part is other for other in marked):
                (infinite if is_infinite else texts).append(f"{number}{part.letter}")
    tell_left_out("Moodle", "shows but does not mark", "a cloze question has no field for a written answer", texts)
    tell_left_out("Moodle", "leaves out a number of", "it is infinite", infinite)


def to_moodle(problem_set: ProblemSet, sheets: Sequence[Sheet], _: Options) -> list[str]:
    files = [serialised(element("quiz", *questions)) for questions in _files(problem_set, sheets)]
    _tell_what_is_unmarked(sheets)
    if len(files) > 1:
        notify(f"the Moodle export is in {len(files)} files, each small enough to upload. Import them all.")
    return files
