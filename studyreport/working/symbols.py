"""The signs that a formula may hold beyond letters and digits, each with its name in TeX."""

import unicodedata

SYMBOLS = {
    "−": "-",
    "×": r"\times ",
    "≤": r"\le ",
    "≥": r"\ge ",
    "≠": r"\ne ",
    "±": r"\pm ",
    "∞": r"\infty ",
    "√": r"\surd ",
    "→": r"\to ",
    "≈": r"\approx ",
    "<": r"\lt ",
    ">": r"\gt ",
    "|": r"\mid ",
    "Σ": r"\sum ",
    "Π": r"\prod ",
    "∼": r"\sim ",
    "∈": r"\in ",
    "∝": r"\propto ",
    "∩": r"\cap ",
    "∪": r"\cup ",
    "∫": r"\int ",
    "∂": r"\partial ",
    "′": "{}'",
    "⋯": r"\cdots ",
    "\u00a0": "",
    "\u2009": "",
}
ONLY_IN_FORMULAS = {
    **{char: f"\\{char}" for char in "%&#_{}"},
    "*": r"\ast ",
    "·": r"\cdot ",
    "÷": r"\div ",
    "…": r"\ldots ",
    "°": r"{}^\circ ",
    "²": "{}^2",
}
"""In running text, these are written in another way."""
ACCENTS = {"\u0302": "hat", "\u0304": "bar", "\u0303": "tilde"}


def symbol(char: str) -> str | None:
    """The TeX for a character that is not itself in mathematics."""
    if ("α" <= char <= "ω" and char not in "ος") or char in "ΓΔΘΛΞΦΨΩ":
        name = unicodedata.name(char).split()[-1].lower().replace("lamda", "lambda")
        return f"\\{name.capitalize() if char.isupper() else name} "
    return SYMBOLS.get(char)


def can_be_set(char: str) -> bool:
    is_plain = (char.isalnum() and char < "ſ") or char in " !'()+,-./:;=?[]"
    return is_plain or char in ONLY_IN_FORMULAS or symbol(char) is not None
