"""Who was studied: the flow of participants, in words and as a diagram, and then Table 1."""

from collections.abc import Iterator, Sequence

from studyreport.designs.common.group_counts import follow_up
from studyreport.document.naming import group, quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.report.paper.characteristics import write_description
from studyreport.report.paper.flow import Course, allocated, draw_flow
from studyreport.report.paper.lines import Analysis
from studyreport.report.parts import remarks_on_rows
from studyreport.study.whole import Study


def write_participants(writer: Writer, study: Study, tables: Sequence[Analysis]) -> None:
    course = Course(study, tables)
    rows = course.rows
    with writer.about(course.table):
        figure = writer.next_figure if rows.counts_subjects else 0
        said = _of_a_trial(course, figure) if course.is_consort else _in_words(course, figure)
        others = _other_tables(course) if course.is_first_of_several else []
        writer.say(*said, *(follow_up(course.first) if course.is_one else []), *others, *remarks_on_rows(rows))
        if rows.counts_subjects:
            draw_flow(writer, course)
        if description := study.described.description:
            write_description(writer, description, study.described, study.manuscript.table_one)


def _gaps(course: Course) -> dict[str, object]:
    rows = course.rows
    gaps = [Message("flow.gap", name=quoted(name), size=size) for name, size in rows.missing if size]
    return {"gaps": gaps, "overlaps": sum(size for _, size in rows.missing) > rows.excluded}


def _of_a_trial(course: Course, figure: int) -> Iterator[Message]:
    rows = course.rows
    arms = [Message("flow.to_group", size=allocated(arm), label=arm.label) for arm in course.arms]
    others = sum(rows.in_other_groups)
    arms += [Message("flow.to_others", size=others)] if others else []
    assessed = rows.read + course.not_enrolled
    facts = {"assessed": assessed if assessed > course.randomised else 0, "size": course.randomised}
    yield Message("flow.trial", arms=arms, figure=figure, **facts)
    ineligible = sum(sum(arm.ineligible[:-1]) for arm in course.arms)
    lacking = sum(arm.eligible - arm.analysed + arm.ineligible[-1] for arm in course.arms)
    reasons = [Message("flow.not_meeting", size=ineligible)] if ineligible else []
    reasons += (
        [Message("flow.lacked", size=lacking, is_all=lacking == rows.excluded, **_gaps(course))] if lacking else []
    )
    yield Message("flow.trial_analysed", rows=rows, reasons=reasons, others=others)


def _in_words(course: Course, figure: int) -> Iterator[Message]:
    rows = course.rows
    lost = course.lost[:1] if course.is_same else course.lost
    is_whole = not rows.filtered and not any(lost)
    if course.not_enrolled:
        yield Message("flow.enrolled", assessed=rows.read + course.not_enrolled, rows=rows)
    yield Message("flow.opening", rows=rows, is_whole=is_whole, figure=figure)
    if not course.is_same:
        yield Message("flow.varies", least=min(lost), most=max(lost))
        return
    if rows.excluded:
        yield Message("flow.missing", rows=rows, **_gaps(course))
    if rows.unmatched:
        yield Message("flow.unmatched", rows=rows)
    if course.arms or not is_whole:
        yield Message("flow.groups", rows=rows, groups=_groups(course), is_whole=is_whole)


def _groups(course: Course) -> list[Message]:
    is_of_cases = course.table.design.by_outcome and len(course.arms) == 2
    sides = ["cases", "controls"] if is_of_cases else ["first", *("other" for _ in course.arms)]
    return [
        Message("flow.group", size=arm.analysed, group=group(course.by, arm.label), side=side)
        for arm, side in zip(course.arms, sides, strict=False)
    ]


def _other_tables(course: Course) -> list[Message]:
    said = []
    for table in course.tables[1:]:
        if (own := table.accounting) is None:
            continue
        conditions = [condition for condition in own.conditions if condition not in course.rows.conditions]
        if conditions or own.analysed != course.rows.analysed:
            said.append(Message("flow.other", title=table.title, rows=own, conditions=conditions))
    return [Message("flow.first", title=course.table.title), *said] if said else []
