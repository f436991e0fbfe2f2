"""The answers to a story in percentages, which rest on what it prints and not on the counts behind it."""

import math
from dataclasses import replace
from functools import cached_property

from studyreport.designs.registry import analyse_briefly
from studyreport.planner.analysis import TableAnalysis
from studyreport.study.model import Data, Table
from studyreport.teaching.answer import Answer
from studyreport.teaching.model import Exercise, Question
from studyreport.teaching.questions.answering import answer_for, answer_to
from studyreport.teaching.questions.by_hand import for_the_key
from studyreport.teaching.questions.scene import Scene
from studyreport.teaching.stories import Story

_SAME_WITHIN = 1e-4


def _agree(first: Answer, second: Answer) -> bool:
    pairs = zip(first.values, second.values, strict=True)
    return all(math.isclose(one.number, other.number, rel_tol=_SAME_WITHIN, abs_tol=1e-9) for one, other in pairs)


def _taking_in(answer: Answer, other: Answer) -> Answer:
    """With ranges that hold the other's too."""
    values = []
    for own, its in zip(answer.values, other.values, strict=True):
        ends = (*own.accepted, *its.accepted)
        values.append(own._replace(accepted=(min(ends), max(ends))) if own.form != "count" else own)
    return replace(answer, values=tuple(values))


class Retelling:
    def __init__(self, problem: Exercise, scene: Scene, story: Story) -> None:
        self.problem = problem
        self.scene = scene
        self.story = story
        self.filled = story.for_the_key()

    def _analysed(self, table: Table[Data]) -> TableAnalysis[Data]:
        return for_the_key(analyse_briefly(table, self.problem.methods), self.problem.methods)

    @cached_property
    def _magnified(self) -> list[Scene]:
        return [self.scene.about(self._analysed(table)) for table in self.story.magnified()]

    @cached_property
    def _as_filled(self) -> Scene:
        assert self.filled
        return self.scene.about(self._analysed(self.story.table_of(self.filled)))

    def _from_the_shares(self, question: Question, true: Answer) -> Answer | None:
        """The answer that the percentages alone give, if the sizes do not bear on it."""
        found = [answer_for(scene, question, true) for scene in self._magnified]
        if len(found) < 2 or not (found[0] and found[1] and _agree(found[0], found[1])):
            return None
        return found[0]

    def answer(self, question: Question) -> Answer:
        """Its working starts from the story."""
        answer = answer_to(self.scene, question)
        is_typed_out = question.topic == "own" and not answer.items
        if self.filled is None or is_typed_out or not (answer.values or answer.test):
            return answer
        assert self.scene.analysis
        direct = self._from_the_shares(question, answer) if answer.values else None
        if self.filled.layers != self.scene.analysis.data.layers:
            retold = answer_for(self._as_filled, question, answer) if direct else None
            if retold is None:
                return replace(answer, is_untold=True)
            answer = retold
        return replace(_taking_in(answer, direct) if direct else answer, opening=self.filled.items)
