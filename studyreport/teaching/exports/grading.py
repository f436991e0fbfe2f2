"""Every version's answers, for a grader: as a spreadsheet, and as JSON."""

import csv
import io
import json
import math
from collections.abc import Iterable, Iterator, Sequence

from studyreport.language.wording import plain_text
from studyreport.render.options import Options
from studyreport.report.result import json_data
from studyreport.teaching.answer import Answer
from studyreport.teaching.handout import record_text
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.questions.models import model_of
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved


def _shaped(answer: Answer, numbers: Sequence[object]) -> object:
    if answer.columns:
        return [numbers[start : start + answer.columns] for start in range(0, len(numbers), answer.columns)]
    return numbers if len(numbers) > 1 or answer.values[0].label else numbers[0]


def _answer(part: Part) -> dict[str, object]:
    question = part.question
    answer = part.answer
    values = part.answer.values
    found: dict[str, object] = {
        "ask": question.ask or question.wording,
        "value": plain_text(answer.short),
        "tolerance": None,
    }
    if values:
        found["value"] = _shaped(answer, [each.number for each in values])
        found["tolerance"] = _shaped(answer, [each.tolerance for each in values])
        found["range"] = _shaped(answer, [each.accepted for each in values])
    if answer.choices:
        found["choices"] = [option.text for option in answer.choices.options]
    return found | {"points": question.points}


def _problem(solved: Solved) -> dict[str, object]:
    found: dict[str, object] = {"counts": [], "strata": []}
    if solved.analysis:
        data = solved.analysis.data
        found = data.numbers() | data.in_full()
        found["strata"] = [{"label": label, **part.numbers()} for label, part in data.parts()]
        if model := model_of(solved.analysis.table):
            found["coefficients"] = [term.as_json for term in model.terms]
    if drawn := solved.scene.drawn:
        found["drawn"] = {name: each.text if each.number is None else each.number for name, each in drawn.items()}
    return found | {"answers": list(map(_answer, solved.parts))}


def to_json(problem_set: ProblemSet, sheets: Sequence[Sheet], _: Options) -> str:
    versions = []
    for sheet in sheets:
        problems = list(map(_problem, sheet.problems))
        versions.append({"id": sheet.student.id, "name": sheet.student.name or None, "problems": problems})
    about = {"title": problem_set.title, "seed": problem_set.seed}
    whole = {"format": 1, "generator": "studyreport", **about, "versions": versions}
    return json.dumps(json_data(whole), ensure_ascii=False, allow_nan=False, indent=1) + "\n"


def to_handout(problem_set: ProblemSet, sheets: Sequence[Sheet], _: Options) -> str:
    return record_text(problem_set, sheets)


def as_text(text: str) -> str:
    """A spreadsheet would run a cell that starts as a formula does."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠")) else text


def _cells(sheet: Sheet) -> Iterator[tuple[str, str]]:
    yield "version", as_text(sheet.student.id)
    yield "name", as_text(sheet.student.name)
    for number, solved in enumerate(sheet.problems, 1):
        for part in solved.parts:
            letter, question, _, answer = part
            heading = f"{number}{letter} {question.ask}".strip()
            for value in answer.values:
                name = f"{heading} {value.label}".strip()
                is_finite = math.isfinite(value.number)
                yield name, f"{value.number:.{value.digits}g}" if is_finite else as_text(str(value.number))
                for end, limit in zip(("from", "to"), value.accepted, strict=True):
                    yield f"{name} {end}", f"{limit:.{value.digits}g}" if is_finite else ""
            if not answer.values:
                yield heading, as_text(plain_text(part.short))


def spreadsheet(rows: Iterable[Iterable[object]]) -> str:
    # The byte-order mark tells Excel that the file is UTF-8.
    text = io.StringIO("\ufeff")
    text.seek(1)
    csv.writer(text).writerows(rows)
    return text.getvalue()


def to_csv(_: ProblemSet, sheets: Sequence[Sheet], __: Options) -> str:
    rows = [dict(_cells(sheet)) for sheet in sheets]
    names = list(dict.fromkeys(name for row in rows for name in row))
    return spreadsheet([names, *([row.get(name, "") for name in names] for row in rows)])


def to_blank_responses(problem_set: ProblemSet, sheets: Sequence[Sheet], _: Options) -> str:
    """A column for each part, or for each of its numbers; an interval has one."""
    columns: dict[str, dict[str, None]] = {}
    for name, part in (pair for sheet in sheets for pair in sheet.parts.items()):
        values = part.answer.values if len(part.answer.values) > 1 and not part.answer.is_interval else ()
        columns.setdefault(name, {}).update(dict.fromkeys(f"{name} {value.label}" for value in values))
    headings = [heading for name, own in columns.items() for heading in own or [name]]
    head = [*(("name", "version") if problem_set.is_numbered else ("id", "name")), *headings]
    people = (("", each.id) if problem_set.is_numbered else (each.id, each.name) for each in problem_set.students)
    return spreadsheet([head, *([*map(as_text, person), *[""] * len(headings)] for person in people)])
