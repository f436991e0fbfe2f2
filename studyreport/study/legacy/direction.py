"""Decides an exposure's reference level and an outcome's event: by the labels, or by their order."""

import re
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from typing import NamedTuple

from studyreport.labels import folded
from studyreport.study.legacy import senses
from studyreport.study.legacy.scales import AMOUNT, low_end
from studyreport.study.legacy.senses import family, holds, is_denial, is_harm, is_named_after, words
from studyreport.study.model import Role, Variable

_MINUS = re.compile(r"[-−–](?=(ve)?$)")


class Rank(IntEnum):
    """How surely a label is the baseline, from the surest."""

    RULED_OUT, PLAIN, LIKELY, WEAK, NEUTRAL, MARKED, NAMED, THE_NAME = range(8)


class Sign(NamedTuple):
    rank: Rank
    is_hint: bool = False
    """Whether the words only lean this way, so that a choice which rests on nothing else is announced."""


def is_yes_or_no(levels: Sequence[str]) -> bool:
    """Whether two labels are a yes and then a no, in any of the languages, or true and false."""
    pairs = [*words("answers"), (("n", "0", "false"), ("y", "1", "true"))]
    return len(levels) == 2 and any(folded(levels[0]) in yes and folded(levels[1]) in no for no, yes in pairs)


def _has_opposite(label: str, others: Sequence[str], kinds: Sequence[str] = ("pairs",)) -> bool:
    # No and yes must be whole labels, because NE is also a region.
    if any(label in no and other in yes for no, yes in words("answers") for other in others):
        return True
    for baseline, marked in words(*kinds):
        if holds(label, baseline) and any(holds(other, marked) and not holds(other, baseline) for other in others):
            return True
    added = rf"{re.escape(label)} ?(\+ ?|plus |and |with )\w.*|.*\w ?(\+ ?| plus ){re.escape(label)}"
    return any(re.fullmatch(added, other) for other in others) or _MINUS.sub("+", label) in others


def _is_comparator(label: str) -> bool:
    return holds(label, words("comparators")) or bool(re.search(r"^without\b|-free\b|\bfree( of| from|$)", label))


def _by_name(label: str, others: Sequence[str], name: str, role: Role) -> Sign | None:
    """What the variable's name says of this level."""
    is_pair = len(others) == 1
    is_outcome = role == "outcome"
    if is_pair and (senses.is_ended_by(name, label) or (is_outcome and senses.is_against(name, label, others[0]))):
        return Sign(Rank.RULED_OUT)
    if senses.is_denied_by(name, label):
        return Sign(Rank.LIKELY)
    if not is_pair or _MINUS.search(label):
        return None
    if label == name:
        # Hearing, beside Deaf, may name only the topic.
        return Sign(
            Rank.THE_NAME,
            is_hint=is_harm(others[0]) and not (is_harm(name) or is_denial(others[0]) or senses.sense_of(name)),
        )
    # Housing names the topic, not the exposure, where the other level is Homeless.
    is_undone = others == [f"un{label}"] and _has_opposite(label, others)
    if not is_outcome and (is_undone or (all(map(is_harm, others)) and not is_harm(label))):
        return None
    if is_named_after(name, label):
        return Sign(Rank.NAMED)
    if (not is_outcome and _is_comparator(label)) or _has_opposite(label, others):
        return None
    # Delayed function stands in Delayed graft function.
    is_within, is_other_within = (set(each.split()) <= set(name.split()) for each in (label, others[0]))
    if len(label) > 2 and (holds(name, [label]) or (is_within and not is_other_within)) and not is_denial(label):
        return Sign(Rank.NAMED)
    own, other = (senses.is_formed_from(name, each.partition(" ")[0]) for each in (label, others[0]))
    if own and not other:
        return Sign(Rank.NAMED, is_hint=True)
    # A label that holds the name may say that the thing is there, as Works overtime does; Full price does not.
    topic = [senses.topic_of(name) if label.startswith("still ") else name]
    is_qualified = _is_comparator(label) or holds(label, words("negators", "sound", "lesser"))
    if holds(label, topic) and not any(holds(other, topic) for other in others) and not is_qualified:
        is_sure = is_harm(label) or holds(label, words("having"))
        # Local hospital is only a kind of Hospital.
        return Sign(Rank.NAMED, not is_sure) if is_sure or not label.endswith(f" {name}") else None
    return None


def _by_prefix(label: str, others: Sequence[str], name: str) -> Sign | None:
    """Un-X and Non-X beside X."""
    if negated := next((o for o in others if re.fullmatch(rf"(un|non|in|ab)[- ]?{re.escape(o)}", label)), None):
        if negated in words("unremarkable") or _is_comparator(negated) or _has_opposite(negated, [label]):
            return Sign(Rank.MARKED)
        if label.startswith(("un", "non")):
            return Sign(Rank.LIKELY)
    if label.startswith("un"):
        is_undone = senses.is_formed_from(name, label[2:]) or any(other.endswith(f" {label[2:]}") for other in others)
        return Sign(Rank.LIKELY) if is_undone else None
    is_undone = label.startswith("non") and any(label[3:].lstrip("- ")[:4] in other for other in others)
    return Sign(Rank.LIKELY) if is_undone else None


