"""Which option a typed answer chooses. Every clause of it must say the same."""

import re

from studyreport.labels import folded
from studyreport.teaching.answer import Choices, Option
from studyreport.teaching.marking.vocabulary import plain

_LETTER = re.compile(r"(option |answer:? )?\(?(?P<letter>[a-z])([).:,]|$| (?=[(-])) ?(?P<rest>.*)")
_CLAUSES = re.compile(r"[;:()]|[,.](?!\d)| - |\b(?:because|since|as|so|therefore|and)\b")
_BETWEEN_TICKS = re.compile(r"\band\b|[\s,;&+/().]")
_FILLERS = re.compile(r"\b(the|an?(?= \w)|it|is|its|this|we|study|design|test|null|hypothesis|h0|ho)\b|'s?\b")
_NUMBER = r"\d*[.,]?\d+(?:e-\d+)?"
_BELOW = "<|less than|smaller than|lower than|below|under"
_ABOVE = ">|more than|greater than|larger than|higher than|above|over"
_ABOUT_P = re.compile(
    rf"(the )?p([ -]?value)?( ?(=|is|of) ?(?P<p>{_NUMBER}))?"
    rf"( is)? ?(((?P<below>{_BELOW})|{_ABOVE}) ?(alpha|α|(?P<limit>{_NUMBER})(?P<percent> ?%)?))?"
)
_AT_A_LEVEL = re.compile(
    rf"\bat (the )?((alpha|α) ?= ?)?(?P<limit>{_NUMBER})(?P<percent> ?%)?( significance)?( level)?( of significance)?"
)


def _gist(text: str) -> str:
    """Without punctuation and small words, but with every sign that could carry a meaning."""
    text = re.sub(r"-(?!\s?\d)(?=\s?\w)|(?<!\d)[.,]|[.,](?!\d)", " ", _FILLERS.sub(" ", plain(text)))
    return re.sub(r"[\s;:()!'\"“”_]", "", text)


def _named(choices: Choices, text: str) -> int | None:
    gist = _gist(text)
    found = [at for at, one in enumerate(choices.options) if gist and gist in map(_gist, (one.text, *one.aliases))]
    if choices.is_listed or not found:
        return found[0] if len(found) == 1 else None
    if choices.right in found:
        return choices.right
    # "Case-control" for a matched one is not plainly wrong. "Reject" for "Do not reject" is.
    is_within = _gist(choices.options[found[0]].text) in _gist(choices.options[choices.right].text)
    is_vague = is_within and choices.alpha is None
    return found[0] if len(found) == 1 and not is_vague else None


def _level(found: re.Match[str], alpha: float) -> float:
    if found["limit"] is None:
        return alpha
    return float(found["limit"].replace(",", ".")) / (100 if found["percent"] else 1)


def _rejects(clause: str, alpha: float) -> bool | None:
    """The decision that a remark on the p-value leads to, if it leads to one."""
    if not (found := _ABOUT_P.fullmatch(clause)):
        return None
    level = _level(found, alpha)
    sides: set[bool | None] = set()
    if found["p"]:
        sides.add(float(found["p"].replace(",", ".")) <= alpha)
    if found["below"]:
        sides.add(True if level <= alpha else None)
    elif re.search(_ABOVE, clause):
        sides.add(False if level >= alpha else None)
    return sides.pop() if len(sides) == 1 else None


def _clauses(text: str) -> list[str]:
    return [clause.strip() for clause in _CLAUSES.split(plain(text)) if _gist(clause)]


def _bears_out(clause: str, option: Option, alpha: float | None) -> bool:
    if _gist(clause) in map(_gist, _clauses(option.text)):
        return True
    return alpha is not None and _rejects(clause, alpha) == option.rejects


def _by_its_clauses(choices: Choices, text: str) -> int | None:
    if (alpha := choices.alpha) is not None:
        text = _AT_A_LEVEL.sub(lambda found: "" if _level(found, alpha) == alpha else found[0], plain(text))
    named = {clause: _named(choices, clause) for clause in _clauses(text)}
    chosen = {at for at in named.values() if at is not None}
    if len(chosen) != 1:
        return None
    (option,) = chosen
    others = (clause for clause, at in named.items() if at is None)
    return option if all(_bears_out(clause, choices.options[option], alpha) for clause in others) else None


def option_meant(choices: Choices, text: str) -> int | None:
    """By its words before its letter, since an option may itself be "A"."""
    written = folded(text)
    texts = [folded(option.text) for option in choices.options]
    if written in texts:
        at = texts.index(written)
        is_also_a_letter = choices.is_listed and len(written) == 1 and 0 <= ord(written) - ord("a") < len(texts)
        return None if is_also_a_letter and ord(written) - ord("a") != at else at
    lettered = _LETTER.fullmatch(written) if choices.is_listed else None
    if lettered and (at := ord(lettered["letter"]) - ord("a")) < len(texts):
        is_alone = not lettered["rest"].strip(" .)")
        return at if is_alone or _gist(lettered["rest"]) == _gist(texts[at]) else None
    if written in ("t", "f", "yes", "no") and texts == ["true", "false"]:
        return int(written in ("f", "no"))
    if (whole := _named(choices, text)) is not None or choices.is_listed:
        return whole
    return _by_its_clauses(choices, text)


def _ticked_by_words(choices: Choices, written: str) -> set[int] | None:
    """The longest are taken first, since one option may hold another's words."""
    found = set()
    for letter, option in sorted(choices.lettered, key=lambda pair: -len(pair[1].text)):
        words = rf"(^|[,;] ?| and )({letter.lower()}[.)] )?{re.escape(folded(option.text))}(?=$|[,;]| and )"
        written, times = re.subn(words, ",", written, count=1)
        found |= {choices.options.index(option)} if times else set()
    return found if found and not _BETWEEN_TICKS.sub("", written) else None


def _ticked_by_letters(choices: Choices, written: str) -> set[int] | None:
    """Letters that run together must be in order, or they may be a word."""
    runs = _BETWEEN_TICKS.sub(" ", written).split()
    places = [ord(letter) - ord("a") for letter in "".join(runs)]
    are_letters = all(list(run) == sorted(set(run)) for run in runs) and all(
        0 <= at < len(choices.options) for at in places
    )
    return set(places) if places and are_letters else None


def options_ticked(choices: Choices, text: str) -> tuple[int, ...] | None:
    """Where all that apply are to be given, by their words or by their letters."""
    written = folded(text)
    ways = {frozenset(way) for read in (_ticked_by_words, _ticked_by_letters) if (way := read(choices, written))}
    return tuple(sorted(ways.pop())) if len(ways) == 1 else None
