"""Every shape of data and every design, and the way from a table to its own."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from studyreport.designs import (
    agreement,
    diagnostic,
    distribution,
    independent,
    means,
    meta,
    one_way,
    pairs,
    per_unit,
    rates,
    sample_size,
    single_group,
    standardisation,
    survey,
    survival,
)
from studyreport.designs.additions import wrapped
from studyreport.designs.common.shape import DataShape
from studyreport.designs.diagnostic import roc
from studyreport.designs.independent import strata
from studyreport.designs.means import one_sample
from studyreport.designs.pairs import matched_sets
from studyreport.designs.sample_size import for_means
from studyreport.designs.single_group import one_rate
from studyreport.designs.single_group.data import Proportion
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.planner.requests import unused_keys
from studyreport.planner.running import finding, input_findings, reference_findings, run_plan
from studyreport.study.design import Design
from studyreport.study.model import Data, Level, Table
from studyreport.study.whole import Study

# fmt: off
_FOLDERS = (
    independent, strata, pairs, matched_sets, one_way, distribution, rates, meta, diagnostic, agreement,
    single_group, one_rate, standardisation, sample_size, for_means, means, one_sample, per_unit, survival, roc,
    survey,
)
# fmt: on
SHAPES: tuple[DataShape[Any], ...] = (*(folder.SHAPE for folder in _FOLDERS), *meta.OF_SHEETS)
DESIGNS = tuple(design for shape in SHAPES for design in shape.designs)
OVERALL = "overall"
_BY_DATA = {shape.holds: shape for shape in SHAPES}


def shape_of(table: Table[Any]) -> DataShape[Any]:
    return wrapped(_BY_DATA[type(table.data)], table)


def plan_of(table: Table[Any]) -> Plan[Data]:
    return shape_of(table).plan(table)


def _with_findings(plan: Plan[Data]) -> TableAnalysis[Data]:
    analysis = run_plan(plan)
    return replace(analysis, findings=tuple(shape_of(plan.table).findings(analysis)))


def analyse_briefly(table: Table[Any], wanted: Iterable[Method]) -> TableAnalysis[Data]:
    """Only what the conclusion declares that it needs, and the methods wanted."""
    shape = shape_of(table)
    plan = shape.plan(table)
    return shape.stated(_with_findings(plan.trimmed({*wanted, *shape.needs(plan)})))


def analyse_table(table: Table[Any]) -> TableAnalysis[Data]:
    analysis = _with_findings(plan_of(table))
    unused = [finding("unused_key", is_caution=False, key=key) for key in unused_keys(analysis.plan)]
    findings = (*input_findings(table), *reference_findings(analysis), *analysis.findings, *unused)
    return shape_of(table).stated(replace(analysis, findings=findings))


def analyse_study(study: Study) -> StudyAnalysis:
    overall = overall_of(study.tables)
    return StudyAnalysis(study, tuple(map(analyse_table, study.tables)), analyse_table(overall) if overall else None)


def overall_of(tables: Sequence[Table[Any]]) -> Table[Any] | None:
    """Beside a list of exposures, the share of everyone who had the event, unless the study has a table of that."""
    first = tables[0]
    rows = first.accounting
    is_listed = all(table.is_one_of_many and table.data.sides[1] == first.data.sides[1] for table in tables)
    has_share = first.design.frequency in ("risk", "prevalence") and not first.design.by_outcome
    if not (rows and is_listed and has_share and len(rows.outcomes) == 2 and any(rows.outcomes)):
        return None
    if any(table.accounting and table.accounting.conditions != rows.conditions for table in tables):
        return None
    outcome = first.data.sides[1]
    design = single_group.SHAPE.designs[0]
    data: Data = Proportion(outcome, rows.outcomes[outcome.focus], rows.outcomes[1 - outcome.focus])
    if own := first.data.everyone():
        design, data = replace(design, scopes=first.design.scopes, form=first.design.form), own
    return Table(design, data, OVERALL, outcome.name, level=Level(first.alpha))


def conclusion_of(analysis: TableAnalysis[Any]) -> list[Message]:
    return [*shape_of(analysis.table).conclusion(analysis), *analysis.statement.qualifications]


def _any_case(name: str) -> str:
    letters = (f"[{char}{char.upper()}]" if char.isalpha() else "[-_ –]*" for char in name)
    return "".join(letters)


def spelling_pattern() -> str:
    """Every accepted spelling, as a pattern without flags, because a JSON Schema can carry none."""
    names = "|".join(_any_case(name) for design in DESIGNS for name in (design.id, *design.synonyms))
    return f"^ *({names})({_any_case(' study')})? *$"


def find_design(text: str) -> Design | None:
    squeezed = _squeezed(text).removesuffix("study")
    return next((design for design in DESIGNS if squeezed in map(_squeezed, (design.id, *design.synonyms))), None)


def _squeezed(name: str) -> str:
    return re.sub("[^a-z]", "", name.casefold())
