"""Names for the levels of a variable that read well in a sentence, whatever the labels are."""

import re

from studyreport.document.grammar import active, in_sentence, kind_of, lowered, with_article, with_plural_subject, words
from studyreport.labels import NO_WORDS, YES_WORDS, folded
from studyreport.study.direction import is_yes_or_no
from studyreport.study.model import Variable
from studyreport.study.senses import is_named_after

YES = frozenset({"yes", "y", "1", "true", "present", "with"})
_SAYS_LITTLE = (
    YES_WORDS | NO_WORDS | {"none", "never", "ever", "low", "high", "medium", "moderate", "some", "any"}
) - {"case", "cases", "control", "controls"}
_RANGE = re.compile(r"(under|over|below|above) [\d.]+|[\d.]+ (to (under )?[\d.]+|(or|and) \w+)")
_TIME = re.compile(
    r"baseline|follow-?up|admission|discharge|entry|exit|(pre|post)-?test"
    r"|(week|month|day|year|visit) \d+|(\d+|one|two|three|four|six|twelve) (week|month|day|year|hour)s?"
)


def says_little(label: str) -> bool:
    """Whether a label means nothing without its variable's name, as `Yes`, `B` and `5-14` do not."""
    letters = [char for char in label if char.isalpha()]
    is_code = len(letters) < 2 and all(char.isascii() for char in letters)
    return is_code or folded(label) in _SAYS_LITTLE or bool(_RANGE.fullmatch(folded(label)))


def _needs_name(variable: Variable) -> bool:
    return (
        any(map(says_little, variable.levels)) or is_yes_or_no(variable.levels) or is_yes_or_no(variable.levels[::-1])
    )


def tag(variable: Variable, label: str) -> str:
    """A level as a figure or a list names it. All of a variable's levels are treated alike."""
    return f"{variable.name.rstrip('?:')}: {label}" if _needs_name(variable) else label


def short_tag(variable: Variable, label: str) -> str:
    """A run of three or more levels explains itself."""
    return label if len(variable.levels) > 2 else tag(variable, label)


def displayed(label: str, variable: Variable | None = None) -> str:
    """A name, or one of a variable's levels, at the head of a row or a column of a paper."""
    is_coded = variable and set(map(folded, variable.levels)) in ({"0", "1"}, {"true", "false"})
    if variable and is_coded and not re.search(r"\b(sex|gender|group|arm|type|site)\b", folded(variable.name)):
        return "Yes" if folded(label) in YES else "No"
    first = label.partition(" ")[0]
    is_word = first.isalpha() and first.islower() and (len(first) > 4 or first in {*words("common"), "yes", "no"})
    return label[0].upper() + label[1:] if is_word else label


def answer_of(variable: Variable, label: str) -> bool | None:
    """Whether a level is the yes or the no of a variable that has those two, in English."""
    labels = set(map(folded, variable.levels))
    verb = folded(variable.name).split(" ")[0]
    if len(labels) == 2 and verb in labels and kind_of(variable.name) == "verb":
        return folded(label) == verb
    if "absent" in labels and is_named_after(folded(variable.name), "absent"):
        return None  # Present is no yes to Absenteeism.
    is_answer = len(labels) == 2 and labels & YES and labels & {"no", "n", "0", "false", "absent", "without"}
    return folded(label) in YES if is_answer else None


def _those(name: str, is_yes: bool) -> str | None:
    text = lowered(name)
    first, _, rest = text.partition(" ")
    match kind_of(name):
        case "noun" if text in ("smoke", "drink", "vape"):
            return f"those who {'' if is_yes else 'do not '}{text}"
        case "noun" if text.endswith("ing") and not rest:
            return f"the {'' if is_yes else 'no-'}{text} group"
        case "noun":
            return f"those {'with' if is_yes else 'without'} {with_article(text.removesuffix(' status'))}"
        case "verb":
            return f"those who {with_plural_subject(first, is_yes)} {with_article(rest)}".strip()
        case "state":
            return f"those who were {'' if is_yes else 'not '}{text}"
        case "person":
            return f"{'' if is_yes else 'non-'}{text}s"
    return None


