"""Keeps the readers of a study's files inside one folder, where the caller asks for that."""

import os
from contextvars import ContextVar
from pathlib import Path

confined_to: ContextVar[Path | None] = ContextVar("confined_to", default=None)
"""Set by the workbench."""

OUT_OF_REACH = "it is outside the folder that the workbench was started in"
BRING_IT_IN = "Copy it into that folder, or start the workbench in a folder that holds both."


def is_inside(path: Path, folder: Path) -> bool:
    """Once every link has been followed."""
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))


def is_in_reach(path: Path) -> bool:
    folder = confined_to.get()
    return folder is None or is_inside(path, folder)
