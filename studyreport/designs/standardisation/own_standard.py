"""A standard that the study gives: weights, events and time, or rates."""

import re
from fractions import Fraction

from studyreport.designs.common.timed.headings import Headings
from studyreport.designs.common.timed.typed import read_group
from studyreport.labels import folded
from studyreport.methods.standardisation import Standard
from studyreport.study.grid import by_level
from studyreport.study.nodes import Entries, Faults, Node, children, describe
from studyreport.study.values import PART_OF_WHOLE, fraction_in, number_in
from studyreport.study.variables import Declared, text_of

_PER = r" ?(/|per) ?(?P<per>\d[\d, ]*)(\D*)"
_RATE = re.compile(rf"(?P<rate>\d[\d.,]*)({_PER})?")
_HEADING = re.compile(rf"\D*?\brates?\b\D*?({_PER})?")


def _only(node: Node) -> Node:
    return children(node)[0] if len(children(node)) == 1 else node


def _heading(node: Node) -> re.Match[str] | None:
    is_labelled = isinstance(node, Entries) and len(node.keys) == 1
    return _HEADING.fullmatch(folded(next(iter(node.keys)))) if is_labelled and isinstance(node, Entries) else None


def _is_rate(node: Node) -> bool:
    """`2.5/1000`, `25 per 10,000` or `{rate: 2.5}`. Two whole numbers with a slash are events and time."""
    found = _RATE.fullmatch(text := folded(text_of(_only(node))))
    return bool(_heading(node) or (found and found["per"] and ("per" in text or "." in found["rate"])))


def _rate(node: Node, stated: int | None, faults: Faults) -> tuple[Fraction, Fraction] | None:
    found = _RATE.fullmatch(folded(text_of(_only(node))))
    heading = _heading(node)
    rate = number_in(found["rate"]) if found else None
    per = number_in(((found and found["per"]) or (heading and heading["per"]) or str(stated)).strip())
    if rate is None or not per or not 0 <= rate < 10**12 or per > 10**12:
        fault = f"a rate cannot be {describe(_only(node))}" if rate is None or per else "this rate has no base"
        faults.add(node, fault, "Write it as 2.5 per 1000, or give the base under 'per'.")
        return None
    return Fraction(rate), Fraction(per)


def _weight(node: Node, faults: Faults) -> Fraction | None:
    if (value := fraction_in(text_of(_only(node)))) is None or value <= 0:
        mend = "Write a population or a share. For a rate, write 2.5 per 1000."
        faults.add(node, f"a weight cannot be {describe(_only(node))}", mend)
        return None
    return value


def own_standard(node: Node, strata: Declared, headings: Headings, per: int | None, faults: Faults) -> Standard | None:
    """`per` is the base of a rate that states none."""
    before = len(faults)
    given = by_level(node, strata, "standard", "strata", faults) or {}
    cells = [cell for label, cell in given.items() if label != "total"]
    are_rates = any(map(_is_rate, cells))
    are_shares = sum(fraction_in(text_of(cell)) or 2 for cell in cells) == 1
    has_events = [len(children(cell)) > 1 or bool(PART_OF_WHOLE.fullmatch(text_of(cell))) for cell in cells]
    if not are_rates and (are_shares or not any(has_events)):
        sizes = tuple(filter(None, (_weight(cell, faults) for cell in cells)))
        return Standard(sizes) if sizes and len(faults) == before else None
    if not (are_rates or all(has_events)):
        mend = "Give every stratum a weight, or every one its events and its time."
        faults.add(cells[has_events.index(not has_events[0])], "this stratum of the standard is unlike the first", mend)
        return None
    read = [_rate(cell, per, faults) if are_rates else read_group(cell, headings, faults) for cell in cells]
    events = tuple(Fraction(each[0]) for each in read if each)
    sizes = tuple(each[1] for each in read if each)
    if len(faults) == before and not any(events):
        faults.add(node, "the standard has no events, so none would be expected", "Give its weights alone.")
    # 25/10000 in every stratum is a rate too, not a population.
    are_rates = are_rates or (len(set(sizes)) == 1 and str(sizes[0]).rstrip("0") == "1")
    return Standard(sizes, events, has_weights=not are_rates) if len(faults) == before else None
