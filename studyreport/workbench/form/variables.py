"""The fields of an exposure or an outcome: its column, its name, its levels, and which way round they go."""

from collections.abc import Iterator, Sequence
from functools import partial

from studyreport.labels import answers_of, folded, is_total, tidy
from studyreport.study.design import Design
from studyreport.study.model import FOCUS_KEYS, Role
from studyreport.study.questions import WHAT_IS_COUNTED
from studyreport.study.rows.categories import natural_order
from studyreport.workbench.columns import Column, Contents
from studyreport.workbench.form.fields import Choice, Field, Group, Part
from studyreport.workbench.form.generic import field_for, keys_of, select
from studyreport.workbench.form.known import Known
from studyreport.workbench.form.labels import listed_levels, relabel
from studyreport.workbench.form.recoding import Recoding, column_at
from studyreport.workbench.form.values import Address, Values, texts_in

_OF_LEVELS = ("levels", "reference", "event", "phrases", "ordered", "descending", "scores", "competing", "drawn_as")
_OF_A_NUMBER = ("type", "unit", "phrase", "summary", "per", "positive", "threshold")
_KINDS = {
    "exposure": (Choice("levels", "Groups"), Choice("number", "A number")),
    "outcome": (
        Choice("levels", "An event or a category", "died or survived"),
        Choice("number", "A number", "blood pressure"),
        Choice("time", "The time to an event", "days until relapse, where some were followed without one"),
    ),
}
_DATES = "(two columns of dates)"
_PHRASE_HINTS = {
    "exposure": "the people in it, as in: patients given aspirin",
    "outcome": "what they did, as in: died within 28 days",
}


def column_select(values: Values, contents: Contents, at: Address, label: str, help: str = "") -> Field:
    found = contents.column(values.text(at))
    choices = [Choice(column.name, column.name) for column in contents.columns]
    chosen = found.name if found else values.text(at)
    return select(at, label, chosen, choices, "None", at=at, help=help, change=partial(values.set, at))


def name_field(values: Values, variables: Sequence[Address], label: str, has_data: bool) -> Field:
    def change(text: str) -> None:
        for at in variables:
            if has_data and not values.get((*at, "column")):
                # Until now its name has also been that of its column.
                values.put((*at, "column"), column_at(values, at))
            values.put((*at, "name"), tidy(text))

    at = (*variables[0], "name")
    # A problem with a name that is also the column's is about the column.
    is_column = has_data and not values.get((*variables[0], "column"))
    return Field(kind="text", name=at, at=None if is_column else at, label=label, value=values.text(at), change=change)


def cut_field(values: Values, variables: Sequence[Address], label: str) -> Field:
    def change(text: str) -> None:
        for at in variables:
            values.set((*at, "cut"), list(filter(None, map(tidy, text.split(";")))))
            values.drop(at, "levels", "reference", "event", "phrases", *_OF_A_NUMBER)

    at = (*variables[0], "cut")
    help = "With 40; 60 the bands are under 40, 40 to under 60, and 60 or more."
    points = "; ".join(texts_in(values.get(at)))
    return Field(kind="label", name=at, at=at, label=label, value=points, help=help, change=change)


