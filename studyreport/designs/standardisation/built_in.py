"""The built-in standard populations, merged to a study's age bands."""

import math
import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from studyreport.designs.standardisation.ages import Band, band_of, in_a_run
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.methods.standardisation import Standard
from studyreport.study.nodes import Faults, Scalar

_OWN = "Or give 'standard' a weight for each stratum."


@cache
def standards() -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = yaml.safe_load(Path(__file__).with_name("standards.yaml").read_bytes())
    return found


def _objection(bands: Sequence[Band], name: str) -> tuple[str, str] | None:
    ages = standards()[name]["ages"]
    for first, second in pairwise(bands):
        if first.end != second.start:
            fault = "overlap" if first.end > second.start else "leave a gap"
            return (
                f"the age bands {quote(first.label)} and {quote(second.label)} {fault}",
                f"Correct their labels. {_OWN}",
            )
    for band in bands:
        if not band.start < band.end or not {band.start, band.end} <= {*ages, math.inf}:
            starts = f"{', '.join(map(str, ages[:4]))} and so on, up to {ages[-1]}+"
            mend = f"Its bands start at {starts}. Merge yours to fit. {_OWN}"
            return f"the age band {quote(band.label)} splits a band of the {name} standard", mend
    return None


def built_in(node: Scalar, labels: Sequence[str], faults: Faults) -> Standard | None:
    squeezed = re.sub(r"standard|population|[\W_]", "", folded(node.text))
    name = next((name for name, each in standards().items() if re.fullmatch(each["pattern"], squeezed)), None)
    if name is None:
        faults.add(
            node, f"there is no built-in standard {quote(node.text)}", f"Write one of: {', '.join(standards())}. {_OWN}"
        )
        return None
    if odd := [label for label in labels if band_of(label) is None]:
        mend = f"Write each as 0-14, 15-64 or 65+. {_OWN}"
        faults.add(node, f"the {name} standard is by age, and the stratum {quote(odd[0])} is no age band", mend)
        return None
    bands = in_a_run(list(filter(None, map(band_of, labels))))
    table = standards()[name]
    if objection := _objection(bands, name):
        faults.add(node, *objection)
        return None
    rows = list(zip(table["ages"], table["sizes"], strict=True))
    sizes = {band.label: Fraction(sum(size for age, size in rows if band.start <= age < band.end)) for band in bands}
    start = bands[0].start
    end = bands[-1].end
    ages = f"{start} and over" if start else ""
    if end < math.inf:
        ages = f"{start} to {end - 1}"
    is_open = not start and end > bands[0].end >= 30 and not re.search(r"\b0", bands[0].label)
    merged = tuple(sizes[label] for label in labels)
    return Standard(merged, None, name, table["source"], ages, from_birth=bands[0].label if is_open else "")
