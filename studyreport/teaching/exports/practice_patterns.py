"""Python's regular expressions, as JavaScript writes them under its flag `u`."""

import re

_WORD = r"\p{L}\p{N}_"
_IN_A_CLASS = {r"\d": r"\p{Nd}", r"\D": r"\P{Nd}", r"\w": _WORD, r"\s": r"\p{White_Space}", r"\-": r"\-"}
"""JavaScript's own digits and letters are only those of ASCII."""
_ALONE = _IN_A_CLASS | {
    r"\w": f"[{_WORD}]",
    r"\W": f"[^{_WORD}]",
    r"\b": f"(?:(?<=[{_WORD}])(?![{_WORD}])|(?<![{_WORD}])(?=[{_WORD}]))",
    r"\-": "-",
    r"[^\W\d_]": r"[\p{L}\p{Nl}\p{No}]",
    "(?P<": "(?<",
}
_ESCAPE = re.compile(r"\\.")
_PIECE = re.compile(r"\\.|\[(?:\\.|[^\]\\])+\]|\(\?P<")
_SYNTAX = r"^$\.*+?()[]{}|/"


def _escape(escape: str) -> str:
    """JavaScript refuses a backslash before a sign that needs none."""
    character = escape[1]
    return escape if character.isalnum() or character in _SYNTAX else character


def _piece(found: re.Match[str]) -> str:
    piece = found[0]
    if piece in _ALONE:
        return _ALONE[piece]
    return _ESCAPE.sub(lambda escape: _IN_A_CLASS.get(escape[0]) or _escape(escape[0]), piece)


def for_javascript(pattern: str | re.Pattern[str]) -> str:
    """It may have no flags and no conditional, which JavaScript lacks."""
    return _PIECE.sub(_piece, pattern if isinstance(pattern, str) else pattern.pattern)


def replacement_for_javascript(replacement: str) -> str:
    return re.sub(r"\\(\d)", r"$\1", replacement.replace("$", "$$"))
