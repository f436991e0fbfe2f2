"""The open drafts, and everything that the page can do to one."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from studyreport.build.upgrading import upgraded
from studyreport.build.yaml_rewriting import rewritten
from studyreport.data import SUFFIXES
from studyreport.errors import Problem, StudyError, internal_error
from studyreport.labels import as_yaml
from studyreport.study import limits
from studyreport.study.source import read_bytes
from studyreport.workbench import unsaved
from studyreport.workbench.draft import Draft
from studyreport.workbench.folder import Folder, first_free, refusal
from studyreport.workbench.form.fields import Field, Group, every
from studyreport.workbench.form.known import Known
from studyreport.workbench.form.placing import place
from studyreport.workbench.form.problem_set import set_form
from studyreport.workbench.form.study import StudyForm
from studyreport.workbench.form.values import Values
from studyreport.workbench.parsed import Parsed
from studyreport.workbench.reading import Reading

_BLANK = "format: 2\n"


@dataclass
class Open:
    """A draft, with what was last found of it."""

    draft: Draft
    known: Known = field(default_factory=Known)
    last_good: Reading | None = None

    def parsed(self) -> Parsed:
        return Parsed(self.draft.path, self.draft.text)

    def form(self, parsed: Parsed, values: Values) -> Group:
        return set_form(values, self.known) if parsed.is_set else StudyForm(values, self.known).whole()

    def type(self, text: str, field: str = "text") -> None:
        if len(text.encode()) > limits.FILE_BYTES:
            raise refusal(
                f"the text is over the limit of {limits.FILE_BYTES:,} bytes", "Split it into several studies."
            )
        self.draft.change(text, field)

    def fill(self, id: str, value: str, table: int, is_pasted: bool = False) -> None:
        parsed = self.parsed()
        values = parsed.values(table)
        parts = every(self.form(parsed, values)) if values else ()
        found = next((part for part in parts if isinstance(part, Field) and part.id == id), None)
        if values is None or found is None:
            raise refusal("the form changed before this could be entered", "Enter it again.")
        (found.paste if is_pasted and found.paste else found.change)(value)
        is_typed = found.kind in ("text", "lines") and not is_pasted
        self.type(rewritten(parsed.text, values.root), id if is_typed else "")
        self.known.levels = {} if found.kind == "label" else self.known.levels

    def swap(self, table: int) -> None:
        reading = Reading(self.parsed(), table, "brief").read()
        if reading.values and reading.comparison and reading.comparison.swapped:
            reading.values.put(*reading.comparison.swapped)
            self.draft.change(rewritten(reading.parsed.text, reading.values.root))

    def upgrade(self) -> str:
        """Returns what the author should know of it."""
        data, done = upgraded(self.draft.text.encode(), self.draft.path)
        self.draft.change(data.decode())
        checks = "".join(f" Check that {guess}." for guess in done.guesses)
        return f"Upgraded, by adding {', '.join(done.added)}.{checks} Save to keep it."


class Bench:
    def __init__(self, root: Path) -> None:
        self.folder = Folder(root)
        self._open = {draft.path: Open(draft) for draft in unsaved.recovered(self.folder)}

    def unsaved(self) -> list[str]:
        drafts = [each.draft for each in list(self._open.values())]
        return [self.folder.name_of(draft.path) for draft in drafts if not draft.is_saved and draft.text != _BLANK]

    def open(self, name: str) -> Open:
        path = self.folder.study(name)
        if path not in self._open:
            self._open[path] = Open(Draft(path, read_bytes(path)))
        return self._open[path]

    def begin(self, wished: Path, text: str) -> str:
        """The name of a new draft."""
        path = first_free(wished, lambda each: os.path.lexists(each) or each in self._open)
        self._open[path] = Open(Draft(path, None, text))
        return self.folder.name_of(path)

    def new_study(self, data: str = "", name: str = "") -> str:
        """An unsaved study of the same data is taken up again."""
        stem = Path(data).name.partition(".")[0] or "study"
        text = f"{_BLANK}data: {as_yaml(data)}\n" if data else _BLANK
        path = self.folder.study(name or f"{stem}.yaml")
        begun = self._open.get(path)
        if data and begun and begun.draft.original is None and as_yaml(data) in begun.draft.text:
            return self.folder.name_of(path)
        return self.begin(path, text)

    def opening(self, name: str) -> str:
        """The study to open for a name on the command line, which may be a data file's or a new study's."""
        path = self.folder.root / name
        if path.suffix.lower() in SUFFIXES and path.is_file():
            return self.new_study(data=name)
        if not os.path.lexists(path) and path not in self._open:
            return self.new_study(name=name)
        self.open(name)
        return name

    def keep(self, draft: Draft) -> None:
        unsaved.keep(self.folder, draft)

    def save(self, opened: Open, name: str = "", overwrites: bool = False) -> None:
        """A new name leaves any old file as it is on disk."""
        old = opened.draft.path
        path = self.folder.beside(old, name) if name else old
        if path != old and self.folder.name_of(path) in self.unsaved():
            raise refusal(f"there is unsaved work called {path.name}", "Choose another name.")
        opened.draft.save(path, overwrites)
        unsaved.forget(self.folder, old)
        self._open[path] = self._open.pop(old)

    def discard(self, name: str) -> None:
        path = self.folder.study(name)
        self._open.pop(path, None)
        unsaved.forget(self.folder, path)

    def make_problem(self, opened: Open, table: int) -> str:
        """The set names the study's file, which is therefore saved first."""
        reading = self.sound(opened, table, "brief")
        self.save(opened)
        path = opened.draft.path
        lines = ["format: 2", "title: Problem set", "problems:", f"  - study: {as_yaml(path.name)}"]
        lines += [f"    table: {as_yaml(reading.table_id)}"] if reading.table_id else []
        return self.begin(path.with_name(f"{path.stem}-problems.yaml"), "\n".join([*lines, ""]))

    def sound(self, opened: Open, table: int, shown: str) -> Reading:
        reading = Reading(opened.parsed(), table, shown).read()
        if reading.page is None:
            raise refusal("there is no report yet", "Fill in or mend what the form marks.")
        return reading

    def look(self, opened: Open, table: int, shown: str) -> tuple[Reading, Group | None]:
        """The draft as it now reads, and its form with each problem in place."""
        unreadable: tuple[Problem, ...] = ()
        try:
            opened.draft.follow_the_file()
        except StudyError as error:
            unreadable = error.problems
        parsed = opened.parsed()
        reading = Reading(parsed, table, shown)
        try:
            reading.read()
        except Exception as error:
            reading.page = None
            reading.problems.append(internal_error(error))
        reading.notices += (f"The file on disk has changed: {problem.message}." for problem in unreadable)
        known = reading.known
        known.data_files = [
            Path(os.path.relpath(each, parsed.path.parent)).as_posix() for each in self.folder.data_files()
        ]
        if reading.page is None:
            known.offers = known.offers or opened.known.offers
            known.counted = opened.known.counted
        else:
            opened.last_good = reading
        opened.known = known
        if reading.values is None:
            return reading, None
        form = opened.form(parsed, reading.values)
        place(form, [(parsed.located(problem), problem) for problem in reading.problems])
        return reading, form
