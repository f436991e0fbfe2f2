"""A comparison from a million rows in 2,000 clusters, with its weights and clusters and without them."""

import random
from collections.abc import Iterator
from pathlib import Path

from measure import Row, build, compare, ratio

_STUDY = "format: 2\ndesign: cross-sectional\nexposure: smoker\noutcome: chd\ndata: {{file: survey.csv{}}}\n"


def samples() -> Iterator[Row]:
    draw = random.Random(1)
    with Path("survey.csv").open("w") as file:
        file.write("stratum,cluster,weight,smoker,chd\n")
        for _ in range(1_000_000):
            place = f"{draw.randrange(100)},{draw.randrange(20)},{draw.uniform(50, 900):.3f}"
            file.write(f"{place},{int(draw.random() < 0.3)},{int(draw.random() < 0.1)}\n")
    (weighted := Path("weighted.yaml")).write_text(
        _STUDY.format(", weight: weight, cluster: cluster, sampling_strata: stratum")
    )
    (plain := Path("plain.yaml")).write_text(_STUDY.format(""))
    with_design, without = compare(build(weighted), build(plain), runs=5)
    yield ratio("A million rows in 2,000 clusters, weighted / not", with_design, without, 2)
