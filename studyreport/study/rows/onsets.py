"""`epidemic_curve`: the cases, counted by their dates of onset."""

from collections import Counter
from collections.abc import Mapping

from studyreport.data.raw import Raw
from studyreport.data.source import Query, Tally
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study import limits
from studyreport.study.bins import Bin, bin_for, read_bin
from studyreport.study.model import Variable
from studyreport.study.nodes import Entries, Faults, Node
from studyreport.study.participants import Onsets
from studyreport.study.rows.categories import Category
from studyreport.study.rows.columns import Column, Verdict
from studyreport.study.rows.ledger import Ledger
from studyreport.study.rows.measures import calendar
from studyreport.study.rows.traits import Trait
from studyreport.study.settings import Settings
from studyreport.study.variables import text_of


class OnsetCounter:
    """It counts everyone who is eligible and had the event, whatever else they lack."""

    def __init__(self, node: Node, outcome: Category, ledger: Ledger, faults: Faults) -> None:
        keys = node.values if isinstance(node, Entries) else {"onset": node}
        named = keys.get("onset") or node
        self.dates = Column(text_of(named), named)
        self.dates.calendar = calendar()
        self.by = Trait(keys["by"], faults, "category", limits.STACKED_LEVELS) if "by" in keys else None
        self.bin_node = keys.get("bin")
        self.bin = read_bin(self.bin_node, faults) if self.bin_node else None
        self.own: list[Column] = [self.dates, *filter(None, [self.by])]
        self.outcome = outcome
        self.ledger = ledger
        self.faults = faults
        if not self.dates.name:
            faults.add(node, "'epidemic_curve' names no column of dates", "Write epidemic_curve: {onset: COLUMN}")

    @property
    def _columns(self) -> list[Column]:
        return [self.outcome, *self.ledger.filters, *self.own]

    @property
    def query(self) -> Query:
        return Query(tuple(column.key for column in self._columns))

    def _subjects(self, tallies: Mapping[Query, Tally], event: str) -> tuple[Counter[tuple[Raw, Raw]], int]:
        """The cases by their date and their group, and how many of the others have a date."""
        groups = [(dict(zip(self._columns, group, strict=True)), n) for group, n in (+tallies[self.query].rows).items()]
        for column in self.own:
            column.meet({raw[column] for raw, _ in groups})
        cases = Counter[tuple[Raw, Raw]]()
        others = 0
        for raw, rows in groups:
            if not (size := rows * self.ledger.subjects_in(raw)):
                continue
            if self.outcome.level(raw[self.outcome], 0) == folded(event):
                cases[raw[self.dates], raw[self.by] if self.by else None] += size
            elif not self.dates.is_missing(raw[self.dates]):
                others += size
        return cases, others

    def counted(self, tallies: Mapping[Query, Tally], outcome: Variable) -> Onsets | None:
        before = len(self.faults)
        cases, others = self._subjects(tallies, outcome.levels[outcome.focus])
        days = {key: self.dates.number(key[0], size) for key, size in cases.items()}
        dated = {key: int(day) for key, day in days.items() if not isinstance(day, Verdict)}
        by_group = Counter[Raw]()
        for key in dated:
            by_group[key[1]] += cases[key]
        places = self.by.values_of(by_group) if self.by else {}
        for column in self.own:
            column.report(self.faults)
        step = self._bin(sorted(set(dated.values()))) if len(self.faults) == before else None
        if step is None:
            return None
        levels = self.by.levels() if self.by else ()
        counts = Counter[tuple[int, int]]()
        for key, day in dated.items():
            place = places.get(key[1])
            counts[day, len(levels) if place is None else int(place)] += cases[key]
        undated = cases.total() - counts.total()
        return Onsets(tuple(sorted(counts.items())), step, self.by.title if self.by else "", levels, undated, others)

    def _bin(self, days: list[int]) -> Bin | None:
        name = quote(self.dates.name)
        if not days:
            self.faults.add(self.dates.node, f"no case has a date in {name}", "Check the column and the 'event'.")
            return None
        if stray := next(filter(None, map(self._stray, (days, days[::-1]))), None):
            mend = "Correct it, or list it under data: {missing: [...]}. If it is right, state a 'bin'."
            self.faults.add(
                self.dates.node, f"in {name}, {self.dates.written(stray)} is far from the other dates", mend
            )
            return None
        step = self.bin or bin_for(days[0], days[-1])
        if (size := step.place(days[-1], days[0]) + 1) > limits.BINS:
            message = f"the dates in {name} would make {size:,} bars, which is over the limit of {limits.BINS}"
            self.faults.add(self.bin_node or self.dates.node, message, "Check the dates, or choose a wider 'bin'.")
            return None
        return step

    def _stray(self, days: list[int]) -> int | None:
        """A mistyped year would squeeze the whole outbreak into one bar."""
        if self.bin or len(days) < 5:
            return None
        gap = abs(days[1] - days[0])
        return days[0] if gap > 300 and gap > 3 * abs(days[-1] - days[1]) else None


def onset_counter(settings: Settings, ledger: Ledger) -> OnsetCounter | None:
    if not settings.describes or (node := settings.get("epidemic_curve")) is None:
        return None
    if (outcome := ledger.tabulation.outcome_column) is None or ledger.tabulation.tallied:
        message = "an epidemic curve counts cases, and here no column says who is one"
        settings.faults.add(settings.key("epidemic_curve"), message, "Give an outcome that is an event.")
        return None
    return OnsetCounter(node, outcome, ledger, settings.faults)
