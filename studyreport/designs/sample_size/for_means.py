"""The plan of a study whose outcome is a number."""

from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.estimates import write_estimate
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.shape import DataShape, Teaching
from studyreport.designs.sample_size import teaching
from studyreport.designs.sample_size.data import PlannedMeans
from studyreport.designs.sample_size.sections import POWERS, sampling_rows, sizes_around
from studyreport.designs.sample_size.telling import of_the_sampling, sampling_facts, sizes_of
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.charts import Plot
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import members
from studyreport.methods.results import Estimate
from studyreport.methods.sample_size import Means
from studyreport.methods.size_for_means import FEWEST, POWER, POWER_BY_HAND, power
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Choice, Draft, Plan
from studyreport.planner.running import finding
from studyreport.planner.statement import Figure, Headline
from studyreport.study.model import Table
from studyreport.working.numbers import AS_GIVEN

Analysis = TableAnalysis[PlannedMeans]


def _plan(table: Table[PlannedMeans]) -> Plan[PlannedMeans]:
    draft = Draft(table)
    if table.data.assumed.power is None:
        draft.choices[POWER.id] = Choice(
            POWER_BY_HAND if table.data.is_by_hand else POWER, "measure", Message("size.why_power")
        )
        return draft.finish()
    for method in (*members(table.wishes.measure or ""), *members("sample_size")):
        draft.add_allowed([method], "further" if draft.choices else "measure", Message(f"size.why_{method.id}"))
    return draft.finish()


def _facts(analysis: Analysis, method: Method | None = None) -> dict[str, object]:
    plan = analysis.data.assumed
    method = method or analysis.plan.methods("measure")[0]
    result = analysis.estimate(method.id)
    sizes = sizes_of(result)
    return (
        vars(plan)
        | sampling_facts(plan, result)
        | {
            "first": sizes[0],
            "second": sizes[-1],
            "total": sum(sizes),
            "remain": round((1 - plan.dropout) * sum(sizes)),
            "is_even": plan.ratio == 1,
            "kind": "size" if plan.power else "power",
            "is_sure": not plan.power and (result.estimate or 0) > 0.999,
            "method": method,
            "result": result,
            "style": AS_GIVEN,
        }
    )


def _findings(analysis: Analysis) -> list[Finding]:
    is_low = POWER.id in analysis.results and (analysis.estimate(POWER.id).estimate or 0) < 0.8
    sampling = of_the_sampling(analysis.data.assumed, analysis.estimate(analysis.plan.methods("measure")[0].id))
    return [*sampling, *([finding("low_power", is_caution=False)] if is_low else [])]


def _conclusion(analysis: Analysis) -> list[Message]:
    facts = _facts(analysis)
    return [Message("size.of_means", **facts), Message("size.dropout", **facts), *analysis.said("low_power")]


def _headline(analysis: Analysis) -> Headline:
    plan = analysis.data.assumed
    names = ["total", *(("first", "second") if plan.ratio else ())] if plan.power else ["power", "total"]
    parts = ("label", "value", "detail")
    facts = _facts(analysis)
    figures = [Figure(*(Message(f"size.key_{part}", name=name, **facts) for part in parts)) for name in names]
    return Headline(None, None, figures=figures)


def _afterword(analysis: Analysis) -> list[Message]:
    parts = [Message("size.by", **_facts(analysis, method)) for method in analysis.plan.methods("measure")[1:]]
    return [Message("size.spread", parts=parts)] if parts else []


def _write_given(writer: Writer, plan: Means, caption: str = "size.caption") -> None:
    rows = {"mean_difference": plan.mean_difference, "sd": plan.sd, "ratio": plan.ratio, "n": plan.size}
    rows["margin"] = plan.margin and abs(plan.margin)
    values = {key: cell(amounts.number(value, AS_GIVEN)) for key, value in rows.items() if value is not None}
    values |= sampling_rows(plan)
    for key, share in (("power", plan.power), ("dropout", plan.dropout)):
        if share:
            values[key] = cell(amounts.number(100 * share) + "%")
    values["alpha"] = writer.words("size.level", survey=False)
    head = [writer.words("size.assumption"), writer.words("size.value")]
    writer.table(caption, [head], ([writer.words(f"size.row_{key}"), value] for key, value in values.items()), "lr")


