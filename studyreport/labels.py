"""How labels are tidied, compared and recognised."""

import re
import unicodedata

from studyreport.errors import printable

_BASELINE_WORDS = frozenset(
    {"no", "n", "none", "never", "0", "false", "placebo", "control", "controls", "unexposed", "before", "absent"}
    | {"negative"}
)
_TOTAL = re.compile(
    r"((row|column|grand) )?totals?|sum|all|overall|(total|overall|pooled) \((\d+ ?% ci|n|fixed|random)\)"
)
_LIKE_A_TOTAL = re.compile(r"(totals?|sub-?total|all|overall|pooled|combined|both|summary|crude|everyone)\b")
_LIKE_A_BASELINE = re.compile(
    r"^[-−–]$|\b(controls?|placebo|sham|usual|standard|healthy|well|normal|alive|pre|pre-?test|baseline|before|negative"
    r"|benign|censored|pass|low risk"
    r"|not|no|never|without|un(treated|exposed|vaccinated|infected|affected))\b"
)
YES_WORDS = frozenset({"yes", "y", "1", "true", "present", "positive", "case", "cases"})
NO_WORDS = frozenset({"no", "n", "0", "false", "absent", "negative", "control", "controls"})


def tidy(text: str) -> str:
    """The text on one line, with single spaces and nothing unprintable."""
    return " ".join(printable(unicodedata.normalize("NFC", " ".join(text.split())), "").split())


def folded(label: str) -> str:
    """What two labels share if they are the same label."""
    return unicodedata.normalize("NFKC", tidy(label)).casefold()


def is_baseline(label: str) -> bool:
    word = folded(label)
    return word in _BASELINE_WORDS or word.startswith(("no ", "non", "not "))


def is_total(label: str) -> bool:
    """ALL in capitals is a leukaemia."""
    return label.strip() != "ALL" and bool(_TOTAL.fullmatch(folded(label)))


def suggests_total(label: str) -> bool:
    """Looser than `is_total`: Combined can be a treatment. It matters only where the numbers add up too."""
    return bool(_LIKE_A_TOTAL.match(folded(label))) and not is_total(label)


def suggests_baseline(label: str) -> bool:
    """Looser than `is_baseline`. It never decides a comparison; it only casts doubt on one."""
    return bool(_LIKE_A_BASELINE.search(folded(label)))
