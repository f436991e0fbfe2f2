"""Checks a study against the shipped JSON Schema, and says what fails in the user's words."""

import json
import re
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, Any

from studyreport.errors import nearest, quote, suggest
from studyreport.resources import SCHEMAS
from studyreport.study.nodes import Entries, Faults, Items, Node, Scalar, describe

if TYPE_CHECKING:
    from jsonschema import ValidationError

_READ_CLOSELY = frozenset(
    {"alpha", "counts", "pairs", "strata", "probabilities", "expected", "values", "means", "times"}
)
"""Keys whose own readers can say more about a fault than the schema can."""
_OTHER_NAMES = {
    "author": "authors",
    "table": "counts",
    "stratified_by": "stratify_by",
    "confidence": "alpha",
    "significance": "alpha",
    "treatment": "exposure",
    **dict.fromkeys(("treatment_risk", "treated_risk", "intervention_risk"), "exposed_risk"),
    **dict.fromkeys(("control_risk", "unexposed_risk", "baseline_risk"), "reference_risk"),
    "disease": "outcome",
    "type": "design",
    "start": "from",
    "end": "to",
    **dict.fromkeys(("chisquare", "chisquared", "chisq", "chi2"), "pearson"),
    **dict.fromkeys(("rr", "relativerisk", "prevalenceratio"), "risk_ratio"),
    "or": "odds_ratio",
}

Fault = tuple[Node, str, str]


@cache
def schema_of(kind: str = "study") -> Any:
    return json.loads((SCHEMAS / f"{kind}.schema.json").read_text(encoding="utf-8"))


def table_keys() -> list[str]:
    return list(schema_of()["definitions"]["table"]["properties"])


def check(root: Node, faults: Faults, kind: str = "study") -> tuple[set[Node], list[Fault]]:
    """Reports faults of form. Returns the values that are not to be read, and faults held back for closer readers."""
    refused: set[Node] = set()
    held_back: list[Fault] = []
    instance: Any = root.data()
    from jsonschema import Draft7Validator

    for error in Draft7Validator(schema_of(kind)).iter_errors(instance):
        path = list(error.absolute_path)
        node = _at(root, path)
        schema: Any = error.schema
        if "study" in path[:3] and kind != "study":
            continue  # A study inside a problem set is checked as a study, on its own.
        if error.validator == "additionalProperties" and isinstance(node, Entries):
            _report_unknown_keys(node, schema["properties"], faults)
        elif error.validator == "required" or _READ_CLOSELY.intersection(path):
            held_back.append(_explained(error, node, path))
        elif node not in refused:
            refused.add(node)
            faults.add(*_explained(error, node, path))
    return refused, held_back


def _at(node: Node, path: Iterable[str | int]) -> Node:
    for step in path:
        if isinstance(node, Entries):
            node = node.values[str(step)]
        elif isinstance(node, Items):
            node = node.items[int(step)]
    return node


def intended_key(key: str, known: Iterable[str]) -> str | None:
    """The known key that an unknown one was probably meant as."""
    known = list(known)
    other = _OTHER_NAMES.get(key.casefold())
    return other if other in known else nearest(key, known)


def _report_unknown_keys(node: Entries, known: Iterable[str], faults: Faults) -> None:
    for name, key in node.keys.items():
        if name in known:
            continue
        value = node.values[name]
        if name in ("where", "derive", "missing") and "data" in known:
            mend = f"It goes under 'data', as in data: {{file: subjects.csv, {name}: ...}}"
            faults.add(key, f"unknown key {quote(name)}", mend)
        elif name == "hazard_ratio" and "reference_risk" in known:
            faults.add(key, "there is no sample size for a hazard ratio", "Plan for the risks by a fixed time instead.")
        elif guess := intended_key(name, known):
            faults.add(key, f"unknown key {quote(name)}", f"Did you mean {quote(guess)}?")
        elif isinstance(value, Scalar) and value.is_empty:
            mend = "Inside braces a comma ends the text before it: put that text in quotes. A key needs ': ' after it."
            faults.add(key, f"unknown key {quote(name)}", mend)
        else:
            mend = f"Check its indentation. The keys here are: {', '.join(known)}."
            faults.add(key, f"unknown key {quote(name)}", mend)


def _explained(error: "ValidationError", node: Node, path: list[str | int]) -> Fault:
    schema: Any = error.schema
    key = next((step for step in reversed(path) if isinstance(step, str)), None)
    mend = schema.get("errorMessage") or schema.get("mend", "Compare it with a starter: studyreport new cohort")
    if key is None:
        return node, f"a study is a set of keys and values, but this is {describe(node)}", mend
    subject = f"an item of {quote(key)}" if isinstance(path[-1], int) else quote(key)
    if error.validator in ("maxLength", "maxItems", "maxProperties"):
        unit = "characters" if error.validator == "maxLength" else "items"
        return node, f"{subject} is over the limit of {error.validator_value:,} {unit}", "Shorten it, or split it."
    if error.validator == "minItems":
        return node, f"{subject} needs at least {error.validator_value} item(s)", mend
    choices = [str(word) for option in (schema, *schema.get("anyOf", ())) for word in option.get("enum", ())]
    if choices and isinstance(node, Scalar) and node.text.strip():
        word = _OTHER_NAMES.get(re.sub(r"[^a-z0-9]|test$", "", node.text.casefold()), node.text)
        hint = suggest(word, choices, "choices") if nearest(word, choices) else schema.get("errorMessage")
        return node, f"{quote(node.text)} is not a choice for {quote(key)}", hint or suggest("", choices, "choices")
    return node, f"{subject} cannot be {describe(node)}", mend
