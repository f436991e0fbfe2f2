"""Every word that may stand beside a typed number. An answer with any other goes to a person."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from studyreport.labels import folded
from studyreport.teaching.answer import Names

# What a word does in an answer. Each is one character, so that the grammar can be written as patterns over them.
ASKED = "q"
"""Names the quantity that was asked for."""
COMPANION = "o"
"""Names one that is reported beside others, such as the degrees of freedom."""
RIVAL = "r"
"""Names one that might be given in its place."""
LABEL = "l"
CONTEXT = "w"
"""One of the question's own words."""
UNIT = "u"
"""Of a ratio, such as "times"."""
HEADS = "h"
"""What is counted, such as cases."""
TIME = "y"
MULTIPLIER = "k"
FILLER = " "

_COMPANIONS = {
    "p": "p, p value, p val",
    "df": "df, d.f., dof, degrees of freedom, degree of freedom",
    "alpha": "alpha, α",
    "size": "n",
    "statistic": "statistic, test statistic",
    "chi_square": "χ2, χ^2, x2, x^2, chi2, chi^2, chi sq, chi square, chi squared",
    "z": "z",
    "t": "t, |t|",
    "standard_error": "se, standard error",
    "critical_value": "critical value, critical",
}
_RIVALS = {
    "risk_ratio": "rr, risk ratio, relative risk, pr, prevalence ratio",
    "odds_ratio": "odds ratio",
    "rate_ratio": "irr, rr, rate ratio, incidence rate ratio",
    "risk_difference": "rd, risk difference, prevalence difference, attributable risk, difference",
    "rate_difference": "rd, ird, rate difference, difference",
    "absolute_risk_reduction": "arr, absolute risk reduction",
    "relative_risk_reduction": "rrr, relative risk reduction",
    "vaccine_effectiveness": "ve, vaccine effectiveness, vaccine efficacy, effectiveness, efficacy",
    "attributable_fraction": "af, paf, attributable fraction",
    "nnt": "nnt, number needed to treat",
    "nnh": "nnh, number needed to harm",
    "risk": "risk, attack rate, ar, incidence, cumulative incidence, prevalence, proportion",
    "odds": "odds",
    "rate": "rate, incidence rate, ir",
    "hazard_ratio": "hr, hazard ratio",
    "sd": "sd, s, standard deviation",
    "variance": "variance, var",
}
_ONLY_IF_ASKED = {
    "lower": "lower, lower limit, lower bound, l, ll, lcl",
    "upper": "upper, upper limit, upper bound, u, ul, ucl",
    "adjusted": "adjusted, pooled, mh, mantel haenszel",
    "expected_counts": "e, expected",
    "proportion": "p, risk, prevalence",
    "probability": "p",
    "table_probability": "p, probability",
    "sample_size": "n",
    "per_group": "per arm",
    "lr_positive": "lr+",
    "lr_negative": "lr-",
    "adjusted_odds_ratio": "aor, adjusted or",
    "kappa": "κ, k",
    "cramers_v": "v",
    "mean": "m, x̄, xbar, x bar, average",
    "mean_difference": "md, d, difference, difference in means",
    "mean_change": "d, d̄, difference, mean difference, change",
    "median_survival": "median",
    "q1": "lower quartile, first quartile",
    "q3": "upper quartile, third quartile",
    "iqr": "interquartile range",
    "cv": "coefficient of variation",
    "pooled_sd": "sd, s, sp",
    "slope": "b, b1, β",
    "intercept": "a, b0",
    "coefficient": "b, β",
    "correlation": "r, ρ",
    "r_squared": "r2, r^2",
    "survival": "s",
    "design_effect": "deff",
    "own": "x, n, p, z",
}
RATIOS = frozenset({"risk_ratio", "odds_ratio", "rate_ratio", "standardised_rate_ratio", "likelihood_ratio", "smr"})
RATIOS |= {"hazard_ratio"}
_NEVER_NEGATIVE = RATIOS | {"p", "df", "chi_square", "standard_error", "risk", "odds", "rate", "standardised_rate"}
_NEVER_NEGATIVE |= {"proportion", "probability", "exposure", "table", "expected_counts", "nnt", "nnh", "sample_size"}
_GRAMMAR = {
    "=": "is, are, was, equals",
    ",": "and, with, on, vs, vs., versus",
    "t": "to",
    "b": "between, from",
    "v": "or, so, i.e., rounded to, rounded up to, round up to",
    "<": "less than, below, under",
    ">": "more than, greater than, above",
    "%": "per cent, percentage point, pp",
    "p": "per",
    "c": "ci, c.i., confidence interval, confidence limits, interval",
    HEADS: "people, person, patient, subject, participant, case, event",
    FILLER: "the, answer, about, approx, approx., approximately, roughly, in, among, for, of, group",
}
_MULTIPLIERS = {"hundred": 100, "thousand": 1000, "k": 1000, "hundred thousand": 100_000, "million": 1_000_000}
_OF_A_RATIO = "times, x, fold, -fold, times as likely, times as high, times the risk, times the odds, times the rate"
_TURN_A_NUMBER = frozenset(
    {"not", "no", "non", "never", "maybe", "than", "least", "most", "over", "minus", "negative", "half", "twice"}
    | {"higher", "lower", "more", "less", "fewer", "greater", "smaller", "larger", "increase", "decrease", "reduction"}
)
"""Even where the question has one of these, it may change what the number beside it says."""
BEFORE_A_POWER = re.compile(r"(?<=\d)(?=[⁺⁻⁰¹²³⁴-⁹])(?<![⁰¹²³⁴-⁹])")
PLAIN_SIGNS = {"[−–—‐‑]": "-", "’": "'", "≤|<=": "<", "≥|>=": ">"}
_BETWEEN_WORDS = re.compile(r"(?<=[^\W\d_])[\s_-]+(?=[^\W\d_])")


