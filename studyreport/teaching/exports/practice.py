"""The practice page: every version's questions and solutions as HTML, with what its script needs to mark them."""

import json
import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from jinja2 import Environment
from markupsafe import Markup

from studyreport.document.blocks import Block
from studyreport.language.wording import sentence_names
from studyreport.render.html import jinja_for, page_from, source_of
from studyreport.render.options import Options
from studyreport.teaching.answer import Answer, Value
from studyreport.teaching.exports.practice_language import Language
from studyreport.teaching.marking.doubts import other_scales, rounded_down
from studyreport.teaching.marking.phrasings import phrasings_of
from studyreport.teaching.marking.typed import may_be_negative
from studyreport.teaching.marking.vocabulary import asked_phrases, phrase_pattern, quantities, time_phrases
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.practice import practice_versions
from studyreport.teaching.precision import TINY_P
from studyreport.teaching.sheets import Sheet, write_instructions
from studyreport.teaching.solved import Part, Solved

_MARKER = ("text", "tokens", "grammar", "reading", "doubts", "judging")
"""The scripts that judge an answer in numbers."""


class _Shown(NamedTuple):
    part: Part
    rules: dict[str, object]
    answer: Block
    working: list[Block]


def _end(number: float) -> float | str:
    """JSON has no infinity, but JavaScript reads these as numbers."""
    if math.isfinite(number):
        return number
    return "Infinity" if number > 0 else "-Infinity"


def _value_rules(answer: Answer, value: Value) -> dict[str, object]:
    rules = {"number": _end(value.number), "range": list(map(_end, value.accepted)), "form": value.form}
    units = "|".join(map(phrase_pattern, time_phrases(value.time_unit)))
    scale = {"per": value.per, "is_own": value.is_own, "bases": value.bases, "units": units}
    doubts = {"other_scales": other_scales(answer, value), "rounded_down": rounded_down(answer)}
    return rules | scale | doubts | {"phrasings": sorted(phrasings_of(answer.names, value))}


def _writing_rules(answer: Answer) -> dict[str, object]:
    """An author's own script may read `names`, which is what may stand before a number."""
    names = asked_phrases(answer.names)
    if "odds_ratio" in quantities(answer.names):
        names.append("or")
    has_two_signs = "critical_value" in answer.names.quantity
    pattern = "|".join(map(phrase_pattern, dict.fromkeys(names)))
    return {"names": pattern, "is_signed": may_be_negative(answer), "has_two_signs": has_two_signs}


def _rules(language: Language, solved: Solved, answer: Answer) -> dict[str, object]:
    values = [_value_rules(answer, value) for value in answer.values]
    slips = [
        {"cause": solved.prose.plain(f"answers.slip_{slip.cause}"), "ranges": slip.ranges} for slip in answer.slips
    ]
    options = [{"right": one.is_right, "why": one.why} for one in answer.choices.options] if answer.choices else []
    rules: dict[str, object] = {"values": values, "slips": slips, "options": options, "writing": _writing_rules(answer)}
    if answer.values:
        rules["layout"] = language.layout_of(answer)
    return rules


def _shown(language: Language, solved: Solved) -> list[_Shown]:
    found = []
    for part in solved.parts:
        answer, *working = solved.solution(part, set(), for_a_grader=False)
        if part.answer.columns:
            answer = working[0]
            working = working[1:]
        found.append(_Shown(part, _rules(language, solved, part.answer), answer, working))
    return found


def _inlined(source: str) -> Markup:
    return Markup(source.replace("</", "<\\/"))


def _script(jinja: Environment, language: Language) -> Markup:
    """It brings what it shares with `mark`, so that it works in a page of the author's own."""
    # A label such as "<!--<script>" would keep the script's element from ending.
    shared = json.dumps(language.as_data(), separators=(",", ":")).replace("<", "\\u003c")
    marker = "\n".join(source_of(jinja, f"practice-{job}.js") for job in _MARKER)
    # In a scope of its own, its names cannot clash with those of an author's practice.js.
    judge = f"marking.judge = (() => {{\n{marker}\nreturn judge;\n}})();"
    return _inlined(f'"use strict";\nconst marking = {shared};\n{judge}\n{source_of(jinja, "practice.js")}')


def to_practice(problem_set: ProblemSet, sheets: Sequence[Sheet], options: Options) -> str:
    problems = practice_versions(problem_set, sheets)
    writer = problems[0][0].writer()
    jinja = jinja_for(options)
    write_instructions(writer, problem_set, (part for versions in problems for part in versions[0].parts))
    words = {name: writer.prose.plain(f"quiz.{name}") for name in sentence_names("quiz")}
    language = Language(part.answer for versions in problems for solved in versions for part in solved.parts)
    shown = partial(_shown, language)
    style = _inlined(source_of(jinja, "practice.css"))
    script = _script(jinja, language)
    facts = {"title": problem_set.title, "instructions": writer.blocks, "words": words, "tiny_p": TINY_P}
    return page_from("practice.html.j2", options, problems=problems, shown=shown, style=style, script=script, **facts)
