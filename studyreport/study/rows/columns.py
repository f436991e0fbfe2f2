"""What a study says about one column, and what each of its values then means."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from datetime import date
from enum import Enum

from studyreport.data.codes import CODES
from studyreport.data.dates import Calendar, iso_date
from studyreport.data.figures import as_percent, figure_of
from studyreport.data.raw import Raw, is_user_missing, label_of, means_not_known, number_of
from studyreport.data.source import LARGEST, Key, Query, Source, Tally
from studyreport.data.tidying.header import loosely
from studyreport.errors import quote, suggest
from studyreport.labels import folded
from studyreport.study.nodes import Faults, Node
from studyreport.study.rows.numerals import Numerals
from studyreport.study.rows.spellings import BLANK, examples
from studyreport.study.variables import text_of

_NO_DAY = "00:00:00"
"""What a workbook gives for 0 or a negative number, in a cell that shows dates."""
_DAY_NUMBERS = (
    "Numbers may be counts of days, which spreadsheets and other programs start from different years. "
    "Give the cells a date format, and save the file again."
)


class Verdict(Enum):
    MISSING = "missing"
    UNKNOWN = "unknown"


class Column:
    """`node` is where the study names it."""

    holds_counts = False
    is_verbatim = False
    """Whether its numbers are wanted as they are, though it has points."""
    is_derived = False
    is_named = False
    """Whether the study gives it a name apart from its column."""
    lumps_the_rest = False
    """Whether all values but some are counted together, so that the report does not show what they were."""
    is_compared = False
    """Whether its numbers are only held against its points."""

    def __init__(self, name: str, node: Node) -> None:
        self.name = name
        self.node = node
        self.missing: set[str] = set()
        self.real: set[str] = set()
        """Values that the study says are no codes, whatever they look like."""
        self.kept: set[str] = set()
        """Values that the study gives a meaning, and so are not missing even if they are blank or NA."""
        self.points: tuple[float, ...] = ()
        self.has_percent_points = False
        self.calendar: Calendar | None = None
        """If the study compares it with dates. Its points and its numbers are then days."""
        self.index = -1
        self.codes: dict[str, str] = {}
        self.numerals = Numerals()
        self.strangers = Counter[str]()
        self._codes: dict[Raw, str] = {}
        """Each value's, since it is asked for many times."""
        self.values_met: set[Raw] = set()
        self.known: list[Raw] = []
        """Of those, the ones that are not plainly missing."""
        self.sizes = Counter[Raw]()
        """How many have each value that was given a meaning. Of a column that is counted in bands, its sketch."""

    @property
    def is_measured(self) -> bool:
        """Whether its values are read as numbers."""
        return bool(self.points) and not self.calendar

    def read_points(self, nodes: Sequence[Node], faults: Faults) -> None:
        """They are all numbers, or all dates."""
        days = [iso_date(text_of(node)) for node in nodes]
        self.calendar = next((Calendar(day) for day in days if day), None)
        self.is_compared = bool(nodes)
        self.has_percent_points = any(text_of(node).endswith("%") for node in nodes)
        for node, day in zip(nodes, days, strict=True):
            point = number_of(text_of(node).removesuffix("%"), False)
            if self.calendar:
                point = day.toordinal() if day else None
            if point is None or abs(point) > LARGEST:
                what = "a date, as the others are" if self.calendar else "a number or a date"
                faults.add(node, f"{quote(text_of(node))} is not {what}", "Write one such as 40, 2.5 or 2024-06-05.")
            else:
                self.points += (point,)

    def written(self, point: float) -> str:
        if self.calendar:
            return date.fromordinal(int(point)).isoformat()
        return label_of(point) + ("%" if self.has_percent_points else "")

    def meet(self, values: Collection[Raw]) -> None:
        """Looks over all the column's values before any is given its meaning."""
        self.values_met = set(self.sizes if self.is_banded else values)
        known = self.known = [raw for raw in self.values_met if not self.is_missing(raw)]
        if self.calendar:
            self.calendar.meet(map(self.code, known))
            return
        self.numerals.meet(known, self.name)
        if self.points:
            self.numerals.scale_to(self.points, self.has_percent_points)

    def note(self, raw: Raw, rows: int) -> None:
        if not self.is_banded:
            self.sizes[raw] += rows

    def locate(self, source: Source, file: str, faults: Faults) -> bool:
        for same in (str, folded, loosely):
            found = [index for index, name in enumerate(source.columns) if self.name and same(name) == same(self.name)]
            if len(found) > 1:
                mend = "Rename one."
                faults.add(self.node, f"{quote(file)} has {len(found)} columns called {quote(self.name)}", mend)
                return False
            if found:
                self.attach(source, found[0])
                return True
        hint = suggest(self.name, filter(str.strip, source.columns), "columns")
        if "," in self.name and all(loosely(part) in map(loosely, source.columns) for part in self.name.split(",")):
            hint = f"Put a list in brackets: [{self.name}]"
        faults.add(self.node, f"{quote(file)} has no column {quote(self.name)}", hint)
        return False

    def attach(self, source: Source, index: int) -> None:
        self.index = index
        self.codes = dict(source.value_labels.get(index, {}))
        self.is_derived = index in source.derived
        self.numerals.are_counts = self.holds_counts
        self.numerals.decimal_comma = source.decimal_comma
        self.numerals.notation = source.notation(index)
        if self.calendar:
            self.calendar.days = self.numerals.notation.days

    @property
    def is_banded(self) -> bool:
        """Whether the source groups its numbers. It cannot while their scale is still to be settled."""
        may_be_scaled = self.has_percent_points or self.numerals.notation.is_percent
        return bool(self.points) and not (self.calendar or may_be_scaled or self.is_verbatim)

    @property
    def key(self) -> Key:
        return self.banded_key

    @property
    def banded_key(self) -> Key:
        """Codes with a meaning of their own are points too, so that 999 is not taken for an age."""
        if not self.is_banded:
            return Key(self.index)
        named = [code for code in self.codes if self.is_missing(code) or self.spellings(code) & self.kept]
        points = {*self.points, *_numbers_among([*self.missing, *self.kept, *named])}
        return Key(self.index, tuple(sorted(points)), self.numerals.notation.grouping)

    @property
    def sketches(self) -> list[Query]:
        """Bands hide a code and the scale, so a column that is counted in them is sketched as well."""
        if not self.is_banded:
            return []
        exact = {*self.banded_key.points, *CODES, *_numbers_among([*self.codes, *self.real])}
        return [Query((self.banded_key._replace(points=tuple(sorted(exact)), is_sketch=True),))]

    def take_sketch(self, tallies: Mapping[Query, Tally]) -> None:
        for query in self.sketches:
            self.sizes = Counter({raw: rows for (raw,), rows in (+tallies[query].rows).items()})

    def code(self, raw: Raw) -> str:
        whole = self.numerals.whole(raw) if self.holds_counts and isinstance(raw, str) else None
        if raw not in self._codes:
            self._codes[raw] = label_of(raw, self.numerals.decimal_comma)
        return whole or self._codes[raw]

    def label(self, raw: Raw) -> str:
        code = self.code(raw)
        return self.codes.get(code, code)

    def label_and_code(self, raw: Raw) -> str:
        """What a value is called if its label alone would not tell it from another."""
        code = self.code(raw)
        return f"{self.codes[code]} ({code})" if code in self.codes else code

    def spellings(self, raw: Raw) -> set[str]:
        """A coded value answers to its code and to its label, and a date to its standard form."""
        code = self.code(raw)
        names = {code, self.label(raw), self.label_and_code(raw)} if code in self.codes else {code}
        if self.calendar and (day := self.calendar.day_of(code)):
            names.add(day.isoformat())
        return set(map(folded, names))

    def names_of(self, raw: Raw) -> list[str]:
        """What the file and the study call a value."""
        return [self.label(raw)]

    def _as_typed(self, raw: Raw) -> set[str]:
        """The codes that may lie behind a value: the 999 of 999 kg, or of a cell that shows it as a day in 1902."""
        if not isinstance(raw, str):
            return set()
        if self.calendar:
            if raw == _NO_DAY:
                return {text for text in self.missing if (number_of(text, False) or 0) < 0} | {"0"}
            day = self.calendar.day_of(self.code(raw))
            return {str(self.calendar.days.number_of(day))} if day else set()
        figure = figure_of(raw) if self.is_measured else None
        number = (
            figure.number(self.numerals.mark or self.numerals.notation.mark) if figure and not figure.relation else None
        )
        if number is None:
            return set()
        return {label_of(as_percent(number) if self.numerals.notation.is_percent else number)}

    def is_missing(self, raw: Raw) -> bool:
        names = self.spellings(raw)
        if self.missing and (names | self._as_typed(raw)) & (self.missing - {""}):
            return True
        if names & self.kept or names & self.real:
            return False
        return is_user_missing(raw) or any(map(means_not_known, names))

    def is_missing_unasked(self, raw: Raw) -> bool:
        """Whether it is a blank or an NA of which neither the study nor the file says anything."""
        return self.is_missing(raw) and not is_user_missing(raw) and not self.spellings(raw) & self.missing

    def is_real(self, raw: Raw) -> bool:
        return bool((self.spellings(raw) | self._as_typed(raw)) & self.real)

    def vouches_for(self, raw: Raw) -> bool:
        """Whether the study shows that it knows of this value, and means it to count as it does."""
        return self.is_real(raw) or bool(self.spellings(raw) & self.kept)

    def side(self, number: float) -> object:
        """All that matters of a number. Where the ends of a bound such as <5 have the same, so has the value."""
        return number

    def number(self, raw: Raw, rows: int) -> float | Verdict:
        if self.is_missing(raw):
            return Verdict.MISSING
        number = self._day(self.calendar, raw) if self.calendar else self._amount(raw)
        if number is None:
            self.strangers[self.label(raw) or BLANK] += rows
        return Verdict.UNKNOWN if number is None else number

    def _day(self, calendar: Calendar, raw: Raw) -> float | None:
        day = calendar.day_of(self.code(raw))
        return day.toordinal() if day else None

    def _amount(self, raw: Raw) -> float | None:
        found = self.numerals.figure(raw)
        if found is None:
            return None if isinstance(raw, str) else raw
        figure, number = found
        if not figure.relation:
            return number
        least, greatest = figure.ends(number)
        return min(least, greatest, key=abs) if self.side(least) == self.side(greatest) else None

    def report(self, faults: Faults) -> None:
        """Reports what was met that had no meaning."""
        name = quote(self.name)
        dates = self.calendar
        if dates and dates.day_first and dates.month_first and not dates.order:
            both = f"the day first in {quote(dates.day_first)}, and the month first in {quote(dates.month_first)}"
            faults.add(self.node, f"the column {name} has {both}", "Write all its dates one way, such as 2024-06-05.")
        elif dates and not dates.is_settled:
            message = f"in the column {name}, the day and the month of {quote(dates.either)} could be either way round"
            faults.add(self.node, message, "Say which, with data: {dates: day-first} or {dates: month-first}")
        elif dates and self.strangers:
            mend = "Correct them, or list those that mean 'not known' under data: {missing: [...]}"
            if _numbers_among(self.strangers) - CODES:
                mend = f"{_DAY_NUMBERS}\n{mend}"
            faults.add(self.node, f"the column {name} should hold dates, but has {examples(self.strangers)}", mend)
        elif self.strangers:
            why, mend = self.numerals.objection(self.strangers, self.is_compared)
            message = f"the column {name} should hold numbers, but has {examples(self.strangers)}"
            faults.add(self.node, f"{message}; {why}" if why else message, mend)


def _numbers_among(texts: Collection[str]) -> set[float]:
    return {number for text in texts if (number := number_of(text, False)) is not None}
