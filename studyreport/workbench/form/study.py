"""The form of a study. What it has follows from the design's own keys, and from the schema."""

from collections.abc import Iterator
from functools import cache

from studyreport.build.starters import starter, starter_names
from studyreport.build.yaml_rewriting import Plain, plain
from studyreport.designs.dispatch import OWN_KEYS, TABLE_KEYS, design_of, reading_of
from studyreport.designs.registry import DESIGNS, find_design
from studyreport.study import compose
from studyreport.study.design import Design
from studyreport.study.meanings import Meanings
from studyreport.study.model import FOCUS_KEYS
from studyreport.study.nodes import Entries, Faults
from studyreport.study.schema import table_keys
from studyreport.study.settings import Settings
from studyreport.workbench.form.data import OtherVariables, file_field, file_parts
from studyreport.workbench.form.fields import Choice, Field, Group, Note, Part, button
from studyreport.workbench.form.generic import as_code, field_for, keys_of
from studyreport.workbench.form.grid import Grid, blank_table, is_blank
from studyreport.workbench.form.grid_fields import grid_parts
from studyreport.workbench.form.known import Known
from studyreport.workbench.form.values import Values
from studyreport.workbench.form.variables import VariableForm

_GRIDS = ("counts", "pairs", "probabilities")
_FIRST_DESIGNS = 4
"""So many are shown at once. The rest are folded away until one is chosen."""
_ELSEWHERE = ("format", "tables", "title", "design", "randomised", "data", "exposure", "outcome", *TABLE_KEYS)
_WITH_DATA = ("describe", "adjust_for", "subgroups")
_NEED_DATA = ("model", "adjust_subgroups", "matched_ratio", "table_one", "not_enrolled", "epidemic_curve", *_WITH_DATA)
_OF_A_COLUMN = (
    "Check that this is the right column and the right kind of variable. "
    "Then, in its fields, merge values or divide it, and say which values mean not known."
)
_OF_OTHERS = (
    "Look at the values of the variable that this names, in its own fields: "
    "give two the same name to merge them, or mark one as not known. Or untick the variable here."
)
_TITLES = {"exposure": "What is compared: the exposure", "outcome": "What happened: the outcome"}


@cache
def _example(design: str) -> Plain:
    return plain(compose.from_yaml(Faults("", starter(design)))) if design in starter_names() else {}


def _design_in(values: Values) -> Design | None:
    """With the reading that its variables call for."""
    keys = {key: values.get(values.at(key)) for key in table_keys()}
    for role in FOCUS_KEYS:
        keys[role] = next(map(values.get, values.each(values.at(role))), None)
    faults = Faults("")
    root = compose.from_python({key: value for key, value in keys.items() if value is not None}, faults)
    assert isinstance(root, Entries)
    return design_of(Settings(root, root, set(), faults, Meanings()))


def choose_design(values: Values, name: str) -> None:
    """A table that has no numbers yet gives way to a blank one of this design. Numbers are never dropped."""
    if (design := find_design(name)) is None:
        return
    reading = reading_of(design)
    was = find_design(values.text(values.at("design")))
    values.put(values.at("design"), design.id)
    if not design.is_trial:
        values.drop(values.at("randomised"))
    has_exposure = "exposure" in reading.keys
    if values.get(values.at("data")) is not None or not all(is_blank(values.get(values.at(key))) for key in TABLE_KEYS):
        return
    is_alike = was and (reading_of(was).keys, was.by_outcome) == (reading.keys, design.by_outcome)
    if is_alike and values.get(values.at(reading.keys[0])):
        return
    for key in (*TABLE_KEYS, *FOCUS_KEYS):
        values.drop(values.at(key))
    if has_exposure and design.unit == "pairs" and not design.by_outcome:
        example = _example(design.id)["exposure"]
        values.put(values.at("exposure"), {key: example[key] for key in ("name", "levels")})
    elif has_exposure and reading.keys[0] != "assume":
        values.put(values.at("exposure"), "Exposure")
    values.put(values.at("outcome"), "Outcome")
    if reading.keys[0] in _GRIDS:
        values.put(values.at(reading.keys[0]), blank_table(design, has_exposure))


