"""The fields of a study that is counted from a file: the file, its columns, and the uses of the other variables."""

from collections.abc import Iterator, Sequence
from functools import partial

from studyreport.build.yaml_rewriting import Plain
from studyreport.designs.dispatch import TABLE_KEYS
from studyreport.designs.registry import SHAPES
from studyreport.errors import first_few
from studyreport.labels import folded
from studyreport.study.sampled import KEYS as KEYS_OF_SAMPLING
from studyreport.workbench.columns import Column, Contents
from studyreport.workbench.form.fields import Choice, Field, Group, Note, Part, Sheet, tick
from studyreport.workbench.form.generic import field_for, keys_of, select
from studyreport.workbench.form.known import Known
from studyreport.workbench.form.recoding import Recoding, column_at, uses_of
from studyreport.workbench.form.values import Address, Values
from studyreport.workbench.form.variables import column_select, cut_field, name_field

_USES = {"describe": "Table 1", "adjust_for": "Adjust for", "subgroups": "Subgroups"}
_CALLED = {"time": "person-time", "match": "the matched sets", "count": "counts", "id": "ids"}
_MOST_VALUES_NAMED = 6
_OF_READINGS = (key for shape in SHAPES if shape.reading for key in shape.reading.columns)
_NAME_A_COLUMN = {"count", "id", *KEYS_OF_SAMPLING, *_OF_READINGS}


def choose_file(values: Values, name: str) -> None:
    """It takes the place of typed numbers, and so of the variables that were named for them."""
    at = values.at("data")
    if not name:
        return
    if not values.get(at):
        for key in (*TABLE_KEYS, "rows", "exposure", "outcome"):
            values.drop(values.at(key))
    values.put((*at, "file"), name)
    values.drop(at, "sheet", "range")


def file_field(values: Values, known: Known) -> Field:
    at = (*values.at("data"), "file")
    choices = [Choice(name, name) for name in known.data_files]
    field = select(at, "Data file", values.text(at), choices, "Choose", at=at[:-1], change=partial(choose_file, values))
    field.kind = "file"
    field.help = "It has a row for each subject, under a row of headings."
    return field


def _holds(column: Column) -> str:
    if column.different is None:
        return "too many different values to list"
    if column.values and not column.is_measured:
        return first_few([f"{value.label} ({value.rows:,})" for value in column.values], _MOST_VALUES_NAMED)
    if column.span:
        return f"numbers from {column.span[0]} to {column.span[1]}"
    return f"{column.different:,} different values"


def _blanks(column: Column) -> str:
    return "not counted" if column.different is None else f"{column.blanks:,}"


def file_parts(values: Values, known: Known, own: Sequence[str]) -> Iterator[Part]:
    """`own` are the keys of `data` that the design reads."""
    yield file_field(values, known)
    at = values.at("data")
    keys = keys_of("data")
    contents = known.contents or Contents()
    if len(contents.sheets) > 1:
        sheet = (*at, "sheet")
        choices = [Choice(name, name) for name in contents.sheets]
        chosen = values.text(sheet) or contents.sheet
        yield select(sheet, "Sheet", chosen, choices, "Any", at=sheet, change=partial(values.set, sheet))
    if known.contents:
        more = f" The last {contents.more:,} columns can be named only in the text." if contents.more else ""
        rows = [[column.name, _holds(column), _blanks(column)] for column in contents.columns]
        caption = f"The file has {contents.rows:,} rows.{more}"
        yield Sheet(name="columns", caption=caption, header=["Column", "Values (rows)", "Blanks"], rows=rows)

    def part(key: str) -> Part:
        schema = keys[key]
        if key in _NAME_A_COLUMN and "properties" not in schema and isinstance(values.get((*at, key)), str | None):
            return column_select(
                values,
                contents,
                (*at, key),
                f"Column of {_CALLED.get(key, key.replace('_', ' '))}",
                schema["description"],
            )
        return field_for(values, (*at, key), schema)

    yield from map(part, own)
    members = [part(key) for key in keys if key not in ("file", "sheet", *own)]
    yield Group(name=(at, "more"), title="More about the data", members=members, layout="folded")


