"""A name for an outcome's event that can follow "the risk of", whatever the labels are."""

import re
from typing import Literal, NamedTuple

from studyreport.document.grammar import (
    is_disorder,
    is_plural,
    kind_of,
    lowered,
    noun_for,
    words,
)
from studyreport.document.groups import YES, answer_of, says_little
from studyreport.labels import NO_WORDS, YES_WORDS, folded
from studyreport.study.model import Variable
from studyreport.study.senses import (
    family,
    is_against,
    is_denial,
    is_ended_by,
    is_harm,
    is_named_after,
    is_success,
    sense_of,
    tone,
    topic_of,
)

_TESTS = ("test", "result", "culture", "screen", "swab", "pcr")
_WHEN = re.compile(r"(.*?)( (at|by|within|after|in|during) .*)?")


class Event(NamedTuple):
    noun: str
    """What follows "the risk of"."""
    form: Literal["noun", "answer", "level", "phrase"] = "noun"
    """How a sentence that gives its percentages is built."""


def event(outcome: Variable) -> Event:
    """The bare name is used only where the event plainly is its presence."""
    label, name = outcome.levels[outcome.focus], outcome.name
    if own := dict(outcome.phrases).get(label):
        return Event(f"the outcome “{own}”", "phrase")
    if len(outcome.levels) <= 2 and (found := _as_noun(outcome, label)):
        return Event(found)
    if answer_of(outcome, label) and kind_of(name) != "code":
        return Event(f"a yes to “{name}”", "answer")
    if (len(outcome.levels) == 1 and label == name) or (folded(label) in ("case", "cases") and kind_of(name) != "code"):
        return Event(f"“{name}”")
    if f" {folded(name)}" in f" {folded(label)}" and not folded(label).startswith(("no ", "not ")):
        return Event(f"“{label}”", "level" if folded(label) != folded(name) else "noun")
    if _is_an_instance(outcome):
        return Event(f"{lowered(name)} (“{label}”)", "level" if sense_of(folded(name)) == "doing" else "noun")
    return Event(f"the outcome “{label}”" if folded(name) == "outcome" else f"“{name.rstrip('?:')}: {label}”", "level")


def _is_an_instance(outcome: Variable) -> bool:
    """Whether the event is a case of what the name says, as Wet is of Enuresis, and Dry of Continence."""
    if len(outcome.levels) != 2 or folded(outcome.name) in words("vague_names"):
        return False
    name, label, other = map(folded, (outcome.name, outcome.levels[outcome.focus], outcome.levels[1 - outcome.focus]))
    is_wrong = sense_of(name) == "harm" and is_harm(topic_of(name).rpartition(" ")[2])
    is_worse = is_wrong and tone(label) < 0 <= tone(other) and not set(label.split()) & words("courses")
    return kind_of(outcome.name) == "noun" and not is_denial(label) and (is_worse or is_against(name, other, label))


