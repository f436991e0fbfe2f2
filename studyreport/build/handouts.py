"""Keeps the records of what a set's builds handed out, and finds them again when the set is marked."""

import os
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from studyreport.build import cache
from studyreport.build.digests import digest_of
from studyreport.build.writing import write_atomically
from studyreport.errors import first_few
from studyreport.notices import notify
from studyreport.teaching.formats import SET_FORMATS

ENDING = SET_FORMATS["handout"].ending
EARLIER = ".handed-out"
"""A folder beside a record, for those that it replaced. No build removes anything from it."""
_USUAL_FOLDER = "reports"
_MOST_FOLDERS = 1000
"""Looked at below any one place."""
_MOST_PARTS_NAMED = 8


def named_parts(names: Sequence[str]) -> str:
    return first_few(names, _MOST_PARTS_NAMED)


def keep_earlier(path: Path, content: str | bytes) -> None:
    """Call it before a record is replaced by `content`. If that loses anything, the old one is kept."""
    from studyreport.teaching.handout import changed_parts, is_within, parsed

    try:
        before = path.read_bytes()
    except OSError:
        return
    old = parsed(before)
    new = parsed(content)
    if old is None or new is None or is_within(old, new):
        return
    write_atomically(path.parent / EARLIER / f"{path.stem}-{digest_of(before)[:12]}.json", before)
    if changed := changed_parts(old, new):
        notify(
            f"the numbers, the answers or the precision of {named_parts(changed)} are not those of the last build. "
            "If its sheets were handed out, undo the edit before you mark them."
        )


def _folders(top: Path, depth: int) -> Iterator[Path]:
    """The nearest first."""
    waiting = deque([(top, depth)])
    while waiting:
        folder, left = waiting.popleft()
        yield folder
        with suppress(OSError), os.scandir(folder) as entries:
            names = sorted(entry.name for entry in entries if left and entry.is_dir() and entry.name[0] != ".")
            waiting.extend((folder / name, left - 1) for name in names)


def _records_of(folder: Path, source: Path) -> Iterator[Path]:
    """Where an output folder's cache says that this very file was built, since other sets may have its name."""
    for name, record in cache.Cache(folder).records.items():
        if record.is_problem_set and os.path.realpath(os.path.normpath(folder / name)) == os.path.realpath(source):
            yield folder / f"{record.stem}{ENDING}"


def _is_anothers(folder: Path, source: Path) -> bool:
    built = (folder / name for name, record in cache.Cache(folder).records.items() if record.stem == source.stem)
    return any(path.is_file() and not path.samefile(source) for path in built)


def _with_earlier(path: Path) -> list[Path]:
    """An earlier record counts even if the latest has gone."""
    found = [path] if os.path.lexists(path) else []
    with suppress(OSError):
        kept = sorted((path.parent / EARLIER).iterdir())
        found += [one for one in kept if one.stem.rpartition("-")[0] == path.stem]
    return found


def records_in(place: Path, source: Path) -> list[Path]:
    """`place` is a record, which is then the only one, or a build's output folder."""
    if not place.is_dir():
        return [place]
    found = list(_records_of(place.resolve(), source)) or [place / f"{source.stem}{ENDING}"]
    return [one for path in found for one in _with_earlier(path)]


def find_records(source: Path, near: Sequence[Path]) -> list[Path]:
    """In the output folders below the set's folder, the working folder and those `near`, or beside one of them."""
    homes = dict.fromkeys(path.resolve() for path in (source.parent, Path(), *near))
    places = [(home, 4) for home in homes] + [(home.parent, 2) for home in homes]
    folders = dict.fromkeys(folder for place in places for folder in islice(_folders(*place), _MOST_FOLDERS))
    found = [path for folder in folders for path in _records_of(folder, source)]
    usual = (folder for home in homes for folder in (home, home / _USUAL_FOLDER))
    found += [folder / f"{source.stem}{ENDING}" for folder in usual if not _is_anothers(folder, source)]
    return list({os.path.realpath(one): one for path in found for one in _with_earlier(path)}.values())
