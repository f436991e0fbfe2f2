"""The sections for a time to an event."""

from studyreport.designs.common import estimates
from studyreport.designs.common.contrasts import write_each_contrast, write_requested_contrasts
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.shape import Framing
from studyreport.designs.common.significance import hypotheses, write_test, write_tests
from studyreport.designs.survival.concluding import MEDIAN, curve_of, groups_of, meaning
from studyreport.designs.survival.curves import write_curves, write_heights
from studyreport.designs.survival.planning import Analysis, curve_methods
from studyreport.document import amounts
from studyreport.document.calculations import write_working
from studyreport.document.naming import heading_tag
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.followed import Ending
from studyreport.methods.log_rank import risk_sets
from studyreport.methods.method import KINDS, Method

_MOST_WORKED = 3


def _write_counts(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    endings = {Ending.EVENT: "labels.events", Ending.COMPETING: "survival.competing_heading"}
    endings = (endings if data.competing else {Ending.EVENT: endings[Ending.EVENT]}) | {
        Ending.CENSORED: "survival.censored"
    }
    head = [cell(data.exposure.name), writer.label("size"), *map(writer.words, endings.values())]
    body = []
    for _, part in groups_of(analysis):
        (cohort,) = part.data.cohorts
        counts = (cohort.size, *(cohort.endings[ending] for ending in endings))
        body.append([cell(part.data.exposure.levels[0]), *(cell(amounts.count(count)) for count in counts)])
        if MEDIAN in part.results:
            body[-1].append(writer.words("survival.median_cell", result=part.estimate(MEDIAN)))
    if not data.competing:
        head.append(writer.words("survival.median_heading"))
    writer.table("survival.counts_caption", [head], body, "l" + "r" * (len(head) - 1))


def _write_group(writer: Writer, part: Analysis) -> None:
    """Its life table, the limits at the first landmark that has any, and its median."""
    curve = curve_of(part)
    write_working(writer, curve.items)
    for time, result in zip(part.data.at, curve.estimates, strict=True):
        if result.items:
            writer.say(Message("survival.limits_at", time=part.data.clock.in_words(time)), role="introduction")
            write_working(writer, result.items)
            break
    if MEDIAN in part.results:
        writer.say(Message("survival.own_median", result=part.estimate(MEDIAN)))


def _write_each_group(writer: Writer, analysis: Analysis) -> None:
    parts = [part for _, part in groups_of(analysis)]
    writer.cite(*parts[0].plan.methods(*KINDS))
    writer.heading(1, "survival.heading")
    write_heights(writer, analysis)
    if not writer.worked:
        return
    writer.say(Message("survival.how", is_cut=len(parts) > _MOST_WORKED))
    for part in parts if len(parts) <= _MOST_WORKED else parts[:1]:
        if analysis.groups:
            label = heading_tag(analysis.data.exposure, part.table.title)
            writer.heading(2, Message("means.group_heading", label=label))
        _write_group(writer, part)


def framing(analysis: Analysis, method: Method) -> Framing:
    alternative = analysis.test(method.id).alternative
    stated = hypotheses("survival.{}_trend" if method.order else "survival.{}_hypothesis", alternative=alternative)
    return Framing(stated, Message("survival.conditions", smallest=min(risk_sets(analysis.data).expected)))


def _write_comparison(writer: Writer, analysis: Analysis) -> None:
    plan = analysis.plan
    tests = plan.methods("test")
    writer.heading(1, Message("headings.tests", several=len(tests) > 1))
    write_tests(writer, analysis, tests, framing)
    if measures := plan.methods("measure"):
        writer.heading(1, "headings.measures")
        writer.say("survival.cox")
        estimates.write_measures(writer, analysis, measures, meaning)
    write_each_contrast(writer, analysis)
    write_requested_contrasts(writer, analysis)
    for check in plan.methods("check"):
        test = analysis.test(check.id)
        writer.heading(1, "survival.check_heading")
        write_test(writer, check, test, analysis.table.alpha, hypotheses("survival.{}_proportional"))
        if test.p:
            writer.say(Message("survival.checked", rejects=test.rejects(analysis.table.alpha)))
    estimates.write_cross_check(writer, analysis, ["log_rank", "log_rank_simple", "hazard_ratio"])


def write_sections(writer: Writer, analysis: Analysis) -> None:
    data = analysis.data
    plan = analysis.plan
    portrayal = analysis.statement.portrayal
    assert portrayal
    has_reference = plan.lead or plan.contrasts
    said = Message(
        "survival.comparison", several=bool(analysis.groups), has_reference=has_reference, censored=data.censored
    )
    writer.say("survival.design", said, *portrayal.follow_up)
    _write_counts(writer, analysis)
    write_curves(writer, analysis)
    paragraph = [curve_methods(data)]
    if test := plan.primary("test"):
        paragraph = [Message("survival.paper", method=test, test=analysis.test(test.id), has_reference=has_reference)]
    write_plan(writer, analysis, paragraph)
    _write_each_group(writer, analysis)
    if analysis.groups:
        _write_comparison(writer, analysis)


def write_in_paper(writer: Writer, analysis: Analysis) -> None:
    checks = analysis.plan.methods("check")
    writer.cite(*analysis.groups[0].plan.methods(*KINDS), *checks)
    parts = [
        Message("survival.check_of_model", test=test, is_adjusted=each.adjusted, has_models=len(checks) > 1)
        for each in checks
        if (test := analysis.test(each.id)).p
    ]
    checked = [Message("survival.check_in_paper", parts=parts)]
    has_said = analysis.finding("non_proportional")
    see = Message("survival.see", figure=writer.next_figure, table=writer.next_table if analysis.data.at else 0)
    writer.say(see, *(() if has_said else checked))
    write_curves(writer, analysis)
    write_heights(writer, analysis)
