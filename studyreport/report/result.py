"""The JSON result, as schemas/result.schema.json describes it."""

import json
import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from studyreport.designs.common.contrasts import level_of
from studyreport.designs.registry import conclusion_of
from studyreport.document.prose import Prose
from studyreport.language.wording import Wording, plain_text
from studyreport.methods.baseline import baseline_test
from studyreport.methods.describing import Figures, summary_of
from studyreport.methods.results import AtTimes, Estimate, Itemised, Result, Test
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.statement import Interaction
from studyreport.study.model import Data, Variable
from studyreport.study.participants import Description, Onsets
from studyreport.study.whole import Study
from studyreport.version import __version__
from studyreport.working.numbers import SMALLEST_P, plain
from studyreport.working.steps import Step, steps_of
from studyreport.working.text import formula_text, notation_text

FORMAT = 1
_MOST_ROWS_OF_STEPS = 60


def to_json(analysis: StudyAnalysis, wording: Wording) -> str:
    return json.dumps(result_of(analysis, wording), ensure_ascii=False, allow_nan=False, indent=1) + "\n"


def result_of(analysis: StudyAnalysis, wording: Wording) -> dict[str, Any]:
    study = analysis.study
    return {
        "format": FORMAT,
        "generator": "studyreport",
        "version": __version__,
        "input_hash": study.digest,
        "title": study.title,
        "authors": list(study.authors),
        "date": study.date or None,
        "tables": [json_data(_table(part, Prose(wording, part.table))) for part in analysis.tables],
        **({"describe": json_data(_description(found, study))} if (found := study.described.description) else {}),
        **({"overall": json_data(_overall(analysis.overall))} if analysis.overall else {}),
        **({"epidemic_curve": json_data(_curve(onsets))} if (onsets := study.described.onsets) else {}),
    }


def _overall(analysis: TableAnalysis[Data]) -> dict[str, object]:
    method = analysis.plan.methods("measure")[0]
    result = analysis.estimate(method.id)
    limits = {"estimate": result.estimate, "lower": result.lower, "upper": result.upper}
    return {"events": analysis.data.given[0][0], "n": analysis.data.total, "method": method.id, **limits}


def _curve(onsets: Onsets) -> dict[str, object]:
    bars = onsets.bars()
    return {
        "period": onsets.bin.period,
        "periods": onsets.bin.size,
        "by": onsets.by or None,
        "levels": onsets.levels,
        "starts": [start.isoformat() for start, _ in bars],
        "counts": [counts for _, counts in bars],
        "undated": onsets.undated,
    }


def _description(description: Description, study: Study) -> dict[str, object]:
    variables = []
    for variable in description.variables:
        figures, counts, shares, smd = summary_of(variable)
        own: dict[str, object] = {"type": "category", "levels": variable.levels, "counts": counts}
        if variable.weights:
            own["weighted_shares"] = shares
        if figures:
            own = {"type": "number", **dict(zip(Figures._fields, zip(*figures, strict=True), strict=True))}
            own["range"] = [(values[0][0], values[-1][0]) if values else None for values in variable.values]
        if study.manuscript.table_one.p:
            method, p = baseline_test(variable, study.described.design) or (None, None)
            own |= {"test": method and method.id, "p": p}
        variables.append({"name": variable.name, **own, "missing": variable.missing, "smd": smd})
    return {"by": description.by, "groups": description.groups, "n": description.sizes, "variables": variables}


