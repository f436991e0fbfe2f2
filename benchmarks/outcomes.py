"""Two means against pandas, and a paper of survival against pandas with lifelines, each on the same file."""

import importlib.util
from collections.abc import Iterator
from pathlib import Path

from measure import Row, build, compare, once, python, ratio

_MEANS = "format: 2\ndesign: cohort\ndata: {}.csv\nexposure: smoker\noutcome: {{name: sbp, type: number}}\n"
_PANDAS = """
import pandas, scipy.stats
rows = pandas.read_csv("large.csv", usecols=["smoker", "sbp"])
found = rows.groupby("smoker").sbp.agg(["mean", "std", "count"])
print(scipy.stats.ttest_ind_from_stats(*found.loc["Yes"], *found.loc["No"], equal_var=False))
"""
_SURVIVAL = """
format: 2
design: cohort
data: {}.csv
exposure: exposed
outcome: {{name: died, time: days}}
time_unit: days
report_in: years
at: [1, 5]
adjust_for: [age, sex, sbp, diabetes]
"""
_LIFELINES = """
import lifelines, lifelines.plotting, lifelines.statistics, matplotlib, pandas
matplotlib.use("svg")
from matplotlib import pyplot
rows = pandas.read_csv("large.csv")
curves = [lifelines.KaplanMeierFitter().fit(own.days / 365.25, own.died) for _, own in rows.groupby("exposed")]
for curve in curves:
    print(curve.median_survival_time_, curve.survival_function_at_times([1, 5]))
    curve.plot_survival_function()
lifelines.plotting.add_at_risk_counts(*curves)
pyplot.savefig("curves.svg")
print(lifelines.statistics.multivariate_logrank_test(rows.days, rows.exposed, rows.died).p_value)
for formula in ("exposed", "exposed + age + sex + sbp + diabetes"):
    print(lifelines.CoxPHFitter().fit(rows, "days", "died", formula=formula).summary)
"""


def _saved(name: str, columns: dict[str, object]) -> None:
    import duckdb

    with duckdb.connect() as connection:
        connection.register("rows", columns)
        connection.table("rows").write_csv(f"{name}.csv")


def write_means(name: str, size: int) -> None:
    """Nearly every value is different, so grouping alone would reduce nothing."""
    import numpy as np

    draw = np.random.default_rng(1)
    smokes = draw.random(size) < 0.3
    columns = {"id": np.arange(size), "age": draw.integers(18, 91, size), "smoker": np.where(smokes, "Yes", "No")}
    _saved(name, columns | {"sbp": draw.normal(130 + 2 * smokes, 17).round(6)})


def write_survival(name: str, size: int) -> None:
    """Times are whole days. lifelines takes several times as long where they are all different."""
    import numpy as np

    draw = np.random.default_rng(1)
    age = draw.integers(40, 86, size)
    exposed = draw.binomial(1, 0.3, size)
    event = draw.exponential(12 * np.exp(-0.4 * exposed - 0.04 * (age - 60)))
    end = draw.uniform(0, 10, size)
    days = (365.25 * np.minimum(event, end)).round().astype(int)
    columns = {
        "exposed": exposed,
        "age": age,
        "sex": draw.choice(["F", "M"], size),
        "sbp": draw.normal(130, 17, size).round().astype(int),
        "diabetes": draw.binomial(1, 0.1, size),
    }
    _saved(name, columns | {"days": days, "died": (event <= end).astype(int)})


def _studies(writer: str, study: str, size: int) -> list[Path]:
    """Of that many rows, and of a tenth. A process starts with its parent's peak memory, so another makes them."""
    paths = []
    for name, rows in (("large", size), ("small", size // 10)):
        call = f"import outcomes; outcomes.{writer}({name!r}, {rows})"
        once(python(f"import sys; sys.path.append({str(Path(__file__).parent)!r}); {call}"))
        paths.append(Path(f"{name}.yaml"))
        paths[-1].write_text(study.format(name))
    return paths


def means() -> Iterator[Row]:
    large, small, peer = compare(*map(build, _studies("write_means", _MEANS, 10_000_000)), python(_PANDAS), runs=3)
    yield ratio("Two means from 10 million rows / pandas", large, peer, 1)
    memory = f"{large.megabytes:.0f} MB / {peer.megabytes:.0f} MB"
    yield Row("The same, memory", large.megabytes / peer.megabytes, 1, memory)
    yield ratio("10 million rows / 1 million", large, small, 12)


def survival() -> Iterator[Row]:
    if importlib.util.find_spec("lifelines") is None:
        print("survival: skipped, because lifelines is not installed")
        return
    papers = (build(path, "--detail", "summary") for path in _studies("write_survival", _SURVIVAL, 200_000))
    large, small, peer = compare(*papers, python(_LIFELINES), runs=3)
    yield ratio("A paper of survival from 200,000 rows / pandas, lifelines", large, peer, 1)
    yield ratio("200,000 rows / 20,000", large, small, 12)
