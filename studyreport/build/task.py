"""One source's share of a build."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from studyreport.build.cache import inputs_key
from studyreport.build.digests import is_as_written
from studyreport.build.outcome import Outcome, Record
from studyreport.build.sources import SourceFile
from studyreport.render.formats import FIGURES
from studyreport.render.options import Options
from studyreport.teaching.formats import EXPORTS, GRIDS


class Task(NamedTuple):
    source: SourceFile
    digest: str
    """Of the source, taken before it is read: if it changes meanwhile, the next build sees that."""
    folder: Path
    formats: tuple[str, ...]
    options: Options
    settings: str
    previous: Record
    in_site: bool
    check_only: bool

    def cached(self) -> Outcome | None:
        """The last build's outcome, if nothing that went into it or came out of it has changed."""
        record = self.previous
        formats = wanted_formats(self.formats, self.previous.is_problem_set)
        if not formats or not all(format in record.made for format in formats):
            return None
        key = inputs_key(self.settings, self.digest, self.source.path, record.inputs)
        for format, made in record.made.items():
            is_intact = format not in formats or all(is_as_written(self.folder / n, d) for n, d in made.files.items())
            if not is_intact or (made.key != key and (format in formats or (self.in_site and made.key))):
                return None
        return Outcome(record, formats=formats, is_fresh=False)


def wanted_formats(formats: Sequence[str], is_problem_set: bool) -> tuple[str, ...]:
    """A problem set always has its grader's grid, a blank one for responses, and its record. A study has no exports."""
    if is_problem_set:
        return (*(format for format in formats if format != FIGURES), *GRIDS)
    return tuple(format for format in formats if format not in EXPORTS)
