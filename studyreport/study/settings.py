"""The keys that apply to one table: its own, over the defaults at the top of the file."""

from collections.abc import Collection
from copy import copy

from studyreport.errors import Wanted, quote
from studyreport.study.meanings import Meanings
from studyreport.study.nodes import Entries, Faults, Items, Node, children
from studyreport.study.schema import intended_key, table_keys
from studyreport.study.variables import text_of

NOT_INHERITED = ("id", "title")


class Settings:
    """Values that the schema refused are hidden, so that one fault is reported once."""

    varied: tuple[str, ...] = ()
    """Of exposure and outcome, those that this table takes from a list."""
    is_first = is_primary = True
    """Whether it is the first table that its lists make, and whether it has their first outcome."""
    _first_exposure: Node | None = None
    describes = False
    """Whether Table 1 and the epidemic curve are of its rows."""

    def __init__(self, own: Entries, defaults: Entries, refused: set[Node], faults: Faults, meanings: Meanings) -> None:
        self.own = own
        self.faults = faults
        self.meanings = meanings
        self._refused = refused
        inherited = {key: value for key, value in defaults.values.items() if key not in NOT_INHERITED}
        self._values = inherited | own.values
        self._keys = defaults.keys | own.keys
        self.unsuited: dict[str, tuple[str, str]] = {}
        """Keys at the top of the file that this table cannot use, each with the reason and its mend."""

    def with_one(self, key: str, index: int) -> "Settings":
        """The settings for one of a list of exposures or of outcomes."""
        each = copy(self)
        each._values = self._values | {key: self.listed(key)[index]}
        if key == "exposure" and index:
            each._first_exposure = self.listed(key)[0]
        each.varied = (*self.varied, key)
        each.meanings = type(self.meanings)()
        each.is_first = self.is_first and not index
        each.is_primary = self.is_primary and not (index and key == "outcome")
        return each

    def first_exposure(self) -> "Settings | None":
        """Of a later one of a list of exposures, these settings with the first in its place."""
        if self._first_exposure is None:
            return None
        each = copy(self)
        each._values = self._values | {"exposure": self._first_exposure}
        return each

    def without(self, keys: Collection[str]) -> "Settings":
        """As if these keys had not been written."""
        each = copy(self)
        each._values = {key: value for key, value in self._values.items() if key not in keys}
        each.own = Entries(self.own.place)
        for name in (name for name in self.own.keys if name not in keys):
            each.own.put(self.own.keys[name], self.own.values[name])
        return each

    def adjusted_for(self, covariates: list[Node]) -> "Settings":
        """As if `adjust_for` listed these, where `model` is written."""
        each = copy(self)
        each._values = self._values | {"adjust_for": Items(self._values["model"].place, covariates)}
        each._keys = self._keys | {"adjust_for": self._keys["model"]}
        return each

    def holding(self, key: str, node: Node) -> "Settings":
        """As if this had been written for the key."""
        each = copy(self)
        each._values = self._values | {key: node}
        return each

    def listed(self, key: str) -> list[Node]:
        """Its one value, or each of its list."""
        node = self.get(key)
        if node is None:
            return []
        return node.items if isinstance(node, Items) else [node]

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def get(self, key: str) -> Node | None:
        node = self._values.get(key)
        return None if node is None or self._is_refused(node) else node

    def refuse(self, key: str, message: str, mend: str) -> None:
        """Objects to a key of the table itself. A default need only suit some table."""
        if key in self.own.keys:
            self.faults.add(self.own.keys[key], message, mend)
        elif key in self:
            self.unsuited[key] = message, mend

    def key(self, name: str) -> Node:
        return self._keys[name]

    def text(self, key: str) -> str:
        return text_of(self.get(key))

    def require(self, key: str, mend: str) -> Node | None:
        strangers = (other for other in self._values if other not in table_keys())
        if key not in self and not any(intended_key(other, table_keys()) == key for other in strangers):
            self.faults.add(self.own, f"{quote(key)} is missing", mend, Wanted(key))
        return self.get(key)

    def _is_refused(self, node: Node) -> bool:
        return bool(self._refused) and (node in self._refused or any(map(self._is_refused, children(node))))
