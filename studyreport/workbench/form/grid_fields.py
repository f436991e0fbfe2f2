"""A typed table as rows and columns of fields, with its buttons."""

from collections.abc import Iterator
from functools import partial

from studyreport.labels import tidy
from studyreport.study.model import Role
from studyreport.workbench.form.fields import Field, Group, Part, Sheet, button
from studyreport.workbench.form.grid import Grid
from studyreport.workbench.form.values import texts_in

_OF_CASES = {"exposure": "the exposed and the unexposed", "outcome": "the cases and the controls"}
_SAME_LABELS = "Give the rows and the columns the same labels, such as Pain and No pain."
_COUNTS_ONLY = "The table holds numbers of subjects. Remove any row or column of another kind, or correct its label."
_MEANS = {"exposure": "the groups that are compared", "outcome": "the outcomes"}


def _heading(grid: Grid, axis: str, role: Role, index: int, label: str) -> Field:
    return Field(
        kind="label",
        name=(grid.at, axis, index),
        label=f"Label of {axis} {index + 1}",
        value=label,
        change=partial(grid.rename, role, label),
        paste=grid.paste,
    )


def _count(grid: Grid, row: int, column: int) -> Field:
    at = grid.cell(row, column)
    return Field(
        kind="text",
        name=(grid.at, row, column),
        at=at,
        label=", ".join(filter(None, (grid.rows[row], grid.columns[column]))),
        value=grid.values.text(at),
        change=lambda text: grid.values.put(at, tidy(text)),
        paste=partial(grid.paste, row=row, column=column),
    )


def _caption(grid: Grid) -> str:
    if not grid.has_exposure:
        return "Type over the labels, and give the number in each."
    if grid.down != grid.across:
        means = _OF_CASES if grid.design.by_outcome else _MEANS
        return f"The rows are {means[grid.down]}, and the columns are {means[grid.across]}. Type over the labels."
    members = texts_in(grid.values.get((*grid.values.at("exposure"), "levels"))) or ["the first"]
    first = grid.values.text(grid.values.at("rows")) or ("the case" if grid.design.by_outcome else members[0])
    return f"Each cell counts pairs. The rows are for “{first}”, and the columns for the other. {_SAME_LABELS}"


def _buttons(grid: Grid) -> Iterator[Part]:
    axes = {"row": (grid.down, grid.rows)}
    if grid.down != grid.across:
        axes["column"] = (grid.across, grid.columns)
    adding = [button((grid.at, axis), f"Add a {axis}", partial(grid.add, role)) for axis, (role, _) in axes.items()]
    if (grid.down, grid.across) == ("exposure", "outcome") and grid.is_keyed:
        misplaced = "cases and controls are in the rows" if grid.design.by_outcome else "outcomes are in the rows"
        adding.append(button((grid.at, "turn"), f"My {misplaced}: turn the table", grid.turn))
    yield Group(name=(grid.at, "buttons"), members=adding, layout="row")
    if grid.down == grid.across and grid.has_exposure and grid.rows != grid.columns:
        axes["column"] = (grid.across, grid.columns)
    removing = [
        button((grid.at, axis, label), f"Remove the {axis} {label}", partial(grid.remove, role, labels, index))
        for axis, (role, labels) in axes.items()
        for index, label in enumerate(labels)
        if len(labels) > 2
    ]
    if removing:
        row = Group(name=(grid.at, "removing"), members=removing, layout="row")
        yield Group(name=(grid.at, "remove"), title="Remove a row or a column", members=[row], layout="folded")


def grid_parts(grid: Grid) -> list[Part]:
    across = [_heading(grid, "column", grid.across, *each) for each in enumerate(grid.columns) if each[1]]
    rows = [
        [_heading(grid, "row", grid.down, row, label), *(_count(grid, row, at) for at in range(len(grid.columns)))]
        for row, label in enumerate(grid.rows)
    ]
    prompt = "Fill in every cell, with 0 where there was nobody."
    header: list[Field | str] = ["", *across] if across else ["", "Number"]
    sheet = Sheet(name=grid.at, at=grid.at, caption=_caption(grid), header=header, rows=rows, prompt=prompt)
    sheet.advice = _SAME_LABELS if grid.design.unit == "pairs" else _COUNTS_ONLY
    return [sheet, *_buttons(grid)]
