"""A whole build: what is out of date is made again, what has lost its source is removed, and a site gets its index."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from studyreport.build.cache import Cache, relative, settings_key
from studyreport.build.digests import digest_of, input_digest, is_as_written
from studyreport.build.index import INDEX, Entry, address_from, entry_of, index_page, link_in
from studyreport.build.outcome import Made, Outcome, Record
from studyreport.build.ownership import put, remove, sweep
from studyreport.build.pool import run_tasks
from studyreport.build.sources import Found, SourceFile, clashes
from studyreport.build.task import Task
from studyreport.errors import Problem, StudyError
from studyreport.render.options import Options

_OF_THE_INDEX = ""
"""The index has no source; this stands for one in the cache."""


@dataclass(frozen=True)
class Request:
    folder: Path
    formats: tuple[str, ...] = ("html",)
    options: Options = field(default_factory=Options)
    jobs: int | None = None
    force: bool = False
    strict: bool = False
    check_only: bool = False
    link_keys: bool = False


class Build:
    """Iterate over `outcomes()`, then call `finish()`."""

    def __init__(self, found: Found, request: Request) -> None:
        self.found = found
        self.request = request
        self.cache = Cache(request.folder)
        self.settings = settings_key(request.options, request.folder)
        self.entries: list[Entry] = []
        self.removed: list[str] = []
        self.failed: list[SourceFile] = []

    def _name(self, source: SourceFile) -> str:
        return relative(source.path, self.request.folder)

    def _task(self, source: SourceFile) -> Task:
        request = self.request
        stem = source.stem.as_posix()
        previous = self.cache.records.get(self._name(source)) or Record(stem)
        options = replace(request.options, index=address_from(source) if self.found.is_site else "")
        kept = dict(previous.made)
        for format, made in previous.made.items():
            links_elsewhere = format in request.formats and made.link != link_in(format, previous, options)
            if previous.stem != stem or links_elsewhere:
                kept[format] = Made("", made.files)
        previous = replace(previous, made=kept)
        settings = (request.folder, request.formats, options, self.settings)
        return Task(source, input_digest(source.path), *settings, previous, self.found.is_site, request.check_only)

    def outcomes(self) -> Iterator[tuple[SourceFile, Outcome]]:
        request = self.request
        sources = self.found.sources
        if not request.check_only:
            sweep(request.folder)
            self._remove_orphans()
        refused = clashes(sources, request.folder, request.formats, self.found.is_site)
        tasks = [self._task(source) for source in sources]
        refusals = {
            task.source: Outcome(task.previous, (refused[task.source],)) for task in tasks if task.source in refused
        }
        ready = [refusals.get(task.source) or (None if request.force else task.cached()) for task in tasks]
        made = run_tasks([task for task, outcome in zip(tasks, ready, strict=True) if outcome is None], request.jobs)
        for source, known in zip(sources, ready, strict=True):
            outcome = known or next(made)
            if known is None and not request.check_only:
                self.cache.note(self._name(source), outcome.record)
            if outcome.problems:
                self.failed.append(source)
            outcome = self._judged(source, outcome)
            self.entries.append(entry_of(source, outcome, request.link_keys))
            yield source, outcome

    def _judged(self, source: SourceFile, outcome: Outcome) -> Outcome:
        """Adds the failures that are kept with the results, so that they fail a cached run too."""
        record = outcome.record
        kept = (*record.claims, *(record.cautions if self.request.strict else ())) if outcome.formats else ()
        problems = (*outcome.problems, *(replace(problem, file=str(source.path)) for problem in kept))
        if not (outcome.formats or problems or self.found.is_site):
            problems = (Problem("only a problem set has this format", "Choose another with -f.", str(source.path)),)
        return outcome._replace(problems=problems)

    def inputs(self) -> Iterator[Path]:
        """The data files, studies and rosters that the sources name."""
        from studyreport.build.mentions import files_named_in

        for source in self.failed:
            yield from files_named_in(source.path)
        for source in self.found.sources:
            record = self.cache.records.get(self._name(source))
            yield from (source.path.parent / name for name in (record.inputs if record else ()))

    def _orphans(self) -> list[str]:
        folder = self.request.folder.absolute()
        skipped = {relative(path, folder) for path in self.found.skipped}
        paths = {name: Path(os.path.normpath(folder / name)) for name in self.cache.records if name != _OF_THE_INDEX}
        return [name for name, path in paths.items() if name in skipped or not path.is_file()]

    def _remove_orphans(self) -> None:
        for name in self._orphans():
            self.removed += remove(self.request.folder, self.cache.records.pop(name).files())

    def finish(self) -> list[Problem]:
        request = self.request
        problems: list[Problem] = []
        if request.check_only:
            left = (request.folder / file for name in self._orphans() for file in self.cache.records[name].files())
            mend = "Build again without --check."
            problems += [Problem("its study is gone", mend, str(path)) for path in left if path.exists()]
        # A wrong folder, with no study in it, must not empty the index of the right one.
        steps = [self._write_index] if self.found.is_site and (self.entries or self.removed) else []
        for step in steps if request.check_only else [*steps, self.cache.save]:
            try:
                step()
            except StudyError as error:
                problems += error.problems
        return problems

    def _write_index(self) -> None:
        request = self.request
        key = digest_of(repr((self.settings, self.entries)))
        made = self.cache.records.get(_OF_THE_INDEX, Record("")).made.get("html", Made("", {}))
        recorded = made.files.get(INDEX)
        path = request.folder / INDEX
        if request.force or made.key != key or not is_as_written(path, recorded):
            digest = put(path, index_page(self.entries, request.options), recorded, request.check_only)
            self.cache.records[_OF_THE_INDEX] = Record("", made={"html": Made(key, {INDEX: digest})})
