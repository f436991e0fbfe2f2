"""Direct and indirect standardisation."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import studyreport
from studyreport.designs.standardisation.built_in import standards
from support import assert_sound, assert_steps_recompute, codes, example, limits, refusals, table_of
from teaching.set_support import Built, answers, problem

AGES = ["0-44", "45-64", "65+"]
RATES = ["900/1000000", "3000/500000", "12000/300000"]
populations = st.lists(st.tuples(st.integers(0, 300), st.integers(500, 90000)), min_size=3, max_size=3)


def study(*groups, standard=(6, 3, 1), ages=AGES, **keys):
    """Each group lists its strata as (events, time)."""
    cells = [[{"events": events, "time": time} for events, time in row] for row in zip(*groups, strict=True)]
    layers = [dict(zip("ABC", row, strict=False)) if len(groups) > 1 else row[0] for row in cells]
    source = {"design": "standardisation", "outcome": "Death", "stratify_by": "Age", "time_unit": "person-years"}
    source |= {"exposure": {"name": "Town", "reference": "B"}} if len(groups) > 1 else {}
    standard = standard if isinstance(standard, str) else list(standard)
    return source | {"strata": dict(zip(ages, layers, strict=True)), "standard": standard, **keys}


def direct(group, weights=(0.6, 0.3, 0.1)):
    """The rate, its variance, and the most that one event adds."""
    events, time = np.transpose(group)
    each = np.array(weights) / time
    return each @ events, each**2 @ events, each.max()


def test_fay_and_feuers_example():
    """Fay and Feuer (1997), table I: Down syndrome in first births, and in fifth or later ones, per 100,000."""
    first = zip([107, 141, 60, 40, 39, 25], [230061, 329449, 114920, 39487, 14208, 3052], strict=True)
    fifth = zip([0, 8, 63, 112, 262, 295], [327, 30666, 123419, 149919, 104088, 34392], strict=True)
    everyone = [319933, 931318, 786511, 488235, 237863, 61313]
    table = table_of(study(list(first), list(fifth), standard=everyone, ages="uvwxyz"))
    found = [np.multiply(limits(group["results"]["standardised_rate"]), 10**5) for group in table["groups"]]
    assert np.round(found, 1).tolist() == [[92.3, 80.4, 105.8], [75.5, 67.7, 188.3]]


@given(populations)
def test_one_population_has_gamma_limits_and_an_smr_with_garwoods(group):
    table = table_of(study(group, standard=RATES))
    results, (rate, variance, most) = table["groups"][0]["results"], direct(group, np.divide([10, 5, 3], 18))
    lower = stats.gamma.ppf(0.025, rate**2 / variance, scale=variance / rate) if rate else 0
    rate_up, variance_up = rate + most, variance + most**2
    upper = stats.gamma.ppf(0.975, rate_up**2 / variance_up, scale=variance_up / rate_up)
    assert limits(results["standardised_rate"]) == pytest.approx([rate, lower, upper])
    events, time = np.transpose(group)
    seen, expected = events.sum(), time @ [0.0009, 0.006, 0.04]
    counts = [seen, stats.chi2.ppf(0.025, 2 * seen) / 2 if seen else 0, stats.chi2.ppf(0.975, 2 * seen + 2) / 2]
    assert limits(results["smr"]) == pytest.approx(np.divide(counts, expected))
    assert ("more events than chance" in table["conclusion"]) == (counts[1] > expected)
    assert ("fewer events than chance" in table["conclusion"]) == (counts[2] < expected)
    assert ("not enough" in table["conclusion"]) == (counts[1] <= expected <= counts[2])
    assert ("unstable_rate" in codes(table)) == (seen < 20)
    assert_steps_recompute(table)


@given(*[populations.filter(lambda group: any(events for events, _ in group))] * 2)
def test_the_ratio_is_the_definitions_and_the_words_follow(first, second):
    table, (r1, v1, _), (r0, v0, _) = table_of(study(first, second)), direct(first), direct(second)
    reach = np.exp(stats.norm.isf(0.025) * np.sqrt(v1 / r1**2 + v0 / r0**2))
    expected = [r1 / r0, r1 / r0 / reach, r1 / r0 * reach]
    assert limits(table["results"]["standardised_rate_ratio"]) == pytest.approx(expected)
    assert ("not enough" in table["conclusion"]) == (expected[1] <= 1 <= expected[2])
    assert ("is statistically significant" in table["conclusion"]) != (expected[1] <= 1 <= expected[2])
    if not np.isclose(r1, r0):
        assert f"rate was {'higher' if r1 > r0 else 'lower'} in the “A” group" in table["conclusion"]


@settings(max_examples=10)
@given(st.lists(populations, min_size=1, max_size=3), st.sampled_from([RATES, "WHO"]), st.booleans())
def test_every_report_holds_together(groups, standard, is_worked):
    assert_sound(study(*groups, standard=standard), "worked" if is_worked else "summary")


def test_an_older_town_with_lower_rates_is_explained():
    old, young = [(1, 2000), (10, 2000), (400, 16000)], [(16, 16000), (20, 2000), (100, 2000)]
    table = table_of(study(old, young, standard=RATES))
    assert "points the other way" in table["conclusion"]
    assert "80.0% against 10.0% in “65+”" in table["conclusion"]
    assert "smrs_not_comparable" in codes(table)


@pytest.mark.parametrize(
    ("name", "whole", "from_65"),
    [("WHO 2000–2025", 100_035, 8235), ("European 2013", 100_000, 19_500), ("US 2000", 1_000_000, 126_386)],
)
@pytest.mark.parametrize("ages", [AGES, ["<45", "45 to 64 years", "65 and over"], ["0-45", "45-65", "over 65"]])
def test_a_built_in_standard_adds_up_as_published_and_is_merged(name, whole, from_65, ages):
    """Ahmad et al. (2001), table 4; Eurostat (2013), annex F; Anderson and Rosenberg (1998)."""
    assert sum(standards()[name]["sizes"]) == whole
    weights = table_of(study([(1, 10)] * 3, standard=name, ages=ages))["standard"]["weights"]
    assert (sum(weights), weights[2]) == pytest.approx((1, from_65 / whole), rel=1e-4)


def test_some_ages_of_a_standard_are_said_to_be_so():
    source = study([(30, 1000)] * 2, standard="WHO", ages=["40-49", "50-59"])
    assert "ages 40 to 59" in table_of(source)["conclusion"]


@pytest.mark.parametrize(
    "rates",
    [
        ["2.5 per 1,000", "12.4 per 1,000"],
        ["2.5/1000", "12.4/1000"],
        ["25/10000", "124/10000"],
        [{"rate": 2.5}, {"rate": 12.4}],
        "Age  Rate per 100,000\nYoung  250\nOld  1240",
    ],
)
@pytest.mark.parametrize("groups", [1, 2])
def test_a_standard_of_rates_gives_an_smr_and_no_weights(rates, groups):
    source = study(*[[(6, 1200), (27, 2340)]] * groups, standard=rates, ages=["Young", "Old"], per=1000)
    results = table_of(source)["groups"][0]["results"]
    assert results["smr"]["estimate"] == pytest.approx(33 / (1200 * 0.0025 + 2340 * 0.0124))
    assert "standardised_rate" not in results
    assert_sound(source)


def test_fractions_that_add_up_to_one_are_weights():
    assert table_of(study([(5, 100)] * 3, standard=["1/2", "1/4", "1/4"]))["standard"]["weights"] == [0.5, 0.25, 0.25]


def test_a_mix_that_explains_little_is_not_blamed():
    source = study([(100, 5100), (100, 4900)], [(25, 5000), (400, 5000)], standard=[80, 20], ages="YO")
    assert "ratio of the rates is not the same in every stratum" in table_of(source)["conclusion"]


def test_a_wide_open_first_band_is_said_to_start_at_birth():
    assert "from birth" in table_of(study([(30, 1000)] * 2, standard="WHO", ages=["Under 55", "55+"]))["conclusion"]


def test_more_events_than_people_are_cautioned():
    strata = {age: {"deaths": 21000, "population": 18} for age in AGES}
    source = {"design": "standardisation", "outcome": "Death", "strata": strata, "standard": "WHO"}
    assert "more_events_than_people" in codes(table_of(source))


def test_a_lone_smr_varies():
    versions = Built(problem(study([(50, 9000)] * 3, standard=RATES), "smr", vary=True), versions=3).problems()
    assert len({answers(dealt)["smr"]["value"] for dealt in versions}) == 3


def test_rows_give_what_typed_strata_give():
    group = [(18, 21000), (96, 19000), (702, 20000)]
    typed, frame = study(group), pd.DataFrame(group, columns=["deaths", "years"]).assign(Age=AGES)
    source = {key: typed[key] for key in typed if key != "strata"} | {"data": {"events": "deaths", "time": "years"}}
    table = studyreport.analyze(studyreport.load(source, data=frame)).to_dict()["tables"][0]
    assert table["results"]["standardised_rate"]["estimate"] == pytest.approx(direct(group)[0])


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"standard": "Segi"}, "no built-in standard"),
        ({"standard": "WHO", "ages": ["0-42", "43-64", "65+"]}, "splits a band"),
        ({"standard": "WHO", "ages": ["0-39", "45-64", "65+"]}, "leave a gap"),
        ({"standard": "WHO", "ages": ["0-49", "45-64", "65+"]}, "overlap"),
        ({"standard": "WHO", "ages": ["Young", "45-64", "65+"]}, "is no age band"),
        ({"standard": [6, 0, 1]}, "a weight cannot be"),
        ({"standard": ["9/1000", 3, "9/1000"]}, "unlike the first"),
        ({"standard": [{"rate": 2}, "3 per 1000", "9 per 1000"]}, "has no base"),
        ({"standard": ["0/1000"] * 3}, "has no events"),
        ({"measure": "smr"}, "the standard's own rates"),
        ({"stratify_by": {"name": "Age", "role": "mediator"}}, "cannot be a mediator"),
    ],
)
def test_each_fault_alone(keys, words):
    (message,) = refusals(study([(5, 100)] * 3, **keys))
    assert words in message


def test_an_smr_cannot_lead_a_comparison():
    (message,) = refusals(study([(5, 100)] * 3, [(7, 100)] * 3, standard=RATES, measure="smr"))
    assert "compared by their standardised rates" in message


def test_a_problem_asks_for_each_groups_rate_in_the_unit_shown():
    first, second = [(18, 21000), (96, 19000), (702, 20000)], [(52, 64000), (131, 24000), (371, 9000)]
    dealt = Built(problem(study(first, second, per=1000), "standardised_rate")).problems()[0]
    assert answers(dealt)["standardised_rate"]["value"] == pytest.approx([1000 * direct(g)[0] for g in (first, second)])
    varied = Built(problem(example("two-districts"), vary=True), versions=2).problems()
    assert varied[0]["strata"] != varied[1]["strata"]
