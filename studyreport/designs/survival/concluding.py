"""What a time to an event comes to, in words. A hazard ratio is never told as a ratio of risks."""

from collections.abc import Sequence

from studyreport.designs.common.contrasts import contrasts_at_odds, named_contrasts, span_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.levels import MOST_NAMED, groups_in_words, listed_order
from studyreport.designs.common.trends import trend_in_words
from studyreport.designs.common.verdict import cause, comparative_answer, size_of, verdict
from studyreport.designs.survival.planning import RESTRICTED, Analysis, restricted_means
from studyreport.document.naming import in_group
from studyreport.language.wording import Message
from studyreport.methods.followed import TIME, Ending
from studyreport.methods.method import Method
from studyreport.methods.results import AtTimes, Estimate
from studyreport.planner.statement import Figure, Headline, Portrayal

MEDIAN = "median_survival"


def groups_of(analysis: Analysis) -> list[tuple[str, Analysis]]:
    """Each group's own analysis, with the words for where it is. One group is its own, and has none."""
    exposure = analysis.data.exposure
    if not analysis.groups:
        return [("", analysis)]
    return [(in_group(exposure, exposure.levels[row]), analysis.groups[row]) for row in listed_order(exposure)]


def curve_of(part: Analysis) -> AtTimes:
    return next(result for result in part.results.values() if isinstance(result, AtTimes))


def _at_horizon(analysis: Analysis) -> tuple[str, list[tuple[str, Estimate]]] | None:
    """The last landmark that every curve reaches, and each one's height there."""
    data = analysis.data
    if (horizon := data.horizon) is None:
        return None
    heights = [(where, curve_of(part).estimates[data.at.index(horizon)]) for where, part in groups_of(analysis)]
    return data.clock.in_words(horizon), heights


def _heights(analysis: Analysis) -> list[Message]:
    found = _at_horizon(analysis)
    if found is None or len(found[1]) > MOST_NAMED:
        return []
    time, heights = found
    parts = [Message("survival.height", result=result, where=where) for where, result in heights]
    return [Message("survival.heights", time=time, parts=parts)]


def _medians(analysis: Analysis) -> list[Message]:
    groups = groups_of(analysis)
    if analysis.data.competing or len(groups) > MOST_NAMED:
        return []
    medians = [(where, part.estimate(MEDIAN)) for where, part in groups]
    parts = [Message("survival.median_in", result=result, where=where) for where, result in medians]
    is_reached = any(result.estimate is not None for _, result in medians)
    return [Message("survival.medians", parts=parts, is_reached=is_reached, several=len(groups) > 1)]


def _follow_up(analysis: Analysis) -> list[Message]:
    from studyreport.methods.life_table import life_table

    everyone = life_table(*(cohort.numbers for cohort in analysis.data.cohorts))
    return [Message("survival.follow_up", median=everyone.follow_up, longest=float(everyone.times[-1]), style=TIME)]


def _cells(part: Analysis) -> list[Message]:
    (cohort,) = part.data.cohorts
    events = Message("labels.of", part=cohort.events, whole=cohort.size)
    if part.data.competing:
        return [events, Message("live.count", value=cohort.endings[Ending.COMPETING])]
    return [events, Message("survival.median_cell", result=part.estimate(MEDIAN))]


def portrayal(analysis: Analysis) -> Portrayal:
    data = analysis.data
    groups = groups_of(analysis)
    counts = [
        {"events": part.data.cohorts[0].events, "size": part.data.total, "where": where} for where, part in groups
    ]
    if len(counts) > MOST_NAMED:
        counts = [{"events": sum(each.events for each in data.cohorts), "size": data.total, "where": ""}]
    parts = [Message("survival.count", **each) for each in counts]
    return Portrayal(
        Message("survival.counts", parts=parts, head=counts[0], others=parts[1:], is_one=len(groups) == 1),
        headings=(
            "survival.events_heading",
            "survival.competing_heading" if data.competing else "survival.median_heading",
        ),
        cells={part.data.exposure.levels[0]: _cells(part) for _, part in groups},
        follow_up=_follow_up(analysis),
        more=[*_heights(analysis), *_medians(analysis)] if len(groups) > 1 else [],
    )


def meaning(analysis: Analysis, method: Method) -> Message:
    if method.id == RESTRICTED:
        return next(iter(restricted_means(analysis)), None) or stated(analysis, method, "survival.ratio")
    return stated(analysis, method, "survival.ratio")


def _figures_of_one(analysis: Analysis) -> Sequence[Figure]:
    figures = []
    if found := _at_horizon(analysis):
        facts = {"time": found[0], "result": found[1][0][1]}
        parts = ("survival.height_label", "survival.height_value", "survival.height_limits")
        figures.append(Figure(*(Message(key, **facts) for key in parts)))
    if MEDIAN in analysis.results:
        parts = ("survival.median_label", "survival.median_value", "survival.median_limits")
        figures.append(Figure(*(Message(key, result=analysis.estimate(MEDIAN)) for key in parts)))
    return figures


def headline(analysis: Analysis) -> Headline:
    if not analysis.groups:
        return Headline(None, None, figures=_figures_of_one(analysis))
    plan = analysis.plan
    return Headline(plan.primary("measure"), plan.primary("test"), span=span_of(analysis))


def conclusion(analysis: Analysis) -> list[Message]:
    figures = groups_in_words(analysis)
    counts = Message("conclusion.groups", risks=figures)
    if not analysis.groups:
        return [counts, *_heights(analysis), *_medians(analysis)]
    if analysis.statement.effect:
        return [size_of(analysis, figures), *verdict(analysis), *cause(analysis)]
    return [counts, *named_contrasts(analysis), *verdict(analysis), *contrasts_at_odds(analysis), *cause(analysis)]


def answer(analysis: Analysis) -> list[Message]:
    return comparative_answer(analysis) if analysis.groups else [*_heights(analysis), *_medians(analysis)]


def afterword(analysis: Analysis) -> list[Message]:
    found = analysis.statement
    assert found.portrayal
    is_asked = analysis.table.wishes.measure == RESTRICTED and not analysis.finding("non_proportional")
    restricted = restricted_means(analysis) if is_asked else []
    return [*found.portrayal.more, *restricted, *trend_in_words(analysis, "log_rank_trend")]