def group(variable: Variable, label: str) -> str:
    """A noun phrase for a level's subjects. It may be singular or plural, so no verb should agree with it."""
    name, is_yes = variable.name, answer_of(variable, label)
    if own := dict(variable.phrases).get(label):
        return own
    if is_yes is not None and kind_of(name) != "code":
        return _those(name, is_yes) or f"those answering {'yes' if is_yes else 'no'} to “{name}”"
    if kind_of(name) == "noun" and (whole := _with_its_object(variable, label)):
        return whole
    if kind_of(label) == "verb" and re.search(r" (?!it$|them$|one$)\S+$", label) and (doers := _those(label, True)):
        return doers
    if folded(label).startswith("did not "):
        return f"those who d{label[1:]}"
    if all(folded(level).removeprefix("non-") in words("plurals") for level in variable.levels):
        return label.lower()
    if kind_of(name) == "noun" and (whole := _before_its_name(variable, label)):
        return whole
    if folded(label).startswith(("with ", "without ")) and "alone" not in map(folded, variable.levels):
        return f"those w{label[1:]}"
    if _goes_by_name(variable, label):
        return _by_name(name, label)
    if folded(label).endswith((" group", " arm")) or folded(label).startswith("group "):
        return label if folded(label).startswith("group ") else f"the {label}"
    return f"the {label} group" if all(map(_is_simple, variable.levels)) else f"the “{label}” group"


def _with_its_object(variable: Variable, label: str) -> str | None:
    """Ate beside Did not eat, and Ever beside Never, need the name to say of what."""
    labels, name = [re.sub(" (it|them)$", "", folded(level)) for level in variable.levels], lowered(variable.name)
    if set(labels) == {"ever", "never"}:
        return f"those with {'no' if folded(label) == 'never' else 'any'} {name}"
    if len(labels) != 2 or folded(name) in words("topics"):
        return None
    for done, undone in (labels, labels[::-1]):
        verb = active(done) or (done if done in words("verbs") - words("intransitive") else None)
        denials = {with_plural_subject(verb, False), f"not {done}"} if verb else set()
        if verb and (undone.replace("n't ", " not ") in denials or (active(done) and undone in words("forgone"))):
            thing = with_article(re.sub(r" (use|status|wearing)$", "", name))
            return f"those who {with_plural_subject(verb, labels[variable.levels.index(label)] == done)} {thing}"
    return None


def _before_its_name(variable: Variable, label: str) -> str | None:
    """Low and Delayed need the name to say of what."""
    labels, name = set(map(folded, variable.levels)), lowered(variable.name)
    if folded(name).endswith(("group", "class", "category", "arm")):
        return None
    if labels <= words("adjectives"):
        return f"those with {label.lower()} {name}"
    is_thing = not set(folded(name).split()) & (words("topics") | {"of", "to", "at", "in"}) and len(name.split()) < 4
    is_thing &= not name.partition(" ")[0].istitle()
    return f"the {label.lower()} {name} group" if is_thing and labels <= words("adjectives") | words("kinds") else None


def _goes_by_name(variable: Variable, label: str) -> bool:
    """A word explains itself, and so does any of three or more levels, unless all are codes or ranges."""
    is_word = label.isalpha() and len(label) > 2 and folded(label) not in YES_WORDS | NO_WORDS - {"none", "never"}
    if len(variable.levels) > 2:
        return all(map(says_little, variable.levels)) and not is_word
    if any(map(says_little, variable.levels)):
        return says_little(label) and not is_word
    return _needs_name(variable)


def _is_simple(label: str) -> bool:
    """Whether "the ... group" reads as English without quotation marks."""
    first = folded(label).split(" ")[0]
    is_noun = first not in words("no_nouns") and first not in words("verbs") and not says_little(label)
    return is_noun and len(label.split()) <= 2 and not re.search(r"[^\w\s-]", label)


def _by_name(name: str, label: str) -> str:
    if kind_of(name) == "code" or label.isdecimal():
        return f"those with {name if kind_of(name) == 'code' else in_sentence(name)} = {label}"
    if kind_of(name) == "noun" and len(label) == 1 and label.isalpha():
        return f"{lowered(name)} {label}" if folded(name).endswith(("group", "arm")) else f"the {name} {label} group"
    if kind_of(name) == "noun" and any(map(str.isdigit, label)):
        amount = label.lower() if _RANGE.fullmatch(folded(label)) else label
        return f"those with {lowered(name).removesuffix(' group')} {amount}"
    return f"those with “{label}” for {in_sentence(name)}"


def occasion(variable: Variable, label: str) -> str:
    """When, or how, one record of a pair was made: "before", "at baseline", "for “Left eye”"."""
    text = folded(label)
    if own := dict(variable.phrases).get(label):
        return own
    if text in ("pre", "post", "before", "after"):
        return "before" if text in ("pre", "before") else "after"
    if text.startswith(("before ", "after ", "during ", "at ", "on ", "with ", "without ")):
        return label[0].lower() + label[1:]
    return f"at {text}" if _TIME.fullmatch(text) else f"for “{tag(variable, label)}”"
