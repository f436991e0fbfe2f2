"""Joint distributions."""

import pytest

from support import (
    study,
    table_of,
)


def test_a_distribution_has_conditional_probabilities():
    source = study([[0] * 3] * 2, "distribution", probabilities=[[0.01, 0.5, "20%"], [0.03, "1/4", 0.01]])
    del source["counts"]
    table = table_of(source)
    assert table["distributions"]["exposure_given_outcome"][0] == pytest.approx([1 / 4, 2 / 3, 20 / 21])
    assert "not independent" in table["conclusion"]


def test_variables_with_the_same_levels_are_told_apart():
    sides = {
        key: {"name": name, "levels": ["Immune", "Naive"]} for key, name in (("exposure", "Donor"), ("outcome", "Host"))
    }
    table = table_of({"design": "distribution", **sides, "probabilities": [[0.4, 0.1], [0.2, 0.3]]})
    assert "“Donor (Immune)” together with “Host (Immune)”" in table["conclusion"]
