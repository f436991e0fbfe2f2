"""Random studies of every shape, with a chosen true effect. Their labels mean nothing."""

import numpy as np
import pandas as pd

from sentences import GROUPS, OUTCOMES, STRATA


def variables(rows=2, columns=2, ordered=""):
    return {
        "exposure": {"name": "Habitat", "levels": GROUPS[:rows], "ordered": "r" in ordered},
        "outcome": {"name": "Song", "levels": OUTCOMES[:columns], "ordered": "c" in ordered},
    }


def cells(random, effect, rows=2, columns=2, sizes=None, baseline=-0.5):
    """The first row has `effect` more log odds of the first column than the last row has."""
    logits = np.outer(np.linspace(effect, 0, rows) + baseline, np.linspace(1, 0, columns))
    sizes = sizes or random.integers(70, 160, rows)
    return [random.multinomial(n, odds / odds.sum()).tolist() for n, odds in zip(sizes, np.exp(logits), strict=True)]


def table(random, effect, design="cohort", rows=2, columns=2, ordered="", sizes=None):
    counts = cells(random, effect, rows, columns, sizes)
    return {"design": design, **variables(rows, columns, ordered), "counts": counts}


def bent(random, effect):
    counts = [cells(random, one)[0] for one in (2, 0, 0, 2 + effect / 3)]
    return {"design": "cohort", **variables(4, 2, "r"), "counts": counts}


def cure(random, effect):
    source = table(random, effect, "trial")
    source["outcome"]["favourable"] = True
    return source


def empty_cell(random, effect, design):
    counts = [[int(random.integers(8, 14)) if effect else 1, 9], [0, int(random.integers(12, 20))]]
    return {"design": design, **variables(), "counts": counts[:: -1 if effect < 0 else 1]}


def layered(tables, role="confounder"):
    return {"strata": dict(zip(STRATA, tables, strict=False)), "stratify_by": {"name": "Site", "role": role}}


def strata(random, effect, design="cohort", role="confounder", rows=2, columns=2, ordered=""):
    tables = [cells(random, effect, rows, columns) for _ in range(2)]
    return {"design": design, **variables(rows, columns, ordered), **layered(tables, role)}


def confounded(random, effect):
    """The exposed are mostly in a stratum whose risk hides, and reverses, a modest effect."""
    risks = (-2.5, -0.3) if effect > 0 else (-0.3, -2.5)
    sizes = ([900, 150], [150, 900])
    tables = [cells(random, effect / 3, sizes=n, baseline=risk) for n, risk in zip(sizes, risks, strict=True)]
    return {"design": "cohort", **variables(), **layered(tables)}


def modified(random, effect, count=2):
    tables = [cells(random, one) for one in np.linspace(effect, -effect, count)]
    return {"design": "cohort", **variables(), **layered(tables)}


def studies(random, effect):
    spread = random.choice([0, 0.6])
    tables = [cells(random, effect + spread * (-1) ** index) for index in range(6 if spread else 4)]
    return {"design": "meta-analysis", **variables(), **layered(tables)}


def rates(random, effect, rows=2, ordered="", role=None, turn=1, events=40):
    def layer(effect):
        times = random.integers(1500, 3000, rows)
        counts = random.poisson(events * times / 2000 * np.exp(np.linspace(effect, -effect, rows) / 3))
        return {g: {"events": int(n), "time": int(t)} for g, n, t in zip(GROUPS, counts, times, strict=False)}

    exposure = variables(rows, ordered=ordered)["exposure"]
    source = {"design": "cohort", "exposure": exposure, "outcome": "Injury", "time_unit": "person-years"}
    return source | (layered([layer(effect), layer(turn * effect)], role) if role else {"counts": layer(effect)})


def square(random, tilt, size, total):
    weights = np.exp(tilt).ravel()
    return random.multinomial(total, weights / weights.sum()).reshape(size, size).tolist()


def pairs(random, effect, design="paired", size=2):
    steps = np.sign(np.subtract.outer(range(size), range(size)))
    counts = square(random, -effect * steps / 1.5, size, 150 if size > 2 else random.choice([36, 150]))
    shape = variables(2, size) if design == "paired" else variables(size, 2)
    return {"design": design, **shape, "pairs": counts}


def matched_sets(random, effect):
    rows = [
        (number, GROUPS[int(random.logistic() > effect * (member == 0))], OUTCOMES[member > 0])
        for number in range(70)
        for member in range(3)
    ]
    return {
        "design": "matched-case-control",
        "exposure": {"name": "Habitat", "levels": GROUPS[:2], "reference": GROUPS[1]},
        "outcome": {"name": "Song", "levels": OUTCOMES[:2], "event": OUTCOMES[0]},
        "data": {"match": "set"},
        "frame": pd.DataFrame(rows, columns=["set", "Habitat", "Song"]),
    }


def one_way(random, effect, size=2):
    expected = np.arange(2, size + 2)
    weights = expected * np.exp(np.linspace(effect, 0, size))
    counts = random.multinomial(120, weights / weights.sum()).tolist()
    outcome = variables(columns=size)["outcome"]
    return {"design": "one-way", "outcome": outcome, "counts": counts, "expected": expected.tolist()}


def distribution(random, effect):
    weights = random.integers(1, 30, (3, 2)) if effect else np.outer(random.integers(1, 9, 3), random.integers(1, 9, 2))
    shares = [[f"{cell}/{weights.sum()}" for cell in row] for row in weights]
    return {"design": "distribution", **variables(3), "probabilities": shares}


def ratings(random, effect, size=2, ordered=""):
    counts = square(random, effect * np.eye(size), size, 150)
    return {"design": "agreement", **variables(2, size, ordered), "pairs": counts}


def selected(random, effect):
    whole = cells(random, 0.4, sizes=[900, 800])
    part = np.rint(np.multiply(whole, [[0.15 * np.exp(effect), 0.15], [0.15, 0.15]])).astype(int).tolist()
    listed = [{"id": "whole", "counts": whole}, {"title": "Chosen", "selected_from": "whole", "counts": part}]
    return {"design": "cohort", **variables(), "tables": listed}


def stated(source):
    """In format 2, with the last group for the reference and the first outcome for the event."""
    source = {"format": 2, **source}
    if source["design"] in ("distribution", "agreement", "one-way"):
        return source
    if exposure := source.get("exposure"):
        source["exposure"] = {"reference": exposure["levels"][0 if exposure.get("ordered") else -1], **exposure}
    outcome = source["outcome"]
    if isinstance(outcome, dict) and len(outcome.get("levels", ())) == 2:
        source["outcome"] = {"event": outcome["levels"][0], **outcome}
    return source
