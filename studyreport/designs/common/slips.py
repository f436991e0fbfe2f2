"""The usual wrong ways to an answer: another method, worked with the same numbers."""

from collections.abc import Mapping
from typing import Any

from studyreport.designs.common.shape import Slips
from studyreport.designs.common.tables import CountsTable
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.study.model import Table

Instead = Mapping[str, Mapping[str, str]]
"""A method or a family → each cause, and the method that the student used instead."""
OF_TWO_GROUPS: Instead = {
    "pearson": {"with_yates": "yates"},
    "yates": {"without_yates": "pearson"},
    "fisher": {"approximation": "pearson"},
    "risk_ratio": {"odds_for_risk": "odds_ratio.woolf"},
    "odds_ratio": {"risk_for_odds": "risk_ratio.log"},
    "cmh": {"with_correction": "cmh_corrected", "crude": "pearson"},
    "cmh_corrected": {"without_correction": "cmh", "crude": "yates"},
    "mh_risk_ratio": {"crude": "risk_ratio.log", "odds_for_risk": "mh_odds_ratio.rbg"},
    "mh_odds_ratio": {"crude": "odds_ratio.woolf"},
    "mh_risk_difference": {"crude": "risk_difference.wald"},
}


def slips_by(instead: Instead, table: Table[Any], method: Method) -> Slips:
    others = instead.get(method.id, instead.get(method.family, {}))
    return [(cause, METHODS[other].run(table)) for cause, other in others.items()]


def two_by_two_slips(table: Table[CountsTable], method: Method, instead: Instead = OF_TWO_GROUPS) -> Slips:
    return slips_by(instead, table, method) if table.data.is_two_by_two and table.data.varies else ()
