"""The folder that the workbench may read and write, and the files in it."""

import filecmp
import os
import re
from collections.abc import Callable, Iterator
from itertools import count, islice
from pathlib import Path

from studyreport.build.sources import OF_STUDIES, looks_like_ours
from studyreport.confinement import is_inside
from studyreport.data import SUFFIXES
from studyreport.errors import Problem, StudyError, printable, quote

_MOST_FILES_SEEN = 5000
_DEEPEST = 3
_LONGEST_NAME = 120


def refusal(message: str, mend: str) -> StudyError:
    return StudyError([Problem(message, mend)])


def _safe_name(name: str) -> str:
    """The last part of a path, without what some file system would refuse or hide."""
    last = re.split(r"[\\/]", name)[-1]
    return re.sub(r'[<>:"|?*]', "_", printable(last, "_")).strip(" .")[-_LONGEST_NAME:].lstrip(" .")


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = Path(os.path.realpath(root))

    def study(self, name: str) -> Path:
        """`name` is a path from the folder. The file need not exist yet."""
        parts = name.replace("\\", "/").split("/")
        path = self.root.joinpath(*parts)
        is_plain = all(part and not part.startswith(".") and part == printable(part) for part in parts)
        if not (is_plain and is_inside(path, self.root)):
            raise refusal(f"{quote(name)} is not in this folder", f"The workbench keeps to {self.root}.")
        if path.suffix.lower() not in OF_STUDIES:
            raise refusal(f"{quote(name)} is not a study file", "Its name ends in .yaml or .yml.")
        return path

    def beside(self, path: Path, name: str) -> Path:
        """A study's file in the same folder as `path`, from a name as someone typed it."""
        if not name.strip() or _safe_name(name) != name.strip():
            raise refusal(f"{quote(name)} cannot be a file's name", "Use letters, digits, spaces and hyphens.")
        ending = "" if name.strip().lower().endswith(OF_STUDIES) else ".yaml"
        return self.study(self.name_of(path.with_name(name.strip() + ending)))

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def _walk(self) -> Iterator[Path]:
        for parent, folders, files in os.walk(self.root):
            is_deep = len(Path(parent).relative_to(self.root).parts) >= _DEEPEST
            folders[:] = [] if is_deep else sorted(name for name in folders if not name.startswith("."))
            yield from (Path(parent, name) for name in sorted(files) if not name.startswith((".", "~$")))

    def _files(self, suffixes: tuple[str, ...]) -> list[Path]:
        named = (path for path in islice(self._walk(), _MOST_FILES_SEEN) if path.suffix.lower() in suffixes)
        return [path for path in named if is_inside(path, self.root) and path.is_file()]

    def studies(self) -> list[Path]:
        return list(filter(looks_like_ours, self._files(OF_STUDIES)))

    def data_files(self) -> list[Path]:
        return self._files(SUFFIXES)

    def place_for_upload(self, name: str) -> Path:
        path = self.root / _safe_name(name)
        if path.suffix.lower() not in SUFFIXES:
            raise refusal(f"{quote(name)} is not a data file", f"These are read: {', '.join(SUFFIXES)}.")
        return path

    def keep(self, received: Path, wished: Path) -> Path:
        """Never over another file. One with the same name and content is taken to be this one."""

        def is_same(path: Path) -> bool:
            return is_inside(path, self.root) and path.is_file() and filecmp.cmp(received, path, shallow=False)

        path = first_free(wished, lambda each: os.path.lexists(each) and not is_same(each))
        if not os.path.lexists(path):
            received.replace(path)
        return path


def first_free(path: Path, is_taken: Callable[[Path], bool]) -> Path:
    """`study.yaml`, or else `study-2.yaml`, and so on."""
    ending = "".join(path.suffixes[-2:]) if path.suffix.lower() == ".gz" else path.suffix
    stem = path.name.removesuffix(ending)
    names = (path.with_name(f"{stem}-{number}{ending}") if number > 1 else path for number in count(1))
    return next(name for name in names if not is_taken(name))
