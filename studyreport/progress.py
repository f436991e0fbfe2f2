"""Lets long work say how far it is, without knowing whether anyone is watching."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

Update = Callable[[float], None]
"""Takes the share that is done, from 0 to 1. It raises `Cancelled` if the work is no longer wanted."""


class Cancelled(BaseException):
    """Like an interrupt from the keyboard, it is no fault, and passes the handlers of faults."""


display: ContextVar[Callable[[str], AbstractContextManager[Update]] | None] = ContextVar("display", default=None)
"""Set by the command line, and by the workbench."""


@contextmanager
def progress(label: str) -> Iterator[Update]:
    if (show := display.get()) is None:
        yield lambda _: None
    else:
        with show(label) as update:
            yield update
