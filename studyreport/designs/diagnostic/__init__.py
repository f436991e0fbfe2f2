"""A diagnostic test in the rows, against the truth in the columns."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any

from studyreport.designs.common.counts import write_bare_counts
from studyreport.designs.common.estimates import interval_of, stated, write_forest, write_measures
from studyreport.designs.common.plan_section import write_plan
from studyreport.designs.common.sampling import redrawn
from studyreport.designs.common.shape import DataShape, Keys, Teaching, key
from studyreport.designs.common.slips import Instead, two_by_two_slips
from studyreport.designs.common.tables import Layered, TwoWay, recast
from studyreport.designs.common.two_way import is_two_by_two, two_way_reading
from studyreport.document.naming import phrase
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.accuracy import ACCURACY, AtPrevalence
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import sign
from studyreport.planner.analysis import Finding, TableAnalysis
from studyreport.planner.plan import Draft, Plan
from studyreport.planner.running import finding
from studyreport.planner.statement import Headline
from studyreport.study.design import of_one_sample
from studyreport.study.model import Table
from studyreport.study.nodes import describe
from studyreport.study.settings import Settings
from studyreport.study.values import fraction_in

_SECTIONS = {
    "accuracy": ("sensitivity", "specificity"),
    "predictive": ("ppv", "npv"),
    "likelihood": ("lr_positive", "lr_negative"),
    "bayes": ("ppv.bayes", "npv.bayes"),
}


_SYNONYMS = ("diagnostic accuracy", "diagnostic test", "screening")
_ABOUT = "Everyone had a test, and the truth about each was found another way."
_DESIGN = of_one_sample("diagnostic", "diagnostic accuracy study", _SYNONYMS, ACCURACY.scope, _ABOUT)


@dataclass(frozen=True)
class Diagnosis(TwoWay):
    kind = "diagnostic"
    names_groups = False
    prevalence: Fraction | None = None
    """That of the population in which the test is to be used."""

    @property
    def sample_prevalence(self) -> Fraction:
        return Fraction(self.column_totals[0], self.total)

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is AtPrevalence and self.prevalence:
            return AtPrevalence(self.cells, self.prevalence)
        return super().input_for(kind, table)

    def described(self) -> dict[str, object]:
        return {"prevalence": self.prevalence} if self.prevalence else {}


def read_prevalence(settings: Settings) -> Fraction | None:
    prevalence = fraction_in(settings.text("prevalence"))
    if (node := settings.get("prevalence")) and not 0 < (prevalence or 0) < 1:
        message = f"a prevalence lies between 0 and 1, so it cannot be {describe(node)}"
        settings.faults.add(node, message, "Write it as 0.02, 2% or 1/50.")
    return prevalence


def _as_diagnosis(table: TwoWay, settings: Settings) -> Diagnosis | None:
    faults = settings.faults
    is_sound = is_two_by_two(table, settings)
    if isinstance(table, Layered):
        where = settings.key("stratify_by" if "stratify_by" in settings else "strata")
        faults.add(where, f"a {table.design.name} takes no strata", "Make a table for each group.")
        return None
    before = len(faults)
    prevalence = read_prevalence(settings)
    return recast(Diagnosis, table, prevalence=prevalence) if is_sound and len(faults) == before else None


def plan_diagnostic(table: Table[Diagnosis]) -> Plan[Diagnosis]:
    draft = Draft(table)
    lead = table.wishes.measure or "sensitivity"
    draft.withhold("not_accuracy", "pearson")
    for name in (name for pair in _SECTIONS.values() for name in pair):
        draft.add_allowed([METHODS[name]], "measure" if name == lead else "further", Message(f"diagnostic.why_{name}"))
    return draft.finish()


def _findings(analysis: TableAnalysis[Diagnosis]) -> Iterator[Finding]:
    (a, b), (c, d) = analysis.data.counts
    if zeros := (a, b, c, d).count(0):
        yield finding("zero_cell", zeros=zeros, ratios=True, everyone=False, where="accuracy")
    if a * d < b * c:
        yield finding("worse_than_chance")


def _counts(table: Diagnosis, family: str) -> dict[str, int]:
    """How many the test got right, of those that a share is of."""
    (a, b), (c, d) = table.counts
    parts = {"sensitivity": (a, c), "specificity": (d, b), "ppv": (a, b), "npv": (d, c)}
    right, wrong = parts.get(family, (0, 0))
    return {"right": right, "whole": right + wrong}


def meaning(analysis: TableAnalysis[Diagnosis], method: Method) -> Message:
    table = analysis.data
    positive, negative = table.exposure.levels
    return stated(
        analysis,
        method,
        f"diagnostic.{method.family}",
        stated=table.prevalence if method.takes is AtPrevalence else None,
        positive=positive,
        negative=negative,
        otherwise=phrase(table.outcome, table.outcome.levels[1]),
        **_counts(table, method.family),
    )


def conclusion(analysis: TableAnalysis[Diagnosis]) -> list[Message]:
    table = analysis.data
    sentences = [Message("diagnostic.test"), *(meaning(analysis, METHODS[name]) for name in _SECTIONS["accuracy"])]
    if not all(table.column_totals):
        return sentences
    asked = analysis.table.wishes.measure or ""
    if asked in _SECTIONS["likelihood"] or (asked in _SECTIONS["predictive"] and table.prevalence):
        sentences.append(meaning(analysis, METHODS[asked]))
    ppv, npv = map(analysis.estimate, _SECTIONS["bayes" if table.prevalence else "predictive"])
    if ppv.estimate is None or npv.estimate is None:
        return sentences
    facts = {"stated": table.prevalence, "sample": table.sample_prevalence}
    counts = {"positives": _counts(table, "ppv"), "negatives": _counts(table, "npv")}
    return [*sentences, Message("diagnostic.predictive_values", ppv=ppv, npv=npv, **facts, **counts)]


def answer(analysis: TableAnalysis[Diagnosis]) -> list[Message]:
    if not all(analysis.data.column_totals):
        return [meaning(analysis, METHODS[name]) for name in _SECTIONS["accuracy"]]
    (a, b), (c, d) = analysis.data.counts
    results = {name: analysis.estimate(name) for name in _SECTIONS["accuracy"]}
    said = [Message("diagnostic.answer", way=sign(a * d - b * c), **results)]
    main = analysis.statement.measure
    if main and main.id not in results:
        said.append(meaning(analysis, main))
    return said


def write_given(writer: Writer, table: Diagnosis) -> None:
    write_bare_counts(writer, table, table.sides)
    if table.prevalence:
        writer.say(Message("diagnostic.given_prevalence", stated=table.prevalence))


def write_table(writer: Writer, analysis: TableAnalysis[Diagnosis]) -> None:
    table = analysis.data
    prose = writer.prose
    write_bare_counts(writer, table, table.sides, "diagnostic.caption")
    writer.say(Message("diagnostic.notation", c=table.cells))
    shares = [method for method in analysis.plan.methods("measure") if method.unit]
    rows = [
        interval_of(prose, prose.plain("diagnostic.row", method=m, stated=table.prevalence), m, analysis.estimate(m.id))
        for m in shares
    ]
    write_forest(writer, rows, None, "diagnostic.axis", "diagnostic.figure")


def methods_paragraph(analysis: TableAnalysis[Diagnosis]) -> Message:
    have_limits = [analysis.estimate(name).has_interval for name in _SECTIONS["likelihood"]]
    facts = {"bounded": any(have_limits), "partly": len(set(have_limits)) > 1}
    return Message("diagnostic.paper", stated=analysis.data.prevalence, **facts)


def write_accuracy(writer: Writer, analysis: TableAnalysis[Diagnosis]) -> None:
    table = analysis.data
    for section, names in _SECTIONS.items():
        if names[0] in analysis.results:
            writer.heading(1, f"diagnostic.{section}_heading")
            writer.say(Message(f"diagnostic.{section}_about", sample=table.sample_prevalence, stated=table.prevalence))
            write_measures(writer, analysis, (METHODS[name] for name in names), meaning)


def write_sections(writer: Writer, analysis: TableAnalysis[Diagnosis]) -> None:
    writer.say("data.diagnostic", "diagnostic.comparison")
    write_table(writer, analysis)
    write_plan(writer, analysis, [methods_paragraph(analysis)])
    write_accuracy(writer, analysis)


def afterword(analysis: TableAnalysis[Diagnosis]) -> list[Message]:
    unsaid = (name for name in _SECTIONS["likelihood"] if name != analysis.table.wishes.measure)
    ratios = [name for name in unsaid if analysis.estimate(name).estimate is not None]
    return [meaning(analysis, METHODS[name]) for name in ratios]


def _asks(plan: Plan[Diagnosis]) -> tuple[str, ...]:
    return ("sensitivity", "specificity", "ppv.bayes" if plan.data.prevalence else "ppv", "lr_positive", "conclusion")


def _headline(analysis: TableAnalysis[Diagnosis]) -> Headline:
    lead = analysis.plan.primary("measure")
    gloss = Message("diagnostic.backwards") if analysis.finding("worse_than_chance") else None
    return Headline(lead, None, [METHODS[n] for n in _SECTIONS["accuracy"] if METHODS[n] != lead], gloss=gloss)


def _asking(data: Diagnosis, method: Method) -> Message | None:
    is_open = data.prevalence and method.id in _SECTIONS["predictive"]
    return Message("questions.in_the_sample", method=method) if is_open else None


_INSTEAD: Instead = {
    "sensitivity": {"rows_for_columns": "ppv"},
    "specificity": {"rows_for_columns": "npv"},
    "ppv": {"rows_for_columns": "sensitivity"},
    "npv": {"rows_for_columns": "specificity"},
    "ppv.bayes": {"sample_prevalence": "ppv"},
    "npv.bayes": {"sample_prevalence": "npv"},
}
_PREVALENCE = "Diagnostic: the prevalence at which to work out predictive values, as 0.01, 1% or 1/100."
SHAPE = DataShape[Diagnosis](
    holds=Diagnosis,
    designs=(_DESIGN,),
    reading=two_way_reading(_as_diagnosis, "counts", "prevalence"),
    keys=Keys(
        study={"prevalence": key(["number", "string"], _PREVALENCE, errorMessage="Write it as 0.01, 1% or 1/100.")},
        table_result={"prevalence": key("number", "The stated prevalence of a diagnostic study.")},
    ),
    plan=plan_diagnostic,
    findings=_findings,
    conclusion=conclusion,
    answer=answer,
    afterword=afterword,
    limits=lambda _: [Message("diagnostic.limits")],
    headline=_headline,
    write_sections=write_sections,
    teaching=Teaching(
        write_given, _asks, redrawn, meaning=meaning, slips=partial(two_by_two_slips, instead=_INSTEAD), asking=_asking
    ),
)
