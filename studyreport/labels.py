"""How labels are tidied, compared and recognised."""

import json
import re
import unicodedata
from collections.abc import Iterable

from studyreport.errors import printable

_TOTAL = re.compile(
    r"((row|column|grand) )?totals?|sum|all|overall|(total|overall|pooled) \((\d+ ?% ci|n|fixed|random)\)"
)
YES_WORDS = frozenset({"yes", "y", "1", "true", "present", "positive", "case", "cases"})
NO_WORDS = frozenset({"no", "n", "0", "false", "absent", "negative", "control", "controls"})
"""These two only raise a caution about a data file, or shape a starter. No result rests on them."""


def tidy(text: str) -> str:
    """The text on one line, with single spaces and nothing unprintable."""
    return " ".join(printable(unicodedata.normalize("NFC", " ".join(text.split())), "").split())


def folded(label: str) -> str:
    """What two labels share if they are the same label."""
    return unicodedata.normalize("NFKC", tidy(label)).casefold()


_ANSWERS = ({"yes": True, "no": False}, {"1": True, "0": False}, {"true": True, "false": False})


def answers_of(levels: Iterable[str]) -> list[bool] | None:
    """Whether each level is the yes, if they are yes and no, 1 and 0, or true and false. No other label has meaning."""
    labels = list(map(folded, levels))
    for answers in _ANSWERS:
        if labels and set(labels) <= set(answers):
            return [answers[label] for label in labels]
    return None


def is_total(label: str) -> bool:
    """ALL in capitals is a leukaemia."""
    return label.strip() != "ALL" and bool(_TOTAL.fullmatch(folded(label)))


def as_yaml(text: str) -> str:
    """As a study file would write it."""
    is_plain = re.fullmatch(r"-?\w([\w .()/+-]*[\w.)+])?", text) and text not in ("null", "Null", "NULL")
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def as_yaml_list(texts: Iterable[str]) -> str:
    return f"[{', '.join(map(as_yaml, texts))}]"


def slug(label: str) -> str:
    """As a part of an id, or of a result's name."""
    return re.sub(r"\W+", "_", folded(label)).strip("_")
