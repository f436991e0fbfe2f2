"""What is allowed in a set, but is probably not meant: an answer given away, or a number that no longer holds."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from studyreport.errors import Problem, quote
from studyreport.labels import folded
from studyreport.language.wording import plain_text
from studyreport.study.model import Data
from studyreport.study.text.passages import PLACEHOLDER, names_in_braces
from studyreport.teaching.model import Derived, Exercise, Run
from studyreport.teaching.precision import at_precision
from studyreport.teaching.questions.counts import grid_of, grids_of
from studyreport.teaching.questions.formulas import names_in_formula
from studyreport.teaching.questions.live import told_count
from studyreport.teaching.questions.scene import drawn_name
from studyreport.teaching.solved import Part, Solved
from studyreport.teaching.versions import signature_of
from studyreport.working.steps import Step

_FEW = 2 / 3
"""Of the versions. With fewer distinct ones, most students share their answers with another."""
_NUMBER = r"(?<![\w.,])\d+(,\d{3})*(\.\d+)?(?![.,]?\d)"
_OF_SOMETHING_ELSE = re.compile(r"%|[- ]?(per ?cent|years?|months?|weeks?|days?|hours?|mg|kg|g|ml|[×x])\b")
_AFTER_A_WORD = re.compile(r"\b(aged?|per|type|stage|grade|table|week|day|part|question) $|\^ ?$")


def _counts(data: Data) -> list[float]:
    """Every cell and total, in an order that all versions share."""
    samples: Any = data.numbers().get("samples", ())
    found = [float(sample.get(key) or 0) for sample in samples for key in ("n", "mean", "sd")]
    for grid in filter(None, [grid_of(data), *(grid for _, grid in grids_of(data))]):
        rows = [*range(len(grid.cells)), None]
        columns: list[int | None] = [*range(len(grid.columns.levels))]
        if not grid.is_timed:
            columns.append(None)
        found += (float(grid.at((row, column))) for row in rows for column in columns)
    return found


def _numbers_in(text: str) -> Iterator[tuple[str, float]]:
    """Those that could be counts of subjects."""
    text = folded(PLACEHOLDER.sub(" ", text))
    for found in re.finditer(_NUMBER, text):
        if not (_OF_SOMETHING_ELSE.match(text, found.end()) or _AFTER_A_WORD.search(text[: found.start()])):
            yield found[0], float(found[0].replace(",", ""))


def fixed_counts(problem: Exercise, versions: Sequence[Data]) -> Iterator[Problem]:
    """Where a text has one of the study's counts typed out, which some version changes."""
    assert problem.table
    by_place = zip(_counts(problem.table.data), *map(_counts, versions), strict=True)
    places = [(own, set(drawn) == {own}) for own, *drawn in by_place]
    changing = {own for own, _ in places} - {own for own, is_fixed in places if is_fixed}
    texts = [(problem.prompt, "prompt", problem.prompt_blame)]
    for question in problem.questions:
        texts += [
            (
                " ; ".join([question.answer, question.formula, *question.choices, question.explanation]),
                "answer",
                question.blame,
            )
        ]
        texts += [(question.wording, "question", question.blame)]
    for text, what, blame in texts:
        if typed := list(dict.fromkeys(written for written, number in _numbers_in(text) if number in changing)):
            message = f"this {what} holds {', '.join(typed)} from the study's own table, but the counts vary"
            yield replace(blame, message=message, mend="Use a name, such as {{ a }} or {{ n }}.")


def _telltales(part: Part) -> list[str]:
    """Patterns for words that would give its answer away."""
    answer = part.answer
    if (
        answer.choices
        and not answer.choices.takes_several
        and (part.question.topic in ("design", "test") or len(part.question.choices) > 2)
    ):
        right = answer.choices.options[answer.choices.right]
        words = [right.text, *right.aliases[: 2 if part.question.topic == "test" else 1]]
        return [rf"(?<!\w){re.escape(folded(word).removeprefix('the '))}(?!\w)" for word in words if len(word) > 3]
    number = re.fullmatch(r"(p = |.* = )?(\d+\.\d\d+)", plain_text(answer.short)) if len(answer.values) == 1 else None
    return [rf"(?<![\d.]){re.escape(number[2])}(?!\d)"] if number and number[2] not in ("0.05", "1.96") else []


def _given_away(solved: Solved) -> Iterator[Problem]:
    for index, part in enumerate(solved.parts):
        patterns = _telltales(part)
        for later in solved.parts[index + 1 :]:
            if any(re.search(pattern, folded(plain_text(later.text))) for pattern in patterns):
                message = f"part ({later.letter}) names the answer to part ({part.letter})"
                mend = (
                    "Ask for 'statistic' or 'p', which name no test." if part.question.topic == "test" else "Reword it."
                )
                yield replace(later.question.blame, message=message, mend=mend)


def _in_the_scenario(solved: Solved) -> Iterator[Problem]:
    """The design is often written into a title or a prompt."""
    text = folded(f"{solved.problem.title} {solved.problem.prompt}")
    for part in (part for part in solved.parts if part.question.topic in ("design", "test")):
        if any(re.search(pattern, text) for pattern in _telltales(part)[:1]):
            message = f"the title or the prompt names the answer to part ({part.letter})"
            yield replace(solved.problem.prompt_blame, message=message, mend="Reword it.")


