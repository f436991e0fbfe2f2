"""Reads a whole study: the file's own keys, then each table."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path

from studyreport.designs.dispatch import (
    TABLE_KEYS,
    design_of,
    has_own_keys,
    read_contents,
    reading_of,
    sharing_keys,
    tabulation_for,
    vet_assignment,
)
from studyreport.errors import quote
from studyreport.labels import folded, slug
from studyreport.report.claims import vet_claim
from studyreport.report.names import split_name, vet_name
from studyreport.report.table_settings import vetted, with_settings
from studyreport.study import compose, limits, schema
from studyreport.study.claims import read_claims
from studyreport.study.contents import Contents, TableAsRead
from studyreport.study.factors import with_model
from studyreport.study.manuscript import Manuscript, read_manuscript
from studyreport.study.meanings import Meanings
from studyreport.study.model import Data, Table
from studyreport.study.nodes import Entries, Faults, Items, Node, children
from studyreport.study.rows import counts_rows, read_rows
from studyreport.study.settings import Settings
from studyreport.study.source import read_text
from studyreport.study.text.reading import read_writing
from studyreport.study.values import number_in
from studyreport.study.variables import name_of, text_of
from studyreport.study.whole import UNTITLED, Expectation, House, Study


def parse(source: Path | Mapping[str, object]) -> tuple[Node, Faults]:
    if isinstance(source, Path):
        faults = Faults(str(source), read_text(source))
        return compose.from_yaml(faults), faults
    faults = Faults("")
    return compose.from_python(source, faults), faults


def is_problem_set(root: Node) -> bool:
    """Also where its key `problems` is misspelt, so that the error is the right one."""
    keys = set(root.keys) if isinstance(root, Entries) else set()
    return "design" not in keys and bool({"problems", "versions", "roster", "seed"} & keys)


def format_of(root: Node, default: int = 1) -> int:
    """The schema refuses any but 1 and 2."""
    node = root.values.get("format") if isinstance(root, Entries) else None
    if node is None:
        return default
    return 2 if number_in(text_of(node)) == 2 else 1


def _meanings_in(format: int) -> type[Meanings]:
    if format == 2:
        return Meanings
    from studyreport.study.legacy.format_one import FormatOne

    return FormatOne


def read_study(root: Node, faults: Faults, folder: Path, frame: object = None, format: int = 1) -> Study | None:
    """None if there are any faults, those met in parsing too.

    Data files are found from `folder`, unless `frame` stands in for them. `format` holds unless the study has its own.
    """
    found = read_with_settings(root, faults, folder, frame, format)
    return found[0] if found else None


def read_with_settings(
    root: Node, faults: Faults, folder: Path, frame: object = None, format: int = 1
) -> tuple[Study, list[Settings]] | None:
    """The study, and what each of its tables was read from."""
    refused, held_back = schema.check(root, faults)
    if not isinstance(root, Entries) or root.values.get("tables") in refused:
        return None
    listed = children(root.values["tables"]) if "tables" in root.values else [root]
    meanings = _meanings_in(format_of(root, format))
    own = (Settings(node, root, refused, faults, meanings()) for node in listed if isinstance(node, Entries))
    everyone = [each for one in own for some in _for_each("outcome", one) for each in _for_each("exposure", some)]
    if len(everyone) > limits.TABLES:
        message = f"this is past the limit of {limits.TABLES} tables"
        faults.stop(everyone[limits.TABLES].own, message, "Split the study.")
    for settings in [each for each in everyone if _has_groups(each)][:1] or everyone[:1]:
        settings.describes = True
    read: dict[str, TableAsRead] = {}
    files: list[Path] = []
    for number, (settings, contents) in enumerate(
        zip(everyone, _all_contents(everyone, folder, frame), strict=True), 1
    ):
        name = _new_id(settings, number, read)
        read[folded(name)] = with_settings(settings, contents, name, len(everyone) > 1)
        files += contents.files if contents else ()
    sound = [(entry.settings, table) for entry in read.values() if (table := vetted(entry, read))]
    tables = [table for _, table in sound]
    expectations = [_expectation(*pair, [entry.table for entry in read.values()]) for pair in sound]
    is_whole = len(tables) == len(everyone)
    if is_whole:
        _refuse_unused_defaults(root, everyone)
    top = Settings(root, root, refused, faults, meanings())
    own_values = {key: node for key in root.keys if (node := top.get(key))}
    manuscript = read_manuscript(own_values, faults)
    if tables and is_whole:
        _vet_manuscript(manuscript, root, tables, faults)
    text = read_writing(
        own_values, faults, folder, meanings.format > 1, partial(vet_name, tables) if is_whole else None
    )
    for fault in () if faults else held_back:
        faults.add(*fault)
    if faults:
        return None
    study = Study(
        title=text_of(root.values.get("title")) or text.title or (tables[0].title if len(tables) == 1 else UNTITLED),
        tables=tuple(tables),
        authors=tuple(author.name for author in manuscript.authors),
        date=text_of(root.values.get("date")),
        passages=text.passages,
        writing=text.writing,
        style=_style(root.values.get("style")),
        manuscript=manuscript,
        files=tuple(dict.fromkeys([*files, *text.files])),
        expectations=tuple(expectations),
    )
    return study, everyone


def _has_groups(settings: Settings) -> bool:
    """A table of everyone, such as a prevalence, may stand before those that compare."""
    design = design_of(settings)
    return design is None or "exposure" in reading_of(design).keys


def _vet_manuscript(manuscript: Manuscript, root: Entries, tables: Sequence[Table[Data]], faults: Faults) -> None:
    described = next((table for table in tables if table.description), None)
    if "table_one" in root.keys and described is None:
        faults.add(root.keys["table_one"], "this study has no Table 1", "List its variables under 'describe'.")
    elif described and manuscript.table_one.p and described.data.kind in ("pairs", "sets"):
        message = "the tests of Table 1 are for independent groups, and these are matched"
        faults.add(root.keys["table_one"], message, "Remove 'p'.")
    elif described and manuscript.table_one.p and described.data.kind == "survey":
        message = "the tests of Table 1 do not allow for weights, clusters or strata"
        faults.add(root.keys["table_one"], message, "Remove 'p'.")
    if manuscript.not_enrolled and not all(table.accounting for table in tables):
        mend = "It adds to the flow of participants, which is counted from a data file."
        faults.add(root.keys["not_enrolled"], "'not_enrolled' needs 'data'", mend)


def _refuse_unused_defaults(root: Entries, everyone: Sequence[Settings]) -> None:
    for key, place in root.keys.items():
        heirs = [settings for settings in everyone if key not in settings.own.keys]
        if heirs and all(key in settings.unsuited for settings in heirs):
            heirs[0].faults.add(place, *heirs[0].unsuited[key])
    if everyone and "tables" in root.keys and "id" in root.keys:
        everyone[0].faults.add(root.keys["id"], "an id belongs to one table", "Move it to its table under 'tables'.")


def _style(node: Node | None) -> House | None:
    if not isinstance(node, Entries):
        return None
    given = {key: text_of(value) for key, value in node.values.items()}
    usual = House()
    places = (int(float(given.get(key, getattr(usual, key)))) for key in ("decimals", "percent_decimals"))
    smallest = float(given.get("smallest_p", usual.smallest_p))
    between = folded(given.get("interval", usual.interval))
    return House(next(places), next(places), smallest, between)


def _expectation(settings: Settings, table: Table[Data], everyone: Sequence[Table[Data] | None]) -> Expectation:
    def own(name: str) -> str | None:
        """A claim that starts with an id is that table's alone. Any other is of all but the secondary outcomes."""
        tables = [each for each in everyone if each]
        index, rest = split_name(tables, name)
        if rest == name and not name.startswith("describe."):
            return name if settings.is_primary else None
        return rest if tables[index or 0].id == table.id else None

    claims = read_claims(settings.get("expect"), settings.faults, partial(vet_claim, table), own)
    numbers = (settings.own.keys.get(key) for key in (*TABLE_KEYS, "data"))
    return Expectation(tuple(claims), settings.faults.at(next(filter(None, numbers), settings.own), "", ""))


