"""A live preview: serves the output folder on the loopback address, and tells open pages when to reload."""

import errno
import html
import mimetypes
import os
import re
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from studyreport.errors import Problem, StudyError
from studyreport.resources import TEMPLATES

DEFAULT_PORT = 8000
_CHANGES = "/.changes/"
_BODY = re.compile(rb"(?is)</head>.*?<body\b[^>]*>")
_PATIENCE = 25
"""Seconds that a page's question about changes is held open."""


class Preview(ThreadingHTTPServer):
    daemon_threads = True
    allow_reuse_address = os.name == "posix"

    def __init__(self, folder: Path, port: int | None) -> None:
        self.folder = folder
        self.home = ""
        self.problems: Sequence[Problem] = ()
        self.changed = threading.Condition()
        self.state = ""
        """Differs after each build, and from any earlier run's."""
        self._builds = 0
        try:
            super().__init__(("127.0.0.1", DEFAULT_PORT if port is None else port), _Handler)
        except OSError as error:
            if port is not None or error.errno != errno.EADDRINUSE:
                mend = "Choose another with --port."
                raise StudyError([Problem(f"cannot use that port: {error.strerror}", mend)]) from None
            super().__init__(("127.0.0.1", 0), _Handler)

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.server_port}/"

    def publish(self, home: str, problems: Sequence[Problem]) -> None:
        with self.changed:
            self._builds += 1
            self.home = home
            self.problems = problems
            self.state = f"{os.getpid()}-{self._builds}"
            self.changed.notify_all()

    def file_at(self, address: str) -> Path | None:
        """Nothing hidden, and nothing outside the output folder, even through a link."""
        parts = [part for part in unquote(address).replace("\\", "/").split("/") if part]
        if any(part.startswith(".") or "\0" in part or ":" in part[:2] for part in parts):
            return None
        root = Path(os.path.realpath(self.folder))
        with suppress(OSError):
            path = Path(os.path.realpath(root.joinpath(*parts)))
            return path if path.is_relative_to(root) and path.is_file() else None
        return None

    def dressed(self, page: bytes, state: str) -> bytes:
        """A page with the current errors above it, and the script that reloads it. The file itself has neither."""
        errors = html.escape("\n\n".join(map(str, self.problems)))
        extra = (TEMPLATES / "preview.html").read_text("utf-8").replace("STATE", state)
        extra = extra.replace(" HIDDEN", "" if errors else " hidden").replace("ERRORS", errors)
        body = _BODY.search(page)
        start = body.end() if body else len(page)
        return page[:start] + extra.encode("ascii", "xmlcharrefreplace") + page[start:]


class _Handler(BaseHTTPRequestHandler):
    server: Preview

    def do_GET(self) -> None:
        preview = self.server
        address = urlsplit(self.path).path
        # A page elsewhere could point its own host name at this address, and then read the reports.
        if self.headers.get("Host", "").partition(":")[0].lower() not in ("127.0.0.1", "localhost"):
            self._send(HTTPStatus.FORBIDDEN, b"Use 127.0.0.1 or localhost.")
        elif address.startswith(_CHANGES):
            with preview.changed:
                preview.changed.wait_for(lambda: preview.state != address.removeprefix(_CHANGES), _PATIENCE)
            self._send(HTTPStatus.OK, preview.state.encode())
        else:
            self._send_file(quote(preview.home) if address == "/" else address)

    def _send_file(self, address: str) -> None:
        # The state is taken first: if a build ends while the file is read, the page reloads at once.
        preview = self.server
        state = self.server.state
        content = None
        if path := preview.file_at(address):
            with suppress(OSError):
                content = path.read_bytes()
        if path is None or content is None:
            page = preview.dressed(b"<!DOCTYPE html><title>Not built</title><p>There is no such report.</p>", state)
            self._send(HTTPStatus.OK if self.path == "/" else HTTPStatus.NOT_FOUND, page, "text/html")
        elif path.suffix == ".html":
            self._send(HTTPStatus.OK, preview.dressed(content, state), "text/html")
        else:
            self._send(HTTPStatus.OK, content, mimetypes.guess_type(path.name)[0] or "application/octet-stream")

    def _send(self, status: HTTPStatus, content: bytes, kind: str = "text/plain") -> None:
        with suppress(ConnectionError):
            self.send_response(status)
            self.send_header("Content-Type", f"{kind}; charset=utf-8" if kind.startswith("text/") else kind)
            self.send_header("Content-Length", str(len(content)))
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            self.wfile.write(content)

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not worth a line in the terminal."""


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
