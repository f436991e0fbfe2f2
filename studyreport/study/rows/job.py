"""Counts one table from rows, and accounts for every one of them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from studyreport.data.extent import read_extent
from studyreport.data.source import DECIMAL_MARKS, MOST_GROUPS, FileOptions, Query, Source, Tally
from studyreport.data.tidying.header import loosely
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study.accounting import Slip
from studyreport.study.contents import Contents
from studyreport.study.doubts import Doubt, doubt_hint
from studyreport.study.model import Table
from studyreport.study.nodes import Entries, Node, Scalar
from studyreport.study.rows.amounts import Amounts
from studyreport.study.rows.columns import Column
from studyreport.study.rows.derived import Definition, conditions_behind, definitions_in
from studyreport.study.rows.describing import Describer
from studyreport.study.rows.doubles import MOST_ROWS, doubling
from studyreport.study.rows.doubting import doubts_in
from studyreport.study.rows.filters import conditions_in
from studyreport.study.rows.ids import query_of_ids, refuse_repeats
from studyreport.study.rows.ledger import Ledger
from studyreport.study.rows.measures import Measure
from studyreport.study.rows.misreadings import kept_rows, missing_hint, objection_to_sums, repeats_header
from studyreport.study.rows.onsets import onset_counter
from studyreport.study.rows.patterns import Patterns
from studyreport.study.rows.sampling import sampler_for
from studyreport.study.rows.slips import slip_hint
from studyreport.study.rows.spellings import spellings_of
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.rows.titles import Titled, Titles, cuts_among
from studyreport.study.rows.traits import Trait
from studyreport.study.rows.weights import Weight
from studyreport.study.settings import Settings
from studyreport.study.variables import text_of

_MODELLED = "It is for a cohort, a trial, a cross-sectional or a case-control study; and, with 'match', a matched one."
MOST_ROWS_KEPT = 200_000
"""Of a longer file, a number's mean and variance are found in the source, and its values are not kept."""


