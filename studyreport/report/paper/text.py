"""A statement in a paper's words, which are briefer than the summary's."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from studyreport.designs.common.contrasts import contrasts_at_odds, named_contrasts
from studyreport.designs.common.levels import groups_in_words
from studyreport.designs.common.stratification import by_stratum
from studyreport.designs.common.verdict import cause, verdict, verdict_facts
from studyreport.designs.registry import conclusion_of, shape_of
from studyreport.document.naming import group, is_yes, quoted
from studyreport.language.wording import Message
from studyreport.methods.estimands import RISK_DIFFERENCE
from studyreport.methods.method import Method
from studyreport.planner.statement import Contrast, Statement
from studyreport.report.paper.lines import Analysis, has_one_outcome, test_of

_BRIEFER = {"measures.nnt": "paper.nnt", "adjusted.trend": "paper.trend"}


def _kind(found: Statement, contrast: Contrast) -> str:
    if not found.adjustment:
        return ""
    return "adjusted" if contrast.is_adjusted and found.has_adjusted_estimates else "crude"


def _test_facts(found: Statement) -> dict[str, object]:
    """The p-value of a test at a margin would be misread beside the estimate."""
    if found.boundary or not (found.evidence and found.tested_by):
        return {"p": None}
    return {"p": found.p, "one_sided": found.evidence.is_one_sided, "trend": bool(found.tested_by.order)}


def result_of(analysis: Analysis, opens: bool = True) -> list[Message]:
    """One outcome: each group's figure, then the estimate and p. Unless it `opens`, the exposure is not named again."""
    found = analysis.statement
    figures = groups_in_words(analysis, opens)
    if figures is None:
        return conclusion_of(analysis)
    if found.is_by_stratum:
        return [Message("conclusion.groups", risks=figures), *by_stratum(analysis)]
    if analysis.contrasts:
        return _of_several_groups(analysis, figures)
    return _of_two_groups(analysis, figures)


def _of_several_groups(analysis: Analysis, figures: Message) -> list[Message]:
    shown = analysis.leading
    failed = [Message("adjusted.failed")] if analysis.statement.falls_back else []
    counts = Message("conclusion.groups", risks=figures)
    return [
        *failed,
        counts,
        *named_contrasts(shown, most=4),
        *_of_all_levels(shown),
        *contrasts_at_odds(shown),
        *analysis.statement.qualifications,
    ]


def _is_plain(found: Statement) -> bool:
    """Whether its test is two-sided, of no difference, and of no trend."""
    return bool(found.evidence and not (found.evidence.is_one_sided or found.course or found.boundary))


def _of_all_levels(analysis: Analysis) -> list[Message]:
    if not _is_plain(analysis.statement):
        return verdict(analysis)
    return [Message("paper.all_levels", p=analysis.statement.p, **verdict_facts(analysis))]


def _of_two_groups(analysis: Analysis, figures: Message) -> list[Message]:
    found = analysis.statement
    (contrast,) = found.contrasts
    main = contrast.main
    if main is None or not main.has_value:
        return conclusion_of(analysis)
    kind = _kind(found, contrast)
    facts = {"kind": kind, **main._asdict(), **_test_facts(found)}
    crude = contrast.crude.get(main.method.estimand) if main.method.estimand else None
    if kind == "adjusted" and crude and crude.has_value:
        before = Message("paper.result", figures=figures, p=None, kind="crude", **crude._asdict())
        said = [before, Message("paper.after", **facts)]
        if crude.result.direction * main.result.direction < 0:
            said.append(Message("adjusted.crude", turns=True, **crude._asdict()))
    else:
        said = [Message("paper.result", figures=figures, **facts)]
    decision = shape_of(analysis.table).in_paper.decision(analysis)
    return [*said, *analysis.said("test_interval_disagree"), *decision, *found.qualifications]


def in_brief(message: Message) -> Message:
    """A further figure needs no long sentence just after the risks themselves."""
    method = message.facts.get("method")
    if isinstance(method, Method) and method.estimand == RISK_DIFFERENCE:
        return Message("paper.absolute", **message.facts)
    return Message(_BRIEFER.get(message.key, message.key), **message.facts)


