"""Draws the author's own values for one version."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from studyreport.designs.common.sampling import Stream
from studyreport.document import amounts
from studyreport.errors import quote
from studyreport.teaching.model import Derived, Draw, Run, Variables
from studyreport.teaching.questions.formulas import expression_of, holds
from studyreport.teaching.questions.functions import Calculation
from studyreport.teaching.questions.operands import operands_in
from studyreport.teaching.questions.scene import Drawn, Scene
from studyreport.working.numbers import Number, Style, exact, rounded, to_places

_SHORT = Style(digits=8)
"""A derived value that has no more digits than this is printed whole."""


def as_drawn(value: Decimal, is_percent: bool = False) -> Drawn:
    number = Fraction(value) / (100 if is_percent else 1)
    text = amounts.unmarked(amounts.shown(value if value else abs(value)))
    return Drawn(text + "%" if is_percent else text, int(number) if number.denominator == 1 else number)


def _as_printed(value: Number) -> Decimal:
    steady = Fraction(f"{float(value):.14g}")
    short = rounded(steady, _SHORT)
    return short if short == steady else rounded(value)


def _derived(draw: Derived, scene: Scene) -> Drawn | None:
    """What the sheet shows, or the author rounds, is from then on just that number."""
    work = Calculation()
    if (found := expression_of(draw.formula, operands_in(scene, work), work)) is None:
        return None
    if draw.decimals is not None:
        drawn = as_drawn(to_places(exact(found.value), draw.decimals))
        return drawn if draw.is_shown else drawn._replace(formula=f"round({draw.formula}, {draw.decimals})")
    drawn = as_drawn(_as_printed(found.value))
    return drawn if draw.is_shown else Drawn(drawn.text, found.value, draw.formula)


def _one(draw: Draw, scene: Scene, stream: Stream) -> Drawn | None:
    if isinstance(draw, Derived):
        return _derived(draw, scene)
    if isinstance(draw, Run):
        return as_drawn(draw.first + draw.step * stream.between(0, draw.size - 1), draw.is_percent)
    return draw[stream.between(0, len(draw) - 1)]


def with_values(variables: Variables, scene: Scene, stream_of: Callable[[str], Stream]) -> Scene | str:
    """Or else why this draw will not do. Each name has its own stream, so that adding one changes no other."""
    for name, draw in variables.draws.items():
        if (value := _one(draw, scene, stream_of(name))) is None:
            return f"left {quote(name)} without a value"
        scene = scene._replace(drawn={**scene.drawn, name: value})
    for condition in variables.conditions:
        if not holds(condition, operands_in(scene, Calculation())):
            return f"failed {quote(condition)}"
    return scene
