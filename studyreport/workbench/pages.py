"""The workbench's own pages, and what the editor is sent after each change."""

import os
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader

from studyreport.build.yaml_rewriting import Plain
from studyreport.document.filters import capitalised
from studyreport.language.templating import environment
from studyreport.resources import TEMPLATES
from studyreport.workbench.bench import Bench, Open
from studyreport.workbench.form.fields import Field, every, id_of
from studyreport.workbench.uploads import MOST_BYTES

FOLDER = TEMPLATES / "workbench"


@cache
def _jinja() -> Environment:
    jinja = environment(FileSystemLoader(FOLDER), builtin_only=True)
    jinja.filters.update(kind=lambda part: type(part).__name__, id=id_of, capitalised=capitalised)
    jinja.filters["basename"] = os.path.basename
    jinja.globals.update(most_bytes=MOST_BYTES)
    return jinja


def page(name: str, **values: object) -> str:
    return _jinja().get_template(f"{name}.html.j2").render(**values)


def start_page(bench: Bench, problems: object = ()) -> str:
    folder = bench.folder
    unsaved = bench.unsaved()
    studies = [name for name in map(folder.name_of, folder.studies()) if name not in unsaved]
    data = list(map(folder.name_of, folder.data_files()))
    return page("start", root=str(folder.root), studies=studies, unsaved=unsaved, data=data, problems=problems)


def _table_name(number: int, table: Plain) -> str:
    names = (table.get(key) for key in ("title", "id")) if isinstance(table, dict) else ()
    return next((name for name in names if isinstance(name, str) and name), f"Table {number}")


def state_of(bench: Bench, opened: Open) -> dict[str, Any]:
    draft = opened.draft
    return {"file": bench.folder.name_of(draft.path), "revision": draft.revision}


def view_of(bench: Bench, opened: Open, table: int, shown: str) -> dict[str, Any]:
    reading, form = bench.look(opened, table, shown)
    good = opened.last_good
    parts = list(every(form)) if form else []
    tables = reading.values.tables if reading.values else []
    editor = page(
        "view",
        draft=opened.draft,
        reading=reading,
        good=good,
        form=form,
        tables=[_table_name(*each) for each in enumerate(tables, 1)],
        wanted=[part for part in parts if isinstance(part, Field) and part.is_wanted],
        faults=sum(len(part.problems) for part in parts) if form else len(reading.problems),
    )
    return state_of(bench, opened) | {"editor": editor, "report": good.page if good else ""}
