"""Tables that are counted from rows: `data` in a study file, or a data frame."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path

from studyreport.data.remembered import open_remembered
from studyreport.data.source import DataError, Query, Source, Tally, TooManyGroups
from studyreport.data.tidying.header import loosely
from studyreport.errors import quote
from studyreport.study.contents import Contents
from studyreport.study.nodes import Entries, Items, Scalar
from studyreport.study.rows.derived import with_definitions
from studyreport.study.rows.job import Job
from studyreport.study.rows.spellings import BLANK
from studyreport.study.rows.tabulation import Tabulation
from studyreport.study.rows.titles import Titles
from studyreport.study.settings import Settings


def counts_rows(settings: Settings, inline: Sequence[str], has_frame: bool) -> bool:
    """A table's own numbers, under a key of `inline`, take precedence over a `data` at the top of the file."""
    if "data" in settings.own.keys:
        for key in inline:
            settings.refuse(key, f"a table takes 'data' or {quote(key)}, not both", "Remove one of them.")
        return True
    if any(key in settings.own.keys for key in inline):
        return False
    return "data" in settings or (has_frame and not any(key in settings for key in inline))


def name_blanks(settings: Settings) -> None:
    """A blank in a plain list of levels is a level of its own, which the report must call something."""
    written = map(settings.get, ("exposure", "outcome", "stratify_by", "describe", "adjust_for", "subgroups"))
    for node in (node for each in written for node in (each.items if isinstance(each, Items) else [each])):
        levels = node.values.get("levels") if isinstance(node, Entries) and "cut" not in node.keys else None
        for level in levels.items if isinstance(levels, Items) else ():
            if isinstance(level, Scalar) and (not level.text.strip() or (level.is_empty and level.text == "~")):
                level.text = BLANK


def read_rows(
    tables: Iterable[tuple[Settings, Tabulation | None]], folder: Path, frame: object
) -> list[Contents | None]:
    """The tables that come from one file share its reading."""
    jobs = [Job(settings, folder, each, frame is not None) if each else None for settings, each in tables]
    by_source: dict[object, list[Job]] = {}
    for job in jobs:
        if job and job.is_sound:
            by_source.setdefault((job.path, job.options, job.keys.get("derive")), []).append(job)
    sound = [job for sharing in by_source.values() for job in sharing]
    titles = Titles((each for job in sound for each in job.titled), (job.keys.get("names") for job in sound))
    contents: dict[Job | None, Contents | None] = {}
    for sharing in by_source.values():
        try:
            contents.update(_count(sharing, frame, titles))
        except DataError as error:
            sharing[0].refuse(error.about, f"{quote(sharing[0].name)}: {error.message}", error.mend)
    return [contents.get(job) for job in jobs]


def _count(jobs: Sequence[Job], frame: object, titles: Titles) -> Iterator[tuple[Job, Contents | None]]:
    first = jobs[0]
    faults = jobs[0].settings.faults
    if (source := with_definitions(_source(jobs, frame), first.definitions, first.name, faults)) is None:
        return
    if not (ready := [job for job in jobs if job.locate(source)]):
        return
    tallies: dict[Query, Tally] = {}
    try:
        tallies |= _counted(source, ready, tallies)
        for job in ready:
            job.refine(tallies)
        tallies |= _counted(source, ready, tallies)
    except TooManyGroups as crowd:
        next(job for job in ready if crowd.query in job.queries).refuse_crowd(crowd.column, crowd.examples)
        return
    before = len(faults)
    for condition in first.parts:
        condition.report(faults)
    for job in ready if len(faults) == before else ():
        yield job, job.finish(tallies, source, first.definitions, titles)


def _counted(source: Source, jobs: Sequence[Job], known: Collection[Query]) -> dict[Query, Tally]:
    queries = list(dict.fromkeys(query for job in jobs for query in job.queries if query not in known))
    return dict(zip(queries, source.count(queries), strict=True)) if queries else {}


def _source(jobs: Sequence[Job], frame: object) -> Source:
    if jobs[0].path is None:
        from studyreport.data.frame import Frame

        return Frame(frame)
    derived = {loosely(definition.key.text) for definition in jobs[0].definitions}
    wanted = {column.name for job in jobs for column in job.named if loosely(column.name) not in derived}
    return open_remembered(jobs[0].path, jobs[0].options, wanted)