class Meaning(NamedTuple):
    kind: str
    facets: tuple[str, ...] = ()
    """What a label says of the number that it is beside."""
    number: float = 0


class Lexicon(NamedTuple):
    pattern: re.Pattern[str]
    """It has a group for each phrase, the longest first."""
    meanings: Sequence[Meaning]
    phrases: Sequence[str]
    """The pattern of each of those groups."""


def plain(text: str) -> str:
    """With one way to write each sign."""
    text = folded(BEFORE_A_POWER.sub("^", text))
    for pattern, usual in PLAIN_SIGNS.items():
        text = re.sub(pattern, usual, text)
    return text


def facets_of(label: str) -> tuple[str, ...]:
    """A cell's label has its row's and its column's."""
    return tuple(plain(label).split(", ")) if label else ()


def is_signed(names: Names) -> bool:
    """Whether the quantity can be below 0, for all that is known."""
    return not _NEVER_NEGATIVE.intersection(names.quantity)


def _listed(phrases: str) -> list[str]:
    return phrases.split(", ")


def phrase_pattern(phrase: str) -> str:
    """Its words may be joined or hyphenated. The practice page's script reads such a pattern too."""
    words = ("[ ]?".join(map(re.escape, word.split(" "))) for word in _BETWEEN_WORDS.split(phrase))
    return "[ _-]?".join(words)


def _is_in(phrase: str, wording: str) -> bool:
    return len(phrase) > 1 and bool(re.search(rf"(?<!\w){phrase_pattern(phrase)}(?!\w)", wording))


def quantities(names: Names) -> set[str]:
    """Those that were asked for. The instructor's own question says which in its wording."""
    found = set(names.quantity)
    if "own" in found:
        known = (_COMPANIONS | _RIVALS).items()
        found |= {name for name, phrases in known if any(_is_in(one, names.wording) for one in _listed(phrases))}
    return found


def asked_phrases(names: Names) -> list[str]:
    known = _COMPANIONS | _RIVALS | _ONLY_IF_ASKED
    found = []
    for name in sorted(quantities(names)):
        found.append(plain(name).replace("_", " "))
        found += _listed(known[name]) if name in known else []
    return found


def time_phrases(time_unit: str) -> list[str]:
    """The ways to write the question's own unit of time. Another unit is not converted."""
    unit = plain(time_unit).removesuffix("s")
    if not (span := re.search("year|month|week|day|hour", unit)):
        return [unit] if unit else []
    found = [unit, span[0], f"person {span[0]}", f"patient {span[0]}"]
    return [*found, "py", "pyr", "yr", "person yr"] if span[0] == "year" else found


