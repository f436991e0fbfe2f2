"""The commands. Each imports what it needs when it runs, so that the others start quickly."""

import sys
from pathlib import Path

import click

from studyreport.cli.builds import build, serve
from studyreport.cli.editing import edit
from studyreport.cli.marking import mark
from studyreport.cli.messages import PATH, guess_lines, progress_bar, reporting, say, say_columns
from studyreport.cli.upgrading import upgrade
from studyreport.errors import StudyError, quote, suggest
from studyreport.notices import collected_notices
from studyreport.progress import display
from studyreport.resources import SCHEMAS
from studyreport.version import __version__


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="studyreport %(version)s")
def main() -> None:
    """Turn a study described in YAML into a worked report.

    \b
    To start:
      studyreport new cohort study.yaml
      studyreport build study.yaml

    \b
    Or, in a browser:
      studyreport edit
    """
    display.set(progress_bar if sys.stderr.isatty() else None)


main.add_command(build)
main.add_command(edit)
main.add_command(serve)
main.add_command(mark)
main.add_command(upgrade)


@main.command()
@click.argument("paths", nargs=-1, required=True, type=PATH)
def check(paths: tuple[Path, ...]) -> None:
    """Check study files and problem sets without building them."""
    from studyreport.build.checking import check_file
    from studyreport.build.sources import find_sources

    with reporting() as errors:
        found = find_sources(paths)
        errors.show(found.problems)
        for path in found.skipped:
            say(f"{path}: skipped, not a study")
        for source in found.sources:
            try:
                with collected_notices() as notices:
                    checked = check_file(source.path)
                for notice in notices:
                    say(f"warning: {notice}")
                say(f"{source.path}: ok, {checked.size}")
                for line in (*checked.variety, *guess_lines(checked.guesses, source.path)):
                    say(f"  {line}")
            except StudyError as error:
                errors.show(error.problems)


@main.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
def diff(old: Path, new: Path) -> None:
    """Show what changed between JSON results, or folders of them, as Markdown."""
    from studyreport.build.comparing import compare

    with reporting():
        for line in compare(old, new).splitlines():
            say(line)


@main.command()
@click.argument("file", type=PATH)
def plan(file: Path) -> None:
    """Show what would be done with a study, and why."""
    from studyreport.api import load
    from studyreport.designs.registry import analyse_table
    from studyreport.document.prose import Prose, load_wording
    from studyreport.report.terminal import plan_lines

    with reporting():
        study = load(file)
        for index, table in enumerate(study.tables):
            if index:
                say()
            say(table.title, bold=True)
            say_columns(plan_lines(Prose(load_wording(None), table), analyse_table(table)))
        for line in guess_lines([(text, "") for text in study.guesses], file):
            say(line)


@main.command()
@click.argument("design")
@click.argument("file", type=PATH, required=False)
@click.option("--data", type=PATH, metavar="FILE", help="Start from this data file's own columns and values.")
@click.option("--sheet", default="", metavar="NAME", help="With --data, a workbook's sheet, by name or number.")
def new(design: str, file: Path | None, data: Path | None, sheet: str) -> None:
    """Write a commented starter for a design.

    DESIGN is one such as cohort, trial, case-control or paired; or stratified, means, line, survival, roc or
    problem-set. Without FILE, the starter is printed.
    """
    from studyreport.build.starters import starter, starter_names, write_starter
    from studyreport.designs.registry import find_design

    name = found.id if (found := find_design(design)) else design.lower()
    if name not in starter_names():
        hint = suggest(design, starter_names(), "designs")
        raise click.BadParameter(f"{quote(design)} is not a design. {hint}", param_hint="DESIGN")
    if sheet and not data:
        raise click.UsageError("--sheet needs --data.")
    with reporting():
        text = starter(name, data, file.parent if file else Path(), sheet)
        if file is None:
            click.echo(text.encode(), nl=False)
        else:
            write_starter(text, file)
            task = "Confirm its columns and each line marked 'check this'" if data else "Make it your own study"
            say(f"Wrote {file}. {task}, then run: studyreport build {file}")


@main.command()
@click.argument("kind", type=click.Choice(["study", "problem-set", "result"]), default="study")
def schema(kind: str) -> None:
    """Print the JSON Schema of a study file, a problem set or a result."""
    click.echo((SCHEMAS / f"{kind}.schema.json").read_bytes(), nl=False)


@main.command()
def methods() -> None:
    """List the method ids, and where each applies."""
    from studyreport.methods.method import KINDS
    from studyreport.methods.registry import METHODS

    for kind in KINDS:
        say(f"{kind.capitalize()}s", bold=True)
        say_columns(
            [(method.id, f"{method.title} ({method.scope})") for method in METHODS.values() if method.kind == kind]
        )