def exposure_of(analysis: Analysis) -> list[Message]:
    """One of several exposures, in a form that needs no grammar of its name."""
    found = analysis.statement
    name = quoted(analysis.table.title)
    if found.is_by_stratum:
        return [Message("paper.by_stratum", name=name), *by_stratum(analysis)]
    estimated = [(each, each.main) for each in found.contrasts if each.main and each.main.has_value]
    step = found.portrayal and found.portrayal.step
    if not estimated or not (found.comparison or step):
        return [Message("paper.nothing", name=name)]
    first, main = estimated[0]
    exposure = analysis.data.sides[0]
    said = Message(
        "paper.exposure",
        name=name,
        label=first.label,
        reference=exposure.levels[exposure.focus],
        is_yes=is_yes(exposure, first.label),
        step=step,
        many=len(found.contrasts) > 1,
        estimates=[Message("paper.level", label=each.label, result=own.result) for each, own in estimated],
        kind=_kind(found, first),
        **main._asdict(),
        **_test_facts(found),
    )
    return [said, *analysis.said("test_interval_disagree"), *found.qualifications]


def exposure_with_counts(analysis: Analysis) -> list[Message]:
    """Those who had a yes/no exposure are the exposed, which needs no phrase."""
    found = analysis.statement
    exposure = analysis.data.sides[0]
    design = analysis.table.design
    has_shares = design.frequency != "rate" and not (found.portrayal or design.is_paired or analysis.table.matching)
    if not found.groups or found.is_by_stratum:
        return exposure_of(analysis)
    if exposure.phrases or not (has_shares and is_yes(exposure, exposure.levels[0])):
        return result_of(analysis)
    cells = [(events, int(rest)) for _, events, rest in found.groups]
    sizes = [(part, part + rest) for part, rest in (zip(*cells, strict=True) if design.by_outcome else cells)]
    shares = [Message("paper.share", events=part, size=size, share=Fraction(part, size or 1)) for part, size in sizes]
    key = "paper.among_cases" if design.by_outcome else "paper.among_exposed"
    counts = Message(key, name=quoted(analysis.table.title), exposed=shares[0], others=shares[1])
    return _of_two_groups(analysis, counts)


def overall(tables: Sequence[Analysis], is_crude: bool = False, is_part: bool = False) -> Message:
    """Which of several tables show an association; if `is_crude`, before adjustment. A part is those in a model."""

    def is_significant(each: Analysis) -> bool:
        if not is_crude:
            return each.statement.is_significant
        tested = test_of(each, is_adjusted=False)
        return bool(tested and tested.result.rejects(each.table.test_level))

    found = [quoted(each.table.title) for each in tables if is_significant(each)]
    return Message(
        "paper.overall",
        found=found,
        size=len(tables),
        is_all=len(found) == len(tables),
        exposures=has_one_outcome(tables) and all(each.table.is_one_of_many for each in tables),
        adjusted=not is_crude and all(each.statement.is_adjusted and each.statement.tested_by for each in tables),
        is_crude=is_crude,
        is_part=is_part,
    )


def _levels_apart(analysis: Analysis) -> Iterator[Message]:
    """Where the groups differ, those whose interval lies wholly on one side of the reference."""
    found = analysis.statement
    exposure = analysis.data.sides[0]
    apart = [(each.label, each.main) for each in found.contrasts if each.main and each.main.result.excludes_null]
    for direction in (-1, 1) if found.is_significant else ():
        if same := [(label, main) for label, main in apart if main.result.direction == direction]:
            groups = [group(exposure, label) for label, _ in same]
            lead, estimate = same[0][1]
            yield Message("paper.levels_apart", groups=groups, lead=lead, estimate=estimate)


def concluded(analysis: Analysis) -> list[Message]:
    """For an abstract whose results have just given the numbers."""
    found = analysis.statement
    shape = shape_of(analysis.table)
    failed = [Message("adjusted.failed")] if found.falls_back else []
    if analysis.contrasts and _is_plain(found) and not found.is_by_stratum:
        whole = Message("paper.concluded_of_levels", **verdict_facts(analysis))
        return [*failed, whole, *_levels_apart(analysis), *cause(analysis)]
    if (
        found.boundary
        or found.is_by_stratum
        or not (found.estimate and found.estimate.estimate is not None and found.evidence)
    ):
        return [*shape.answer(analysis), *(caveats([analysis]) if found.boundary else cause(analysis))]
    has_way = found.is_significant and found.direction and not analysis.finding("test_interval_disagree")
    said = Message("paper.concluded", has_way=has_way, **verdict_facts(analysis))
    return [*failed, said, *cause(analysis)]


def caveats(tables: Sequence[Analysis]) -> list[Message]:
    """What the design lets several results mean. A trial that is known to be randomised needs no such word."""
    plain = [each.statement for each in tables if not each.statement.boundary]
    at_margin = [each for each in tables if each.statement.boundary]
    said = []
    if plain and plain[0].claim != "cause":
        rejects = any(found.is_significant for found in plain)
        said.append(Message("conclusion.cause", claim=plain[0].claim, rejects=rejects))
    if at_margin:
        said += shape_of(at_margin[0].table).in_paper.caveat(at_margin[0])
    return said
