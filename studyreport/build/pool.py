"""Spreads tasks over the cores."""

import gc
import os
import signal
import threading
from collections.abc import Iterator, Sequence

from studyreport.build.outcome import Outcome
from studyreport.build.task import Task
from studyreport.errors import Problem
from studyreport.progress import display

_FEWEST_QUICK_TASKS = 6
"""Below this, starting processes costs more than it saves, unless there are PDFs to lay out."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker() -> None:
    import multiprocessing

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    display.set(None)
    gc.set_threshold(50_000, 20, 100)
    threading.Thread(target=end_with_parent, daemon=True).start()


def run_tasks(tasks: Sequence[Task], jobs: int | None) -> Iterator[Outcome]:
    """The outcomes, in the order of the tasks."""
    if not tasks:
        return
    from studyreport.build.making import make

    is_light = len(tasks) < _FEWEST_QUICK_TASKS and "pdf" not in tasks[0].formats
    workers = min(len(tasks), jobs or (1 if is_light else cores()), 60)
    if workers == 1:
        yield from map(make, tasks)
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        for task, future in [(task, pool.submit(make, task)) for task in tasks]:
            try:
                yield future.result()
            except BrokenExecutor:
                message = "it was not built, because a worker process was stopped"
                mend = "If memory ran out, try --jobs 1."
                yield Outcome(task.previous, (Problem(message, mend, str(task.source.path)),))
    finally:
        pool.shutdown(cancel_futures=True)
