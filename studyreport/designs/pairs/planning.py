"""The designs, the data, the plan and the findings for pairs."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from studyreport.designs.common.contrasts import against_reference
from studyreport.designs.common.plan_section import withhold_risks
from studyreport.designs.common.square import Matched
from studyreport.language.wording import Message
from studyreport.methods import needs
from studyreport.methods.conditional import CONDITIONAL, leads
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding, shared_findings
from studyreport.study.design import Design
from studyreport.study.model import Table
from studyreport.study.participants import Matching

ENOUGH_DISCORDANT = 25
MCNEMAR_TESTS = ("mcnemar", "mcnemar_corrected", "mcnemar_exact", "mcnemar_midp")
_MATCHED = ("matched", "matched pairs", "pair-matched case-control")
_PAIRED = ("before-after", "before and after", "pre-post", "crossover")
_OBSERVED = (needs.PAIRS.scope, needs.OBSERVATIONAL.scope)
PAIRED_DESIGNS = (
    Design(
        "matched-case-control",
        "matched case-control study",
        _MATCHED,
        "outcome",
        _OBSERVED,
        unit="pairs",
        about="Each case was matched with one or more controls of its own.",
    ),
    Design(
        "paired",
        "paired study",
        _PAIRED,
        "exposure",
        (needs.PAIRS.scope,),
        frequency="proportion",
        unit="pairs",
        about="The same subjects were measured twice, as before and after.",
    ),
)


class Pairs(Matched):
    kind = "pairs"

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is not Matching:
            return super().input_for(kind, table)
        if self.is_two_by_two or not self.design.by_outcome:
            return None
        levels = range(len(self.counts))
        alone = [tuple(int(level == own) for level in levels) for own in levels]
        cells = ((row, column) for row in levels for column in levels if self.counts[row][column])
        sets = tuple(((alone[row], alone[column]), self.counts[row][column]) for row, column in cells)
        return Matching(self.variable.levels, self.variable.focus, sets)


def conditional_contrasts(table: Table[Any]) -> tuple[Plan[Any], ...]:
    """Each level against the reference, from a model that keeps every set whole."""
    whole = replace(table, matching=table.offers(Matching))
    plans = []
    for rows in against_reference(table.data.sides[0]):
        draft = Draft(whole.of(table.data.keeping(rows)))
        draft.add(CONDITIONAL.id, "measure", Message("sets.why_conditional"))
        plans.append(draft.finish(CONDITIONAL.id))
    return tuple(plans)


def withhold_unpaired(draft: Draft[Any]) -> None:
    draft.withhold("paired", "pearson", "fisher", "odds_ratio.woolf" if leads(draft.table) else "odds_ratio")
    withhold_risks(draft)


def plan_pairs(table: Table[Pairs]) -> Plan[Pairs]:
    draft = Draft(table)
    size = table.data.discordant
    withhold_unpaired(draft)
    if not table.data.is_two_by_two:
        draft.choose_test("stuart_maxwell", Message("plan.stuart_maxwell"))
        draft.add("stuart_maxwell", "further", Message("plan.stuart_maxwell"))
        draft.add("bowker", "further", Message("plan.bowker"))
        return draft.finish(contrasts=conditional_contrasts(table) if leads(table) and table.wishes.contrasts else ())
    few = size < ENOUGH_DISCORDANT
    default = "mcnemar_exact" if few else "mcnemar_corrected"
    if table.wishes.modern and size:
        default = "mcnemar_midp"
    test = draft.choose_test(default, Message(f"plan.{default}", discordant=size))
    if few and not test.exact:
        draft.warn_of("sparse_test", test.id, default)
    lead = _add_measures(draft, exact=test == METHODS["mcnemar_exact"] or (few and test.exact))
    draft.add_e_value()
    draft.add_requested()
    draft.cross_check(*MCNEMAR_TESTS, METHODS[lead].family)
    return draft.finish(lead)


def _add_measures(draft: Draft[Pairs], exact: bool) -> str:
    (_, b), (c, _) = draft.data.counts
    defaults = {"matched_odds_ratio": "log" if b and c and not exact else "exact"}
    if draft.table.design.is_paired:
        defaults["paired_difference"] = "newcombe" if draft.wishes.modern else "wald"
    asked = draft.wishes.measure or "matched_odds_ratio"
    lead = METHODS[f"{asked}.{defaults[asked]}" if asked in defaults else asked]
    usual = METHODS[f"matched_odds_ratio.{defaults['matched_odds_ratio']}"]
    if lead != usual:
        draft.add_measure_asked(lead.id, usual.id)
    if lead.estimand == usual.estimand and usual.exact and not lead.exact and min(b, c) < 5:
        draft.warn_of("sparse_interval", lead.id, usual.id)
    for family, variant in defaults.items():
        if (method := METHODS[f"{family}.{variant}"]) == lead or family != lead.family:
            reason = Message(f"plan.{family}", variant=variant, zero=not (b and c))
            draft.add(method.id, "measure" if method == lead else "further", reason)
    return lead.id


def findings_of_pairs(analysis: TableAnalysis[Pairs]) -> Iterator[Finding]:
    pairs = analysis.data
    if pairs.discordant < ENOUGH_DISCORDANT:
        yield finding("few_discordant", discordant=pairs.discordant, pairs=pairs.total, exact=analysis.is_exact)
    if pairs.discordant and pairs.is_two_by_two and 0 in (pairs.counts[0][1], pairs.counts[1][0]):
        yield finding("zero_cell", zeros=1, ratios=True, everyone=False, discordant=True, where="pairs")
    yield from shared_findings(analysis)