class OtherVariables:
    def __init__(self, values: Values, contents: Contents) -> None:
        self.values = values
        self.contents = contents

    def _uses(self, column: Column, keys: Sequence[str] = tuple(_USES)) -> list[Address]:
        return uses_of(self.values, self.contents, column, keys)

    def _use(self, column: Column, key: str, is_used: bool) -> None:
        """A further use starts with the name and the levels of the first."""
        at = self.values.at(key)
        own = self._uses(column, [key])
        listed: list[Plain] = [self.values.get(each) for each in self.values.each(at) if each not in own]
        if is_used:
            first = next(map(self.values.get, self._uses(column)), column.name)
            shared = keys_of(key)
            listed.append({name: first[name] for name in first if name in shared} if isinstance(first, dict) else first)
        self.values.set(at, listed)

    def _row(self, column: Column) -> list[Field | str]:
        ticks = (
            tick(
                (key, column.name),
                f"{word}: {column.name}",
                bool(self._uses(column, [key])),
                partial(self._use, column, key),
            )
            for key, word in _USES.items()
        )
        return [column.name, *ticks]

    def _shared(self, uses: Sequence[Address], key: str, label: str) -> Iterator[Part]:
        """One field for all the uses that take this key."""
        schemas = [(at, keys_of(_key_of(at)).get(key)) for at in uses]
        taking = [(at, schema) for at, schema in schemas if schema]
        fields = [field_for(self.values, (*at, key), schema, label) for at, schema in taking]
        changes = [field.change for field in fields if isinstance(field, Field)]

        def change(text: str) -> None:
            for each in changes:
                each(text)

        if fields and isinstance(fields[0], Field):
            fields[0].change = change
        yield from fields[:1]

    def _details(self, column: Column, uses: Sequence[Address]) -> Iterator[Part]:
        name = column.name
        first = uses[0]
        yield name_field(self.values, uses, f"Name of {name} in the report", has_data=True)
        recoding = Recoding(self.values, self.contents, column, uses)
        stated = folded(self.values.text((*first, "type")))
        is_number = stated == "number" or bool(self.values.get((*first, "unit"))) or (column.is_measured and not stated)
        is_cut = bool(self.values.get((*first, "cut")))
        if column.span and not is_cut:
            yield from self._shared(uses, "type", f"Type of {name}")
        if is_number and not is_cut:
            yield from self._shared(uses, "unit", f"Unit of {name}")
            yield from self._shared(uses, "summary", f"Summary of {name}")
        if is_number or is_cut or not column.values:
            yield cut_field(self.values, uses, f"Divide {name} into bands at")
            yield from recoding.as_numbers()
        else:
            yield from recoding.as_levels()
        if is_cut or not is_number:
            yield from self._shared(uses, "reference", f"Reference level of {name}")

    def parts(self) -> Iterator[Part]:
        rest = [column for column in self.contents.columns if not self._uses(column, ("exposure", "outcome"))]
        used = [column for column in self.contents.columns if self._uses(column)]
        yield Sheet(
            name="uses",
            caption="Table 1 describes the subjects. Adjusting puts a variable in a regression model.",
            header=["Column", *_USES.values()],
            rows=[self._row(column) for column in self.contents.columns if column in rest or column in used],
        )
        for column in used:
            uses = self._uses(column)
            summary = Recoding(self.values, self.contents, column, uses).in_brief()
            # A problem with any of its uses is shown here.
            holders = [Note(text="", at=at) for at in uses]
            members = [*holders, *self._details(column, uses)]
            yield Group(
                name=("other", column.name), title=column.name, summary=summary, members=members, layout="folded"
            )
        for key in _USES:
            at = self.values.at(key)
            if any(not self.contents.column(column_at(self.values, each)) for each in self.values.each(at)):
                yield field_for(self.values, at, keys_of()[key], _USES[key])
            else:
                yield Note(text="", at=at)


def _key_of(at: Address) -> str:
    return next(step for step in reversed(at) if isinstance(step, str))