class StudyForm:
    def __init__(self, values: Values, known: Known) -> None:
        self.values = values
        self.known = known
        self.keys = keys_of()
        self.design = _design_in(values)
        self.has_data = values.get(values.at("data")) is not None
        self.table_keys = [key for key in TABLE_KEYS if values.get(values.at(key)) is not None]

    def _field(self, key: str, label: str = "", placeholder: str = "") -> Part:
        return field_for(self.values, self.values.at(key), self.keys[key], label, placeholder)

    def _about(self) -> Group:
        at = self.values.at("design")
        chosen = self.design.id if self.design else self.values.text(at)

        def radios(designs: tuple[Design, ...], label: str) -> Field:
            choices = [Choice(design.id, design.about, design.id) for design in designs]
            return Field(
                kind="radios",
                name=(at, label),
                at=at,
                label=label,
                value=chosen,
                choices=choices,
                change=lambda name: choose_design(self.values, name),
            )

        first = radios(DESIGNS[:_FIRST_DESIGNS], "How were the subjects chosen?")
        others = radios(DESIGNS[_FIRST_DESIGNS:], "Or in one of these ways")
        summary = next((choice.label for choice in others.choices if choice.value == chosen), "")
        members = [
            first,
            Group(name="designs", title="Other kinds of study", summary=summary, members=[others], layout="folded"),
        ]
        if self.design and (self.design.is_trial or self.values.get(self.values.at("randomised"))):
            schema = self.keys["randomised"] | {"description": "Only then may the report speak of cause."}
            members.append(
                field_for(self.values, self.values.at("randomised"), schema, "Did chance decide who got which?")
            )
        title = field_for(self.values, ("title",), self.keys["title"] | {"description": ""})
        return Group(name="study", title="The study", members=[*members, title])

    def _use_example(self, design: Design) -> None:
        for key in (*TABLE_KEYS, *FOCUS_KEYS):
            self.values.drop(self.values.at(key))
        for key, value in _example(design.id).items():
            self.values.put(self.values.at(key), value)

    def _typed(self, design: Design, grid: Grid | None) -> Iterator[Part]:
        reading = reading_of(design)
        if grid and grid.is_regular:
            yield from grid_parts(grid)
        for key in self.table_keys or reading.keys[:1]:
            if not (grid and grid.is_regular and key == grid.at[-1]):
                yield self._field(key, placeholder=as_code(_example(design.id).get(key)))
        if grid:
            label = "Or paste a table from a spreadsheet, with its labels"
            yield Field(kind="paste", name="paste", label=label, change=grid.paste)
        if _example(design.id) and all(is_blank(self.values.get(self.values.at(key))) for key in self.table_keys):
            yield button("example", "Fill in an example", lambda: self._use_example(design))
        if reading.rows:
            file = file_field(self.values, self.known)
            yield Group(name="from a file", title="Use a data file instead", members=[file], layout="folded")

    def _grid(self, design: Design) -> Grid | None:
        keys = reading_of(design).keys
        key = next(iter(self.table_keys), keys[0])
        return Grid(self.values, key, design, "exposure" in keys) if key in _GRIDS and not self.has_data else None

    def _sections(self, design: Design) -> Iterator[Part]:
        reading = reading_of(design)
        grid = self._grid(design)
        own = [key for key in reading.keys if key not in _ELSEWHERE and key != "rows"]
        is_plain = reading.keys[0] == "counts" and "strata" in reading.keys
        compares = self.values.get(self.values.at("exposure")) is not None
        # `against` is for a single group.
        main = [] if is_plain else [key for key in own if not (compares and key == "against")]
        if self.has_data:
            yield Group(
                name="data", title="The data", members=list(file_parts(self.values, self.known, reading.columns))
            )
        else:
            yield Group(name="data", title="The numbers", members=list(self._typed(design, grid)))
        phrases: list[Part] = []
        advice = _OF_A_COLUMN if self.has_data else ""
        for role in FOCUS_KEYS:
            at = self.values.at(role)
            if role == "exposure" and role not in reading.keys and self.values.get(at) is None:
                continue
            for each in self.values.each(at) or [at]:
                form = VariableForm(self.values, self.known, design, role, each)
                levels = form.levels(grid.labels_of(role) if grid else ())
                members = list(form.parts(levels, reading.variable_keys))
                yield Group(name=(each, "section"), at=each, title=_TITLES[role], members=members, advice=advice)
                phrases += form.phrases(levels)
        if main:
            yield Group(name="own", title=f"For this {design.in_full}", members=list(map(self._field, main)))
        if self.known.contents:
            others = OtherVariables(self.values, self.known.contents)
            yield Group(name="others", title="The other variables", members=list(others.parts()), advice=_OF_OTHERS)
        if phrases:
            yield self._words(phrases)
        yield self._more({*_ELSEWHERE, *main}, own)

    def _words(self, phrases: list[Part]) -> Group:
        note = Note(text="Without these, the report gives your labels in quotation marks.")
        effect = [Note(text=self.known.conclusion, is_quoted=True)] if self.known.conclusion else []
        return Group(name="phrases", title="Your own words", members=[note, *phrases, *effect])

    def _more(self, shown: set[str], own: list[str]) -> Group:
        """Those of other designs are left out, unless the file has them."""
        shown |= set(_WITH_DATA if self.known.contents else ())
        unsuited = (OWN_KEYS - {*own, "rows"}) | set(() if self.has_data else _NEED_DATA)
        fields = (self._field(key) for key in self.keys if key not in shown)
        members = [each for each in fields if each.at and (each.at[-1] not in unsuited or self.values.get(each.at))]
        summary = "Alpha, tests, authors and your own text"
        return Group(name="more", title="More options", summary=summary, members=members, layout="folded")

    def whole(self) -> Group:
        sections = self._sections(self.design) if self.design else ()
        return Group(name="form", at=(), members=[self._about(), *sections])
