"""The options that several commands share."""

from typing import Any, get_args

import click

from studyreport.cli.messages import PATH
from studyreport.render.options import Detail, Paper


def choice(kind: Any) -> click.Choice[str]:
    return click.Choice(get_args(kind), case_sensitive=False)


detail = click.option(
    "--detail",
    type=choice(Detail),
    default="worked",
    show_default=True,
    help="A summary has no working. A brief report works only the main result.",
)
templates = click.option(
    "--templates", type=PATH, metavar="DIR", help="Files here replace the built-in ones of the same name."
)
paper = click.option("--paper", type=choice(Paper), default="a4", show_default=True, help="Page size.")
split = click.option("--split", is_flag=True, help="Give each version of a problem set its own files.")
double_sided = click.option("--double-sided", is_flag=True, help="Start each version on the front of a fresh sheet.")
port = click.option("--port", type=click.IntRange(0, 65535), help="On 127.0.0.1.  [default: 8000, or any that is free]")
