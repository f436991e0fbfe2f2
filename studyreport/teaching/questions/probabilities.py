"""Joint, marginal and conditional probabilities of a table, and the probability of one of Fisher's tables."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import product

from studyreport.document.naming import tag
from studyreport.document.prose import Prose
from studyreport.errors import quote, suggest
from studyreport.language.wording import Message
from studyreport.methods import course
from studyreport.methods.results import Estimate
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import EVERYONE, Data, Table, summed
from studyreport.teaching.answer import Answer
from studyreport.teaching.model import Event, Levels, Question
from studyreport.teaching.questions.counts import Grid, grid_of, name_key, spellings
from studyreport.teaching.questions.numeric import estimate_answer
from studyreport.teaching.questions.refusal import Refusal
from studyreport.working.expression import Quantity, Series
from studyreport.working.numbers import PROPORTION
from studyreport.working.steps import Working

Cells = set[tuple[int, int]]


def _matches(grid: Grid, label: str) -> list[tuple[int, int]]:
    """Of two levels, a variable's name alone stands for the first: the exposed, or the event."""
    key = name_key(label)
    sides = (grid.rows, grid.columns)
    found = [(axis, index) for axis in (0, 1) for index, name in spellings(grid, axis) if name == key]
    named = [(axis, 0) for axis, side in enumerate(sides) if name_key(side.name) == key and len(side.levels) == 2]
    return list(dict.fromkeys(found or named))


def levels_named(table: Table[Data], labels: Sequence[str]) -> Levels:
    if (grid := grid_of(table.data)) is None or grid.is_timed:
        raise Refusal("this table has no counts of subjects to take a probability from", "Remove the question.")
    found = [_matches(grid, label) for label in labels]
    for label, matches in zip(labels, found, strict=True):
        if not matches:
            known = [*(grid.rows.levels if grid.rows != EVERYONE else ()), *grid.columns.levels]
            raise Refusal(f"the table has no level {quote(label)}", suggest(label, known, "levels"))
        if len(matches) > 1:
            mend = f'Put its variable first, as in "{grid.columns.name}: {label}".'
            raise Refusal(f"both variables have a level {quote(label)}", mend)
    return tuple(dict.fromkeys(matches[0] for matches in found))


def _cells(grid: Grid, levels: Levels, is_either: bool = False) -> Cells:
    every = product(range(len(grid.rows.levels)), range(len(grid.columns.levels)))
    axes = {axis for axis, _ in levels}
    enough = any if is_either else all
    return {cell for cell in every if enough((axis, cell[axis]) in levels for axis in axes)}


def _of_a_distribution(grid: Grid, both: Cells, among: Cells | None) -> Estimate:
    """A worksheet gives its cells, but not their sums."""
    work = Working()

    def total(label: str, name: str, cells: Cells) -> Quantity:
        terms = [Quantity("P(cell)", grid.at(cell), PROPORTION) for cell in sorted(cells)]
        if len(terms) > 1:
            return work.step(label, name, Series(terms), PROPORTION)
        return work.found(label, name, "", sum(term.value for term in terms), PROPORTION)

    if among is None:
        return Estimate(estimate=total("Probability", "P(A)", both).value, style=PROPORTION, items=tuple(work.items))
    top = total("Both", "P(A and B)", both)
    bottom = total("The condition", "P(B)", among)
    found = course.quotient("Probability", "P(A | B)", top, bottom)
    return replace(found, items=(*work.items, *found.items))


def _words(grid: Grid, levels: Levels, is_either: bool = False) -> Message:
    sides = grid.rows, grid.columns
    by_axis = [[tag(sides[axis], sides[axis].levels[at]) for own, at in levels if own == axis] for axis in (0, 1)]
    parts = [Message("questions.any_level", labels=labels) for labels in by_axis if labels]
    return Message("questions.levels", parts=parts, is_either=is_either)


def probability(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    grid = grid_of(analysis.data)
    levels, given, is_either = question.event
    assert grid
    is_sample = analysis.data.is_sampled
    total = grid.at((None, None))
    wanted = _cells(grid, levels, is_either)
    among = _cells(grid, given)
    both, whole = (sum(map(grid.at, cells)) for cells in (wanted & among, among))
    if not is_sample:
        result = _of_a_distribution(grid, wanted & among, among if given else None)
    elif given:
        result = course.quotient("Probability", "P(A | B)", Quantity("n_{AB}", both), Quantity("n_B", whole))
    else:
        result = course.quotient("Probability", "P(A)", Quantity("n_A", both), Quantity("n", whole))
    singly = [Fraction(sum(map(grid.at, _cells(grid, (level,))))) / total for level in levels]
    slips = {}
    if given:
        slips = {"joint_for_conditional": both / total, "reversed_condition": both / (sum(map(grid.at, wanted)) or 1)}
    elif len({axis for axis, _ in levels}) == len(levels) == 2:
        slips = {"counted_twice": singly[0] + singly[1]} if is_either else {"independent": singly[0] * singly[1]}
    facts = {"of": _words(grid, levels, is_either), "given": _words(grid, given) if given else None}
    asked = Message("questions.probability", is_sample=is_sample, **facts)
    return estimate_answer(prose, asked, result, "share", [(cause, Estimate(estimate=n)) for cause, n in slips.items()])


def event_of(table: Table[Data], of: Sequence[str], either: Sequence[str], given: Sequence[str]) -> Event:
    if bool(of) == bool(either):
        mend = "As in {ask: probability, of: Ill, given: Exposed}, or of: [Exposed, Ill] for both."
        raise Refusal("a probability needs 'of', or else 'either'", mend)
    return Event(levels_named(table, of or either), levels_named(table, given), bool(either))


def table_probability(prose: Prose, analysis: TableAnalysis[Data], question: Question) -> Answer:
    """`question.name` is the count in the first cell, if that is not the observed one."""
    counts = summed(analysis.data.layers)
    rows, columns = analysis.data.axes
    first = int(question.name) if question.name else counts[0][0]
    cell = {"row": tag(rows, rows.levels[0]), "column": tag(columns, columns.levels[0]), "first": question.name}
    return estimate_answer(
        prose, Message("questions.table_probability", **cell), course.table_probability(counts, first)
    )
