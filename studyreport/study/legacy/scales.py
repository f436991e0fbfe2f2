"""Where labels stand on a scale, by their words or their numbers."""

import re
from collections.abc import Sequence

from studyreport.labels import folded
from studyreport.study.legacy.senses import words

AMOUNT = re.compile(r"(?P<below>[<≤]|under|below|less than|up to)? ?[$£€]?(?P<number>\d+(\.\d+)?)")
_OPENINGS = ("", "under", "below", "less", "up", "over", "above", "more")


def heights(levels: Sequence[str]) -> list[float] | None:
    """Where each label stands on a scale, if all stand on one."""
    labels = list(map(folded, levels))
    shared = set.intersection(*(set(label.split()) for label in labels))
    own = [" ".join(word for word in label.split() if word not in shared) for label in labels]
    for scale in words("scales"):
        # Middle may stand bare between Least deprived and Most deprived.
        for texts in (own, [label.split()[0] for label in labels if label]):
            if len(set(texts)) == len(labels) and all(text in scale for text in texts):
                return [scale.index(text) for text in texts]
    found = []
    for label in labels:
        amount = AMOUNT.search(label)
        opening = re.match(r"[^\W\d]*", label)
        assert opening
        if not amount or opening[0] not in (*_OPENINGS, *words("counted")):
            return None
        found.append(float(amount["number"]) - bool(amount["below"]) / 1e6 + label.startswith((">", "over")) / 1e6)
    return found


def low_end(levels: Sequence[str]) -> int | None:
    """Of three or more levels."""
    found = heights(levels) if len(levels) > 2 else None
    return found.index(min(found)) if found and found.count(min(found)) == 1 else None
