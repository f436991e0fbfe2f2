"""What a review says of its subgroups, its moderators, each study's influence and its small studies."""

from collections.abc import Iterator, Mapping
from typing import Any

from studyreport.designs.common.estimates import estimate_cell
from studyreport.designs.common.significance import decision, hypotheses
from studyreport.designs.common.stating import verdict_of
from studyreport.designs.meta.data import Review, random_method
from studyreport.designs.meta.planning import common_method, pooled_studies, scale_in
from studyreport.document import amounts
from studyreport.document.calculations import MOST_ROWS, cut_note, write_working
from studyreport.document.charts import Funnel
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.between_studies import FEWEST_FOR_A_LINE, FEWEST_FOR_EGGER, points_of
from studyreport.methods.estimands import HEDGES_G, ODDS_RATIO, PROPORTION
from studyreport.methods.pooling import Pooling, null_of
from studyreport.methods.registry import METHODS
from studyreport.methods.tails import normal_quantile
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import Interaction

Analysis = TableAnalysis[Review]
_BETWEEN = METHODS["between_subgroups"]
_TIED_TO_THEIR_ERRORS = (ODDS_RATIO, HEDGES_G, PROPORTION)
_SPREAD = ("tau2", "i2")


def interactions(analysis: Analysis) -> tuple[Interaction, ...]:
    found = []
    for part in analysis.subgroups:
        (division,) = part.data.divisions
        test = part.test(_BETWEEN.id)
        verdict = verdict_of(test if test.p else None, analysis.table.alpha)
        found.append(Interaction(division.name, _BETWEEN, test, verdict, len(division.members(None))))
    return tuple(found)


def _of_subgroups(analysis: Analysis, found: Interaction) -> Message:
    return Message("review.subgroups", **found._asdict() | {"method": random_method(analysis.table)})


def _of_a_moderator(analysis: Analysis, entry: Mapping[str, Any]) -> Message:
    if reason := entry["slope"].reason:
        return Message("review.no_slope", name=entry["name"], reason=reason)
    rejects = entry["test"].rejects(analysis.table.alpha)
    facts = {"method": random_method(analysis.table), "is_few": entry["studies"] < FEWEST_FOR_EGGER}
    return Message("review.moderator", rejects=rejects, **entry, **facts)


def _of_influence(analysis: Analysis) -> Iterator[Message]:
    found = analysis.itemised("leave_one_out")
    if not found.entries:
        return
    method = random_method(analysis.table)
    whole = analysis.estimate(method.id)
    each = [(entry["label"], estimate) for entry, estimate in zip(found.entries, found.estimates, strict=True)]
    lowest, *_, highest = sorted(found.estimates, key=lambda estimate: estimate.estimate or 0)
    has_spans = whole.null is not None and all(own.has_interval for own in (whole, *found.estimates))
    turning = [label for label, own in each if own.excludes_null != whole.excludes_null]
    facts = {"has_spans": has_spans, "turning": turning, "whole": whole}
    yield Message("review.influence", method=method, lowest=lowest, highest=highest, **facts)


def _of_small_studies(analysis: Analysis) -> Iterator[Message]:
    if "egger" in analysis.results:
        test = analysis.test("egger")
        code = "findings.small_study_effects" if test.rejects(analysis.table.alpha) else "review.no_asymmetry"
        yield test.reason or Message(code, test=test)


def explored(analysis: Analysis) -> list[Message]:
    subgroups = [_of_subgroups(analysis, found) for found in analysis.statement.interactions]
    moderators = [_of_a_moderator(analysis, entry) for entry in analysis.itemised("moderators").entries]
    caveat = [Message("review.observed")] if subgroups or moderators else []
    small = [] if analysis.finding("small_study_effects") else _of_small_studies(analysis)
    is_linked = "egger" in analysis.results and scale_in(analysis.table) in _TIED_TO_THEIR_ERRORS
    linked = [Message("review.linked", method=random_method(analysis.table))] if is_linked else []
    return [*subgroups, *moderators, *caveat, *_of_influence(analysis), *small, *linked]


def exploring_methods(analysis: Analysis) -> Message:
    """For a paper's paragraph."""
    return Message(
        "review.paper",
        subgroups=[part.table.title for part in analysis.subgroups],
        moderators=[each.name for each in analysis.data.moderators],
        influence="leave_one_out" in analysis.results,
        funnel=_has_funnel(analysis),
        egger="egger" in analysis.results,
    )


