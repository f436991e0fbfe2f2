"""Names for a table's groups and event that read well in a sentence, whatever the labels are."""

import re
from types import SimpleNamespace

from studyreport.labels import NO_WORDS, YES_WORDS, folded, is_baseline, suggests_baseline
from studyreport.study.model import Data, Table, Variable
from studyreport.working.numbers import exact

_DEGREES = frozenset({"none", "never", "ever", "low", "high", "medium", "moderate", "some", "any"})
_SAYS_LITTLE = (YES_WORDS | NO_WORDS | _DEGREES) - {"case", "cases", "control", "controls"}
_RANGE = re.compile(r"(under|over|below|above) [\d.]+|[\d.]+ (to [\d.]+|(or|and) \w+)")
_AFFIRMING = YES_WORDS - {"positive"} | {"ill", "sick", "diseased", "patients", "affected"}
_GOOD = re.compile("health|surviv|recover|cure|well|free|protect", re.IGNORECASE)
_EMPTY_NAMES = frozenset({"outcome", "status", "group", "result", "response", "event", "case", "case status"})
_NOT_A_NOUN = re.compile(
    r".*[?:]|(has|had|have|is|was|did|does|ever|got|any)\b|\w+ to\b|\w+[^e]ed\b|(ill|sick|dead|alive)$"
)
_PROPER_NOUN = re.compile(
    "alzheimer|campylobacter|clostridium|crohn|down|ebola|helicobacter|hodgkin|kaposi|kawasaki|legionella|listeria|lyme"
    "|mediterranean|parkinson|reye|salmonella|staphylococcus|streptococcus|western|zika"
)


def in_sentence(name: str) -> str:
    """A variable's name as a noun phrase: `Smoking` as smoking, but `HIV` unchanged and `Died?` in quotes."""
    if _NOT_A_NOUN.match(name.casefold()):
        return f"“{name}”"
    first, *rest = name.split(" ")
    stem = re.split("[-']", first)[0]
    is_ordinary = len(stem) > 2 and stem[1:].islower() and stem.isascii() and stem.isalpha()
    has_capital = any(word[1:].islower() and word[0].isupper() for word in rest)
    is_proper = _PROPER_NOUN.fullmatch(stem.casefold()) or first.endswith(("'s", "’s")) or has_capital
    return name[0].lower() + name[1:] if is_ordinary and not is_proper else name


def says_little(label: str) -> bool:
    """Whether a label means nothing without its variable's name, as `Yes`, `B` and `5-14` do not."""
    letters = [char for char in label if char.isalpha()]
    is_code = len(letters) < 2 and all(char.isascii() for char in letters)
    return is_code or folded(label) in _SAYS_LITTLE or bool(_RANGE.fullmatch(folded(label)))


def tag(variable: Variable, label: str) -> str:
    """A level as a sentence names it. All of a variable's levels are treated alike."""
    return f"{variable.name.rstrip('?:')}: {label}" if any(map(says_little, variable.levels)) else label


def short_tag(variable: Variable, label: str) -> str:
    """A level as a figure names it. A run of three or more levels explains itself."""
    return label if len(variable.levels) > 2 else tag(variable, label)


def group(variable: Variable, label: str) -> str:
    name = tag(variable, label)
    if folded(name).endswith(" group") or folded(name).startswith("group "):
        return f"the {name}" if folded(name).endswith(" group") else name
    is_simple = (
        len(name.split()) <= 2 and not re.search(r"[^\w\s-]", name) and not folded(name).startswith(("no ", "not "))
    )
    return f"the {name} group" if is_simple else f"the “{name}” group"


def _names_the_variable(label: str, name: str) -> bool:
    """`Cold` for Cold, `CHD` for Coronary heart disease, `Admitted` for Admission."""
    label, name = folded(label), folded(name)
    initials = "".join(word[0] for word in re.split(r"[\s-]+", name) if word)
    same_stem = label.isalpha() and name.isalpha() and label[:4] == name[:4] and label.endswith("ed")
    return label == name or (len(label) > 1 and label == initials) or same_stem


