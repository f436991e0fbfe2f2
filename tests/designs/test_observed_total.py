"""An SMR from the total of the events, and strata of two variables. Limits are the exact Poisson ones, by SciPy."""

import pytest
from scipy.stats import chi2

from support import assert_sound, refusals, report_text, table_of
from teaching.set_support import Built, problem

RATES = {"Young": "2 per 1000", "Old": "12 per 1000"}
TOTAL = {"format": 2, "design": "standardisation", "outcome": "Death", "stratify_by": "Age", "standard": RATES}
TOTAL |= {"observed": 58, "strata": {"Young": {"time": 8000}, "Old": 2000}}
BY_SEX = TOTAL | {
    "stratify_by": ["Sex", "Age"],
    "standard": {"Men": RATES, "Women": {"Young": "1 per 1000", "Old": "8 per 1000"}},
}
BY_SEX["strata"] = {"Men": TOTAL["strata"], "Women": {"Young": 4000, "Old": {"time": 500}}}
TWO = TOTAL | {"exposure": {"name": "Town", "reference": "B"}, "observed": {"B": 9, "A": 58}}
TWO["strata"] = {"Young": {"A": 8000, "B": 3000}, "Old": {"A": {"time": 2000}, "B": 1000}}
POPULATION = {"Young": {"events": 200, "time": 100000}, "Old": {"events": 600, "time": 50000}}


def smr(table):
    found = table["results"]["smr"]
    return [found[key] for key in ("estimate", "lower", "upper")]


def known(observed, expected):
    ends = chi2.ppf(0.025, 2 * observed) / 2, chi2.ppf(0.975, 2 * observed + 2) / 2
    return pytest.approx([each / expected for each in (observed, *ends)])


@pytest.mark.parametrize(("source", "expected"), [(TOTAL, 40), (TOTAL | {"standard": POPULATION}, 40), (BY_SEX, 48)])
def test_the_smr(source, expected):
    assert smr(table_of(source)) == known(58, expected)
    assert f"58 events, against {expected}" in report_text(source) and "standardised rate was" not in report_text(
        source
    )
    assert_sound(source)
    assert_sound(source, "summary")


def test_each_population_has_its_total():
    assert [smr(group) for group in table_of(TWO)["groups"]] == [known(58, 40), known(9, 18)]
    assert_sound(TWO)


def test_strata_of_two_variables_may_have_their_own_events():
    strata = {"Men": {"Young": "20/8000", "Old": "30/2000"}, "Women": {"Young": "3/4000", "Old": "5/500"}}
    source = {key: value for key, value in BY_SEX.items() if key != "observed"} | {"strata": strata}
    assert smr(table_of(source)) == known(58, 48) and "Women, Old" in report_text(source)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"standard": {"Young": 0.6, "Old": 0.4}}, "only against a standard's rates"),
        ({"strata": {"Young": "3/8000", "Old": 2000}}, "no events of its own"),
        ({"observed": {"A": 5}}, "one total for each population"),
        ({"observed": -3}, "-3"),
        ({"measure": "standardised_rate"}, "standard"),
        (TWO | {"observed": {"A": 5}}, "no total for 'B'"),
        (TWO | {"observed": {"A": 5, "C": 1}}, "'C' is not one of the populations"),
    ],
)
def test_each_fault(change, said):
    (found,) = refusals(TOTAL | change)
    assert said in str(found)


def test_it_varies_in_a_problem_set():
    found = Built(problem(TOTAL, "smr", vary=True), format=2, versions=6).problems()
    for dealt in found:
        ((young, old),) = dealt["time_by_stratum"]
        assert dealt["answers"][0]["value"] == pytest.approx(dealt["counts"][0][0] / (0.002 * young + 0.012 * old))
    assert len({dealt["answers"][0]["value"] for dealt in found}) == 6
