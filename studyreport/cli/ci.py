"""Tells a build's outcome to a CI system: GitHub Actions' annotations and step summary, and JUnit XML."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from studyreport.build.cache import relative
from studyreport.build.index import Entry
from studyreport.build.writing import write_atomically
from studyreport.errors import Problem, printable
from studyreport.render.markdown_text import escaped

SUMMARY_BYTES = 1 << 20
"""GitHub drops a step's summary if it is any longer."""


def on_github() -> bool:
    return os.environ.get("GITHUB_ACTIONS") == "true"


def disarmed(text: str) -> str:
    """The runner obeys a line that starts with ::, even after spaces, and ##[ anywhere in one."""
    return re.sub(r"(?m)^(\s*):(?=:)", r"\1: ", text).replace("##[", "## [") if on_github() else text


def annotation(problem: Problem) -> str:
    def data(text: str) -> str:
        return text.replace("##[", "## [").replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

    file = problem.file and relative(Path(problem.file), Path(os.environ.get("GITHUB_WORKSPACE", ".")))
    fields = {"file": printable(file), "line": problem.line, "col": problem.column, "title": "studyreport"}
    properties = (
        f"{key}={data(str(value)).replace(':', '%3A').replace(',', '%2C')}" for key, value in fields.items() if value
    )
    message = "\n".join(map(printable, [problem.message, *problem.mend.split("\n")]))
    return f"::error {','.join(properties)}::{data(message)}"


def write_step_summary(entries: Sequence[Entry]) -> None:
    if not (on_github() and entries and (name := os.environ.get("GITHUB_STEP_SUMMARY"))):
        return
    rows = []
    for entry in entries:
        for summary in entry.summaries:
            title = f"{entry.title}: {summary.title}" if len(entry.summaries) > 1 else entry.title
            figure = f"{summary.estimate} {summary.comparison}".strip()
            estimate = ". ".join(filter(None, [figure, summary.gloss]))
            p = f"{summary.p} ({summary.test})" if summary.test else summary.p
            cautions = " ".join(summary.caution_texts)
            rows.append((entry.name, title, summary.design, estimate, p, cautions, entry.status))
        rows += [] if entry.summaries else [(entry.name, "", "", "", "", "", entry.status)]
    lines = ["\n## Reports\n\n| File | Study | Design | Estimate | p | Cautions | Status |\n" + "| --- " * 7 + "|\n"]
    with suppress(OSError), Path(name).open("ab") as file:
        room = SUMMARY_BYTES - file.tell() - len(lines[0]) - 100
        for index, row in enumerate(rows):
            lines.append(f"| {' | '.join(escaped(printable(text)) for text in row)} |\n")
            if (room := room - len(lines[-1].encode())) < 0:
                lines[-1] = f"\n{len(rows) - index:,} more rows are left out for length.\n"
                break
        if file.tell() + len(text := "".join(lines).encode()) <= SUMMARY_BYTES:
            file.write(text)


def write_junit(path: Path, cases: Sequence[tuple[str, Sequence[Problem]]], skipped: Sequence[Path]) -> None:
    from studyreport.render.elements import element, serialised

    tests = []
    for name, problems in cases:
        details = "\n\n".join(map(str, problems))
        failure = [element("failure", details, message=printable(problems[0].message))] if problems else []
        tests.append(element("testcase", *failure, classname="studyreport", name=printable(name)))
    reason = "not a study"
    tests += [
        element("testcase", element("skipped", message=reason), classname="studyreport", name=printable(str(file)))
        for file in skipped
    ]
    failures = sum(bool(problems) for _, problems in cases)
    counts = {"tests": len(tests), "failures": failures, "errors": 0, "skipped": len(skipped)}
    suite = element("testsuite", *tests, name="studyreport", **{key: str(count) for key, count in counts.items()})
    write_atomically(path, serialised(element("testsuites", suite)))
