"""Why the crude and the adjusted estimates differ: how the third variable is tied to exposure and to outcome."""

from fractions import Fraction
from typing import NamedTuple

from studyreport.designs.independent.data import Stratified
from studyreport.document import amounts
from studyreport.document.amounts import NO_VALUE
from studyreport.document.blocks import Cell
from studyreport.document.calculations import MOST_ROWS, cut_note
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.study.model import Counts


class Ties(NamedTuple):
    exposed: Fraction | None
    reference: Fraction | None
    inside: Fraction | None
    outside: Fraction | None


def _share(part: int, whole: int) -> Fraction | None:
    return Fraction(part, whole) if whole else None


def _ties(counts: Counts, whole: Stratified) -> Ties:
    """A stratum's share of each group; then the reference group's risk in it, and outside it.

    A case-control study has no risks. There the shares are of the controls, who stand for the population, and the
    tie to the outcome is the stratum's share of the reference group's cases and of its controls.
    """
    (a, b), (c, d) = counts
    (all_a, all_b), (all_c, all_d) = whole.counts
    if whole.design.by_outcome:
        return Ties(_share(b, all_b), _share(d, all_d), _share(c, all_c), _share(d, all_d))
    rest = _share(all_c - c, all_c + all_d - c - d)
    return Ties(_share(a + b, all_a + all_b), _share(c + d, all_c + all_d), _share(c, c + d), rest)


def _percent(share: Fraction | None) -> Cell:
    return cell(NO_VALUE if share is None else amounts.percent(share))


def write_imbalance(writer: Writer, table: Stratified, bias: int) -> None:
    """`bias` is the side of the adjusted estimate on which the crude one lies. No push the other way is told of.

    Nor is any across a mediator or a collider, where it is not the crude estimate that is astray.
    """
    rows = [(stratum.label, _ties(stratum.counts, table)) for stratum in table.strata]
    body = [[cell(label), *map(_percent, ties[:3])] for label, ties in rows[:MOST_ROWS]]
    shares = [writer.label("share_of", level=level) for level in table.exposure.levels]
    above = [cell(""), writer.label("tie_to_exposure")._replace(span=2), writer.label("tie_to_outcome")]
    head = [above, [cell(table.stratifier.name), *shares, writer.label("outcome_in", level=table.exposure.levels[1])]]
    writer.table("strata.ties_caption", head, body, "lrrr", note=cut_note(MOST_ROWS, len(rows)))
    if complete := [(label, ties) for label, ties in rows if None not in ties]:
        label, ties = max(complete, key=lambda row: (row[1][0] or 0) - (row[1][1] or 0))
        exposed, reference, inside, outside = (share or 0 for share in ties)
        pushes = table.adjusts and exposed > reference and bias * (inside - outside) > 0
        writer.say(Message("strata.ties", label=label, ties=ties, pushes=pushes, up=inside > outside))
