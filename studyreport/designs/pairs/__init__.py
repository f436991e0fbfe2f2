"""Matched and paired designs: a square table that counts pairs."""

from studyreport.designs.common.matched_rows import square_reading
from studyreport.designs.common.sampling import redrawn
from studyreport.designs.common.shape import DataShape, Slips, Teaching
from studyreport.designs.common.slips import Instead, two_by_two_slips
from studyreport.designs.common.square import write_given_pairs
from studyreport.designs.common.tables import TwoWay
from studyreport.designs.pairs.concluding import afterword, answer, conclusion, headline, meaning, needs
from studyreport.designs.pairs.matched_sets import as_sets
from studyreport.designs.pairs.planning import PAIRED_DESIGNS, Pairs, findings_of_pairs, plan_pairs
from studyreport.designs.pairs.sections import framing, write_sections
from studyreport.methods.estimands import ODDS_RATIO, PAIRED_DIFFERENCE
from studyreport.methods.inputs import Cells
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.planner.plan import Plan
from studyreport.study.model import Table

_INSTEAD: Instead = {
    "mcnemar": {"with_correction": "mcnemar_corrected"},
    "mcnemar_corrected": {"without_correction": "mcnemar"},
    "matched_odds_ratio": {"cross_product_of_pairs": "odds_ratio.woolf"},
}
_UNPAIRED = {ODDS_RATIO: "odds_ratio.woolf", PAIRED_DIFFERENCE: "risk_difference.wald", None: "pearson"}


def _asks(plan: Plan[Pairs]) -> tuple[str, ...]:
    statistic = () if (test := plan.primary("test")) and test.exact else ("statistic",)
    measure = ("measure", "interval") if plan.lead else ()
    return ("design", "hypotheses", "test", *statistic, "p", "decision", *measure, "conclusion")


def _slips(table: Table[Pairs], method: Method) -> Slips:
    yield from two_by_two_slips(table, method, _INSTEAD)
    if (pairs := table.data).is_two_by_two and pairs.varies and method.takes is Cells:
        unpaired = TwoWay((pairs.row_totals, pairs.column_totals), *pairs.sides, pairs.design)
        yield "pairing_ignored", METHODS[_UNPAIRED[method.estimand]].run(table.of(unpaired))


def _by_level(pairs: Pairs) -> list[tuple[int, int]]:
    return list(zip(pairs.row_totals, pairs.column_totals, strict=True)) if pairs.design.by_outcome else []


SHAPE = DataShape[Pairs](
    holds=Pairs,
    designs=PAIRED_DESIGNS,
    reading=square_reading(Pairs, as_sets),
    plan=plan_pairs,
    findings=findings_of_pairs,
    conclusion=conclusion,
    answer=answer,
    needs=needs,
    headline=headline,
    afterword=afterword,
    write_sections=write_sections,
    by_level=_by_level,
    teaching=Teaching(write_given_pairs, _asks, redrawn, framing, meaning, slips=_slips),
)
