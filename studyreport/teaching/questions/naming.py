"""The words that a question itself gives a student, to write beside the numbers of an answer."""

import re
from collections.abc import Iterator

from studyreport.labels import folded, slug
from studyreport.methods.estimands import NUMBER_NEEDED, ODDS_RATIO
from studyreport.methods.method import Method
from studyreport.methods.results import Result, Test
from studyreport.study.model import Data, Table, Variable
from studyreport.study.text.passages import PLACEHOLDER
from studyreport.teaching.answer import Answer, Names
from studyreport.teaching.model import Question
from studyreport.teaching.questions.counts import Grid, grid_of

_ROLES = (("exposed", "r1", "p1"), ("unexposed", "non-exposed", "not exposed", "reference", "r0", "p0"))


def _has_equal_groups(result: Result) -> bool:
    sizes = result.extras.get("sizes")
    return isinstance(sizes, list | tuple) and len(sizes) == 2 and sizes[0] == sizes[1]


def quantity_of(method: Method, result: Result, part: str) -> tuple[str, ...]:
    """What one part of a method's result may be called."""
    if part in ("p", "df"):
        return (part,)
    if isinstance(result, Test):
        symbol = "z" if result.is_normal else result.distribution.lower()
        return "statistic", method.family, "chi_square" if result.distribution == "chi-square" else symbol
    names = [method.family, method.name, "adjusted" if method.adjusted else "crude"]
    if method.estimand:
        names.append(method.estimand.id)
    if method.estimand == NUMBER_NEEDED and result.extras.get("kind") == "harm":
        names = ["nnh"]
    if method.estimand == ODDS_RATIO and method.adjusted:
        names.append("adjusted_odds_ratio")
    if _has_equal_groups(result):
        names.append("per_group")
    if part in ("lower", "upper"):
        names.append(part)
    return tuple(names)


def _row_asked(exposure: Variable, question: Question) -> int | None:
    """The group that a number is of; or, of a comparison, the group that it speaks of."""
    who = question.name.removesuffix(".interval").partition(".")[2]
    rows = {slug(label): row for row, label in enumerate(exposure.levels)} | {"reference": exposure.focus}
    if question.topic == "figure" and who in rows:
        return rows[who]
    is_of_exposed = question.topic == "result" or (question.topic == "figure" and who != "overall")
    return 0 if is_of_exposed and len(exposure.levels) == 2 else None


def _context(grid: Grid, question: Question) -> Iterator[str]:
    who = question.name.removesuffix(".interval").partition(".")[2]
    if who in ("cases", "controls"):
        yield who
    else:
        yield grid.columns.name
        yield grid.columns.levels[grid.columns.focus]
    if (row := _row_asked(grid.rows, question)) is not None:
        yield grid.rows.levels[row]
        yield from _ROLES[row] if len(grid.rows.levels) == 2 else ()


def _other_labels(grid: Grid, answer: Answer) -> Iterator[tuple[str, str]]:
    """Each other name for a label, and the label."""
    labels = [value.label for value in answer.values]
    if len(grid.rows.levels) != 2:
        return
    for level, roles in zip(grid.rows.levels, _ROLES, strict=True):
        tagged = f"{grid.rows.name.rstrip('?:')}: {level}"
        if any(label.startswith(tagged) for label in labels):
            yield from ((name, tagged) for name in (level, *roles))
        elif any(label == level or label.startswith(f"{level}, ") for label in labels):
            yield from ((name, level) for name in roles)
    if answer.columns == 2 and len(labels) == 4 and not grid.is_timed:
        yield from zip("abcd", labels, strict=True)


def names_for(table: Table[Data] | None, question: Question, answer: Answer) -> Names:
    wording = folded(PLACEHOLDER.sub(" ", question.wording))
    names = Names(
        answer.names.quantity or (question.topic,), wording=re.sub(r"\d+", " ", wording), unit=answer.names.unit
    )
    grid = grid_of(table.data) if table and question.topic != "own" else None
    if grid is None:
        return names
    return names._replace(context=tuple(_context(grid, question)), labels=tuple(_other_labels(grid, answer)))
