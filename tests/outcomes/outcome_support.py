"""Invented subjects, and studies of their numbers and their times. R was given these same rows."""

import json

import pandas as pd
import pytest

import studyreport
from support import RESULT_SCHEMA, assert_reads_cleanly, assert_steps_recompute, visible_text


def _numbers(text):
    return list(map(json.loads, text.split()))


ROWS = pd.DataFrame(
    {
        "arm": list("ABC" * 12),
        "age": _numbers("41 40 70 57 61 62 67 36 56 41 53 76 59 38 59 40 68 77")
        + _numbers("79 62 74 51 41 58 54 64 79 47 73 41 50 70 46 65 55 58"),
        "sex": list("MMMMMMFFFMMFMFMMMFMMMMMFMFMFFFMMFFFF"),
        "y": _numbers("119.7 127.3 135.8 117.9 131.5 135.3 133.4 111.7 127.4 111.4 115.8 140.2")
        + _numbers("126.8 115.8 140.9 120.9 136.0 142.2 137.3 121.8 142.3 124.0 110.8 134.3")
        + _numbers("120.1 135.3 138.0 118.7 136.3 120.1 123.6 132.4 130.4 122.9 133.5 135.8"),
        "t": _numbers("2 2 5 13 26 1 4 14 4 25 3 3 3 21 1 4 6 1 12 7 4 5 10 2 33 3 3 6 8 7 21 14 1 16 6 8"),
        "end": [{"D": "Died", "O": "Other", "L": "Lost"}[code] for code in "DDDOODDDDODDOLODDDDDLLODDDDDODLDDLDL"],
        "ill": list(map(int, "001011111001001011110000011110000010")),
    }
).assign(died=lambda rows: (rows.end == "Died").astype(int))
TWO_ARMS = ROWS[ROWS.arm != "C"]
A, B, C = (list(ROWS.y[ROWS.arm == arm]) for arm in "ABC")

ARM = {"name": "arm", "reference": "A"}
NUMBER = {"name": "y", "type": "number"}
MEDIAN = NUMBER | {"summary": "median"}
DEATH = {"name": "died", "time": "t"}
AGE = {"name": "age", "type": "number", "per": 10}


def of_numbers(**keys):
    return {"format": 2, "design": "cohort", "exposure": ARM, "outcome": NUMBER, **keys}


def of_times(**keys):
    return of_numbers(**{"outcome": "Death" if "times" in keys else DEATH, **keys})


def of_one_group(source):
    return {key: value for key, value in source.items() if key != "exposure"} | {"design": "single-group"}


def analysis_of(source, rows=None):
    return studyreport.analyze(studyreport.load(source, data=rows))


def table_of(source, rows=None):
    return analysis_of(source, rows).to_dict()["tables"][0]


def text_of(source, rows=None, detail="worked"):
    return visible_text(studyreport.render(analysis_of(source, rows), detail=detail))


def conclusion_of(source, rows=None):
    return " ".join(table_of(source, rows)["conclusion"].split())


def figures(result):
    return [result[key] for key in ("statistic", "df", "df2", "p", "estimate", "lower", "upper") if key in result]


def assert_known(table, known):
    """`known` gives each method's statistic, df and p, or its estimate and limits, as far as it has them."""
    for method, expected in known.items():
        assert figures(table["results"][method]) == pytest.approx(expected, rel=1e-6, abs=0), method
    assert_steps_recompute({"contrasts": [], "strata": []} | table)


def group_of(table, label):
    (found,) = (group for group in table["groups"] if group["label"] == label)
    return found


def contrast_of(table, label):
    (found,) = (contrast for contrast in table["contrasts"] if contrast["label"] == label)
    return found


def refusal(source, rows=None):
    """The one fault of a study, which has a mend."""
    with pytest.raises(studyreport.StudyError) as caught:
        analysis_of(source, rows)
    (problem,) = caught.value.problems
    assert problem.mend
    return problem.message


def assert_sound(source, rows=None):
    """Its result fits the schema, its steps can be redone, and its pages read cleanly."""
    analysis = analysis_of(source, rows)
    whole = json.loads(studyreport.render(analysis, "json"))
    RESULT_SCHEMA.validate(whole)
    assert_steps_recompute(whole["tables"][0])
    for detail in ("worked", "summary"):
        assert_reads_cleanly(visible_text(studyreport.render(analysis, detail=detail)))
    return whole["tables"][0]
