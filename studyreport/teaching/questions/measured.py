"""Answers on a measured scale, and those that rest on a printed table of t."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from studyreport.methods.results import Estimate, Result, Symmetric, Test
from studyreport.methods.tails import t_critical
from studyreport.teaching.answer import Answer, Value
from studyreport.working.expression import Quantity
from studyreport.working.numbers import Style
from studyreport.working.steps import Item, Step


def places_of(result: Result) -> int | None:
    """The decimals that it needs, where three digits may be too few."""
    if isinstance(result, Estimate) and result.style.source == "measured" and abs(float(result.estimate or 0)) >= 1:
        return result.style.decimals
    return None


def _finer(style: Style) -> Style:
    return replace(style, digits=max(3, style.digits)) if style.source == "measured" else style


def to_three_digits(result: Result) -> Result:
    """A report may give a measurement fewer, but a key's own answer must be one that it accepts."""
    return replace(result, style=_finer(result.style)) if isinstance(result, Estimate) else result


def steps_to_three_digits(items: Sequence[Item]) -> Iterator[Item]:
    for item in items:
        if isinstance(item, Step) and (found := item.result).style.source == "measured":
            yield replace(item, result=Quantity(found.name, found.value, _finer(found.style)))
        else:
            yield item


def _by_the_row_below(value: Value, found: Symmetric, more: float) -> Value:
    shift = math.copysign(more * float(found.error.value), value.number - float(found.mean.value))
    low, high = value.accepted
    return value._replace(accepted=(low + min(shift, 0), high + max(shift, 0)))


def with_a_table(answer: Answer, result: Result, alpha: float) -> Answer:
    """Of limits that take a t. A table has only whole degrees of freedom, and the row below moves each outwards."""
    if not (isinstance(result, Symmetric) and result.df and result.null != 1):
        return answer
    exact = t_critical(alpha / 2, result.df)
    more = t_critical(alpha / 2, max(1, math.floor(result.df))) - exact
    values = tuple(_by_the_row_below(value, result, more) for value in answer.values)
    return replace(answer, values=values, looks_up=Test(p=alpha, df=result.df, distribution="t", critical=exact))
