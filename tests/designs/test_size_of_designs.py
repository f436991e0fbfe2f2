"""Plans with clusters, a finite population or a margin. The expected values are worked here with SciPy."""

import math

import pytest
from scipy import stats
from statsmodels.stats.power import TTestIndPower

import studyreport
from support import visible_text

Z = stats.norm.ppf(0.975)
RISKS = {"reference_risk": 0.2, "risk_ratio": 0.5}
CLUSTERS = {"cluster_size": 21, "icc": 0.05}
ONE = {"planned": "single-group", "power": None}
CURE = {"outcome": {"name": "Cure", "favourable": True}}


def analysis_of(assume, **keys):
    study = {"format": 2, "design": "sample-size", "planned": "trial", "power": 0.8, "assume": assume} | keys
    return studyreport.analyze(studyreport.load({key: value for key, value in study.items() if value}))


def main(assume, **keys):
    """Its result, and its report."""
    analysis = analysis_of(assume, **keys)
    (table,) = analysis.to_dict()["tables"]
    return table["results"][table["primary"]["measure"]], visible_text(studyreport.render(analysis))


@pytest.mark.parametrize("assume", [RISKS, {"mean_difference": 5, "sd": 12}])
@pytest.mark.parametrize("more", [CLUSTERS, {"design_effect": 2}])
def test_a_design_effect_of_two_doubles_the_size_and_keeps_the_power(assume, more):
    result, text = main(assume | more)
    assert result["estimate"] == pytest.approx(2 * main(assume)[0]["estimate"])
    assert "a design effect of 2" in text
    assert main(assume | more, power=None, n=200)[0]["estimate"] == pytest.approx(
        main(assume, power=None, n=100)[0]["estimate"]
    )


def test_the_clusters_are_counted_and_few_are_a_caution():
    """Fleiss's table gives 199 in each group."""
    result, text = main(RISKS | CLUSTERS, ratio=1)
    assert result["clusters"] == [math.ceil(2 * 199 / 21)] * 2
    assert "19 clusters in the first group and 19 in the second" in text
    assert "With only" not in text
    assert "With only 14 clusters" in main(RISKS | {"cluster_size": 101, "icc": 0.024})[1]


def test_whole_clusters_are_added_up_with_their_dropout():
    text = main(RISKS | CLUSTERS, dropout=0.3)[1]
    assert f"With 30 recruited in each, whole clusters come to {2 * 19 * 30:,} subjects" in text
    assert "among the controls (a risk ratio of" in text
    assert main(RISKS | {"cluster_size": 500, "icc": 0})[0]["clusters"] == [2, 2]


def test_more_than_the_population_is_not_promised():
    text = main({"proportion": 0.3, "half_width": 0.05, "population": 50, "design_effect": 2}, **ONE)[1]
    assert "more than the whole population" in text
    assert "We will recruit" not in text
    assert "will give" not in text


def test_a_finite_population_by_openepis_formula():
    result, text = main({"proportion": 0.3, "half_width": 0.05, "population": 1000, "design_effect": 1.5}, **ONE)
    assert result["estimate"] == pytest.approx(1.5 * 1000 * 0.21 / (0.05**2 / Z**2 * 999 + 0.21))
    assert "for a population of 1,000" in text


@pytest.mark.parametrize(
    ("favourable", "effect", "room"),
    [(True, {}, 0.1), (True, {"exposed_risk": 0.82}, 0.07), (False, {"exposed_risk": 0.82}, 0.13)],
)
def test_non_inferiority_of_risks(favourable, effect, room):
    assume = {"reference_risk": 0.85, "margin": "10%"} | effect
    outcome = {"outcome": {"name": "Event", "favourable": favourable}}
    risk = effect.get("exposed_risk", 0.85)
    variance = risk * (1 - risk) + 0.85 * 0.15
    result, text = main(assume, **outcome)
    assert result["estimate"] == pytest.approx((Z + stats.norm.ppf(0.8)) ** 2 * variance / room**2)
    assert (
        "one-sided test at the 2.5% level a power of 80% to show non-inferiority at a margin of 10 percentage points"
        in text
    )
    power = main(assume, **outcome, power=None, n=150)[0]["estimate"]
    assert power == pytest.approx(stats.norm.cdf(room * math.sqrt(150 / variance) - Z))


def test_non_inferiority_of_means():
    result, text = main({"sd": 12, "margin": 5, "mean_difference": -1}, **CURE)
    expected = TTestIndPower().solve_power(4 / 12, alpha=0.025, power=0.8, alternative="larger")
    assert result["estimate"] == pytest.approx(expected, rel=1e-5)
    assert "non-inferiority at a margin of 5, given a mean difference of −1" in text


@pytest.mark.parametrize(
    ("assume", "keys", "message"),
    [
        (RISKS | {"icc": 0.1}, {}, "'icc' needs 'cluster_size'"),
        (RISKS | CLUSTERS | {"design_effect": 2}, {}, "already give the design effect"),
        (RISKS | {"design_effect": 0.5}, {}, "a design effect is from 1"),
        (RISKS | {"population": 500}, {}, "for the precision of one proportion"),
        (RISKS | {"margin": 0.1}, {}, "which way is worse"),
        (RISKS | {"margin": 0.1}, CURE, "at the margin or past it"),
        ({"sd": 3, "margin": -1}, CURE, "a margin is above 0"),
        ({"sd": 3, "margin": 1}, CURE | {"alternative": "greater"}, "its own one-sided test"),
        (RISKS | CLUSTERS, {"power": None, "n": 41}, "fewer than two clusters"),
        ({"reference_risk": 0.03, "margin": 0.05}, CURE, "no risk can be worse"),
        (RISKS, {"margin": {"risk_difference": 0.1}}, "among its assumptions"),
    ],
)
def test_what_makes_no_plan_is_refused(assume, keys, message):
    with pytest.raises(studyreport.StudyError) as raised:
        analysis_of(assume, **keys)
    (problem,) = raised.value.problems
    assert message in problem.message
