"""The sections of a plan: the assumptions, the working, a curve, and what other assumptions would need."""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from studyreport.designs.common.estimates import write_estimate
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.sample_size.data import Planned
from studyreport.designs.sample_size.telling import Analysis, facts_of, meaning, protocol, sizes_of
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.blocks import Cell
from studyreport.document.charts import Plot
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.results import Estimate
from studyreport.methods.sample_size import Assumed, Comparison, Survey, power, with_size
from studyreport.methods.tails import normal_quantile
from studyreport.working.numbers import AS_GIVEN

_POINTS = 60
POWERS = (Fraction(4, 5), Fraction(9, 10))


def _given(share: Fraction) -> Cell:
    return cell(amounts.number(100 * share) + "%")


def sampling_rows(plan: Assumed) -> dict[str, Cell]:
    given = {"cluster_size": plan.cluster_size, "icc": plan.icc, "population": getattr(plan, "population", None)}
    if not plan.cluster_size and plan.design_effect != 1:
        given["design_effect"] = plan.design_effect
    return {key: cell(amounts.number(value, AS_GIVEN)) for key, value in given.items() if value is not None}


def write_given(writer: Writer, data: Planned, caption: str = "") -> None:
    """The effect in the form that the study gave it, so that a student has the rest to work out."""
    plan = data.assumed
    rows: list[tuple[str, Cell]] = []
    if isinstance(plan, Survey):
        rows += [("proportion", _given(plan.proportion)), ("half_width", _given(plan.half_width))]
    else:
        key = data.effect or "exposed_risk"
        effect = facts_of(data)[key.replace("case_exposure", "exposed").replace("exposed_risk", "exposed")]
        assert isinstance(effect, Fraction)
        rows.append(("reference", _given(plan.reference)))
        rows.append((key, cell(amounts.number(effect)) if key.endswith("ratio") else _given(effect)))
        rows += [("margin", _given(abs(plan.margin)))] if plan.margin else []
        rows.append(("ratio", cell(amounts.number(plan.ratio))))
        rows.append(("power", _given(plan.power)) if plan.power else ("n", cell(amounts.count(plan.size or 0))))
    rows += sampling_rows(plan).items()
    if plan.dropout:
        rows.append(("dropout", _given(plan.dropout)))
    rows.append(
        (
            "confidence" if isinstance(plan, Survey) else "alpha",
            writer.words("size.level", survey=isinstance(plan, Survey)),
        )
    )
    head = [writer.words("size.assumption"), writer.words("size.value")]
    writer.table(caption, [head], ([writer.words(f"size.row_{key}"), value] for key, value in rows), "lr")


def sizes_around(size: int) -> list[int]:
    """For a curve. They lie closest together where it bends."""
    return sorted({max(1, round(2.5 * size * (step / _POINTS) ** 1.5)) for step in range(1, _POINTS + 1)})


def _write_curve(writer: Writer, analysis: Analysis, result: Estimate) -> None:
    plan = analysis.data.assumed
    level = analysis.table.level
    prose = writer.prose
    size = sizes_of(result)[0]

    def height(count: int) -> float:
        if isinstance(plan, Comparison):
            return 100 * float(power(with_size(plan, count), level).estimate or 0)
        effective = count * (1 - plan.dropout) / plan.design_effect
        left = max(Fraction(0), (plan.population - effective) / (plan.population - 1)) if plan.population else 1
        spread = plan.proportion * (1 - plan.proportion) * left / effective
        return 100 * normal_quantile(level.alpha / 2) * math.sqrt(spread)

    counts = sizes_around(size)
    is_survey = isinstance(plan, Survey)
    points = tuple((float(count), height(count)) for count in counts)
    value = unmarked(amounts.number(height(size), "percent"))
    mark = prose.plain("size.mark", size=size, value=value, survey=is_survey)
    top = 3 * (height(size) or 1) if is_survey else 100
    axes = (prose.plain(f"size.{key}", survey=is_survey) for key in ("axis", "side"))
    caption = Message("size.curve", survey=is_survey, dropout=plan.dropout)
    chart = Plot(points, (size, height(size)), mark, next(axes), next(axes), top)
    writer.figure(chart, caption, f"{prose.plain(caption)} {mark}.")


