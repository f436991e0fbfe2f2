"""What the tests of data files share."""

from pathlib import Path

import duckdb
import pandas as pd
import pyreadstat
import pytest

import studyreport

COHORT = {"design": "cohort", "exposure": "x", "outcome": "y"}


def frame(header, *groups):
    """Each group is a row's values, then how many such rows there are."""
    return pd.DataFrame([group[:-1] for group in groups for _ in range(group[-1])], columns=header.split())


def saved(data, kind="csv", **options):
    writers = {
        "csv": lambda name: data.to_csv(name, index=False),
        "xlsx": lambda name: data.to_excel(name, index=False),
        "parquet": lambda name: duckdb.from_df(data).write_parquet(name),
        "sav": lambda name: pyreadstat.write_sav(data, name, **options),
        "dta": lambda name: pyreadstat.write_dta(data, name, **options),
        "xpt": lambda name: pyreadstat.write_xport(data, name, **options),
    }
    writers[kind](name := f"d.{kind}")
    return name


def with_column(values, name="v"):
    """A subject for each value. The exposure x and the outcome y go through their four pairs in turn."""
    numbers = range(len(values))
    return pd.DataFrame({"x": [n % 2 for n in numbers], "y": [n // 2 % 2 for n in numbers], name: values})


def text_file(*lines, name="d.csv"):
    Path(name).write_text("\n".join(lines) + "\n", encoding="utf-8")
    return name


def caution(table, code):
    """Its text; empty if it was not raised."""
    return " ".join(each["text"] for each in table["findings"] if each["code"] == code and each["caution"])


def refusal(study):
    with pytest.raises(studyreport.StudyError) as caught:
        studyreport.load(study)
    return str(caught.value)
