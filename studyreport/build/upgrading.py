"""Rewrites a file of format 1 as format 2, once the new text is known to give the same study."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from studyreport.build.stating import Addition, described, write_in
from studyreport.build.writing import write_atomically
from studyreport.build.yaml_edits import Editor
from studyreport.designs.registry import analyse_study
from studyreport.errors import Objection, Problem, StudyError, quote
from studyreport.report.claims import failed_claims
from studyreport.report.study_file import format_of, is_problem_set, read_with_settings
from studyreport.study import compose
from studyreport.study.legacy.format_one import FormatOne
from studyreport.study.model import Data, Table
from studyreport.study.nodes import Entries, Faults, Node, Scalar, children
from studyreport.study.settings import Settings
from studyreport.study.source import codec_of, edited, read_bytes, text_in
from studyreport.study.whole import Study

_BY_HAND = (
    "It is left as it was, and still builds. To upgrade it by hand, add 'format: 2' and the keys that are asked for."
)
_WRITE_OUT = "A key that is added under an anchor (&) reaches each of its aliases (*). Write those out, and try again."


class Upgraded(NamedTuple):
    added: tuple[str, ...]
    """Empty if the file was already of format 2."""
    guesses: tuple[str, ...]
    referred: tuple[Path, ...]
    """The study files that a problem set names."""


class _Read(NamedTuple):
    root: Entries
    study: Study
    settings: list[Settings]


def upgrade(path: Path) -> Upgraded:
    """Raises `StudyError`, and then the file is as it was."""
    data = read_bytes(path)
    new, done = upgraded(data, path)
    if done.added:
        _replace(path, data, new)
    return done


def upgraded(data: bytes, path: Path) -> tuple[bytes, Upgraded]:
    """What the file would hold, if it held `data` now. Nothing is written."""
    root, faults = _parsed(data, path)
    written = _studies_in(root)
    referred = tuple(dict.fromkeys(path.parent / node.text for node in written if isinstance(node, Scalar)))
    inline = [node for node in written if isinstance(node, Entries)]
    outdated = [node for node in dict.fromkeys([root, *inline]) if format_of(node, format_of(root)) == 1]
    if not outdated and not faults:
        return data, Upgraded((), (), referred)
    before = _read(root, faults, path)
    assert isinstance(root, Entries)
    editor = Editor(faults.lines, root, codec_of(data))
    for node in outdated:
        if isinstance(node, Entries) and (node is root or "format" in node.keys):
            editor.put_first(node, "format", 2)
    kept = _keep_versions(editor, root)
    additions = list(_additions(before))
    write_in(editor, [(each.root, settings) for each in before for settings in each.settings], additions)
    new = edited(data, editor.edits)
    _verify(before, new, path, editor.has_aliases)
    added = dict.fromkeys(["format: 2", *kept, *described(editor, additions)])
    guesses = dict.fromkeys(guess for each in before for guess in each.study.guesses)
    if any(addition.key == "randomised" for addition in additions):
        guesses["the groups were assigned at random, which format 1 took for granted"] = None
    return new, Upgraded(tuple(added), tuple(guesses), referred)


def _keep_versions(editor: Editor, root: Entries) -> list[str]:
    """Format 2 turns down some draws that format 1 kept, which would change a sheet that has been handed out."""
    problems = children(root.values["problems"]) if is_problem_set(root) and format_of(root) == 1 else []
    varies = any({"vary", "draw"} & each.keys.keys() for each in problems if isinstance(each, Entries))
    if not varies or "draw_format" in root.keys:
        return []
    editor.put(root, "draw_format", 1, after=("seed", "title"))
    return ["draw_format: 1"]


def is_outdated(path: Path) -> bool:
    """Of a study that a set names. One that cannot be read has its own errors, when it is built."""
    try:
        return format_of(_parsed(read_bytes(path), path)[0]) == 1
    except StudyError:
        return True


def _parsed(data: bytes, path: Path) -> tuple[Node, Faults]:
    faults = Faults(str(path), text_in(data, str(path)))
    return compose.from_yaml(faults), faults


def _studies_in(root: Node) -> list[Node]:
    """A study itself; or what each of a set's problems has under `study`."""
    if not (is_problem_set(root) and isinstance(root, Entries)):
        return [root] if isinstance(root, Entries) else []
    problems = children(root.values["problems"]) if "problems" in root.values else []
    return [each.values["study"] for each in problems if isinstance(each, Entries) and "study" in each.values]


def _read(root: Node, faults: Faults, path: Path) -> list[_Read]:
    """Each study that the file itself holds."""
    if is_problem_set(root):
        from studyreport.teaching.set_file import read_problem_set

        read_problem_set(root, faults, path.parent)
    studies = [node for node in _studies_in(root) if isinstance(node, Entries)] if is_problem_set(root) else [root]
    found = []
    for node in studies:
        read = read_with_settings(node, faults, path.parent, format=format_of(root))
        if read is None or not isinstance(node, Entries):
            raise faults.error()
        found.append(_Read(node, *read))
    return found


def _additions(studies: Sequence[_Read]) -> Iterator[Addition]:
    for root, _, everyone in studies:
        for settings in everyone:
            if isinstance(settings.meanings, FormatOne):
                yield from (Addition(root, settings, *supplied) for supplied in settings.meanings.supplied)


def _is_alike(old: Table[Data], new: Table[Data]) -> bool:
    """Also in the way round that a problem set would draw it. One with a model or a margin is never turned."""
    return old == new and bool(old.covariates or old.margin or old.data.turned() == new.data.turned())


def _broken_claims(study: Study) -> list[str]:
    has_claims = any(expected.claims for expected in study.expectations)
    return [problem.message for problem in failed_claims(analyse_study(study))] if has_claims else []


def _objection(old: Study, new: Study) -> Objection:
    for was, now in zip(old.tables, new.tables, strict=True):
        if not _is_alike(was, now):
            return f"in format 2 the table {quote(was.title)} would not be read as it is now", _BY_HAND
    if old.digest != new.digest:
        return "in format 2 it would not be read as it is now", _BY_HAND
    held = _broken_claims(new)
    if len(held) > len(already := _broken_claims(old)):
        claim = next((claim for claim in held if claim not in already), held[0])
        return (
            f"in format 2, {claim}",
            "Format 2 makes no finding about a guess. Take it out of 'expect', and try again.",
        )
    return None


def _verify(before: Sequence[_Read], data: bytes, path: Path, has_aliases: bool) -> None:
    try:
        after = _read(*_parsed(data, path), path)
        objections = (_objection(old.study, new.study) for old, new in zip(before, after, strict=True))
        objection = next(filter(None, objections), None)
    except StudyError as error:
        objection = f"the keys that it needs would make an error: {error.problems[0].message}", _BY_HAND
    if objection:
        reason, mend = objection
        if has_aliases and mend == _BY_HAND:
            mend = f"{_WRITE_OUT}\n{mend}"
        raise StudyError([Problem(f"cannot be upgraded: {reason}", mend, str(path))])


def _replace(path: Path, old: bytes, new: bytes) -> None:
    """A link stays a link, and the file keeps its permissions."""
    problem = Problem("", "", str(path))
    if not os.access(path, os.W_OK):
        raise StudyError([replace(problem, message="cannot be upgraded: it is read-only", mend="Make it writable.")])
    if read_bytes(path) != old:
        raise StudyError([replace(problem, message="it was saved while it was being upgraded", mend="Try again.")])
    write_atomically(Path(os.path.realpath(path)) if path.is_symlink() else path, new, keeps_mode=True)
