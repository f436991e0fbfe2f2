"""The keys of a problem set, once the schema has passed them."""

from fractions import Fraction
from typing import NamedTuple

from studyreport.study.nodes import Entries, Faults, Node, Scalar
from studyreport.study.values import fraction_in
from studyreport.study.variables import text_of
from studyreport.teaching.model import Precision


class Fields(NamedTuple):
    faults: Faults
    refused: set[Node]
    """What the schema has already found fault with."""

    def get(self, node: Node, key: str) -> Node | None:
        value = node.values.get(key) if isinstance(node, Entries) else None
        return None if value is None or self.refused.intersection([value]) else value

    def number(self, node: Node, key: str) -> Fraction | None:
        value = self.get(node, key)
        return Fraction(value.text) if isinstance(value, Scalar) else None

    def share(self, node: Node, key: str, example: str) -> Fraction | None:
        value = self.get(node, key)
        found = fraction_in(text_of(value).replace(" %", "%")) if value else None
        if value and (found is None or not 0 <= found <= 1):
            self.faults.add(value, f"'{key}' is a share from 0 to 100%", f"Write it as in {key}: {example}")
            return None
        return found

    def precision(self, node: Node, inherited: Precision | None) -> Precision | None:
        decimals = self.number(node, "decimals")
        significant = self.number(node, "significant")
        if decimals is not None and significant is not None:
            self.faults.add(
                self.get(node, "significant") or node, "give 'decimals' or 'significant', not both", "Remove one."
            )
        if decimals is not None:
            return Precision("decimals", int(decimals))
        return inherited if significant is None else Precision("significant", int(significant))