def event(outcome: Variable) -> str:
    """What follows "the risk of". The bare name is used only where the event plainly is its presence."""
    label, name = outcome.levels[outcome.focus], in_sentence(outcome.name)
    if len(outcome.levels) == 1:  # Person-time, which counts events only.
        if folded(label) in ("died", "dead", "death", "deaths"):
            return "death"
        if folded(label) in YES_WORDS or _names_the_variable(label, outcome.name):
            return f"the {name}" if folded(outcome.name) in _EMPTY_NAMES else name
    if len(outcome.levels) == 2:
        word, other = folded(label), folded(outcome.levels[1 - outcome.focus])
        affirms = word in _AFFIRMING and (other in NO_WORDS or is_baseline(other) or suggests_baseline(other))
        if word in ("died", "dead", "death", "deaths"):
            return "death"
        if folded(outcome.name) in _EMPTY_NAMES and affirms and word in YES_WORDS:
            return "being a case" if word.startswith("case") else f"the {name}"
        endings = (" status", " result", " outcome")
        is_state = folded(outcome.name) in _EMPTY_NAMES or folded(outcome.name).endswith(endings)
        is_named = word == folded(outcome.name) or (_names_the_variable(label, outcome.name) and is_baseline(other))
        if (affirms and not is_state and (word in YES_WORDS or not _GOOD.search(name))) or is_named:
            return name
    if folded(outcome.name) in _EMPTY_NAMES:
        return f"the {name} “{label}”"
    return f"“{tag(outcome, label)}”" if says_little(label) or name.startswith("“") else f"{name} “{label}”"


def _percentage(share: float, complement: bool = False) -> str:
    value = 1 - exact(share) if complement else exact(share)
    return f"{(100 * value).normalize():f}%"


class Phrases:
    """The words that every sentence about a table may use, as `t`. Its data may add to them, or change them."""

    third, role, stratum, extent, one_time, parts = "stratum", "confounder", "stratum", "table", "unit of time", 0

    def __init__(self, table: Table[Data]) -> None:
        (exposure, outcome), data, design = table.data.sides, table.data, table.design
        self.design = SimpleNamespace(**vars(design), layout=data.kind)
        self.exposure, self.outcome = in_sentence(exposure.name), in_sentence(outcome.name)
        self.exposed, self.reference = (group(exposure, exposure.levels[index]) for index in (0, exposure.focus))
        self.event = event(outcome)
        self.hides_label = outcome.levels[outcome.focus].lower() not in self.event.lower()
        self.risk = "probability" if outcome.favourable and design.frequency == "risk" else design.frequency
        self.by_outcome, self.paired = design.by_outcome, design.is_paired
        is_plain = folded(outcome.levels[0]) in YES_WORDS and folded(outcome.levels[-1]) in NO_WORDS
        self.cases = "the cases" if is_plain else group(outcome, outcome.levels[0])
        self.controls = "the controls" if is_plain else group(outcome, outcome.levels[-1])
        self.first, self.second = (f"“{level}”" for level in (exposure.levels[0], exposure.levels[exposure.focus]))
        self.total, (self.rows, self.columns), (self.alpha, self.alternative) = data.total, data.shape, table.level
        self.level, self.confidence = _percentage(table.alpha), _percentage(table.alpha, complement=True)
        vars(self).update(data.phrases())


def table_facts(table: Table[Data]) -> SimpleNamespace:
    """What a user's own sentences know as `table`."""
    data, (exposure, outcome) = table.data, table.data.sides
    facts = {"layout": data.kind, "shape": data.shape, "total": data.total, "strata": list(data.parts())}
    sides = {"exposure": exposure, "outcome": outcome, "times": data.numbers().get("time")}
    return SimpleNamespace(**vars(table), **table.level._asdict(), **facts, **sides)
