"""The plan's section: what was chosen and why, what was withheld, and a paragraph for a paper."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from studyreport.designs.common.verdict import e_value
from studyreport.document.blocks import Cell
from studyreport.document.prose import Prose
from studyreport.document.writer import Words, Writer
from studyreport.language.wording import Message, Text
from studyreport.methods.method import KINDS, Method
from studyreport.methods.registry import members
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Choice, Draft, Plan, Role
from studyreport.planner.requests import unused_keys
from studyreport.version import __version__


def plan_rows(prose: Prose, plan: Plan[Any], leads: Mapping[str, Method | None]) -> list[tuple[Text, Text, Text]]:
    """Role, method and reason. The methods that the study asks for share one row. `leads` is as in `Writer`."""
    choices = plan.worked(*KINDS)
    planned = [(c.method, _role(c, leads), c.reason) for c in choices if c.reason and c.role != "requested"]
    planned.sort(key=lambda row: {"labels.role_test": 0, "labels.role_measure": 1}.get(row[1], 2))
    rows = [(prose.text(role), prose.text("headings.method", method=m), prose.text(why)) for m, role, why in planned]
    for choice in (
        each for part in plan.groups[:1] for each in part.worked(*KINDS) if each.method.id not in plan.choices
    ):
        name = prose.text("headings.method", method=choice.method)
        rows.append((prose.text("labels.role_groups"), name, prose.text(choice.reason or "plan.requested")))
    if contrasts := contrast_methods(plan):
        name = prose.text("plan.contrasts_name", methods=contrasts)
        rows.append((prose.text("labels.role_contrasts"), name, prose.text("plan.contrasts")))
    for part in plan.subgroups[:1]:
        name = prose.text("headings.method", method=part.methods("check")[0])
        rows.append((prose.text("labels.role_subgroups"), name, prose.text("subgroups.why")))
    if requested := [choice.method for choice in choices if choice.role == "requested"]:
        name = prose.text("plan.requested_names", methods=requested, shown=requested[:4], more=len(requested[4:]))
        rows.append((prose.text("labels.role_requested"), name, prose.text("plan.requested")))
    return rows


def _role(choice: Choice, leads: Mapping[str, Method | None]) -> str:
    role: str = choice.role
    if role != "crude" and (kind := choice.method.kind) in leads:
        role = kind if choice.method == leads[kind] else "further"
    return f"labels.role_{role}" if role in ("test", "measure", "crude") else "labels.role_further"


def withheld_reasons(prose: Prose, plan: Plan[Any]) -> list[Message]:
    """One message for each reason, naming all that it withholds."""
    by_reason: dict[str, list[str]] = {}
    for name, reason in plan.withheld.items():
        words = members(name)[0].name_in(plan.table.design) if members(name) else prose.plain(f"labels.{name}")
        by_reason.setdefault(reason.key, []).append(words)
    return [Message("plan.withheld", names=list(dict.fromkeys(names)), reason=key) for key, names in by_reason.items()]


def contrast_methods(plan: Plan[Any]) -> list[Method]:
    return list(dict.fromkeys(part.lead_method for part in plan.contrasts if part.lead_method))


def paper_test(
    analysis: TableAnalysis[Any], sparse: bool = False, stratified: bool = False, method: Method | None = None
) -> Message:
    """Of the primary test, unless another leads."""
    method = method or analysis.plan.primary("test")
    assert method
    facts = {"sparse": sparse and method.exact, "stratified": stratified}
    has_trend = any(other.order == "trend" for other in analysis.plan.further("test"))
    facts["after_looking"] = has_trend and not (method.order or analysis.table.wishes.test)
    exposure, outcome = analysis.data.sides
    sides = {"trend": (exposure, outcome), "scores": (outcome,)}.get(method.order or "", ())
    scales = [side for side in sides if side.scores and side.levels[2:]]
    has_gamma = "gamma" in analysis.results
    scored = [Message("plan.paper_scores", variable=side, has_gamma=has_gamma) for side in scales]
    return Message("plan.paper_test", method=method, test=analysis.test(method.id), scored=scored, **facts)


def paper_measures(methods: Sequence[Method]) -> Message:
    bounded = [method for method in methods if method.variant or method.builds_on]
    names = [Message("plan.paper_measure", method=method) for method in bounded or methods]
    rest = [Message("plan.paper_measure", method=method) for method in methods if bounded and method not in bounded]
    return Message("plan.paper_measures", methods=methods, names=names, intervals=bool(bounded), rest=rest)


def write_plan(
    writer: Writer, analysis: TableAnalysis[Any], paragraph: Sequence[Words], introduction: str = "plan.paragraph"
) -> None:
    is_crude = analysis.whole is not None
    analysis = analysis.whole or analysis
    plan = analysis.plan
    has_e_value = bool(e_value(analysis))
    if not has_e_value:
        plan = replace(plan, choices={name: choice for name, choice in plan.choices.items() if name != "e_value"})
    if paragraph or plan.preface:
        asked = [
            choice.method
            for part in (plan, *plan.contrasts)
            for choice in part.worked(*KINDS)
            if choice.role == "requested"
        ]
        more: list[Words] = [Message("plan.paper_requested", methods=list(dict.fromkeys(asked))), *writer.beside]
        more += plan.postscript
        if has_e_value:
            more.append("plan.paper_e_value")
        paragraph = [*plan.preface, *paragraph, *more, Message("plan.paper_software", version=__version__)]
    if writer.results_only:
        writer.methods_paragraphs.append(writer.sentences(*paragraph))
        return
    writer.heading(1, "headings.plan")
    if rows := plan_rows(writer.prose, plan, writer.leads):
        head = [[writer.label(key) for key in ("role", "method", "why")]]
        writer.table("plan.caption", head, ([Cell(text) for text in row] for row in rows), "lll")
    writer.bullets(withheld_reasons(writer.prose, plan), title="labels.withheld")
    writer.say(*(Message("findings.unused_key", key=key) for key in unused_keys(plan)), role="note")
    if paragraph:
        writer.say(introduction, role="introduction")
        writer.say(*paragraph, role="quotation")
    if is_crude:
        writer.say(Message("plan.crude_first", margin=plan.table.margin), role="note")


def withhold_risks(draft: Draft[Any]) -> None:
    if draft.table.design.by_outcome:
        draft.withhold("no_risks", "risk", "risk_ratio", "risk_difference", "nnt")


def methods_used(parts: Sequence[TableAnalysis[Any]]) -> list[Message]:
    """Which main test and which interval each of several exposures got."""
    sentences = []
    roles: tuple[Role, ...] = ("test", "measure")
    for role in roles:
        users: dict[Method, list[str]] = {}
        for part in parts:
            if method := part.plan.primary(role):
                users.setdefault(method, []).append(part.table.title)
        ranked = sorted(users, key=lambda method: -len(users[method]))
        exceptions = [Message("plan.used_for", method=method, titles=users[method]) for method in ranked[1:]]
        sentences += [Message("plan.used", method=method, exceptions=exceptions) for method in ranked[:1]]
    return sentences