def _by_words(label: str, others: Sequence[str], name: str, role: Role) -> Sign:
    """What the label itself says, beside the others."""
    is_outcome = role == "outcome"
    kinds = ("pairs", f"{role}_pairs")
    if label in words("death") or (label in words("remarkable") and not _has_opposite(label, others, kinds)):
        return Sign(Rank.MARKED)
    sense = senses.sense_of(name) if is_outcome else ""
    # Under Non-response, No reply may be the level that is meant.
    is_doubtful = sense == "lack" and label not in words("plain") and not senses.tone(label)
    is_doubtful |= is_outcome and not sense and not is_denial(label) and holds(" ".join(others), words("lingering"))
    # Under Clearance or Conversion, it may be the negative result that is counted.
    is_doubtful |= is_outcome and holds(label, ["negative", "neg"]) and holds(name, words("turnings"))
    if is_yes_or_no([*others, label]):
        return Sign(Rank.PLAIN)
    if is_denial(label) or (re.sub(r" (not|never) ", " ", label) in others):
        return Sign(Rank.PLAIN, is_doubtful)
    if found := _by_prefix(label, others, name):
        return found
    if label == "well" and not is_outcome and not any(other in words("remarkable") for other in others):
        return Sign(Rank.NEUTRAL)  # It may be where the water comes from.
    is_alone = not is_outcome and label.endswith(" only") and not any(other.endswith(" only") for other in others)
    is_usual = label in words("survival", "unremarkable") or _is_comparator(label)
    if others[1:] and not is_usual and _has_opposite(label, others, kinds):
        return Sign(Rank.WEAK)  # Under the limit gives way to Sober.
    if is_usual or is_alone or _has_opposite(label, others, kinds):
        # Under Reattachment, the usual level may be the one that is meant.
        is_open = sense == "aim" and not senses.tone(label) and not holds(label, words("negators"))
        return Sign(Rank.NEUTRAL) if is_open else Sign(Rank.LIKELY, is_doubtful)
    if is_outcome:
        return _of_outcome(label, others, sense)
    # Under Attendance, the exposure may be to have come or to have dropped out.
    found = _of_exposure(label, others)
    is_open = senses.sense_of(name) in ("aim", "doing") or label in words("lapses")
    return found._replace(is_hint=True) if is_open else found


def _of_exposure(label: str, others: Sequence[str]) -> Sign:
    """A level that has no known counterpart."""
    if label.rpartition(" ")[2] in words("first"):
        return Sign(Rank.LIKELY if others[1:] else Rank.WEAK)
    if label.startswith("non"):
        return Sign(Rank.WEAK, is_hint=True)
    if re.search(r"\w \+ \w| plus ", label):
        return Sign(Rank.MARKED, is_hint=True)
    # Hepatitis A vaccine and Trauma centre are no harms.
    is_wrong = family(label) == "death" or is_harm(label if label in words("mishaps") else label.rpartition(" ")[2])
    if is_wrong or holds(label, words("failings")):
        is_denied = holds(label, words("negators"))
        return Sign(Rank.WEAK if is_denied else Rank.MARKED, is_hint=is_denied or not (is_wrong and _is_short(label)))
    return Sign(Rank.WEAK, is_hint=True) if holds(label, words("idle", "unexposed")) else Sign(Rank.NEUTRAL)


def _of_outcome(label: str, others: Sequence[str], sense: senses.Sense) -> Sign:
    """A level that has no known counterpart. A harm in a longer label is sure only under the name of one."""
    is_aim = sense in ("aim", "doing")
    is_denied = holds(label, words("negators"))
    if senses.is_sound(label) or family(label) == "survival" or (is_denied and is_harm(label)):
        return Sign(Rank.WEAK, is_hint=is_aim)
    # Beside a success, as Fail is beside Pass, either could be the event.
    is_open = any(holds(other, words("successes")) for other in others)
    if family(label) == "death" or (is_harm(label) and not is_open):
        return Sign(Rank.MARKED, is_hint=is_aim or not (sense == "harm" or _is_short(label)))
    if holds(label, words("failings")) and not is_open:
        return Sign(Rank.MARKED, is_hint=True)
    is_idle = holds(label, words("idle")) and sense != "doing"
    return Sign(Rank.WEAK, is_hint=True) if is_idle else Sign(Rank.NEUTRAL)


def _is_short(label: str) -> bool:
    """One word, or one of the listed phrases, or a kind of subjects."""
    return " " not in label or label in words("mishaps") or holds(label, words("subjects"))


