"""Cuts a typed answer into amounts, names, labels and signs. Nothing in it is passed over unknown."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from studyreport.teaching.marking.phrasings import Phrasing
from studyreport.teaching.marking.vocabulary import (
    ASKED,
    CONTEXT,
    FILLER,
    HEADS,
    LABEL,
    MULTIPLIER,
    RIVAL,
    TIME,
    Lexicon,
    plain,
)

NUMBER = "n"
UNKNOWN = "?"
OUT_OF = "\N{DIVISION SLASH}"

SPELLINGS = {
    "^'": "",
    r"(?<=\d)·(?=\d)": ".",
    r"(?<=\d) ?[x×*] ?10 ?(?:\^|\*\*|(?=-))\(?([-+]?\d+)\)?": r"e\1",
    "‰": " per 1000",
    r"\+ ?/? ?-": "±",
    r"(?<=\d) (out of|of|in) (?=\d)": OUT_OF,
    r"(?<=\d) : (?=\d)": ":",
    r"(?<![\d.,])\d\d(\.\d)? ?% ?(?=ci\b|c\.i\.|confidence)": "",
    r"\binf(inity|inite)?\b": "∞",
    r"[ .]+$": "",
}
_TERM = r"(?:\d+(?:[.,]\d+)*|[.,]\d+)%?|[a-d]{2}|[a-z]\d?"
_OPERAND = rf"(?:(?:ln|exp|sqrt|√)?[(\[] ?)*[-√]?(?:{_TERM})(?: ?[)\]])*"
WORKING = rf"(?:{_OPERAND}(?:(?: ?[-+*/×x÷^±{OUT_OF}] ?|\)\(){_OPERAND})+|(?:ln|exp|sqrt|√)\([\d.]+\)) ?[=≈] ?"
"""Arithmetic that leads up to the answer. It is not marked."""
WORKING_AHEAD = re.compile(rf"(?<![\w.]){WORKING}")
ODDS_RATIO = re.compile(r"(^|(?<=^the ))or\b|or(?= ?[=:≈]| is\b)")
"""Anywhere else, "or" offers a second answer."""
AS_IN_ODDS = re.compile(r"(?<=[\d∞]):\d")
_SIGNS = {"=": "=:≈", ",": ",;|&", "(": "([{", ")": ")]}", "/": "/÷", "v": "→", FILLER: " ~"}
KINDS = {sign: kind for kind, signs in _SIGNS.items() for sign in signs} | {sign: sign for sign in "<>±%-"}
_WHOLE = r"(?:0|[1-9]\d*)"
"""With a nought in front, it is a piece of a date or of a time."""
_UNIT = "[uhyw]"
AMOUNT = re.compile(
    rf"(?P<top>nk?)(?:/(?P<over>nk?))?{_UNIT}*"
    rf"(?:(?P<percent>%){_UNIT}*|p(?P<base>nk?|k|(?={_UNIT})){_UNIT}*(?:p{_UNIT}+)?)?"
)
NAMES = "qorlwc"
"""The kinds of token that a dash may join to a number."""
OWN_NAMES = "qlwc"
"""Those of them whose number is the answer."""


class Notation(NamedTuple):
    pattern: re.Pattern[str]
    thousands: str
    """The characters that may part thousands."""


def _notation(thousands: str, point: str) -> Notation:
    digits = rf"{_WHOLE}?[.{point}]\d+|{_WHOLE}"
    if thousands:
        digits = rf"(?P<grouped>[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+)(?:[{point}]\d+)?|{digits}"
    sign = r"(?:(?<![\w%∞)])[-+])?"
    return Notation(re.compile(rf"{sign}(?<!\d)(?:∞|(?:{digits})(?:e[-+]?\d{{1,3}})?)(?!\.?\d)"), thousands)


# With a decimal point; with a decimal comma; and with commas and spaces that only part the numbers of a list.
NOTATIONS = (_notation(",' ", "."), _notation(".' ", ","), _notation("", "."))
LIST_NOTATIONS = (_notation(",'", "."), _notation(".'", ","), _notation("", "."))


class Token(NamedTuple):
    kind: str
    number: float = 0
    facets: tuple[str, ...] = ()
    base: float | None = None
    """What it is "per"."""
    is_percent: bool = False
    as_typed: float = 0
    """Without a word such as "thousand"."""
    phrasing: Phrasing | None = None
    """Beside its base and its % sign."""

    @property
    def phrasings(self) -> set[Phrasing]:
        found = {self.phrasing} if self.phrasing else set()
        if self.is_percent:
            found.add("percent")
        if self.base:
            found.add("per_one" if self.base == 1 else "per")
        return found


def kinds_of(tokens: Sequence[Token]) -> str:
    return "".join(token.kind for token in tokens)


def spelled(text: str) -> str:
    text = plain(text)
    for pattern, usual in SPELLINGS.items():
        text = re.sub(pattern, usual, text)
    return text


def _number(found: re.Match[str]) -> float:
    text = found[0]
    if grouped := found.groupdict().get("grouped"):
        text = text.replace(grouped, re.sub(r"\D", "", grouped), 1)
    return float(text.replace(",", ".").replace("∞", "inf"))


def _sign(text: str, at: int) -> Token:
    if AS_IN_ODDS.match(text, at):
        return Token("/", phrasing="odds")
    if text[at] == OUT_OF:
        return Token("/", phrasing="out_of")
    if text.startswith(". ", at):
        return Token(",")
    return Token(KINDS.get(text[at], UNKNOWN))


def _next(text: str, at: int, words: Lexicon, notation: Notation, asks_odds_ratio: bool) -> tuple[Token, int]:
    """The token that starts here, and where it ends."""
    if text[at] == " ":
        return Token(FILLER), at + 1
    phrase = words.pattern.match(text, at)
    meaning = words.meanings[phrase.lastindex - 1] if phrase and phrase.lastindex else None
    if not (meaning and meaning.kind == LABEL):
        if working := WORKING_AHEAD.match(text, at):
            return Token(FILLER), working.end()
        if name := ODDS_RATIO.match(text, at):
            return Token(ASKED if asks_odds_ratio else RIVAL), name.end()
    if phrase and meaning:
        return Token(meaning.kind, meaning.number, meaning.facets), phrase.end()
    if numeral := notation.pattern.match(text, at):
        return Token(NUMBER, _number(numeral)), numeral.end()
    return _sign(text, at), at + 1


def _cut(text: str, words: Lexicon, notation: Notation, asks_odds_ratio: bool) -> Iterator[Token]:
    at = 0
    while at < len(text):
        token, at = _next(text, at, words, notation, asks_odds_ratio)
        if token.kind != FILLER:
            yield token
        if token.kind == UNKNOWN:
            return


def _size(tokens: Sequence[Token], found: re.Match[str], part: str) -> float:
    size = 1.0
    for token in tokens[found.start(part) : found.end(part)]:
        size *= token.number
    return size


def _phrasing(tokens: Sequence[Token], found: re.Match[str]) -> Phrasing | None:
    """A whole number before one of the question's words, as in "15 deaths", may be a count of them."""
    if found["over"]:
        return tokens[found.start("over") - 1].phrasing
    if found["percent"] or found["base"] is not None:
        return None
    number = _size(tokens, found, "top")
    is_whole = number > 1 and number % 1 == 0
    return "heads" if HEADS in found[0] or (CONTEXT in found[0] and is_whole) else None


