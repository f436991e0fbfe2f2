"""The command `mark`."""

from pathlib import Path
from typing import Literal

import click

from studyreport.cli import options as shared
from studyreport.cli.builds import named_files
from studyreport.cli.messages import PATH, reporting, say_under
from studyreport.notices import collected_notices
from studyreport.render.formats import FORMATS
from studyreport.render.options import Detail, Options, Paper

_DOCUMENTS = list(FORMATS)


@click.command()
@click.argument("problem_set", metavar="SET", type=PATH)
@click.argument("responses", nargs=-1, required=True, type=PATH)
@click.option(
    "-o", "--output", type=PATH, default="marks", show_default=True, metavar="DIR", help="Where the marks go."
)
@click.option(
    "-f",
    "--format",
    type=click.Choice(_DOCUMENTS, case_sensitive=False),
    default="html",
    show_default=True,
    help="Of the feedback.",
)
@click.option(
    "--handout",
    type=PATH,
    metavar="PATH",
    help="The build's record of what was handed out, or its folder.  [default: search nearby]",
)
@click.option("--as-edited", is_flag=True, help="Mark by the set as it now is, even if it was handed out otherwise.")
@click.option("--replace", is_flag=True, help="Replace the marks of other responses. An edited file is still kept.")
@shared.detail
@shared.paper
@shared.templates
@click.option("--split/--no-split", default=None, help="A file of feedback for each student.  [default: in format 2]")
@click.option(
    "--gradebook",
    type=click.Choice(("moodle", "canvas"), case_sensitive=False),
    help="Also write the totals for this system's grade import.",
)
@shared.double_sided
def mark(
    problem_set: Path,
    responses: tuple[Path, ...],
    output: Path,
    format: str,
    handout: Path | None,
    as_edited: bool,
    replace: bool,
    detail: Detail,
    paper: Paper,
    templates: Path | None,
    split: bool | None,
    gradebook: Literal["moodle", "canvas"] | None,
    double_sided: bool,
) -> None:
    """Mark a class's responses to a problem set.

    Each of RESPONSES is the blank sheet that the build wrote, filled in, a form's export with the same headings,
    Moodle's Responses report or Canvas's Student Analysis. Marks and comments that you have typed into the list for
    review are used.
    """
    from studyreport.build.marking import Request, mark_responses
    from studyreport.language.templating import check_folder

    with reporting(), collected_notices() as notices:
        if templates:
            check_folder(templates)
        options = Options(detail, templates, paper, double_sided=double_sided)
        request = Request(
            problem_set, responses, output, format, options, handout, as_edited, replace, split, gradebook
        )
        lines, files = mark_responses(request)
        lines += [f"note: {notice}" for notice in notices]
        say_under(", ".join(map(str, responses)), [*lines, f"wrote {named_files(list(map(str, files)))}"])
