"""From an edit in the workbench to its new report, by the requests that the page's own script makes."""

import http.client
import json
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from measure import Cost, Row, build, once, ratio, studyreport
from rows import write_rows

_EDITS = 9
_TABLE = """format: 2
design: cohort
exposure: {name: Smoking, reference: Never}
outcome: Illness
counts:
  Smoker: {Yes: 84, No: 2916}
  Never: {Yes: 87, No: 4913}
"""
_ROWS = """format: 2
design: cohort
data: million.csv
exposure: {name: Smoking, column: smoker, levels: {Smoker: Yes, Never: No}, reference: Never}
outcome: {name: Illness, column: chd}
describe: [age, sex]
"""


class _Page:
    def __init__(self, port: int, root: str, file: str) -> None:
        self.port = port
        self.root = root
        self.state: dict[str, Any] = {"file": file, "revision": 0}
        self.view = self._ask("view")

    def _ask(self, address: str, **more: str) -> Any:
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=600)) as connection:
            headers = {"Origin": f"http://127.0.0.1:{self.port}"}
            connection.request("POST", self.root + address, json.dumps(self.state | more), headers)
            return json.load(connection.getresponse())

    def fill(self, label: str, value: str) -> float:
        """The seconds until the report has the new value."""
        pattern = rf'id="(\w+)"[^>]*aria-label="{label}"|for="(\w+)">{label}<'
        field = "".join(re.findall(pattern, self.view["editor"])[0])
        start = time.perf_counter()
        self.state["revision"] = self._ask("change", action="fill", field=field, value=value)["revision"]
        self.view = self._ask("view")
        if value not in self.view["report"]:
            raise RuntimeError("the report did not follow an edit")
        return time.perf_counter() - start


@contextmanager
def _editing(file: str, text: str) -> Iterator[_Page]:
    Path(file).write_text(text, "utf-8")
    command = studyreport("edit", file, "--port", "0", "--no-browser")
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port, root = re.findall(r":(\d+)(/[^/]+/)", next(iter(server.stdout or ())))[0]
            yield _Page(int(port), root, file)
        finally:
            server.terminate()


def _median(seconds: list[float]) -> Cost:
    return Cost(statistics.median(seconds), 0)


def workbench() -> Iterator[Row]:
    edits, builds = [], []
    with _editing("table.yaml", _TABLE) as page:
        for number in range(_EDITS):
            builds.append(once(build("table.yaml")).seconds)
            edits.append(page.fill("Smoker, Yes", str(101 + number)))
    yield ratio("An edit of a 2×2 table to its report / a cold build", _median(edits), _median(builds), 0.25)
    write_rows("million", 1_000_000)
    with _editing("rows.yaml", _ROWS) as page:
        cold = once(build("rows.yaml", "--detail", "summary"))
        labels = [page.fill("Name for Yes in smoker", f"Smoker {number}") for number in range(_EDITS)]
        phrases = [page.fill("Subjects with the outcome Yes", f"fell ill {number}") for number in range(_EDITS)]
    yield ratio("A new label, with a million rows / a cold build", _median(labels), cold, 0.25)
    yield ratio("A new phrase, with a million rows / a cold build", _median(phrases), cold, 0.25)
