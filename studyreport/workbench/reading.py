"""Reads a draft as a build would read its file, and finds what the page shows of it."""

from typing import NamedTuple, get_args

from studyreport.data.source import DECIMAL_MARKS, DataError, FileOptions
from studyreport.designs.registry import analyse_study, conclusion_of
from studyreport.document.prose import Prose, load_wording
from studyreport.errors import Problem, StudyError
from studyreport.labels import folded
from studyreport.notices import collected_notices
from studyreport.planner.analysis import TableAnalysis
from studyreport.progress import progress
from studyreport.render.html import to_html
from studyreport.render.options import Detail, Options
from studyreport.rendering import Rendering
from studyreport.report.claims import failed_claims
from studyreport.report.study_file import read_with_settings
from studyreport.report.terminal import headline_texts
from studyreport.study.model import FOCUS_KEYS, Data, Variable
from studyreport.study.nodes import Entries, Node, children
from studyreport.study.settings import Settings
from studyreport.study.variables import text_of
from studyreport.teaching.exports import SetRendering
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.questions.offers import offers
from studyreport.teaching.set_file import read_problem_set
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.versions import deal
from studyreport.workbench.columns import contents_of
from studyreport.workbench.form.known import Known
from studyreport.workbench.form.problem_set import asked_in
from studyreport.workbench.form.values import Address
from studyreport.workbench.parsed import Parsed

OF_A_STUDY = {"worked": "Worked report", "summary": "Paper", "brief": "Brief report"}
OF_A_SET = {"worksheet": "Worksheet", "key": "Answer key"}
_SENTENCES_QUOTED = 2


class Comparison(NamedTuple):
    sentence: str
    swapped: tuple[Address, str] | None = None
    """The `reference` that would turn it round."""


def _event_of(settings: Settings, outcome: Variable, by_outcome: bool) -> str:
    """A sentence, if one of the outcome's levels is counted."""
    node = settings.get("outcome")
    event = text_of(node.values.get("event")) if isinstance(node, Entries) else ""
    if not event and len(outcome.levels) == 2:
        event = outcome.levels[outcome.focus]
    lead = "The cases are" if by_outcome else "The event is"
    return f" {lead} “{event}” in “{outcome.name}”." if event else ""


