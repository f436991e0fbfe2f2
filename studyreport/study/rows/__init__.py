"""Tables that are counted from rows: `data` in a study file, or a data frame."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from studyreport.data import open_file
from studyreport.data.source import DataError, FileOptions, Source, TooManyGroups
from studyreport.errors import quote
from studyreport.study.contents import Contents
from studyreport.study.nodes import Entries, Items, Scalar
from studyreport.study.rows.columns import BLANK
from studyreport.study.rows.job import Job
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.settings import Settings

_INLINE = ("counts", "pairs", "strata", "probabilities")


def counts_rows(settings: Settings, has_frame: bool) -> bool:
    """A table's own numbers take precedence over a `data` at the top of the file."""
    if "data" in settings.own.keys:
        for key in _INLINE:
            settings.refuse(key, f"a table takes 'data' or {quote(key)}, not both", "Remove one of them.")
        return True
    if any(key in settings.own.keys for key in _INLINE):
        return False
    return "data" in settings or (has_frame and not any(key in settings for key in _INLINE))


def name_blanks(settings: Settings) -> None:
    """A blank in a plain list of levels is a level of its own, which the report must call something."""
    written = map(settings.get, ("exposure", "outcome", "stratify_by"))
    for node in (node for each in written for node in (each.items if isinstance(each, Items) else [each])):
        levels = node.values.get("levels") if isinstance(node, Entries) and "cut" not in node.keys else None
        for level in levels.items if isinstance(levels, Items) else ():
            if isinstance(level, Scalar) and (not level.text.strip() or (level.is_empty and level.text == "~")):
                level.text = BLANK


def read_rows(
    tables: Iterable[tuple[Settings, Tabulation | None]], folder: Path, frame: object
) -> list[Contents | None]:
    """Each file is read once, however many tables come from it."""
    jobs = [Job(settings, folder, tabulation, frame is not None) for settings, tabulation in tables]
    by_source: dict[tuple[Path | None, FileOptions], list[Job]] = {}
    for job in jobs:
        if job.is_sound:
            by_source.setdefault((job.path, job.options), []).append(job)
    contents: dict[Job, Contents | None] = {}
    for (path, options), sharing in by_source.items():
        try:
            source = _source(path, options, sharing, frame)
            ready = [job for job in sharing if job.locate(source)]
            for job, tally in zip(ready, source.count([job.query for job in ready]) if ready else [], strict=True):
                contents[job] = job.finish(tally, source)
        except DataError as error:
            sharing[0].refuse(error.about, f"{quote(sharing[0].name)}: {error.message}", error.mend)
        except TooManyGroups as crowd:
            next(job for job in ready if job.query == crowd.query).refuse_crowd(crowd.column, crowd.examples)
    return [contents.get(job) for job in jobs]


def _source(path: Path | None, options: FileOptions, jobs: Sequence[Job], frame: object) -> Source:
    if path is None:
        from studyreport.data.frame import Frame

        return Frame(frame)
    return open_file(path, options, {column.name for job in jobs for column in job.columns})
