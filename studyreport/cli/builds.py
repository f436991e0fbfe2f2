"""The commands that build: `build` and `serve`."""

import importlib
from collections.abc import Callable, Sequence
from contextlib import nullcontext, suppress
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import unquote

import click

from studyreport.build.building import Build, Request
from studyreport.build.index import INDEX
from studyreport.build.outcome import Caution, Outcome, cautions_in, counted, is_part_of_a_page
from studyreport.build.sources import SourceFile, find_sources
from studyreport.cli import options as shared
from studyreport.cli.ci import write_junit, write_step_summary
from studyreport.cli.messages import PATH, Errors, fitted, guess_lines, reporting, say, say_under
from studyreport.errors import Problem, StudyError, first_few, quote, suggest
from studyreport.progress import progress
from studyreport.render.formats import FIGURES, OF_REPORTS
from studyreport.render.options import Detail, Engine, Options, Paper
from studyreport.teaching.formats import EXPORTS

_MOST_FILES_NAMED = 8
_FORMATS = (*OF_REPORTS, FIGURES, *EXPORTS)
Command = TypeVar("Command", bound=Callable[..., None])


def _formats(_context: click.Context, _parameter: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
    names = [name for value in values for name in value.lower().replace(",", " ").split()] or [""]
    for name in names:
        if name not in _FORMATS:
            raise click.BadParameter(f"{quote(name)} is not a format. {suggest(name, _FORMATS, 'formats')}")
    return tuple(dict.fromkeys(names))


def _report_options(command: Command) -> Command:
    output = click.option(
        "-o", "--output", type=PATH, default="reports", show_default=True, metavar="DIR", help="Where reports go."
    )
    link_keys = click.option("--link-keys", is_flag=True, help="Let the index link to answer keys.")
    return output(shared.detail(shared.templates(link_keys(command))))


def named_files(files: Sequence[str]) -> str:
    return first_few(files, _MOST_FILES_NAMED)


def _caution_lines(caution: Caution) -> list[str]:
    about = f" ({named_files([table.id for table in caution.tables])})" if caution.tables else ""
    return fitted(f"caution{about}: {caution.text}")


def _show(source: SourceFile, outcome: Outcome, request: Request, told: set[str]) -> None:
    """A notice that is in `told` is not given again."""
    record = outcome.record
    lines = [f"{row.id}: {row.line}" if len(record.summaries) > 1 else row.line for row in record.summaries]
    lines += [line for caution in cautions_in(record.summaries) for line in _caution_lines(caution)]
    lines += guess_lines(record.guesses, source.path)
    lines += [f"note: {notice}" for notice in outcome.notices if notice not in told]
    told.update(outcome.notices)
    names = (name for format in outcome.formats for name in record.made[format].files)
    files = [str(request.folder / name) for name in names if not is_part_of_a_page(name)]
    verb = "wrote" if outcome.is_fresh and not request.check_only else "up to date:"
    say_under(str(source.path), [*lines, f"{verb} {named_files(files)}"])


def run_build(
    paths: Sequence[Path], request: Request, errors: Errors, junit: Path | None = None, quiet: bool = False
) -> Build:
    if request.options.templates:
        from studyreport.language.templating import check_folder
        from studyreport.language.wording import notices

        try:
            check_folder(request.options.templates)
            for notice in () if quiet else notices(request.options.templates):
                say(notice)
        except StudyError as error:
            if junit:
                write_junit(junit, [("build", error.problems)], ())
            raise
    found = find_sources(paths, request.folder)
    errors.show(found.problems)
    for path in () if quiet else found.skipped:
        say(f"{path}: skipped, not a study")
    build = Build(found, request)
    cases: list[tuple[str, Sequence[Problem]]] = []
    fresh = 0
    told: set[str] = set()
    with progress("Building") if len(found.sources) > 1 else nullcontext(lambda _: None) as update:
        for source, outcome in build.outcomes():
            if outcome.formats and (outcome.is_fresh or not quiet):
                _show(source, outcome, request, told)
            errors.show(outcome.problems)
            cases.append((str(source.path), outcome.problems))
            fresh += bool(outcome.is_fresh and outcome.formats and not request.check_only)
            update(len(cases) / len(found.sources))
    errors.show(last := build.finish())
    for name in build.removed:
        say(f"removed {request.folder / name}, whose study is gone")
    if found.is_site and cases and not quiet:
        failed = sum(bool(problems) for _, problems in cases)
        say(f"{counted(len(cases), 'file')}: {fresh:,} built, {failed:,} failed. Index: {request.folder / INDEX}")
    write_step_summary(build.entries)
    if junit:
        others = [("build", [*found.problems, *last])] if found.problems or last else []
        write_junit(junit, [*cases, *others], found.skipped)
    return build


@click.command()
@click.argument("paths", nargs=-1, required=True, type=PATH)
@click.option(
    "-f",
    "--format",
    "formats",
    multiple=True,
    default=["html"],
    callback=_formats,
    metavar="LIST",
    help=f"Any of {','.join(OF_REPORTS)},{FIGURES}; for problem sets also {','.join(EXPORTS)}.  [default: html]",
)
@_report_options
@shared.paper
@click.option(
    "--pdf-engine",
    type=shared.choice(Engine),
    help="Typst is quicker, and needs no Pango.  [default: weasyprint for reports, typst for problem sets]",
)
@click.option("--word-template", type=PATH, metavar="FILE", help="A journal's .docx or .dotx, for its styles and page.")
@shared.split
@shared.double_sided
@click.option(
    "-j", "--jobs", type=click.IntRange(1), metavar="N", help="Processes to use.  [default: one for each core]"
)
@click.option("--force", is_flag=True, help="Build even what has not changed.")
@click.option("--strict", is_flag=True, help="Fail on any caution that a study does not expect.")
@click.option("--check", "check_only", is_flag=True, help="Write nothing; fail if a report is missing or stale.")
@click.option("--junit", type=PATH, metavar="FILE", help="Also write the outcome as JUnit XML.")
def build(
    paths: tuple[Path, ...],
    output: Path,
    detail: Detail,
    templates: Path | None,
    paper: Paper,
    pdf_engine: Engine | None,
    word_template: Path | None,
    split: bool,
    double_sided: bool,
    junit: Path | None,
    **flags: Any,
) -> None:
    """Write the reports of study files and problem sets. A folder becomes a site with an index."""
    if junit and junit.suffix.lower() in (".yaml", ".yml"):
        raise click.BadParameter("it names the XML file to write, not a study.", param_hint="--junit")
    if word_template and "docx" not in flags["formats"]:
        raise click.BadParameter("it is for Word files. Add -f docx.", param_hint="--word-template")
    with reporting() as errors:
        options = Options(detail, templates, paper, split, pdf_engine, double_sided, word_template=word_template)
        run_build(paths, Request(output, options=options, **flags), errors, junit)


@click.command()
@click.argument("path", type=click.Path(path_type=Path, exists=True))
@_report_options
@shared.port
def serve(path: Path, output: Path, detail: Detail, templates: Path | None, link_keys: bool, port: int | None) -> None:
    """Preview reports in a browser, and rebuild them on every save."""
    from studyreport.build.preview import Preview, saves
    from studyreport.build.server import LocalServer

    request = Request(output, options=Options(detail, templates), jobs=1, link_keys=link_keys)
    inputs = {path}
    preview = Preview(output)

    def rebuild() -> None:
        errors = Errors()
        home = preview.home or INDEX
        try:
            done = run_build([path], request, errors, quiet=True)
            inputs.update(done.inputs(), errors.files())
            links = [address for entry in done.entries for _, address in entry.links]
            home = unquote(links[0]) if links else preview.home or f"{path.stem}.html"
            if path.is_dir():
                home = INDEX
        except StudyError as error:
            errors.show(error.problems)
        preview.publish(home, list(errors.seen))

    with reporting(), LocalServer(preview.app, port) as server, suppress(KeyboardInterrupt):
        warm_up()
        trees = [tree for tree in (path, templates) if tree and tree.is_dir()]
        for count, _ in enumerate(saves(trees, lambda: {file for file in inputs if not file.is_dir()}, output)):
            # The first build too waits for the watch, or a save made during it would be missed.
            rebuild()
            if not count:
                server.start()
                say(f"Serving {server.address}  (Ctrl+C stops it)", bold=True)


def warm_up() -> None:
    """Loads what a build needs even if nothing is out of date, so that the first save is as quick as the rest."""
    for name in ("scipy.special", "studyreport.build.making"):
        importlib.import_module(name)
