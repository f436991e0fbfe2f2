"""Three million rows as spreadsheets export them, against the same rows in plain UTF-8."""

import random
from collections.abc import Iterator
from pathlib import Path

from measure import Command, Row, build, compare, ratio

_BLOCK = 50_000
_STUDY = "design: cohort\nexposure: smoker\noutcome: chd\nstratify_by: town\ndata: {}.csv\n"
_TOWNS = ("Zürich", "Genève", "Bern", "Neuchâtel")


def _study(name: str, rows: int, encoding: str, delimiter: str, end: str = "\r\n", foot: str = "") -> Command:
    draw, point = random.Random(1), "," if delimiter == ";" else "."
    tails = [
        delimiter.join(("", f"{draw.randint(40, 99)}{point}5", draw.choice(_TOWNS), *draw.choices(("Yes", "No"), k=2)))
        for _ in range(_BLOCK)
    ]
    with Path(f"{name}.csv").open("w", encoding=encoding, newline=end) as file:
        file.write(delimiter.join(("id", "weight", "town", "smoker", "chd")) + "\n")
        for start in range(0, rows, _BLOCK):
            file.write("".join(f"{number}{tail}\n" for number, tail in enumerate(tails, start)))
        file.write(foot)
    Path(f"{name}.yaml").write_text(_STUDY.format(name))
    return build(f"{name}.yaml")


def exports() -> Iterator[Row]:
    plain, western, wide, noted, small_western, small_wide = compare(
        _study("plain", 3_000_000, "utf-8", ",", "\n"),
        _study("western", 3_000_000, "cp1252", ";"),
        _study("wide", 3_000_000, "utf-16", "\t"),
        _study("noted", 3_000_000, "utf-8", ",", foot="Total,,,,9\n\nSource: registry\n"),
        _study("small-western", 1_000_000, "cp1252", ";"),
        _study("small-wide", 1_000_000, "utf-16", "\t"),
        runs=5,
    )
    yield ratio("3 million rows, Windows-1252 with semicolons / UTF-8", western, plain, 2)
    yield ratio("3 million rows, UTF-16 with tabs / UTF-8", wide, plain, 2)
    yield ratio("3 million rows, with a total and a note / without", noted, plain, 2)
    for name, large, small in (("Windows-1252", western, small_western), ("UTF-16", wide, small_wide)):
        detail = f"{large.megabytes:.0f} MB / {small.megabytes:.0f} MB"
        yield Row(f"{name}, 3 million rows / 1 million, memory", large.megabytes / small.megabytes, 1.2, detail)
