"""What a problem gives the student: the prompt, the data or the model, and whatever must be looked up."""

from collections.abc import Sequence

from studyreport.designs.registry import shape_of
from studyreport.document import amounts
from studyreport.document.blocks import Cell, Formula, Paragraph
from studyreport.document.writer import Writer, cell
from studyreport.study.model import Data, Table
from studyreport.teaching.answer import Answer
from studyreport.teaching.model import Exercise
from studyreport.teaching.questions.live import write_text
from studyreport.teaching.questions.looking_up import write_excerpt
from studyreport.teaching.questions.models import model_of, write_model
from studyreport.teaching.questions.scene import Scene
from studyreport.working.layout import notation
from studyreport.working.numbers import Number, Style
from studyreport.working.steps import Step
from studyreport.working.text import notation_text

_SUPPLIED = Style(digits=6)


def _write_data(writer: Writer, problem: Exercise, table: Table[Data]) -> None:
    write_given = shape_of(table).teaching.write_given
    if problem.is_story:
        # What stands beside the hidden table, such as a stated prevalence, is still needed.
        write_given(beside := Writer(writer.prose, worked=True, sheet=writer.sheet), table.data)
        writer.blocks += (block for block in beside.blocks if isinstance(block, Paragraph) and block.role == "body")
        return
    # The scenario's last paragraph stays on the page of its table.
    if writer.blocks and isinstance(last := writer.blocks[-1], Paragraph) and last.role == "body":
        writer.blocks[-1] = last._replace(role="introduction")
    if problem.shows_data:
        write_given(writer, table.data)


def _write_supplied(writer: Writer, answers: Sequence[Answer], printed: set[Number]) -> None:
    """What the parts need, and only a program could find."""
    steps = (item for answer in answers for item in answer.items if isinstance(item, Step) and item.is_supplied)
    by_value = {step.result.value: step for step in steps if step.result.value not in printed}
    body = []
    for step in by_value.values():
        symbol = Formula(notation(step.result.name), notation_text(step.result.name))
        body.append([cell(step.label), Cell(symbol), cell(amounts.number(step.result.value, _SUPPLIED))])
    if body:
        head = [writer.words(f"questions.supplied_{name}") for name in ("quantity", "symbol", "value")]
        writer.table("questions.supplied", [head], body, "llr")


def write_scenario(writer: Writer, problem: Exercise, scene: Scene, answers: Sequence[Answer]) -> None:
    """Nothing here is worked out."""
    table = scene.analysis.table if scene.analysis else None
    writer.depth = 1
    if problem.prompt:
        write_text(writer, scene, problem.prompt, problem.is_story)
    elif table:
        writer.say(f"questions.scenario_{shape_of(table).teaching.topic or table.design.id}")
    if table is None:
        return
    writer.say(*shape_of(table).teaching.premises(table))
    _write_data(writer, problem, table)
    if model := model_of(table):
        write_model(writer, model)
    _write_supplied(
        writer, answers, {value for term in model.terms for value in (term.value, term.error)} if model else set()
    )
    tests = (answer.looks_up for answer in answers if answer.looks_up)
    for test in {(each.distribution, each.df, each.df2, each.alternative): each for each in tests}.values():
        write_excerpt(writer, test, table.alpha)
