"""What the terminal is shown. Every line passes through `printable`, so users' text cannot steer the terminal."""

import shutil
import sys
import textwrap
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from studyreport.build.outcome import counted
from studyreport.cli.ci import annotation, disarmed, on_github
from studyreport.errors import Problem, StudyError, needing_room, printable
from studyreport.progress import Update

PATH = click.Path(path_type=Path, readable=False)
_PATIENCE = 0.5
_WIDEST = 110
_NARROWEST = 40


def say(text: str = "", bold: bool = False) -> None:
    click.secho(disarmed(printable(text)), bold=bold or None, file=sys.stdout)


def say_under(heading: str, lines: Iterable[str]) -> None:
    """In one write, since a progress bar is drawn again after each."""
    first, *rest = (disarmed(printable(line)) for line in (heading, *(f"  {line}" for line in lines)))
    click.echo("\n".join([click.style(first, bold=True), *rest]), file=sys.stdout)


def _width() -> int:
    return min(shutil.get_terminal_size().columns, _WIDEST)


def fitted(text: str) -> list[str]:
    """Lines for `say_under`. In a log or a pipe the text stays on one, so that it can be searched for."""
    if not sys.stdout.isatty():
        return [text]
    width = max(_width() - 2, _NARROWEST)
    return textwrap.wrap(text, width, subsequent_indent="  ", break_on_hyphens=False, break_long_words=False)


def guess_lines(guesses: Iterable[tuple[str, str]], source: Path) -> list[str]:
    """Each guess of format 1 comes with the path of its file from `source`, unless it is in `source` itself."""
    lines = []
    for text, file in guesses:
        path = str(source.parent / file if file else source)
        argument = f'"{path}"' if " " in path else path
        lines += fitted(f"guessed: {text}. To have it written in, run: studyreport upgrade {argument}")
    return lines


def say_columns(rows: Sequence[tuple[str, str]], indent: str = "  ") -> None:
    """Headings on the left, and their text wrapped on the right."""
    margin = max(len(heading) for heading, _ in rows) + 2
    width = max(_width() - len(indent) - margin, _NARROWEST)
    for heading, text in rows:
        for index, line in enumerate(textwrap.wrap(text, width, break_on_hyphens=False)):
            say(f"{indent}{'' if index else heading:{margin}}{line}")


class Errors:
    """Shows each problem once, however many studies it touches."""

    def __init__(self) -> None:
        self.seen: dict[Problem, None] = {}

    def show(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            if problem not in self.seen:
                self.seen[problem] = None
                click.echo(disarmed(f"{problem}\n"), file=sys.stderr)
                if on_github():
                    click.echo(annotation(problem))

    def files(self) -> set[Path]:
        return {Path(problem.file) for problem in self.seen if problem.file}

    def exit_if_any(self) -> None:
        if self.seen:
            click.secho(f"{counted(len(self.seen), 'error')}.", err=True, fg="red")
            raise SystemExit(1)


@contextmanager
def reporting() -> Iterator[Errors]:
    """Shows a user's errors without a traceback, and exits with 1 if there were any."""
    errors = Errors()
    try:
        with needing_room():
            yield errors
    except StudyError as error:
        errors.show(error.problems)
    errors.exit_if_any()


@contextmanager
def progress_bar(label: str) -> Iterator[Update]:
    """Appears only once the work has lasted a moment, and goes when it is done."""
    start = time.monotonic()
    bars: list[tuple[Any, Any]] = []

    def update(share: float) -> None:
        if not bars and time.monotonic() - start > _PATIENCE:
            from rich.console import Console
            from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

            words = TextColumn("{task.description}", markup=False)
            columns = (words, BarColumn(), TaskProgressColumn(), TimeRemainingColumn())
            bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=sys.stdout.isatty())
            bars.append((bar, bar.add_task(printable(label), total=1)))
            bar.start()
        for bar, task in bars:
            bar.update(task, completed=share)

    try:
        yield update
    finally:
        for bar, _ in bars:
            bar.stop()