def json_data(value: object) -> Any:
    """Plain JSON values: fractions as floats, and infinity by name."""
    if isinstance(value, Mapping):
        return {key: json_data(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [json_data(item) for item in value]
    if isinstance(value, Fraction | float):
        return str(float(value)) if math.isinf(value) else float(value) + 0.0
    return value


def _variable(variable: Variable, focus: str) -> dict[str, object]:
    described = {"name": variable.name, "levels": variable.levels, focus: variable.levels[variable.focus]}
    return {**described, "scores": variable.scores}


def _table(analysis: TableAnalysis[Data], prose: Prose) -> dict[str, object]:
    table = analysis.table
    found = analysis.statement
    leading = analysis.leading
    contrasts = zip(analysis.contrasts, leading.contrasts, strict=True)
    described = {
        "id": table.id,
        "title": table.title,
        "design": table.design.id,
        "alpha": table.alpha,
        "alternative": table.level.alternative,
        "exposure": _variable(table.data.sides[0], "reference"),
        "outcome": _variable(table.data.sides[1], "event"),
        **_part(analysis, prose, leading.plan),
        "findings": [
            {"code": finding.code, "text": prose.plain(finding.message), "caution": finding.is_caution}
            for finding in analysis.findings
        ],
        "contrasts": [{"label": level_of(part), **_part(part, prose, shown.plan)} for part, shown in contrasts],
        "strata": [{"label": part.table.title, **_part(part, prose)} for part in analysis.strata],
        "conclusion": plain_text(prose.sentences(conclusion_of(analysis))),
        **table.data.described(),
    }
    if analysis.groups:
        described["groups"] = [{"label": level_of(part), **_part(part, prose)} for part in analysis.groups]
    if found.adjustment and found.adjustment.modelled:
        described["adjusted_for"] = found.adjustment.names
    if found.interactions:
        both = zip(analysis.subgroups, found.interactions, strict=True)
        described["subgroups"] = [_subgroups(part, interaction, prose) for part, interaction in both]
    if rows := table.accounting:
        described["data"] = {
            "file": rows.source or None,
            "rows": rows.rows,
            "read": rows.read,
            "filtered_out": rows.filtered,
            "missing": dict(rows.missing),
            "missing_excluded": rows.excluded,
            "unmatched": rows.unmatched,
            "analysed": rows.analysed,
            **({"passed_over": [row._asdict() for row in rows.passed_over]} if rows.passed_over else {}),
        }
    return described


def _subgroups(analysis: TableAnalysis[Any], interaction: Interaction, prose: Prose) -> dict[str, object]:
    *modelled, crude = analysis.plan.methods("check")
    return {
        "name": interaction.name,
        "levels": [{"label": part.table.title, **_part(part, prose)} for part in analysis.strata],
        "missing": interaction.missing,
        "interaction": {"method": crude.id, **_result(analysis.test(crude.id), prose)},
        **{method.id: _result(analysis.test(method.id), prose) for method in modelled},
    }


def _part(analysis: TableAnalysis[Data], prose: Prose, leading: Plan[Data] | None = None) -> dict[str, object]:
    """What a table shares with its contrasts. `leading` has its primary methods, where its own plan may not."""
    plan = analysis.plan
    test = (leading or plan).primary("test")
    measure = (leading or plan).primary("measure")
    results = analysis.results.items()
    return {
        **analysis.data.numbers(),
        **{name: _entries(each, prose) for name, each in results if isinstance(each, AtTimes | Itemised)},
        "primary": {"test": test and test.id, "measure": measure and measure.id},
        "results": {method_id: _result(result, prose) for method_id, result in results},
        "withheld": {name: prose.plain(reason) for name, reason in plan.withheld.items()},
    }


def _entries(result: AtTimes | Itemised, prose: Prose) -> list[dict[str, object]]:
    if isinstance(result, AtTimes):
        return [_result(estimate, prose) for estimate in result.estimates]
    return [
        {key: _result(value, prose) if isinstance(value, Result) else value for key, value in entry.items()}
        for entry in result.entries
    ]


def _result(result: Result, prose: Prose) -> dict[str, object]:
    values: dict[str, object] = {}
    if isinstance(result, Estimate):
        values = {"estimate": result.estimate}
        if result.has_interval or result.reason:
            values |= {"lower": result.lower, "upper": result.upper}
    elif isinstance(result, Test):
        numbers = (("statistic", result.statistic), ("df", result.df), ("df2", result.df2))
        values = {key: value for key, value in numbers if value is not None}
        values |= {"p": result.p, "alternative": result.alternative}
        if result.p == SMALLEST_P:
            values["p_is_upper_bound"] = True
    values |= result.extras
    if result.reason:
        values["reason"] = prose.plain(result.reason)
    return {**values, "steps": [_step(step) for step in steps_of(result.items, _MOST_ROWS_OF_STEPS)]}


def _step(step: Step) -> dict[str, object]:
    source = step.source
    if isinstance(source, str):
        formula = notation_text(source or step.result.name)
        substituted = None
    else:
        formula = formula_text(source)
        substituted = None if step.operands is None else formula_text(source, step.operands)
    return {
        "label": step.label,
        "formula": formula,
        "substituted": substituted,
        "shown": plain(step.shown),
        "value": step.result.value,
    }
