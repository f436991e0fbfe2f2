"""A column's values as fields: what each is called, which are one level, and which mean "not known"."""

from collections.abc import Iterator, Sequence
from functools import partial

from studyreport.build.yaml_rewriting import Plain
from studyreport.errors import first_few
from studyreport.labels import folded, tidy
from studyreport.workbench.columns import Column, Contents, Value
from studyreport.workbench.form.fields import Field, Group, Note, Part, Sheet, button, tick
from studyreport.workbench.form.labels import relabel
from studyreport.workbench.form.values import Address, Values, texts_in

_MOST_DOUBTS = 6
VARIABLE_KEYS = ("exposure", "outcome", "adjust_for", "describe", "subgroups", "stratify_by")


def column_at(values: Values, variable: Address) -> str:
    return values.text((*variable, "column")) or values.text((*variable, "name"))


def uses_of(values: Values, contents: Contents, column: Column, keys: Sequence[str] = VARIABLE_KEYS) -> list[Address]:
    variables = (at for key in keys for at in values.each(values.at(key)))
    return [at for at in variables if contents.column(column_at(values, at)) == column]


def _is_among(value: Value, texts: Plain) -> bool:
    return not value.spellings.isdisjoint(map(folded, texts_in(texts)))


class Recoding:
    """`variables` are the uses of the column that share their labels."""

    def __init__(self, values: Values, contents: Contents, column: Column, variables: Sequence[Address]) -> None:
        self.values = values
        self.contents = contents
        self.column = column
        self.variables = variables
        self.missing_at = (*values.at("data"), "missing")
        self.real_at = (*values.at("data"), "real")

    def _by_column(self, at: Address) -> dict[str, Plain]:
        """A list for all the columns is written out for each."""
        listed = self.values.get(at)
        if isinstance(listed, dict):
            return dict(listed)
        return {column.name: texts_in(listed) for column in self.contents.columns} if listed else {}

    def _own_key(self, listed: dict[str, Plain]) -> str:
        return next((name for name in listed if self.contents.column(name) == self.column), self.column.name)

    def _listed(self, at: Address) -> list[str]:
        listed = self._by_column(at)
        return texts_in(listed.get(self._own_key(listed)))

    def _list(self, at: Address, codes: list[str]) -> None:
        listed = self._by_column(at)
        listed[self._own_key(listed)] = codes
        self.values.set(at, {name: own for name, own in listed.items() if own})

    @property
    def missing(self) -> list[str]:
        return self._listed(self.missing_at)

    def _members(self, variable: Address) -> dict[str, list[str]]:
        """Each level with the values that it stands for, as the study lists them or else as they are found."""
        levels = self.values.get((*variable, "levels"))
        if isinstance(levels, dict):
            return {label: texts_in(members) for label, members in levels.items()}
        found = [value.label for value in self.column.values if not _is_among(value, self.missing)]
        return {label: [label] for label in texts_in(levels) or found}

    def levels(self) -> list[str]:
        return list(self._members(self.variables[0]))

    def _level_of(self, variable: Address, value: Value) -> str:
        members = self._members(variable)
        named = [label for label, own in members.items() if _is_among(value, own)]
        return next(iter(named or [label for label in members if _is_among(value, label)]), "")

    def _move(self, variable: Address, value: Value, level: str) -> None:
        """To no level, if it is empty."""
        old = self._level_of(variable, value)
        before = self._members(variable)
        level = next((label for label in before if label != old and folded(label) == folded(level)), level)
        members: dict[str, list[str]] = {}
        for label, own in before.items():
            members[label] = [each for each in own if not _is_among(value, each)]
            if label == old and level and level not in before:
                members[level] = []
        if level:
            members.setdefault(level, []).append(value.label)
        members = {label: own for label, own in members.items() if own}
        is_plain = all(own == [label] for label, own in members.items())
        levels = {label: own[0] if len(own) == 1 else own for label, own in members.items()}
        self.values.put((*variable, "levels"), list(levels) if is_plain else levels)
        if old and old not in members:
            relabel(self.values, variable, old, level)

    def _call(self, value: Value, typed: str) -> None:
        for variable in self.variables:
            self._move(variable, value, tidy(typed) or value.label)

    def _mark(self, value: Value, is_missing: bool) -> None:
        """A value that is listed as a level is never missing, so it leaves the levels of every variable."""
        for variable in uses_of(self.values, self.contents, self.column):
            if self.values.get((*variable, "levels")) and not self.values.get((*variable, "cut")):
                self._move(variable, value, "" if is_missing else value.label)
            elif is_missing:
                relabel(self.values, variable, value.label, "")
        others = [code for code in self.missing if not _is_among(value, code)]
        self._list(self.missing_at, [*others, value.label] if is_missing else others)

    def _row(self, value: Value) -> list[Field | str]:
        name = (self.variables[0], self.column.name, value.label)
        level = self._level_of(self.variables[0], value)
        is_missing = _is_among(value, self.missing) and not level
        about = f"{value.label} in {self.column.name}"
        called = Field(
            kind="label", name=name, label=f"Name for {about}", value=level, change=partial(self._call, value)
        )
        mark = tick((name, "missing"), f"{about} means not known", is_missing, partial(self._mark, value))
        return [value.label, f"{value.rows:,}", "" if is_missing else called, mark]

    def as_levels(self) -> list[Part]:
        sheet = Sheet(
            name=(self.variables[0], "values"),
            at=(*self.variables[0], "levels"),
            caption=f"To merge two values, give them the same name.{self._blanks()}",
            header=["Value", "Rows", "Call it", "Not known"],
            rows=list(map(self._row, self.column.values)),
        )
        return [*self._doubts(), sheet]

    def as_numbers(self) -> list[Part]:
        codes = Field(
            kind="label",
            name=(self.variables[0], self.column.name, "missing"),
            label=f"Codes for not known in {self.column.name}",
            value="; ".join(self.missing),
            help=f"Such as 999. Put a semicolon between two.{self._blanks()}",
            change=lambda text: self._list(self.missing_at, list(filter(None, map(tidy, text.split(";"))))),
        )
        return [*self._doubts(), codes]

    def _blanks(self) -> str:
        blanks = self.column.blanks
        return f" Blank cells ({blanks:,}) count as not known." if blanks else ""

    def doubted(self) -> list[str]:
        """The values that look like codes, and of which the study says nothing."""
        settled = set(map(folded, (*self.missing, *self._listed(self.real_at))))
        return [code for code in self.column.codes if folded(code) not in settled]

    def _agree(self, code: str) -> None:
        self._mark(Value(code, 0, frozenset([folded(code)])), is_missing=True)

    def _doubts(self) -> Iterator[Part]:
        """A word among numbers has no other answer than yes, short of a change to the file."""
        for code in self.doubted()[:_MOST_DOUBTS]:
            name = (self.variables[0], self.column.name, code)
            answers = [button((name, "yes"), f"Yes, “{code}” means not known", partial(self._agree, code))]
            if not self.column.span or any(map(str.isdecimal, code)):
                deny = partial(self._list, self.real_at, [*self._listed(self.real_at), code])
                answers.append(button((name, "no"), f"No, “{code}” is a real value", deny))
            yield Note(
                text=f"Does “{code}” in “{self.column.name}” mean that the value is not known?", is_question=True
            )
            yield Group(name=name, members=answers, layout="row")

    def in_brief(self) -> str:
        """As the study now has the column."""
        missing = f"; not known: {', '.join(self.missing)}" if self.missing else ""
        if self.column.is_measured or not self.column.values:
            return ("a number" if self.column.span else "many values") + missing
        return first_few(self.levels(), _MOST_DOUBTS) + missing
