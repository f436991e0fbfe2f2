"""The plan and the findings for a number in independent groups. No test of normality picks a method."""

from collections.abc import Iterator
from dataclasses import replace

from studyreport.designs.common.contrasts import against_reference
from studyreport.designs.common.outlying import unlike_normal
from studyreport.designs.means.data import Groups
from studyreport.document.naming import in_group
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding, shared_findings
from studyreport.study.model import Table

POOLED = ("student", "anova")
"""The tests that take one SD for all the groups."""
_UNEQUAL = 2
"""The ratio of the largest SD to the smallest past which one pooled variance is not trusted."""
_MOST_GROUPS_PAIRED = 10
_INTERVALS = {
    "student": "mean_difference.pooled",
    "mann_whitney": "hodges_lehmann",
    "kruskal_wallis": "hodges_lehmann",
}
"""Those that go with a test. Any other has Welch's or Tukey's."""


def has_unequal_spreads(data: Groups) -> bool:
    variances = [sample.variance for sample in data.samples]
    return max(variances) > _UNEQUAL**2 * min(variances)


def _default_test(table: Table[Groups]) -> str:
    samples = table.data.samples
    if table.design.frequency == "median":
        return "mann_whitney" if len(samples) == 2 else "kruskal_wallis"
    if len(samples) == 2:
        return "welch"
    return "welch_anova" if all(sample.variance for sample in samples) else "anova"


def _why(method: str, data: Groups) -> Message:
    spreads = [sample.sd for sample in data.everyone or data.samples]
    return Message(f"means.why_{method}", least=min(spreads), most=max(spreads), style=data.units.style)


def _of_each_group(table: Table[Groups]) -> Iterator[Plan[Groups]]:
    plain = table.bare.wishing(test=None, measure=None, methods=())
    centre = "median" if table.design.frequency == "median" else "mean.t"
    for row, label in enumerate(table.data.exposure.levels):
        draft = Draft(plain.of(table.data.keeping((row,)), label))
        draft.add(centre, "measure", Message("means.why_each"))
        yield draft.finish()


def _contrast(table: Table[Groups], lead: str) -> Plan[Groups]:
    draft = Draft(table)
    chosen = draft.choose_measure(lead, _why(lead, table.data))
    if not chosen.is_of_ranks:
        draft.cross_check("mean_difference.welch", "mean_difference.tukey")
    draft.add_requested(lambda method: method.compares_two_levels)
    return draft.finish(chosen.id)


def _of_two(draft: Draft[Groups], test: Method) -> Plan[Groups]:
    default = _INTERVALS.get(test.id, "mean_difference.welch")
    lead = draft.choose_measure(default, _why(default, draft.data))
    if not test.is_of_ranks:
        for name in ("welch", "student", "mean_difference.welch", "mean_difference.pooled"):
            draft.add(name, "further", _why(name, draft.data))
    draft.add_requested()
    draft.cross_check("welch", "mann_whitney")
    return draft.finish(lead.id)


def _of_several(draft: Draft[Groups], test: Method) -> Plan[Groups]:
    data = draft.data
    if not test.is_of_ranks:
        draft.add("anova", "further", _why("anova", data))
        draft.add_allowed([METHODS["kruskal_wallis"]], "further", Message("means.why_ranks_too"))
        draft.add_allowed([METHODS["mean_trend"]], "further", _why("mean_trend", data))
        if len(data.samples) <= _MOST_GROUPS_PAIRED and not has_unequal_spreads(data):
            draft.add("tukey_pairs", "further", _why("tukey_pairs", data))
    draft.add_requested(lambda method: not method.compares_two_levels)
    draft.cross_check("welch_anova", "anova")
    if not draft.wishes.contrasts:
        return draft.finish()
    usual = "mean_difference.welch" if has_unequal_spreads(data) else "mean_difference.tukey"
    pairs = (draft.table.of(data.keeping(rows)) for rows in against_reference(data.exposure))
    return draft.finish(contrasts=tuple(_contrast(pair, _INTERVALS.get(test.id, usual)) for pair in pairs))


def plan_groups(table: Table[Groups]) -> Plan[Groups]:
    draft = Draft(table)
    default = _default_test(table)
    test = draft.choose_test(default, _why(default, table.data))
    plan = (_of_two if len(table.data.samples) == 2 else _of_several)(draft, test)
    return replace(plan, groups=tuple(_of_each_group(table)))


def findings_of_groups(analysis: TableAnalysis[Groups]) -> Iterator[Finding]:
    data = analysis.data
    test = analysis.plan.primary("test")
    if test and not test.is_of_ranks:
        places = (Message("notes.in_group", where=in_group(data.exposure, label)) for label in data.exposure.levels)
        yield from unlike_normal(list(zip(places, data.samples, strict=True)))
        if test.id in POOLED and has_unequal_spreads(data) and all(sample.variance for sample in data.samples):
            yield finding("unequal_spreads", method=test)
    yield from shared_findings(analysis)
