"""A column's values as a study writes them, and as a message names them."""

from collections import Counter

from studyreport.data.raw import label_of
from studyreport.errors import first_few, quote
from studyreport.labels import folded
from studyreport.study.nodes import Node, Scalar, children
from studyreport.study.variables import text_of

BLANK = "(blank)"
"""What an empty cell is called."""


def items_of(node: Node | None) -> list[Node]:
    """A value, or each of a list."""
    return [] if node is None else children(node) or [node]


def texts_of(node: Node | None) -> list[str]:
    return list(map(text_of, items_of(node)))


def spelling(text: str) -> str:
    """What two spellings of one value share."""
    return folded(label_of(text))


def spellings_of(node: Node | None) -> set[str]:
    """What a value, or a list of them, stands for. YAML's null is a blank, and also the word that databases export."""
    spellings = set(map(spelling, texts_of(node)))
    has_blank = BLANK in spellings or any(isinstance(item, Scalar) and item.is_empty for item in items_of(node))
    return spellings | {""} if has_blank else spellings


def examples(values: Counter[str]) -> str:
    common = sorted(values, key=lambda value: (-values[value], value))
    return first_few([f"{quote(value)} ({values[value]:,})" for value in common], 5)
