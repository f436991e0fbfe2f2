"""Reads the numbers of one column. Its decimal mark, its unit and its scale are settled for the whole of it."""

import re
from collections import Counter
from collections.abc import Collection, Sequence

from studyreport.data.codes import CODES
from studyreport.data.figures import LARGEST_FRACTION, Figure, as_percent, figure_of, only_mark
from studyreport.data.notation import Notation
from studyreport.data.raw import Raw
from studyreport.errors import quote
from studyreport.labels import folded, tidy

_ALIKE = 3
"""A bare number is taken to be in its neighbours' unit only if it is within this factor of their range."""
_HUNDREDS = 100
"""Among numbers that are all below this, 1,250 may be a decimal that was typed the other way."""
_CENSORED = re.compile(
    r"([<>≤≥]|(below|above|less than|more than) ).+|b[dq]l|bl[dq]|b?l?lo[dq]|(not |un)detect\w+|trace|suppressed"
)
_NOT_A_GAP = "Do not list it as missing: it is a result, and leaving out the low or the high ones would bias the rest."


class Numerals:
    def __init__(self) -> None:
        self.are_counts = False
        self.notation = Notation()
        self.decimal_comma = False
        """Whether 1,250 is a decimal unless the column or the file shows otherwise."""
        self.stated_mark = ""
        self.mark = ""
        self.unit = ""
        """The one that its numbers may carry."""
        self.is_scaled = False
        """Whether its fractions are read as percentages."""
        self.range: tuple[float, float] | None = None
        """Without what may be codes."""

    def meet(self, values: Collection[Raw], name: str) -> None:
        figures = [figure for raw in values if isinstance(raw, str) and (figure := figure_of(raw))]
        bare = {raw for raw in values if isinstance(raw, float)}
        self.mark = self.stated_mark or self._mark_shown(figures, bare)
        carried: dict[str, set[float]] = {"": bare}
        for figure in figures:
            if not figure.relation and (number := self._number(figure)) is not None:
                carried.setdefault(figure.unit, set()).add(number)
        if numbers := set().union(*carried.values()) - CODES:
            self.range = min(numbers), max(numbers)
        del carried[""]
        if carried and not self.notation.is_percent:
            unit = max(sorted(carried), key=lambda each: len(carried[each]))
            self.unit = unit if _is_shared(unit, carried[unit], bare - CODES - {0}, name) else ""

    def _mark_shown(self, figures: Sequence[Figure], bare: Collection[float]) -> str:
        marks = {figure.mark for figure in figures} - {""}
        mark = self.notation.mark or only_mark(marks)
        if mark == "," and not self.notation.grouping:
            return ""  # The source has counted 1.250 as a decimal, so 1.250.000 cannot be read beside it.
        has_thousands = any(figure.is_either_way and mark not in figure.digits for figure in figures)
        certain = [*bare, *(figure.number(mark) or 0 for figure in figures if figure.mark or not figure.is_either_way)]
        are_small = max(map(abs, certain), default=_HUNDREDS) < _HUNDREDS
        return "" if has_thousands and are_small and not self.are_counts else mark

    def scale_to(self, points: Sequence[float], are_percentages: bool) -> None:
        """Fractions are read as percentages if the study's points are too large to be anything else."""
        if self.range is None or self.unit:
            return
        largest = self.range[1]
        if self.notation.is_percent:
            self.is_scaled = are_percentages or max(points) > max(1, largest)
        else:
            self.is_scaled = are_percentages and largest < min(LARGEST_FRACTION, max(points))

    def _number(self, figure: Figure) -> float | None:
        if "." in figure.digits and self.mark != "," and figure.mark == ",":
            return None
        is_comma = self.decimal_comma and "," in figure.digits
        return figure.number(self.mark or ("," if is_comma else ""))

    def figure(self, raw: Raw) -> tuple[Figure, float] | None:
        """A text that can be read, and its number."""
        figure = figure_of(raw) if isinstance(raw, str) else None
        if figure is None or figure.unit not in ("", self.unit):
            return None
        number = self._number(figure)
        if number is None:
            return None
        return figure, as_percent(number) if self.is_scaled else number

    def number(self, raw: Raw) -> float | None:
        """None for a bound too."""
        if not isinstance(raw, str):
            return raw
        found = self.figure(raw)
        return found[1] if found and not found[0].relation else None

    def whole(self, text: str) -> str | None:
        """Of a count such as 2.000, which must not be tidied to 2: its digits, or itself if the mark is not known."""
        figure = figure_of(text)
        if figure is None or figure.unit or figure.relation or not re.search(r"[.,]\d{3}$", figure.digits):
            return None
        if self.mark and self.mark not in figure.digits:
            return re.sub(r"[.,]", "", figure.digits)
        return tidy(text) if "." in figure.digits and not self.mark else None

    def objection(self, strangers: Counter[str], is_compared: bool) -> tuple[str, str]:
        """To the values that could not be read: what is wrong with them, if that is known, and the mend."""
        figures = {text: figure for text in sorted(strangers) if (figure := figure_of(text))}
        if others := [text for text in strangers if text not in figures]:
            mend = "Correct them. List only those that mean 'not known' under data: {missing: [...]}"
            if any(map(is_censored, others)):
                mend = f"Write a result beyond a limit with the limit's number, as in <5. {_NOT_A_GAP}"
            return "", mend
        if odd := [text for text, figure in figures.items() if figure.unit not in ("", self.unit)]:
            mend = (
                "Give every value the same unit, or none. If they are labels, write type: category, or list 'levels'."
            )
            return f"{quote(odd[0])} may not be in the unit of the rest", mend
        if bounds := [text for text, figure in figures.items() if figure.relation]:
            if is_compared:
                return f"{quote(bounds[0])} could lie on either side", f"Move the cut past that limit. {_NOT_A_GAP}"
            mend = (
                "Group the column with a 'cut' at or past that limit, or write in the value that your protocol gives."
            )
            return f"{quote(bounds[0])} is only a bound", f"{mend}\n{_NOT_A_GAP}"
        mend = "Say which, with data: {decimal: point} for 1,250.5 or data: {decimal: comma} for 1.250,5"
        return "a comma or a point could be a decimal mark or a thousands separator", mend


def _is_shared(unit: str, carried: Collection[float], bare: Collection[float], name: str) -> bool:
    """A unit on a few values marks them as different, as 6 months does among ages."""
    low = min(carried) / _ALIKE
    high = max(carried) * _ALIKE
    is_named = unit in (word.removesuffix("s") for word in re.split(r"[\s_()\[\]]+", folded(name)))
    are_alike = all(low <= number <= high for number in bare)
    if unit == "%":
        return are_alike
    is_money = not any(map(str.isalpha, unit))
    return is_named or is_money or (are_alike and len(bare) <= len(carried))


def is_censored(text: str) -> bool:
    """Whether it is a result that is known only to be low or high, as laboratories and registers give them."""
    return bool(_CENSORED.fullmatch(folded(text)))


def count_of_numbers(values: Collection[Raw]) -> int:
    """How many different numbers they are, of those in the commonest unit."""
    by_unit: dict[str, set[float | None]] = {}
    for raw in values:
        if figure := figure_of(str(raw)):
            by_unit.setdefault(figure.unit, set()).add(figure.number("."))
    return max(map(len, by_unit.values()), default=0)
