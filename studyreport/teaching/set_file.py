"""Reads a problem set, with every fault located."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from studyreport.designs.registry import analyse_study, shape_of
from studyreport.errors import StudyError, quote, suggest
from studyreport.labels import folded
from studyreport.report.claims import failed_claims
from studyreport.report.study_file import format_of, is_problem_set, parse, read_study
from studyreport.study import schema
from studyreport.study.model import Data, Table
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, children
from studyreport.study.text.passages import Passage, markdown_of, names_in_braces, vet_placeholders
from studyreport.study.text.reading import IN_A_LINE, read_fragments
from studyreport.study.variables import is_true, text_of
from studyreport.study.whole import Study
from studyreport.teaching import limits
from studyreport.teaching.draw_keys import read_variables
from studyreport.teaching.fields import Fields
from studyreport.teaching.model import Exercise, ProblemSet, Student
from studyreport.teaching.questions.listed import QuestionReader, question_nodes
from studyreport.teaching.questions.models import as_printed, model_of, rows_of
from studyreport.teaching.questions.scene import Dialect, drawn_name
from studyreport.teaching.roster import read_roster
from studyreport.teaching.varying import obstacle_to_varying

_PRACTICE_VERSIONS = 20


def read_problem_set(root: Node, faults: Faults, folder: Path) -> ProblemSet:
    """Raises `StudyError`. Studies and the roster are found from `folder`."""
    assert isinstance(root, Entries)
    values = root.values
    fields = Fields(faults, schema.check(root, faults, "problem-set")[0])
    reader = _Reader(fields, folder, root)
    follow_through = fields.share(root, "follow_through", "50%")
    if "problems" not in values and not faults:
        faults.add(root, "'problems' is missing", "Start from: studyreport new problem-set")
    students = reader.students(root)
    listed = children(values.get("problems", Items("")))
    problems = [reader.problem(node) for node in listed if isinstance(node, Entries)]
    refusal = ("instructions take no results", "Put it in a prompt.")
    vet_placeholders(values.get("instructions"), faults, lambda _: refusal)
    dialect = reader.dialect(root, listed)
    if faults:
        raise faults.error()
    return ProblemSet(
        title=text_of(values.get("title")) or "Problem set",
        instructions=markdown_of(values.get("instructions")),
        seed=text_of(values.get("seed")) or "0",
        students=students,
        is_numbered="roster" not in values,
        problems=tuple(filter(None, problems)),
        files=tuple(dict.fromkeys(reader.files)),
        precision=reader.precision,
        follow_through=Fraction(1, 2) if follow_through is None else follow_through,
        practice_versions=int(fields.number(root, "practice") or _PRACTICE_VERSIONS),
        guesses=tuple(dict.fromkeys(reader.guesses)),
        draw_format=int(fields.number(root, "draw_format") or reader.format),
        format=reader.format,
        dialect=dialect,
    )


def _as_set(table: Table[Data]) -> Table[Data]:
    """How it was counted, and what else its report works out, are no part of the problem."""
    margin = table.margin and table.margin._replace(is_by_hand=True)
    # The verdict at a margin is crude.
    covariates = None if margin else table.covariates
    bare = replace(table.bare, covariates=covariates, margin=margin, accounting=None, is_one_of_many=False, rank="")
    return as_printed(shape_of(bare).teaching.as_set(bare.wishing(methods=())))


class _Reader:
    def __init__(self, fields: Fields, folder: Path, root: Entries) -> None:
        self.fields = fields
        self.faults = fields.faults
        self.get = fields.get
        self.folder = folder
        self.format = format_of(root)
        self.precision = fields.precision(root, None)
        self.min_expected = fields.number(root, "min_expected")
        self.files: list[Path] = []
        self.guesses: list[tuple[str, str]] = []

    def students(self, root: Entries) -> tuple[Student, ...]:
        if isinstance(roster := self.get(root, "roster"), Scalar):
            if "versions" in root.keys:
                self.faults.add(root.keys["versions"], "a set takes 'versions' or 'roster', not both", "Remove one.")
            self.files.append(self.folder / roster.text)
            return read_roster(self.files[-1], roster, self.faults)
        return tuple(Student(str(number + 1)) for number in range(int(self.fields.number(root, "versions") or 1)))

    def study(self, problem: Entries) -> Study | None:
        node = problem.values["study"]
        if not isinstance(node, Scalar):
            study = read_study(node, own := self.faults.afresh(), self.folder, format=self.format)
            self.faults.problems += own.problems
            if study and any(expected.claims for expected in study.expectations):
                self.faults.problems += failed_claims(analyse_study(study))
            return study
        if not (path := self.folder / node.text).is_file():
            mend = "The path is relative to the problem set."
            self.faults.add(node, f"there is no study file {quote(node.text)}", mend)
            return None
        self.files.append(path)
        try:
            root, own = parse(path)
            if is_problem_set(root):
                own.stop(root, "this is a problem set, not a study", "A problem's 'study' must name a study file.")
            study = read_study(root, own, path.parent)
            self.faults.problems += own.problems
        except StudyError as error:
            self.faults.problems += error.problems
            return None
        return study

    def table(self, problem: Entries) -> Table[Data] | None:
        if (study := self.study(problem)) is None:
            return None
        self.files += study.files
        name = text_of(self.get(problem, "table"))
        ids = [table.id for table in study.tables]
        found = [table for table in study.tables if not name or folded(table.id) == folded(name)]
        if len(found) != 1:
            message = f"the study has no table {quote(name)}" if name else "the study has several tables"
            hint = suggest(name, ids, "ids")
            where = self.get(problem, "table") or problem.values["study"]
            self.faults.add(where, message, f"Name one under 'table'. {hint}")
            return None
        self.guesses += [(guess.text, text_of(problem.values["study"])) for guess in found[0].guesses if guess.text]
        table = _as_set(found[0])
        if rows_of(table) and model_of(table) is None:
            mend = "Run 'studyreport build' on the study to see why."
            self.faults.add(problem.values["study"], "this study's model has no estimates to ask about", mend)
            return None
        return table.wishing(min_expected=int(self.min_expected)) if self.min_expected else table

    def texts(self, node: Node, *keys: str) -> Iterator[Scalar]:
        for found in filter(None, (self.get(node, key) for key in keys)):
            yield from (each for each in children(found) or [found] if isinstance(each, Scalar))

    def on_the_sheet(self, problem: Node) -> list[Scalar]:
        parts = question_nodes(self.fields, problem)
        return [*self.texts(problem, "prompt"), *(text for part in parts for text in self.texts(part, "question"))]

    def dialect(self, root: Entries, problems: Sequence[Node]) -> Dialect:
        parts = [part for problem in problems for part in question_nodes(self.fields, problem)]
        blocks = [
            text
            for node in (root, *problems, *parts)
            for text in self.texts(node, "instructions", "prompt", "explanation")
        ]
        lines = [text for part in parts for text in self.texts(part, "question", "answer", "choices")]
        named = [*(("", text) for text in blocks), *((IN_A_LINE, text) for text in lines)]
        passages = [Passage(name, markdown_of(text), self.faults, text.place) for name, text in named]
        syntax, pictures, files = read_fragments(passages, self.faults, self.folder, is_strict=self.format > 1)
        self.files += files
        return Dialect(syntax, pictures)

    def vet_length(self, node: Entries, table: Table[Data], totals: tuple[int, int] | None) -> None:
        listed = shape_of(table).teaching.listed(table.data)
        if totals and table.data.total:
            listed = listed * totals[1] // table.data.total
        if listed > limits.LISTED:
            message = f"the worksheet would list {listed:,} numbers, and the limit is {limits.LISTED}"
            self.faults.add(node.values["study"], message, "Draw fewer subjects from it, as in vary: {n: 24}")

    def problem(self, node: Entries) -> Exercise | None:
        if "study" not in node.values and "ask" not in node.values:
            mend = "Name a study file, write the study under 'study', or list your own questions under 'ask'."
            self.faults.add(node, "this problem has no 'study'", mend)
            return None
        if (table := self.table(node) if "study" in node.values else None) is None and "study" in node.values:
            return None
        reader = QuestionReader(self.fields, node, table, self.fields.precision(node, self.precision))
        seen = {drawn_name(name) for text in self.on_the_sheet(node) for name in names_in_braces(text.text)}
        variables = read_variables(self.fields, node, seen, reader.objection_to_operand)
        reader.draws = variables.draws
        questions = reader.questions()
        table = reader.table
        vary, show, prompt, practice = (self.get(node, key) for key in ("vary", "show", "prompt", "practice"))
        varies = isinstance(vary, Entries) or is_true(vary)
        is_story = folded(text_of(show)) == "story"
        for key in (key for key in ("vary", "table", "show") if table is None and self.get(node, key)):
            mend = "Remove it. For numbers of your own, use 'draw'." if key == "vary" else "Remove it."
            self.faults.add(node.keys[key], f"without a 'study', a problem takes no {quote(key)}", mend)
        if show and is_story and not prompt:
            mend = "Add one, as in prompt: Of {{ n1 }} smokers, {{ a }} fell ill; so did {{ c }} of the other {{ n0 }}."
            self.faults.add(show, "a story needs a 'prompt' to tell it", mend)
        within = self.fields.share(vary, "within", "20%") if vary else None
        totals = self.totals(vary, table) if vary and varies and table else None
        if variables.conditions and not (totals or self.get(node, "draw")):
            self.faults.add(
                node.keys["where"], "nothing is drawn, so 'where' has nothing to choose among", "Add 'draw' or 'vary'."
            )
        shows_data = reader.needs_data(questions)
        if table and shows_data and not is_story:
            self.vet_length(node, table, totals)
        return Exercise(
            table=table,
            title=text_of(self.get(node, "title")) or (table.title if table else "Questions"),
            prompt=markdown_of(prompt),
            questions=tuple(questions),
            blame=self.faults.at(vary or node, "", ""),
            prompt_blame=self.faults.at(prompt or node, "", ""),
            methods=reader.methods(questions),
            totals=totals,
            within=None if within is None else float(within),
            is_story=is_story,
            practice=is_true(practice) if practice else None,
            variables=variables,
            shows_data=shows_data,
        )

    def totals(self, vary: Node, table: Table[Data]) -> tuple[int, int] | None:
        node = self.get(vary, "n")
        items = [item for item in (children(node) or [node]) if isinstance(item, Scalar)] if node else []
        if self.fields.refused.intersection(items):
            return None
        sizes = [int(Fraction(item.text)) for item in items] or [table.data.total]
        if obstacle := obstacle_to_varying(table, is_resized=set(sizes) != {table.data.total}):
            self.faults.add(vary, f"this table cannot vary: {obstacle}", "Remove 'vary'.")
        elif sizes[0] > sizes[-1] or sizes[-1] > limits.VARIED_TOTAL:
            self.faults.add(node or vary, f"'n' must rise, to at most {limits.VARIED_TOTAL:,}", "As in n: [4000, 9000]")
        return sizes[0], sizes[-1]
