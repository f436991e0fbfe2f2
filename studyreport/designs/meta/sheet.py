"""`data.studies`: the sheet that reviewers keep, with a row for each study."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from studyreport.data.raw import raw_of
from studyreport.data.source import Source
from studyreport.designs.common.numeric import Numeric, is_number, read_numeric
from studyreport.designs.meta import cells
from studyreport.designs.meta.data import Review, Sheet, SheetOfTables
from studyreport.errors import quote, suggest
from studyreport.labels import folded
from studyreport.methods import estimands
from studyreport.methods.estimands import Estimand
from studyreport.methods.meta_analysis import STUDIES
from studyreport.methods.pooling import Division, Moderator
from studyreport.methods.registry import members
from studyreport.methods.study_effects import Published
from studyreport.study import limits
from studyreport.study.accounting import Slip
from studyreport.study.contents import data_key, variable
from studyreport.study.design import Design, Frequency
from studyreport.study.model import EVERYONE, Stratifier, Table, Variable
from studyreport.study.nodes import Entries, Items, Node
from studyreport.study.rows.measures import Measure
from studyreport.study.rows.tabulation import Built, Counted, Record, Tabulation
from studyreport.study.rows.traits import Trait
from studyreport.study.settings import Settings
from studyreport.study.variables import settle, text_of
from studyreport.working.steps import Working

FORM = "a sheet of means, estimates or proportions"
POOLED = re.compile(r"(pooled|combined|summary|overall|all)( (studies|trials|estimate|effect|result))?( ?\(.*)?")
_FORMS = {
    "tables": ("events", "n"),
    "shares": ("events", "n"),
    "means": ("n", "mean", "sd"),
    "published": ("estimate", "lower", "upper"),
}
_OF_NUMBERS = (estimands.MEAN_DIFFERENCE, estimands.HEDGES_G)
_SCALES: dict[str, Sequence[Estimand]] = {
    "shares": (estimands.PROPORTION,),
    "means": _OF_NUMBERS,
    "published": (estimands.HAZARD_RATIO, estimands.RISK_RATIO, estimands.ODDS_RATIO, *_OF_NUMBERS),
}
_FREQUENCIES: dict[str, Frequency] = {"proportion": "proportion", "hazard_ratio": "hazard"}
_EACH_FORM = (
    "Give one of these beside 'label':\n"
    "events: [e1, e0], n: [n1, n0]\n"
    "n: [n1, n0], mean: [m1, m0], sd: [s1, s0]\n"
    "estimate: ratio, lower: low, upper: high\n"
    "events: cases, n: size"
)


def _keys(settings: Settings) -> dict[str, Node]:
    node = data_key(settings, "studies")
    return node.values if isinstance(node, Entries) and "strata" not in settings.own.keys else {}


def _form_of(settings: Settings) -> str:
    keys = _keys(settings)
    form = next((form for form, names in _FORMS.items() if keys.keys() == {"label", *names}), "")
    is_of_one_group = form == "tables" and not any(isinstance(node, Items | Entries) for node in keys.values())
    return "shares" if is_of_one_group else form


def _scale_of(settings: Settings, form: str) -> Estimand | None:
    """Only the author can say what a published estimate is."""
    asked = members(settings.text("measure"))
    if asked:
        return asked[0].estimand if asked[0].estimand in _SCALES[form] else None
    return None if form == "published" else _SCALES[form][0]


def adopted(settings: Settings, design: Design) -> Design | None:
    form = _form_of(settings)
    if STUDIES.scope not in design.scopes or form not in _SCALES:
        return None
    scale = _scale_of(settings, form)
    is_of_numbers = scale in _OF_NUMBERS or (scale is None and (form == "means" or is_number(settings, "outcome")))
    frequency: Frequency = "mean" if is_of_numbers else _FREQUENCIES.get(scale.id if scale else "", "risk")
    return replace(design, scopes=(STUDIES.scope,), frequency=frequency, compares=form != "shares", form=FORM)


def _has_words(name: str, label: str) -> bool:
    whole, part = (" ".join(re.split(r"[\W_]+", folded(text))).strip() for text in (name, label))
    return bool(part) and f" {part} " in f" {whole} "


class _Rows(Tabulation):
    own_keys = ("subgroups",)
    counts_subjects = False

    def __init__(self, settings: Settings, design: Design, form: str) -> None:
        super().__init__(settings, design)
        self.form = form
        self.keys = _keys(settings)
        self.scale = self._scale()
        self.exposure, order = self._groups()
        self.outcome = self._outcome()
        self.label = self.identifier(self.keys["label"], limits.SHEET)
        self.named = {key: self._columns(key, order) for key in _FORMS[form]}
        self.measures = [column for columns in self.named.values() for column in columns]
        dividing = settings.listed("subgroups")
        self.dividers = [Trait(node, self.faults, "category", limits.SUBGROUP_LEVELS) for node in dividing]
        self.optional = [
            *self.dividers,
            *(Trait(node, self.faults, "number") for node in settings.listed("moderators")),
        ]
        self.rows: dict[object, int] = {}
        for column, uses in Counter(folded(each.name) for each in self.measures).items():
            if uses > 1:
                self.faults.add(self.keys["label"], f"'studies' names the column {quote(column)} twice", "Change one.")

    def _scale(self) -> Estimand | None:
        if self.form == "tables":
            return None
        if scale := _scale_of(self.settings, self.form):
            return scale
        mend = f"Write one of: {', '.join(f'measure: {each.id}' for each in _SCALES[self.form])}"
        if node := self.settings.get("measure"):
            self.faults.add(node, f"this sheet does not give {quote(text_of(node))}", mend)
        elif "measure" not in self.settings:
            self.faults.add(self.keys["estimate"], "what kind of estimate does this column hold?", mend)
        return None

    def _groups(self) -> tuple[Variable, Sequence[int]]:
        """And for each of them, its place as the study lists them."""
        settings = self.settings
        if self.form == "shares":
            mend = "Remove it, or give a column for each group, as in events: [e1, e0], n: [n1, n0]"
            settings.refuse("exposure", "each study of this sheet has one group, so there is no exposure", mend)
        elif declared := variable(settings, "exposure"):
            self.refuse_keys(declared, ("column", "cut"), "a sheet has columns for each group")
            if len(declared.levels or ()) != 2 or isinstance(declared.get("levels"), Entries):
                mend = (
                    "List them in the order of the columns: {name: Arm, levels: [Treated, Control], reference: Control}"
                )
                self.faults.add(declared.node, "the exposure needs its two levels", mend)
            elif found := settle(declared, self.faults):
                return found
        return EVERYONE, (0,)

    def _outcome(self) -> Variable | Numeric | None:
        settings = self.settings
        if self.design.outcome_is == "number":
            return read_numeric(settings, "outcome")
        if is_number(settings, "outcome"):
            mend = "Remove its 'type' and 'unit', or give the means and SDs."
            self.faults.add(settings.key("outcome"), "this sheet is of events, so the outcome is no number", mend)
        elif declared := variable(settings, "outcome"):
            self.refuse_keys(declared, ("column", "cut"), "a sheet has its columns under 'studies'")
            if len(declared.levels or "..") != 2:
                self.faults.add(declared.node, "the outcome needs two levels, or none", "Give its name alone.")
            elif found := settle(declared.with_levels(declared.levels or ("Yes", "No")), self.faults):
                return found[0]
        return None

    def _columns(self, key: str, order: Sequence[int]) -> list[Measure]:
        node = self.keys[key]
        levels = self.exposure.levels
        nodes = [node]
        if self.form in ("tables", "means"):
            nodes = self._of_groups(key, node, order) if len(levels) == 2 else []
        elif isinstance(node, Items | Entries) and self.form == "published":
            self.faults.add(node, f"{quote(key)} is one column", "Write its name alone.")
        return [Measure(text_of(each), text_of(each), each) for each in nodes]

    def _of_groups(self, key: str, node: Node, order: Sequence[int]) -> list[Node]:
        levels = self.exposure.levels
        if isinstance(node, Items) and len(node.items) == 2:
            columns = [node.items[place] for place in order]
            self._ask_if_crossed(key, columns)
            return columns
        given = {folded(label): each for label, each in node.values.items()} if isinstance(node, Entries) else {}
        if given.keys() == set(map(folded, levels)):
            return [given[folded(level)] for level in levels]
        stranger = next((label for label in given if label not in map(folded, levels)), "")
        mend = f"Write {key}: {{{levels[0]}: COLUMN, {levels[1]}: COLUMN}}, or list the two in the order of 'levels'."
        hint = f"{suggest(stranger, levels, 'levels')}\n" if stranger else ""
        self.faults.add(node, f"{quote(key)} needs a column for each of the two groups", hint + mend)
        return []

    def _ask_if_crossed(self, key: str, columns: Sequence[Node]) -> None:
        levels = self.exposure.levels
        for column, own, other in zip(columns, levels, reversed(levels), strict=True):
            name = text_of(column)
            if _has_words(name, other) and not _has_words(name, own):
                message = f"by the order of 'levels', the column {quote(name)} is of {quote(own)}; is that so?"
                mend = f"Say which is which: {key}: {{{levels[0]}: COLUMN, {levels[1]}: COLUMN}}"
                self.faults.add(column, message, mend)
                return

    def _has_percentages(self) -> bool:
        counts = [column for key in ("events", "n") for column in self.named.get(key, ())]
        shares = [each for each in counts if each.numerals.unit == "%" or each.numerals.notation.is_percent]
        for column in shares:
            message = f"the column {quote(column.name)} holds percentages, where counts are needed"
            self.faults.add(column.node, message, "Give the number of subjects in each study.")
        return bool(shares)

    def slips(self) -> list[Slip]:
        """Labels as alike as Moor 2001a and Moor 2001b are usual."""
        return []

    def look_over(self, source: Source) -> None:
        for row in source.counted_rows():
            if self.label.index < len(row.cells):
                self.rows.setdefault(self.label.level_of(raw_of(row.cells[self.label.index])), row.number)

    def _object(self, label: str, unsound: cells.Unsound) -> None:
        row = f" (row {self.rows[folded(label)]})" if folded(label) in self.rows else ""
        self.faults.add(self.keys[unsound.key], f"in {quote(label)}{row}, {unsound.message}", unsound.mend)

    def _by_study(self, counted: Counted) -> dict[str, Record]:
        """In the order of the file; or of their labels, where a file's rows have none."""
        records = {record.labels[0]: record for record in counted.records}
        labels = [label for label in self.label.levels() if folded(label) in records]
        labels.sort(key=lambda label: self.rows.get(folded(label), 0))
        for label in labels:
            if POOLED.fullmatch(folded(label)):
                mend = f"Remove the row, or filter it out with where: {{{self.label.name}: {{not: {label}}}}}"
                self._object(label, cells.Unsound("label", "the label reads as that of all the studies", mend))
            elif (size := counted.subjects[folded(label),]) > 1:
                mend = "Keep one with 'where'. If they are studies with different subjects, give each its own label."
                self._object(label, cells.Unsound("label", f"one label stands on {size} rows", mend))
        return {label: records[folded(label)] for label in labels}

    def _study(self, label: str, record: Record) -> Any:
        numbers = iter(record.values)
        values = {key: [next(numbers) for _ in columns] for key, columns in self.named.items()}
        try:
            if self.scale and self.form == "published":
                return cells.published_in(values, self.scale)
            return {"tables": cells.table_in, "shares": cells.share_in, "means": cells.means_in}[self.form](values)
        except cells.Unsound as unsound:
            self._object(label, unsound)
            return None

    def _about_studies(self, records: Sequence[Record]) -> dict[str, Any]:
        columns = list(zip(*(record.values[len(self.measures) :] for record in records), strict=True))
        both = list(zip(self.optional, columns, strict=True))
        divisions = (Division(trait.title, trait.levels(), values) for trait, values in both if not trait.is_number)
        moderators = (Moderator(trait.title, trait.unit, values) for trait, values in both if trait.is_number)
        return {"divisions": tuple(divisions), "moderators": tuple(moderators)}

    def _review(self, studies: dict[str, Any], outcome: Variable | Numeric) -> Review:
        if self.scale is None:
            assert isinstance(outcome, Variable)
            return SheetOfTables.of((self.exposure, outcome), self.design, Stratifier("Study"), studies)
        published = {label: each for label, each in studies.items() if isinstance(each, Published)}
        lopsided = tuple(label for label, each in published.items() if cells.is_lopsided(each, self.scale))
        sheet = Sheet(exposure=self.exposure, outcome=outcome, scale=self.scale, studies=tuple(studies.items()))
        return replace(sheet, lopsided=lopsided, decimals=_decimals(sheet))

    def build(self, counted: Counted) -> Built | None:
        if self._has_percentages():
            return None
        before = len(self.faults)
        records = self._by_study(counted)
        studies = {label: self._study(label, record) for label, record in records.items()}
        if len(studies) < 2:
            message = "a meta-analysis needs two or more studies, and one is left"
            self.faults.add(self.keys["label"], message, "Check 'where', and the cells that are blank.")
        if len(self.faults) > before or self.outcome is None or (self.scale is None and self.form != "tables"):
            return None
        review: Any = self._review(studies, self.outcome)
        return Built(Table(self.design, replace(review, **self._about_studies(list(records.values())))))


def _decimals(sheet: Sheet) -> int:
    """Enough for two digits of twice the standard error of the common difference."""
    if estimands.MEAN_DIFFERENCE not in sheet.scales:
        return 2
    weight = sum(float(each.value) for each in sheet.effects(Working(), estimands.MEAN_DIFFERENCE).weights)
    return max(0, 1 - math.floor(math.log10(2 / math.sqrt(weight))))


def is_sheet(settings: Settings) -> bool:
    return data_key(settings, "studies") is not None


def read_sheet(settings: Settings, design: Design) -> Tabulation | None:
    faults = settings.faults
    node = data_key(settings, "studies") or settings.own
    settings.refuse("stratify_by", "a sheet names its studies under 'label'", "For subgroups, use 'subgroups'.")
    for key in filter(None, (data_key(settings, name) for name in ("count", "id"))):
        faults.add(key, "each row of a sheet is one study", "Remove this key.")
    if settings.meanings.format < 2:
        faults.add(node, "'studies' needs format 2", "Add 'format: 2' at the top of the file.")
    elif form := _form_of(settings):
        return _Rows(settings, design, form)
    else:
        faults.add(node, "'studies' does not name the columns of any one kind of sheet", _EACH_FORM)
    return None
