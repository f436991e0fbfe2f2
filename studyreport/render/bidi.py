"""Right-to-left labels on a left-to-right page."""

import unicodedata


def anchored(label: str) -> str:
    """A number that opens a right-to-left label would be set at the wrong end of it, but for a mark before it."""
    if label.isascii() or label[0].isalpha():
        return label
    first = next((kind for kind in map(unicodedata.bidirectional, label) if kind in ("L", "R", "AL")), "L")
    return label if first == "L" else f"\N{RIGHT-TO-LEFT MARK}{label}"
