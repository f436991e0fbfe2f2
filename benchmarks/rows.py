"""A report from ten million rows, against DuckDB alone and against pandas with statsmodels."""

import random
from collections.abc import Iterator
from pathlib import Path

from measure import EXAMPLE, Cost, Row, build, compare, python, ratio

_BLOCK = 100_000
_STUDY = "design: cohort\nexposure: smoker\noutcome: chd\ndata: {}\n"
_DUCKDB = "import duckdb; duckdb.sql(\"SELECT smoker, chd, count(*) FROM 'large.csv' GROUP BY ALL\").fetchall()"
_PANDAS = """
import pandas
from statsmodels.stats.contingency_tables import Table2x2
rows = pandas.read_csv("large.csv")
print(Table2x2(pandas.crosstab(rows.smoker, rows.chd)).summary())
"""


def write_rows(name: str, rows: int) -> Path:
    draw = random.Random(1)
    answers = [("Yes" if draw.random() < 0.3 else "No", "Yes" if draw.random() < 0.05 else "No") for _ in range(_BLOCK)]
    tails = [f",{draw.randint(18, 90)},{draw.choice('FM')},{smoker},{chd}\n" for smoker, chd in answers]
    with Path(f"{name}.csv").open("w") as file:
        file.write("id,age,sex,smoker,chd\n")
        for start in range(0, rows, _BLOCK):
            file.write("".join(f"{number}{tail}" for number, tail in enumerate(tails, start)))
    (study := Path(f"{name}.yaml")).write_text(_STUDY.format(f"{name}.csv"))
    return study


def rows() -> Iterator[Row]:
    commands = build(write_rows("large", 10_000_000)), build(write_rows("small", 2_500_000)), build(EXAMPLE)
    large, small, inline, duckdb, pandas = compare(*commands, python(_DUCKDB), python(_PANDAS), runs=3)
    yield ratio(
        "10 million rows / (DuckDB alone + an inline report)", large, Cost(duckdb.seconds + inline.seconds, 0), 1.3
    )
    yield ratio("pandas with statsmodels / 10 million rows", pandas, large, 3, at_least=True)
    yield Row("10 million rows, MB", large.megabytes, 400)
    yield Row("10 million rows / 2.5 million, memory", large.megabytes / small.megabytes, 1.2)