class VariableForm:
    def __init__(self, values: Values, known: Known, design: Design, role: Role, at: Address) -> None:
        self.values = values
        self.known = known
        self.design = design
        self.role = role
        self.at = at
        self.keys = keys_of(role)
        self.column = known.contents.column(column_at(values, at)) if known.contents else None

    def _has(self, key: str) -> bool:
        return self.values.get((*self.at, key)) is not None

    @property
    def kind(self) -> str:
        if self._has("time"):
            return "time"
        return "number" if folded(self.values.text((*self.at, "type"))) == "number" or self._has("unit") else "levels"

    def _field(self, key: str, label: str = "") -> Part:
        return field_for(self.values, (*self.at, key), self.keys[key], label)

    def _choose_column(self, contents: Contents, name: str) -> None:
        """What was said of another column's values does not hold of this one's."""
        column = contents.column(name)
        if column is None:
            return self.values.drop(self.at)
        variable = {"name": column.name, "column": column.name}
        if self.kind == "time":
            variable["time"] = self.values.get((*self.at, "time"))
        elif column.is_measured:
            variable["type"] = "number"
        return self.values.put(self.at, variable)

    def _choose_kind(self, kind: str) -> None:
        self.values.drop(self.at, "time", "competing", "cut", *_OF_A_NUMBER)
        if self.role == "outcome" and not self.values.get((*self.values.at("data"), "time")):
            for key in ("time_unit", "at", "report_in"):
                self.values.drop(self.values.at(key))
        if kind == "number":
            self.values.drop(self.at, *_OF_LEVELS)
            self.values.put((*self.at, "type"), "number")
        elif kind == "time":
            self.values.put((*self.at, "time"), "")

    def _column_fields(self, contents: Contents) -> Iterator[Part]:
        role = self.role
        if isinstance(self.values.get((*self.at, "column")), list | dict):
            yield self._field("column", f"Columns of the {role}")
            return
        chosen = self.column.name if self.column else column_at(self.values, self.at)
        choices = [Choice(column.name, column.name) for column in contents.columns]
        help = "The column that says how each follow-up ended, not how long it was." if self.kind == "time" else ""
        change = partial(self._choose_column, contents)
        yield select(self.at, f"Column of the {role}", chosen, choices, "Choose", at=self.at, change=change, help=help)
        if self.column and (role == "outcome" or self.column.span or self.kind != "levels"):
            yield Field(
                kind="radios",
                name=(self.at, "kind"),
                at=(*self.at, "type"),
                label=f"The {role} is",
                value=self.kind,
                choices=_KINDS[role],
                change=self._choose_kind,
            )
        if self.kind == "time":
            yield from self._time_fields(contents)

    def _time_fields(self, contents: Contents) -> Iterator[Part]:
        at = (*self.at, "time")
        if isinstance(self.values.get(at), str):
            field = column_select(self.values, contents, at, "Column of the times", "How long each was followed.")
            field.choices = [*field.choices, Choice(_DATES, "Two columns of dates")]
            field.change = lambda name: self.values.put(at, {"from": "", "to": ""} if name == _DATES else name)
            yield field
        else:
            for key, label in (("from", "Column of the first dates"), ("to", "Column of the last dates")):
                help = self.keys["time"]["properties"][key]["description"]
                yield column_select(self.values, contents, (*at, key), label, help)

    def _recoding(self, contents: Contents, column: Column) -> Iterator[Part]:
        recoding = Recoding(self.values, contents, column, [self.at])
        is_cut = self._has("cut") or column.is_measured or not column.values
        if self.kind != "number" and is_cut:
            yield cut_field(self.values, [self.at], f"Divide the {self.role} at")
        is_listed = self.kind != "number" and column.values and not self._has("cut")
        yield from recoding.as_levels() if is_listed else recoding.as_numbers()

    def levels(self, typed: Sequence[str]) -> list[str]:
        """In an order that does not depend on the reference or the event, so that choices keep their places."""
        own = [label for label in typed or listed_levels(self.values, self.at) if not is_total(label)]
        if not own and self.known.contents and self.column and not self._has("cut"):
            own = Recoding(self.values, self.known.contents, self.column, [self.at]).levels()
        found = self.known.levels.get(self.at)
        if self.kind == "number" or found is None:
            return [] if self.kind == "number" else own
        if set(map(folded, found)) == set(map(folded, own)):
            return own
        return list(found) if len(found) > 2 else sorted(found, key=natural_order)

    def _focus(self, levels: Sequence[str]) -> Field:
        at = (*self.at, FOCUS_KEYS[self.role])
        stated = self.values.text(at)
        chosen = next((level for level in levels if folded(level) == folded(stated)), stated)
        if not stated and (answers := answers_of(levels)):
            chosen = levels[answers.index(self.role == "outcome")]
        label = "Which group is the comparator?" if self.role == "exposure" else "Which outcome is the event?"
        help = "The others are compared with it." if self.role == "exposure" else "It is the one that is counted."
        if self.design.id == "diagnostic":
            label = "Which result is the negative one?" if self.role == "exposure" else "Which have the condition?"
            help = ""
        elif self.design.by_outcome and self.role == "outcome":
            label = "Which are the cases?"
            help = "" if self.column else "If your cases are not among these, turn the table."
        elif self.design.by_outcome:
            help = "It is a level of the exposure, usually the unexposed. It is not the controls."
        if self.role in self.known.counted:
            help = f"This also says what the counts mean. {WHAT_IS_COUNTED[self.role]}"
        choices = [Choice(level, level) for level in levels]
        change = partial(self.values.set, at)
        return Field(
            kind="radios", name=at, at=at, label=label, value=chosen, choices=choices, help=help, change=change
        )

    def phrases(self, levels: Sequence[str]) -> Iterator[Part]:
        if self.kind == "number":
            yield self._field("phrase", f"The {self.role} in a sentence")
            return
        written = self.values.get((*self.at, "phrases"))
        keys = {folded(key): key for key in written} if isinstance(written, dict) else {}
        if self.role == "outcome" and self.design.compares and len(levels) > 1:
            levels = [level for level in levels if level == self._focus(levels).value]
        for level in ({folded(level): level for level in levels} | keys).values():
            at = (*self.at, "phrases", level)
            label = (
                f"Those in the group {level} are" if self.role == "exposure" else f"Subjects with the outcome {level}"
            )
            yield Field(
                kind="text",
                name=at,
                at=at,
                label=label,
                value=self.values.text(at),
                placeholder=_PHRASE_HINTS[self.role],
                change=partial(self._phrase, at),
            )

    def _phrase(self, at: Address, text: str) -> None:
        self.values.set(at, tidy(text))

    def parts(self, levels: Sequence[str], takes: Sequence[str]) -> Iterator[Part]:
        """`takes` has the keys that only some variables take, as its design's reading lists them."""
        contents = self.known.contents
        shown = {"name", "column", "cut", "phrases", "phrase", "drawn_as", "type", "time", FOCUS_KEYS[self.role]}
        if contents:
            yield from self._column_fields(contents)
            if not self.values.get(self.at):
                return
        yield name_field(self.values, [self.at], f"Name of the {self.role}", has_data=bool(contents))
        if contents and self.column:
            yield from self._recoding(contents, self.column)
            shown |= set() if self._has("cut") else {"levels"}
        elif self.design.unit == "pairs" and self.role == "exposure" and not self.design.by_outcome:
            yield from self._members()
            shown.add("levels")
        if self.kind == "number":
            yield self._field("unit", f"Unit of the {self.role}")
            shown |= {"unit", *_OF_LEVELS}
        elif len(levels) > 1 and self.design.compares:
            yield self._focus(levels)
        rest = [key for key in self.keys if key not in shown]
        is_timed = self.kind == "time"
        suited = [key for key in rest if key not in (*_OF_A_NUMBER, "competing") or f"{self.role}.{key}" in takes]
        members = [
            self._field(key) for key in rest if key in suited or self._has(key) or (is_timed and key == "competing")
        ]
        yield Group(name=(self.at, "more"), title=f"More about the {self.role}", members=members, layout="folded")

    def _members(self) -> Iterator[Field]:
        """The two occasions, or the two raters."""

        def rename(at: Address, text: str) -> None:
            old = self.values.text(at)
            self.values.put(at, tidy(text))
            relabel(self.values, self.at, old, tidy(text))
            if folded(self.values.text(rows := self.values.at("rows"))) == folded(old):
                self.values.set(rows, tidy(text))

        for word, at in zip(("first", "second"), self.values.each((*self.at, "levels")), strict=False):
            label = f"The {word} of each pair"
            yield Field(
                kind="label", name=at, at=at, label=label, value=self.values.text(at), change=partial(rename, at)
            )