def _for_each(key: str, settings: Settings) -> Iterator[Settings]:
    """A list of exposures, or of outcomes, stands for a table for each."""
    if not isinstance(listed := settings.get(key), Items):
        yield from with_model(settings, [settings]) if key == "exposure" else [settings]
    elif not counts_rows(settings, TABLE_KEYS, has_frame=True):
        mend = f"To give one variable's levels, write {key}: {{name: ..., levels: [...]}}"
        settings.faults.add(listed, f"a list of {key}s needs 'data', with a column for each", mend)
    else:
        tables = sharing_keys([settings.with_one(key, index) for index in range(len(listed.items))])
        yield from with_model(settings, tables) if key == "exposure" else tables


def _all_contents(everyone: Sequence[Settings], folder: Path, frame: object) -> Iterator[Contents | None]:
    designs = list(map(design_of, everyone))
    from_rows = [counts_rows(settings, TABLE_KEYS, frame is not None) for settings in everyone]
    jobs = [
        (settings, tabulation_for(settings, design))
        for settings, design, rows in zip(everyone, designs, from_rows, strict=True)
        if rows and design and has_own_keys(settings, design, from_rows=True)
    ]
    if frame is not None and everyone and not any(from_rows):
        everyone[0].faults.add(everyone[0].own, "a data frame was given, but no table uses it", "Remove the counts.")
    counted = iter(read_rows(jobs, folder, frame))
    cells = 0
    for settings, design, rows in zip(everyone, designs, from_rows, strict=True):
        if rows:
            contents = next(counted) if design else None
        else:
            _refuse_keys_of_rows(settings)
            contents = read_contents(settings, design)
        if design:
            vet_assignment(settings, design)
        if (cells := cells + (contents.table.data.size if contents else 0)) > limits.CELLS:
            message = f"the file's tables hold more than {limits.CELLS:,} cells"
            settings.faults.stop(settings.own, message, "Split it into several studies.")
        yield contents


def _refuse_keys_of_rows(settings: Settings) -> None:
    mend = "Name a file with a row for each subject or cell, as in data: {file: subjects.csv}"
    for key in ("adjust_for", "subgroups", "adjust_subgroups"):
        settings.refuse(key, f"{quote(key)} needs 'data'", f"{mend}\nTyped counts take 'strata'.")
    for key in ("describe", "epidemic_curve"):
        if settings.describes and settings.listed(key):
            settings.faults.add(settings.key(key), f"{quote(key)} needs 'data' in the first table", mend)


def _new_id(settings: Settings, number: int, taken: Mapping[str, object]) -> str:
    name = settings.text("id")
    if settings.varied:
        name = slug(" ".join([name, *(name_of(settings.get(key)) for key in settings.varied)]))
    name = name or f"table-{number}"
    if folded(name) in taken:
        where = settings.get(settings.varied[-1] if settings.varied else "id") or settings.own
        mend = "Give each table an id of its own."
        settings.faults.add(where, f"another table already has the id {quote(name)}", mend)
        return f"{name} ({number})"
    return name
