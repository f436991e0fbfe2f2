"""What a variable's name or a label means, as far as the words in direction.yaml tell. All text here is folded."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, Literal

import yaml

from studyreport.study.compose import PARSER

_ENDINGS = re.compile(r"(ations?|ment|ness|ity|ions?|ence|ent|ive|ing|ers?|ed|ic|al|ia|[esy])$")
_QUALIFIER = re.compile(r" (at|by|within|after|in|during|of|from|to) .*| status$")
_DISORDER = re.compile(
    r"(?!normo|eu)\w{3,}(itis|a?emia|a?emic|pathy|algia|oma|plasia|penia|penic)|(hyper|hypo|dys)\w{4,}"
)


@cache
def _file() -> dict[str, Any]:
    def split(entry: Any) -> Any:
        return tuple(entry.split(", ") if isinstance(entry, str) else map(split, entry))

    text = Path(__file__).with_name("direction.yaml").read_bytes()
    return {name: split(entry) for name, entry in yaml.load(text, PARSER).items()}


@cache
def words(*names: str) -> tuple[Any, ...]:
    return tuple(entry for name in names for entry in _file()[name])


def holds(text: str, phrases: Sequence[str]) -> bool:
    """Whether one of these stands in the text as whole words."""
    spaced = f" {' '.join(re.split(r'[-_/(),:? ]+', text))} "
    return text in phrases or any(f" {phrase.replace('-', ' ')} " in spaced for phrase in phrases if phrase.strip("-"))


def topic_of(name: str) -> str:
    """Graft failure, of Graft failure at a year."""
    return _QUALIFIER.sub("", name)


def family(text: str) -> str:
    """A label or a name is about death or about survival if it has the words of only one."""
    found = [name for name in ("death", "survival") if text in words(name)]
    found = found or [name for name in ("death", "survival") if holds(text, words(name))]
    return found[0] if len(found) == 1 else ""


def is_denial(label: str) -> bool:
    return label in words("plain") or (" " in label and label.split()[0] in words("denials"))


def is_harm(text: str) -> bool:
    others = (word for word in re.findall(r"\w+", text) if word not in words("no_disorders"))
    return holds(text, words("mishaps")) or any(map(_DISORDER.fullmatch, others))


def is_sound(label: str) -> bool:
    return label.rpartition(" ")[2] in words("sound")


def _stem(text: str) -> str:
    return _ENDINGS.sub("", re.sub(r"[\W_]", "", text))


def is_named_after(name: str, label: str) -> bool:
    """Whether a variable's name stands for this level, as Mortality does for Dead, and Cure for Cured."""
    if family(name) and label in words(family(name)):
        return True
    if name == f"{re.sub('y$', 'i', label)}ness":
        return True
    return (len(label) > 2 and _stem(label) == _stem(name) != "") or is_formed_from(name, label)


def is_formed_from(name: str, label: str) -> bool:
    """From the name's main word: Remitted from Remission; Failed from Graft failure at a year."""
    nouns = re.findall(r"\w+", topic_of(name))
    word = re.sub(r" (out|up|off|it)$", "", label)
    if nouns and any(nouns[-1] == noun and word in others for noun, *others in words("synonyms")):
        return True
    if not nouns or not word.isalpha():
        return False
    roots = (word.removesuffix(ending) for ending in words("endings") if word.endswith(ending))
    return any(len(root) > 3 and nouns[-1].startswith(root) and len(nouns[-1]) - len(root) < 7 for root in roots)


def is_denied_by(name: str, label: str) -> bool:
    """Whether the name is the lack of this level, as Physical inactivity is of Active."""
    found = re.search(r"\b(?:un|non-?|in|im|dis|mal)(\w{5,})$", topic_of(name))
    return bool(found and is_named_after(found[1], label))


def is_ended_by(name: str, label: str) -> bool:
    """Whether the name is the end of this level, as Hearing loss is of Hearing, and Left without being seen of Seen."""
    label = label.removeprefix("still ").removeprefix("in ")
    denied = rf"\b({'|'.join(words('unmet'))})[ -](being |be )?{re.escape(label)}( (at|by|within|after|in|during) .*)?$"
    if re.search(denied, name):
        return True
    end, known = ("|".join(words(key)) for key in ("ends", "endable"))
    found = re.match(rf"(?:\w+ )?(?:{end}) (?:of|from) (.+)", name)
    found = found or re.match(rf"(.*\b(?:{known})s?)[- ](?:{end})\b", topic_of(name))
    if not found or holds(name, words("denials", "unended")) or holds(label, words("ends")):
        return False
    thing = topic_of(found[1])
    return f" {thing}".endswith(f" {label}") or is_named_after(thing, label)


Sense = Literal["aim", "doing", "lack", "harm", ""]


def sense_of(name: str) -> Sense:
    """Whether an outcome is something hoped for, something to be done, the want of either, or something wrong."""
    topic = topic_of(name)
    main = re.split(r"[- ]", topic)[-1]
    start = topic.removesuffix(main)
    if holds(name, words("lookalikes")):
        return "harm"
    is_aim = main in words("aims") or any(f"{name} ".startswith(f"{each} ") for each in words("returns"))
    if is_aim or main in words("doings"):
        is_spoilt = holds(start, words("spoilers", "lapses", "lacks", "lesser")) and main not in words("ends")
        return "lack" if is_spoilt or holds(start, words("denials", "unended")) else "aim" if is_aim else "doing"
    if name.startswith(("no ", "absence of ")) and is_harm(name):
        return "aim"
    return "lack" if holds(name, words("lacks")) else "harm" if is_harm(topic) else ""


def tone(label: str, of_health: bool = True) -> int:
    """1 if things went well, −1 if they went badly, else 0. Without `of_health`, only whether a thing was done."""
    if label.endswith(("-free", " free")):
        return int(of_health)
    if label in words("lapses") or (of_health and label in words("mishaps")):
        return -1
    if holds(label, words("lapses", "failings")):
        found = -1
    elif holds(label, words("successes", "done")):
        found = 1
    elif not of_health or holds(label, words("subjects")):
        found = 0
    elif is_harm(label) or family(label) == "death" or holds(label, words("ailing")):
        found = -1
    else:
        found = int(is_sound(label) or family(label) == "survival")
    return -found if holds(label.removesuffix(" without"), words("negators")) else found


def better_of(first: str, second: str) -> int | None:
    """Which of two levels of an outcome is plainly the better."""
    scores = [tone(label) or int(label in words("unremarkable", "fine")) for label in (first, second)]
    return None if scores[0] == scores[1] else scores.index(max(scores))


def is_success(label: str) -> bool:
    return tone(label) > 0 and (holds(label, words("successes")) or is_sound(label))


def is_against(name: str, label: str, other: str) -> bool:
    """Whether an outcome's name makes the other level its event: Missed is against Uptake, Came against Absence."""
    sense = sense_of(name)
    if sense == "aim" and holds(name, words("ends")) and label.startswith("still ") and not tone(label):
        return True
    lead = tone(label, sense != "doing") - tone(other, sense != "doing")
    if sense == "lack":
        return lead > 0 and not is_named_after(name, label) and other not in words("plain")
    is_worse = lead < 0 and (tone(other) > 0 or not is_denial(other))
    return sense in ("aim", "doing") and is_worse and label not in words("death")