def _other_effects(plan: Comparison, by_odds: bool) -> Iterator[Comparison]:
    """Smaller and larger effects; then the same ratio on a lower and a higher baseline."""
    p1, p0 = plan.exposed, plan.reference
    for share in (Fraction(1, 2), Fraction(3, 4), 1, Fraction(5, 4)):
        yield replace(plan, exposed=p1 + (share - 1) * plan.room)
    for other in (p0 * Fraction(3, 4), p0 * Fraction(5, 4)):
        odds = p1 * (1 - p0) * other / ((1 - p1) * p0 * (1 - other)) if other < 1 else Fraction(0)
        yield replace(plan, reference=other, exposed=odds / (1 + odds) if by_odds else other * p1 / p0)


def _write_others(writer: Writer, analysis: Analysis, method: Method) -> None:
    data = analysis.data
    level = analysis.table.level
    body: list[list[Cell]] = []
    stressed: list[int] = []
    plan = data.assumed

    def answer(other: Comparison | Survey) -> Cell:
        result = method.function(other, level)
        assert isinstance(result, Estimate)
        return writer.words("size.answer", result=result, unit=method.unit)

    if isinstance(plan, Survey):
        shares = sorted({plan.proportion / 2, plan.proportion, (plan.proportion + Fraction(1, 2)) / 2, Fraction(1, 2)})
        shares = shares if plan.proportion <= 0.5 else [*shares[1:], (1 + plan.proportion) / 2]
        widths = [plan.half_width * factor for factor in (Fraction(1, 2), 1, Fraction(3, 2), 2)]
        head = [writer.words("size.row_proportion"), *(cell("±" + amounts.number(100 * w) + "%") for w in widths)]
        body = [[_given(p), *(answer(replace(plan, proportion=p, half_width=w)) for w in widths)] for p in shares]
        stressed = [shares.index(plan.proportion)]
    else:
        by_odds = data.design == "case-control" or data.effect == "odds_ratio"
        sizes = sorted({max(1, (plan.size or 0) // 2), plan.size or 0, 2 * (plan.size or 0)})
        columns = (
            [{"power": each} for each in sorted({*POWERS, plan.power})] if plan.power else [{"size": n} for n in sizes]
        )
        head = [
            writer.words(f"size.row_{key}")
            for key in ("reference", "exposed_risk", "odds_ratio" if by_odds else "risk_ratio")
        ]
        head += [writer.words("size.column", **{"power": None} | column) for column in columns]
        possible = (each for each in _other_effects(plan, by_odds) if 0 < each.exposed < 1 and each.reference < 1)
        for other in (each for each in possible if each.room * plan.room > 0):
            if other == plan:
                stressed.append(len(body))
            ratio = facts_of(replace(data, assumed=other))["odds_ratio" if by_odds else "risk_ratio"]
            assert isinstance(ratio, Fraction)
            figures = [_given(other.reference), _given(other.exposed), cell(amounts.number(ratio, "ratio"))]
            body.append([*figures, *(answer(replace(other, **column)) for column in columns)])
    caption = Message("size.others", survey=isinstance(plan, Survey), asks_power=data.asks_power)
    writer.table(caption, [head], body, "r" * len(head), stressed=stressed)


def _write_formulas(writer: Writer, analysis: Analysis, methods: list[Method]) -> None:
    body = []
    for method in methods:
        sizes = sizes_of(analysis.estimate(method.id))
        counts = (cell(amounts.count(size)) for size in (*sizes, sum(sizes)))
        body.append([writer.words("size.formula", method=method), *counts, writer.words(f"differs.{method.id}")])
    head = [
        writer.label("method"),
        writer.words("size.first"),
        writer.words("size.second"),
        writer.label("total"),
        writer.label("differs"),
    ]
    writer.table("size.formulas", [head], body, "lrrrl", stressed=[0])


def write_sections(writer: Writer, analysis: Analysis) -> None:
    methods = analysis.plan.methods("measure")
    data = analysis.data
    writer.say("data.sample-size")
    write_given(writer, data, "size.caption")
    write_plan(writer, analysis, protocol(analysis), introduction="size.for_a_protocol")
    writer.heading(1, Message("size.heading", asks_power=data.asks_power))
    writer.say(Message("size.notation", survey=isinstance(data.assumed, Survey), **facts_of(data)), role="introduction")
    for method in methods:
        writer.heading(2, Message("headings.method", method=method))
        write_estimate(writer, method, analysis.estimate(method.id), [meaning(analysis, method)])
    if len(methods) > 1:
        _write_formulas(writer, analysis, methods)
    writer.heading(1, "size.others_heading")
    _write_curve(writer, analysis, analysis.estimate(methods[0].id))
    _write_others(writer, analysis, methods[0])
