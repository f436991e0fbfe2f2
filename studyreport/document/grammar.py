"""How a name that an author chose will sit in a sentence."""

import re
from functools import cache
from pathlib import Path
from typing import Any, Literal

import yaml

from studyreport.labels import folded
from studyreport.study.compose import PARSER

Kind = Literal["noun", "verb", "state", "person", "clause", "code"]

_CLAUSE = re.compile(
    r".*[?:]|(did|does|do|have|is|are|were|ever|got|any)\b|(after|before|during|at|by) "
    r"|.* (has|had|have|is|are|was|were|did|does|got|you|your|who)\b"
)
_KNOWN = ("common", "verbs", "states", "people", "plurals", "adjectives", "good")


@cache
def _file() -> dict[str, Any]:
    text = Path(__file__).with_name("words.yaml").read_bytes()
    found: dict[str, Any] = yaml.load(text, PARSER)
    return found


@cache
def words(name: str) -> frozenset[str]:
    entry = _file()[name]
    return frozenset(entry.split() if isinstance(entry, str) else entry)


def noun_for(word: str) -> str | None:
    return next((noun for noun, forms in _file()["nouns"].items() if folded(word) in forms.split()), None)


def with_plural_subject(verb: str, is_affirmed: bool) -> str:
    """`ate` or `did not eat`; `smoke` or `do not smoke`."""
    base, is_present = _file()["verbs"][verb], verb.endswith("s")
    if is_affirmed:
        return base if is_present else verb
    return f"{'do' if is_present else 'did'} not {base}"


def active(word: str) -> str | None:
    """`wore` for Worn or Wore: the past of a verb whose object a variable's name may be."""
    passives: dict[str, str] = _file()["passives"]
    return word if word in passives.values() else passives.get(word)


def with_article(noun: str) -> str:
    """`a helmet`, but `asthma`. Only a bare noun, or one with a word before it, is given one."""
    *before, last = noun.split(" ")
    is_bare = not before or (len(before) == 1 and before[0] in words("common") - words("no_articles"))
    return f"{'an' if noun[0] in 'aeio' else 'a'} {noun}" if is_bare and last in words("things") else noun


def kind_of(name: str) -> Kind:
    text = folded(name)
    first = text.split(" ")[0]
    if re.fullmatch(r"[a-z]\d*|\S*[_.]\S*|[a-z]+\d+", name) or len(name) == 1:
        return "code"
    if first in words("verbs") and not text.endswith("?"):
        return "verb"
    if first in words("states") and (
        text == first or text.split(" ")[1] in ("to", "with", "for", "against", "at", "in")
    ):
        return "state"
    if text in words("people"):
        return "person"
    is_past = re.fullmatch(r"\w{2,}[^e]ed", first) and first not in words("common") | words("adjectives")
    is_verb = is_past or (noun_for(first) not in (None, first) and not first.endswith("s"))
    is_verb = is_verb or (first in words("doing") and " " in text)
    is_verb = is_verb or (text.split(" ")[1:2] == ["to"] and first not in words("before_to"))
    is_verb = is_verb or bool(re.search(r" (\w{3,}[^e]ed|met)$", text))
    return "clause" if _CLAUSE.match(text) or is_verb or text == "quit" else "noun"


def is_plural(name: str) -> bool:
    last = re.split(r" (?:at|by|of|in|on|after|within|per) ", folded(name))[0].rpartition(" ")[2]
    is_regular = bool(re.fullmatch(r"[a-z]{2,}[^siu]s", last)) and last not in words("singulars") and not name.isupper()
    return kind_of(name) == "noun" and (is_regular or last in ("teeth", "feet"))


def is_disorder(label: str) -> bool:
    """Whether a level is a noun that needs no variable's name beside it, as Hearing loss is."""
    first, _, rest = folded(label).partition(" ")
    return folded(label).rpartition(" ")[2] in words("disorders") and (not rest or first in words("common"))


def lowered(name: str) -> str:
    """Without its capital, if its first word is surely no proper noun."""
    first, *rest = name.split(" ")
    word = first.casefold()
    is_known = any(
        {word, word.removesuffix("s"), re.sub("ies$", "y", word), word.partition("-")[0]} & words(kind)
        for kind in _KNOWN
    )
    is_common = (
        is_known or noun_for(word) or (len(word) > 5 and re.search(f"({'|'.join(words('common_endings'))})s?$", word))
    )
    is_title = any(other[1:].islower() and other[0].isupper() for other in rest)
    if not (is_common and first[1:].islower()) or word in words("proper"):
        return name
    # In a title, every word has a capital, and all of them must be safe to lower.
    if is_title and all(lowered(other) != other or other.islower() or other.isupper() for other in rest):
        return " ".join(map(lowered, (first, *rest)))
    return name if is_title and rest[0][:1].isupper() else name[0].lower() + name[1:]


def in_sentence(name: str) -> str:
    """A variable's name as a noun phrase: `Smoking` as smoking, but `HIV` unchanged and `Ate rice` in quotes."""
    return lowered(name) if kind_of(name) == "noun" else f"“{name}”"
