"""The steps of a method's working that one part's key needs."""

from collections.abc import Sequence
from dataclasses import replace

from studyreport.methods.results import Estimate
from studyreport.working.expression import Expression
from studyreport.working.numbers import Number
from studyreport.working.steps import Item, Step, Terms, steps_of, term


def up_to(items: Sequence[Item], values: Sequence[Number | None], last: bool = False) -> tuple[Item, ...]:
    """The working as far as the step that gives one of these values."""
    ends = [index for index, item in enumerate(items) if isinstance(item, Step) and item.result.value in values]
    return tuple(items[: ends[-1 if last else 0] + 1] if ends else items)


def needed(items: Sequence[Item]) -> tuple[Item, ...]:
    """Without the steps that the last one does not rest on, such as a standard error before an estimate."""
    if not items or not all(isinstance(item, Step) and isinstance(item.source, Expression) for item in items[-1:]):
        return tuple(items)
    kept: list[Item] = []
    wanted = set[Number]()
    for item in reversed(items):
        if not kept or not isinstance(item, Step) or item.result.value in wanted:
            kept.append(item)
            sources = (step.source for step in steps_of([item], most_rows=1000))
            wanted |= {
                each.value for source in sources if isinstance(source, Expression) for each in source.quantities()
            }
    return tuple(reversed(kept))


def scaled_up(items: Sequence[Item], result: Estimate, parts: Sequence[str]) -> tuple[Step, ...]:
    """Where the working ends per unit of time, the steps on to the amount that the answer is for."""
    last = {item.result.value: item.result for item in items if isinstance(item, Step)}
    found = filter(None, (last.get(getattr(result, part)) for part in parts if getattr(result, part)))
    return tuple(term(f"Per {result.per:,}", "", result.per * each, result.style) for each in found)


def for_degrees(items: Sequence[Item], numbers: Sequence[Number]) -> tuple[Item, ...]:
    """Their own steps; and of Welch's, those that they rest on."""
    if len(numbers) == 1:
        return needed(items) if numbers[0] % 1 else tuple(items[-1:])
    return tuple(item for item in items if isinstance(item, Step) and item.result.name.startswith("df"))


def for_a_sheet(items: Sequence[Item]) -> tuple[Item, ...]:
    """Without a model and its coefficients, which the sheet gives."""
    is_of_a_model = any(isinstance(item, Terms) and item.caption == "coefficients" for item in items)
    return tuple(item for item in items if isinstance(item, Step) or not is_of_a_model)


def headed(label: str, item: Item) -> Item:
    if isinstance(item, Terms):
        return replace(item, heading=f"{label}: {item.heading}")
    is_a_word = item.label[1:2].islower()
    own = item.label[:1].lower() + item.label[1:] if is_a_word else item.label
    return replace(item, label=f"{label}: {own}")