def _unit_phrases(unit: str) -> list[str]:
    """That of a measurement. One that starts with a figure, or is a percentage, would be read as part of the number."""
    written = plain(re.sub("(?<=[a-z])(?=[A-Z])", " ", unit))
    if not written[:1].isalpha() and written[:1] != "°":
        return []
    return [written.removesuffix("s") if len(written) > 3 else written, written]


def _label_meanings(names: Names, labels: Sequence[str]) -> Iterator[tuple[str, tuple[str, ...]]]:
    facets = dict.fromkeys(facet for label in labels for facet in facets_of(label))
    for name, label in names.labels:
        yield plain(name), facets_of(label)
    for end in ("lower", "upper"):
        if f"{end} limit" in facets:
            yield from ((phrase, (f"{end} limit",)) for phrase in _listed(_ONLY_IF_ASKED[end]))
    yield from ((facet, (facet,)) for facet in facets)


def _meanings(names: Names, labels: Sequence[str], time_unit: str, box: str) -> dict[str, Meaning]:
    """Where a phrase has two meanings, the later one stands."""
    words = set(re.findall(r"[^\W\d_]+(?:-[^\W\d_]+)*|[$€£°]", names.wording)) - _TURN_A_NUMBER
    found = dict.fromkeys(sorted(words), Meaning(CONTEXT))
    kinds = [(RIVAL, _listed(phrases)) for phrases in _RIVALS.values()]
    kinds += [(COMPANION, _listed(phrases)) for phrases in _COMPANIONS.values()]
    kinds += [(kind, _listed(phrases)) for kind, phrases in _GRAMMAR.items()]
    if not labels:
        own = [name for name, facets in _label_meanings(names, [box]) if set(facets) <= set(facets_of(box))]
        context = own if box else map(plain, names.context)
        kinds.append((CONTEXT, [phrase for phrase in context if _can_be_context(phrase)]))
    if RATIOS.intersection(names.quantity):
        kinds.append((UNIT, _listed(_OF_A_RATIO)))
    if {"nnt", "nnh"}.intersection(names.quantity):
        kinds.append((FILLER, ["rounded up"]))
    kinds.append((UNIT, _unit_phrases(names.unit)))
    kinds.append((TIME, time_phrases(time_unit)))
    found |= {phrase: Meaning(MULTIPLIER, number=number) for phrase, number in _MULTIPLIERS.items()}
    for kind, phrases in [*kinds, (ASKED, asked_phrases(names))]:
        found |= dict.fromkeys(phrases, Meaning(kind))
    if labels:
        found |= {phrase: Meaning(LABEL, facets) for phrase, facets in _label_meanings(names, labels)}
    return found


def _can_be_context(label: str) -> bool:
    """A level such as No, Lower or 1 would be passed over where it changes the answer."""
    return label[:1].isalpha() and label not in _TURN_A_NUMBER


def _whole(phrase: str, meaning: Meaning) -> str:
    pattern = phrase_pattern(phrase)
    if re.fullmatch(r"[-+]?[\d.,]+", phrase):
        # A label that is a number is told from the answer's numbers by what follows it.
        return rf"{pattern}(?= ?[:=])"
    if phrase[-1].isdecimal():
        return rf"{pattern}(?!\w|[.,]\d)"
    if not phrase[-1].isalpha():
        return pattern
    may_be_plural = len(phrase) > 2 and meaning.kind in (ASKED, LABEL, CONTEXT, UNIT, HEADS, TIME, "%")
    return rf"{pattern}s?(?!\w)" if may_be_plural else rf"{pattern}(?!\w)"


@lru_cache(maxsize=2048)
def lexicon(names: Names, labels: tuple[str, ...], time_unit: str, box: str) -> Lexicon:
    """`labels` are those of a list's numbers. `box` is the label of the one number, of several, that is being read."""
    meanings = _meanings(names, labels, time_unit, box)
    phrases = sorted(filter(None, meanings), key=lambda phrase: (-len(phrase), meanings[phrase].kind != LABEL))
    patterns = [_whole(phrase, meanings[phrase]) for phrase in phrases]
    pattern = "|".join(f"({one})" for one in patterns)
    return Lexicon(re.compile(pattern), [meanings[phrase] for phrase in phrases], patterns)
