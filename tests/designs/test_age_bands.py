"""How a standard is matched to age bands. Expected rates are weighted means, worked here."""

import pytest

from rows_support import caution, text_file
from support import table_of

RATES = [1, 2, 4, 8]
WEIGHTS = [16, 38, 26, 20]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def standardised(labels, standard, **keys):
    rows = [f"{label},{100 * rate},100000" for label, rate in zip(labels, RATES, strict=True)]
    data = {"file": text_file("age,deaths,population", *sorted(rows)), "events": "deaths", "time": "population"}
    study = {"design": "standardisation", "outcome": "Death", "stratify_by": "age", "standard": standard, "data": data}
    return table_of(study | keys)


def per_thousand(table):
    return 1000 * table["groups"][0]["results"]["standardised_rate"]["estimate"]


def weighted(weights):
    return pytest.approx(sum(weight * rate for weight, rate in zip(weights, RATES, strict=True)) / sum(weights))


@pytest.mark.parametrize(
    "labels",
    [
        ["Under 15", "15-44", "45-64", "65+"],
        ["<5", "5-14", "15-64", "≥65"],
        ["0-4 years", "5-14 years", "15-64 years", "over 64"],
        ["Y_LT5", "Y5-14", "Y15-64", "Y_GE65"],
    ],
)
def test_a_list_of_weights_goes_by_age(labels):
    table = standardised(labels, WEIGHTS)
    assert per_thousand(table) == weighted(WEIGHTS)
    assert not caution(table, "standard_order")


def test_a_list_against_other_labels_says_how_it_was_matched():
    labels = ["Child", "Young", "Middle", "Old"]
    assert "“Child”, “Middle”, “Old” and “Young”" in caution(standardised(labels, WEIGHTS), "standard_order")
    table = standardised(labels, WEIGHTS, stratify_by={"name": "age", "levels": labels})
    assert per_thousand(table) == weighted(WEIGHTS)
    assert not caution(table, "standard_order")


@pytest.mark.parametrize(
    "labels", [["0", "15", "45", "85"], ["0", "15", "45", "85+"], ["0-", "15-", "45-", "85-"], ["00", "15", "45", "85"]]
)
def test_bands_named_by_their_first_year(labels):
    """The European standard of 2013 has 16,000 under 15, 38,000 more under 45, and 2,500 from 85."""
    table = standardised(labels, "European 2013")
    assert per_thousand(table) == weighted([16_000, 38_000, 43_500, 2_500])
    assert not caution(table, "last_band")


def test_an_early_last_band_may_not_be_open():
    assert "every age from 65 on" in caution(standardised(["0", "15", "45", "65"], "European 2013"), "last_band")
    table = standardised(["0", "15", "45", "65-69"], "European 2013")
    assert per_thousand(table) == weighted([16_000, 38_000, 26_500, 5_500])