def _write_curve(writer: Writer, analysis: Analysis, size: int) -> None:
    plan = analysis.data.assumed
    prose = writer.prose

    def height(count: int) -> float:
        return 100 * float(power(replace(plan, size=count, power=None), analysis.table.level).estimate or 0)

    points = tuple((float(count), height(count)) for count in sizes_around(size) if plan.remaining(count) >= FEWEST)
    mark = prose.plain("size.mark", size=size, value=unmarked(amounts.number(height(size), "percent")), survey=False)
    axis, side = (prose.plain(f"size.{key}", survey=False) for key in ("axis", "side"))
    caption = Message("size.means_curve", dropout=plan.dropout)
    writer.figure(Plot(points, (size, height(size)), mark, axis, side, 100), caption, f"{prose.plain(caption)} {mark}.")


def _write_others(writer: Writer, analysis: Analysis, method: Method) -> None:
    """Smaller and larger differences; then a smaller and a larger SD."""
    plan = analysis.data.assumed
    others = [
        replace(plan, mean_difference=plan.mean_difference + plan.room * Fraction(more, 4)) for more in (-2, -1, 0, 1)
    ]
    others += [replace(plan, sd=plan.sd * Fraction(quarters, 4)) for quarters in (3, 5)]
    columns: list[tuple[Fraction | None, int | None]]
    if plan.power:
        columns = [(each, None) for each in sorted({*POWERS, plan.power})]
    else:
        sizes = ((plan.size or 0) * halves // 2 for halves in (1, 2, 4))
        columns = [(None, size) for size in sizes if plan.remaining(size) >= FEWEST]
    head = [writer.words("size.row_mean_difference"), writer.words("size.row_sd")]
    head += [writer.words("size.column", power=wanted, size=size) for wanted, size in columns]
    body = []
    for other in others:
        row = [cell(amounts.number(value, AS_GIVEN)) for value in (other.mean_difference, other.sd)]
        for wanted, size in columns:
            result = method.function(replace(other, power=wanted, size=size), analysis.table.level)
            assert isinstance(result, Estimate)
            row.append(writer.words("size.answer", result=result, unit=method.unit))
        body.append(row)
    caption = Message("size.others", survey=False, asks_power=not plan.power)
    writer.table(caption, [head], body, "r" * len(head), stressed=[others.index(plan)])


def _write_sections(writer: Writer, analysis: Analysis) -> None:
    plan = analysis.data.assumed
    methods = analysis.plan.methods("measure")
    facts = _facts(analysis)
    writer.say("data.sample-size")
    _write_given(writer, plan)
    protocol = [Message("size.means_protocol", **facts), Message("size.dropout", **facts)]
    write_plan(writer, analysis, protocol, introduction="size.for_a_protocol")
    writer.heading(1, Message("size.heading", asks_power=not plan.power))
    writer.say(Message("size.means_notation", **facts), role="introduction")
    for method in methods:
        writer.heading(2, Message("headings.method", method=method))
        said = Message("size.outcome", **_facts(analysis, method))
        write_estimate(writer, method, analysis.estimate(method.id), [said])
    writer.heading(1, "size.others_heading")
    _write_curve(writer, analysis, sizes_of(analysis.estimate(methods[0].id))[0])
    _write_others(writer, analysis, methods[0])


SHAPE = DataShape[PlannedMeans](
    holds=PlannedMeans,
    plan=_plan,
    findings=_findings,
    headline=_headline,
    conclusion=_conclusion,
    answer=lambda analysis: [Message("size.recommendation", is_low=analysis.finding("low_power"), **_facts(analysis))],
    afterword=_afterword,
    limits=lambda analysis: [Message("size.means_limits", **_facts(analysis))],
    write_sections=_write_sections,
    teaching=Teaching(
        lambda writer, data: _write_given(writer, data.assumed, ""),
        lambda _: ("measure", "conclusion"),
        teaching.redrawn_means,
        meaning=lambda analysis, method: Message("size.outcome", **_facts(analysis, method)),
        slips=teaching.slips,
        asking=teaching.asking,
        has_own_size=lambda _: False,
        as_set=teaching.means_as_set,
    ),
)
