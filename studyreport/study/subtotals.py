"""Finds the lines of a typed table that add up some of the others, as a forest plot has under each subgroup."""

import re
from collections.abc import Sequence
from fractions import Fraction

from studyreport.labels import folded

Numbers = Sequence[int | Fraction]

_LONGEST_RUN = 100
_SUBTOTAL = re.compile(r"sub-? ?totals?\b|subgroup( total|,? ?\(|$)")
_BARE = re.compile(r"sub-? ?totals?\W*(\(.*|[:,].*|\d*)")
_A_SUM = re.compile(r"\b((sub-? ?)?totals?|overall|pooled|combined)\b|^(all|both|summary|crude|everyone)\b")


def says_subtotal(label: str) -> bool:
    """It may yet be a name, as Subtotal gastrectomy is."""
    return bool(_SUBTOTAL.match(folded(label)))


def says_only_subtotal(label: str) -> bool:
    return bool(_BARE.fullmatch(folded(label)))


def may_name_a_sum(label: str) -> bool:
    """Combined can be a treatment, so this matters only where the numbers add up too."""
    return bool(_A_SUM.search(folded(label)))


def run_summed_by(lines: Sequence[Numbers], index: int, least: int = 2) -> range | None:
    """The lines, right above this one or right under it, that it is the sum of."""
    for step in (-1, 1) if any(lines[index]) else ():
        rest = list(lines[index])
        for size in range(1, _LONGEST_RUN + 1):
            place = index + step * size
            if not 0 <= place < len(lines) or len(lines[place]) != len(rest) or min(rest) < 0:
                break
            rest = [left - part for left, part in zip(rest, lines[place], strict=True)]
            if size >= least and not any(rest):
                return range(min(place, index + 1), max(place + 1, index))
    return None
