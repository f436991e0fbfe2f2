"""Sites, PDF and the preview against one HTML report, and that report against R Markdown."""

import http.client
import random
import re
import shutil
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from measure import EXAMPLE, Command, Cost, Row, build, compare, once, ratio, studyreport

_SAVES = 9
_R_MARKDOWN = """\
---
title: Type A behaviour and coronary heart disease
output: html_document
---

```{r}
counts <- as.table(matrix(c(178, 1411, 79, 1486), nrow = 2, byrow = TRUE))
knitr::kable(addmargins(counts))
epiR::epi.2by2(counts, method = "cohort.count")
```
"""
_HAS_PEER = "for (name in c('rmarkdown', 'epiR')) find.package(name); stopifnot(rmarkdown::pandoc_available())"


def _study(number: int) -> str:
    """The example with counts of its own, so that no two studies share their work."""
    draw, text = random.Random(number).randint, EXAMPLE.read_text("utf-8")
    text = text.replace("178, 1411", f"{draw(100, 250)}, {draw(1200, 1600)}")
    return text.replace("79, 1486", f"{draw(50, 120)}, {draw(1200, 1600)}").replace("title: ", f"title: No. {number}, ")


def _site(size: int) -> Command:
    """Builds `size` studies into a folder below `sites`, with the cache in use."""
    (folder := Path(f"studies-{size}")).mkdir()
    for number in range(size):
        (folder / f"study-{number}.yaml").write_text(_study(number), "utf-8")
    return studyreport("build", folder, "-o", f"sites/{size}")


def _clear() -> None:
    shutil.rmtree("sites", ignore_errors=True)


def peer() -> Iterator[Row]:
    if not shutil.which("Rscript") or subprocess.run(["Rscript", "-e", _HAS_PEER], capture_output=True).returncode:
        print("The peer is skipped: it needs R with rmarkdown and epiR, and pandoc.")
        return
    Path("peer.Rmd").write_text(_R_MARKDOWN)
    # With a time zone given, R does not spend time asking the system for one.
    render = "Sys.setenv(TZ = 'UTC'); rmarkdown::render('peer.Rmd', quiet = TRUE)"
    theirs, ours = compare(["Rscript", "-e", render], build(EXAMPLE), runs=5)
    yield ratio("R Markdown with epiR / one HTML report", theirs, ours, 5, at_least=True)


def cold() -> Iterator[Row]:
    site, single = compare(_site(200), build(EXAMPLE), runs=3, before=_clear)
    yield ratio("200 studies, cold / one report", site, single, 10)


def large() -> Iterator[Row]:
    once(build(EXAMPLE))
    many, few = compare(_site(2000), _site(200), runs=1)
    yield ratio("2,000 studies / 200, cold", many, few, 11)
    detail = f"{many.megabytes:.0f} MB / {few.megabytes:.0f} MB"
    yield Row("2,000 studies / 200, memory", many.megabytes / few.megabytes, 1.2, detail)


def unchanged() -> Iterator[Row]:
    # The round that warms the caches makes the site.
    site, single = compare(_site(200), build(EXAMPLE), runs=5)
    yield ratio("200 studies, nothing changed / one report", site, single, 0.6)


def pdf() -> Iterator[Row]:
    printed = (build(EXAMPLE, "-f", "pdf", "--pdf-engine", engine, "-o", engine) for engine in ("typst", "weasyprint"))
    by_typst, by_weasyprint, single = compare(*printed, build(EXAMPLE), runs=5)
    yield ratio("One worked PDF through Typst / one HTML report", by_typst, single, 1.5)
    yield ratio("One worked PDF through WeasyPrint / one HTML report", by_weasyprint, single, 4)


def _get(port: int, address: str) -> str:
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request("GET", address)
        return connection.getresponse().read().decode()


def _refresh(port: int, study: Path, number: int) -> float:
    """From a save until the new page has arrived, by the requests that the page's own script makes."""
    page, text, start = _get(port, "/"), _study(number), time.perf_counter()
    study.write_text(text, "utf-8")
    while f"No. {number}," not in page:
        if time.perf_counter() - start > 60:
            raise TimeoutError("the preview did not follow a save")
        _get(port, re.findall(r'/\.changes/[^"]+', page)[0])
        page = _get(port, "/")
    return time.perf_counter() - start


def preview() -> Iterator[Row]:
    (study := Path("study.yaml")).write_text(_study(0), "utf-8")
    saves, singles = [], []
    command = studyreport("serve", study, "--port", "0", "-o", "preview")
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            said = next(line for line in server.stdout or () if line.startswith("Serving"))
            port = int(re.findall(r":(\d+)/", said)[0])
            for number in range(1, _SAVES + 1):
                singles.append(once(build(EXAMPLE)).seconds)
                saves.append(_refresh(port, study, number))
        finally:
            server.terminate()
    save, single = (Cost(statistics.median(times), 0) for times in (saves, singles))
    yield ratio("Save to refreshed page / one report", save, single, 0.5)
