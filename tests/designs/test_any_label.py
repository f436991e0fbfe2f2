"""A label is only a name. With a nonsense word in its place, nothing in a report changes but that word."""

import random
import re
import string
from functools import partial

import numpy as np
import pandas as pd
import pytest

import shapes
import studyreport
from sentences import GROUPS, OUTCOMES, STRATA
from teaching.set_support import Built, problem

# Names and labels that tempt a program to read them: comparators, denials, verbs, plurals, codes and questions.
NAMES = ["Works night shifts", "Cure", "smoking status", "SMK", "Did you fall?", "Symptoms", "Non-response", "PHQ-9"]
LABELS = [
    *("Tight control", "Placebo", "Never", "No pain", "Dead", "Survived", "Cases", "Controls", "smokers", "Ate it"),
    *("Before", "Low", "High", "Unexposed", "Positive", "10 or more", "B", "with aspirin", "Usual care arm", "Nein"),
]


def one_group(random, effect):
    return {"design": "single-group", "outcome": shapes.variables()["outcome"], "counts": [31, 170], "against": 0.1}


def from_rows(random, effect, design="cohort", rows=2, **keys):
    size = 240
    exposed = random.integers(0, rows, size)
    frame = {
        "Habitat": np.take(GROUPS, exposed),
        "Song": np.take(OUTCOMES, (random.logistic(size=size) > effect * (exposed == 0)).astype(int)),
        "Site": random.choice(STRATA[:2], size),
    }
    site = {"column": "Site", "levels": STRATA[:2]}
    listed = {key: [site] for key in keys}
    return {"design": design, **shapes.variables(rows), **listed, "frame": pd.DataFrame(frame)}


def measured(random, effect, key="values", design="cohort", rows=2, **keys):
    groups = {
        group: random.gamma(4, 2 + effect * (row == 0), 12).round(1).tolist() for row, group in enumerate(GROUPS[:rows])
    }
    outcome = {"name": "Song", **keys} if keys else "Song"
    return {"design": design, "exposure": shapes.variables(rows)["exposure"], "outcome": outcome, key: groups}


MEASURED = {
    "two means": measured,
    "three medians": partial(measured, rows=3, summary="median"),
    "paired means": partial(measured, design="paired"),
    "two curves": partial(measured, key="times", design="trial"),
    "three curves": partial(measured, key="times", rows=3),
}
SHAPES = {
    **MEASURED,
    **{design: partial(shapes.table, design=design) for design in ("cohort", "case-control", "cross-sectional")},
    "trial": shapes.cure,
    "empty cell": partial(shapes.empty_cell, design="cohort"),
    "r×2": partial(shapes.table, rows=3),
    "r×2 ordered": partial(shapes.table, rows=4, ordered="r"),
    "case-control r×c": partial(shapes.table, design="case-control", rows=3, columns=3),
    "r×c ordered": partial(shapes.table, rows=3, columns=3, ordered="rc"),
    "confounded": shapes.confounded,
    "modified": shapes.modified,
    "mediator": partial(shapes.strata, role="mediator"),
    "paired": shapes.pairs,
    "paired k×k": partial(shapes.pairs, size=3),
    "matched pairs": partial(shapes.pairs, design="matched-case-control"),
    "matched sets": shapes.matched_sets,
    "one-way": partial(shapes.one_way, size=3),
    "distribution": shapes.distribution,
    "rates": shapes.rates,
    "rates in strata": partial(shapes.rates, role="confounder"),
    "rates r groups": partial(shapes.rates, rows=3),
    "meta-analysis": shapes.studies,
    "diagnostic": partial(shapes.table, design="diagnostic"),
    "agreement": shapes.ratings,
    "selected": shapes.selected,
    "one group": one_group,
    "adjusted": partial(from_rows, adjust_for=True, describe=True),
    "adjusted levels": partial(from_rows, design="case-control", rows=3, adjust_for=True),
    "subgroups": partial(from_rows, design="trial", subgroups=True),
}


NOT_OF_A_PROBLEM = ("matched sets", "selected", "adjusted", "adjusted levels", "subgroups", *MEASURED)
TYPED = [shape for shape in SHAPES if shape not in NOT_OF_A_PROBLEM]


def renamed(value, names):
    if isinstance(value, pd.DataFrame):
        return value.rename(columns=names).replace(names)
    if isinstance(value, dict):
        return {renamed(key, names): renamed(each, names) for key, each in value.items()}
    if isinstance(value, list):
        return [renamed(each, names) for each in value]
    return names.get(value, value) if isinstance(value, str) else value


def nonsense(word, draw):
    """It is as long as the word, so that a table has the same room. A single letter is written as a rare one."""
    return "Þ" + "".join(draw.choices(string.ascii_lowercase, k=len(word) - 1))


def words_of(source, detail):
    source = dict(source)
    frame = source.pop("frame", None)
    page = studyreport.render(studyreport.analyze(studyreport.load(source, data=frame)), "md", detail=detail)
    return lines_of(page)


def lines_of(page):
    page = re.sub(r"\(data:image[^)]*\)|Input hash.*", "", page).replace("\\", "")
    return [" ".join(line.split()) for line in page.splitlines()]


def sheets_of(source, _):
    built = Built(problem(source))
    pages = (built.file("md", kind) for kind in ("worksheet", "key"))
    return [line for page in pages for line in lines_of(page)]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("detail", ["worked", "summary"])
def test_nonsense_words_change_nothing_but_those_words(shape, detail):
    assert_only_the_words_change(shape, detail, words_of)


@pytest.mark.parametrize("shape", TYPED)
def test_so_too_on_a_worksheet_and_in_its_key(shape):
    assert_only_the_words_change(shape, "set", sheets_of)


def assert_only_the_words_change(shape, detail, words_of):
    draw = random.Random(f"{shape} {detail}")
    source = shapes.stated(SHAPES[shape](np.random.default_rng(list(shape.encode())), draw.choice([1.4, -1.4, 0])))
    variables = ["Habitat", "Song", "Site", "Injury"]
    levels = [*GROUPS, *OUTCOMES, *STRATA]
    real = dict(zip(variables, draw.sample(NAMES, len(variables)), strict=True))
    real |= dict(zip(levels, draw.sample(LABELS, len(levels)), strict=True))
    invented = {key: nonsense(word, draw) for key, word in real.items()}
    meant = {invented[key]: word for key, word in real.items()}
    pattern = re.compile("|".join(sorted(meant, key=len, reverse=True)))

    plain = words_of(renamed(source, invented), detail)
    assert sum(len(pattern.findall(line)) for line in plain) > 3
    restored = [pattern.sub(lambda match: meant[match[0]], line) for line in plain]
    assert restored == words_of(renamed(source, real), detail)
