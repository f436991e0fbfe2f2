"""Remarks on a file that was written all the same."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


class Notice(UserWarning):
    """The command prints one, and Python shows it as a warning."""

    is_incomplete = False
    """Whether the file should be made again, even if the study has not changed."""


def notify(message: str, is_incomplete: bool = False) -> None:
    notice = Notice(message)
    notice.is_incomplete = is_incomplete
    warnings.warn(notice, stacklevel=2)


@contextmanager
def collected_notices() -> Iterator[list[Notice]]:
    """Other warnings go their usual way."""
    notices: list[Notice] = []
    with warnings.catch_warnings():
        show = warnings.showwarning

        def keep(message: Warning | str, *place: Any, **named: Any) -> None:
            return notices.append(message) if isinstance(message, Notice) else show(message, *place, **named)

        warnings.simplefilter("always", Notice)
        warnings.showwarning = keep
        yield notices
