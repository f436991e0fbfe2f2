"""The one thread that touches drafts and studies. It says how far it is, and drops work that an edit has outdated."""

import asyncio
import queue
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from studyreport.confinement import confined_to
from studyreport.data.remembered import memory
from studyreport.progress import Cancelled, Update, display

T = TypeVar("T")


class Stage(NamedTuple):
    label: str = ""
    share: float = 0


class Worker:
    def __init__(self, folder: Path) -> None:
        self.stage = Stage()
        self._edits = 0
        self._wanted_at: int | None = None
        """The number of edits when the present work was asked for; None if it is not to be cancelled."""
        self._jobs = queue.SimpleQueue[tuple[Callable[[], Any], int | None, Future[Any]]]()
        # Unlike an executor's thread, a daemon does not make Ctrl+C wait for the end of a long file.
        threading.Thread(target=self._work, args=[folder], daemon=True).start()

    async def run(self, job: Callable[[], T]) -> T:
        return await self._queued(job, None)

    async def edit(self, job: Callable[[], T]) -> T:
        self._edits += 1
        return await self.run(job)

    async def unless_edited(self, job: Callable[[], T]) -> T | None:
        return await self._queued(job, self._edits)

    def _queued(self, job: Callable[[], T], wanted_at: int | None) -> asyncio.Future[T]:
        future = Future[T]()
        self._jobs.put((job, wanted_at, future))
        return asyncio.wrap_future(future)

    def _work(self, folder: Path) -> None:
        confined_to.set(folder)
        memory.set({})
        display.set(self._showing)
        while True:
            job, self._wanted_at, future = self._jobs.get()
            if not future.set_running_or_notify_cancel():
                continue
            try:
                future.set_result(job())
            except Cancelled:
                future.set_result(None)
            except Exception as error:
                future.set_exception(error)

    @contextmanager
    def _showing(self, label: str) -> Iterator[Update]:
        def update(share: float) -> None:
            if self._wanted_at not in (None, self._edits):
                raise Cancelled
            self.stage = Stage(label, share)

        outer = self.stage
        try:
            update(0)
            yield update
        finally:
            self.stage = outer
