"""The workbench's addresses. Each hands its work to the worker, and turns the result into a response."""

import json
import os
from collections.abc import Awaitable, Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route, Router

from studyreport.document.filters import capitalised
from studyreport.errors import Problem, StudyError, internal_error, printable
from studyreport.study import limits
from studyreport.workbench import pages, uploads
from studyreport.workbench.bench import Bench, Open
from studyreport.workbench.draft import Conflict
from studyreport.workbench.folder import refusal
from studyreport.workbench.worker import Worker

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; font-src data:; "
    "connect-src 'self'; frame-src 'self'; frame-ancestors 'self'; form-action 'none'; base-uri 'none'"
)
_ASSETS = {".css": "text/css", ".js": "text/javascript"}
_DOWNLOADS = ("pdf", "docx", "html")
_MOST_BYTES = 3 * limits.FILE_BYTES
Endpoint = Callable[[Request], Awaitable[Response]]


class Asked(NamedTuple):
    """What the page sends."""

    file: str = ""
    action: str = ""
    field: str = ""
    value: str = ""
    revision: int = 0
    """Of the draft that the page was showing."""
    table: int = 0
    shown: str = ""


def _unreadable() -> StudyError:
    return refusal("the request cannot be read", "Reload the page.")


async def _asked(request: Request) -> Asked:
    body = b""
    async for chunk in request.stream():
        if len(body := body + chunk) > _MOST_BYTES:
            raise refusal(f"this is over the limit of {limits.FILE_BYTES:,} bytes", "Use a data file for so much.")
    try:
        asked = Asked(**json.loads(body))
        json.dumps(asked, ensure_ascii=False).encode()
    except (ValueError, TypeError, RecursionError):
        raise _unreadable() from None
    if list(map(type, asked)) != list(map(type, Asked())) or asked.table < 0:
        raise _unreadable()
    return asked


def _told(problem: Problem) -> str:
    return printable(f"{capitalised(problem.message).rstrip('.')}. {' '.join(problem.mend.split())}")


def _answering(endpoint: Endpoint) -> Endpoint:
    async def answer(request: Request) -> Response:
        try:
            response = await endpoint(request)
        except Conflict:
            response = JSONResponse({"conflict": True}, 409)
        except StudyError as error:
            response = JSONResponse({"refusal": _told(error.problems[0])}, 400)
        except Exception as error:
            response = JSONResponse({"refusal": _told(internal_error(error))}, 500)
        response.headers["Content-Security-Policy"] = _POLICY
        return response

    return answer


class Workbench:
    def __init__(self, root: Path) -> None:
        self.bench = Bench(root)
        self.worker = Worker(self.bench.folder.root)
        reads = {"/": self._page, "/frame": self._frame, "/progress": self._progress, "/assets/{name}": self._asset}
        writes = {
            "/begin": self._begin,
            "/change": self._change,
            "/view": self._view,
            "/download": self._download,
            "/upload": self._upload,
        }
        routes = [Route(path, _answering(endpoint)) for path, endpoint in reads.items()]
        routes += (Route(path, _answering(endpoint), methods=["POST"]) for path, endpoint in writes.items())
        self.app = Router(routes)

    async def _page(self, request: Request) -> Response:
        name = request.query_params.get("file", "")
        try:
            if name:
                await self.worker.run(partial(self.bench.open, name))
                return HTMLResponse(pages.page("editor", file=name))
        except StudyError as error:
            return HTMLResponse(await self.worker.run(partial(pages.start_page, self.bench, error.problems)), 404)
        return HTMLResponse(await self.worker.run(partial(pages.start_page, self.bench)))

    async def _frame(self, _: Request) -> Response:
        """The report is written into this page, so that its links to its own sections work."""
        return HTMLResponse("<!DOCTYPE html><title>The report</title>")

    async def _asset(self, request: Request) -> Response:
        known = {path.name: path for path in pages.FOLDER.iterdir() if path.suffix in _ASSETS}
        if (path := known.get(request.path_params["name"])) is None:
            return Response(status_code=404)
        return Response(path.read_bytes(), media_type=_ASSETS[path.suffix])

    async def _progress(self, _: Request) -> Response:
        return JSONResponse(self.worker.stage._asdict())

    async def _begin(self, request: Request) -> Response:
        asked = await _asked(request)
        if asked.action == "discard":
            await self.worker.run(partial(self.bench.discard, asked.file))
            return JSONResponse({"file": ""})
        return JSONResponse({"file": await self.worker.run(partial(self.bench.new_study, asked.value))})

    async def _upload(self, request: Request) -> Response:
        folder = self.bench.folder
        study = request.query_params.get("file")
        start = folder.study(study).parent if study else folder.root
        path = await uploads.receive(request, folder)
        return JSONResponse({"path": Path(os.path.relpath(path, start)).as_posix()})

    async def _view(self, request: Request) -> Response:
        asked = await _asked(request)

        def view() -> dict[str, Any]:
            return pages.view_of(self.bench, self.bench.open(asked.file), asked.table, asked.shown)

        return JSONResponse(await self.worker.unless_edited(view) or {"cancelled": True})

    async def _change(self, request: Request) -> Response:
        return JSONResponse(await self.worker.edit(partial(self._changed, await _asked(request))))

    def _changed(self, asked: Asked) -> dict[str, Any]:
        opened = self.bench.open(asked.file)
        if asked.revision != opened.draft.revision:
            raise refusal("this study was changed elsewhere meanwhile", "It is shown as it is now. Try again.")
        more = self._act(opened, asked)
        self.bench.keep(opened.draft)
        return pages.state_of(self.bench, opened) | more

    def _act(self, opened: Open, asked: Asked) -> dict[str, str]:
        draft = opened.draft
        match asked.action:
            case "fill" | "paste":
                opened.fill(asked.field, asked.value, asked.table, is_pasted=asked.action == "paste")
            case "type":
                opened.type(asked.value)
            case "undo":
                draft.undo()
            case "redo":
                draft.redo()
            case "swap":
                opened.swap(asked.table)
            case "save" | "overwrite":
                self.bench.save(opened, asked.value, overwrites=asked.action == "overwrite")
                return {"said": f"Saved as {draft.path}"}
            case "take":
                draft.take_the_file()
                return {"said": "This is now the file as it is on disk. Undo brings your version back."}
            case "upgrade":
                return {"said": opened.upgrade()}
            case "problem":
                return {"goes_to": self.bench.make_problem(opened, asked.table)}
            case _:
                raise _unreadable()
        return {}

    async def _download(self, request: Request) -> Response:
        asked = await _asked(request)
        if asked.value not in _DOWNLOADS:
            raise _unreadable()

        def made() -> tuple[str, bytes]:
            return self.bench.sound(self.bench.open(asked.file), asked.table, asked.shown).file(asked.value)

        name, content = await self.worker.run(made)
        headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
        return Response(content, headers=headers, media_type="application/octet-stream")