def _amount(tokens: Sequence[Token], found: re.Match[str], over_a_base: bool) -> Token:
    number = _size(tokens, found, "top")
    over = _size(tokens, found, "over")
    base = None if found["base"] is None else _size(tokens, found, "base")
    if over <= 0 or (base is not None and base <= 0):
        return Token(UNKNOWN)
    if TIME in re.split("[/p]", found[0])[0]:
        return Token(UNKNOWN)  # It is an amount of time, and no rate.
    if over_a_base and base is None and re.fullmatch("10+", f"{over:.15g}"):
        base = over
        over = 1
    as_typed = tokens[found.start()].number if MULTIPLIER in found["top"] else number
    return Token(NUMBER, number / over, (), base, bool(found["percent"]), as_typed / over, _phrasing(tokens, found))


def _with_amounts(tokens: Sequence[Token], over_a_base: bool) -> list[Token]:
    """A number takes in its denominator, its % sign, its base and its unit."""
    merged = list(tokens)
    for found in reversed(list(AMOUNT.finditer(kinds_of(tokens)))):
        merged[found.start() : found.end()] = [_amount(tokens, found, over_a_base)]
    return merged


def _with_dashes_settled(tokens: Sequence[Token], is_signed: bool) -> list[Token]:
    """A dash that stands apart may join a name to its number, or be a minus sign. Where it could be both, it stays."""
    settled = list(tokens)
    kinds = kinds_of(tokens)
    for found in reversed(list(re.finditer("-?n", kinds))):
        amount = tokens[found.end() - 1]
        before = kinds[: found.start()][-1:]
        follows_a_name = bool(before) and before in NAMES
        if found[0] == NUMBER:
            if follows_a_name and before in OWN_NAMES and amount.number < 0 and not is_signed:
                settled[found.start()] = Token(UNKNOWN)
        elif follows_a_name:
            settled[found.start()] = Token(UNKNOWN if is_signed and amount.number >= 0 else "=")
        elif is_signed and before not in (NUMBER, ")") and amount.number >= 0:
            settled[found.start() : found.end()] = [amount._replace(number=-amount.number, as_typed=-amount.as_typed)]
    return settled


def cuts(
    text: str, words: Lexicon, notations: Sequence[Notation], is_signed: bool, asks_odds_ratio: bool
) -> Iterator[list[Token]]:
    """Each way to cut it: 1,250 is one number or another, or two; and 3/100 is a fraction, or a rate per 100."""
    for tokens in dict.fromkeys(tuple(_cut(text, words, notation, asks_odds_ratio)) for notation in notations):
        for merged in dict.fromkeys(tuple(_with_amounts(tokens, over_a_base)) for over_a_base in (False, True)):
            yield [token for token in _with_dashes_settled(merged, is_signed) if token.kind != CONTEXT]
