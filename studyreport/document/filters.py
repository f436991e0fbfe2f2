"""The filters that a sentence may use. Lists, agreement and digits are settled here, not in the wording."""

from collections.abc import Callable, Iterable, Sized

from jinja2 import pass_context
from jinja2.runtime import Context
from markupsafe import Markup, escape

from studyreport.document import amounts
from studyreport.document.naming import quoted
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.results import Result
from studyreport.working.numbers import Number


def capitalised(text: str) -> str:
    """For the start of a sentence. A label in quotation marks, a symbol such as t and a word such as mRNA stay."""
    first = text.partition(" ")[0]
    return text if first in ("z", "t") or not first.islower() else text[:1].upper() + text[1:]


@pass_context
def _say(context: Context, message: Message | str, /, **facts: object) -> Markup:
    """A sentence that is said by name has the facts of the one that it stands in."""
    known = context.get_all() | facts if isinstance(message, str) else facts
    said: Markup = context["prose"].markup(message, **known)
    return said


def _each(context: Context, items: Iterable[object]) -> list[Markup]:
    return [_say(context, item) if isinstance(item, Message) else escape(item) for item in items]


@pass_context
def _joined(context: Context, items: Iterable[object], between: str) -> Markup:
    return Markup(between).join(_each(context, items))


@pass_context
def _listed(context: Context, items: Iterable[object], most: int = 12) -> Markup:
    parts = _each(context, items)
    if len(parts) > most:
        parts[most - 1 :] = [Markup(f"{len(parts) - most + 1:,} more")]
    return Markup(" and ").join(filter(None, [Markup(", ").join(parts[:-1]), *parts[-1:]]))


def _with_article(words: str) -> str:
    """For our own words, never for a label."""
    return ("an " if words[0] in "aeiou" and not words.startswith("one") else "a ") + words


def _agree(size: Number | Sized, one: str, many: str) -> str:
    return one if (len(size) if isinstance(size, Sized) else size) == 1 else many


@pass_context
def _name(context: Context, method: Method, result: Result | None = None) -> str:
    return method.name_in(context["t"].design, (result.extras if result else {}).get("kind", "attributable"))


@pass_context
def _the(context: Context, method: Method) -> str:
    return f"the {_name(context, method)}" if method.kind == "measure" and method.estimand else _name(context, method)


@pass_context
def _titles(context: Context, methods: Iterable[Method]) -> Markup:
    return _joined(context, (Message("headings.method", method=method) for method in methods), "; ")


@pass_context
def _cited(context: Context, sources: Method | str) -> Markup:
    """A mark for a paper's numbered citation. Its keys follow a star; with none, it is for all the rest."""
    if not context["prose"].voice.cites:
        return Markup()
    keys = sources.citations if isinstance(sources, Method) else str(sources).split()
    return Markup(" <cite>*{}</cite>").format(" ".join(keys))


_WITH_CONTEXT: dict[str, Callable[..., object]] = {
    "bare_name": lambda context, method: _name(context, method).removeprefix("the "),
    "interval": lambda context, result, unit="": _say(context, "measures.interval", result=result, unit=unit),
    "names": lambda context, methods: [_name(context, method) for method in methods],
    "p": lambda context, p: amounts.p_in_sentence(p, context["t"].level_near(p)),
    "p_value": lambda context, p: amounts.p_value(p, context["t"].level_near(p)),
    "p_number": lambda context, p: amounts.p_number(p, context["t"].level_near(p)),
    "quantity": lambda context, method: method.quantity_in(context["t"].design),
}
FILTERS: dict[str, Callable[..., object]] = {
    **{name: pass_context(function) for name, function in _WITH_CONTEXT.items()},
    "a": _with_article,
    "accepted": lambda value: amounts.accepted(value.accepted, value.number),
    "agree": _agree,
    "bare_estimate": amounts.bare_estimate,
    "cap": capitalised,
    "cited": _cited,
    "count": amounts.count,
    "critical": amounts.critical,
    "degrees": amounts.degrees_of,
    "estimate": amounts.estimate,
    "gap": lambda result: amounts.estimate(result, "points").replace("−", "", result.direction < 0),
    "given": lambda share: amounts.number(100 * share) + "%",
    "joined": _joined,
    "like": amounts.like,
    "limit_pair": amounts.limits,
    "limits": lambda result, unit="": amounts.between(*amounts.limits(result, unit)),
    "listed": _listed,
    "lower_limit": lambda result, unit="": amounts.limits(result, unit)[0],
    "name": _name,
    "number": amounts.number,
    "percent": amounts.percent,
    "points": lambda value: amounts.number(100 * value, "percent"),
    "quoted": quoted,
    "quotes": lambda labels: list(map(quoted, labels)),
    "say": _say,
    "sign": {"two-sided": "≠", "greater": ">", "less": "<"}.get,
    "spaced": lambda text: " " + text if text else text,
    "statistic": amounts.statistic,
    "the": _the,
    "titles": _titles,
    "time": amounts.time,
    "to": amounts.between,
    "upper_limit": lambda result, unit="": amounts.limits(result, unit)[1],
    "variants": lambda methods, between: between.join(method.variant for method in methods),
}
