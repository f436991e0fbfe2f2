"""How wide a figure's text is. Widths are estimated, so that a figure is the same whatever fonts its machine has."""

import unicodedata
from functools import cache
from typing import NamedTuple

_SIZE = 12
_EMS = {
    "ijl'IJ": 0.3,
    " \u00a0.,:;/·|": 0.33,
    "()[]-frt!⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉": 0.4,
    "csz⁻–?“”": 0.55,
    "aekovxy": 0.615,
    "ABCEFKLPRSTVXYZ": 0.69,
    "wM−×+=<>≤≥±&#∞мыъ": 0.86,
    "mW%@—…жфшщюæœ": 1.0,
    "ЖШЩЮÆŒ": 1.1,
}
"""Of DejaVu Sans, in groups of about one width."""


@cache
def _ems(character: str) -> float:
    if unicodedata.category(character) in ("Mn", "Cf"):
        return 0
    if unicodedata.east_asian_width(character) in "WF":
        return 1
    usual = 0.79 if character.isupper() else 0.64
    return next((own for characters, own in _EMS.items() if character in characters), usual)


class Font(NamedTuple):
    """Its widths, as multiples of those of DejaVu Sans."""

    regular: float
    bold: float

    def width(self, text: str, role: str = "label") -> float:
        factor = self.bold if role == "strong" else self.regular
        # Chinese and Japanese come from another font, and are never narrower than they are high.
        widths = (ems * (max(1, factor) if ems >= 1 else factor) for ems in map(_ems, text))
        return _SIZE * sum(widths)

    def wrapped(self, text: str, width: float, most_lines: int = 3, role: str = "label") -> list[str]:
        """Broken at spaces, or else after hyphens, where it can be; cut with an ellipsis if it is still too long."""
        lines: list[str] = []
        while self.width(text, role) > width and len(text) > 1:
            if len(lines) == most_lines - 1:
                fits = self._fitting(text, width - self.width("…", role), role)
                return [*lines, text[:fits].rstrip() + "…"]
            fits = self._fitting(text, width, role)
            after_hyphen = text.rfind("-", 2, fits) + 1 if text[:1].isalpha() else 0
            cut = next(place for place in (text.rfind(" ", 1, fits + 1), after_hyphen, fits) if place > 0)
            lines.append(text[:cut])
            text = text[cut:].lstrip()
        return [*lines, text]

    def _fitting(self, text: str, width: float, role: str) -> int:
        """How many characters fit, and at least one."""
        sizes = range(min(len(text), 120), 1, -1)
        return next((size for size in sizes if self.width(text[:size], role) <= width), 1)


READERS = Font(1.01, 1.17)
"""A browser may have only DejaVu Sans, the widest of the usual fonts."""
OURS = Font(0.92, 0.95)
"""Fira Sans, which a PDF or a picture always has. LaTeX's sans is no wider."""
