"""The questions that a table can be asked, for an author to choose among."""

from collections.abc import Iterator
from typing import NamedTuple

from studyreport.designs.registry import analyse_table, plan_of, shape_of
from studyreport.document.prose import Prose
from studyreport.study.model import Data, Table
from studyreport.study.nodes import Entries, Faults, Scalar
from studyreport.teaching.fields import Fields
from studyreport.teaching.questions.answering import answer_to
from studyreport.teaching.questions.listed import QuestionReader
from studyreport.teaching.questions.scene import Scene

_OF_THE_DATA = ("design", "risk.exposed", "risk.reference", "rate.exposed", "rate.reference", "strata")
_OF_THE_TEST = ("test", "hypotheses", "expected_counts", "conditions", "statistic", "df", "critical_value", "p")
_OF_ITS_RESULT = ("p.meaning", "decision")
_LAST = ("interval.meaning", "interpretation", "confounding", "conclusion")


class Offer(NamedTuple):
    name: str
    """As `ask` takes it."""
    question: str
    is_usual: bool
    """Whether a problem that lists none has it."""


def _names(table: Table[Data]) -> Iterator[str]:
    yield from (*_OF_THE_DATA, *_OF_THE_TEST, *_OF_ITS_RESULT, "measure", "interval")
    for choice in plan_of(table).choices.values():
        if choice.method.kind == "measure":
            yield from (choice.method.id, f"{choice.method.id}.interval")
    yield from _LAST


def _question(name: str, table: Table[Data], prose: Prose) -> str:
    """Empty if the table cannot be asked it."""
    problem = Entries("")
    problem.put(Scalar("", "ask"), Scalar("", name))
    reader = QuestionReader(Fields(Faults(""), set()), problem, table, None)
    questions = reader.questions()
    if not (questions and reader.table):
        return ""
    scene = Scene(prose, None).about(analyse_table(reader.table))
    return scene.prose.plain(answer_to(scene, questions[0]).question)


def offers(table: Table[Data], prose: Prose, asked: list[str]) -> list[Offer]:
    """In the order of a worksheet. Of the names for one question, that in `asked` is taken, or else the usual one."""
    usual = shape_of(table).teaching.asks(plan_of(table))
    others = list(_names(table))
    texts = {name: _question(name, table, prose) for name in dict.fromkeys([*asked, *usual, *others])}
    names: dict[str, str] = {}
    for name, text in texts.items():
        names.setdefault(text, name)
    order = dict.fromkeys(texts[name] for name in (*others[: -len(_LAST)], *usual, *asked) if name not in _LAST)
    order |= dict.fromkeys(texts[name] for name in _LAST)
    return [Offer(names[text], text, names[text] in usual) for text in order if text]
