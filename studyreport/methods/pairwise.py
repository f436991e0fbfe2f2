"""Tests of each pair of exposure levels, adjusted for their number."""

from itertools import combinations
from typing import Any

from studyreport.language.wording import Message
from studyreport.methods import chi_square, fisher
from studyreport.methods.inference import p_style
from studyreport.methods.inputs import Crosstab, supports_chi_square
from studyreport.methods.results import Listing
from studyreport.study.model import Level
from studyreport.working.expression import Quantity
from studyreport.working.numbers import Number
from studyreport.working.steps import Row, Working, term

MOST_LEVELS_FOR_ALL_PAIRS = 10
_MOST_NAMED = 4


def holm(table: Crosstab, level: Level) -> Listing:
    """Holm's (1979) step-down adjustment of two-sided tests: Pearson's, or Fisher's where a pair is sparse."""
    size = table.shape[0]
    reference = table.exposure.focus
    all_pairs = size <= MOST_LEVELS_FOR_ALL_PAIRS
    tested = []
    for first, second in combinations(range(size), 2):
        pair = table.keeping((second, first) if first == reference else (first, second))
        if pair.varies and (all_pairs or reference in (first, second)):
            large = supports_chi_square(pair.expected)
            test = (chi_square.pearson if large else fisher.exact)(pair, Level(level.alpha))
            tested.append((test.p or 1.0, pair.exposure.levels, "pearson" if large else "fisher"))
    if not tested:
        return Listing(reason=Message("undefined.no_pairs"))
    tested.sort()
    work = Working()
    style = p_style(level.alpha)
    rows: list[Row] = []
    pairs: list[dict[str, Any]] = []
    adjusted: Number = 0
    for rank, (value, levels, method) in enumerate(tested):
        p = Quantity("p", value, style)
        remaining = Quantity("k", len(tested) - rank)
        product = term("Multiplied", "", remaining * p, style)
        adjusted = min(1, max(adjusted, product.result.value))
        rows.append([p, remaining, product, Quantity("p_{Holm}", adjusted, style)])
        pairs.append({"levels": list(levels), "test": method, "p": value, "adjusted_p": adjusted})
    labels = [" vs ".join(levels) for _, levels, _ in tested]
    work.tabulate("holm", "Pair", labels, rows, marks=[method.capitalize() for *_, method in tested])
    names = [label for label, pair in zip(labels, pairs, strict=True) if pair["adjusted_p"] <= level.alpha]
    many = "all" if len(names) == len(pairs) else "many"
    differ = "few" if names else "none"
    if len(names) > _MOST_NAMED:
        differ = many
    summary = Message("tests.pairwise_holm", pairs=pairs, names=names, differ=differ)
    notes = (Message("notes.holm", all_pairs=all_pairs),)
    return Listing(items=tuple(work.items), extras={"pairs": pairs}, notes=notes, summary=summary)
