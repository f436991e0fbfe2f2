"""Seeded studies of awkward rows, in every design that takes covariates, subgroups or a margin."""

import json
import math

import numpy as np
import pandas as pd

import studyreport
from support import RESULT_SCHEMA, assert_reads_cleanly, assert_steps_recompute, visible_text

DESIGNS = ("cohort", "trial", "cross-sectional", "case-control", "matched", "rates", "counted rates")
ILLNESS = {"name": "illness", "levels": [1, 0]}
SMOKING = {"name": "smoking", "levels": [1, 0]}
GROUPS = ["Alby", "Bree", "Crail"]


def pick(draw, *options):
    return options[draw.integers(len(options))]


def _with_a_few_flipped(draw, flags):
    chosen = draw.choice(len(flags), min(len(flags), pick(draw, 0, 1, 2, 3, 8)), replace=False)
    return np.isin(np.arange(len(flags)), chosen) != flags


def _covariate(draw, exposed, ill):
    size = len(ill)
    noise = draw.normal(size=size)
    ages = draw.integers(20, 80, size).astype(float)
    sites = draw.choice(["North", "South", "West"], size)
    kinds = {
        "age": lambda: ages,
        "site": lambda: sites,
        "flag": lambda: draw.binomial(1, pick(draw, 0.05, 0.5), size),
        "tiny": lambda: ages * pick(draw, 1e-12, 1e-160, 1e-200, 1e-310),
        "huge": lambda: ages * pick(draw, 1e9, 1e15, -1e40, 1e97),
        "far from zero": lambda: ages + pick(draw, 2e7, 1e14),
        "skewed": lambda: np.exp(pick(draw, 1, 4) * noise),
        "outlier": lambda: np.where(np.arange(size) == 0, pick(draw, 450, 1e6, 1e30), ages),
        "constant": lambda: np.full(size, 7),
        "dose": lambda: exposed * (100 + pick(draw, 1e-6, 0.3, 10, 40) * noise),
        "like the exposure": lambda: np.where(_with_a_few_flipped(draw, exposed), "North", "South"),
        "like the outcome": lambda: np.where(_with_a_few_flipped(draw, ill), "North", "South"),
        "marker": lambda: noise + pick(draw, 2, 4) * ill,
        "gaps": lambda: np.where(draw.random(size) < pick(draw, 0.1, 0.8), np.nan, ages),
        "known for one outcome": lambda: np.where(ill == pick(draw, True, False), sites, None),
        "known for one group": lambda: np.where(exposed == pick(draw, True, False), ages, np.nan),
    }
    return kinds[pick(draw, *kinds, *["age", "site", "flag"] * 3)]()


def _rows(draw, design):
    size = pick(draw, 6, 12, 24, 60, 60, 120, 120, 300)
    exposed = draw.random(size) < pick(draw, 0.1, 0.3, 0.5, 0.5, 0.9)
    risks = pick(
        draw, (0.2, 0.4), (0.2, 0.4), (0.5, 0.5), (0.6, 0.3), (0.03, 0.06), (0.9, 0.98), (0.3, 1), (1, 1), (0, 0)
    )
    ill = draw.random(size) < np.where(exposed, risks[1], risks[0])
    members = pick(draw, 2, 3)
    if design == "matched":
        ill = np.arange(size) % members == 0
    years = draw.uniform(0.6, 9, size).round(pick(draw, 0, 2)) * pick(draw, 1, 1, 1e-4, 1e6)
    columns = {
        "smoking": exposed.astype(int),
        "town": np.where(exposed, draw.choice(GROUPS[1:], size), GROUPS[0]),
        "illness": ill.astype(int),
        "death": draw.binomial(1, 0.3, size),
        "set": np.arange(size) // members,
        "years": years,
        "attacks": ill * draw.integers(1, 6, size),
        "n": draw.integers(1, pick(draw, 4, 10**6), size),
        "region": draw.choice(["East", "Hills", "Coast"], size, p=[0.6, 0.35, 0.05]),
    }
    return pd.DataFrame(columns | {name: _covariate(draw, exposed, ill) for name in ("x1", "x2", "x3")})


def random_study(seed):
    """A study as a mapping, and its rows."""
    draw = np.random.default_rng(seed)
    design = DESIGNS[seed % len(DESIGNS)]
    study = {"design": design, "exposure": SMOKING, "outcome": ILLNESS}
    study["adjust_for"] = ["x1", "x2", "x3"][: pick(draw, 1, 1, 2, 3)]
    if design == "matched":
        study |= {"design": "matched-case-control", "data": {"match": "set"}}
    elif design == "rates":
        study |= {"design": "cohort", "data": {"time": "years"}}
    elif design == "counted rates":
        study |= {"design": "cohort", "data": {"time": "years", "events": "attacks"}, "outcome": "Attack"}
    elif draw.random() < 0.15:
        study["data"] = {"count": "n"}
    town = {"name": "town", "levels": GROUPS, "reference": GROUPS[0], "ordered": pick(draw, True, False)}
    additions = [{}, {"exposure": town}, {"exposure": [SMOKING, town]}, {"alternative": "greater"}]
    additions.append({"methods": "all"})
    if design != "matched":
        additions += [{"subgroups": "region"}, {"subgroups": ["region", "death"], "adjust_for": None}]
    if design in ("cohort", "trial", "cross-sectional"):
        additions += [{"measure": "odds_ratio"}, {"measure": "risk_difference"}, {"outcome": [ILLNESS, "death"]}]
    if design in ("cohort", "trial"):
        cure = ILLNESS | {"favourable": True}
        harm = ILLNESS | {"favourable": False}
        additions += [
            {"outcome": cure, "margin": {"risk_ratio": 0.9}, "methods": pick(draw, None, "all")},
            {"outcome": harm, "margin": {"risk_ratio": 1.5}, "subgroups": "region"},
            {"outcome": cure, "margin": {"risk_difference": 0.1}, "subgroups": "region", "adjust_for": None},
            {"outcome": harm, "margin": {"risk_difference": 0.1}},
        ]
    study |= pick(draw, *additions)
    return {key: value for key, value in study.items() if value}, _rows(draw, design)


def _assert_leads_soundly(table):
    for part in (table, *table["contrasts"]):
        measure = part["primary"]["measure"] or ""
        if measure.startswith("adjusted") and (found := part["results"][measure])["estimate"] is not None:
            assert found["lower"] < found["estimate"] < found["upper"], found
            assert "difference" in measure or math.log(found["upper"] / found["lower"]) < 12, found
    if table["primary"]["test"] == "adjusted_wald":
        assert table["results"]["adjusted_wald"]["p"] > 0
    elif "adjusted_for" in table and table["primary"]["test"] != "non_inferiority":
        faults = {"separation", "collinearity", "no_convergence", "fragile_model"}
        assert faults & {each["code"] for each in table["findings"] if each["caution"]}
        assert "Adjusted for" not in table["conclusion"]


def assert_holds_together(study, rows):
    """It is refused with a mend, or gives sound reports. Returns its JSON result, if it has one."""
    try:
        analysis = studyreport.analyze(studyreport.load(study, data=rows))
    except studyreport.StudyError as error:
        assert all(problem.mend for problem in error.problems)
        return None
    whole = json.loads(studyreport.render(analysis, "json"))
    for detail in ("worked", "summary"):
        assert_reads_cleanly(visible_text(studyreport.render(analysis, detail=detail)))
    RESULT_SCHEMA.validate(whole)
    for table in whole["tables"]:
        assert_steps_recompute(table)
        _assert_leads_soundly(table)
    return whole
