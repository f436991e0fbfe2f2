"""A study from a data file as one paper: a summary, one methods section, and results in a few tables and figures."""

from collections.abc import Sequence

from studyreport.designs.additions import margin, subgroups
from studyreport.designs.common.estimates import interval_of, write_forest
from studyreport.designs.common.verdict import e_value
from studyreport.designs.registry import conclusion_of, shape_of
from studyreport.document.blocks import Bullets, Cell, Paragraph
from studyreport.document.charts import Interval
from studyreport.document.naming import quoted
from studyreport.document.writer import Writer
from studyreport.labels import answers_of
from studyreport.language.wording import Message, Text, spans
from studyreport.methods.method import KINDS, Method
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import StudyAnalysis
from studyreport.report.names import Name, names_in
from studyreport.report.paper import text
from studyreport.report.paper.lines import (
    Analysis,
    columns_of,
    has_primary,
    is_adjusted,
    is_screening,
    lines_of,
    method_in,
    scales_of,
)
from studyreport.report.paper.methods import write_methods
from studyreport.report.paper.participants import write_participants
from studyreport.report.paper.results_table import write_results_table
from studyreport.report.parts import remarks_on, write_key_figures, write_passage

_MOST_EXPOSURES_TOLD = 6
_MOST_IN_A_SUMMARY = 4


def reads_as_one(analysis: StudyAnalysis) -> bool:
    """Whether the tables come from one file, and can share a table of results."""
    tables = analysis.study.tables
    if not all(table.accounting for table in tables) or not all(map(lines_of, analysis.tables)):
        return False
    # The flow and Table 1 are the first table's, so it must hold everyone in the others.
    first, *others = ({*table.accounting.conditions} for table in tables if table.accounting)
    if not all(first <= conditions for conditions in others):
        return False
    settings = {(t.design.id, t.design.frequency, t.alpha, t.accounting and t.accounting.source) for t in tables}
    return len(settings) == 1 and len(scales_of(analysis.tables)) == 1


def title_of(writer: Writer, analysis: StudyAnalysis) -> str:
    """For a study of several tables that gives itself none."""
    first, tables = analysis.tables[0], analysis.tables
    is_one_outcome = len({each.data.sides[1] for each in tables}) == 1
    kind = "one" if has_primary(tables) else "exposures" if is_one_outcome and first.table.is_one_of_many else "other"
    return writer.prose.about(first.table).plain("paper.title", kind=kind, title=analysis.study.title)


def write_paper(writer: Writer, analysis: StudyAnalysis) -> None:
    tables, first = analysis.tables, analysis.tables[0]
    is_one = has_primary(tables)
    shape = shape_of(first.table)
    # Shares and subgroups are told in their own places.
    numbers = [m for m in shape.afterword(first) if is_one and m.code != "crude_shares"]
    numbers = [message for message in numbers if not message.key.startswith("subgroups.")]
    sensitivity = e_value(first) if is_one else []
    told = [method for message in numbers if isinstance(method := message.facts.get("method"), Method)]
    with writer.about(first.table):
        writer.heading(1, "headings.summary")
        write_abstract(writer, tables)
        write_passage(writer, analysis, "background")
        writer.heading(1, "headings.methods")
        write_passage(writer, analysis, "methods", headed=False)
        also = [
            *(method for method in told if method.kind == "measure"),
            *(name.method for _, name in _requested(tables) if name.method),
        ]
        writer.cite(*also, *[METHODS["e_value"]] * bool(sensitivity))
        write_methods(writer, tables, also, bool(sensitivity))
        writer.heading(1, "headings.results")
        write_passage(writer, analysis, "results", headed=False)
        writer.heading(2, "paper.participants")
        write_participants(writer, analysis)
        writer.heading(2, Message("paper.main", several=len(tables) > 1, is_one=is_one))
        if is_one:
            _write_outcomes(writer, tables, numbers)
        else:
            _write_exposures(writer, tables)
        _write_requested(writer, tables)
        _write_subgroups(writer, tables)
        writer.heading(2, "paper.limits_heading")
        writer.say(*shape.limits(first), *sensitivity)


def _said(writer: Writer, analysis: Analysis, messages: Sequence[Message]) -> str:
    return " ".join(filter(None, map(writer.prose.about(analysis.table).markup, messages)))


def _say_each(writer: Writer, parts: Sequence[tuple[Analysis, Sequence[Message]]]) -> None:
    """One paragraph, of sentences about several tables."""
    if said := " ".join(filter(None, (_said(writer, *part) for part in parts))):
        writer.blocks.append(Paragraph(spans(said)))


