"""What a study says of its paper: the title page, Table 1's columns, those never enrolled, and the layout."""

from typing import NamedTuple

from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study.nodes import Entries, Faults, Node, Scalar, children
from studyreport.study.variables import is_true, text_of


class Author(NamedTuple):
    name: str
    affiliations: tuple[str, ...] = ()
    email: str = ""
    address: str = ""
    is_corresponding: bool = False


class TableOne(NamedTuple):
    """What Table 1 holds beside each group's figures."""

    total: bool = True
    smd: bool = True
    range: bool = False
    p: bool = False


class Layout(NamedTuple):
    is_double_spaced: bool = False
    has_line_numbers: bool = False
    has_floats_last: bool = False
    """Whether the tables and figures follow the references."""


class Manuscript(NamedTuple):
    authors: tuple[Author, ...] = ()
    keywords: tuple[str, ...] = ()
    table_one: TableOne = TableOne()
    not_enrolled: tuple[tuple[str, int], ...] = ()
    """Those who were assessed but are not in the data, by the reason."""
    layout: Layout = Layout()

    @property
    def has_title_page(self) -> bool:
        return bool(self.keywords) or any(author != Author(author.name) for author in self.authors)


def _each(node: Node | None) -> list[Node]:
    if node is None:
        return []
    return [node] if isinstance(node, Scalar | Entries) else children(node)


def _keys(node: Node | None) -> dict[str, Node]:
    return node.values if isinstance(node, Entries) else {}


def _author(node: Node, faults: Faults) -> Author:
    if not isinstance(node, Entries):
        return Author(text_of(node))
    keys = node.values
    affiliations = tuple(filter(None, map(text_of, _each(keys.get("affiliation")))))
    name, email, address = (text_of(keys.get(key)) for key in ("name", "email", "address"))
    is_corresponding = is_true(keys["corresponding"]) if "corresponding" in keys else bool(email or address)
    if not name:
        faults.add(node, "this author has no name", "Write it as in {name: A. Okafor, affiliation: ...}")
    elif is_corresponding and not (email or address):
        faults.add(node, f"{quote(name)} is the corresponding author, but cannot be reached", "Add an 'email'.")
    return Author(name, affiliations, email, address, is_corresponding)


def _authors(node: Node | None, faults: Faults) -> tuple[Author, ...]:
    """An email marks a corresponding author, unless some author is marked in so many words."""
    nodes = _each(node)
    authors = [_author(each, faults) for each in nodes]
    stated = [is_true(_keys(each).get("corresponding")) for each in nodes]
    if any(stated):
        authors = [author._replace(is_corresponding=own) for author, own in zip(authors, stated, strict=True)]
    return tuple(authors)


def _keywords(node: Node | None) -> tuple[str, ...]:
    return tuple(filter(None, map(text_of, _each(node))))


def _layout(style: dict[str, Node]) -> Layout:
    return Layout(
        is_double_spaced=folded(text_of(style.get("spacing"))) == "double",
        has_line_numbers=is_true(style.get("line_numbers")),
        has_floats_last=folded(text_of(style.get("tables_and_figures"))).endswith("end"),
    )


def read_manuscript(values: dict[str, Node], faults: Faults) -> Manuscript:
    """`values` are the file's own, less those that the schema refused."""
    reasons = _keys(values.get("not_enrolled"))
    return Manuscript(
        authors=_authors(values.get("authors"), faults),
        keywords=_keywords(values.get("keywords")),
        table_one=TableOne(**{key: is_true(node) for key, node in _keys(values.get("table_one")).items()}),
        not_enrolled=tuple((reason, int(float(text_of(size)))) for reason, size in reasons.items()),
        layout=_layout(_keys(values.get("style"))),
    )
