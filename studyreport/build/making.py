"""Builds one source. This is the work that is spread over the cores."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from studyreport.build.cache import inputs_key, relative
from studyreport.build.index import link_in
from studyreport.build.outcome import Made, Outcome, Record, Summary, counted
from studyreport.build.ownership import put, remove
from studyreport.build.task import Task, wanted_formats
from studyreport.designs.registry import analyse_study
from studyreport.document.prose import Prose
from studyreport.errors import Problem, StudyError, internal_error, needing_room
from studyreport.notices import collected_notices, notify
from studyreport.rendering import Rendering
from studyreport.report.claims import failed_claims, unexpected_cautions
from studyreport.report.study_file import is_problem_set, parse, read_study
from studyreport.report.terminal import headline_texts

Files = Iterable[tuple[str, str | bytes]]
Renderer = Callable[[str, str], Files]
"""Takes a format and a stem."""


def make(task: Task) -> Outcome:
    """Never raises: a bug that one study meets should not cost the others their reports."""
    try:
        with needing_room(str(task.source.path)):
            return _make(task)
    except StudyError as error:
        return Outcome(task.previous, error.problems)
    except Exception as error:
        return Outcome(task.previous, (internal_error(error, str(task.source.path)),))


def _read(task: Task) -> tuple[Record, tuple[Path, ...], Renderer]:
    path = task.source.path
    root, faults = parse(path)
    record = Record(task.source.stem.as_posix())
    if is_problem_set(root):
        from studyreport.teaching.exports import SetRendering
        from studyreport.teaching.set_file import read_problem_set

        problem_set = read_problem_set(root, faults, path.parent)
        problems = len(problem_set.problems)
        versions = len(problem_set.students)
        size = f"{counted(problems, 'problem')} in {counted(versions, 'version')}"
        summary = Summary("", problem_set.title, "Problem set", size, "", (), size)
        record = replace(record, title=problem_set.title, is_problem_set=True, summaries=(summary,))
        record.guesses = problem_set.guesses
        return record, problem_set.files, SetRendering(problem_set, task.options).files
    if (study := read_study(root, faults, path.parent)) is None:
        raise faults.error()
    analysis = analyse_study(study)
    rendering = Rendering(analysis, task.options)
    prose = Prose(rendering.wording)
    summaries = tuple(
        Summary(part.table.id, part.table.title, **headline_texts(prose.about(part.table), part)._asdict())
        for part in analysis.tables
    )
    claims = tuple(failed_claims(analysis))
    cautions = tuple(unexpected_cautions(analysis, prose))
    record = replace(record, title=study.title, summaries=summaries, claims=claims, cautions=cautions)
    record.guesses = tuple((text, "") for text in study.guesses)
    return record, study.files, partial(_advising, rendering)


def _advising(rendering: Rendering, format: str, stem: str) -> Files:
    files = rendering.files(format, stem)
    for advice in () if format == "json" else rendering.document.advice:
        notify(advice)
    return files.items()


def _make(task: Task) -> Outcome:
    source = task.source
    previous = task.previous
    record, inputs, render = _read(task)
    record.inputs = tuple(relative(path, source.path.parent) for path in inputs)
    key = inputs_key(task.settings, task.digest, source.path, record.inputs)
    record.made = dict(previous.made)
    template = [task.options.word_template] if task.options.word_template else []
    done: list[str] = []
    problems: list[Problem] = []
    notices: dict[str, None] = {}
    for format in wanted_formats(task.formats, record.is_problem_set):
        files: dict[str, str] = {}
        try:
            with collected_notices() as raised, needing_room(str(source.path)):
                files.update(_put(task, render(format, source.stem.name), (source.path, *inputs, *template)))
        except StudyError as error:
            problems += error.problems
            # Whatever was written is remembered as ours, but not as current.
            record.made[format] = Made("", previous.made.get(format, Made("", {})).files | files)
        else:
            is_incomplete = any(notice.is_incomplete for notice in raised)
            record.made[format] = Made("" if is_incomplete else key, files, link_in(format, record, task.options))
            notices |= dict.fromkeys(map(str, raised))
            done.append(format)
    if not task.check_only:
        # In a site, a format that is no longer asked for must not stay on with old numbers.
        stale = [format for format, made in record.made.items() if task.in_site and made.key not in ("", key)]
        record.made = {format: made for format, made in record.made.items() if format not in stale}
        remove(task.folder, {name: digest for name, digest in previous.files().items() if name not in record.files()})
    return Outcome(record, tuple(problems), tuple(done), notices=tuple(notices))


def _put(task: Task, files: Files, inputs: Iterable[Path]) -> Iterator[tuple[str, str]]:
    protected = set(map(os.path.realpath, inputs))
    recorded = task.previous.files()
    for name, content in files:
        place = (task.source.stem.parent / name).as_posix()
        if os.path.realpath(task.folder / place) in protected:
            mend = "Choose another folder with -o."
            raise StudyError([Problem("this input would be written over", mend, str(task.folder / place))])
        yield place, put(task.folder / place, content, recorded.get(place), task.check_only)
