"""Finds levels that look like mistypings of others. They are pointed out, and never merged."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study import limits
from studyreport.study.accounting import Slip

_MOST_COMMON = 100
_WORD = re.compile(r"[^\W_]+")
_FIGURES = re.compile(r"\d+(?:[.,]\d+)*|[+<>≤≥=%±]|^[-−–.](?=\d)|[-−–](?=\W|$|ve\b)")
"""What tells 1.5 from 15, <5 from >5 and A+ from A-."""
_NUMBERING = re.compile(r"(?=[ivx])x{0,3}(ix|iv|v?i{0,3})[a-d]?|.*\d.*")
_OPPOSITE = re.compile(r"m[ai]cro|a[bd]duct|[ae]fferent")


@lru_cache(maxsize=1 << 14)
def _parts(label: str) -> tuple[list[str], list[str]]:
    """Its words, without the accents of Latin letters; and its numbers and signs."""
    bare = re.sub("(?<=[a-z])[\u0300-\u036f]+", "", unicodedata.normalize("NFD", folded(label)))
    text = re.sub(r"(?<=^n)0$|(?<=[a-z]{2})0(?=[a-z])", "o", unicodedata.normalize("NFC", bare))
    # Vowel signs, which Indic scripts and Thai write as marks, are letters here.
    text = "".join(char if unicodedata.category(char)[0] != "M" else chr(0x4E00 + ord(char) % 0x5000) for char in text)
    return _WORD.findall(text), _FIGURES.findall(text)


def _differ_in_punctuation(first: str, second: str) -> bool:
    words, figures = _parts(first)
    other_words, other_figures = _parts(second)
    return bool(words) and "".join(words) == "".join(other_words) and figures == other_figures


def _shared_start(first: str, second: str) -> int:
    shorter = min(len(first), len(second))
    return next((index for index in range(shorter) if first[index] != second[index]), shorter)


def _is_mistyped(word: str, meant: str, is_acronym: bool) -> bool:
    """One letter added, dropped, changed or swapped. Short words that differ so are mostly different words."""
    start = _shared_start(word, meant)
    end = _shared_start(word[start:][::-1], meant[start:][::-1])
    typed = word[start : len(word) - end]
    wanted = meant[start : len(meant) - end]
    if len(typed) == 2 and typed == wanted[::-1]:
        return len(meant) > 2 or meant == "no"
    if re.sub(r"(.)\1+", r"\1", word) == re.sub(r"(.)\1+", r"\1", meant) and (len(meant) > 2 or meant == "no"):
        return True
    if max(len(typed), len(wanted)) > 1:
        return False
    if meant in ("yes", "no"):
        return not (is_acronym and meant == "no" and len(word) == 2)  # NK and NR are codes.
    if start == 0:
        # Atypical is not Typical, nor Never Ever, nor Zambia Gambia.
        return len(meant) > 6 if typed and wanted else len(meant) > 4 and typed + wanted not in "an"
    shortest = 3 if typed and wanted else 2
    return len(meant) > (4 if is_acronym else shortest)


def is_slip(label: str, meant: str) -> bool:
    words, figures = _parts(label)
    meant_words, meant_figures = _parts(meant)
    if figures != meant_figures or not words or not meant_words:
        return False
    if _differ_in_punctuation(label, meant):
        return True
    if len(words) != len(meant_words):
        is_apart = any(len(word) < 3 or _NUMBERING.fullmatch(word) for word in {*words} ^ {*meant_words})
        return not is_apart and _is_mistyped("".join(words), "".join(meant_words), False)
    differing = [pair for pair in zip(words, meant_words, strict=True) if pair[0] != pair[1]]
    if len(differing) != 1 or any(map(_NUMBERING.fullmatch, differing[0])) or all(map(_OPPOSITE.match, differing[0])):
        return False
    word, meant_word = differing[0]
    capitals = {folded(each) for each in _WORD.findall(f"{label} {meant}") if each.isupper()}
    return (word, meant_word) == ("y", "yes") or _is_mistyped(word, meant_word, {word, meant_word} <= capitals)


def slips_among(name: str, sizes: Counter[str]) -> Iterator[Slip]:
    """A difference of a letter is suspect only in a rare level; one of punctuation always is."""
    if len(sizes) > limits.STRATA:
        return
    ranked = sorted(+sizes, key=lambda label: (-sizes[label], label))
    for rank, label in enumerate(ranked):
        for meant in ranked[: min(rank, _MOST_COMMON)]:
            is_rare = sizes[meant] >= 4 * sizes[label] - 1
            if is_slip(label, meant) if is_rare else _differ_in_punctuation(label, meant):
                yield Slip(name, label, sizes[label], meant, sizes[meant])
                break


def slip_hint(slips: Iterable[Slip]) -> str:
    """Lines for the mend of an error that the slips may have caused."""
    return "".join(
        f"\nIn {quote(slip.name)}, {quote(slip.label)} ({slip.size:,}) may be a slip for {quote(slip.meant)}: "
        "correct it in the file, or list both under one of the 'levels'."
        for slip in list(slips)[:5]
    )
