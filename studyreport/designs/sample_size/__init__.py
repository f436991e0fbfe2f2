"""The size or the power of a study that is being planned."""

from dataclasses import replace

from studyreport.designs.common.shape import DataShape, Keys, Reading, Schema, Teaching, key, using, word
from studyreport.designs.sample_size import teaching, telling
from studyreport.designs.sample_size.data import PLANNED, SYNONYMS, Planned
from studyreport.designs.sample_size.reading import read_planned
from studyreport.designs.sample_size.sections import write_given, write_sections
from studyreport.language.wording import Message
from studyreport.methods.registry import METHODS, members
from studyreport.methods.sample_size import PLANNING
from studyreport.planner.plan import Draft, Plan
from studyreport.study.design import of_one_sample
from studyreport.study.model import Table

_SYNONYMS = ("power", "power calculation", "sample size calculation")
_ABOUT = "Nobody has been chosen yet. I want to know how many I need."
_DESIGN = replace(
    of_one_sample("sample-size", "sample-size calculation", _SYNONYMS, PLANNING.scope, _ABOUT), unit="", compares=False
)


def _plan(table: Table[Planned]) -> Plan[Planned]:
    draft = Draft(table)
    for method in (*members(table.wishes.measure or ""), *members("sample_size"), METHODS["power"]):
        draft.add_allowed([method], "further" if draft.choices else "measure", Message(f"size.why_{method.id}"))
    return draft.finish()


def _amount(description: str) -> Schema:
    return key(["number", "string"], description, errorMessage="Write one number, such as 0.2 or 20%.")


_ASSUMED = {
    "reference_risk": "The risk in the control or unexposed group.",
    "exposed_risk": "The effect, as the risk in the treated or exposed group.",
    "risk_ratio": "The effect, as the exposed group's risk over the reference's.",
    "risk_difference": "The effect, as the exposed group's risk less the reference's.",
    "relative_reduction": "The effect, as 1 less the risk ratio; a vaccine's efficacy.",
    "odds_ratio": "The effect, as an odds ratio.",
    "control_exposure": "Case-control: the share of the controls who are exposed.",
    "case_exposure": "Case-control: the effect, as the share of the cases who are exposed.",
    "proportion": "Single group: the proportion that is expected.",
    "mean_difference": "The effect, as a difference in means; of pairs, the mean change.",
    "sd": "With 'mean_difference': the outcome's SD in each group; of pairs, that of the differences.",
    "half_width": "Single group: how far the interval may reach on each side, such as 5%.",
    "population": "Single group: the size of a finite population.",
    "design_effect": "How many times the size of a simple random sample is needed, as with clusters.",
    "cluster_size": "With 'icc', in place of 'design_effect': the mean number who are analysed in a cluster.",
    "icc": "With 'cluster_size': the intraclass correlation.",
    "margin": "For non-inferiority: how much worse the treated may do, in risk or in the outcome's unit.",
}
_ASSUMED |= {
    name.replace("risk", "prevalence"): f"Cross-sectional: the same as {name}." for name in _ASSUMED if "risk" in name
}
_STUDY = {
    "planned": word("Sample size: the design of the study that is planned.", *PLANNED, *SYNONYMS),
    "assume": key(
        "object",
        "Sample size: the baseline, and the effect in one of its forms.",
        properties={name: _amount(text) for name, text in _ASSUMED.items()},
        additionalProperties=False,
        mend="As in assume: {reference_risk: 20%, risk_ratio: 0.5}",
    ),
    "ratio": _amount("Sample size: reference subjects for each exposed one, or controls for each case; 1 if absent."),
    "power": _amount("Sample size: the power that is wanted, such as 80%."),
    "n": using("count", "In place of 'power': the exposed subjects or the cases, whose power is to be found."),
    "dropout": _amount("Sample size: the share of those recruited who will give no result."),
}
_FINISHED = (
    "Give what is expected under 'assume'. Power worked out from a study's own result only restates its p-value."
)

SHAPE = DataShape[Planned](
    holds=Planned,
    designs=(_DESIGN,),
    reading=Reading(
        ("assume", "planned", "ratio", "power", "n", "dropout", "exposure"),
        read_planned,
        None,
        mends={"counts": _FINISHED},
        variable_keys=("outcome.type", "outcome.unit", "outcome.phrase"),
    ),
    keys=Keys(
        study=_STUDY,
        table_result={
            "planned": key("string", "The design that a sample size is for."),
            "assumed": key("object", "Its assumptions, as proportions."),
        },
        method_result={
            "sizes": key("array", "Of a plan, each group's size in whole subjects: the exposed or the cases first."),
            "clusters": key("array", "Of a plan with a cluster size, the clusters in each group."),
            "before_dropout": key("number", "The unrounded size that must remain for analysis."),
        },
    ),
    plan=_plan,
    findings=telling.findings,
    conclusion=telling.conclusion,
    answer=telling.answer,
    afterword=telling.afterword,
    limits=telling.limits,
    headline=telling.headline,
    write_sections=write_sections,
    teaching=Teaching(
        write_given,
        lambda _: ("measure", "conclusion"),
        teaching.redrawn,
        meaning=telling.meaning,
        slips=teaching.slips,
        asking=teaching.asking,
        has_own_size=lambda _: False,
    ),
)
