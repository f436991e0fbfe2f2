"""A QTI 1.2 package for Canvas: a question group for each thing asked, which picks one of the versions.

An item holds one number, to four decimals, and each group picks on its own. So every item carries its own scenario.
"""

import hashlib
import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from xml.etree.ElementTree import Element

from studyreport.document.blocks import Block, Calculation, Paragraph, Tabular
from studyreport.language.wording import plain_text, verbatim
from studyreport.render.archive import zipped
from studyreport.render.elements import element, serialised
from studyreport.render.options import Options
from studyreport.teaching.answer import Value
from studyreport.teaching.exports.fragments import fragment, inline, opening, tell_left_out
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved

SMALLEST = 0.001
"""A smaller number has too few digits within four decimals, so it is asked for in multiples."""
MOST_FEEDBACK = 4500
"""In bytes. Canvas will not save an edited question with over 5 kB of it."""

_RESPONSE = "response1"


def _material(text: str, kind: str = "text/html") -> Element:
    return element("material", element("mattext", text, texttype=kind))


def _factor(values: Sequence[Value]) -> int:
    """The power of a thousand that brings the smallest of a group's numbers within reach."""
    smallest = min((abs(value.number) for value in values if value.number and value.form != "p"), default=1)
    return 1 if smallest >= SMALLEST else int(1000 ** min(5, math.ceil(math.log(0.1 / smallest, 1000))))


def _feedback(solved: Solved, part: Part) -> str:
    """The working, as much as fits: tables go first, and then the steps from the earliest on."""
    blocks = solved.solution(part, set(), for_a_grader=False)
    if len((whole := fragment(blocks)).encode()) <= MOST_FEEDBACK:
        return whole
    rest: list[Block] = []
    for block in (block for block in blocks[1:] if not isinstance(block, Tabular)):
        is_lead_in = isinstance(block, Paragraph) and block.role == "introduction"
        if isinstance(block, Calculation):
            rest += [Calculation((line,)) for line in block.lines]
        elif not is_lead_in:
            rest.append(block)
    first = Paragraph(verbatim(plain_text(part.answer.short)[:700]), "answer")
    while len((shorter := fragment([first, *rest])).encode()) > MOST_FEEDBACK:
        del rest[0]
    return shorter


def _response(part: Part, value: Value | None, factor: int) -> tuple[str, Element, Element | None]:
    """The kind of question, its input, and the condition for full marks."""
    if value:
        low, high = (round(factor * end * 10_000, 6) for end in value.accepted)
        ends = (("vargte", math.floor(low)), ("varlte", math.ceil(high)))
        condition = element("and", *(element(tag, f"{end / 10_000:.4f}", respident=_RESPONSE) for tag, end in ends))
        box = element("render_fib", element("response_label", ident="answer1"), fibtype="Decimal")
        return "numerical_question", element("response_str", box, ident=_RESPONSE, rcardinality="Single"), condition
    if choices := part.answer.choices:
        options = enumerate(choices.options, 1)
        labels = (element("response_label", _material(one.text, "text/plain"), ident=str(at)) for at, one in options)
        choice = element("response_lid", element("render_choice", *labels), ident=_RESPONSE, rcardinality="Single")
        return "multiple_choice_question", choice, element("varequal", str(choices.right + 1), respident=_RESPONSE)
    box = element("render_fib", element("response_label", ident="answer1", rshuffle="No"))
    return "essay_question", element("response_str", box, ident=_RESPONSE, rcardinality="Single"), None


def _item(
    ident: str, title: str, solved: Solved, part: Part, value: Value | None, points: Fraction, factor: int
) -> Element:
    kind, response, condition = _response(part, value, factor)
    fields = (("question_type", kind), ("points_possible", f"{float(points):.6g}"))
    about = (
        element("qtimetadatafield", element("fieldlabel", name), element("fieldentry", entry)) for name, entry in fields
    )
    label = f"<p>{inline(verbatim(value.label))}:</p>" if value and value.label else ""
    if factor > 1:
        label += f"<p>{inline(solved.prose.text('questions.multiplied', factor=factor))}</p>"
    feedback = element("displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    conditions = [element("respcondition", element("conditionvar", element("other")), feedback, continue_="Yes")]
    if condition is not None:
        score = element("setvar", "100", action="Set", varname="SCORE")
        conditions.append(element("respcondition", element("conditionvar", condition), score, continue_="No"))
    outcomes = element("outcomes", element("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal"))
    return element(
        "item",
        element("itemmetadata", element("qtimetadata", *about)),
        element("presentation", _material(f"{opening(solved, [part])}<p>{inline(part.text)}</p>{label}"), response),
        element("resprocessing", outcomes, *conditions),
        element("itemfeedback", element("flow_mat", _material(_feedback(solved, part))), ident="general_fb"),
        ident=ident,
        title=title,
    )


def _groups(prefix: str, sheets: Sequence[Sheet], number: int, index: int) -> Iterator[Element]:
    """One for each of the part's numbers. It picks among the versions in which that number is finite."""
    versions = [(sheet.problems[number], sheet.problems[number].parts[index]) for sheet in sheets]
    name = f"{number + 1}{versions[0][1].letter}"
    by_label: dict[str, list[tuple[Solved, Part, Value | None]]] = {}
    for solved, part in versions:
        for value in (value for value in part.answer.values if math.isfinite(value.number)):
            by_label.setdefault(value.label, []).append((solved, part, value))
    if not any(part.answer.values for _, part in versions):
        by_label[""] = [(solved, part, None) for solved, part in versions]
    for place, (label, asked) in enumerate(by_label.items()):
        ident = f"{prefix}_{name}{place}"
        title = f"{name} {label}".strip()
        points = asked[0][1].question.points / len(by_label)
        factor = _factor([value for *_, value in asked if value])
        items = []
        for at, (solved, part, own) in enumerate(asked, 1):
            items.append(_item(f"{ident}_{at}", f"{title} ({solved.student.id})", solved, part, own, points, factor))
        worth = element("selection_extension", element("points_per_item", f"{float(points):.6g}"))
        pick = element("selection_ordering", element("selection", element("selection_number", "1"), worth))
        yield element("section", pick, *items, ident=ident, title=title)


def to_qti(problem_set: ProblemSet, sheets: Sequence[Sheet], _: Options) -> bytes:
    parts = (pair for sheet in sheets for pair in sheet.parts.items())
    infinite = (name for name, part in parts if not all(math.isfinite(value.number) for value in part.answer.values))
    tell_left_out("Canvas", "leaves out a number of", "it is infinite", infinite)
    # Canvas takes items with the same ids for the same items, so ids differ between sets.
    name = "quiz" + hashlib.sha256(ascii((problem_set.title, problem_set.seed)).encode()).hexdigest()[:12]
    places = (
        (number, at) for number, problem in enumerate(problem_set.problems) for at in range(len(problem.questions))
    )
    groups = (group for place in places for group in _groups(name, sheets, *place))
    section = element("section", *groups, ident="root_section")
    assessment = element("assessment", section, ident=name, title=problem_set.title)
    quiz = element("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    resource = element("resource", element("file", href=f"{name}/{name}.xml"), identifier=name, type="imsqti_xmlv1p2")
    manifest = element(
        "manifest",
        element("metadata", element("schema", "IMS Content"), element("schemaversion", "1.1.3")),
        element("organizations"),
        element("resources", resource),
        identifier=f"{name}_manifest",
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )
    return zipped({"imsmanifest.xml": serialised(manifest), f"{name}/{name}.xml": serialised(quiz)})
