"""A draft's text as YAML, and the addresses of its values."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from studyreport.build.yaml_rewriting import plain
from studyreport.errors import Problem, StudyError
from studyreport.report.study_file import format_of, is_problem_set
from studyreport.study import compose
from studyreport.study.nodes import Entries, Faults, Node, Place
from studyreport.study.source import text_in
from studyreport.workbench.form.placing import address_of, places_in
from studyreport.workbench.form.values import Address, Values


@dataclass
class Parsed:
    """A draft's text as YAML. It has no values if it is not a sound mapping."""

    path: Path
    text: str
    root: Node | None = None
    faults: Faults = field(init=False)

    def __post_init__(self) -> None:
        self.faults = Faults(str(self.path))
        try:
            self.text = text_in(self.text.encode(), str(self.path))
            self.faults = Faults(str(self.path), self.text)
            self.root = compose.from_yaml(self.faults)
        except StudyError as error:
            self.faults.problems = list(error.problems)
        self._is_sound = not self.faults

    def values(self, table: int) -> Values | None:
        return Values(plain(self.root), table) if isinstance(self.root, Entries) and self._is_sound else None

    @property
    def is_set(self) -> bool:
        return self.root is not None and is_problem_set(self.root)

    @property
    def is_outdated(self) -> bool:
        return isinstance(self.root, Entries) and format_of(self.root) == 1

    @cached_property
    def _addresses(self) -> dict[Place, Address]:
        return dict(reversed(list(places_in(self.root)))) if self.root else {}

    def address_of(self, node: Node) -> Address:
        return self._addresses[node.place]

    def located(self, problem: Problem) -> Address:
        return address_of(problem, self.root, str(self.path)) if self.root else ()

    def problem_at(self, at: Address, message: str, mend: str) -> Problem:
        place = next((place for place, own in self._addresses.items() if own == at), "")
        return self.faults.at(place, message, mend)
