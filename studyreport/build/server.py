"""The one web server, which `serve` and `edit` share. It listens on the loopback address, and guards each request."""

import errno
import secrets
import socket
import threading
from typing import Self

import uvicorn
from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from studyreport.errors import Problem, StudyError

DEFAULT_PORT = 8000
_LOOPBACK = "127.0.0.1"
_HEADERS = {"Cache-Control": "no-store", "Referrer-Policy": "same-origin", "X-Content-Type-Options": "nosniff"}


class _Guard:
    """With a secret, the application lies under it, so that each relative address of a page carries it."""

    def __init__(self, app: ASGIApp, secret: str) -> None:
        self.app = app
        self.root = f"/{secret}" if secret else ""

    def _objection(self, scope: Scope) -> str:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        # A page elsewhere could point its own host name at this address, and then read what is served.
        if host.partition(":")[0] not in (_LOOPBACK, "localhost"):
            return "Use 127.0.0.1 or localhost."
        has_origin = "origin" in headers or scope["method"] not in ("GET", "HEAD")
        if has_origin and headers.get("origin") != f"http://{host}":
            return "Only studyreport's own page may ask for this."
        first = "/".join(scope["path"].split("/")[:2])
        if self.root and not secrets.compare_digest(first.encode(errors="replace"), self.root.encode()):
            return "Open the whole address that studyreport printed. It is a new one each time the command starts."
        return ""

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        objection = self._objection(scope)
        app = PlainTextResponse(objection, 403) if objection else self.app
        await app({**scope, "root_path": self.root}, receive, send_with_headers)


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, DEFAULT_PORT if port is None else port))
    except OSError as error:
        if port is None and error.errno == errno.EADDRINUSE:
            return _listening(0)
        raise StudyError([Problem(f"cannot use that port: {error.strerror}", "Choose another with --port.")]) from None


class LocalServer:
    """It takes its port at once, and answers from `start` until the end of its `with` block."""

    def __init__(self, app: ASGIApp, port: int | None, secret: str = "") -> None:
        self.socket = _listening(port)
        # Else the body of a short answer would wait for its headers to be acknowledged.
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.port: int = self.socket.getsockname()[1]
        guard = _Guard(app, secret)
        self.address = f"http://{_LOOPBACK}:{self.port}{guard.root}/"
        config = uvicorn.Config(guard, log_level="critical", lifespan="off", ws="none", proxy_headers=False)
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(target=self._server.run, args=[[self.socket]], daemon=True)

    def start(self) -> None:
        self._thread.start()

    def wait(self) -> None:
        """Until Ctrl+C, which Windows does not deliver during a wait without an end."""
        while self._thread.is_alive():
            self._thread.join(0.5)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._server.should_exit = self._server.force_exit = True
        if self._thread.is_alive():
            self._thread.join(1)
        self.socket.close()