def _under_title(writer: Writer, analysis: Analysis, messages: Sequence[Message]) -> str:
    title = writer.prose.markup("paper.titles", titles=[analysis.table.title])
    return f"{title} {_said(writer, analysis, messages)}"


def _of_several(writer: Writer, tables: Sequence[Analysis]) -> list[str]:
    """Tables that the author wrote out are told in that order. Only of a list of exposures does the strongest lead."""
    first, found = tables[0], [each for each in tables if text.is_significant(each)]
    if is_screening(tables):
        strongest = min(tables, key=lambda each: text.p_of(each) or 2)
        named = [Message("paper.strongest", title=quoted(strongest.table.title))] * (len(found) > 1)
        said = [_said(writer, first, [text.overall(tables), *named])]
        said += [_said(writer, strongest, text.result_of(strongest))] if found else []
    else:
        said = [_under_title(writer, each, text.result_of(each)) for each in tables[:_MOST_IN_A_SUMMARY]]
        said += [_said(writer, first, [Message("paper.more", size=len(tables) - len(said))])] * (
            len(said) < len(tables)
        )
    is_observed = not first.table.design.randomised
    return (
        said
        + [_said(writer, first, [Message("conclusion.cause", claim=first.statement.claim, rejects=bool(found))])]
        * is_observed
    )


def write_abstract(writer: Writer, tables: Sequence[Analysis]) -> None:
    """What the study found, and the cautions of all its tables."""
    first, sizes = tables[0], {each.table.accounting.analysed for each in tables if each.table.accounting}
    is_one = has_primary(tables)
    size = Message("paper.size", rows=first.table.accounting, varies=len(sizes) > 1 and not is_one, most=max(sizes))
    writer.say(*[Message("data.question", question=first.table.question)] * bool(first.table.question))
    if is_one:
        writer.say(size, *conclusion_of(first), role="lead")
    else:
        said = [_said(writer, first, [size]), *_of_several(writer, tables)]
        writer.blocks.append(Paragraph(spans(" ".join(filter(None, said))), "lead"))
    lead = {_said(writer, first, [message]) for message in conclusion_of(first)} if is_one else set()
    for note in _gathered(writer, tables, [remarks_on(each) for each in tables], lead):
        writer.blocks.append(Paragraph(note, "note"))
    if is_one and writer.worked:
        write_key_figures(writer, first)
    cautions = [[found.message for found in each.findings if found.is_caution] for each in tables]
    if items := _gathered(writer, tables, cautions, lead):
        writer.blocks.append(Bullets(items, "cautions", writer.prose.text("labels.cautions", several=len(items) > 1)))


def _gathered(
    writer: Writer, tables: Sequence[Analysis], messages: Sequence[Sequence[Message]], but: set[str]
) -> tuple[Text, ...]:
    """Each thing once, with the names of its tables unless it holds of them all."""
    users: dict[str, list[str]] = {}
    for analysis, own in zip(tables, messages, strict=True):
        for said in (_said(writer, analysis, [message]) for message in own):
            if analysis is not tables[0] or said not in but:
                users.setdefault(said, []).append(analysis.table.title)
    return tuple(
        spans(said if len(titles) == len(tables) else f"{writer.prose.markup('paper.titles', titles=titles)} {said}")
        for said, titles in users.items()
    )


def _write_outcomes(writer: Writer, tables: Sequence[Analysis], numbers: Sequence[Message]) -> None:
    first, pointer = tables[0], Message("paper.see", number=writer.next_table, several=len(tables) > 1)
    result = text.result_of(first)
    told = {_said(writer, first, [message]) for message in result}
    more = (text.in_brief(message) for message in numbers if _said(writer, first, [message]) not in told)
    writer.say(pointer, *result, *more)
    opening = [(first, [Message("paper.secondary", several=len(tables) > 2)])] * (len(tables) > 1)
    _say_each(writer, [*opening, *((each, text.result_of(each)) for each in tables[1:])])
    write_results_table(writer, tables)
    if first.table.margin:
        margin.write_figure(writer, first)
    if first.strata and is_adjusted(first) and not (first.contrasts or first.subgroups or first.table.covariates):
        writer.say(Message("paper.see_strata", number=writer.next_figure))
        subgroups.write_plot(writer, first, shape_of(first.table), [first])


