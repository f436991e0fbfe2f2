"""The form of a problem set: what each problem asks, and how its versions differ."""

from collections.abc import Iterator, Sequence
from functools import partial

from studyreport.labels import folded
from studyreport.teaching.questions.offers import Offer
from studyreport.workbench.folder import refusal
from studyreport.workbench.form.fields import Group, Note, Part, tick
from studyreport.workbench.form.generic import field_for, fields_for, keys_of
from studyreport.workbench.form.known import Known
from studyreport.workbench.form.values import Address, Values

_OF_THE_SET = {"title": "Title", "instructions": "Instructions", "versions": "Number of versions"}
_OF_A_PROBLEM = {"title": "Heading", "prompt": "Scenario"}


def asked_in(values: Values, problem: Address) -> list[str]:
    """The author's own questions have no name."""
    return [values.text((*at, "ask")) for at in values.each((*problem, "ask"))]


def _ask(values: Values, problem: Address, offers: Sequence[Offer], name: str, is_asked: bool) -> None:
    """A new question goes before the first that a worksheet would put after it."""
    at = (*problem, "ask")
    usual = [offer.name for offer in offers if offer.is_usual]
    items = list(map(values.get, values.each(at))) or list(usual)
    names = asked_in(values, problem) or usual
    if not is_asked:
        items = [item for item, own in zip(items, names, strict=True) if own != name]
    elif name not in names:
        order = [offer.name for offer in offers]
        later = order[order.index(name) + 1 :]
        items.insert(next((index for index, own in enumerate(names) if own in later), len(items)), name)
    if not items:
        raise refusal("a problem needs at least one question", "Tick another first.")
    values.put(at, items)


def _problem(values: Values, at: Address, offers: Sequence[Offer]) -> Iterator[Part]:
    keys = keys_of("problems", kind="problem-set")
    yield from (field_for(values, (*at, key), keys[key], label) for key, label in _OF_A_PROBLEM.items())
    vary = (*at, "vary")
    if values.get((*at, "study")):
        varies = folded(values.text(vary)) != "false" and bool(values.get(vary))
        label = "Give each version its own numbers"
        field = tick(vary, label, varies, lambda is_on: values.set(vary, "true" if is_on else ""))
        field.at = vary
        yield field
    asked = asked_in(values, at) or [offer.name for offer in offers if offer.is_usual]
    ticks: list[Part] = [
        tick((at, offer.name), offer.question, offer.name in asked, partial(_ask, values, at, offers, offer.name))
        for offer in offers
    ]
    if "" in asked:
        ticks.append(Note(text="Your own questions are kept. Change them in the text."))
    yield Group(name=(at, "ask"), at=(*at, "ask"), title="What to ask", members=ticks, layout="ticks")
    more = fields_for(values, at, keys, but=(*_OF_A_PROBLEM, "ask", "vary", "study"))
    yield Group(name=(at, "more"), title="More about this problem", members=more, layout="folded")


def set_form(values: Values, known: Known) -> Group:
    keys = keys_of(kind="problem-set")
    first = [field_for(values, (key,), keys[key], label) for key, label in _OF_THE_SET.items()]
    sections = [Group(name="set", title="The problem set", members=first)]
    for index, at in enumerate(values.each(("problems",))):
        members = list(_problem(values, at, known.offers.get(index, ())))
        sections.append(Group(name=at, at=at, title=f"Problem {index + 1}", members=members))
    more = fields_for(values, (), keys, but=(*_OF_THE_SET, "format", "problems", "draw_format"))
    sections.append(Group(name="more", title="More options", members=more, layout="folded"))
    return Group(name="form", at=(), members=sections)
