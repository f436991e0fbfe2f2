"""Finds the study files among the paths given, and the name of each one's outputs."""

import os
import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple

from studyreport.encoding import encoding_of
from studyreport.errors import Problem

OF_STUDIES = (".yaml", ".yml")
_OUR_KEYS = ("design", "exposure", "outcome", "counts", "pairs", "strata", "probabilities", "problems", "stratify_by")
_KEY = re.compile(r"""(^|[^\w"'])["']?(\w+)["']?\s*:""", re.MULTILINE)
_OF_A_SET = re.compile(r"-(worksheet|key)(-.*)?$")


class SourceFile(NamedTuple):
    path: Path
    stem: Path
    """Where its outputs go, below the output folder and without a suffix."""

    def output(self, folder: Path, format: str) -> Path:
        return folder / f"{self.stem}.{format}"


class Found(NamedTuple):
    sources: list[SourceFile]
    skipped: list[Path]
    """YAML in a folder that is plainly something else."""
    problems: list[Problem]
    is_site: bool


def find_sources(paths: Sequence[Path], output: Path | None = None) -> Found:
    """A file that is named twice is found once. One that is named itself is never skipped."""
    sources: dict[str, SourceFile] = {}
    found = Found([], [], [], any(path.is_dir() for path in paths))
    for path in paths:
        if not path.is_dir():
            sources.setdefault(os.path.realpath(path), SourceFile(path, Path(path.stem)))
            continue
        files = list(_walk(path, output, found.problems))
        ours = {file for file in files if looks_like_ours(file)}
        found.skipped.extend(file for file in files if file not in ours)
        if not ours:
            mend = "Studies end in .yaml or .yml."
            found.problems.append(Problem("this folder holds no study file", mend, str(path)))
        for file in filter(ours.__contains__, files):
            sources.setdefault(os.path.realpath(file), SourceFile(file, file.relative_to(path).with_suffix("")))
    found.sources.extend(sources.values())
    return found


def _keys_in(path: Path) -> list[tuple[bool, str]] | None:
    """Each key near the start of a file, with whether it is at the top level. None if the file cannot be read."""
    try:
        with path.open("rb") as file:
            start = file.read(1 << 18)
    except OSError:
        return None
    text = start.decode(encoding_of(start, whole=False), "replace").replace("\r", "\n")
    text = re.sub(r"(?m)(^|\s)#.*", "", text)
    return [
        (text[match.start(2) - 1 : match.start(2)] in ("", "\n"), match[2].lower()) for match in _KEY.finditer(text)
    ]


def looks_like_ours(path: Path) -> bool:
    """By its text, so that a study with a slip or with broken syntax is an error and not a skip."""
    if (keys := _keys_in(path)) is None:
        return True
    top = {key for is_top, key in keys if is_top}
    everywhere = {key for _, key in keys}
    if top.intersection(_OUR_KEYS) or len(everywhere.intersection(_OUR_KEYS)) > 1:
        return True
    misspelt = {near for key in top for near in get_close_matches(key, _OUR_KEYS, 1, 0.8)}
    return len(misspelt) > 1 or top >= {"seed", "versions"}


def _walk(folder: Path, output: Path | None, problems: list[Problem]) -> Iterator[Path]:
    def unreadable(error: OSError) -> None:
        problems.append(Problem(f"cannot read the folder: {error.strerror}", "Check its permissions.", error.filename))

    skipped = output and os.path.realpath(output)
    for parent, folders, files in os.walk(folder, onerror=unreadable):
        visible = (name for name in folders if not name.startswith("."))
        folders[:] = sorted(name for name in visible if os.path.realpath(Path(parent, name)) != skipped)
        for name in sorted(files):
            if name.lower().endswith(OF_STUDIES) and not name.startswith((".", "~$")) and Path(parent, name).is_file():
                yield Path(parent, name)


def clashes(
    sources: Sequence[SourceFile], folder: Path, formats: Sequence[str], is_site: bool
) -> dict[SourceFile, Problem]:
    """The sources whose outputs would replace an input, the index, or another source's outputs."""
    inputs = {os.path.realpath(source.path) for source in sources}
    by_name: dict[str, list[SourceFile]] = {}
    reasons = {}
    for source in sources:
        # Letter case and Unicode form are ignored, as the file systems of macOS and Windows ignore them.
        by_name.setdefault(unicodedata.normalize("NFC", str(source.stem)).casefold(), []).append(source)
        for output in (source.output(folder, format) for format in formats):
            if os.path.realpath(output) in inputs:
                reasons[source] = f"its report would be written over the input {output}"
    for name, rivals in by_name.items():
        owners = by_name.get(_OF_A_SET.sub("", name), []) if _OF_A_SET.search(name) else []
        sets = [owner for owner in owners if (True, "problems") in (_keys_in(owner.path) or ())]
        for source in rivals:
            if other := next((rival for rival in (*rivals, *sets) if rival != source), None):
                reasons[source] = f"it and {other.path} would both be written to {source.output(folder, formats[0])}"
            elif is_site and name == "index" and "html" in formats:
                reasons[source] = "its report would be written over the site's index"
    mend = "Rename the file, or choose another folder with -o."
    return {source: Problem(reason, mend, str(source.path)) for source, reason in reasons.items()}
