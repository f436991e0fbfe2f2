"""Works out what each name under `ask` asks of a table."""

import re
from dataclasses import replace
from typing import NamedTuple

from studyreport.errors import nearest, quote, suggest
from studyreport.labels import folded
from studyreport.layouts import layout_of
from studyreport.methods.registry import members, names
from studyreport.planner.plan import Plan
from studyreport.planner.requests import vet
from studyreport.report.names import names_in
from studyreport.study.model import Table
from studyreport.study.reader import Request

_OF_A_TEST = ("test", "hypotheses", "conditions", "critical_value", "decision")
TOPICS = ("design", "expected_counts", "strata", "confounding", "interpretation", "conclusion", *_OF_A_TEST)
_PRIMARY = ("statistic", "df", "p", "measure", "estimate", "interval")
_PARTS = ("p", "statistic", "df", "estimate", "lower", "upper", "interval")
_SYNONYMS = {
    "right_test": "test",
    "which_test": "test",
    "expected": "expected_counts",
    "degrees_of_freedom": "df",
    "p_value": "p",
    "critical": "critical_value",
    "ci": "interval",
}
_EXACT = ("fisher", "exact", "midp")


class Refusal(Exception):
    def __init__(self, message: str, mend: str) -> None:
        self.message, self.mend = message, mend


class Asked(NamedTuple):
    topic: str
    name: str
    table: Table
    """With whatever method the question needs added to it."""


def plan_of(table: Table) -> Plan:
    return layout_of(table).plan(table)


def resolve(written: str, table: Table) -> Asked:
    name = ".".join(_SYNONYMS.get(part, part) for part in re.sub(r"[\s-]+", "_", folded(written)).split("."))
    plan = plan_of(table)
    if name in TOPICS:
        _check_topic(name, plan)
        return Asked(name, "", table)
    stem, _, part = name.rpartition(".") if name.rpartition(".")[2] in _PARTS and "." in name else (name, "", "")
    if name not in names_in(plan) and members(stem):
        # The answer to asking for what the design withholds is the reason why.
        withheld = [
            family
            for family in plan.withheld
            if members(stem)[0].quantity_in(table.design).replace(" ", "_") == family
            or family == members(stem)[0].family
        ]
        if withheld:
            return Asked("withheld", withheld[0], table)
        if objection := vet(Request("methods", stem, table.design, table.rare_outcome, table)):
            raise Refusal(*objection)
        # In a meta-analysis, a crude measure's name stands for its pooled form.
        method = next(method for method in (*members(stem), *members(f"random_{stem}")) if not method.obstacle(table))
        table = table if method.id in plan.choices else replace(table, methods=(*table.methods, method.id))
        plan = plan_of(table)
        if method.id not in plan.choices:
            raise Refusal(
                f"{quote(written)} is worked for each level, not for the whole table", "Ask for 'conclusion'."
            )
        if not part and name not in names_in(plan):
            return Asked("listing", method.id, table)
    found = names_in(plan).get(name)
    if found is None or found.method is None:
        if name in _PRIMARY or members(stem):
            raise Refusal(
                f"this table has no {quote(written)}", "Run 'studyreport plan' on the study to see what it has."
            )
        known = [*TOPICS, *_PRIMARY, *names(), *(key for key in names_in(plan) if "." in key)]
        raise Refusal(
            f"{quote(written)} is not something to ask",
            suggest(name, known if nearest(name, known) else TOPICS, "topics"),
        )
    if found.part in ("statistic", "df") and any(word in found.method.id for word in _EXACT):
        raise Refusal(f"{found.method.name} has no {quote(written)}", "Ask for 'p'.")
    return Asked("result", name, table)


def _check_topic(topic: str, plan: Plan) -> None:
    table, test = plan.table, plan.primary("test")
    lacks = {
        **dict.fromkeys(_OF_A_TEST, (test is None or layout_of(table).teaching.framing is None, "no test")),
        "expected_counts": (
            table.layout not in ("independent", "one_way") or not test,
            "no expected counts of its own",
        ),
        "strata": (not (plan.lead and any(part.lead for part in plan.strata)), "no 2×2 strata"),
        "confounding": ("change_in_estimate" not in plan.choices, "no 2×2 strata"),
        "interpretation": (not (plan.primary("measure") and layout_of(table).teaching.meaning), "no main measure"),
    }
    if topic == "critical_value" and test and any(word in test.id for word in _EXACT):
        raise Refusal(f"{test.name} has no critical value", "Ask for 'p' and 'decision'.")
    is_lacking, what = lacks.get(topic, (False, ""))
    if is_lacking:
        raise Refusal(f"{quote(topic)} cannot be asked: this table has {what}", "Remove it.")