def _too_little_told(problem: Exercise) -> Iterator[Problem]:
    """Each count or percentage in a story is one linear equation in the cells. Too few leave the table open."""
    import numpy as np

    assert problem.table
    texts = " ".join([problem.prompt, *(question.wording for question in problem.questions)])
    told = [told_count(problem.table, found["name"]) for found in PLACEHOLDER.finditer(texts) if found["name"]]
    grids = grids_of(problem.table.data)
    counts = list(filter(None, told))
    if len(grids) != 1 or None in told or any(_numbers_in(texts)) or not counts:
        return
    cells = list(product(range(len(grids[0][1].cells)), range(len(grids[0][1].columns.levels))))
    rows = []
    for count in counts:
        part, *whole = (np.array([i in (None, r) and j in (None, c) for r, c in cells], float) for i, j in count.places)
        rows.append(part - count.number / 100 * whole[0] if whole else part)
    if np.linalg.matrix_rank(np.array(rows)) < len(cells):
        message = "this story does not give enough to fill in the table"
        yield replace(problem.prompt_blame, message=message, mend="Tell each group's size and its events.")


def _rounded_away(solved: Solved) -> Iterator[Problem]:
    for part in solved.parts:
        stated = part.question.precision
        numbers = [v.number for v in part.answer.values if v.form != "p" and abs(v.number) < 1]
        if stated and any(number and not at_precision(number, stated) for number in numbers):
            message = f"at the precision that is asked for, an answer to part ({part.letter}) is 0"
            yield replace(part.question.blame, message=message, mend="Give this question 'significant: 3'.")


def _without_a_value(versions: Sequence[Solved]) -> Iterator[Problem]:
    for parts in zip(*(solved.parts for solved in versions), strict=True):
        if parts[0].question.formula and (lacking := sum(not part.answer.values for part in parts)):
            message = f"this formula has no value in {lacking} of {len(parts)} versions"
            yield replace(parts[0].question.blame, message=message, mend="It may divide by 0, or be too large.")


def _slips_accepted(versions: Sequence[Solved]) -> Iterator[Problem]:
    for parts in zip(*(solved.parts for solved in versions), strict=True):
        part = parts[0]
        for cause, size in Counter(cause for each in parts for cause in each.answer.accepted_slips).items():
            slip = versions[0].prose.plain(f"answers.slip_{cause}")
            where = f" in {size} of {len(parts)} versions" if len(parts) > 1 else ""
            message = f"part ({part.letter}) gives full marks for a usual slip{where}: {slip}"
            mend = "Choose counts that set the two further apart, or give the question a smaller 'tolerance'."
            yield replace(part.question.blame, message=message, mend=mend)


def _unseen(problem: Exercise, formula: str, shown: Collection[str]) -> Iterator[str]:
    """The drawn values that it rests on, and the sheet does not print."""
    for name in (name for name in names_in_formula(formula) if name not in shown):
        draw = problem.variables.draws.get(name)
        if isinstance(draw, Derived):
            yield from _unseen(problem, draw.formula, [*shown, name])
        elif draw and (draw.size if isinstance(draw, Run) else len(draw)) > 1:
            yield name


def _out_of_sight(solved: Solved) -> Iterator[Problem]:
    """A key must use only numbers that the student could see."""
    problem = solved.problem
    texts = [problem.prompt, *(question.wording for question in problem.questions)]
    shown = set(map(drawn_name, names_in_braces(" ".join(texts))))
    for letter, question, _, answer in solved.parts:
        last = answer.items[-1] if answer.values and answer.items else None
        unseen = list(_unseen(problem, question.formula, shown)) if question.formula else []
        # An answer that is just the hidden value is meant to be found from the rest.
        if unseen and question.formula.strip() != unseen[0]:
            message = f"part ({letter}) uses {quote(unseen[0])}, which the sheet never shows"
            yield replace(question.blame, message=message, mend=f"Put {{{{ {unseen[0]} }}}} in the prompt.")
        elif answer.is_untold:
            message = f"part ({letter}) needs counts that the story does not give"
            yield replace(question.blame, message=message, mend="Tell the size of each group.")
        elif isinstance(last, Step) and last.is_supplied and question.topic != "own":
            message = f"the answer to part ({letter}) is printed on the sheet, since only a program could find it"
            yield replace(question.blame, message=message, mend="Ask for what follows from it.")


def distinct_versions(versions: Sequence[Solved]) -> int:
    """Two whose answers are the same are one version to whoever copies."""

    def answers(solved: Solved) -> tuple[object, ...]:
        numbers = tuple(f"{value.number:.9g}" for part in solved.parts for value in part.answer.values)
        return numbers or signature_of(solved.scene)

    return len(set(map(answers, versions)))


def _few_versions(versions: Sequence[Solved]) -> Iterator[Problem]:
    problem = versions[0].problem
    if problem.varies and (size := distinct_versions(versions)) < _FEW * len(versions):
        message = (
            f"this problem has only {size:,} distinct set{'s' * (size > 1)} of answers among {len(versions):,} versions"
        )
        if problem.totals:
            yield replace(problem.blame, message=message, mend="Give 'vary' a wider 'n', or a wider 'within'.")
        else:
            yield replace(problem.variables.blame, message=message, mend="Give 'draw' wider ranges, or smaller steps.")


def pitfalls(versions: Sequence[Solved]) -> list[Problem]:
    """Of one problem."""
    problem = versions[0].problem
    tables = [solved.analysis.data for solved in versions if solved.analysis]
    found = [
        each for check in (_in_the_scenario, _given_away, _rounded_away, _out_of_sight) for each in check(versions[0])
    ]
    found += _without_a_value(versions)
    found += _slips_accepted(versions)
    found += _few_versions(versions)
    found += _too_little_told(problem) if any(question.topic == "table" for question in problem.questions) else ()
    return [*fixed_counts(problem, tables), *found] if problem.totals else found
