"""The `upgrade` command."""

import os
from pathlib import Path

import click

from studyreport.cli.messages import PATH, fitted, reporting, say, say_under
from studyreport.errors import StudyError


@click.command()
@click.argument("paths", nargs=-1, required=True, type=PATH)
def upgrade(paths: tuple[Path, ...]) -> None:
    """Rewrite study files and problem sets as format 2, in place.

    What format 1 guessed is written out, for you to check. Comments, layout and results stay as they are.
    """
    from studyreport.build import upgrading
    from studyreport.build.sources import find_sources

    with reporting() as errors:
        found = find_sources(paths)
        errors.show(found.problems)
        for path in found.skipped:
            say(f"{path}: skipped, not a study")
        named = {os.path.realpath(source.path) for source in found.sources}
        for source in found.sources:
            try:
                done = upgrading.upgrade(source.path)
            except StudyError as error:
                errors.show(error.problems)
                cause = error.problems[0].file
                is_own = not cause or os.path.realpath(cause) == os.path.realpath(source.path)
                because = "" if is_own else f", because of an error in {cause}"
                say(f"{source.path}: not upgraded, and left as it was{because}")
                continue
            lines = [f"added {line}" for line in done.added]
            lines += [line for guess in done.guesses for line in fitted(f"check that {guess}")]
            for path in done.referred:
                is_left = os.path.realpath(path) not in named and upgrading.is_outdated(path)
                lines.append(f"refers to {path}, which is still format 1" if is_left else f"refers to {path}")
            say_under(f"{source.path}: {'upgraded' if done.added else 'already format 2'}", lines)
