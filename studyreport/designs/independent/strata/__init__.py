"""Independent subjects in strata: crude and pooled estimates, effect modification and confounding."""

from functools import partial

from studyreport.designs.common.sampling import redrawn_by_design
from studyreport.designs.common.shape import DataShape, Framing, Teaching
from studyreport.designs.common.slips import two_by_two_slips
from studyreport.designs.common.stratification import adjusted_meaning, stratified_framing
from studyreport.designs.common.tables import events_by_level
from studyreport.designs.independent.concluding import meaning
from studyreport.designs.independent.data import Stratified
from studyreport.designs.independent.planning import divide
from studyreport.designs.independent.sections import framing
from studyreport.designs.independent.strata.concluding import afterword, answer, conclusion, headline, limits, needs
from studyreport.designs.independent.strata.findings import findings_of_strata
from studyreport.designs.independent.strata.planning import plan_strata
from studyreport.designs.independent.strata.sections import write_sections, write_strata_counts
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import scale_of
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan


def _asks(plan: Plan[Stratified]) -> tuple[str, ...]:
    if not plan.data.is_two_by_two:
        return ("hypotheses", "test", "p", "decision", "conclusion")
    scale = scale_of(plan.table).id
    return (scale, "strata", f"mh_{scale}", "confounding", "p", "decision", "conclusion")


def _framing(analysis: TableAnalysis[Stratified], method: Method) -> Framing:
    return (stratified_framing if method.adjusted else framing)(analysis, method)


def _meaning(analysis: TableAnalysis[Stratified], method: Method) -> Message:
    return (adjusted_meaning if method.adjusted else meaning)(analysis, method)


SHAPE = DataShape[Stratified](
    holds=Stratified,
    plan=plan_strata,
    findings=findings_of_strata,
    conclusion=conclusion,
    needs=needs,
    answer=answer,
    afterword=afterword,
    limits=limits,
    headline=headline,
    write_sections=write_sections,
    by_level=events_by_level,
    divide=divide,
    teaching=Teaching(
        partial(write_strata_counts, bare=True),
        _asks,
        redrawn_by_design,
        _framing,
        _meaning,
        slips=two_by_two_slips,
        with_strata=Stratified.with_layers,
    ),
)
