"""A file's values as plain dicts, lists and text, and changes to them by address."""

from studyreport.build.yaml_rewriting import Plain
from studyreport.study.schema import table_keys
from studyreport.study.settings import NOT_INHERITED

Address = tuple[str | int, ...]


def _short_key(at: Address) -> str:
    """`data: x.csv` is short for `data: {file: x.csv}`, and `exposure: Smoking` for its name."""
    key = next((step for step in reversed(at) if isinstance(step, str)), "")
    return {"data": "file", "ask": "ask", "epidemic_curve": "onset"}.get(key, "name")


class Values:
    """Nothing here fails on a file that is malformed: what is not where it should be is absent."""

    def __init__(self, root: dict[str, Plain], table: int = 0) -> None:
        self.root = root
        tables = self.get(("tables",))
        self.tables: list[Plain] = tables if isinstance(tables, list) else []
        self.table = min(table, max(len(self.tables) - 1, 0))

    def at(self, key: str) -> Address:
        """Where the chosen table has this key from, or would be given it."""
        own = self.tables[self.table] if self.tables else None
        is_inherited = (key in self.root and key not in NOT_INHERITED) or key not in table_keys()
        if not isinstance(own, dict) or (is_inherited and key not in own):
            return (key,)
        return ("tables", self.table, key)

    def get(self, at: Address) -> Plain:
        value: Plain = self.root
        for depth, step in enumerate(at):
            if isinstance(value, dict):
                value = value.get(step)
            elif isinstance(value, list) and isinstance(step, int) and step < len(value):
                value = value[step]
            elif not (isinstance(value, str) and step == _short_key(at[:depth])):
                return None
        return value

    def text(self, at: Address) -> str:
        value = self.get(at)
        return value if isinstance(value, str) else ""

    def each(self, at: Address) -> list[Address]:
        """Of a key that takes one value or a list."""
        value = self.get(at)
        if isinstance(value, list):
            return [(*at, index) for index in range(len(value))]
        return [at] if value else []

    def put(self, at: Address, value: Plain) -> None:
        above, key = at[:-1], at[-1]
        parent = self.get(above)
        if isinstance(parent, str) and parent and key == _short_key(above):
            self.put(above, value)
        elif isinstance(parent, dict) or (isinstance(parent, list) and isinstance(key, int)):
            holder: Plain = parent
            holder[key] = value
        else:
            short = {_short_key(above): parent} if isinstance(parent, str) and parent else {}
            self.put(above, {**short, key: value})

    def drop(self, at: Address, *keys: str) -> None:
        """The value, or else these of its keys. A key that is left with nothing under it goes too."""
        for key in keys:
            self.drop((*at, key))
        if keys or self.get(at) is None:
            return
        parent = self.get(at[:-1])
        if not isinstance(parent, str):
            del parent[at[-1]]
        if len(at) > 1 and (isinstance(parent, str) or (not parent and isinstance(at[-2], str))):
            self.drop(at[:-1])

    def set(self, at: Address, value: Plain) -> None:
        """An empty value removes the key."""
        if value:
            self.put(at, value)
        else:
            self.drop(at)


def texts_in(value: Plain) -> list[str]:
    """One text, or those of a list."""
    return [each for each in (value if isinstance(value, list) else [value]) if isinstance(each, str)]


def renamed(mapping: dict[str, Plain], old: str, new: str) -> dict[str, Plain]:
    """The key keeps its place. If the new one is there already, that one stays."""
    if new in mapping:
        return {key: value for key, value in mapping.items() if key != old or old == new}
    return {new if key == old else key: value for key, value in mapping.items()}
