"""The cost of a problem set as its versions grow."""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from measure import EXAMPLE, ROOT, Command, Row, build, compare, ratio


def _set(versions: int, format: str, size: int | None = None) -> Command:
    """Builds the example set, or the first few of its problems."""
    head, *problems = re.split(r"(?m)^(?=  - )", (ROOT / "examples" / "first-course.yaml").read_text("utf-8"))
    text = re.sub(r"(?m)^versions: \d+", f"versions: {versions}", head) + "".join(problems[:size])
    for study in re.findall(r"study: (\S+\.yaml)", text):
        shutil.copy(ROOT / "examples" / study, study)
    path = Path(f"set-{versions}-{size}.yaml")
    path.write_text(text, "utf-8")
    return build(path, "-f", format)


def _week(versions: int, format: str) -> Command:
    """The week of the example term that compares means."""
    text = (ROOT / "examples" / "term" / "week-05-comparing-means.yaml").read_text("utf-8")
    path = Path(f"week-{versions}.yaml")
    path.write_text(re.sub(r"(?m)^versions: \d+", f"versions: {versions}", text), "utf-8")
    return build(path, "-f", format)


def sets() -> Iterator[Row]:
    many, single = compare(_set(200, "html", 5), build(EXAMPLE), runs=3)
    yield ratio("200 versions of five problems as HTML / one report", many, single, 30)
    printed, pages = compare(_set(200, "pdf"), _set(200, "html"), runs=3)
    yield ratio("200 versions of the example set as PDF / as HTML", printed, pages, 3)
    yield Row("200 versions as PDF, peak MB", printed.megabytes, 500)
    printed, pages = compare(_week(200, "pdf"), _week(200, "html"), runs=3)
    yield ratio("200 versions of a weekly set as PDF / as HTML", printed, pages, 3)


def year() -> Iterator[Row]:
    many, few = compare(_set(2000, "pdf"), _set(200, "pdf"), runs=1)
    yield ratio("2,000 versions / 200, as PDF", many, few, 11)._replace(
        detail=f"{many.seconds:.0f} s / {few.seconds:.0f} s; {many.megabytes:.0f} MB"
    )
