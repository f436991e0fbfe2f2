"""Checks what a study expects against what it gives."""

import operator
from collections.abc import Iterator
from dataclasses import replace

from studyreport.designs.registry import plan_of
from studyreport.document.prose import Prose
from studyreport.errors import Objection, Problem, quote, suggest
from studyreport.labels import folded
from studyreport.language.wording import sentence_names
from studyreport.methods.registry import members, names
from studyreport.planner.analysis import StudyAnalysis, TableAnalysis
from studyreport.report.names import all_names_in, objection_in
from studyreport.study.claims import number_claimed
from studyreport.study.model import Data, Table
from studyreport.study.whole import Claim
from studyreport.working.numbers import Style, exact, places_of, plain, rounded, to_places

_BOUNDS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_NEVER_MADE = "assumed_direction"
"""The labels now decide where they only cast doubt. A file may have listed this to accept the caution."""
_MEND = "If the data or the method changed on purpose, update the claim and any text that rests on it."


def vet_claim(table: Table[Data], name: str, text: str) -> Objection:
    plan = plan_of(table)
    if name == "significant":
        return None if folded(text) in _TRUTHS else (f"'significant' cannot be {quote(text)}", "Write true or false.")
    if name in ("findings", "no_findings"):
        codes = [*sentence_names("findings"), *sentence_names("doubts"), _NEVER_MADE]
        return None if text in ("", *codes) else (f"{quote(text)} is not a finding", suggest(text, codes, "findings"))
    if name in ("test", "measure"):
        return None if members(text) else (f"{quote(text)} is not a method", suggest(text, names(name), "methods"))
    if name.rpartition(".")[2] in ("interval", "conclusion"):
        return f"{quote(name)} is not one number", "Give an interval as [lower, upper]."
    return objection_in(plan, name, with_parts=True)


def _instead(claim: Claim, analysis: TableAnalysis[Data]) -> str | None:
    """What is so, where the claim is not."""
    if claim.name == "significant":
        test = analysis.primary_test
        rejects = analysis.rejects
        p = f"p is {plain(rounded(test.p))}" if test and test.p else "there is no p"
        if test is None and (lead := analysis.lead) and lead.has_interval:
            rejects = lead.excludes_null
            p = f"the interval {lead.span} {lead.null}"
        return None if rejects == _TRUTHS[folded(claim.text)] else f"it is {str(rejects).lower()} ({p})"
    if claim.name in ("findings", "no_findings"):
        codes = [finding.code for finding in analysis.findings]
        # An empty list claims that there is no caution.
        holds = (
            bool(analysis.finding(claim.text))
            if claim.text
            else not any(finding.is_caution for finding in analysis.findings)
        )
        is_negated = claim.name == "no_findings" and bool(claim.text)
        return None if holds != is_negated or claim.text == _NEVER_MADE else f"the findings are [{', '.join(codes)}]"
    if claim.name in ("test", "measure"):
        method = analysis.plan.primary("test" if claim.name == "test" else "measure")
        return (
            None
            if method and method.id in (each.id for each in members(claim.text))
            else f"it is {method.id if method else 'none'}"
        )
    value = all_names_in(analysis.plan)[claim.name].value(analysis)
    claimed = number_claimed(claim.text)
    if value is None or claimed is None:
        return "it has no value"
    relation, number = claimed
    true = exact(value)
    if relation != "=":
        holds = _BOUNDS[relation](true, number)
    elif true.is_finite() and number.is_finite() and true.adjusted() + places_of(number) < 60:
        holds = to_places(true, places_of(number)) == number
    else:
        holds = true == number
    digits = min(17, max(4, len(number.as_tuple().digits) + 2))
    return None if holds else f"it is {plain(rounded(value, Style(digits=digits)))}"


def failed_claims(analysis: StudyAnalysis) -> Iterator[Problem]:
    for part, expected in zip(analysis.tables, analysis.study.expectations, strict=True):
        where = f" of {part.table.id}" if len(analysis.tables) > 1 else ""
        for claim in expected.claims:
            if instead := _instead(claim, part):
                is_denial = claim.name == "no_findings" and claim.text
                name, text = (claim.text, "absent") if is_denial else (claim.name, claim.text or "[]")
                message = f"a claim{where} no longer holds: {name} is expected to be {text}, but {instead}"
                yield replace(claim.blame, message=message, mend=_MEND)


def unexpected_cautions(analysis: StudyAnalysis, prose: Prose) -> Iterator[Problem]:
    """The cautions that the study does not itself list under `expect`."""
    for part, expected in zip(analysis.tables, analysis.study.expectations, strict=True):
        listed = {claim.text for claim in expected.claims if claim.name == "findings"}
        for finding in part.findings:
            if finding.is_caution and not finding.codes & listed:
                message = f"caution ({finding.code}): {prose.about(part.table).plain(finding.message)}"
                mend = f"To accept it, add expect: {{findings: [{finding.code}]}}"
                yield replace(expected.blame, message=message, mend=mend)
