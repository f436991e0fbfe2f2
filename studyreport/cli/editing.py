"""The command `edit`."""

import os
import secrets
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

import click

from studyreport.cli import options as shared
from studyreport.cli.messages import PATH, reporting, say
from studyreport.confinement import is_inside
from studyreport.errors import Problem, StudyError


def _folder_of(path: Path) -> Path:
    """A file in a folder below this one may name data beside that folder."""
    if path.is_dir():
        return path
    if not path.parent.is_dir():
        raise StudyError([Problem("there is no such folder", "Check the path.", str(path.parent))])
    return Path() if is_inside(path.parent, Path()) else path.parent


@click.command()
@click.argument("path", type=PATH, default=".", metavar="[FILE or FOLDER]")
@shared.port
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def edit(path: Path, port: int | None, no_browser: bool) -> None:
    """Make or change a study in a browser, with its report beside it."""
    import webbrowser

    from studyreport.build.server import LocalServer
    from studyreport.workbench.app import Workbench

    with reporting():
        workbench = Workbench(_folder_of(path))
        bench = workbench.bench
        query = ""
        if not path.is_dir():
            name = bench.folder.name_of(Path(os.path.realpath(path.parent), path.name))
            query = f"?file={quote(bench.opening(name))}"
        with LocalServer(workbench.app, port, secrets.token_urlsafe(24)) as server, suppress(KeyboardInterrupt):
            server.start()
            say(f"The workbench is at {server.address}{query}", bold=True)
            say(f"It reads and writes only in {bench.folder.root}. Ctrl+C stops it.")
            if not no_browser:
                webbrowser.open(server.address + query)
            server.wait()
        for name in bench.unsaved():
            say(f"{name} has unsaved work. It will be there when you next run: studyreport edit")
