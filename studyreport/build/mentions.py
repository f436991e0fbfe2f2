"""The files that a source names, as far as its YAML tells. A source that fails has no other record of them."""

from collections.abc import Iterator
from pathlib import Path

from studyreport.errors import StudyError
from studyreport.report.study_file import parse
from studyreport.study.nodes import Entries, Node, Scalar, children

_KEYS_OF_FILES = ("data", "file", "roster", "study", "bibliography", "csl")


def files_named_in(source: Path) -> set[Path]:
    """Whether or not they exist; and of a problem set, those that its studies name."""
    named = list(_named(source))
    of_studies = (path for key, study in named if key == "study" for _, path in _named(study))
    return {*(path for _, path in named), *of_studies}


def _named(source: Path) -> Iterator[tuple[str, Path]]:
    if not source.is_file():
        return
    try:
        root, _ = parse(source)
    except StudyError:
        return
    for key, written in _mentions(root):
        name = written.replace("\\", "/")
        # A share on a network is refused as data, and must not be reached for here either.
        if not name.startswith("//") and _can_exist(source.parent / name):
            yield key, source.parent / name


def _can_exist(path: Path) -> bool:
    """Rows that were pasted in place of a file's name, for one, are no path."""
    try:
        path.stat()
    except (OSError, ValueError) as error:
        return isinstance(error, FileNotFoundError)
    return True


def _mentions(node: Node) -> Iterator[tuple[str, str]]:
    if isinstance(node, Entries):
        for key in _KEYS_OF_FILES:
            if isinstance(value := node.values.get(key), Scalar) and not value.is_empty:
                yield key, value.text
    if isinstance(node, Scalar) and node.text.casefold().endswith((".md", ".markdown")):
        yield "text", node.text
    for child in children(node):
        yield from _mentions(child)
