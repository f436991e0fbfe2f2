"""Reads single numbers: counts, and alpha."""

import re
from decimal import Decimal
from fractions import Fraction

from studyreport.errors import quote
from studyreport.labels import tidy
from studyreport.study import limits
from studyreport.study.nodes import Faults, Node, Scalar, describe

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,4})?", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}([, _'’]\d{3})+(\.\d+)?", re.ASCII)
_DOTTED = re.compile(r"[1-9]\d{0,2}(\.\d{3})+", re.ASCII)
PART_OF_WHOLE = re.compile(
    r"(?P<part>-?\d[\d.,_'’ ]*?) ?(/|of|out of) ?(?P<whole>\d[\d.,_'’ ]*?)"
    r"( ?\((?P<percent>\d{1,3}([.,·]\d{1,9})?) ?%?\))?",
    re.IGNORECASE | re.ASCII,
)
"""27/295, 52 of 307, or 27/295 (9.2%)."""
_PERCENTAGES = "Give numbers of subjects: tests and intervals depend on how many there were."


def number_in(text: str) -> Decimal | None:
    text = tidy(text).replace("−", "-")
    if _GROUPED.fullmatch(text):
        text = re.sub(r"[^\d.]", "", text)
    return Decimal(text) if _NUMBER.fullmatch(text) else None


def read_count(node: Node, faults: Faults) -> int | None:
    text = tidy(node.text) if isinstance(node, Scalar) else ""
    value = number_in(text)
    if PART_OF_WHOLE.fullmatch(text):
        mend = "A part of a whole stands alone for a group, as in Drug: 27/295. Here, give one number."
        faults.add(node, f"a count cannot be {describe(node)}", mend)
    elif "%" in text:
        faults.add(node, f"{quote(text)} holds a percentage, not just a count", _PERCENTAGES)
    elif _DOTTED.fullmatch(text):
        mend = f"If the point separates thousands, write {text.replace('.', '')}. A count has no decimals."
        faults.add(node, f"{quote(text)} is not plainly a whole number", mend)
    elif value is None:
        mend = "Write a whole number, or 0 if there was nobody."
        faults.add(node, f"a count cannot be {describe(node)}", mend)
    elif value < 0:
        faults.add(node, f"a count cannot be negative: {quote(text)}", "Write the number of subjects, 0 or more.")
    elif value > limits.COUNT:
        faults.add(node, f"{quote(text)} is over the limit of {limits.COUNT:,} for a count", "Check the number.")
    elif value != value.to_integral_value():
        mend = f"Is it a percentage, a proportion or a weighted figure? {_PERCENTAGES}"
        faults.add(node, f"a count must be a whole number, not {quote(text)}", mend)
    elif re.fullmatch(r"0\d\d", text):
        mend = "A comma separates items in a list, so write 1034 for 1,034. Otherwise drop the leading zero."
        faults.add(node, f"{quote(text)} looks like the end of a number with a thousands separator", mend)
    else:
        return int(value)
    return None


def read_alpha(node: Node, faults: Faults) -> float | None:
    text = tidy(node.text) if isinstance(node, Scalar) else ""
    written = number_in(text.removesuffix("%").replace(",", "."))
    if written is None:
        faults.add(node, f"alpha cannot be {describe(node)}", "Write the significance level, such as 0.05 or 5%.")
        return None
    alpha = written / 100 if text.endswith("%") else written
    if limits.SMALLEST_ALPHA <= float(alpha) < 0.5:
        return float(alpha)
    share = written / 100 if written >= 1 else alpha
    if 0.5 < share < 1:
        mend = f"For {share.normalize():%} intervals, write alpha: {(1 - share).normalize():f}"
        faults.add(node, f"alpha is the significance level, but {quote(text)} looks like a confidence level", mend)
    else:
        meant = f"For {share.normalize():%}, write alpha: {share.normalize():f}"
        mend = meant if 0.001 <= share < 0.5 else "The usual level is 0.05."
        faults.add(node, f"alpha must be at least {limits.SMALLEST_ALPHA:g} and below 0.5, not {quote(text)}", mend)
    return None


def fraction_in(text: str) -> Fraction | None:
    """`0.25`, `25%` or `1/4`, of a size that can be a probability or a ratio."""
    top, slash, bottom = tidy(text).removesuffix("%").partition("/")
    parts = [number_in(top), number_in(bottom) if slash else Decimal(100 if text.strip().endswith("%") else 1)]
    if any(part is None or len(text) > 40 or (part and not 1e-18 <= abs(part) <= 1e18) for part in parts):
        return None
    return Fraction(parts[0] or 0) / Fraction(parts[1]) if parts[1] else None


def read_probability(node: Node, faults: Faults) -> Fraction | None:
    value = fraction_in(node.text) if isinstance(node, Scalar) else None
    if value is None or not 0 <= value <= 1:
        mend = "Write it as 0.25, 25% or 1/4. For numbers of subjects, use 'design: cross-sectional' and 'counts'."
        faults.add(node, f"a probability is a number from 0 to 1, not {describe(node)}", mend)
        return None
    return value
