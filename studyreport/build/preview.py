"""A live preview: the pages of the output folder, which reload when they are built again."""

import asyncio
import html
import mimetypes
import os
import re
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, Response
from starlette.routing import Route, Router

from studyreport.confinement import is_inside
from studyreport.errors import Problem
from studyreport.resources import TEMPLATES

_BODY = re.compile(rb"(?is)</head>.*?<body\b[^>]*>")
_NOT_BUILT = b"<!DOCTYPE html><title>Not built</title><p>There is no such report.</p>"
_PATIENCE = 25
"""Seconds that a page's question about changes is held open."""


class Preview:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.home = ""
        self.problems: Sequence[Problem] = ()
        self.state = ""
        """Differs after each build, and from any earlier run's."""
        self._builds = 0
        self.app = Router([Route("/.changes/{state:path}", self._changes), Route("/{name:path}", self._file)])

    def publish(self, home: str, problems: Sequence[Problem]) -> None:
        self._builds += 1
        self.home = home
        self.problems = problems
        self.state = f"{os.getpid()}-{self._builds}"

    async def _changes(self, request: Request) -> Response:
        end = time.monotonic() + _PATIENCE
        while self.state == request.path_params["state"] and time.monotonic() < end:
            await asyncio.sleep(0.02)
        return PlainTextResponse(self.state)

    def _file(self, request: Request) -> Response:
        # The state is taken first: if a build ends while the file is read, the page reloads at once.
        state = self.state
        name = request.path_params["name"]
        with suppress(OSError):
            if path := self._file_at(name or self.home):
                content = path.read_bytes()
                if path.suffix == ".html":
                    return HTMLResponse(self._dressed(content, state))
                return Response(content, media_type=mimetypes.guess_type(path.name)[0] or "application/octet-stream")
        return HTMLResponse(self._dressed(_NOT_BUILT, state), 404 if name else 200)

    def _file_at(self, name: str) -> Path | None:
        """Nothing hidden, and nothing outside the output folder, even through a link."""
        parts = [part for part in name.replace("\\", "/").split("/") if part]
        if any(part.startswith(".") or "\0" in part or ":" in part[:2] for part in parts):
            return None
        path = self.folder.joinpath(*parts)
        return path if is_inside(path, self.folder) and path.is_file() else None

    def _dressed(self, page: bytes, state: str) -> bytes:
        """A page with the current errors above it, and the script that reloads it. The file itself has neither."""
        errors = html.escape("\n\n".join(map(str, self.problems)))
        extra = (TEMPLATES / "preview.html").read_text("utf-8").replace("STATE", state)
        extra = extra.replace(" HIDDEN", "" if errors else " hidden").replace("ERRORS", errors)
        body = _BODY.search(page)
        start = body.end() if body else len(page)
        return page[:start] + extra.encode("ascii", "xmlcharrefreplace") + page[start:]


def saves(trees: Sequence[Path], files: Callable[[], set[Path]], output: Path) -> Iterator[None]:
    """Yields once the watch has begun, and after each save under `trees` or of one of `files()`.

    Folders are watched rather than files, since many editors save by renaming a new file over the old.
    """
    import watchfiles

    roots = [tree.resolve() for tree in trees]
    output = output.resolve()

    def matters(_: object, name: str) -> bool:
        path = Path(name)
        inside = [path.relative_to(root).parts for root in roots if path.is_relative_to(root)]
        is_output = path.is_relative_to(output) and path.suffix.lower() not in (".yaml", ".yml")
        is_visible = any(not any(part.startswith(".") for part in parts) for parts in inside)
        return path in watched or (is_visible and not is_output)

    while True:
        watched = {path.resolve() for path in files()}
        parents = {path.parent for path in watched}
        present = set(filter(os.path.isdir, parents))
        watch = watchfiles.watch(
            *{*roots, *present},
            watch_filter=matters,
            debounce=200,
            step=15,
            rust_timeout=100,
            yield_on_timeout=True,
            recursive=bool(roots),
            ignore_permission_denied=True,
        )
        for index, changes in enumerate(watch):
            if changes or not index:
                yield
                if {path.resolve() for path in files()} != watched:
                    break
            # A folder cannot be watched until it exists, and one that is deleted takes its watch with it.
            if set(filter(os.path.isdir, parents)) != present:
                break
