"""Rows of a printed table of critical values."""

import math
from collections.abc import Sequence

from studyreport.document import amounts
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods import tabled
from studyreport.methods.results import Test
from studyreport.working.numbers import AS_GIVEN, Style

_DECIMALS = {"normal": 3, "t": 3, "chi-square": 2, "F": 2}


def critical_text(test: Test, level: float) -> str:
    style = Style(digits=0, decimals=_DECIMALS[tabled.family_of(test)], whole=12, trim=False)
    return amounts.number(tabled.critical_at(test, level), style)


def bracket_words(bracket: tuple[float, float]) -> Message:
    low, high = (amounts.number(end, AS_GIVEN) if math.isfinite(end) else "" for end in bracket)
    return Message("tests.bracket", low=low, high=high)


def write_rows(writer: Writer, test: Test, alpha: float, rows: Sequence[float], note: Message | str = "") -> None:
    """`rows` are degrees of freedom, which a table of z does not have."""
    family = tabled.family_of(test)
    levels = tabled.levels_of(test, alpha)
    facts = {"family": family, "two_tails": tabled.has_two_tails(test), "df": test.df}
    head = [
        [cell(""), writer.words("tests.tabled_levels", **facts)._replace(span=len(levels))],
        [writer.words("tests.tabled_row", **facts), *(cell(amounts.number(level, AS_GIVEN)) for level in levels)],
    ]
    body = []
    for row in rows[:1] if family == "normal" else rows:
        name = writer.words("tests.tabled_z") if family == "normal" else cell(amounts.degrees_of(row))
        body.append([name, *(cell(critical_text(tabled.in_row(test, row), level)) for level in levels)])
    writer.table(Message("tests.tabled", **facts), head, body, "l" + "r" * len(levels), note=note)


def write_own_row(writer: Writer, test: Test, alpha: float) -> None:
    """For a reader who has only a table."""
    if writer.worked and test.p and tabled.family_of(test):
        bracket = bracket_words(tabled.bracket_of(test.p, tabled.levels_of(test, alpha)))
        write_rows(writer, test, alpha, [tabled.row_of(test)], Message("tests.looked_up", test=test, bracket=bracket))