def _as_noun(outcome: Variable, label: str) -> str | None:
    name, word, others = outcome.name, folded(label), [folded(level) for level in outcome.levels if level != label]
    when = _WHEN.fullmatch(name)
    assert when
    stem, qualifier = folded(when[1]), when[2] or ""
    is_vague, is_yes = stem in words("vague_names"), answer_of(outcome, label) or (not others and word in YES)
    is_denied = bool(others) and (is_denial(others[0]) or others[0].startswith(("never ", "none ", "did not ")))
    if (
        is_yes
        or (word in words("occurring") and is_denied and not is_vague and kind_of(name) == "noun")
        or is_named_after(folded(name), word)
        or word in (f"{verb} {stem}" for verb in ("caught", "developed", "got", "had"))
        or (word in words("affirming") and not is_vague and not is_named_after(folded(name), "".join(others)))
        or _is_short_for(re.sub(r"^[Ss]till | (confirmed|present|diagnosed)$", "", label), name)
        or (stem.endswith(f" {word}") and not is_vague and not is_ended_by(folded(name), word))
    ):
        if noun := noun_for(stem) or {"mortality": "death"}.get(stem):
            return noun + qualifier
        if word == "detected" and stem.endswith(_TESTS) and kind_of(name) == "noun":
            return f"a positive {lowered(name)}"
        if stem in ("case", "case status"):
            return "being a case"
        if kind_of(name) in ("state", "person"):
            return f"being {'a ' * (kind_of(name) == 'person')}{lowered(name)}"
        if kind_of(name) == "noun":
            is_thing = stem in ("outcome", "status", "group", "result", "event", "condition", "diagnosis")
            return f"the {lowered(name)}" if is_thing else lowered(name).removesuffix(" status")
    elif word == "quit" and stem.startswith("quit "):
        return f"quitting {name.partition(' ')[2].lower()}"
    elif is_vague and word in ("case", "cases"):
        return "being a case"
    elif is_vague and word.endswith((" patients", " cases")) and kind_of(label) == "noun":
        return lowered(label).rpartition(" ")[0]
    elif is_vague and kind_of(label) == "noun" and any(other.endswith("controls") for other in others):
        return lowered(label) if not (says_little(label) or is_plural(label)) else None
    elif is_disorder(label):
        return lowered(label)
    elif is_vague and (noun := noun_for(word) or (lowered(label) if f"no {word}" in others else None)):
        return noun + qualifier
    elif f"no {word}" in others and kind_of(label) == "noun" and not says_little(label):
        return lowered(label) if lowered(label) != label or label.isupper() else None
    elif word.isalpha() and word.endswith(("itis", "osis", "oma", "emia")):
        return word
    elif kind_of(name) == "noun" and (noun := noun_for(word)):
        if noun == "infection" and not is_vague and not stem.endswith(_TESTS):
            return lowered(name).removesuffix(" status") + " infection" * ("infection" not in stem)
        is_about_life = stem in ("death", "mortality", "survival") or stem.endswith((" status", " outcome"))
        if is_about_life and noun in ("death", "survival"):
            return noun + qualifier
        if family(stem) and noun in ("death", "survival"):
            return None  # Not "death (five-year survival)".
        if noun in words("good") and sense_of(folded(name)) == "harm":
            return None  # The recovery is not the depression.
        return lowered(name) if f" {stem}".endswith(f" {noun}") else f"{noun} ({lowered(name)})"
    elif is_vague and label.isalpha() and label.isupper() and len(label) > 2 and word not in YES_WORDS | NO_WORDS:
        return label + qualifier
    elif kind_of(name) == "noun" and word in words("adjectives") and not stem.endswith("severity"):
        return f"{'a ' * is_vague}{word} {lowered(name)}"
    elif kind_of(name) == "noun" and word in ("positive", "negative") and stem.endswith(_TESTS):
        return f"a {word} {lowered(name)}"
    return None


def _is_short_for(label: str, name: str) -> bool:
    """`CHD` for Coronary heart disease, or `Stroke` for Stroke within a year."""
    initials = "".join(word[0] for word in re.split(r"[\s-]+", folded(name)) if word)
    opens = re.match(rf"{re.escape(folded(label))} (at|by|within|after|in|during|from|of) ", folded(name))
    return (len(label) > 1 and folded(label) == initials) or bool(opens)


def is_good(outcome: Variable, found: Event) -> bool:
    if outcome.favourable is not None:
        return outcome.favourable
    text = outcome.levels[outcome.focus] if found.form == "level" else found.noun
    parts, label = set(re.findall(r"\w+", folded(text))), folded(outcome.levels[outcome.focus])
    bare = folded(found.noun).partition(" (")[0]
    is_aimed_at = "“" not in bare and sense_of(bare) in ("aim", "doing")
    is_hoped_for = is_aimed_at or (is_success(label) and sense_of(folded(outcome.name)) not in ("harm", "lack"))
    # A level of which nothing is known may be good, so it has no "risk".
    is_unknown = outcome.chosen_by == "position" and tone(label) >= 0 and not sense_of(folded(outcome.name))
    is_hoped_for |= is_unknown and found.form == "level"
    return (is_hoped_for or bool(parts & words("good"))) and not parts & words("bad")
