"""A review's forest plot: each study's counts and weight, any subgroups with their subtotals, and the whole."""

from collections.abc import Iterator, Mapping, Sequence

from studyreport.designs.common import estimates
from studyreport.designs.meta.concluding import prediction
from studyreport.designs.meta.data import Review, Sheet, Studies, random_method
from studyreport.designs.meta.planning import pooled_studies, q_test
from studyreport.document import amounts
from studyreport.document.amounts import unmarked
from studyreport.document.charts import Interval
from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.study_effects import OneGroup
from studyreport.planner.analysis import TableAnalysis

_MOST_PAGES = 20


def _counts(data: Review, studies: Sequence[int]) -> tuple[str, ...]:
    """For each group, its events and its size; or of means, its size."""
    sizes = data.sizes_of(studies)
    events: Sequence[int] = ()
    if isinstance(data, Studies):
        events = [sum(data.strata[study].counts[group][0] for study in studies) for group in (0, 1)]
    elif isinstance(data, Sheet) and data.form == "shares":
        events = [sum(each.events for study in studies if isinstance(each := data.studies[study][1], OneGroup))]
    columns = zip(events, sizes, strict=True) if events else zip(sizes)
    return tuple("/".join(map(amounts.count, column)) for column in columns)


class _Rows:
    def __init__(self, prose: Prose, analysis: TableAnalysis[Review]) -> None:
        self.prose = prose
        self.analysis = analysis
        self.data = analysis.data
        self.method = random_method(analysis.table)
        self.pooled = pooled_studies(analysis.table)
        weights = analysis.results[self.method.id].extras.get("weights")
        self.weights: Sequence[float] = weights if isinstance(weights, list) else ()

    def _weighted(self, row: Interval, studies: Sequence[int]) -> Interval:
        share = sum(self.weights[study] for study in studies) if self.weights else 0
        text = f"{row.text} · {unmarked(amounts.percent(share))}" if share else row.text
        size = 2 * share / max(self.weights) if share else 1
        return row._replace(text=text, size=size, columns=_counts(self.data, studies))

    def study(self, study: int, is_inner: bool = False) -> Interval:
        part = self.analysis.strata[study]
        row = estimates.interval_of(self.prose, part.table.title, self.method, part.lead)
        return self._weighted(row, [study])._replace(is_inner=is_inner)

    def note(self, key: str, facts: Mapping[str, object], is_inner: bool = False) -> Interval:
        text = self.prose.plain(f"review.{key}", **facts)
        return Interval(text, "", None, None, None, last=True, is_inner=is_inner, is_note=True)

    def _subgroup(self, label: str, studies: Sequence[int], part: TableAnalysis[Review] | None) -> Iterator[Interval]:
        yield Interval(label, "", None, None, None, is_heading=True)
        yield from (self.study(study, is_inner=True) for study in studies)
        if part and part.lead and part.lead.estimate is not None:
            name = self.prose.plain("review.subtotal")
            row = estimates.interval_of(self.prose, name, self.method, part.lead, stressed=True, pooled=True)
            yield self._weighted(row, [each for each in studies if each in self.pooled])._replace(is_inner=True, size=1)
            yield self.note("spread_row", {"test": None, **part.lead.extras}, is_inner=True)

    def studies(self) -> Iterator[Interval]:
        """In the subgroups of the first variable, if there are any."""
        if not self.data.divisions:
            yield from map(self.study, range(len(self.data.labels)))
            return
        division = self.data.divisions[0]
        for part in self.analysis.subgroups[0].strata:
            studies = division.members(division.levels.index(part.table.title))
            yield from self._subgroup(f"{division.name}: {part.table.title}", studies, part)
        if unplaced := division.members(None):
            yield from self._subgroup(self.prose.plain("review.unplaced", name=division.name), unplaced, None)

    def whole(self) -> Iterator[Interval]:
        analysis = self.analysis
        prose = self.prose
        for method in analysis.plan.unasked("measure"):
            is_lead = method == analysis.statement.measure
            label = prose.plain("meta.row", method=method)
            row = estimates.interval_of(prose, label, method, analysis.estimate(method.id), is_lead, pooled=True)
            yield row._replace(columns=_counts(self.data, self.pooled) if is_lead and self.pooled else ())
        if predicted := prediction(analysis):
            row = estimates.interval_of(prose, prose.plain("meta.prediction_row"), self.method, predicted, last=True)
            limits = prose.plain("labels.limits", result=predicted, unit=self.method.unit)
            yield row._replace(estimate=None, text=limits)
        if "i2" in (extras := analysis.results[self.method.id].extras):
            yield self.note("spread_row", {"test": analysis.test(q_test(analysis.table).id), **extras})
        yield from (
            self.note("between_row", {"test": each.test}) for each in analysis.statement.interactions[:1] if each.test.p
        )


def write_forest(writer: Writer, analysis: TableAnalysis[Review]) -> None:
    rows = _Rows(writer.prose, analysis)
    method = rows.method
    null = analysis.estimate(method.id).null
    own = list(dict.fromkeys(found for part in analysis.strata if (found := part.plan.primary("measure"))))
    writer.cite(*own)
    groups = analysis.data.sides[0].levels if analysis.table.design.compares else [writer.prose.plain("review.events")]
    columns = tuple(groups) if analysis.data.total else ()
    axis = Message("review.axis", method=method, null=null)
    is_padded = bool(rows.weights and null) and analysis.finding("zero_cell") is not None
    caption = Message("meta.forest", weighted=bool(rows.weights), methods=own, is_padded=is_padded)
    heading = "meta.forest_heading" if rows.weights else "labels.estimate_heading"
    intervals = [*rows.studies(), *rows.whole()]
    estimates.write_forest(writer, intervals, null, axis, caption, heading, columns, pages=_MOST_PAGES)