class Reading:
    """`page` is None where the draft has a problem that stops a build."""

    def __init__(self, parsed: Parsed, table: int, shown: str) -> None:
        self.parsed = parsed
        self.values = parsed.values(table)
        self.known = Known()
        self.views = OF_A_SET if parsed.is_set else OF_A_STUDY
        has_data = self.values is not None and bool(self.values.get(self.values.at("data")))
        usual = "summary" if has_data and not parsed.is_set else next(iter(self.views))
        self.shown = shown if shown in self.views else usual
        self.page: str | None = None
        self.rendering: Rendering | SetRendering | None = None
        self.comparison: Comparison | None = None
        self.result = ""
        self.cautions: tuple[str, ...] = ()
        self.table_id = ""
        self.problems: list[Problem] = []
        self.notices: list[str] = []
        self._prose = Prose(load_wording(None))

    def read(self) -> "Reading":
        root = self.parsed.root
        try:
            with collected_notices() as notices:
                self._look_at_the_data()
                if root is None:
                    raise self.parsed.faults.error()
                if self.parsed.is_set:
                    self._read_set(read_problem_set(root, self.parsed.faults, self.parsed.path.parent))
                else:
                    self._read_study(root)
            self.notices += map(str, notices)
        except StudyError as error:
            self.problems += error.problems
        for problem in self.problems:
            if problem.wanted and problem.wanted.choices:
                self.known.levels[self.parsed.located(problem)[:-1]] = problem.wanted.choices
        return self

    def _look_at_the_data(self) -> None:
        if (values := self.values) is None or not (name := values.text((*(at := values.at("data")), "file"))):
            return
        stated = FileOptions(*(values.text((*at, key)) for key in FileOptions._fields))
        options = stated._replace(decimal=DECIMAL_MARKS.get(folded(stated.decimal), ""))
        path = name.replace("\\", "/")
        try:
            # A share on a network is refused as data, and must not be reached for here either.
            if not path.startswith("//") and "\0" not in path:
                self.known.contents = contents_of(self.parsed.path.parent / path, options)
        except DataError as error:
            # With its columns named, the study's own reading may do better. Until then it does not open the file.
            if not values.get(values.at("outcome")):
                message = f"the file cannot be used: {error.message}"
                self.problems.append(self.parsed.problem_at(at, message, error.mend))

    def _read_study(self, root: Node) -> None:
        with progress("Reading the study"):
            found = read_with_settings(root, self.parsed.faults, self.parsed.path.parent)
        if found is None:
            raise self.parsed.faults.error()
        study, everyone = found
        with progress("Working out the results"):
            analysis = analyse_study(study)
        detail: Detail = next(each for each in get_args(Detail) if each == self.shown)
        self.rendering = Rendering(analysis, Options(detail))
        with progress("Writing the report"):
            self.page = to_html(self.rendering.document, self.rendering.options)
        self.notices += [*self.rendering.document.advice, *(f"Format 1 guessed: {text}." for text in study.guesses)]
        self.problems += failed_claims(analysis)
        assert isinstance(root, Entries) and self.values
        chosen = children(root.values["tables"])[self.values.table] if "tables" in root.values else root
        own = [pair for pair in zip(everyone, analysis.tables, strict=True) if pair[0].own is chosen]
        for settings, part in own:
            for role, variable in zip(FOCUS_KEYS, part.data.sides, strict=True):
                if node := settings.get(role):
                    self.known.levels[self.parsed.address_of(node)] = variable.levels
        self._tell(*own[0])
        self.table_id = own[0][1].table.id if len(study.tables) > 1 else ""

    def _tell(self, settings: Settings, analysis: TableAnalysis[Data]) -> None:
        prose = self._prose.about(analysis.table)
        self.known.counted = set(settings.meanings.counted)
        self.known.conclusion = " ".join(map(prose.plain, conclusion_of(analysis)[:_SENTENCES_QUOTED]))
        headline = headline_texts(prose, analysis)
        self.result = headline.line
        self.cautions = headline.caution_texts
        self.comparison = self._comparison(settings, analysis)

    def _comparison(self, settings: Settings, analysis: TableAnalysis[Data]) -> Comparison | None:
        exposure, outcome = analysis.data.sides
        design = analysis.table.design
        node = settings.get("exposure")
        if not (node and design.compares and len(exposure.levels) > 1):
            return None
        counted = _event_of(settings, outcome, design.by_outcome)
        if (found := analysis.statement.comparison) is None:
            has_no_reference = exposure.chosen_by == "position"
            sentence = f"The groups of “{exposure.name}” are compared with one another.{counted}"
            return Comparison(sentence) if has_no_reference else None
        compared = ", ".join(f"“{level}”" for level in found.compared)
        verb = "is" if len(found.compared) == 1 else "are each"
        sentence = f"In “{exposure.name}”, {compared} {verb} compared with “{found.reference}”.{counted}"
        # Beside a bare 27/100, another reference would change who the 27 are, and not the direction.
        if len(exposure.levels) > 2 or "exposure" in self.known.counted:
            return Comparison(sentence)
        return Comparison(sentence, ((*self.parsed.address_of(node), "reference"), found.compared[0]))

    def _read_set(self, problem_set: ProblemSet) -> None:
        assert self.values
        with progress("Finding what can be asked"):
            self.known.offers = {
                index: offers(problem.table.wishing(methods=()), self._prose, asked)
                for index, problem in enumerate(problem_set.problems)
                for asked in [list(filter(None, asked_in(self.values, ("problems", index))))]
                if problem.table
            }
        self.rendering = SetRendering(problem_set, Options())
        with progress("Drawing the first version"):
            sheet = Sheet(problem_set, next(iter(deal(problem_set, self._prose))), self._prose, 1)
            self.page = to_html(self.rendering.document([sheet.blocks(self.shown == "key")]), Options())
        if (versions := len(problem_set.students)) > 1:
            self.result = f"This is the first of {versions:,} versions. A download has them all."

    def file(self, format: str) -> tuple[str, bytes]:
        """The name and the content of what is shown, in this format."""
        assert self.rendering
        stem = self.parsed.path.stem
        with progress("Setting the pages"), collected_notices():
            if isinstance(self.rendering, Rendering):
                name = f"{stem}.{format}"
                content = self.rendering.files(format, stem)[name]
            else:
                name = f"{stem}-{self.shown}.{format}"
                content = next(made for own, made in self.rendering.files(format, stem) if own == name)
        return name, content.encode() if isinstance(content, str) else content
