"""One module or package for each shape of data. It holds that shape's plan, findings, sections and conclusion."""

import importlib
from dataclasses import replace

from studyreport.analysis.model import StudyAnalysis, TableAnalysis
from studyreport.analysis.running import finding, input_findings
from studyreport.layouts.layout import Layout
from studyreport.planner.unused import unused_keys
from studyreport.study.model import Study, Table


def layout_of(table: Table) -> Layout:
    """The module is found by the layout's name, and loaded only when a table needs it."""
    layout: Layout = importlib.import_module(f"{__name__}.{table.layout}").LAYOUT
    return layout


def analyse_table(table: Table) -> TableAnalysis:
    layout = layout_of(table)
    analysis = layout.analyse(layout.plan(table))
    unused = [replace(finding("unused_key", key=key), is_caution=False) for key in unused_keys(analysis.plan)]
    return replace(analysis, findings=(*input_findings(table), *analysis.findings, *unused))


def analyse_study(study: Study) -> StudyAnalysis:
    return StudyAnalysis(study, tuple(map(analyse_table, study.tables)))