def _signs(variable: Variable, role: Role) -> list[Sign]:
    labels = list(map(folded, variable.levels))
    name = folded(variable.name)
    each = ((label, [other for other in labels if other != label], name, role) for label in labels)
    return [_by_name(*level) or _by_words(*level) for level in each]


def baseline_of(variable: Variable, role: Role) -> int | None:
    """The level that the labels mark as the reference, or as not having the event."""
    return _baseline(variable, _signs(variable, role))


def _baseline(variable: Variable, signs: Sequence[Sign]) -> int | None:
    ranks = [sign.rank for sign in signs]
    best = min(ranks)
    is_pair = len(ranks) == 2
    if ranks.count(best) == 1 and (is_pair or best < Rank.NEUTRAL):
        return ranks.index(best)
    return low_end(variable.levels) if best >= Rank.WEAK else None


def _rests_on_hint(variable: Variable, signs: Sequence[Sign], baseline: int) -> bool:
    """Whether the baseline would no longer stand out if every hint were ignored. Two that agree are enough."""
    if len(signs) == 2 and signs[baseline].rank < Rank.NEUTRAL < signs[1 - baseline].rank:
        return False
    ranks = [Rank.NEUTRAL if sign.is_hint else sign.rank for sign in signs]
    own = ranks.pop(baseline)
    stands_out = all(own < rank for rank in ranks) and (len(ranks) == 1 or own < Rank.NEUTRAL)
    return bool(ranks) and not stands_out and low_end(variable.levels) != baseline


def _as_favoured(variable: Variable, signs: Sequence[Sign], baseline: int | None) -> tuple[int | None, bool]:
    """The baseline of an outcome whose event is stated to be good, or bad; and whether the labels leave a doubt."""
    better = senses.better_of(*map(folded, variable.levels))
    ranks = [sign.rank for sign in signs]
    is_named = max(ranks) >= Rank.NAMED or min(ranks) <= Rank.PLAIN
    if better is None:
        # The labels mark what is unusual, and that is seldom what is hoped for.
        return baseline, bool(variable.favourable) and not is_named
    meant = 1 - better if variable.favourable else better
    return baseline if is_named and baseline is not None else meant, meant != baseline


def _in_the_first_release(variable: Variable, role: Role) -> int:
    """The focus that the first release took. A problem set's versions are still drawn that way round."""
    marked = [at for at, label in enumerate(variable.levels) if has_denial([label])]
    if role == "outcome":
        return 1 - marked[0] if len(variable.levels) == 2 and len(marked) == 1 else 0
    if len(marked) == 1:
        return marked[0]
    return 0 if variable.ordered else len(variable.levels) - 1


def with_focus(variable: Variable, role: Role) -> Variable:
    """`variable` has its levels as they were listed."""
    former = _in_the_first_release(variable, role)
    size = len(variable.levels)
    signs = _signs(variable, role) if size == 2 or role == "exposure" else []
    baseline = _baseline(variable, signs) if signs else None
    is_hint = baseline is not None and _rests_on_hint(variable, signs, baseline)
    if size == 2 and role == "outcome" and variable.favourable is not None:
        baseline, is_doubtful = _as_favoured(variable, signs, baseline)
        is_hint |= is_doubtful
    if baseline is None:
        is_scale = role == "exposure" and variable.ordered
        return replace(variable, focus=former, chosen_by="order" if is_scale else "position")
    focus = baseline if role == "exposure" else 1 - baseline
    turned = replace(variable, focus=focus, former=None if former == focus else variable.levels[former])
    return replace(turned, chosen_by="hint" if is_hint else "wording")


def is_guess(variable: Variable) -> bool:
    """Whether only the order, or a hint, decided. The first of ordered bands is sure if their numbers rise."""
    numbers = [float(found["number"]) for found in map(AMOUNT.search, variable.levels) if found]
    is_sure = len(numbers) == len(variable.levels) and numbers == sorted(numbers)
    return variable.chosen_by in ("position", "hint") or (variable.chosen_by == "order" and not is_sure)


def is_only_the_low_end(variable: Variable) -> bool:
    """Whether an exposure's reference has nothing but its place on a scale to mark it, as Low has and Never has not."""
    if variable.chosen_by == "name" or is_guess(variable) or low_end(variable.levels) != variable.focus:
        return False
    return _signs(variable, "exposure")[variable.focus].rank >= Rank.WEAK


def runs_downwards(variable: Variable, role: Role) -> bool:
    """Whether the labels of a scale plainly have its low end last, as Heavy, Light, Never do."""
    last = len(variable.levels) - 1
    # An outcome that ends in Well may be rising towards it, as one that ends in None cannot.
    may_be_low = role == "exposure" or is_denial(folded(variable.levels[-1]))
    is_last = may_be_low and baseline_of(variable, "exposure") == last
    return last > 1 and (is_last or low_end(variable.levels) == last)


def has_denial(levels: Sequence[str]) -> bool:
    return any(is_denial(label) or label.startswith("non") for label in map(folded, levels))
