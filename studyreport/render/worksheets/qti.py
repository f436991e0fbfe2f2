"""A QTI 1.2 package for Canvas: a question group for each thing asked, which picks one of the versions.

An item holds one number, to four decimals, and each group picks on its own. So every item carries its own scenario.
"""

import hashlib
import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from xml.etree.ElementTree import Element

from studyreport.render.archive import zipped
from studyreport.render.elements import element, serialised
from studyreport.render.worksheets.fragments import fragment, inline
from studyreport.teaching.answer import Value
from studyreport.teaching.model import ProblemSet
from studyreport.teaching.sheets import Part, Sheet, Solved
from studyreport.wording import verbatim

SMALLEST = 0.001
"""A smaller number has too few digits within four decimals to be asked."""

_RESPONSE = "response1"


def _material(text: str, kind: str = "text/html") -> Element:
    return element("material", element("mattext", text, texttype=kind))


def _can_be_asked(value: Value) -> bool:
    return math.isfinite(value.number) and (abs(value.number) >= SMALLEST or not (value.number or value.is_p))


def _response(part: Part, value: Value | None) -> tuple[str, Element, Element | None]:
    """The kind of question, its input, and the condition for full marks."""
    if value:
        exact = round(value.number, 4)
        margin = math.ceil(round((value.tolerance + abs(exact - value.number)) * 10_000, 6)) / 10_000
        bounds = (("vargte", -1), ("varlte", 1))
        low, high = (element(tag, f"{exact + sign * margin:.4f}", respident=_RESPONSE) for tag, sign in bounds)
        condition = element("or", element("varequal", f"{exact:.4f}", respident=_RESPONSE), element("and", low, high))
        box = element("render_fib", element("response_label", ident="answer1"), fibtype="Decimal")
        return "numerical_question", element("response_str", box, ident=_RESPONSE, rcardinality="Single"), condition
    if options := part.answer.options:
        texts = enumerate(options.texts)
        labels = (element("response_label", _material(text, "text/plain"), ident=str(i + 1)) for i, text in texts)
        choice = element("response_lid", element("render_choice", *labels), ident=_RESPONSE, rcardinality="Single")
        return "multiple_choice_question", choice, element("varequal", str(options.right + 1), respident=_RESPONSE)
    box = element("render_fib", element("response_label", ident="answer1", rshuffle="No"))
    return "essay_question", element("response_str", box, ident=_RESPONSE, rcardinality="Single"), None


def _item(ident: str, title: str, solved: Solved, part: Part, value: Value | None, points: Fraction) -> Element:
    kind, response, condition = _response(part, value)
    fields = (("question_type", kind), ("points_possible", f"{float(points):.6g}"))
    about = (
        element("qtimetadatafield", element("fieldlabel", name), element("fieldentry", entry)) for name, entry in fields
    )
    label = f"<p>{inline(verbatim(value.label))}:</p>" if value and value.label else ""
    feedback = element("displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    conditions = [element("respcondition", element("conditionvar", element("other")), feedback, continue_="Yes")]
    if condition is not None:
        score = element("setvar", "100", action="Set", varname="SCORE")
        conditions.append(element("respcondition", element("conditionvar", condition), score, continue_="No"))
    outcomes = element("outcomes", element("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal"))
    return element(
        "item",
        element("itemmetadata", element("qtimetadata", *about)),
        element("presentation", _material(f"{fragment(solved.scenario)}<p>{inline(part.text)}</p>{label}"), response),
        element("resprocessing", outcomes, *conditions),
        element(
            "itemfeedback", element("flow_mat", _material(fragment(solved.solution(part, set())))), ident="general_fb"
        ),
        ident=ident,
        title=title,
    )


def _groups(prefix: str, sheets: Sequence[Sheet], number: int, index: int) -> Iterator[Element]:
    versions = [(sheet.student.id, sheet.problems[number], sheet.problems[number].parts[index]) for sheet in sheets]
    first = versions[0][2]
    size = min(len(part.answer.values) for *_, part in versions)
    places: list[int | None] = [
        at for at in range(size) if all(_can_be_asked(part.answer.values[at]) for *_, part in versions)
    ]
    for place in places if size else [None]:
        name, points = f"{number + 1}{first.letter}", first.question.points / (len(places) or 1)
        ident = f"{prefix}_{name}{place or 0}"
        title = name if place is None else f"{name} {first.answer.values[place].label}".strip()
        items = []
        for at, (student, solved, part) in enumerate(versions, 1):
            value = None if place is None else part.answer.values[place]
            items.append(_item(f"{ident}_{at}", f"{title} ({student})", solved, part, value, points))
        worth = element("selection_extension", element("points_per_item", f"{float(points):.6g}"))
        pick = element("selection_ordering", element("selection", element("selection_number", "1"), worth))
        yield element("section", pick, *items, ident=ident, title=title)


def to_qti(problem_set: ProblemSet, sheets: Sequence[Sheet]) -> bytes:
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