class Job:
    def __init__(self, settings: Settings, folder: Path, tabulation: Tabulation, has_frame: bool) -> None:
        self.settings = settings
        self.tabulation = tabulation
        faults = settings.faults
        before = len(faults)
        node = settings.get("data")
        self.keys = _keys_of(node)
        self.place = node or settings.own
        written = _verbatim(self.keys.get("file"))
        self.path = None if has_frame else self._local_path(written, folder)
        self.name = "the data frame" if has_frame else Path(written.replace("\\", "/")).name
        sheet, encoding, cells = (text_of(self.keys.get(key)) for key in ("sheet", "encoding", "range"))
        mark = DECIMAL_MARKS.get(folded(text_of(self.keys.get("decimal"))), "")
        self.options = FileOptions(sheet, encoding, _verbatim(self.keys.get("delimiter")), cells, mark)
        self.conditions = conditions_in(self.keys.get("where"), faults)
        self.definitions = definitions_in(self.keys.get("derive"), faults)
        self.weight = Weight(count) if (count := self.keys.get("count")) else None
        self.id = Column(text_of(named), named) if (named := self.keys.get("id")) else None
        self.ledger = Ledger(tabulation, self.conditions, self.weight)
        self.patterns = Patterns(settings, tabulation)
        self.columns = self.ledger.columns
        self.described = self._described()
        self.onsets = onset_counter(settings, self.ledger)
        self.parts = [condition for definition in self.definitions for condition in definition.rule.conditions()]
        """The conditions of the definitions."""
        self.measures = tabulation.measures
        self.others = [*self.patterns.listed, *self.patterns.dividers, *self.described, *filter(None, [self.id])]
        self.others += tabulation.optional
        self.sampler = sampler_for(self.keys, self.ledger, self.patterns)
        self.others += self.sampler.columns if self.sampler else ()
        self.others += self.onsets.own if self.onsets else ()
        self.amounts = self._amounts()
        self.causes = self.amounts.causes if self.amounts else []
        for column in self.named:
            self._prepare(column)
        if self.weight and not isinstance(self.keys.get("missing"), Entries):
            self.weight.drop_numbers_from_missing()
        if tabulation.kind is None:
            for key in (key for key in ("adjust_for", "subgroups") if key not in tabulation.own_keys):
                settings.refuse(key, f"this {tabulation.design.name} does not take {quote(key)}", _MODELLED)
            self.patterns.listed = self.patterns.dividers = []
        self.is_sound = len(faults) == before and (node is not None or "data" not in settings)

    @property
    def named(self) -> list[Column]:
        """Every column that the table names."""
        return [*self.columns, *self.measures, *self.others, *self.causes, *self.parts]

    def _amounts(self) -> Amounts | None:
        amount = self.tabulation.amount
        repeated_for = self.keys.get("repeated_for")
        if repeated_for and not self.tabulation.tallied:
            self.refuse(
                "repeated_for", "'repeated_for' is for rows with 'events' and 'time'", "Remove it, or add those."
            )
        return Amounts(amount, self.ledger, repeated_for) if amount else None

    def _prepare(self, column: Column) -> None:
        column.missing = self._listed_for("missing", column.name)
        column.real = self._listed_for("real", column.name)
        column.numerals.stated_mark = self.options.decimal
        if column.calendar:
            dates = folded(text_of(self.keys.get("dates")))
            column.calendar.order = "-".join(re.findall("day|month|first", dates))
            column.calendar.swaps_back = dates.startswith("half")

    def _described(self) -> list[Trait]:
        """Without `describe`, Table 1 has what the table is adjusted for."""
        settings = self.settings
        tabulation = self.tabulation
        if not settings.describes:
            return []
        if tabulation.described_by(prefers_outcome=False) is None:
            if settings.listed("describe"):
                message = f"this {tabulation.design.name} has no column of groups to describe"
                settings.faults.add(settings.key("describe"), message, "Remove 'describe'.")
            return []
        is_implied = "describe" not in settings and "model" not in settings and tabulation.tallied is None
        return [Trait(node, settings.faults) for node in settings.listed("adjust_for" if is_implied else "describe")]

    def _local_path(self, written: str, folder: Path) -> Path | None:
        if not written.strip() and (self.keys or self.settings.get("data")):
            self.refuse("file", "'data' names no file", "Add one, as in data: {file: subjects.csv}")
        elif re.match(r"\w{2,}://|[\\/]{2}", written) or "\0" in written:
            mend = "Download it, and give its path from the study file."
            self.refuse("file", f"{quote(written)} is not a local file", mend)
        return folder / written.replace("\\", "/")

    def _listed_for(self, key: str, column: str) -> set[str]:
        node = self.keys.get(key)
        if not isinstance(node, Entries):
            return spellings_of(node)
        own = (values for name, values in node.values.items() if loosely(name) == loosely(column))
        return {text for values in own for text in spellings_of(values)}

    def refuse(self, key: str, message: str, mend: str) -> None:
        self.settings.faults.add(self.keys.get(key) or self.keys.get("file") or self.place, message, mend)

    def refuse_crowd(self, index: int, values: list[str]) -> None:
        column = next((column for column in self.named if column.index == index), self.named[0])
        examples = ", ".join(map(quote, values))
        message = f"the column {quote(column.name)} splits the rows into over {MOST_GROUPS:,} groups: {examples}, ..."
        mend = "If it holds numbers, group them with 'cut', as in cut: [40, 60]"
        if column in self.patterns.covariates:
            message = f"the covariates make over {MOST_GROUPS:,} patterns, and {quote(column.name)} has the most values"
        if column in self.measures:
            message = f"with {quote(column.name)}, the rows make over {MOST_GROUPS:,} patterns, which is the limit"
            mend = (
                "Round its values in the file, or keep fewer rows with 'where'.\n"
                "Only means of independent groups, without 'adjust_for' or a rank method, have no such limit."
            )
        if self.sampler and column in self.sampler.columns:
            mend = "If each subject is a cluster, remove the key. Otherwise round or drop a covariate."
        elif column in self.others:
            mend = "Round it in the file, or group it with 'cut', as in cut: [40, 60]"
        self.settings.faults.add(column.node, message, mend)

    def locate(self, source: Source) -> bool:
        faults = self.settings.faults
        before = len(faults)
        lists = [node for key in ("missing", "real", "names") if isinstance(node := self.keys.get(key), Entries)]
        named = [Column(name, key) for node in lists for name, key in node.keys.items()]
        for column in (*self.columns, *self.measures, *self.others, *self.causes, *named):
            column.locate(source, self.name, faults)
        if len(faults) == before:
            self.patterns.sort_out()
            if measure := self.tabulation.summarised:
                measure.is_summarised = measure.can_be_summarised
        return len(faults) == before

    def refine(self, tallies: Mapping[Query, Tally]) -> None:
        """Once its queries are counted. A file that proves to be short is counted again, with each value kept."""
        if tallies[self.queries[0]].rows.total() <= MOST_ROWS_KEPT:
            for measure in self.measures:
                measure.is_summarised = False

    @property
    def _by_outcome(self) -> bool:
        """With a list of exposures, no one of them makes the groups."""
        return self.tabulation.design.by_outcome or self.settings.varied == ("exposure",)

    @cached_property
    def describer(self) -> Describer | None:
        by = self.tabulation.described_by(self._by_outcome)
        if not (self.described and by):
            return None
        traits = [trait for trait in self.described if trait.index != by.index or "describe" in self.settings]
        return Describer(traits, by, self.ledger, self.sampler.weight if self.sampler else None) if traits else None

    @property
    def _variables(self) -> list[Column]:
        described = self.describer.traits if self.describer else ()
        stacked = [self.onsets.by] if self.onsets and self.onsets.by else []
        return [*self.tabulation.columns, *self.patterns.columns, *described, *stacked]

    @property
    def titled(self) -> list[Titled]:
        """Each variable that the report names."""
        measures = [(each.title, each) for each in self.tabulation.compared if isinstance(each, Measure)]
        traits = [(each.title, each) for each in self.others if isinstance(each, Trait)]
        categories = [each for each in self.tabulation.categories if each[1] not in self.tabulation.identifiers]
        return [*categories, *measures, *traits]

    @property
    def queries(self) -> list[Query]:
        """Its table's comes first."""
        amount = self.tabulation.amount.index if self.tabulation.amount else None
        spread = next((measure.index for measure in self.measures if measure.is_summarised), None)
        keys = tuple(column.key for column in (*self.columns, *self.patterns.columns, *self.causes))
        own = Query(keys, amount, spread=spread)
        ids = [query_of_ids(self.id, self.ledger)] if self.id else []
        sketches = [query for column in (*self._variables, *self.conditions) for query in column.sketches]
        onsets = [self.onsets.query] if self.onsets else []
        sampled = [self.sampler.query] if self.sampler else []
        return [own, *ids, *sampled, *(self.describer.queries if self.describer else ()), *onsets, *sketches]

    def finish(
        self, tallies: Mapping[Query, Tally], source: Source, derived: Sequence[Definition], titles: Titles
    ) -> Contents | None:
        """`derived` are the definitions that the source was given."""
        faults = self.settings.faults
        before = len(faults)
        tally = tallies[self.queries[0]]
        if repeats_header(self.columns, tally):
            message = f"{quote(self.name)} repeats its header among the rows"
            self.refuse("file", message, "Remove the extra header lines.")
            return None
        for column in (*self._variables, *self.conditions):
            column.take_sketch(tallies)
        self.patterns.meet(tally, self.ledger)
        self.patterns.count(self.amounts.totalled(tally) if self.amounts else tally, self.ledger)
        covariates = [trait.title for trait in self.patterns.covariates]
        counted = self.ledger.counted
        for condition in (*self.conditions, *self.parts):
            condition.title = titles.of(condition.name)
        rows = self.ledger.accounting(self.name if self.path else "", covariates)
        if self.id:
            refuse_repeats(self.id, self.ledger, tallies[query_of_ids(self.id, self.ledger)], faults)
        for condition in self.conditions:
            condition.excuse(source.passed_over)
        for column in (*self.columns, *self.patterns.columns):
            column.report(faults)
        if self.amounts:
            self.amounts.refuse_totals(faults)
        if len(faults) == before and not counted.subjects.total():
            flow = f"{rows.read:,} read, {rows.filtered:,} filtered out, {rows.excluded:,} missing"
            message = f"no row of {quote(self.name)} is left: {flow}"
            hints = "".join(condition.blank_hint() for condition in self.conditions)
            self.refuse("where", message, f"Check 'where', 'missing' and the columns' names.{hints}")
        if len(faults) == before and rows.rows <= MOST_ROWS:
            self._refuse_sums(source)
        self.tabulation.look_over(source)
        drawn = (
            self.sampler.drawn(tallies[self.sampler.query], faults) if self.sampler and len(faults) == before else None
        )
        built = self.tabulation.build(counted) if len(faults) == before else None
        table = self.patterns.added_to(self._with_description(built.table, tallies)) if built else None
        if table and drawn:
            table = self.tabulation.with_sample(table, drawn)
        if table and self.onsets:
            table = replace(table, onsets=self.onsets.counted(tallies, table.data.sides[1]))
        doubts = self._doubts(derived)
        if built is None or table is None or len(faults) > before:
            for index, problem in enumerate(faults.problems[before : before + 1], before):
                hints = slip_hint(self._slips()) + missing_hint(self.tabulation, tally)
                faults.problems[index] = replace(problem, mend=doubt_hint(doubts) + problem.mend + hints)
            return None
        doubts += self.amounts.doubts(source) if self.amounts else ()
        definitions = tuple((titles.of(key.text), rule.in_words()) for key, rule in self.definitions)
        rows = replace(rows, unmatched=built.unmatched, passed_over=tuple(source.passed_over), slips=self._slips())
        unnamed = titles.codes_among(self.titled, (each.name for each in (*self.conditions, *self.parts)))
        rows = replace(self.ledger.with_groups(rows, table), cuts=cuts_among(self.titled), unnamed=unnamed)
        table = replace(table, accounting=replace(rows, definitions=definitions, doubts=tuple(doubts)))
        return Contents(table, files=(self.path,) if self.path else ())

    def _doubts(self, derived: Sequence[Definition]) -> list[Doubt]:
        used = [column.name for column in (*self._variables, *self.conditions)]
        return doubts_in([*self._variables, *conditions_behind(derived, used)], self.ledger.filters)

    def _with_description(self, table: Table[Any], tallies: Mapping[Query, Tally]) -> Table[Any]:
        if (describer := self.describer) is None:
            return table
        groups = table.data.sides[self.tabulation.compared.index(describer.by)]
        description = describer.described(tallies, groups)
        for trait in describer.traits:
            trait.report(self.settings.faults)
        return replace(table, description=description)

    def _refuse_sums(self, source: Source) -> None:
        amounts = [self.weight] if self.weight else [*filter(None, [self.tabulation.tallied, self.tabulation.amount])]
        # A range with a last row vouches for the rows in it.
        if not (self.weight or self.tabulation.tallied) or read_extent(self.options.range).bottom:
            return
        labels: list[Column] = [column for _, column in self.tabulation.categories if column not in amounts]
        labels += self.patterns.columns
        rows = kept_rows(source, self.columns, self.conditions)
        found = doubling(rows, labels, amounts)
        if not found and self.causes:
            # A total of causes has the same population as its parts.
            found = doubling(rows, labels, amounts[:1])
        if found:
            row, place = found
            self.refuse("file", *objection_to_sums(self.name, row, place, source.columns[place]))

    def _slips(self) -> tuple[Slip, ...]:
        slips = [*(slip for condition in self.conditions for slip in condition.slips()), *self.tabulation.slips()]
        slips += [slip for trait in (*self.patterns.traits, *self.described) for slip in trait.slips(trait.title)]
        return tuple({(slip.label, slip.meant, loosely(slip.name)): slip for slip in slips}.values())


def _keys_of(data: Node | None) -> dict[str, Node]:
    """A file's name alone stands for {file: ...}."""
    if isinstance(data, Entries):
        return data.values
    return {"file": data} if data else {}


def _verbatim(node: Node | None) -> str:
    return node.text if isinstance(node, Scalar) else ""