def _write_subgroups(writer: Writer, analysis: Analysis, part: Analysis, found: Interaction) -> None:
    method = random_method(analysis.table)
    body = []
    for level in part.strata:
        size = len(pooled_studies(level.table))
        result = level.estimate(method.id)
        if size == 1:
            label = level.data.labels[pooled_studies(level.table)[0]]
            result = analysis.strata[list(analysis.data.labels).index(label)].lead or result
        extras = result.extras
        spread = [
            writer.words(f"review.{key}", **extras) if key in extras else cell(amounts.NO_VALUE) for key in _SPREAD
        ]
        body.append(
            [cell(level.table.title), cell(amounts.count(size)), estimate_cell(writer, method, result), *spread]
        )
    heads = [writer.words("review.studies_heading"), writer.label("estimate_heading", unit=method.unit)]
    head = [cell(found.name), *heads, *(writer.words(f"review.{key}_heading") for key in _SPREAD)]
    writer.heading(2, Message("review.by", name=found.name))
    writer.table(Message("review.subgroups_caption", name=found.name, method=method), [head], body, "lrrrr")
    writer.cite(_BETWEEN)
    if found.test.p:
        writer.say("methods.between_subgroups", role="introduction")
        write_working(writer, found.test.items)
    writer.say(_of_subgroups(analysis, found))


def _write_moderator(writer: Writer, analysis: Analysis, entry: Mapping[str, Any]) -> None:
    writer.cite(METHODS["moderators"])
    writer.heading(2, Message("review.regression_heading", name=entry["name"]))
    if "test" in entry:
        writer.say(Message("review.regression", name=entry["name"]), role="introduction")
        write_working(writer, [*entry["slope"].items, *entry["test"].items])
    writer.say(_of_a_moderator(analysis, entry))


def _write_influence(writer: Writer, analysis: Analysis) -> None:
    found = analysis.itemised("leave_one_out")
    method = random_method(analysis.table)
    body = [
        [cell(entry["label"]), estimate_cell(writer, method, estimate), writer.words("review.tau2", **entry)]
        for entry, estimate in zip(found.entries[:MOST_ROWS], found.estimates, strict=False)
    ]
    estimates = writer.label("estimate_heading", unit=method.unit)
    head = [writer.words("review.left_out"), estimates, writer.words("review.tau2_heading")]
    note = cut_note(len(body), len(found.entries))
    writer.heading(1, "review.influence_heading")
    writer.table(Message("review.influence_caption", method=method), [head], body, "lrr", note=note)
    writer.say(*_of_influence(analysis))


def _has_funnel(analysis: Analysis) -> bool:
    is_wanted = analysis.data.is_sheet or "egger" in analysis.results
    return is_wanted and len(pooled_studies(analysis.table)) >= FEWEST_FOR_A_LINE


def _write_funnel(writer: Writer, analysis: Analysis, pooling: Pooling) -> None:
    scale = scale_in(analysis.table)
    factor = 100 if scale.unit == "points" else 1
    points = list(points_of(pooling).values())
    centre = sum(y / v for y, v in points) / sum(1 / v for _, v in points)
    facts: dict[str, object] = {"method": common_method(analysis.table), "is_few": len(points) < FEWEST_FOR_EGGER}
    facts["null"] = null_of(scale)
    chart = Funnel(
        points=tuple((factor * y, factor * v**0.5) for y, v in points),
        centre=factor * centre,
        reach=normal_quantile(analysis.table.alpha / 2),
        logarithmic=scale.scale == "ratio",
        axis=writer.prose.plain("review.funnel_axis", **facts),
        heading=writer.prose.plain("review.funnel_heading", **facts),
    )
    caption = Message("review.funnel", **facts)
    with writer.naming("figure.funnel"):
        writer.figure(chart, caption, writer.prose.plain(caption))


def _write_small_studies(writer: Writer, analysis: Analysis, pooling: Pooling) -> None:
    writer.heading(1, "review.small_heading")
    _write_funnel(writer, analysis, pooling)
    if "egger" in analysis.results:
        test = analysis.test("egger")
        writer.cite(METHODS["egger"])
        if test.p:
            writer.bullets(hypotheses("review.{}_asymmetry"), "hypotheses")
            writer.say("methods.egger", role="introduction")
            write_working(writer, test.items)
            writer.say(decision(test, analysis.table.alpha))
        writer.say(*_of_small_studies(analysis))


def write_explored(writer: Writer, analysis: Analysis) -> None:
    moderators = analysis.itemised("moderators").entries
    if analysis.subgroups or moderators:
        writer.heading(1, "review.differences_heading")
    for part, found in zip(analysis.subgroups, analysis.statement.interactions, strict=True):
        _write_subgroups(writer, analysis, part, found)
    for entry in moderators:
        _write_moderator(writer, analysis, entry)
    if "leave_one_out" in analysis.results:
        _write_influence(writer, analysis)
    if _has_funnel(analysis) and (pooling := analysis.table.offers(Pooling)):
        _write_small_studies(writer, analysis, pooling)
