"""A QTI 1.2 package for Canvas: a question group for each thing asked, which picks one of the versions."""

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
from studyreport.teaching.answer import Choices, Value
from studyreport.teaching.canvas_items import Group, Item, groups_of
from studyreport.teaching.fragments import fragment, pictures_in, tell_left_out, with_folder
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Part, Solved

MOST_FEEDBACK = 4500
"""In bytes. Canvas will not save an edited question with over 5 kB of it."""

_RESPONSE = "response1"
_FILES = "%24IMS-CC-FILEBASE%24"
"""Canvas puts the address of the package's own files in its place."""


def _material(text: str, kind: str = "text/html") -> Element:
    shown = with_folder(text, _FILES) if kind == "text/html" else text
    return element("material", element("mattext", shown, texttype=kind))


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


def _each_tick(choices: Choices) -> Iterator[Element]:
    for at, option in enumerate(choices.options, 1):
        ticked = element("varequal", str(at), respident=_RESPONSE)
        yield ticked if option.is_right else element("not", ticked)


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
        how_many = "Multiple" if choices.takes_several else "Single"
        choice = element("response_lid", element("render_choice", *labels), ident=_RESPONSE, rcardinality=how_many)
        if choices.takes_several:
            return "multiple_answers_question", choice, element("and", *_each_tick(choices))
        return "multiple_choice_question", choice, element("varequal", str(choices.right + 1), respident=_RESPONSE)
    box = element("render_fib", element("response_label", ident="answer1", rshuffle="No"))
    return "essay_question", element("response_str", box, ident=_RESPONSE, rcardinality="Single"), None


def _item(ident: str, title: str, item: Item, points: Fraction) -> Element:
    solved, part, value, factor = item
    kind, response, condition = _response(part, value, factor)
    fields = (("question_type", kind), ("points_possible", f"{float(points):.6g}"))
    about = (
        element("qtimetadatafield", element("fieldlabel", name), element("fieldentry", entry)) for name, entry in fields
    )
    feedback = element("displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    conditions = [element("respcondition", element("conditionvar", element("other")), feedback, continue_="Yes")]
    if condition is not None:
        score = element("setvar", "100", action="Set", varname="SCORE")
        conditions.append(element("respcondition", element("conditionvar", condition), score, continue_="No"))
    outcomes = element("outcomes", element("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal"))
    return element(
        "item",
        element("itemmetadata", element("qtimetadata", *about)),
        element("presentation", _material(item.html), response),
        element("resprocessing", outcomes, *conditions),
        element("itemfeedback", element("flow_mat", _material(_feedback(solved, part))), ident="general_fb"),
        ident=ident,
        title=title,
    )


def _section(prefix: str, group: Group) -> Element:
    ident = f"{prefix}_{group.name}{group.place}"
    items = (
        _item(f"{ident}_{at}", f"{group.title} ({item.solved.student.id})", item, group.points)
        for at, item in enumerate(group.items, 1)
    )
    worth = element("selection_extension", element("points_per_item", f"{float(group.points):.6g}"))
    pick = element("selection_ordering", element("selection", element("selection_number", "1"), worth))
    return element("section", pick, *items, ident=ident, title=group.title)


def to_qti(problem_set: ProblemSet, sheets: Sequence[Sheet], _: Options) -> bytes:
    parts = (pair for sheet in sheets for pair in sheet.parts.items())
    infinite = (name for name, part in parts if not all(math.isfinite(value.number) for value in part.answer.values))
    tell_left_out("Canvas", "leaves out a number of", "it is infinite", infinite)
    # Canvas takes items with the same ids for the same items, so ids differ between sets.
    name = "quiz" + hashlib.sha256(ascii((problem_set.title, problem_set.seed)).encode()).hexdigest()[:12]
    section = element("section", *(_section(name, group) for group in groups_of(sheets)), ident="root_section")
    assessment = element("assessment", section, ident=name, title=problem_set.title)
    quiz = element("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    resource = element("resource", element("file", href=f"{name}/{name}.xml"), identifier=name, type="imsqti_xmlv1p2")
    text = serialised(quiz)
    pictures = pictures_in(text, problem_set)
    files = (
        element("resource", element("file", href=path), identifier=f"image{at}", type="webcontent", href=path)
        for at, path in enumerate(pictures)
    )
    manifest = element(
        "manifest",
        element("metadata", element("schema", "IMS Content"), element("schemaversion", "1.1.3")),
        element("organizations"),
        element("resources", resource, *files),
        identifier=f"{name}_manifest",
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )
    return zipped({"imsmanifest.xml": serialised(manifest), f"{name}/{name}.xml": text, **pictures})
