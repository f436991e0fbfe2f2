"""What a number in independent groups comes to, in words."""

from studyreport.designs.common.contrasts import contrasts_at_odds, named_contrasts, span_of
from studyreport.designs.common.estimates import stated
from studyreport.designs.common.figures_of_samples import sample_facts
from studyreport.designs.common.levels import MOST_NAMED, groups_in_words, listed_order
from studyreport.designs.common.plan_section import contrast_methods
from studyreport.designs.common.trends import trend_in_words
from studyreport.designs.common.verdict import cause, size_of, verdict
from studyreport.designs.means.data import Groups
from studyreport.document.naming import group, in_group
from studyreport.language.wording import Message
from studyreport.methods.anova import Differences
from studyreport.methods.method import Method
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.statement import Headline, Portrayal

Analysis = TableAnalysis[Groups]


def portrayal(analysis: Analysis) -> Portrayal:
    data = analysis.data
    labels = data.exposure.levels
    facts = [sample_facts(sample, data.units) for sample in data.samples]
    rows = listed_order(data.exposure)
    if ranges := len(rows) > MOST_NAMED:
        is_median = analysis.table.design.frequency == "median"
        rows.sort(key=lambda row: data.samples[row].figures.median or 0 if is_median else data.samples[row].mean)
        rows = [rows[0], rows[-1]]
    parts = [Message("means.in_group", where=in_group(data.exposure, labels[row]), **facts[row]) for row in rows]
    cells = [[Message("means.size", **each), Message("means.cell", **each)] for each in facts]
    return Portrayal(
        Message("means.groups", parts=parts, ranges=ranges),
        headings=("means.size_heading", "means.cell_heading"),
        cells=dict(zip(labels, cells, strict=True)),
    )


def meaning(analysis: Analysis, method: Method) -> Message:
    return stated(analysis, method, "means.shift" if method.is_of_ranks else "means.difference")


def headline(analysis: Analysis) -> Headline:
    return Headline(analysis.plan.lead_method, analysis.plan.primary("test"), span=span_of(analysis))


def conclusion(analysis: Analysis) -> list[Message]:
    figures = groups_in_words(analysis)
    if analysis.statement.effect:
        return [size_of(analysis, figures), *verdict(analysis), *cause(analysis)]
    said = [Message("conclusion.groups", risks=figures), *verdict(analysis), *named_contrasts(analysis, most=4)]
    if any(method.is_simultaneous for method in contrast_methods(analysis.plan)):
        said.append(Message("means.simultaneous"))
    return [*said, *contrasts_at_odds(analysis), *cause(analysis)]


def _pairs_that_differ(analysis: Analysis) -> list[Message]:
    pairs = analysis.results.get("tukey_pairs")
    if not isinstance(pairs, Differences) or pairs.reason:
        return []
    exposure = analysis.data.exposure
    parts = []
    for levels, result in pairs.estimates.items():
        if result.excludes_null:
            higher, lower = (group(exposure, level) for level in (levels if result.is_above else levels[::-1]))
            parts.append(Message("means.higher_than", higher=higher, lower=lower))
    return [Message("means.pairs_differ", parts=parts, size=len(parts), is_long=len(parts) > MOST_NAMED)]


def afterword(analysis: Analysis) -> list[Message]:
    effect = analysis.statement.effect
    explained = [Message("means.what_shift_is")] if effect and effect.is_of_ranks else []
    return [*explained, *_pairs_that_differ(analysis), *trend_in_words(analysis, "mean_trend")]


def assumptions(analysis: Analysis) -> list[Message]:
    return [Message("means.limits", method=analysis.statement.test)]