def _write_exposures(writer: Writer, tables: Sequence[Analysis]) -> None:
    opening = Message("paper.see_exposures", number=writer.next_table, figure=writer.next_figure)
    if is_screening(tables):
        told = [each for each in tables if len(tables) <= _MOST_EXPOSURES_TOLD or text.is_significant(each)]
        rest = [(tables[0], [Message("paper.others", size=len(tables) - len(told), told=bool(told))])]
        parts = [(each, text.exposure_of(each)) for each in told] + rest * (len(told) < len(tables))
        _say_each(writer, [(tables[0], [opening]), *parts])
    else:
        writer.say(opening)
        writer.blocks += (Paragraph(spans(_under_title(writer, each, text.result_of(each)))) for each in tables)
    write_results_table(writer, tables)
    _write_plot(writer, tables)


def _write_plot(writer: Writer, tables: Sequence[Analysis]) -> None:
    """A row that has no adjusted estimate keeps its crude one, and says so."""
    rows, lead, columns = list[Interval](), None, columns_of(tables)
    for analysis in tables:
        exposure, title = analysis.data.sides[0], analysis.table.title
        facts = {"title": title, "reference": exposure.levels[exposure.focus]}
        is_shared = len(exposure.levels) == 2 and all(each.data.sides[0] == exposure for each in tables)
        for label, part in ((line.label, line.part) for line in lines_of(analysis) if line.part):
            found = [(c, m) for c in columns if (m := method_in(part, c)) and part.estimate(m.id).estimate is not None]
            if found:
                column, lead = found[-1]
                words = {
                    "is_yes": is_shared or answers_of(exposure.levels) == [True, False],
                    "crude": column != columns[-1],
                }
                name = writer.prose.plain("paper.against", label=label, **facts, **words)
                rows.append(interval_of(writer.prose, name, lead, part.estimate(lead.id)))
    if lead:
        null, quantity = int(lead.scale == "ratio"), lead.quantity_in(tables[0].table.design)
        axis = Message("measures.quantity_axis", quantity=quantity, null=null)
        has_one_margin = len({each.table.margin for each in tables}) == 1 and not columns[-1].is_adjusted
        line = margin.line_of(writer, tables[0].table) if has_one_margin else None
        caption = Message("paper.forest", quantity=quantity, adjusted=columns[-1].is_adjusted, margin=bool(line))
        write_forest(writer, rows, null, axis, caption, margin=line)


def _write_subgroups(writer: Writer, tables: Sequence[Analysis]) -> None:
    for analysis in (each for each in tables if each.subgroups):
        with writer.about(analysis.table):
            writer.heading(2, "subgroups.heading")
            writer.cite(subgroups.interaction(analysis.subgroups[0])[0])
            start = len(writer.blocks)
            number = writer.next_figure
            subgroups.write_plot(writer, analysis, shape_of(analysis.table))
            pointer = [Message("paper.see_subgroups", number=number)] if writer.next_figure > number else []
            writer.blocks.insert(start, Paragraph(writer.sentences(*pointer, *subgroups.in_words(analysis))))


def _requested(tables: Sequence[Analysis]) -> list[tuple[Analysis, Name]]:
    """What `methods` and `measure` ask for beyond the table of results, as far as it is a number."""
    found = []
    for analysis in tables:
        main = analysis.plan.primary("measure") if analysis.table.wishes.measure else None
        for path, part in [((), analysis), *(((("contrasts", at),), c) for at, c in enumerate(analysis.contrasts))]:
            asked = [choice.method for choice in part.plan.worked(*KINDS) if choice.role == "requested"]
            asked += [main] if main and not path and main.scale == "other" else []
            found += [(analysis, Name(method, "", path)) for method in asked if method.id in names_in(part.plan)]
    return found


def _write_requested(writer: Writer, tables: Sequence[Analysis]) -> None:
    from studyreport.report.passages import result_text

    body = []
    for analysis, name in _requested(tables):
        level = name.within(analysis).data.sides[0].levels[0] if name.path else ""
        title = ": ".join(filter(None, [analysis.table.title * (len(tables) > 1), level]))
        method = writer.prose.about(analysis.table).text("paper.further", method=name.method, title=title)
        body.append([Cell(method), Cell(result_text(writer.prose, analysis, name))])
    if body:
        writer.say(Message("paper.see_further", number=writer.next_table))
        writer.table("paper.further_caption", [[writer.label("method"), writer.label("result")]], body, "ll")
