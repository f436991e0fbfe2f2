"""Every version's answers, for a grader: as a spreadsheet, and as JSON."""

import csv
import io
import json
import math
from collections.abc import Iterator, Sequence

from studyreport.render.result import json_data
from studyreport.teaching.answer import Answer
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.sheets import Sheet
from studyreport.wording import plain_text


def _shaped(answer: Answer, numbers: list[float]) -> object:
    if answer.columns:
        return [numbers[start : start + answer.columns] for start in range(0, len(numbers), answer.columns)]
    return numbers if len(numbers) > 1 or answer.values[0].label else numbers[0]


def to_json(problem_set: ProblemSet, sheets: Sequence[Sheet]) -> str:
    versions = []
    for sheet in sheets:
        problems = []
        for solved in sheet.problems:
            table, answers = solved.analysis.data, []
            for _, question, _, answer in solved.parts:
                value: object = plain_text(answer.short)
                tolerance = None
                if answer.values:
                    value = _shaped(answer, [each.number for each in answer.values])
                    tolerance = _shaped(answer, [each.tolerance for each in answer.values])
                ask = question.ask or question.wording
                answers.append({"ask": ask, "value": value, "tolerance": tolerance, "points": question.points})
            strata = [{"label": label, **part.numbers()} for label, part in table.parts()]
            problems.append({**table.numbers(), "strata": strata, "answers": answers})
        versions.append({"id": sheet.student.id, "name": sheet.student.name or None, "problems": problems})
    about = {"title": problem_set.title, "seed": problem_set.seed}
    whole = {"format": 1, "generator": "studyreport", **about, "versions": versions}
    return json.dumps(json_data(whole), ensure_ascii=False, allow_nan=False, indent=1) + "\n"


def _as_text(text: str) -> str:
    """A spreadsheet would run a cell that starts as a formula does."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠")) else text


def _cells(sheet: Sheet) -> Iterator[tuple[str, str]]:
    yield "version", _as_text(sheet.student.id)
    yield "name", _as_text(sheet.student.name)
    for number, solved in enumerate(sheet.problems, 1):
        for letter, question, _, answer in solved.parts:
            heading = f"{number}{letter} {question.ask}".strip()
            for value in answer.values:
                name, is_finite = f"{heading} {value.label}".strip(), math.isfinite(value.number)
                yield name, f"{value.number:.{value.digits}g}" if is_finite else _as_text(str(value.number))
                for end, limit in zip(("from", "to"), value.accepted, strict=True):
                    yield f"{name} {end}", f"{limit:.{value.digits}g}" if is_finite else ""
            if not answer.values:
                yield heading, _as_text(plain_text(answer.short))


def to_csv(_: ProblemSet, sheets: Sequence[Sheet]) -> str:
    rows = [dict(_cells(sheet)) for sheet in sheets]
    # The byte-order mark tells Excel that the file is UTF-8.
    text = io.StringIO("\ufeff")
    text.seek(1)
    writer = csv.DictWriter(text, list(dict.fromkeys(name for row in rows for name in row)))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()
