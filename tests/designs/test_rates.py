"""Person-time."""

import pytest

from support import (
    assert_known,
    codes,
    example,
    limits,
    person_time,
    report_text,
    table_of,
)

RATES = person_time([(41, 28010), (15, 19017)])


def test_one_pair_of_rates():
    # R 4.2.2: chisq.test with the times as probabilities, and poisson.test. The others are by their definitions.
    known = {
        "rate_score": [4.33379332691, 1, 0.03736289075],
        "rate_exact": [2 * 0.02383012338],
        "rate_ratio.exact": [1.855758658, 1.00568406269, 3.60930031108],
        "rate_ratio.log": [1.855758658, 1.027225998, 3.352563314],
        "rate_difference.wald": [6.749949973e-4, 7.492720677e-5, 1.275062788e-3],
    }
    assert_known(RATES, known)
    table = table_of(RATES)
    assert limits(table["results"]["rates"]["levels"][0]) == pytest.approx([41 / 28010, 0.001050421559, 0.001985759713])
    assert table["primary"] == {"test": "rate_score", "measure": "rate_ratio.log"}
    assert "per 10,000 person-years, was 14.6 in the “Exposed” group (41 in 28,010 " in table["conclusion"]


def test_rates_in_strata():
    # metafor 3.8 rma.mh; the Pearson residuals of R's Poisson glm with a term for each stratum and for smoking.
    known = {
        "mh_rate_ratio": [1.424682017, 1.154703101, 1.757784185],
        "rate_score": [11.01619475, 1, 0.000903192922],
        "rate_homogeneity": [11.1553332, 4, 0.02487264841],
    }
    assert_known(example("british-doctors-rates"), known)
    assert codes(table_of(example("british-doctors-rates"))) == {"effect_modification"}


def test_few_events_get_exact_methods_and_the_order_of_rows_is_immaterial():
    source = person_time([(4, 100.5), (0, 200)])
    assert table_of(source)["primary"] == {"test": "rate_exact", "measure": "rate_ratio.exact"}
    assert table_of(source | {"counts": dict(reversed(source["counts"].items()))}) == table_of(source)


def test_confounded_rates_and_a_mediator():
    layers = [(10, 1000), (90, 9000)], [(900, 9000), (100, 1000)]
    assert codes(table_of(person_time(*layers))) == {"confounding"}
    crude = table_of(person_time(*layers, role="mediator"))
    assert crude["primary"]["measure"] == "rate_ratio.log"
    assert crude["results"]["rate_score"]["statistic"] == pytest.approx(2 * (910 - 550) ** 2 / 550)


def test_a_trend_in_rates():
    # R 4.2.2: anova(glm(events ~ score + offset(log(time)), poisson), test = "Rao").
    source = person_time([(10, 1000), (15, 1000.5), (22, 900)], exposure={"name": "Dose", "scores": [0, 1, 2.5]})
    assert_known(source, {"rate_trend": [6.212709, 1, 0.01268364]})
    assert "from “Row 1” to “Row 3”" in table_of(source)["conclusion"]


def test_censoring_is_not_taken_for_the_event():
    assert (
        table_of(RATES | {"outcome": {"name": "Status", "levels": ["Censored", "Died"]}})["outcome"]["event"] == "Died"
    )


@pytest.mark.parametrize(("events", "way"), [(60, "higher"), (20, "lower")])
def test_a_difference_of_rates_is_said_the_way_that_it_goes(events, way):
    """20 events more or fewer, in 10,000 years."""
    text = report_text(person_time([(events, 10_000), (40, 10_000)], per=1000))
    assert f"The rate is {way} in the “Exposed” group than in the “Unexposed” group by 2.00 per 1,000" in text


@pytest.mark.parametrize("events", ["Episodes", "Infections", "Line infections", "Injuries"])
def test_a_plural_of_events_beside_a_devices_days_makes_rates(events):
    counts = {"Before": {events: 7, "Ventilator-days": 1450}, "After": {events: 2, "Ventilator-days": 1320}}
    table = table_of({"design": "cohort", "exposure": "Period", "outcome": "VAP", "counts": counts})
    assert (table["counts"], table["time"], table["time_unit"]) == ([[2], [7]], [1320, 1450], "ventilator-days")


@pytest.mark.parametrize(("alternative", "words"), [("two-sided", "Twice the smaller"), ("less", "One")])
def test_the_cross_check_says_how_many_tails_the_exact_test_has(alternative, words):
    assert f"{words} binomial tail" in report_text(RATES | {"alternative": alternative})
